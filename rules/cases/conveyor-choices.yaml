# Where one belt, shaft or sprocket gives way to another, each edge calculated by hand.
topic: conveyor
cases:
  # M2520 in PP weighs 10 mm × 0.9. ((2 × 9 + 400) × 10 × 0.2 + 400 × 0.5) × 9.81; on the level, 8201 N/m.
  # The first estimate takes 15 kg/m²: (430 × 2 + 200) × 9.81.
  - name: The lift alone makes a series too light
    inputs: {goods: cartons, module: PP, wet: false, temp: 20, load: normal, length: 10, rise: 0.5, width: 300, speed: 5, product_load: 400, friction: 0.2}
    expect:
      values: {belt: M5010 Flat Top}
      top: {belts: [{code: M5010}, {code: M5060}]}
      says: [It would pull 10163 N/m, would pull about 10399 N/m]
  # (2 × 14.4 + 50) × 10 × 0.2 × 9.81 = 1546 N/m at most, far under 10,000.
  - name: Under a light pull, the lighter series are still offered
    inputs: {goods: cartons, module: PP, wet: false, temp: 20, load: high, length: 10, width: 300, speed: 5, product_load: 50, friction: 0.2}
    expect: {top: {belts: [{code: M2620}, {}, {}, {}, {}, {}, {code: M2520}]}}
  # Over 600 × 10 × 0.2 × 9.81 = 11,772 N/m
  - name: A bottling series takes the usual figure
    inputs: {industry: corrugated, module: PP, wet: false, temp: 20, load: normal, length: 10, width: 300, speed: 5, product_load: 600, friction: 0.2}
    expect: {says: [in place of M2420 Flat Top, we put 10000 N/m at most]}
  - name: Goods that back up for half a metre rule out a grip top
    inputs: {goods: cartons, wet: false, temp: 20, length: 10, width: 300, speed: 5, product_load: 20, accumulation: 0.5}
    expect: {has: {belts_ruled_out: [{belt: M2520 GripTop, code: accumulate}]}}
  # Over 40 m/min the guide allows steel under POM, but not under PP.
  - name: Fast PP is warned off steel
    inputs: {goods: cartons, module: PP, wet: false, temp: 20, length: 10, width: 300, speed: 45, product_load: 50, wear_strip: steel}
    expect: {warnings: [high-speed-strips], says: [POM or lubricated PA]}
  # In POM it weighs 14.2 kg/m². (28.4 + 700) × 10 × 0.2 × 9.81 = 14,291 N/m, under 1.5 × 10,000.
  - name: Acetal may pull half as much again
    inputs: {goods: cartons, module: POM, wet: false, temp: 20, load: normal, length: 10, width: 300, speed: 5, product_load: 700, friction: 0.2}
    expect: {values: {belt: M2520 Flat Top}, no_warnings: [next-belt]}
  - name: But not 15,076 N/m
    inputs: {goods: cartons, module: POM, wet: false, temp: 20, load: normal, length: 10, width: 300, speed: 5, product_load: 740, friction: 0.2}
    expect: {warnings: [next-belt], says: [we put 15000 N/m at most]}
  # (30 + 800) × 10 × 0.2 × 9.81 = 16,285 N/m
  - name: Polyamide counts as acetal does
    inputs: {industry: automotive, module: PA, wet: false, temp: 20, load: normal, length: 10, width: 300, speed: 5, product_load: 800, friction: 0.2}
    expect: {says: [over 15000 N/m we count that as heavy]}
  - name: A material without a factor takes the usual figure
    inputs: {industry: bakery, module: ST, wear_strip: steel, wet: false, temp: 20, load: normal, length: 10, width: 300, speed: 5, product_load: 800, friction: 0.2}
    expect: {says: [over 10000 N/m we count that as heavy, we put 10000 N/m at most]}
  # Over 1100 × 10 × 0.2 × 9.81 = 21,582 N/m
  - name: A heavy series takes twice the usual figure
    inputs: {industry: meat, module: PP, wet: true, temp: 20, length: 10, width: 300, speed: 5, product_load: 1100, friction: 0.2}
    expect: {warnings: [next-belt], says: [we put 20000 N/m at most]}
  # Over 300 × 10 × 0.2 × 9.81 = 5886 N/m
  - name: One for tight transfers takes half
    inputs: {industry: bakery, module: PP, tight_transfer: true, wet: false, temp: 20, length: 10, width: 300, speed: 5, product_load: 300, friction: 0.2}
    expect: {says: [we put 5000 N/m at most]}
  # Over 3100 × 10 × 0.2 × 9.81 = 60,822 N/m, against 4 × 1.5 × 10,000
  - name: Where every series is overloaded, the strongest is taken
    inputs: {industry: automotive, module: POM, wet: false, temp: 20, length: 10, width: 300, speed: 5, product_load: 3100, friction: 0.2}
    expect: {values: {belt: M6420 Flat Top Heavy Duty}, top: {belts: [{code: M6420}]}, says: [we put 60000 N/m at most]}
  # (18 + 400) × 2 × 9.81 × 3 m = 24,603 N bend square-90 by 8.95 mm on two bearings 3.1 m apart.
  - name: A wide belt gets a middle bearing, and stays the first for the job
    inputs: {goods: cartons, module: PP, wet: false, temp: 20, load: normal, length: 10, width: 3000, speed: 5, product_load: 400, friction: 0.2}
    expect: {values: {belt: M2520 Flat Top}, no_warnings: [next-belt], has: {assumptions: [{input: bearings, value: 3}]}}
  - name: The next belt is advised with its flights
    inputs: {length: 6, rise: 2, z_angle: 40, width: 1000, speed: 10, product_load: 20, goods: chicken, wet: true, temp: 15}
    expect: {warnings: [next-belt], says: ["rods: M5010 Flat Top with flights"]}

  # 1962 N/m. On 800 mm, square-25 bends 5 × 1570 × 900³ / (384 × 195,000 × 32,550) = 2.35 mm.
  - name: Two stated bearings keep the small shaft while it is stiff enough
    inputs: {belt: M5010, length: 10, width: 800, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, bearings: 2, motor_power: 0.37}
    expect: {values: {shaft: square-25, shaft_deflection: 2.347}, says: [square-25 is the smallest tabled shaft that passes]}
  # On 900 mm it bends 3.62 mm, and takes 1766 N × 98.6 mm = 174 Nm of its 184.
  - name: A thicker shaft goes before a third bearing
    inputs: {belt: M5010, length: 10, width: 900, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2}
    expect: {values: {shaft: square-40}, has: {parts: [{item: bearings, quantity: 4}]}}
  - name: Unless the third is stated
    inputs: {belt: M5010, length: 10, width: 900, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, bearings: 3, motor_power: 0.37}
    expect: {values: {shaft: square-25}, has: {parts: [{item: bearings, quantity: 5}]}}
  # 25.5 − 20 mm
  - name: A wall of 5.5 mm is tight, but no failure
    inputs: {sprocket: M11S14, shaft: round-40, length: 2, width: 300, speed: 5, product_load: 10, belt_weight: 5, friction: 0.2}
    expect: {checks: {shaft-fit: open}}
  - name: Of sprockets a tooth apart, that of twelve is taken
    inputs: {belt: M2620 Flat Top Heavy Duty, module: POM, length: 4, width: 400, speed: 5, product_load: 10}
    expect: {values: {pitch_diameter: 99.1}}
  - name: Hold-down tabs leave the sprockets of ten teeth and more
    inputs: {belt: M2520 Flat Top, module: PP, length: 4, rise: 1, z_angle: 30, hold_down: true, flights: true, width: 400, speed: 5, product_load: 10}
    expect: {values: {pitch_diameter: 98.6}, says: ["400 mm wide, with hold-down tabs"]}
  # 40.8 m/min on 41.2 mm are 315.2 rpm, and 1420 / 315.2 = 4.5.
  - name: A ratio just over four is usual
    inputs: {sprocket: M12S10, length: 2, width: 200, speed: 40.8, product_load: 5, belt_weight: 5, friction: 0.2}
    expect: {values: {shaft_speed: 315.2}, no_warnings: [gear-ratio]}

  # What is ordered
  # (2 × 10 + 680) × 10 × 0.2 × 9.81 × 0.24 m = 3296 N, or 2.07 sprockets of 1590 N. The width needs two.
  - name: A pull just over two sprockets takes a third
    inputs: {belt: M5010, length: 10, width: 240, speed: 5, product_load: 680, belt_weight: 10, friction: 0.2}
    expect: {values: {sprocket_count: 3}}
  # 14 mm × 0.9, with no open area taken off.
  - name: A belt of unknown open area is weighed as closed
    inputs: {belt: M2533 GripTop, module: PP, length: 4, width: 400, speed: 5, product_load: 10}
    expect: {has: {assumptions: [{input: belt_weight, value: 12.6}]}}
  # 29.8 m and π × 197.2 mm are 99.8 times six rows of 50.8 mm.
  - name: A tenth of the flights are spare
    inputs: {belt: M5010, module: PP, length: 14.9, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {has: {parts: [{item: flights, quantity: 100, spares: 10}]}}
  # 3 m and π × 197.2 mm are 11.9 times six rows, so 3.658 m of belt.
  - name: A short belt has the least spares
    inputs: {belt: M5010, module: PP, length: 1.5, width: 400, speed: 5, product_load: 10, flights: true, side_guards: true}
    expect: {has: {parts: [{item: flights, quantity: 12, spares: 2}, {item: side guards, quantity: 7.4, spares: 1}]}}
  # A fifth of 202 mm is 40.4 mm, so the flight is 202 − 2 × 40 mm long. The shafts are √(4² + 0.3²) m apart.
  - name: A narrow belt's indent is rounded down, and the flights set it
    inputs: {belt: M5010, module: PP, length: 4, rise: 0.3, width: 202, speed: 5, product_load: 10, flights: true, side_guards: true}
    expect: {says: [It is 122 mm long, clear of the flights, 4.011 m apart along the slope]}
  - name: A rise of one metre is a slope too
    inputs: {belt: M5010, module: PP, length: 4, rise: 1, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {says: [4.123 m apart along the slope]}
  - name: A level belt's order speaks of none
    inputs: {belt: M5010, module: PP, length: 4, width: 400, speed: 5, product_load: 10}
    expect: {never_says: [apart along the slope]}
  - name: A short belt with flights has no return strips to keep clear
    inputs: {belt: M5010, module: PP, length: 2, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {says: [Lay 4 under the load.], never_says: [The return strips lie]}
  # 101 in by 20 in
  - name: Whole inches suggest 60 Hz, and a fast belt adds to c_S
    inputs: {belt: M5010, module: PP, length: 2.5654, width: 508, speed: 35, product_load: 10}
    expect:
      has: {assumptions: [{input: mains, value: 60}], service_factor_items: [{item: speed, name: belt speed 0.2}, {item: drive, name: drive 1}]}
  # 278 / 50.8 = 5.47
  - name: The flights' spacing goes to the nearest row
    inputs: {belt: M5010, module: PP, length: 4, width: 400, speed: 5, piece_mass: 1, piece_spacing: 278, flights: true}
    expect: {says: ["one row of 5,"]}
  # 8016 + 619.5 mm, against 170 × 50.8 = 8636 mm. The guides stand 500 + 2 × 3 mm apart.
  - name: Without a temperature, nothing is added for it
    inputs: {belt: M5010, module: PP, length: 4.008, width: 500, speed: 5, product_load: 10}
    expect: {says: [170 rows, Leave 506 mm between]}
  - name: Only the belts that the guide names get a pair of fixed sprockets
    inputs: {belt: M2510, module: PP, length: 4, width: 500, speed: 5, product_load: 10}
    expect: {has: {parts: [{item: sprockets}]}, never_says: [fix a pair]}
  # 4 × 8.1 m
  - name: Hold-down guides are rounded up to a metre
    inputs: {belt: M2540, module: PP, length: 8.1, width: 500, speed: 15, product_load: 10, curve: true}
    # π × 0.25 m / 2, with no radius at all
    expect: {has: {parts: [{item: hold-down guides, quantity: 33}]}, says: [take 0.3927 m at least]}
  # π × 1.35 m / 2 + 3 m = 5.121 m, or 9.4 % less.
  - name: Measured pieces may be a tenth off the length
    inputs: {belt: M2540, module: PP, length: 5.65, width: 500, speed: 15, product_load: 10, inner_radius: 1100, straight_drive: 2, straight_idler: 1}
    expect: {checks: {curve-geometry: pass}}
  - name: Flights would strike a transfer plate
    inputs: {goods: cartons, belt: M5010, module: PP, wet: false, temp: 20, length: 4, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {has: {parts: [{item: flights}]}, lacks: {parts: [{item: transfer plates}]}}
  # 1 1/4 in are 31.75 mm, and 0.03 mm are allowed.
  - name: A diameter just off an inch size stays metric
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 10, product_load: 20, shaft: square-40, journal: 31.718}
    expect: {says: [mm hollow shaft for a key to DIN 6885]}
  - name: With an industry, the JSON holds a coupling
    inputs: {industry: bakery, module: PP, wet: false, temp: 20, length: 5, width: 400, speed: 20, product_load: 10}
    expect: {has: {couplings: [{}]}, lacks: {parts: [{item: coupling}]}}
  - name: With a module and no industry, it holds none
    inputs: {module: PP, wet: false, temp: 20, length: 5, width: 400, speed: 20, product_load: 10}
    expect: {lacks: {couplings: [{}]}}
