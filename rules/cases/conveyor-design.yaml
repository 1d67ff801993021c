# Designs that can be built: the belt's weight, parts that go together, slopes, and the parts list.
topic: conveyor
cases:
  # The weight
  - name: M5010 in PP is 16 mm × 0.90; (2 × 14.4 + 30) × 10 × 0.325 × 9.81
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: PP, belt: M5010}
    expect: {values: {effective_pull: 1874.7}, has: {assumptions: [{input: belt_weight, value: 14.4}]}, warnings: [sag-unknown]}
  - name: M5033 is 37 % open
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: PP, belt: M5033}
    expect: {has: {assumptions: [{input: belt_weight, value: 9.072}]}}
  - name: With no belt named, a closed 2 inch one stands in
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: POM}
    expect: {has: {assumptions: [{input: belt_weight, value: 22.72}]}}
  - name: A friction alone gives no estimate
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, friction: 0.2}
    expect: {missing: [belt_weight]}
  - name: With neither duty nor material, the duty is asked for
    inputs: {length: 10, width: 600, speed: 10, product_load: 30}
    expect: {missing: [temp, wet]}
  - name: The estimate is not safe for the sag
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: PP, belt: M5010, sag_length: 1.2, sag_height: 50}
    expect: {checks: {sag-tension: open}}
  - name: Nor does it hold flights
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: PP, belt: M5010, flights: true}
    expect: {checks: {belt-pull: open, shaft-deflection: open}}
  - name: A failure on the estimate says so
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, module: PP, belt: M5010, nominal_strength: 1500}
    expect: {checks: {belt-strength: fail}, warnings: [estimated-weight]}

  # Shaft and sprocket
  - name: A wide belt of small pitch gets a middle bearing, not a shaft wider than its sprocket
    inputs: {length: 10, width: 2400, speed: 10, product_load: 30, belt_weight: 6, industry: bakery, wet: false, temp: 25, tight_transfer: true}
    expect: {values: {shaft: square-40}, checks: {shaft-fit: pass, shaft-deflection: pass}, has: {assumptions: [{input: bearings, value: 3}]}}
  - name: square-60 reaches 42.4 mm, and M25S07 has an A1 of 24.7 mm
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520, sprocket: M25S07, shaft: square-60}
    expect: {status: none-fits, checks: {shaft-fit: fail}}
  - name: 8 mm of hub is tight
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520, sprocket: M25S10, shaft: square-40}
    expect: {checks: {shaft-fit: open}}
  - name: A stated shaft gets a sprocket that takes it
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520, shaft: square-60}
    expect: {values: {pitch_diameter: 122.7}, checks: {shaft-fit: pass}}
  - name: Square comes first
    inputs: {length: 12, width: 600, speed: 20, product_load: 40, belt_weight: 8, module: PP, wet: true, belt: M5010, temp: 20}
    expect: {values: {shaft: square-25}, no_warnings: [round-shaft]}
  - name: A round shaft gets its keyway
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520, shaft: round-40}
    expect: {warnings: [round-shaft], says: [bore 40 mm round with a key of 12 mm, Set collar]}

  # Strips, temperature and the coupling
  - name: PE runs on steel, 0.11 × 2.5
    inputs: {length: 15, width: 1000, speed: 3, product_load: 15, belt_weight: 8, module: PE, wet: false, temp: -30}
    expect: {values: {friction: 0.275, effective_pull: 1254.5}}
  - name: Also with no duty
    inputs: {length: 15, width: 1000, speed: 3, product_load: 15, belt_weight: 8, module: PE}
    expect: {values: {friction: 0.275}}
  - name: The peak counts, 0.13 × 70 K × 20.62 m and × 0.8 m
    inputs: {length: 10, width: 800, speed: 10, product_load: 30, belt_weight: 8, module: PP, wet: true, belt: M5010, temp: 20, temp_peak: 90}
    expect: {values: {length_change: 187.6, width_change: 7.28}, warnings: [strip-gap], says: [814 mm between the side guides]}
  - name: So does cleaning
    inputs: {length: 10, width: 800, speed: 10, product_load: 30, belt_weight: 8, module: PP, wet: true, belt: M5010, temp: 10, clean_temp: 60}
    expect: {values: {width_change: 4.16, width_change_cold: -1.04}}
  - name: A freezer is sound without a coupling
    inputs: {length: 15, width: 1000, speed: 3, product_load: 15, belt_weight: 8, industry: meat, process: tunnel freezing, wet: false, temp: -35}
    expect: {status: answered, no_warnings: [no-coupling, drive-temperature, shaft-unknown], lacks: {parts: [{item: coupling}]}}

  # Slopes and accumulation
  - name: A smooth wet belt at 37°
    inputs: {length: 4, rise: 3, width: 600, speed: 15, product_load: 30, belt_weight: 8, module: POM, wet: true, belt: M5010, temp: 15}
    expect: {checks: {product-slip: open}, says: [It needs flights or a grip top]}
  - name: With no flights, it fails
    inputs: {length: 4, rise: 3, width: 600, speed: 15, product_load: 30, belt_weight: 8, module: POM, belt: M5010, flights: false}
    expect: {checks: {product-slip: fail}}
  - name: Cardboard on dry PP holds to atan 0.22 = 12.41°
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, incline: 13, belt_weight: 8, module: PP, belt: M2420, product: cardboard}
    expect: {checks: {product-slip: fail}, says: [beyond 12.41°]}
  - name: A slight slope passes
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, incline: 4, belt_weight: 8, module: PP, belt: M2420, product: cardboard}
    expect: {checks: {product-slip: pass}}
  - name: A steep line is given a belt with flights
    inputs: {length: 6, rise: 3, width: 600, speed: 15, product_load: 20, belt_weight: 6, industry: packaging, wet: false, temp: 20}
    expect: {checks: {product-slip: pass}, has: {parts: [{item: flights}]}, says: [Put the sag at the upper end]}
  - name: Loose goods want side guards
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, incline: 30, goods: potatoes, wet: true, temp: 15}
    expect: {warnings: [side-guards]}
  - name: M2420 takes no flights
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, rise: 2, belt_weight: 6, module: POM, belt: M2420, flights: true, side_guards: true}
    expect: {status: none-fits, checks: {flights: fail}}
  - name: Nothing backs up on a grip top at the friction of bare modules
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, wet: false, belt: M2520 GripTop, temp: 20, accumulation: 6, product: cardboard}
    expect: {missing: [product_friction], warnings: [grip-accumulation]}
  - name: Rollers leave the pull open
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520 Roller Top, accumulation: 6, product: cardboard}
    expect: {checks: {belt-pull: open}}
  - name: Cartons are cardboard, and back up over the whole length; 0.22 × 2.5
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, goods: cartons, module: PP, wet: false, temp: 20, function: accumulate}
    expect: {values: {product_friction: 0.55}, has: {assumptions: [{input: accumulation, value: 10}], parts: [{item: transfer plates}]}}
  - name: An accumulation table is full over its whole length
    inputs: {length: 6, width: 1200, speed: 10, product_load: 100, goods: glass bottles, module: POM, wet: false, temp: 20, process: accumulation}
    expect: {has: {assumptions: [{input: accumulation, value: 6}]}}
  - name: Bread has no printed friction
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, goods: bread, wet: false, temp: 25, accumulation: 3}
    expect: {missing: [product_friction]}

  # Curves
  - name: Side guards in a curve need tabs
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 7, module: PP, belt: M2540, curve: true, side_guards: true, hold_down: false, sprocket: M25S07}
    expect: {checks: {side-guards: fail}, says: [at least 10 teeth]}
  - name: Unless denied, they are assumed
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 7, module: PP, belt: M2540, curve: true, side_guards: true, sprocket: M25S07}
    expect: {checks: {sprocket-for-tabs: fail}}
  - name: A half turn is beyond the guide
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 7, module: PP, belt: M2540, curve_angle: 180}
    expect: {checks: {belt-pull: open}, says: [Hold-down guide MB 02], has: {parts: [{item: hold-down guides, quantity: 40, unit: m}]}}
  - name: Three curves
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 7, module: PP, belt: M2540, curves: 3}
    expect: {checks: {curve-count: fail}}

  # The calculation informs the choice
  - name: A heavy pull takes a heavy series and stronger modules, without being asked again
    inputs: {length: 30, width: 800, speed: 10, product_load: 200, goods: cartons, wet: false, temp: 20}
    expect: {top: {module: POM}, has: {assumptions: [{input: load, value: high}]}, never_says: ["rods: M25", Ask again]}
  - name: No sprocket of a small pitch holds the shaft that so wide a belt needs
    inputs: {length: 30, width: 3000, speed: 10, product_load: 100, industry: bakery, wet: false, temp: 25, tight_transfer: true, bearings: 2}
    expect: {status: none-fits}
  - name: A wide Z takes a stiffer belt
    inputs: {length: 6, rise: 2, z_angle: 40, width: 1000, speed: 10, product_load: 20, goods: chicken, wet: true, temp: 15}
    expect: {warnings: [next-belt], says: [would bow in the back-bend]}
  - name: With a central hold-down, the pitch must be made for it
    inputs: {length: 6, rise: 2, z_angle: 40, hold_down: true, width: 1000, speed: 10, product_load: 20, industry: fruit-vegetables, wet: true, temp: 15}
    expect: {checks: {hold-down: pass}}
  - name: A thin nose bar takes M1185
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, industry: bakery, wet: false, temp: 25, nosebar_diameter: 13}
    expect: {values: {belt: M1185 Flush Grid}, checks: {nose-bar: pass}}
  - name: Side guards take a belt that is made with them
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, goods: bottles, wet: false, temp: 20, side_guards: true}
    expect: {status: answered, has: {parts: [{item: side guards}]}}

  # The parts
  - ask: conveyor for wet chicken at 8 °C, 12 m long, 600 mm wide, 20 m/min, 3 t/h
    # 24 m, π × 98.6 mm, and 0.13 × 12 K × 24.31 m for the cold, in rows of 25.6 mm
    expect:
      status: answered
      says: [952 rows of 25.6 mm]
      has: {parts: [{item: belt}, {item: sprockets}, {item: drive shaft}, {item: wear strips}, {item: gearmotor}], to_confirm: [{about: strength}]}
      lacks: {parts: [{item: coupling}, {item: to confirm}]}
  - name: A pasteuriser gets its combs
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, industry: beverage, process: pasteuriser, wet: true, temp: 75}
    expect: {has: {parts: [{item: combs, quantity: 1.2, unit: m, spares: 0.3}]}, says: [free to move sideways]}
  - name: A design that fails has no parts list
    inputs: {length: 10, width: 600, speed: 10, product_load: 30, belt_weight: 8, module: POM, belt: M2520, nominal_strength: 500}
    expect: {status: none-fits, lacks: {parts: [{item: belt}]}}
  - ask: conveyor must move 100 lb at 24 inches per second, 10 ft long, 18 in wide, dry cartons
    expect: {status: answered, inputs: {speed: 36.576}}

  - name: over 40 m/min the strips are those that the guide names for speed
    topic: conveyor
    inputs: {goods: biscuits, wet: false, temp: 25, length: 3, width: 300, speed: 45, product_load: 3}
    expect: {says: [lubricated PA], no_warnings: [high-speed-strips]}
  - name: a radius under the brochure's 2.2 widths gets an alert
    topic: conveyor
    inputs: {goods: cartons, wet: false, temp: 22, length: 16, width: 600, speed: 25, product_load: 20, curve_angle: 90, inner_radius: 900}
    expect: {warnings: [radius-doubtful], says: [1320 mm]}
  - name: strips with twice the friction are not chosen in silence
    topic: conveyor
    inputs: {goods: pork, wet: true, temp: 4, length: 22, width: 900, speed: 10, product_load: 25, chemical: caustic soda 10%}
    expect: {warnings: [strip-friction]}
  - name: starts an hour are no throughput
    ask: conveyor for 10 cartons of 22 kg, dry, 18 C, 8 m long, 450 mm wide, 20 m/min, 40 starts an hour
    expect: {inputs: {starts: 40, pieces: 10}, values: {service_factor: 1.2}}
