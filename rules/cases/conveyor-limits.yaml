# Sums and limits that only an unusual layout or duty tells apart.
topic: conveyor
cases:
  # The belt's middle runs on 0.9 + 0.2 m, so a quarter turn is 1.728 m.
  - name: Two curves have one straight between them, 3.456 + 5 + 1.5
    inputs: {width: 400, speed: 15, product_load: 10, wet: false, temp: 20, curve: true, inner_radius: 900, curve_angle: 90,
             straight_drive: 2, straight_idler: 3, straight_between: 1.5, curves: 2}
    expect: {has: {assumptions: [{input: length, value: 9.96}]}}
  - name: Three have two, 5.184 + 5 + 3
    inputs: {width: 400, speed: 15, product_load: 10, wet: false, temp: 20, curve: true, inner_radius: 900, curve_angle: 90,
             straight_drive: 2, straight_idler: 3, straight_between: 1.5, curves: 3}
    expect: {checks: {curve-count: fail}, has: {assumptions: [{input: length, value: 13.19}]}}

  - name: Soap pits no steel
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20, chemical: soap}
    expect: {says: [AISI 304], never_says: [AISI 316]}
  - name: Nor does water, though it is rated as brine
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20, chemical: water}
    expect: {says: [AISI 304], never_says: [AISI 316]}
  - name: Brine does
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20, chemical: brine}
    expect: {says: [stainless AISI 316], never_says: [stainless AISI 304]}

  - name: Strips of UHMW-PE are clipped on bars
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20, module: PP, wear_strip: UHMW-PE}
    expect: {has: {to_confirm: [{about: bars}]}}
  - name: Steel ones are not
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20, module: PE, wear_strip: steel}
    expect: {lacks: {to_confirm: [{about: bars}]}}
  - name: But hold-down guides are
    inputs: {width: 400, speed: 15, product_load: 10, wet: false, temp: 20, curve: true, inner_radius: 900, curve_angle: 90,
             straight_drive: 2, straight_idler: 3, straight_between: 1.5, curves: 2, wear_strip: steel}
    expect: {has: {to_confirm: [{about: bars}]}}

  # Installed at 20 °C, the belt is 2 × 6 / cos 30° + π × 0.0986 = 14.166 m long; 20 % are added.
  - name: A take-up in a freezer spans the fall from the room, 0.20 × 50 × 14.166 × 1.2
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: false, temp: -30, incline: 30, module: PE}
    expect: {says: [take up 170 mm]}
  - name: And one that is never cold spans the rise, 0.13 × 50 × 14.166 × 1.2
    inputs: {length: 6, width: 400, speed: 15, product_load: 10, wet: false, temp: 70, temp_min: 40, incline: 30, module: PP}
    expect: {says: [take up 111 mm]}

  - name: In chlorine at 25 °C, POM sprockets still serve as wear parts
    topic: belt
    inputs: {wet: true, temp: 25, temp_min: 2, chemical: chlorine 50 ppm}
    expect: {says: [wear parts], no_warnings: [no-sprocket]}
  - name: At 26 °C they do not
    topic: belt
    inputs: {wet: true, temp: 26, temp_min: 2, chemical: chlorine 50 ppm}
    expect: {warnings: [no-sprocket]}

  - name: A washed drive over food is sealed, and has food-grade oil
    inputs: {goods: chicken, length: 6, width: 400, speed: 15, product_load: 10, wet: true, temp: 20}
    expect: {says: ["to IP66, with food-grade oil", Four-bolt], lacks: {to_confirm: [{about: strips}, {about: combs}]}}
  - name: A dry one for cartons needs neither
    inputs: {goods: cartons, length: 6, width: 400, speed: 15, product_load: 10, wet: false, temp: 20}
    expect: {never_says: [IP66, food-grade oil]}
  - name: A dry one for bread needs the oil
    inputs: {goods: bread, length: 6, width: 400, speed: 15, product_load: 10, wet: false, temp: 20}
    expect: {says: [With food-grade oil], never_says: [IP66]}
  - name: Combs and steel strips are asked about
    inputs: {process: pasteurising, goods: jars, length: 18, width: 2000, speed: 0.6, product_load: 150, temp: 85}
    expect: {has: {to_confirm: [{about: combs}, {about: strips}]}, says: [to IP66.]}
  - name: Where the pull leaves out the flights, the gearmotor is an estimate
    inputs: {goods: potatoes, length: 5, width: 400, speed: 15, product_load: 20, wet: true, temp: 15, incline: 30}
    expect: {has: {parts: [{item: gearmotor, estimated: true}]}}
