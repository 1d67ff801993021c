# The belt topic's inputs are accepted too.
topic: conveyor

inputs:
  length:
    question: How long is the conveyor, measured horizontally?
    why: The belt pull grows with the length.
    unit: m
    above: 0
    max: 1000
    usual: [0.3, 200]
    required: true
    waived_by: [part_only]
    shows: "{value} long"
  width:
    question: How wide is the belt?
    why: The shaft load, torque and power grow with the width.
    unit: mm
    above: 0
    max: 10000
    usual: [40, 6000]
    required: true
    waived_by: [part_only]
    shows: "{value} wide"
  speed:
    question: How fast does the belt run?
    why: The power follows from it, and a fast belt needs a larger service factor.
    unit: m/min
    above: 0
    max: 1000
    usual: [0.1, 300]
    required: true
    waived_by: [part_only]
    label: belt speed
    shows: "{value}"
  product_load:
    question: What does the product weigh per area of belt?
    why: The belt pull grows with the load.
    unit: kg/m²
    min: 0
    max: 20000
    usual: [0, 3000]
    required: true
    waived_by: [part_only]
    unless: [total_load, line_load, throughput, piece_mass]
  total_load:
    question: What does all the product on the belt weigh?
    unit: kg
    min: 0
    max: 1000000
    usual: [5, 100000]
  line_load:
    question: What does the product weigh per length of belt?
    unit: kg/m
    min: 0
    max: 20000
    usual: [0, 3000]
  belt_weight:
    question: What does the belt weigh per area? Its data sheet says.
    unit: kg/m²
    above: 0
    max: 200
    usual: [1, 30]
  friction:
    question: What is the working friction between belt and wear strips?
    above: 0
    max: 2
    usual: [0, 2]
  soiling:
    question: Is the soiling usual or heavy?
    choices: soiling
    shows: "{value} soiling"
  rise:
    question: How far does the belt rise?
    why: Lifting the load adds to the belt pull.
    unit: m
    min: -100
    max: 100
    usual: [-30, 30]
    ask: true
    examples: [0, 1]
  accumulation:
    question: Over what length does product back up?
    why: Goods that stand on the running belt add to its pull.
    unit: m
    min: 0
    max: 1000
    usual: [0, 200]
    ask: true
    examples: [0, 0.3]
  accumulated_load:
    question: What does the backed-up product weigh per area?
    unit: kg/m²
    min: 0
    max: 20000
    usual: [0, 3000]
  product:
    question: What is the underside of the product made of?
    choices: product
  product_friction:
    question: What is the working friction between product and belt?
    above: 0
    max: 2
    usual: [0, 2]
  drive:
    question: Where is the drive?
    why: The place of the drive sets the service factor and the shaft load.
    choices: drive
    shows: "{value} drive"
    ask: true
  start_stop:
    question: Does it start and stop under load more than once an hour?
    why: Frequent starts add to the service factor.
    kind: flag
    label: start/stop
    default: false
    assumption: The belt is taken to start before it is loaded, and to keep running.
    ask: true
  z_angle:
    question: How steep is the incline of the Z-conveyor?
    unit: °
    min: 0
    max: 90
    usual: [0, 90]
    label: Z angle
  hold_down:
    question: Does the belt have hold-down tabs?
    kind: flag
    label: hold-down tabs
  z_run:
    question: How long is the level section before the back-bend?
    unit: mm
    min: 0
    max: 100000
    usual: [0, 10000]
    label: run before the back-bend
  backbend_radius:
    question: What is the radius of the back-bend?
    unit: mm
    above: 0
    max: 10000
    usual: [20, 3000]
  side_guards:
    question: Does the belt have side guards?
    kind: flag
  flights:
    question: Does the belt have flights?
    kind: flag
  nominal_strength:
    question: What is the nominal strength on the data sheet?
    why: The belt pull is checked against it.
    unit: N/m
    above: 0
    max: 1000000
    usual: [500, 200000]
    ask: true
    examples: [20000]
  curve_strength:
    question: What is the nominal strength in the curve, on the data sheet?
    unit: N
    above: 0
    max: 1000000
    usual: [100, 50000]
  temp_factor:
    question: What is the temperature factor c_T, on the data sheet?
    above: 0
    max: 1
    usual: [0, 1]
    label: temperature factor c_T
  speed_factor:
    question: What is the speed factor c_V, on the data sheet?
    above: 0
    max: 1
    usual: [0, 1]
    label: speed factor c_V
  sprocket:
    question: Which sprocket is used?
    choices: sprocket
  sprocket_load:
    question: What pull may one sprocket take, on its data sheet?
    unit: N
    above: 0
    max: 1000000
    usual: [100, 50000]
  sprocket_spacing_min:
    question: What is the least sprocket spacing, on the data sheet?
    unit: mm
    above: 0
    max: 2000
    usual: [10, 500]
  sprocket_spacing_max:
    question: What is the greatest sprocket spacing, on the data sheet?
    unit: mm
    above: 0
    max: 2000
    usual: [10, 500]
  shaft:
    question: Which drive shaft is used?
    choices: shaft
  shaft_material:
    question: What is the shaft made of?
    choices: shaft_material
    shows: "{value} shaft"
    default: stainless
    assumption: The shaft is taken as ordinary stainless steel, the weakest of the steels.
  journal:
    question: What is the diameter of the shaft's end, where it is turned down?
    unit: mm
    above: 0
    max: 500
    usual: [5, 300]
  bearings:
    question: Does the drive shaft have 2 or 3 bearings?
    min: 2
    max: 3
    usual: [2, 3]
  bearing_span:
    question: How far apart are the outer bearings?
    unit: mm
    above: 0
    max: 20000
    usual: [50, 8000]
  sag_length:
    question: How long is the catenary sag?
    unit: m
    above: 0
    max: 20
    usual: [0.1, 10]
  sag_height:
    question: How deep does the sag hang?
    unit: mm
    above: 0
    max: 3000
    usual: [5, 1500]
  install_temp:
    question: At what temperature is the belt installed?
    unit: °C
    min: -60
    max: 60
    usual: [-60, 60]
    label: installed at
  collapse_factor:
    question: What is the radius belt's collapse factor, on its data sheet?
    above: 0
    max: 10
    usual: [0.5, 10]
  inner_radius:
    question: What is the inner radius of the curve?
    unit: mm
    above: 0
    max: 50000
    usual: [100, 20000]
  straight_drive:
    question: How long is the straight run at the drive?
    unit: m
    min: 0
    max: 1000
    usual: [0, 200]
  straight_idler:
    question: How long is the straight run at the idler?
    unit: m
    min: 0
    max: 1000
    usual: [0, 200]
  straight_between:
    question: How long is the straight run between opposite curves?
    unit: m
    min: 0
    max: 1000
    usual: [0, 200]
  nosebar_diameter:
    question: What is the diameter of the nose bar?
    unit: mm
    above: 0
    max: 500
    usual: [3, 200]
  drive_temp:
    question: What is the ambient temperature at the coupling?
    label: drive at
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
