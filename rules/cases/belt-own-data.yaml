# A user's own limits and house rules. The figures here are invented, and hold for these cases only.
topic: belt
sources:
  invented: {title: Invented for these cases}
tables:
  temperature_range:
    source: invented
    replace:
      - [PP, belt, wet, 5, 115, null]
      - [PA, belt, dry, -46, 140, 160]
      - [PA+GF, belt, dry, 0, 155, 175]
      - [PA+HT, belt, dry, 0, 180, 200]
      - [ST, belt, dry, 0, 215, 240]
      - [PA+HT, sprocket, dry, 0, 150, 200]
  extras: {source: invented, replace: [[M1220 Flat Top, 6]]}
rules:
  - id: house.hard-to-clean
    when:
      - option: [belt, hinge: hygiene.hard]
    then: {warning: {code: hard-to-clean, about: $belt, level: note}}
    says: "{belt} needs our long cleaning routine."
    source: invented
  - id: house.yearly-inspection
    when:
      - offer: [module, rod, place: 1]
      - pair_resists: [module, rod, severity]
      - test: severity > 0
    then: {warning: {code: inspect, level: note}}
    says: We inspect a belt yearly if any part of it is rated less than good.
    source: invented

cases:
  # A higher limit lets a pair fit, but does not stretch the guide's row for it.
  - name: PP above 105 °C is outside the row for hot water
    inputs: {wet: true, temp: 110, module: PP, rod: PP}
    expect: {top: {module: PP}, says: [for another duty], never_says: [rods for wet duty from 60 to 105 °C]}
  - name: PA above 130 °C is outside its row
    inputs: {wet: false, temp: 135, module: PA}
    expect: {says: [for another duty (heat up to 130 °C)]}
  - name: PA+GF above 145 °C is outside its row
    inputs: {wet: false, temp: 150, food_contact: true, module: PA+GF}
    expect: {says: [for another duty (food contact up to 145 °C)]}
  - name: PA+HT above 170 °C is outside its row, and is told what its own sprockets need
    inputs: {wet: false, temp: 175, module: PA+HT}
    # 175 - 150 = 25 K
    expect:
      says: [for another duty (heat up to 170 °C), "For PA+HT sprockets: Run 25 K cooler, at 150 °C."]
  - name: ST above 200 °C is outside its row
    inputs: {wet: false, temp: 205, module: ST}
    expect: {says: [for another duty (food contact or heat up to 200 °C)]}

  - name: Six marks make flights likely, so the belt comes before those with fewer
    inputs: {industry: bakery, wet: false, temp: 20, flights: true, tight_transfer: true}
    # M1233 has 7 mentions in PP and M1220 has 4, but M1233 has only 2 marks.
    expect: {top: {module: PP, belts: [{code: M1220}]}}

  # What a house rule can read
  - name: A closed hinge counts as hard to clean under food, and an open one does not
    inputs: {industry: bakery, wet: false, temp: 20}
    expect: {says: [M2520 Flat Top needs our long], never_says: [M2510 Flat Top needs our long]}
  - name: Likewise for belts from all tables
    inputs: {food_contact: true, wet: false, temp: 20}
    expect: {says: [M2520 Flat Top needs our long], never_says: [M2510 Flat Top needs our long]}
  - name: A pair is as severe as its worse part
    inputs: {wet: true, temp: 20, chemical: sodium hypochlorite 5%, module: PP, rod: steel}
    # PP is rated good, and the table has no column for steel.
    expect: {warnings: [inspect]}
