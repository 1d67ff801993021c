# The figures here are invented, and hold for these cases only.
topic: conveyor
sources:
  invented: {title: Invented for these cases}
tables:
  rod_sheet: {source: invented, add: [[M5010 Flat Top, PP, POM, 9, 18000], [M5060 Flat Top, PP, POM, 8, 9000]]}
  belt_sheet: {source: invented, add: [[M5060 Flat Top, PP, 7, 5000]]}
  belt_speed_curve: {source: invented, add: [[M5010 Flat Top, 10, 1], [M5010 Flat Top, 30, 0.9]]}
  speed_curve: {source: invented, add: [[50, 0.5]]}

cases:
  - name: A sheet closes the check for its belt, modules and rods. 18,000 × 0.9
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {values: {admissible_pull: 16200}, checks: {belt-strength: pass}, lacks: {to_confirm: [{about: strength}]}}
  - name: So it does for a belt that is picked for the job, as no strength is stated
    inputs: {industry: meat, load: high, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {values: {belt: M5010 Flat Top, admissible_pull: 16200}, checks: {belt-strength: pass}}
  - name: Its weight is the bare belt's, so with flights the checks stay open
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 4, rise: 2, flights: true, width: 600, speed: 20, product_load: 40}
    expect: {checks: {belt-strength: open, shaft-torque: open}, says: [leaves out the flights]}
  - name: Until the weight is given with them
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 4, rise: 2, flights: true, width: 600, speed: 20, product_load: 40, belt_weight: 12}
    expect: {checks: {belt-strength: pass}}
  - name: A dry belt that is washed gets sealed bearings and a sealed gearmotor
    inputs: {goods: biscuits, wet: false, temp: 20, clean_temp: 50, length: 6, width: 600, speed: 20, product_load: 10}
    expect: {says: [stainless and sealed, Sealed for wash-down]}
  - name: But not for other rods
    inputs: {belt: M5010, module: PP, rod: PP, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {checks: {belt-strength: open}, warnings: [other-sheet]}
  - name: Nor for other modules
    inputs: {belt: M5010, module: PE, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {checks: {belt-strength: open}}
  - name: Beyond its own speed curve, a belt borrows no other
    inputs: {belt: M5010, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 600, speed: 40, product_load: 40}
    expect: {checks: {belt-strength: open}}
  - name: A sheet for the rods goes before one for any. 9000 × 0.5
    inputs: {belt: M5060, module: PP, rod: POM, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {values: {admissible_pull: 4500}}
  - name: That for any serves the others. 5000 × 0.5
    inputs: {belt: M5060, module: PP, rod: PP, wet: true, temp: 20, length: 12, width: 600, speed: 20, product_load: 40}
    expect: {values: {admissible_pull: 2500}}
