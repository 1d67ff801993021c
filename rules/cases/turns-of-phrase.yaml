# One case for each of the reader's rarer roles and hints.
cases:
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 15 m/min, load 300 kg, dry, 20 °C
    expect: {inputs: {total_load: 300}}
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 15 m/min, 20 kg/m², dry, 20 °C, infeed at 0.8 m, discharge at 2 m
    expect: {inputs: {rise: 1.2}}
  - ask: Conveyor for cartons of 600 x 400 mm, 10 m long, 500 mm wide, 15 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {length: 10, width: 500}, unread: [600 x 400 mm]}
  - ask: Conveyor for cartons, 10 m (33 ft) long, 610 mm (24 in) wide, 15 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {length: 10.0584, width: 609.6}}
  - ask: Conveyor for beer in glass bottles, 10 m long, 500 mm wide, 15 m/min, 80 kg/m², wet, 20 °C, accumulation 3 m
    expect: {inputs: {product: glass}}
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 20 kg/m², dry, 20 °C, speed 12 m/min or less
    expect: {inputs: {speed: 12}}
  - ask: Conveyor for potatoes, 10 m long, 500 mm wide, 15 m/min, wet, 15 °C, 900 t a month
    expect: {inputs: {total_load: null, throughput: 5625}, says: [in 160 or 720 hours]}
  - ask: Coupling between motor and gearbox of a mixer, 11 kW, 1460 rpm at the motor, 60 rpm at the mixer
    expect: {inputs: {speed: 1460}}
  - ask: Coupling for a mixer, 11 kW, motor at 1450 rpm, gearbox ratio 20:1
    expect: {missing: [speed]}
  - ask: Coupling for a mixer, 11 kW, 1450 rpm, both 38 mm, shafts keyed
    expect: {inputs: {shaft1: 38, shaft2: 38}}
  - ask: Coupling for a mixer, 11 kW, 1450 rpm, shaft 38 mm, 20 mm gap
    expect: {inputs: {shaft1: 38, shaft2: null}, unread: [20 mm]}
  - ask: Coupling for a mixer, 1450 rpm, 18.5 kW with a 30 % reserve
    expect: {missing: [power]}
  - ask: Belt for chicken, wet, 8 °C. Rinsed at 45 °C, foamed at 60 °C.
    expect: {inputs: {clean_temp: 60}}
  - ask: Belt for chicken, wet, 8 °C, cleaned with 2 % caustic soda at 60 °C for 20 min
    expect: {inputs: {clean_temp: 60, clean_time: 20}}
  - ask: Belt for sticky dough, 24 °C
    expect: {inputs: {goods: dough, function: [release]}}
  - ask: Belt for chicken, wet, 8 °C, cleaned with a chlorine-free foam
    expect: {inputs: {cleaner: null, chemical: null}}
  - ask: Belt for biscuits, dry. They are baked at 220 °C and have cooled to 40 °C when they reach the belt.
    expect: {inputs: {temp: 40}}
  - ask: Band für Würstchen, nass. Sie werden bei 78 °C gebrüht, das Produkt hat auf dem Band 30 °C.
    expect: {inputs: {temp: 30}}
  - ask: The belt for our bread must stand at least 90 °C, dry
    expect: {inputs: {temp: 90}}
  - ask: Our PP belt keeps cracking. Which belt for fish, wet, 2 °C?
    expect: {topic: belt, inputs: {module: null}}
  - ask: We use PP today. Would PE be better in 10 % acetic acid at 20 °C, is it resistant?
    expect: {topic: chemical, says: [PE in acetic acid]}
