# Design rules for inclines and Z-conveyors.
# Most cases vary one conveyor, whose effective pull is (2 × 10 + 50) × 10 × 0.2 × 9.81 = 1373.4 N/m.
topic: conveyor
cases:
  # Service factor: an angle on an edge takes the steeper band
  - name: 19.9° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 19.9}
    expect: {values: {service_factor: 1.2}}
  - name: 19.9° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 19.9, hold_down: true}
    expect: {values: {service_factor: 1.3}}
  - name: 20° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 20}
    expect: {values: {service_factor: 1.4}}
  - name: 20° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 20, hold_down: true}
    expect: {values: {service_factor: 1.6}}
  - name: 49.9° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 49.9}
    expect: {values: {service_factor: 1.4}}
  - name: 49.9° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 49.9, hold_down: true}
    expect: {values: {service_factor: 1.6}}
  - name: 50° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 50}
    expect: {values: {service_factor: 2.1}}
  - name: 50° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 50, hold_down: true}
    expect: {values: {service_factor: 2.4}}
  - name: 69.9° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 69.9}
    expect: {values: {service_factor: 2.1}}
  - name: 69.9° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 69.9, hold_down: true}
    expect: {values: {service_factor: 2.4}}
  - name: 70° with shoes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 70}
    expect: {values: {service_factor: 2.8}}
  - name: 70° with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 70, hold_down: true}
    expect: {values: {service_factor: 3.2}}
  - name: Without its rise, nothing that rests on the pull passes
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, z_angle: 45,
             sprocket: M50S10, nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect:
      checks: {belt-pull: open, belt-strength: open, shaft-deflection: open, shaft-torque: open, z-width: open}
      warnings: [rise-unknown]
  - name: An angle too flat for the rise
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 5, z_angle: 10}
    expect: {warnings: [z-geometry]}
  - name: A back-bend without an angle
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, backbend_radius: 200}
    expect: {missing: [z_angle]}

  # Width, for a 2 inch belt. At 30° it pulls 2609.5 N/m
  - name: Under half load, at the limit
    inputs: {length: 10, width: 1500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, nominal_strength: 5220, temp_factor: 1, speed_factor: 1}
    expect: {checks: {z-width: pass}, warnings: [z-length], no_warnings: [z-geometry]}
  - name: Any wider
    inputs: {length: 10, width: 1501, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect: {checks: {z-width: fail}}
  - name: Over half load
    inputs: {length: 10, width: 1001, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, nominal_strength: 5218, temp_factor: 1, speed_factor: 1}
    expect: {checks: {z-width: fail}}
  - name: Narrow enough for any load
    inputs: {length: 10, width: 1000, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010}
    expect: {checks: {z-width: pass}}
  - name: Wider, with the load unknown
    inputs: {length: 10, width: 1001, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010}
    expect: {checks: {z-width: open}}
  - name: Over 800 mm before the bend
    inputs: {length: 10, width: 1201, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, z_run: 801}
    expect: {checks: {z-width: fail}}
  - name: 2000 mm before the bend
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, z_run: 2000}
    expect: {checks: {z-width: pass}}
  - name: Any longer
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, z_run: 2001}
    expect: {checks: {z-width: fail}}
  - name: 50° counts as steep
    inputs: {length: 10, width: 1051, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 50, belt: M5010}
    expect: {checks: {z-width: fail}}
  - name: 49.9° does not
    inputs: {length: 10, width: 1051, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 49.9, belt: M5010}
    expect: {checks: {z-width: open}}
  - name: Steep, and over 800 mm before the bend
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 50, belt: M5010, z_run: 801}
    expect: {checks: {z-width: fail}}
  - name: The table holds below 30 m/min
    inputs: {length: 10, width: 500, speed: 29.9, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010}
    expect: {checks: {z-width: pass}}
  - name: But not at 30
    inputs: {length: 10, width: 500, speed: 30, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010}
    expect: {checks: {z-width: open}}
  - name: Nor for PA
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, module: PA}
    expect: {checks: {z-width: open}}
  - name: A grade of POM is POM
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, module: POM+IM}
    expect: {checks: {z-width: pass}}
  - name: M2520 is stiffer than other 1 inch belts
    inputs: {length: 10, width: 800, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M2520}
    expect: {checks: {z-width: pass}}
  - name: Such as M2510
    inputs: {length: 10, width: 801, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M2510}
    expect: {checks: {z-width: fail}}

  # Hold-downs and the back-bend
  - name: One track up to 2 m
    inputs: {length: 10, width: 2000, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, hold_down: true}
    expect: {checks: {hold-down: pass}, says: [one steel track]}
  - name: Two beyond
    inputs: {length: 10, width: 2001, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M5010, hold_down: true}
    expect: {says: [two steel tracks]}
  - name: None is made for half-inch belts
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, belt: M1220, hold_down: true}
    expect: {checks: {hold-down: fail}}
  - name: The least back-bend
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, backbend_radius: 150}
    expect: {checks: {back-bend: pass}, has: {assumptions: [{input: side_guards, value: false}]}}
  - name: Just under it
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, backbend_radius: 149}
    expect: {checks: {back-bend: fail}}
  - name: The least with side guards
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, side_guards: true, backbend_radius: 250}
    expect: {checks: {back-bend: pass}}
  - name: Just under it, with side guards
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, side_guards: true, backbend_radius: 249}
    expect: {checks: {back-bend: fail}}
  - name: Just under it, with tabs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, hold_down: true, backbend_radius: 249}
    expect: {checks: {back-bend: fail, hold-down: open}}
  - name: No nose bar on a Z
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1,
             z_angle: 30, drive: nosebar}
    expect: {checks: {z-nose-bar: fail}}
  - name: No pushing uphill
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, drive: push}
    expect: {checks: {incline-drive: fail}}
  - name: Flights on 600 mm
    inputs: {length: 10, width: 600, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, flights: true}
    expect: {says: [at its edges;]}
  - name: Flights on a wider belt
    inputs: {length: 10, width: 601, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, flights: true}
    expect: {says: [and in its middle]}

  # Where the sag goes
  - name: Low friction, 12°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.14, rise: 1, z_angle: 12}
    expect: {says: [sag at the upper end]}
  - name: Low friction, over 12°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.14, rise: 1, z_angle: 12.1}
    expect: {says: [sag at the lower end]}
  - name: Friction 0.15, 16°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.15, rise: 1, z_angle: 16}
    expect: {says: [sag at the upper end]}
  - name: Friction 0.19, over 16°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.19, rise: 1, z_angle: 16.1}
    expect: {says: [sag at the lower end]}
  - name: Friction 0.2, 20°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, z_angle: 20}
    expect: {says: [sag at the upper end]}
  - name: Friction 0.3, a straight incline of 21.8°
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.3, rise: 4}
    expect: {says: ["At 21.8°, put the sag at the lower end"]}
  - name: Friction beyond the table
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.31, rise: 4}
    expect: {says: [Put the sag at the upper end]}
  - name: In a Z, the incline's angle is the Z's
    ask: Z conveyor 6 m long, incline 45°, rising 2 m, 450 mm wide, 20 kg/m², 15 m/min, dry, 20 °C
    expect: {inputs: {z_angle: 45, rise: 2, incline: null}}
  - name: A Z without its angle is no plain incline
    ask: Z-Förderer 6 m lang, Förderhöhe 2 m, 450 mm breit, 20 kg/m², 15 m/min, trocken, 20 °C
    expect: {missing: [z_angle]}
