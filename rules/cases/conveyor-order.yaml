topic: conveyor
cases:
  # 1936 N/m over 0.6 m needs one sprocket of 1590 N, and 600 / 120 mm five. Strips: 600 / 150 + 1 and 600 / 300 + 1.
  # Shafts: 700 + 3 × 25 mm, and 5 × 25 mm more for the gearmotor.
  - name: Every part has its count, unit and spares
    inputs: {industry: poultry, wet: true, temp: 40, length: 12, width: 600, speed: 20, product_load: 40}
    expect:
      values: {motor_power: 0.55, sprocket_count: 5}
      has:
        parts:
          - {item: belt, quantity: 24.4, unit: m, spares: 2.5, estimated: false}
          - {item: sprockets, quantity: 10, unit: piece, spares: 2, estimated: true}
          - {item: retainers, quantity: 4, spares: 2}
          - {item: drive shaft, quantity: 1, spares: 0}
          - {item: idler shaft, quantity: 1}
          - {item: bearings, quantity: 4, spares: 1}
          - {item: wear strips, quantity: 96, unit: m, estimated: true}
          - {item: gearmotor, quantity: 1}
        to_confirm: [{about: take-up}, {about: gearmotor}]
      lacks: {parts: [{item: coupling}, {item: take-up}], assumptions: [{input: driver}]}
      no_warnings: [shaft-unknown, heavy-pull]
      says: ["with POM rods, blue, 600 mm wide", 900 mm long, 780 mm long, Leave 608 mm between, which voltage,
             with a torque arm, profile MB 01, 1200 mm and 900 mm apart, "Retainer ring, stainless, for 25 mm square",
             5 under the load and 3 under the return strand, how many sprockets and wear strips]
      never_says: [One is split, with hold-down tabs, It comes grey]
  # 4 m and π × 98.6 mm are 4.31 m, or 169 rows of 25.6 mm.
  - name: A short, narrow belt has two sprockets, no return strips, and a metre to spare
    inputs: {belt: M2510, module: PP, length: 2, width: 200, speed: 5, product_load: 10}
    expect:
      values: {sprocket_count: 2}
      has: {parts: [{item: belt, quantity: 4.4, spares: 1}, {item: sprockets, quantity: 4, spares: 2}, {item: wear strips, quantity: 6}]}
      never_says: [under the return strand, Return rollers]
  # 490 / 120 mm = 4.1, so five. Four would do at 480 mm, but an odd number is better.
  - name: An even count is made odd
    inputs: {belt: M2510, module: PP, length: 3, width: 400, speed: 5, product_load: 10}
    expect: {values: {sprocket_count: 5}, has: {parts: [{item: wear strips, quantity: 21}]}}
  # (2 × 10 + 430) × 20 × 0.2 × 9.81 × 0.5 m = 8829 N, or 5.55 sprockets of 1590 N. So six, made seven.
  - name: A high pull needs more sprockets than the width
    inputs: {belt: M5010, length: 20, width: 500, speed: 5, product_load: 430, belt_weight: 10, friction: 0.2}
    expect: {values: {sprocket_count: 7}, has: {parts: [{item: sprockets, quantity: 14, spares: 3}]}, says: [20 mm plate]}
  - name: With the data sheet's load and spacing, the count is no estimate
    inputs: {belt: M2510, module: PP, length: 3, width: 600, speed: 5, product_load: 10, sprocket_load: 2000,
             sprocket_spacing_min: 50, sprocket_spacing_max: 200}
    expect: {has: {parts: [{item: sprockets, quantity: 6, estimated: false}]}, says: [how many wear strips]}
  - name: With its load alone, the spacing is still estimated
    inputs: {belt: M2510, module: PP, length: 3, width: 600, speed: 5, product_load: 10, sprocket_load: 2000}
    expect: {has: {parts: [{item: sprockets, quantity: 10, estimated: true}]}}
  # The slope is 5 m. 10 m and π × 197.2 mm are 209.05 rows, and a flight every 300 mm is one row in six.
  - name: Flights and side guards are counted, and the return runs on the edges and the middle
    inputs: {belt: M5010, module: PP, length: 4, rise: 3, width: 700, speed: 5, product_load: 10, flights: true, side_guards: true}
    expect:
      has:
        parts:
          - {item: belt, quantity: 10.7}
          - {item: flights, quantity: 35, spares: 4, estimated: true}
          - {item: side guards, quantity: 21.4, unit: m, spares: 2.2}
          - {item: wear strips, quantity: 45}
        to_confirm: [{about: flights}]
      says: [210 rows, every 304.8 mm, With a brake, Spring take-up]
  # At 45°, the Z is 2.83 m of slope and 3 m level, against 5.39 m from shaft to shaft.
  # 2 × 5.828 m and π × 197.2 mm are 241.7 rows. Goods every 500 mm want a flight in one row of ten.
  - name: A Z is ordered along its bends
    inputs: {belt: M5010, module: PP, length: 5, rise: 2, z_angle: 45, width: 400, speed: 5, piece_mass: 1, piece_spacing: 500,
             flights: true}
    expect:
      has: {parts: [{item: flights, quantity: 25, spares: 3}, {item: hold-down shoes, quantity: 4}, {item: wear strips, quantity: 35}]}
      says: [250 rows, add 0.4433 m, shoe of 150 mm radius]
  - name: An inch shaft gets inch bores and keys
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 10, product_load: 20, shaft: square-1.5in}
    expect:
      says: [bore 1 1/2 in square, "flange bearing, 1 1/2 in bore", 1 1/2 in hollow shaft for a key of 3/8 in (ANSI B17.1)]
      never_says: [DIN 6885]
  - name: An end that the guide does not table still gets the right standard
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 10, product_load: 20, shaft: square-1.5in, journal: 1 1/8 in}
    expect: {says: [1 1/8 in hollow shaft for a key to ANSI B17.1]}
  - name: So does a metric one
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 10, product_load: 20, shaft: square-40, journal: 32}
    expect: {says: [32 mm hollow shaft for a key to DIN 6885]}
  - name: A sag that does needs no take-up
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 20, product_load: 20, belt_weight: 10, sag_length: 1.2, sag_height: 80}
    # 2.66 × 0.08² / 1.2 = 14.19 mm on 10 m and π × 197.2 mm
    expect: {checks: {sag-tension: pass}, lacks: {parts: [{item: take-up}]}}
  # 2.66 × 1² / 2 = 1.33 m, on 6 m and π × 165.2 mm
  - name: A deep sag adds to the belt
    inputs: {length: 3, width: 600, speed: 20, product_load: 20, belt_weight: 50, friction: 0.2, sag_length: 2, sag_height: 1000}
    expect: {values: {belt_length: 7.849}}

  # The belt follows the pull
  # (2 × 13.82 + 200) × 27 × 0.5 × 9.81 = 30,150 N/m. Only the smallest sprocket keeps the torque under 8588 Nm.
  - name: An overloaded pasteuriser keeps its belt
    inputs: {industry: bottling, process: pasteurising, wet: true, temp: 70, length: 27, width: 3000, speed: 0.4, product_load: 200}
    expect:
      values: {belt: M5131 Raised Rib, shaft: square-90, pitch_diameter: 165.2}
      warnings: [heavy-pull]
      says: [we put 20000 N/m at most, One is split]
      never_says: [Ask again, M2531 Raised Rib is taken]
  # 33,460 N/m give 8291 Nm on 3 m, and 9673 Nm on 3.5 m. At 90 N/mm² the shaft takes 12,882 Nm.
  - name: Where no shaft carries it, the ways out are given
    inputs: {industry: bottling, process: pasteurising, wet: true, temp: 70, length: 30, width: 3500, speed: 0.4, product_load: 200}
    expect: {values: {belt: M5131 Raised Rib}, checks: {shaft-torque: fail}, warnings: [no-shaft], says: [high-strength stainless steel]}
  - name: And beyond the strongest steel
    inputs: {industry: bottling, process: pasteurising, wet: true, temp: 70, length: 40, width: 3500, speed: 0.4, product_load: 230}
    expect: {status: none-fits, values: {belt: M5131 Raised Rib}, says: [Drive the shaft from both ends]}
  - name: A stated normal load keeps the materials, but not the series
    inputs: {length: 30, width: 800, speed: 10, product_load: 100, goods: cartons, wet: false, temp: 20, load: normal}
    expect: {top: {module: PP}, warnings: [heavy-pull, next-belt], never_says: ["rods: M25"], says: [we put 10000 N/m at most]}
  # (2 × 15 + 74) × 30 × 0.325 × 9.81 = 9947 N/m; with 75 kg/m², 10,043 N/m.
  - name: Just under the figure, the load is normal
    inputs: {length: 30, width: 800, speed: 10, product_load: 74, goods: cartons, wet: false, temp: 20}
    expect: {top: {module: PP}, has: {assumptions: [{input: load, value: normal}]}}
  # 10,000 × 0.8 × 10 / 60 / 0.86
  - name: Just over it, acetal slides better, but the motor is no smaller
    inputs: {length: 30, width: 800, speed: 10, product_load: 75, goods: cartons, wet: false, temp: 20}
    expect: {top: {module: POM}, values: {motor_power: 2.2}, says: [would pull about 10043 N/m]}
  # PE on steel: (2 × 15 + 57) × 30 × 0.275 × 9.81 = 7041 N/m, against 0.7 × 10,000.
  - name: In the cold, where PE would serve, less counts as heavy
    inputs: {length: 30, width: 800, speed: 10, product_load: 57, industry: meat, wet: false, temp: -20}
    expect: {has: {assumptions: [{input: load, value: high}]}, says: ["would pull about 7041 N/m, and over 7000 N/m"]}
  # PP on steel, heavily soiled: (2 × 15 + 30) × 20 × 0.875 × 9.81
  - name: Abrasives make a heavy pull of a light load
    inputs: {length: 20, width: 800, speed: 10, product_load: 30, goods: potatoes, wet: false, temp: 20, abrasive: true}
    expect: {says: [would pull about 10300 N/m]}
  - name: A strength for no named belt passes no check
    inputs: {industry: poultry, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40,
             nominal_strength: 30000, speed_factor: 1}
    expect: {checks: {belt-strength: open}, says: ["M2510 Flat Top in PP, name both"]}
  - name: Nor does one for a material alone, where the belt is picked for the job
    inputs: {industry: bakery, module: PP, wet: false, temp: 20, length: 12, width: 600, speed: 20, product_load: 10, curve: true,
             curve_strength: 3000, speed_factor: 1}
    expect: {checks: {belt-strength: open}}
  - name: For a named belt it does, and the rods are to be confirmed
    inputs: {industry: poultry, belt: M2510, module: PP, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40,
             nominal_strength: 30000, speed_factor: 1}
    expect: {checks: {belt-strength: pass}, says: [that of M2510 Flat Top with POM rods]}

  # Geometry
  # π × 3.25 m / 2
  - name: An arc that is longer than the conveyor
    inputs: {industry: bakery, wet: false, temp: 20, length: 3, width: 500, speed: 15, product_load: 10, curve: true,
             inner_radius: 3000, curve_angle: 90}
    expect: {checks: {curve-geometry: fail}, says: [take 5.105 m., take 1.75 m at least]}
  # 2 × π × 1.35 m / 2 = 4.24 m, and 4 m of straights. The outer edge is π × 0.25 m longer than the middle.
  - name: Pieces that add up, within rounding
    inputs: {belt: M2540, module: PP, length: 8, width: 500, speed: 15, product_load: 10, inner_radius: 1100, curves: 2,
             straight_drive: 2, straight_idler: 1, straight_between: 1}
    expect: {checks: {curve-geometry: pass}, says: [take 4.241 m., take 4 m., 0.7854 m longer than its middle]}
  - name: Pieces that come to less than the length
    inputs: {belt: M2540, module: PP, length: 5.8, width: 500, speed: 15, product_load: 10, inner_radius: 1100,
             straight_drive: 2, straight_idler: 1}
    expect: {checks: {curve-geometry: fail}, says: [less than the 5.8 m stated]}
  - name: Straights that are not given may fill the rest
    inputs: {belt: M2540, module: PP, length: 12, width: 500, speed: 15, product_load: 10, inner_radius: 1100}
    expect: {checks: {curve-geometry: pass}, has: {assumptions: [{input: curve_angle, value: 90}]}}
  # π × (2.2 × 0.5 + 0.25) m / 2
  - name: Without the radius it stays open
    inputs: {belt: M2540, module: PP, length: 12, width: 500, speed: 15, product_load: 10, curve: true, collapse_factor: 2.2}
    expect: {checks: {curve-geometry: open}, says: [take 2.121 m at least]}
  - ask: conveyor with a U-turn, 14 m long, 500 mm wide, 15 m/min, 10 kg/m2, bakery, dry, 20 C
    expect: {inputs: {curve_angle: 180}, checks: {belt-pull: open}}
  - name: A width below any belt's
    inputs: {length: 10, width: 49, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {error: No modular belt is narrower than 50 mm}

  # Colour and pitch
  - name: A colour that is made
    inputs: {industry: poultry, wet: true, temp: 40, length: 12, width: 600, speed: 20, product_load: 40, colour: white}
    expect: {says: ["POM rods, white, 600 mm", stocked in white], never_says: [made on request]}
  - name: One that is not
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 40, colour: green}
    expect: {says: ["such as green, is made on request"]}
  - name: 3-A is for white PP
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 40, colour: blue, approval: [3a]}
    expect: {says: ["white PP only, not blue"]}
  - name: So it is ordered white
    inputs: {industry: poultry, wet: true, temp: 40, length: 12, width: 600, speed: 20, product_load: 40, approval: [3a]}
    expect: {says: [", white, 600 mm"]}
  - name: Cartons get a grey belt, and a grip top its own colours
    inputs: {goods: cartons, wet: false, temp: 20, length: 5, incline: 12, width: 600, speed: 20, product_load: 10}
    expect: {says: [", grey, 600 mm", grey with black pads, The grip top ends]}
  - name: Frozen food on PE is natural
    inputs: {industry: meat, wet: false, temp: -30, length: 5, width: 600, speed: 10, product_load: 10}
    expect: {says: [", natural, 600 mm"]}
  - name: A pitch of 2 in keeps to the frame
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 20, pitch: 2 in}
    expect: {top: {belts: [{code: M5010}]}, warnings: [new-sprockets], has: {belts_ruled_out: [{belt: M2510 Flat Top, code: pitch}]}}
  - name: Another maker's 27.2 mm is a pitch of 1 in
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 20, pitch: 27.2}
    expect: {top: {belts: [{code: M2510}]}}
  - name: A pitch that is not made
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 20, pitch: 27.5}
    expect: {status: none-fits, says: [Rebuild the frame]}
  - ask: blue belt for wet poultry at 20 C, 1 inch pitch
    expect: {inputs: {colour: blue, pitch: 25.4}}
  - ask: dry snack conveyor at 20 C, 400 mm wide and 16 m long, through three 90° curves at 12 m/min with 8 kg/m2
    expect: {inputs: {curves: 3, curve_angle: 90, temp: 20}, checks: {curve-count: fail}}
