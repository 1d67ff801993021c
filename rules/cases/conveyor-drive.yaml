# Steps 5 to 9: shaft, sprockets, sag, length and power; then the joined consultation.
# Most cases vary one conveyor, whose effective pull is (2 × 10 + 50) × 10 × 0.2 × 9.81 = 1373.4 N/m.
topic: conveyor
cases:
  # The shaft, which carries 686.7 N
  - name: A stated shaft
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: square-40, sprocket: M50S10}
    expect:
      values: {shaft_load: 686.7, shaft_deflection: 0.04643, shaft_deflection_3: 0.0012046, shaft_torque: 56.72, admissible_torque: 754}
      checks: {shaft-deflection: pass, shaft-torque: pass}
  - name: The smallest square one that passes is proposed
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M50S10}
    expect: {values: {shaft: square-25, shaft_deflection: 0.30428}, has: {assumptions: [{input: shaft, value: square-25}]}}
  - name: Torque may decide the proposal
    inputs: {length: 10, width: 500, speed: 10, product_load: 120, belt_weight: 10, friction: 0.2, sprocket: M64S20}
    expect: {values: {shaft: square-40, shaft_torque: 279.9}}
  - name: Just under 2.5 mm
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: round-20, bearing_span: 753}
    expect: {checks: {shaft-deflection: pass}}
  - name: Just over
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: round-20, bearing_span: 754}
    expect: {checks: {shaft-deflection: fail}, says: [A middle bearing would do.]}
  - name: With the middle bearing
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: round-20, bearing_span: 754, bearings: 3}
    expect: {checks: {shaft-deflection: pass}}
  - name: So wide that every shaft needs one
    inputs: {length: 10, width: 5000, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {values: {shaft: square-60}, warnings: [middle-bearing]}
  - name: A thin end of ordinary stainless steel
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: square-40, sprocket: M50S10, journal: 16}
    expect: {values: {admissible_torque: 48.25}, checks: {shaft-torque: fail}}
  - name: The same end in the high-strength grade
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             shaft: square-40, sprocket: M50S10, journal: 16, shaft_material: stainless-high-strength}
    expect: {values: {admissible_torque: 72.38}, checks: {shaft-torque: pass}}
  - name: With no sprocket known, the torque stays open
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {shaft-torque: open}}
  - name: An end thicker than its shaft
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, shaft: round-40, journal: 41}
    expect: {error: more than the shaft's 40 mm}
  - name: An end thicker than any tabled shaft
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, journal: 120}
    expect: {error: more than any tabled shaft}
  - name: Bearings inside the belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, bearing_span: 499}
    expect: {error: less than the belt's width}
  - name: Half a bearing
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, bearings: 2.5}
    expect: {error: Give 2 or 3}

  # Sprockets
  - name: A row of the table
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010, sprocket: M50S10}
    expect:
      values: {pitch_diameter: 165.2, polygon_effect: 4.9, a1: 74.6, a0: 90.6, shaft_speed: 19.268}
      checks: {sprocket-series: pass}
  - name: The misprinted pitch diameter
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket: M63S08}
    expect: {values: {pitch_diameter: 165.9}}
  - name: A belt brings a sprocket of its series
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M2510}
    expect: {values: {pitch_diameter: 98.6, a0: 55.3}}
  - name: A sprocket of another series
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M2510, sprocket: M50S10}
    expect: {checks: {sprocket-series: fail}}
  - name: One of restricted use
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M1185, sprocket: M12S15}
    expect: {checks: {sprocket-series: open}}
  - name: The spacing decides their number
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             sprocket_load: 1000, sprocket_spacing_min: 50, sprocket_spacing_max: 100}
    expect: {values: {sprocket_count: 5}, checks: {sprocket-count: pass}}
  - name: The pull decides, and they just fit
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             sprocket_load: 69, sprocket_spacing_min: 50, sprocket_spacing_max: 100}
    expect: {values: {sprocket_count: 10}, checks: {sprocket-count: pass}, says: [An odd number is better]}
  - name: One more does not fit
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             sprocket_load: 68, sprocket_spacing_min: 50, sprocket_spacing_max: 100}
    expect: {values: {sprocket_count: 11}, checks: {sprocket-count: fail}}
  - name: A load but no spacing
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket_load: 300}
    expect: {values: {sprocket_count: 3}, checks: {sprocket-count: open}}
  - name: A spacing but no load
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sprocket_spacing_max: 100}
    expect: {checks: {sprocket-count: open}}
  - name: PP sprockets take less
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, industry: poultry, wet: true,
             temp: 70, sprocket_load: 1000}
    expect: {warnings: [pp-sprockets]}
  - name: Spacings swapped
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             sprocket_spacing_min: 100, sprocket_spacing_max: 50}
    expect: {error: Swap them}

  # Sag: 1 m of this belt gives 12262.5 N/m divided by its depth in mm
  - name: The guide's example, which is too slack for any belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 1, sag_height: 122}
    expect: {values: {sag_tension: 100.5, belt_length: 20.5586}, checks: {sag-tension: fail}}
  - name: A 1 inch belt at just over 150 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M2510,
             sag_length: 1, sag_height: 81}
    expect: {checks: {sag-tension: pass}}
  - name: Just under 150 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M2510,
             sag_length: 1, sag_height: 82}
    expect: {checks: {sag-tension: fail}}
  - name: A 2 inch belt at just over 200 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010,
             sag_length: 1, sag_height: 61}
    expect: {checks: {sag-tension: pass}}
  - name: Just under 200 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010,
             sag_length: 1, sag_height: 62}
    expect: {checks: {sag-tension: fail}}
  - name: A 2.5 inch belt at just over 250 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M6360,
             sag_length: 1, sag_height: 49}
    expect: {checks: {sag-tension: pass}}
  - name: Just under 250 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M6360,
             sag_length: 1, sag_height: 50}
    expect: {checks: {sag-tension: fail}}
  - name: Enough for some pitches, and the pitch unknown
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 1, sag_height: 61}
    expect: {checks: {sag-tension: open}}
  - name: The shallowest sag
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 1, sag_height: 25}
    expect: {lacks: {checks: [{name: sag-height}]}}
  - name: Too shallow
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 1, sag_height: 24}
    expect: {checks: {sag-height: fail}}
  - name: With no sag given, one is proposed
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010}
    expect: {warnings: [sag-unknown], says: [may hang 88 mm at most]}
  - name: A sag without its depth
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 1}
    expect: {missing: [sag_height]}
  - name: A sag without its length
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_height: 50}
    expect: {missing: [sag_length]}
  - name: A sag longer than the conveyor
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, sag_length: 11, sag_height: 50}
    expect: {error: longer than the conveyor}

  # Heat and cold, on 20.519 m of belt
  - name: PP grows by 0.13 mm per metre and kelvin
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, temp: 60, sprocket: M50S10}
    expect: {values: {belt_length: 20.519, length_change: 106.7, width_change: 2.6}}
  - name: PE shrinks in a freezer
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PE, temp: 10,
             temp_min: -30, sprocket: M50S10}
    expect: {values: {length_change: -41.04, length_change_cold: -205.19, width_change_cold: -5}}
  - name: Installed in the cold
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: POM, temp: 40,
             install_temp: 0, sprocket: M50S10}
    expect: {values: {length_change: 73.87, width_change: 1.8}}

  # Belt, conveyor and coupling at once
  # 1812.9 × 0.6 × 20 / 60 = 363 W, over 0.86 is 422 W, so 0.55 kW. 9550 × 0.55 / 38.54 × 1.25 = 170.4 Nm.
  - name: The coupling is sized on the motor, at the room's temperature
    inputs: {length: 12, width: 600, speed: 20, product_load: 40, belt_weight: 8, industry: poultry, wet: true,
             temp: 60, sprocket: M50S10, coupled: true}
    expect:
      top: {module: PP, rod: POM}
      values: {friction: 0.275, effective_pull: 1812.9, service_factor: 1, shaft_torque: 89.85, shaft_speed: 38.54, load_class: M, coupling_service_factor: 1.25, temperature_factor: 1, required_torque: 170.4}
      has: {couplings: [{type: HWN, size: 38, spider: 92A}], parts: [{item: coupling, quantity: 1}], to_confirm: [{about: gearbox_shaft}]}
      no_warnings: [coupling-provisional, drive-temperature]
      says: [solid shaft., coupling in a room at 20 °C]
  - name: A gearbox's shaft means a coupling, which must take it
    inputs: {length: 12, width: 600, speed: 20, product_load: 40, belt_weight: 8, module: PP, sprocket: M50S10,
             gearbox_shaft: 50, shock: heavy, drive_temp: 35}
    expect:
      values: {load_class: S, temperature_factor: 1.2}
      says: [solid shaft of 50 mm, "driving side, for a shaft of 50 mm"]
      lacks: {to_confirm: [{about: gearbox_shaft}]}
  - name: A drive in the freezer's cold needs Habix plus
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, wet: false, temp: 0,
             temp_min: -25, sprocket: M50S10, coupled: true, drive_temp: -25}
    expect: {values: {temperature_factor: 1.5}, has: {couplings: [{type: HPN}]}}
  - name: A coupling beside a freezer must stand outside it
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, wet: false, temp: -25, coupled: true}
    expect: {warnings: [drive-temperature]}
  - name: And so beside an oven
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, wet: false, temp: 85, coupled: true}
    expect: {warnings: [drive-temperature]}
  - name: An oven is too hot for any spider
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, wet: false, temp: 140, coupled: true,
             drive_temp: 140}
    expect: {status: answered, warnings: [no-coupling, drive-temperature], lacks: {parts: [{item: coupling}]}}
  - name: A coupling for a stand-in sprocket is provisional
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, coupled: true}
    expect: {warnings: [coupling-provisional], checks: {motor-torque: open}}
  - name: So is one for a Z-conveyor of unknown rise
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, wet: true, temp: 20,
             sprocket: M50S10, z_angle: 30, coupled: true}
    expect: {warnings: [coupling-provisional]}
  - name: Modules that cannot stand the duty
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PE, wet: true, temp: 90}
    expect: {status: none-fits}
  - name: Hold-down tabs need a sprocket of at least 10 teeth on a 1" belt
    inputs: {length: 5, width: 400, speed: 10, product_load: 10, belt_weight: 6, friction: 0.2, hold_down: true, sprocket: M25S08}
    expect: {checks: {sprocket-for-tabs: fail}}
  - name: With 10 teeth, the bore remains to be confirmed
    inputs: {length: 5, width: 400, speed: 10, product_load: 10, belt_weight: 6, friction: 0.2, hold_down: true, sprocket: M25S10}
    expect: {checks: {sprocket-for-tabs: open}}
