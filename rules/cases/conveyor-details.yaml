# What a buyer would otherwise have to ask.
topic: conveyor
cases:
  # 3 m + 2 m + π / 2 × 1.1 m = 6.728 m, and 2.2 × 400 mm = 880 mm.
  - name: The pieces of a curve make its length, and the known collapse factor is shown
    inputs: {goods: trays, wet: false, temp: 25, width: 400, speed: 18, product_load: 12, curve: true, curve_angle: 90,
             inner_radius: 900, straight_idler: 3, straight_drive: 2}
    expect:
      checks: {curve-geometry: pass, curve-radius: open}
      has: {assumptions: [{input: length, value: 6.73}], to_confirm: [{about: bars}]}
      says: [inner radius of 880 mm, "MB 02, UHMW-PE", stainless AISI 304, "X for 2.2 mm"]
      never_says: [Laid in a V, rollers]
  - name: Loose food on flights raises the question of side guards, and chlorine the grade of steel
    inputs: {goods: chicken, wet: true, temp: 12, length: 5, width: 500, speed: 15, product_load: 15, incline: 30,
             cleaner: chlorinated foam}
    expect: {has: {to_confirm: [{about: side guards}]}, says: [stainless AISI 316]}
  - name: Not where they are declined
    inputs: {goods: chicken, wet: true, temp: 12, length: 5, width: 500, speed: 15, product_load: 15, incline: 30,
             side_guards: false}
    expect: {lacks: {to_confirm: [{about: side guards}]}}
