# Design rules: return way, speed, take-up, wear strips, nose bars and curves.
# Most cases vary one conveyor, whose effective pull is (2 × 10 + 50) × 10 × 0.2 × 9.81 = 1373.4 N/m.
topic: conveyor
cases:
  # Return way
  - name: 2 m needs no support
    inputs: {length: 2, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {says: [no support is needed]}
  - name: Over 2 m does
    inputs: {length: 2.1, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {says: [with one sag]}
  - name: 4 m still has one sag
    inputs: {length: 4, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {says: [with one sag]}
  - name: Over 4 m has several
    inputs: {length: 4.1, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {says: [several sags]}

  # Speed by length
  - name: 15 m at 50 m/min
    inputs: {length: 15, width: 500, speed: 50, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: pass}}
  - name: Any faster
    inputs: {length: 15, width: 500, speed: 50.1, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: fail}}
  - name: Over 15 m, and over 30 m/min
    inputs: {length: 15.1, width: 500, speed: 30.1, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: fail}}
  - name: 25 m at 30 m/min
    inputs: {length: 25, width: 500, speed: 30, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: pass}}
  - name: Over 25 m, and over 15 m/min
    inputs: {length: 25.1, width: 500, speed: 15.1, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: fail}}
  - name: Over 25 m at 15 m/min
    inputs: {length: 25.1, width: 500, speed: 15, product_load: 50, belt_weight: 10, friction: 0.2}
    expect: {checks: {speed-limit: pass}}

  # Take-up
  - name: None at 15 m/min
    inputs: {length: 10, width: 500, speed: 15, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010}
    expect: {no_warnings: [take-up]}
  - name: Any faster, 20 kg per metre of a 2 inch belt
    inputs: {length: 10, width: 500, speed: 15.1, product_load: 50, belt_weight: 10, friction: 0.2, belt: M5010}
    expect: {values: {take_up_weight: 10}, warnings: [take-up]}
  - name: Under high load, 15 kg per metre of a 1 inch belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, load: high, belt: M2510}
    expect: {values: {take_up_weight: 7.5}}
  - name: On an incline, 30 kg per metre of a 2 inch belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, rise: 1, belt: M5010}
    expect: {values: {take_up_weight: 15}, says: [self-adjusting]}

  # Wear strips
  - name: Ordinary strips at 40 m/min
    inputs: {length: 10, width: 500, speed: 40, product_load: 50, belt_weight: 10, module: POM}
    expect: {no_warnings: [high-speed-strips]}
  - name: Any faster, with POM
    inputs: {length: 10, width: 500, speed: 40.1, product_load: 50, belt_weight: 10, module: POM, wear_strip: UHMW-PE}
    expect: {says: [lubricated PA or stainless steel, The figures here are for UHMW-PE]}
  - name: With PP, wet
    inputs: {length: 10, width: 500, speed: 45, product_load: 50, belt_weight: 10, module: PP, wet: true}
    expect: {says: [POM or lubricated PA, not for wet duty]}
  - name: No gap at 20 °C
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, temp: 20}
    expect: {no_warnings: [strip-gap]}
  - name: The gap at 30 °C, 0.14 × 10
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, temp: 30}
    expect: {says: [over 1.4 mm]}
  - name: The gap at 31 °C, 0.2 × 11
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, module: PP, temp: 31}
    expect: {says: [over 2.2 mm]}

  # Nose bars
  - name: The least for M1200
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar,
             belt: M1220, nosebar_diameter: 16}
    expect: {checks: {nose-bar: pass}}
  - name: Just under it
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar,
             belt: M1220, nosebar_diameter: 15.9}
    expect: {checks: {nose-bar: fail}}
  - name: M1185 takes the safer of two printed values
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar,
             belt: M1185, nosebar_diameter: 12.7}
    expect: {checks: {nose-bar: pass}}
  - name: And not the other
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar,
             belt: M1185, nosebar_diameter: 12}
    expect: {checks: {nose-bar: fail}}
  - name: No diameter given
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar, belt: M1220}
    expect: {checks: {nose-bar: open}}
  - name: No belt given
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, tight_transfer: true}
    expect: {values: {service_factor: 1.6}, checks: {nose-bar: open}}
  - name: A 1 inch belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, drive: nosebar, belt: M2510}
    expect: {checks: {nose-bar: fail}}
  - name: A diameter means that there is a nose bar
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, belt: M1220,
             nosebar_diameter: 10}
    expect: {values: {service_factor: 1.6}, checks: {nose-bar: fail}}
  - name: A tight transfer with a drive that allows for none
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2,
             tight_transfer: true, drive: head}
    expect: {checks: {belt-pull: open}}

  # Curves: 1373.4 × 0.5 × 1.6 = 1098.7 N at the outer edge
  - name: Strong enough in the curve
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             curve_strength: 1099, temp_factor: 1, speed_factor: 1}
    expect:
      values: {service_factor: 1.6, absolute_pull: 1098.7}
      checks: {belt-strength: pass, curve-radius: open, straight-runs: open}
      warnings: [curve]
  - name: Just too weak
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             curve_strength: 1098, temp_factor: 1, speed_factor: 1}
    expect: {checks: {belt-strength: fail}}
  - name: The straight strength proves nothing in a curve
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect: {checks: {belt-strength: open}}
  - name: Too weak in the curve whatever the factors
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             curve_strength: 1000}
    expect: {checks: {belt-strength: fail}}
  - name: The least radius
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             collapse_factor: 2.2, inner_radius: 1100}
    expect: {values: {min_radius: 1100}, checks: {curve-radius: pass}}
  - name: Just under it
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             collapse_factor: 2.2, inner_radius: 1099}
    expect: {checks: {curve-radius: fail}}
  - name: A radius means that there is a curve
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, inner_radius: 1100}
    expect: {values: {service_factor: 1.6}, has: {assumptions: [{input: curve, value: true}]}}
  - name: The shortest straight runs
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             straight_drive: 1, straight_idler: 0.75, straight_between: 0.75}
    expect: {checks: {straight-runs: pass}}
  - name: Too short at the drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             straight_drive: 0.99}
    expect: {checks: {straight-runs: fail}}
  - name: Too short at the idler
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             straight_idler: 0.74}
    expect: {checks: {straight-runs: fail}}
  - name: Too short between curves
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             straight_between: 0.74}
    expect: {checks: {straight-runs: fail}}
  - name: Straight runs longer than the conveyor
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true,
             straight_drive: 8, straight_idler: 3}
    expect: {checks: {curve-geometry: fail}, says: [more than the 10 m stated]}
  - name: No centre drive
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true, drive: centre}
    expect: {checks: {curve-drive: fail}}
  - name: A push drive has no printed factor
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true, drive: push}
    expect: {checks: {curve-drive: open}}
  - name: A straight belt
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, friction: 0.2, curve: true, belt: M5010}
    expect: {checks: {curve-belt: fail}}
  - name: A spiral goes to the maker
    inputs: {length: 10, width: 500, speed: 10, product_load: 50, belt_weight: 10, industry: poultry,
             process: spiral freezing, wet: false, temp: 10}
    expect: {checks: {spiral: open}}
