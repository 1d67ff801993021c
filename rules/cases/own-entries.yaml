# The figures here are invented, and hold for these cases only.
topic: conveyor
sources:
  invented: {title: Invented for these cases}
tables:
  rod_sheet:
    source: invented
    add:
      - [M5010 Flat Top, PP, POM, 9, 18000]
      - [M5010 Flat Top, PP, PP, 9, 17000]
      - [M5060 Flat Top, PP, POM, 8, 9000]
      - [M2510 Flat Top, PP, POM, 5, 3000]
      - [M2520 Flat Top, POM, PA, 8, 20000]
      - [M2543 Tight Radius, PP, POM, 5, 14000]
  sheet_temperature:
    source: invented
    add: [[M5010 Flat Top, PP, POM, 40, 0.9], [M5010 Flat Top, PP, POM, 55, 0.75], [M2510 Flat Top, PP, POM, 55, 0.1]]
  sheet_speed:
    source: invented
    add: [[M5010 Flat Top, PP, POM, 10, 1], [M5010 Flat Top, PP, POM, 30, 0.8], [M2543 Tight Radius, PP, POM, 30, 0.5]]
  belt_speed_curve: {source: invented, add: [[M2543 Tight Radius, 50, 1]]}
  temperature_curve: {source: invented, add: [[POM, 60, 0.7]]}
  sheet_curve: {source: invented, add: [[M2543 Tight Radius, PP, POM, 1200, 1.6]]}
  sheet_sprockets: {source: invented, add: [[M5010 Flat Top, PP, POM, 2000, 50, 150]]}
  sheet_widths: {source: invented, add: [[M5010 Flat Top, PP, POM, 225, 75]]}
  supplier_rating: {source: invented, add: [[peracetic acid, 2, PP, 40, good]]}
  house_ban:
    source: invented
    add:
      - [M2540, [M2540 Radius Flush Grid], null, null, null, Its guides wear.]
      - [M6400, [], null, null, null, It is too dear.]
      - [M0870, [M0870 Flat Top], null, null, null, We have no sprockets for it.]
      - [PE, null, [PE], null, rod, They bend.]
      - [ST, null, [ST], null, null, It takes months.]
      - [HWN, null, null, [HWN], null, We stock taper bushes only.]

