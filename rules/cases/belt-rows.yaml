# Which row of the rod table speaks for a duty, and why one pair comes before another.
topic: belt
cases:
  # The rows
  - name: Wet sand takes PP with POM rods
    inputs: {wet: true, temp: 40, abrasive: true}
    expect: {top: {module: PP, rod: POM}, says: [The guide pairs PP with POM rods for abrasive wet duty up to 60 °C.]}
  - name: Dry sand under a high load is named as abrasive duty
    inputs: {wet: false, temp: 25, abrasive: true, load: high}
    expect: {top: {module: POM, rod: PA}, says: [The guide pairs POM with PA rods for abrasive dry duty.]}
  - name: Above 60 °C the rows for wet abrasion are no reason for a pair
    inputs: {wet: false, temp: 63, abrasive: true, load: high}
    expect:
      top: {module: POM, rod: PA}
      says:
        - The guide pairs POM with PA rods for abrasive dry duty.
        - The guide pairs POM with PBT rods for wet duty under high load.
        - The guide pairs PP with POM rods for general wet duty.
      never_says: [abrasive wet duty]
  - name: Just above 60 °C a wet belt takes the row for hot water
    inputs: {wet: true, temp: 63}
    expect:
      top: {module: PP, rod: PP}
      says: [The guide pairs PP with PP rods for wet duty from 60 to 105 °C., It comes after PP / PP because that pair suits this duty better.]
      never_says: [The usual]
  - name: Blows call for PE as long as it stands the water, to 65 °C
    inputs: {wet: true, temp: 63, impact: true}
    expect: {top: {module: PE, rod: PE}, never_says: [It comes after PP / PP, The usual]}
  - name: Just above 60 °C a dry high load counts as hot
    inputs: {wet: false, temp: 63, load: high}
    expect: {top: {module: POM, rod: PA}, says: [The guide pairs POM with PA rods for hot dry duty under high load.]}
  - name: Just above the limit of PP the row for PA applies
    inputs: {wet: false, temp: 110}
    expect: {top: {module: PA, rod: PA}, says: [The guide pairs PA with PA rods for heat up to 130 °C.]}
  - name: Just above the limit of PA the row for PA+HT applies
    inputs: {wet: false, temp: 135, module: PA+HT, rod: steel}
    expect: {says: [The guide pairs PA+HT with steel rods for heat up to 170 °C.]}
  - name: And so does the row for ST
    inputs: {wet: false, temp: 135, module: ST, rod: steel}
    expect: {says: [The guide pairs ST with steel rods for food contact or heat up to 200 °C.]}
