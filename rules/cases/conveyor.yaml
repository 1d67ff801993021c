# Steps 1 to 4: pull, service factor and strength.
# Most cases vary one conveyor, whose effective pull is (2 × 10 + 50) × 10 × 0.2 × 9.81 = 1373.4 N/m.
topic: conveyor
cases:
  # Effective pull
  - name: Level
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect:
      values: {effective_pull: 1373.4, service_factor: 1, adjusted_pull: 1373.4, drive_power: 114.45}
      checks: {belt-strength: open}
      says: [at least 1373 N/m]
      has: {assumptions: [{input: rise, value: 0}, {input: curve, value: false}]}
  - name: Rising 2 m adds 50 × 2 × 9.81
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 2}
    expect: {values: {effective_pull: 2354.4}}
  - name: A slight fall is not credited
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: -2,
             nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect: {values: {effective_pull: 1373.4}, warnings: [decline], checks: {belt-strength: pass}}
  - name: A load that runs downhill by itself is beyond the guide
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: -3,
             nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect: {checks: {belt-pull: open, belt-strength: open, shaft-deflection: open}}
  - name: Accumulation adds 50 × 0.3 × 4 × 9.81
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             accumulation: 4, product_friction: 0.3}
    expect: {values: {effective_pull: 1962}, warnings: [accumulated-load]}
  - name: Denser accumulation, on an incline
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             accumulation: 4, product_friction: 0.3, accumulated_load: 100, rise: 2}
    expect: {values: {effective_pull: 3531.6}, no_warnings: [accumulated-load]}
  - name: A total load is spread over the belt
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, total_load: 250}
    expect: {values: {effective_pull: 1373.4}}
  - name: 3000 lb on the belt
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, total_load: 3000 lb}
    expect: {values: {effective_pull: 5732.1}}
  - name: A load per metre
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, line_load: 25}
    expect: {values: {effective_pull: 1373.4}}
  - name: Two loads that disagree
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, total_load: 500}
    expect: {error: disagree}
  - name: Two loads within rounding of each other; the higher, 52 kg/m², counts
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, total_load: 260}
    expect: {values: {effective_pull: 1412.64}, warnings: [two-loads]}
  - name: 15 t/h at 10 m/min are 25 kg/m
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, throughput: 15 t/h}
    expect: {values: {effective_pull: 1373.4}}
  - name: 20 pieces of 12.5 kg
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, piece_mass: 12.5, pieces: 20}
    expect: {values: {effective_pull: 1373.4}}
  - name: 10 kg every 400 mm
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, piece_mass: 10, piece_spacing: 400}
    expect: {values: {effective_pull: 1373.4}}
  - name: A piece's mass alone is no load
    inputs: {length: 10, width: 500, speed: 10, belt_weight: 10, friction: 0.2, piece_mass: 10}
    expect: {missing: [pieces]}
  - name: 10° over 10 m rise 1.763 m, which adds 50 × 1.763 × 9.81
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, incline: 10}
    expect: {values: {effective_pull: 2238.3}, has: {assumptions: [{input: rise, value: 1.7633}]}}
  - name: An angle that the rise contradicts
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, incline: 10, rise: 4}
    expect: {error: disagrees with the rise}
  - name: An upright belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, incline: 90}
    expect: {error: no horizontal length}
  - name: A slope of unknown angle is asked about
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sloped: true}
    expect: {missing: [incline]}

  # Friction
  - name: PP wet on UHMW-PE, 0.11 × 2.5
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, wet: true}
    expect: {values: {friction: 0.275}, checks: {friction-pairing: pass}, says: [0.165 to 0.275]}
  - name: Dry unless said otherwise, 0.13 × 2.5
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP}
    expect: {values: {friction: 0.325}, has: {assumptions: [{input: wet, value: false}]}}
  - name: POM on steel, heavily soiled, 0.14 × 3.5
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, wear_strip: steel, soiling: heavy}
    expect: {values: {friction: 0.49}}
  - name: Abrasives count as heavy soiling
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, wear_strip: steel, abrasive: true}
    expect: {values: {friction: 0.49}}
  - name: ST runs on steel only, 0.23 × 2.5
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: ST}
    expect: {values: {friction: 0.575}}
  - name: PE on HDPE is not recommended
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PE, wear_strip: HDPE}
    expect: {checks: {friction-pairing: fail}}
  - name: One's own friction overrides the table
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, module: PE, wear_strip: HDPE}
    expect: {values: {friction: 0.2}, checks: {friction-pairing: open}}
  - name: A pairing with no printed value
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: ST, wet: true, wear_strip: UHMW-PE}
    expect: {missing: [friction]}
  - name: Glass on POM, 0.15 × 2.5
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, accumulation: 4, product: glass}
    expect: {values: {friction: 0.25, product_friction: 0.375, effective_pull: 2452.5}}
  - name: Accumulation needs the product
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, accumulation: 4}
    expect: {missing: [product]}
  - name: Wet cardboard has no printed value
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, wet: true,
             accumulation: 4, product: cardboard}
    expect: {missing: [product_friction]}

  # Service factor, and the load on the shaft
  - name: Lower head drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: lower-head}
    expect: {values: {service_factor: 1.1, shaft_load: 1133.1}}
  - name: Centre drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: centre}
    expect: {values: {service_factor: 1.2, shaft_load: 1648.1}}
  - name: Push drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: push}
    expect: {values: {service_factor: 1.4, shaft_load: 2115}, says: [755.4 N]}
  - name: Reversing push drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: push-reversing}
    expect: {values: {service_factor: 1.4, shaft_load: 3076.4}}
  - name: A nose bar
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar}
    expect: {values: {service_factor: 1.6}}
  - name: Two nose bars
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar-both}
    expect: {values: {service_factor: 2}}
  - name: Start and stop
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, start_stop: true}
    expect: {values: {service_factor: 1.2}, warnings: [take-up]}
  - name: 30 m/min adds nothing
    inputs: {length: 10, width: 500, speed: 30, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {values: {service_factor: 1}}
  - name: Any faster adds 0.2
    inputs: {length: 10, width: 500, speed: 30.1, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {values: {service_factor: 1.2}}
  - name: Additions add up
    inputs: {length: 10, width: 500, speed: 35, product_load: 50, belt_weight: 10, friction: 0.2, drive: centre,
             start_stop: true, z_angle: 30, rise: 2}
    expect: {values: {service_factor: 2, adjusted_pull: 4708.8}}

  # Strength
  - name: Admissible pull
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             nominal_strength: 20000, temp_factor: 0.8, speed_factor: 0.9}
    expect: {values: {admissible_pull: 14400}, checks: {belt-strength: pass}}
  - name: Just strong enough
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             nominal_strength: 1374, temp_factor: 1, speed_factor: 1}
    expect: {checks: {belt-strength: pass}}
  - name: Just too weak
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             nominal_strength: 1373, temp_factor: 1, speed_factor: 1}
    expect: {checks: {belt-strength: fail}}
  - name: c_T is 1 at 20 °C
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, temp: 20,
             nominal_strength: 20000, speed_factor: 1}
    expect: {values: {admissible_pull: 20000}, checks: {belt-strength: pass}}
  - name: At 21 °C it is unknown
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, temp: 21,
             nominal_strength: 20000, speed_factor: 1}
    expect: {checks: {belt-strength: open}, says: [Give temp_factor from the sheet.]}
  - name: No pass without c_V
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             nominal_strength: 20000, temp_factor: 1}
    expect: {checks: {belt-strength: open}, says: [Give speed_factor from the sheet.]}
  - name: Too weak whatever the factors
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, nominal_strength: 1000}
    expect: {checks: {belt-strength: fail}}
  - name: A pass says what it leaves out
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             nominal_strength: 20000, temp_factor: 1, speed_factor: 1, sprocket: M50S10}
    expect: {says: ["The sag is not checked, and the number of sprockets is an estimate."]}

  # Missing and bad input
  - name: Neither module nor friction
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10}
    expect: {missing: [module]}
  - name: Nothing but the friction
    inputs: {friction: 0.2}
    expect: {missing: [length, width, speed, product_load, belt_weight]}
  - name: An accumulated load, but no length for it
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, accumulated_load: 100}
    expect: {missing: [accumulation]}
  - name: A lowest temperature, but no highest
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, temp_min: -30}
    expect: {missing: [temp]}
  - name: Accumulation over the whole length
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             accumulation: 10, product_friction: 0.3}
    expect: {values: {effective_pull: 2844.9}}
  - name: Accumulation longer than the conveyor
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, accumulation: 10.1}
    expect: {error: longer than the conveyor}
  - name: Zero width
    inputs: {length: 10, width: 0, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {error: width}
  - name: Negative length
    inputs: {length: -10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {error: length}
  - name: Zero speed
    inputs: {length: 10, width: 500, speed: 0, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {error: speed}
  - name: A shaft speed is no belt speed
    inputs: {length: 10, width: 500, speed: 40 rpm, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {error: speed}
  - name: A factor that would strengthen the belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, temp_factor: 1.1}
    expect: {error: temp_factor}