cases:
  - name: The sheet's curves close the check. 18,000 × 0.75 × 0.8, and 600 = 225 + 5 × 75
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 50, length: 12, width: 600, speed: 20, product_load: 40}
    expect:
      values: {admissible_pull: 10800}
      checks: {belt-strength: pass, sprocket-count: pass}
      warnings: [own-sheet]
      no_warnings: [width-step, beyond-sheet]
  - name: A cool belt keeps the guide's c_T. 18,000 × 1 × 1
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 600, speed: 10, product_load: 40}
    expect: {values: {admissible_pull: 18000}}
  - name: A stated factor goes before the sheet's. 18,000 × 0.5 × 0.8
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 50, length: 12, width: 600, speed: 20, product_load: 40, temp_factor: 0.5}
    expect: {values: {admissible_pull: 7200}}
  - name: The curves serve no other rod
    inputs: {belt: M5010, module: PP, rod: PP, wet: true, temp: 50, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {checks: {belt-strength: open}}
  - name: Nor another belt
    inputs: {belt: M5060, module: PP, rod: POM, wet: true, temp: 50, length: 12, width: 600, speed: 20, product_load: 40, speed_factor: 1}
    expect: {checks: {belt-strength: open}}
  - name: A material's c_T still serves a sheet without one. 20,000 × 0.7
    inputs: {belt: M2520, module: POM, rod: PA, wet: false, temp: 50, length: 12, width: 600, speed: 20, product_load: 40, speed_factor: 1}
    expect: {values: {admissible_pull: 14000}}
  - name: And a strength that is stated. 10,000 × 0.7
    inputs: {belt: M2510, module: POM, rod: PA, wet: false, temp: 50, length: 12, width: 600, speed: 20, product_load: 40,
             speed_factor: 1, nominal_strength: 10000}
    expect: {values: {admissible_pull: 7000}}
  - name: Beyond the curves nothing is guessed, and the answer says where they end
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 58, length: 12, width: 610, speed: 35, product_load: 40}
    expect:
      checks: {belt-strength: open}
      says: [ends at 55 °C, ends at 30 m/min, The nearest are 600 mm and 675 mm]
  - name: Without a temperature, c_T is not read off
    inputs: {belt: M5010, module: PP, rod: POM, length: 12, width: 150, speed: 20, product_load: 40}
    expect: {checks: {belt-strength: open}, says: [depends on the belt's temperature, The narrowest is 225 mm]}
  - name: A width in inches counts as the standard one. 59 in is 1498.6 mm
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 59 in, speed: 20, product_load: 40}
    expect: {no_warnings: [width-step]}
  - name: The narrowest width is a standard one
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 225, speed: 20, product_load: 40}
    expect: {no_warnings: [width-step]}
  - name: 3 mm are just under 0.5 % of 603 mm
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 603, speed: 20, product_load: 40}
    expect: {no_warnings: [width-step]}
  - name: A material's c_T for the heat leaves a cool belt its strength
    inputs: {belt: M2520, module: POM, rod: PA, wet: false, temp: 20, length: 12, width: 600, speed: 20, product_load: 40, speed_factor: 1}
    expect: {values: {admissible_pull: 20000}}
  - name: The belt's own c_V serves the rods that have none. 10,000 × 1
    inputs: {belt: M2543, module: PP, rod: PP, wet: true, temp: 20, length: 6, width: 500, speed: 20, product_load: 10, nominal_strength: 10000}
    expect: {values: {admissible_pull: 10000}}
  - name: But it does not prolong the curve of those that have one
    inputs: {belt: M2543, module: PP, rod: POM, wet: true, temp: 20, length: 6, width: 500, speed: 40, product_load: 10}
    expect: {checks: {belt-strength: open}}
  - name: A belt that its c_T makes too weak is passed over. It may pull 3000 × 0.1
    inputs: {industry: poultry, wet: true, temp: 50, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {warnings: [next-belt], says: [300 N/m at most]}
  - name: In a curve the sheet gives strength and radius. 1200 × 0.5, and 1.6 × 500
    inputs: {belt: M2543, module: PP, rod: POM, wet: true, temp: 20, length: 6, width: 500, speed: 20, product_load: 10, inner_radius: 850}
    expect: {values: {admissible_force: 600, min_radius: 800}, checks: {curve-radius: pass}}
  - name: A sheet's strength in the curve makes no curve
    inputs: {belt: M2543, module: PP, rod: POM, wet: true, temp: 20, length: 6, width: 500, speed: 20, product_load: 10}
    expect: {values: {admissible_pull: 7000}, lacks: {checks: [{name: curve-radius}]}}

  - name: A material that the supplier has left out is not rated, for that reason and no other
    topic: chemical
    inputs: {name: peracetic acid, concentration: 1, temp: 30}
    expect:
      has: {ratings: [{material: PP, rating: good}, {material: PA, rating: not-rated}]}
      warnings: [own-rating]
      no_warnings: [chemical-inferred]
      says: [No test covers that material]
      never_says: [too hot]

  - name: A banned code is offered in none of its styles
    topic: belt
    inputs: {industry: bakery, wet: false, temp: 25, curve: true}
    expect: {status: answered, never_says: ["rods: M2540"]}
  - name: A belt of a banned series is refused with the reason
    topic: belt
    inputs: {belt: M6420, wet: false, temp: 25}
    expect: {status: none-fits, says: [It is too dear]}
  - name: So is one that is newer than the guide
    topic: belt
    inputs: {belt: M0870, wet: false, temp: 25}
    expect: {warnings: [house-rule]}
  - name: A material is banned for one part alone
    topic: belt
    inputs: {module: PE, rod: PE, wet: true, temp: 5}
    expect: {status: none-fits, says: [They bend]}
  - name: Its modules stay
    topic: belt
    inputs: {module: PE, rod: POM, wet: true, temp: 5}
    expect: {status: answered}
  - name: A calculation without a duty tells of a banned belt
    inputs: {belt: M6420, module: PP, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {warnings: [house-rule], says: [It is too dear]}
  - name: And of a banned material
    inputs: {module: ST, friction: 0.3, length: 12, width: 600, speed: 20, product_load: 40, belt_weight: 9}
    expect: {warnings: [house-rule], says: [It takes months]}
  - name: And of banned rods
    inputs: {module: PP, rod: PE, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {warnings: [house-rule], says: [They bend]}
  - name: But not of modules whose material is banned for rods
    inputs: {module: PE, rod: POM, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {no_warnings: [house-rule]}
  - name: Nor of a newer belt that no ban names
    topic: belt
    inputs: {belt: M1065, wet: false, temp: 25}
    expect: {no_warnings: [house-rule]}
  - name: A banned coupling type gives way to the next
    topic: coupling
    inputs: {power: 45, speed: 1485, machine: mixer, temp: 50}
    expect: {top: {type: HWT}}
  - name: Asked for by name, it is refused with the reason
    topic: coupling
    inputs: {power: 45, speed: 1485, machine: mixer, temp: 50, type: HWN}
    expect: {status: none-fits, says: [We stock taper bushes only]}
