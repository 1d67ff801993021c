# A user's folder adds rows to these. They go before those of belt_sheet and speed_curve.
since: 3
tables:
  rod_sheet:
    source: policy/data-sheets
    says: "{belt} in {module} with {rod} rods weighs {weight} and has a nominal strength of {strength}."
    key: [belt, module, rod]
    refers: {belt: belt, module: module, rod: rod}
    columns: [belt, module, rod, weight kg/m², strength N/m]
    within: {weight: [0, 200], strength: [100, 1000000]}
    rows: []

  belt_speed_curve:
    source: policy/data-sheets
    says: "For {belt} at up to {speed}, c_V is {factor}."
    key: [belt, speed]
    refers: {belt: belt}
    columns: [belt, speed m/min, factor]
    within: {speed: [0, 1000], factor: [0, 1]}
    rows: []
