# Unless a case says otherwise: (2 × 10 + 50) × 10 × 0.2 × 9.81 = 1373.4 N/m over 0.5 m at 10 m/min, or 114.45 W.
# M50S10 has 165.2 mm, so the shaft turns at 19.268 rpm and carries 56.72 Nm.
topic: conveyor
cases:
  # 114.45 / 0.86 = 133 W. 1420 / 19.268. 9550 × 0.18 / 19.268 × 0.86.
  - name: The next standard motor, on a helical gear
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10}
    expect:
      values: {motor_power: 0.18, gear_ratio: 73.70, output_torque: 76.72, gear_service_factor: 1.6}
      checks: {motor-torque: pass}
      says: ["25 mm hollow shaft for a key of 8 mm (DIN 6885)", the motor must give 0.1331 kW]
      never_says: [brake, wash-down, torque limiter]
      no_warnings: [gear-ratio, many-starts]
  # 114.45 / 0.6 = 191 W. 1720 / 19.268. 9550 × 0.25 / 19.268 × 0.6. Eight hours at a uniform load give 1.3.
  - name: A worm needs a larger motor, and 60 Hz a higher ratio
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10,
             gearbox: worm, mains: 60, hours: 8}
    expect: {values: {motor_power: 0.25, gear_ratio: 89.27, output_torque: 74.35, gear_service_factor: 1.3}}
  - name: A motor that is too small fails, and the next that does is named
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10,
             motor_power: 0.12}
    expect: {checks: {motor-power: fail}, says: [Take one of 0.18 kW]}
  # 9550 × 1.5 / 19.268 × 0.86 = 639 Nm, on a shaft for 60 × π × 25³ / 16 = 184.08 Nm.
  - name: A large motor needs a torque limiter
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10,
             motor_power: 1.5}
    expect:
      values: {motor_power: 1.5, output_torque: 639.4}
      checks: {motor-power: pass, motor-torque: open}
      has: {parts: [{item: torque limiter, quantity: 1}]}
      says: [between 57 and 184 Nm]
      never_says: [Take one of]
  - name: A given motor is not shown to do while the pull is in doubt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10,
             motor_power: 0.55, z_angle: 10}
    expect: {checks: {motor-power: open}}
  - name: Beyond the largest motor
    inputs: {length: 100, width: 4000, speed: 15, product_load: 500, belt_weight: 20, friction: 0.5}
    expect: {checks: {motor-power: fail}, says: [more than any motor listed]}
  # 1420 / (1000 × 3.5 / π / 165.2) = 210.6
  - name: A slow belt needs a compound gear
    inputs: {length: 10, width: 500, speed: 3.5, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10}
    expect: {values: {gear_ratio: 210.6}, warnings: [gear-ratio]}
  # 1420 / (1000 × 49.5 / π / 41.2) = 3.71
  - name: So does a very fast shaft
    inputs: {length: 2, width: 200, speed: 49.5, product_load: 5, belt_weight: 5, friction: 0.2, sprocket: M12S10}
    expect: {values: {gear_ratio: 3.713}, warnings: [gear-ratio]}
  - name: Frequent starts raise both factors. 1.6 × 1.25
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, start_stop: true}
    expect: {values: {gear_service_factor: 2, service_factor: 1.2}, has: {assumptions: [{input: starts, value: 32}]}}
  - name: Two starts an hour are more than one, and cost the gear nothing
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, starts: 2, hours: 2}
    expect: {values: {gear_service_factor: 1, service_factor: 1.2}}
  - name: Knives on the belt are shocks for the gear
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, industry: meat, wet: true, temp: 12, cutting: true, hours: 10}
    expect: {values: {gear_service_factor: 1.6}, says: [Sealed for wash-down, stainless and sealed]}
  - name: Other mains are refused
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, mains: 55}
    expect: {error: Give 50 or 60}

  # A part of the question
  # 900 lb × 0.25 = 225 lbf
  - ask: how much pull for a load of 900 lb on the belt with friction 0.25
    expect: {topic: conveyor, values: {load_pull: 1001.2}, warnings: [part-answer], says: [leaves out the belt's own weight]}
  # 200 × 9.81 × (0.2 × cos 30° + sin 30°)
  - name: The pull of a load on a slope
    inputs: {line_load: 20, length: 10, friction: 0.2, incline: 30}
    expect: {values: {load_pull: 1320.8}}
  # 5 × 20 × 9.81 × (0.2 × 0.8 + 0.6)
  - name: The pull of pieces that rise
    inputs: {piece_mass: 20, pieces: 5, length: 4, rise: 3, friction: 0.2}
    expect: {values: {load_pull: 745.6}}
  - name: A fall is not credited
    inputs: {total_load: 100, friction: 0.2, incline: -10}
    expect: {values: {load_pull: 196.2}}
  - name: Backed-up goods need the whole calculation
    inputs: {total_load: 100, friction: 0.2, accumulation: 2, belt_weight: 5}
    expect: {missing: [length, width, speed, product_friction]}
  - ask: which service factor does a conveyor gearmotor need with moderate shocks, 280 starts an hour and 18 hours a day
    # 1.8 × 1.5
    expect: {inputs: {hours: 18, starts: 280}, values: {gear_service_factor: 2.7}, warnings: [many-starts], says: [Makers differ]}
  - name: Heavy shocks for a short day. 1.6 × 1.12
    inputs: {hours: 1, starts: 5, shock: heavy}
    expect: {values: {gear_service_factor: 1.792}}
