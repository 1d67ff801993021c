# Figures of the order and limits of the checks, each calculated by hand.
topic: conveyor
cases:
  # The belt is 20 m and π × 197.2 mm, or 20.6195 m. PP grows 0.13 mm/m·K.
  # From 10 to 65 °C it changes 147.4 mm, and a fifth more is 176.9 mm.
  - name: A take-up travels a fifth more than the belt changes
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, load: high, wet: false, temp: 65, temp_min: 10, install_temp: 10}
    expect: {says: [It must take up 177 mm of belt]}
  # From 10 °C to the 30 °C of the fitting: 20 K × 0.13 × 20.6195 × 1.2 = 64.3 mm. The cold takes 53.6 mm.
  - name: The temperature of the fitting counts as one of its states
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, load: high, wet: false, temp: 10, install_temp: 30}
    expect: {says: [It must take up 65 mm of belt, That has 54 mm for the cold]}
  # From the 10 °C of the fitting to 40 °C: 30 K give 96.5 mm.
  - name: Also where it is the coldest
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, load: high, wet: false, temp: 40, install_temp: 10}
    expect: {says: [It must take up 97 mm of belt]}
  # Fitted at 40 °C, it is 45 K from the hottest and 30 K from the coldest.
  - name: The change that is told is the larger one, to the hot side
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, wet: false, temp: 85, temp_min: 10, install_temp: 40}
    expect: {says: ["From 40 °C to 85 °C, the belt's length changes"]}
  # Fitted at 55 °C, it is 10 K from the hottest and 45 K from the coldest.
  - name: Or to the cold side
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, wet: false, temp: 65, temp_min: 10, install_temp: 55}
    expect: {says: ["From 55 °C to 10 °C, the belt's length changes"]}
  - name: A slope of one degree is not taken for level
    inputs: {belt: M5010, module: PP, length: 10, width: 500, speed: 10, product_load: 20, wet: false, temp: 20, incline: 1}
    expect: {lacks: {assumptions: [{input: rise, value: 0}]}}

  # At 60°, a rise of 3 m takes 1.732 m and 3.464 m of slope. With 4.268 m level, that is 7.732 m against √45 = 6.708 m.
  - name: The bends of a steep Z
    inputs: {belt: M5010, module: PP, length: 6, rise: 3, z_angle: 60, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {says: [add 1.024 m]}
  # 300 / 25.6 = 11.7 rows
  - name: Flights stand about 300 mm apart
    inputs: {belt: M2510, module: PP, length: 4, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {says: [one row of 12]}
  - name: Small goods may have a flight in every row
    inputs: {belt: M5010, module: PP, length: 4, width: 400, speed: 5, piece_mass: 0.1, piece_spacing: 20, flights: true}
    expect: {says: ["one row of 1,"]}
  # 1300 / 120 = 10.8 sprockets. Strips: 1300 / 150 = 8.7 gaps above, and 1300 / 300 = 4.3 below.
  - name: Counts across a wide belt
    inputs: {belt: M5010, module: PP, length: 4, width: 1300, speed: 5, product_load: 10}
    expect: {values: {sprocket_count: 11}, says: [Lay 10 under the load and 6 under the return strand]}
  # 650 / 120 = 5.4
  - name: A data sheet's load alone leaves the estimated spacing, rounded up
    inputs: {belt: M5010, module: PP, length: 4, width: 650, speed: 5, product_load: 10, sprocket_load: 5000}
    expect: {values: {sprocket_count: 1}, has: {parts: [{item: sprockets, quantity: 12}]}}
  # 650 / 150 = 4.3 by the greatest spacing, and 650 / 140 = 4.6 fit by the least.
  - name: The spacing may ask for more sprockets than fit
    inputs: {belt: M5010, module: PP, length: 4, width: 650, speed: 5, product_load: 10, sprocket_load: 5000, sprocket_spacing_min: 140, sprocket_spacing_max: 150}
    expect: {values: {sprocket_count: 5}, checks: {sprocket-count: fail}}
  - name: One spacing does not settle it
    inputs: {belt: M5010, module: PP, length: 4, width: 650, speed: 5, product_load: 10, sprocket_load: 5000, sprocket_spacing_max: 150}
    expect: {checks: {sprocket-count: open}}
  # 604 mm and 8 × 25 mm are 804 mm.
  - name: A shaft's length is rounded up
    inputs: {belt: M5010, module: PP, length: 4, width: 504, speed: 5, product_load: 10}
    expect: {says: ["stainless AISI 304, 810 mm long"]}
  - name: A round shaft reaches half its size
    inputs: {belt: M5010, module: PP, length: 4, width: 500, speed: 5, product_load: 10, shaft: round-40}
    expect: {says: [round-40 reaches 20 mm]}
  - name: Narrow combs are fixed
    inputs: {belt: M5131, module: PP, length: 4, width: 300, speed: 5, product_load: 10}
    expect: {says: [They may be fixed]}
  - name: Wider ones float
    inputs: {belt: M5131, module: PP, length: 4, width: 301, speed: 5, product_load: 10}
    expect: {says: [free to move sideways on their bushes]}

  # (2 × 10 + 80) × 10 × 0.2 × 9.81 = 1962 N/m, against 3000 × 0.6 = 1800 N/m.
  - name: One factor can already show that a belt is too weak
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, nominal_strength: 3000, temp_factor: 0.6}
    expect: {checks: {belt-strength: fail}}
  # In a curve, 1962 × 1.6 = 3139 N/m, or 1570 N on 0.5 m, against 2000 × 0.6 = 1200 N.
  - name: So it can in a curve
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, curve_strength: 2000, temp_factor: 0.6}
    expect: {checks: {belt-strength: fail}}
  - name: And on the straights of a curved belt, with 4000 × 0.6 = 2400 N/m
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, curve: true, nominal_strength: 4000, temp_factor: 0.6}
    expect: {checks: {belt-strength: fail}}
  # ((2 × 10 + 80) × 10 × 0.2 + 80 × 0.3 × 0.5) × 9.81
  - name: Half a metre of backed-up goods counts
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, accumulation: 0.5, product_friction: 0.3}
    expect: {values: {effective_pull: 2079.7}, lacks: {warnings: [{code: decline}]}}
  - name: And needs their friction
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, accumulation: 0.5}
    expect: {missing: [product_friction]}
  - name: A slight rise is no decline
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, rise: 0.3}
    expect: {no_warnings: [decline]}
  - name: Loads within 2 % agree
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, line_load: 40.5, belt_weight: 10, friction: 0.2}
    expect: {no_warnings: [two-loads]}
  - name: Loads 9.5 % apart are pointed out
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, line_load: 43.8, belt_weight: 10, friction: 0.2}
    expect: {warnings: [two-loads]}
  - name: Loads 10.5 % apart are refused
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, line_load: 44.2, belt_weight: 10, friction: 0.2}
    expect: {error: disagree}
  # atan(1 / 10) = 5.71°
  - name: An angle may be a degree off the rise
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, rise: 1, incline: 6.5}
    expect: {values: {effective_pull: 2746.8}}
  - name: But no more
    inputs: {length: 10, width: 500, speed: 10, product_load: 80, belt_weight: 10, friction: 0.2, rise: 1, incline: 7}
    expect: {error: disagrees with the rise}

  # 2 m, 2 m and one gap of 1.5 m
  - name: Two curves have one straight between them, and leave the pull open
    inputs: {length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, curves: 2, inner_radius: 1200,
             straight_drive: 2, straight_idler: 2, straight_between: 1.5}
    expect: {says: [The straights take 5.5 m.], checks: {belt-pull: open, curve-geometry: pass}}
  - name: Three have two
    inputs: {length: 14, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, curves: 3, inner_radius: 1200,
             straight_drive: 2, straight_idler: 2, straight_between: 1.5}
    expect: {status: none-fits, says: [The straights take 7 m.]}
  - name: One measured straight settles nothing
    inputs: {length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, inner_radius: 1200, straight_drive: 2}
    expect: {says: [The straights take 2.75 m at least], checks: {straight-runs: open, curve-radius: open}}

  # The keys of the guide's table, by the diameter of the shaft's end.
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: round-20, journal: 20}, expect: {says: [for a key of 6 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-40, journal: 30}, expect: {says: [for a key of 8 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-40, journal: 35}, expect: {says: [for a key of 10 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-60, journal: 50}, expect: {says: [for a key of 14 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-60, journal: 60}, expect: {says: [for a key of 18 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-90, journal: 70}, expect: {says: [for a key of 20 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-90, journal: 80}, expect: {says: [for a key of 22 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-90, journal: 90}, expect: {says: [for a key of 25 mm]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-1in, journal: 3/4 in}, expect: {says: [for a key of 3/16 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-1in, journal: 1 in}, expect: {says: [for a key of 1/4 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-1.5in, journal: 1 3/16 in}, expect: {says: [for a key of 1/4 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-1.5in, journal: 1 1/4 in}, expect: {says: [for a key of 1/4 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-1.5in, journal: 1 7/16 in}, expect: {says: [for a key of 3/8 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-2.5in, journal: 2 in}, expect: {says: [for a key of 1/2 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-2.5in, journal: 2 1/2 in}, expect: {says: [for a key of 5/8 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-3.5in, journal: 2 3/4 in}, expect: {says: [for a key of 5/8 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-3.5in, journal: 3 1/4 in}, expect: {says: [for a key of 3/4 in]}}
  - {inputs: {belt: M5010, sprocket: M50S16, module: PP, length: 2, width: 200, speed: 20, product_load: 5, shaft: square-3.5in, journal: 3 1/2 in}, expect: {says: [for a key of 7/8 in]}}
