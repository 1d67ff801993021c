# Rules that wait for a user's data. The figures here are invented, and hold for these cases only.
topic: belt
sources:
  invented: {title: Invented for these cases}
tables:
  belt_sheet: {source: invented, add: [[M2533 Flush Grid, POM, 7, 20000], [M2520 Flat Top, PP, 6, 1000]]}
  temperature_curve: {source: invented, add: [[POM, 30, 0.95], [POM, 50, 0.8]]}
  speed_curve: {source: invented, add: [[15, 1], [25, 0.9]]}
  supplier_rating:
    source: invented
    add:
      - [quaternary ammonium, 1, PP, 40, good]
      - [quaternary ammonium, 1, POM, 40, poor]
rules:
  - id: house.no-pe
    when: [industry: ski]
    then: {banned: PE}
    says: We fit no PE on ski lifts.
    source: invented

cases:
  - name: A data sheet gives material, weight, strength and both factors
    topic: conveyor
    inputs: {belt: M2533, length: 10, width: 500, speed: 20, product_load: 30, temp: 31}
    # 20000 × 0.8 × 0.9, and (2 × 7 + 30) × 10 × 0.10 × 2.5 × 9.81
    expect: {values: {admissible_pull: 14400, effective_pull: 1079.1}, checks: {belt-strength: pass}}
  - name: A belt that its data sheet shows too weak gives way to the next
    topic: conveyor
    inputs: {goods: cartons, module: PP, wet: false, temp: 20, length: 10, width: 500, speed: 10, product_load: 30}
    # (2 × 6 + 30) × 10 × 0.325 × 9.81
    expect: {warnings: [next-belt], says: [It would pull 1339 N/m]}
  - name: Without c_T, a sheet's full strength is the most that a belt may pull
    topic: conveyor
    inputs: {goods: cartons, module: PP, wet: false, temp: 40, length: 10, width: 500, speed: 10, product_load: 30}
    expect: {warnings: [next-belt], says: [may pull 1000 N/m at most], lacks: {recommendations: [{module: PP, belts: [{}, {code: M2520}]}]}}
  - name: A supplier's poor rating rules a pair out
    inputs: {wet: true, temp: 30, chemical: quats 0.5%}
    expect: {top: {module: PP, rod: PP, resistance: good}, has: {rejected: [{module: PP, rod: POM}]}}
  - name: A material that the supplier does not rate stays unrated
    topic: chemical
    inputs: {name: quats, material: PE, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}}
  - name: A ban holds for modules and rods
    inputs: {industry: ski, wet: true, temp: -10}
    expect: {has: {rejected: [{module: PE, rod: PE}, {module: POM+IM, rod: PE}]}, says: [We fit no PE]}
