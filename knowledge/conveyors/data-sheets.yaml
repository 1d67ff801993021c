# Habasit's product data sheets are not among the sources. A user's folder adds rows to these tables.
tables:
  belt_sheet:
    source: policy/conveyor-defaults
    says: "{belt} in {module} weighs {weight} and has a nominal strength of {strength}."
    key: [belt, module]
    refers: {belt: belt, module: module}
    columns: [belt, module, weight kg/m², strength N/m]
    within: {weight: [0, 200], strength: [100, 1000000]}
    rows: []

  # Of the two curves, the first point at or above the duty is used; nothing is interpolated.
  temperature_curve:
    source: policy/conveyor-defaults
    says: "For {module} at up to {temp}, c_T is {factor}."
    key: [module, temp]
    refers: {module: module}
    columns: [module, temp °C, factor]
    within: {factor: [0, 1]}
    rows: []

  speed_curve:
    source: policy/conveyor-defaults
    says: "At up to {speed}, c_V is {factor}."
    key: [speed]
    columns: [speed m/min, factor]
    within: {speed: [0, 1000], factor: [0, 1]}
    rows: []

