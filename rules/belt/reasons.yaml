# What the explanation and a comparison show: each limit against the duty, and the alternatives.
topic: belt
since: 2

facts:
  limit_row: [material, role, code, about, order, kind]
  prefer_when: [module, rod]

scales:
  limit_kind: [temperature, approval, property, chemical]

tables:
  part_sequence:
    private: true
    source: policy/weakest-part
    says: "The {role} comes {order}."
    columns: [role, order]
    rows: [[module, 1], [rod, 2], [pad, 3], [sprocket, 4], [strip, 5]]

answer:
  brief: {lines: 22, minor: [newer-types, other-industries]}
  shortlist: shortlist
  sections:
    limits: {of: limit_row, order: [kind, order], display: table, label: Limits, columns: [Part, Limit, Duty, Room], cites: true}
  criteria:
    # A pair is as good as its weaker part, so each line names the part that it speaks of.
    - {label: Temperature, of: range_shown, on: &module {material: module}, shows: "modules: {min:n} to {max}"}
    - {label: Temperature, of: range_shown, on: &rod {material: rod}, shows: "rods: {min:n} to {max}"}
    - {label: Food approvals, of: material_data, on: *module, only: {use: belt}, shows: "modules: {approvals:upper}"}
    - {label: Food approvals, of: material_data, on: *rod, only: {use: belt}, shows: "rods: {approvals:upper}"}
    - {label: Properties, of: material_data, on: *module, only: {use: belt}, shows: "modules: {properties}"}
    - {label: Properties, of: material_data, on: *rod, only: {use: belt}, shows: "rods: {properties}"}
    - {label: Chemicals, of: rating, on: *module, shows: "modules in {chemical} at {temp}: {rating}"}
    - {label: Chemicals, of: rating, on: *rod, shows: "rods in {chemical} at {temp}: {rating}"}
    - {label: The guide says, of: material_data, on: *module, only: {use: belt}, shows: "modules: {description}"}
    - {label: Pitch, of: belt_type, on: {belt: name}, shows: "{pitch}"}
    - {label: Open area, of: belt_type, on: {belt: name}, shows: "{open_area}"}
    - {label: Path, of: belt_type, on: {belt: name}, shows: "{path}"}
    - {label: Hinge, of: hinge, on: {belt: name}, shows: "{hinge}"}

rules:
  - id: belt.temperature-row
    when:
      - in_use: [material, role]
      - part: [material, role, noun]
      - part_sequence: [role, order]
      - finding: [material, role, code: too-hot, limit: $high, room: $above]
      - maybe: {finding: [material, role, code: too-cold, limit: $low, room: $below]}
      - lowest: [above, "otherwise(below, 0)"]
        per: [material, role]
      - let:
          hottest °C: high - above / 1
          coldest °C: otherwise(low, high) + otherwise(below, 0) / 1
          room K: min(above, otherwise(below, above))
      - branch:
          - {if: not known(low), limit: "up to {high}", duty: "{hottest}"}
          - {if: coldest == hottest, limit: "{low:n} to {high}", duty: "{hottest}"}
          - {limit: "{low:n} to {high}", duty: "{coldest:n} to {hottest}"}
    limits: [room]
    then: {limit_row: [material, role, code: temperature, order, kind: limit_kind.temperature]}
    says: "{material} {noun} | {limit} | {duty} | {room}"
    source: habasit-6031/belt-materials

  - id: belt.approval-row
    when:
      - in_use: [material, role]
      - finding: [material, role, code: not-approved, maybe about]
      - part: [material, role, noun]
      - part_sequence: [role, order]
      - material_data: [material, use: belt, approvals]
      - branch:
          - {if: known(about), duty: "approval to {about:upper}"}
          - {duty: touches food}
    then: {limit_row: [material, role, code: approval, about, order, kind: limit_kind.approval]}
    says: "{material} {noun} | approved to {approvals:upper} | {duty} | met"
    source: habasit-6031/belt-materials

  - id: belt.property-row
    when:
      - in_use: [material, role]
      - finding: [material, role, code: lacks-property, about]
      - part: [material, role, noun]
      - part_sequence: [role, order]
      - material_data: [material, use: belt, properties]
    then: {limit_row: [material, role, code: property, about, order, kind: limit_kind.property]}
    says: "{material} {noun} | {properties} | must be {about} | met"
    source: habasit-6031/belt-materials

  - id: belt.chemical-row
    when:
      - in_use: [material, role]
      - part: [material, role, noun]
      - part_sequence: [role, order]
      - stands: [material, chemical, temp, rating, level]
      - branch:
          - {if: rating == 'good', room: met}
          - {if: level == footing.cleared, room: usual practice}
          - {room: to test}
      - highest: [level, temp]
        per: [material, role, chemical]
    then: {limit_row: [material, role, code: chemical, about: $chemical, order, kind: limit_kind.chemical]}
    says: "{material} {noun} | {rating} | {chemical}, {temp} | {room}"
    source: habasit-6031/chemical-resistance

  - id: belt.prefer-when
    when:
      - offer: [module, rod]
      - preference: [module, rod, row]
      - combination: [row, duty]
    then: {prefer_when: [module, rod]}
    says: for {duty}
    source: habasit-6031/rods
