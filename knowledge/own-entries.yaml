# What `expert add` writes to, beside rod_sheet and supplier_rating, and how it checks a figure.
since: 3
tables:
  # Of the two curves, the first point at or above the duty is used; nothing is interpolated.
  sheet_temperature:
    source: policy/data-sheets
    says: "For {belt} in {module} at up to {temp}, c_T is {factor}."
    key: [belt, module, rod, temp]
    refers: &sheet {belt: belt, module: module, rod: rod}
    columns: [belt, module, rod, temp °C, factor]
    within: {temp: [-273, 1000], factor: [0, 1]}
    rows: []

  sheet_speed:
    source: policy/data-sheets
    says: "For {belt} in {module} at up to {speed}, c_V is {factor}."
    key: [belt, module, rod, speed]
    refers: *sheet
    columns: [belt, module, rod, speed m/min, factor]
    within: {speed: [0, 1000], factor: [0, 1]}
    rows: []

  sheet_curve:
    source: policy/data-sheets
    says: "{belt} in {module} is a radius belt.[[ Its nominal strength in the curve is {curve_strength}.]][[ Its collapse factor is {collapse_factor}.]]"
    key: [belt, module, rod]
    refers: *sheet
    columns: [belt, module, rod, curve_strength N, collapse_factor]
    rows: []

  sheet_sprockets:
    source: policy/data-sheets
    says: "The sheet of {belt} in {module} covers its sprockets.[[ Each may take {sprocket_load}.]][[ They stand at least {sprocket_spacing_min} apart.]][[ They stand at most {sprocket_spacing_max} apart.]]"
    key: [belt, module, rod]
    refers: *sheet
    columns: [belt, module, rod, sprocket_load N, sprocket_spacing_min mm, sprocket_spacing_max mm]
    rows: []

  sheet_widths:
    source: policy/data-sheets
    says: "The standard widths of {belt} in {module} begin at {least_width} and rise in steps of {width_step}."
    key: [belt, module, rod]
    refers: *sheet
    columns: [belt, module, rod, least_width mm, width_step mm]
    within: {least_width: [0, 10000], width_step: [0, 1000]}
    rows: []

  # `thing` is what was named: a belt, its code or series, a material or a coupling type. The lists
  # hold all that it stands for. `role` is the one part that a material is banned for, if any.
  house_ban:
    source: policy/house-bans
    says: "A house rule excludes {thing} ('{because}')."
    key: [thing, role]
    refers: {belts: belt, materials: part_material, types: coupling_type, role: role}
    columns: [thing, belts, materials, types, role, because]
    rows: []

  width_tolerance:
    private: true
    source: policy/standard-widths
    says: A width within {share} of a standard one counts as that.
    columns: [share %]
    rows: [[0.5]]

  # A figure must lie above the first bound and up to the second. Outside the usual, it is questioned.
  entry_figure:
    private: true
    source: policy/own-entries
    says: "A figure entered as {field} is usually from {usual_from} to {usual_to}."
    key: [field]
    columns: [field, unit, above, most, usual_from, usual_to]
    rows:
      - [weight, kg/m², 0, 200, 2, 30]
      - [strength, N/m, 100, 1000000, 500, 200000]
      - [temp, °C, -273, 1000, -70, 250]
      - [speed, m/min, 0, 1000, 1, 200]
      - [factor, "", 0, 1, 0.1, 1]
      - [curve_strength, N, 0, 1000000, 100, 50000]
      - [collapse_factor, "", 0, 10, 1, 5]
      - [sprocket_load, N, 0, 1000000, 100, 50000]
      - [sprocket_spacing_min, mm, 0, 2000, 20, 500]
      - [sprocket_spacing_max, mm, 0, 2000, 20, 500]
      - [least_width, mm, 0, 10000, 25, 1500]
      - [width_step, mm, 0, 1000, 5, 200]
      - [concentration, "%", 0, 100, 0.0001, 100]
