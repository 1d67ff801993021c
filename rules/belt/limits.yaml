# Each part against each limit. A check that passes is a finding too, so that the proof shows it.
topic: belt

facts:
  # `room` is how far a temperature stays inside its limit.
  finding: [material, role, code, about, ok, label, limit °C, room K]
  sound: [material, role]
  ruled_out: [material, role, code, label]
  reason: [module, rod, code, role, about, gap K]
  rejected: [module, rod, resistance, practice]
  fits: [module, rod]
  range_shown: [material, min °C, max °C]

hooks:
  # For house rules: conclude this, and say why. Without a role, it holds for every part.
  banned: [material, role]

refers: {banned.material: part_material, banned.role: role, duty.medium: medium, medium.medium: medium}

vocabulary:
  part_material:
    include: [material]
    words: {hardwood: []}
  role:
    words: {module: [], rod: [], pad: [], sprocket: [], strip: []}
  medium:
    words: {wet: [], dry: []}

rules:
  - id: belt.upper-limit
    when:
      - part: [material, role, use]
      - heat: [what, medium, temp, briefly]
      - temperature_range: [material, use, medium, max, maybe peak]
      - let:
          limit: otherwise(peak, max) if briefly else max
          room K: limit - temp
          ok: room >= 0
      - lowest: room
        per: [material, role, what]
    limits: [limit, room]
    then: {finding: [material, role, code: too-hot, about: $what, ok, label: too hot, limit, room]}
    says: "{@temperature_range} {@heat}"
    source: habasit-6031/belt-materials

  - id: belt.lower-limit
    when:
      - part: [material, role, use]
      - cold: [what, medium, temp]
      - temperature_range: [material, use, medium, min: $limit]
      - let:
          room K: temp - limit
          ok: room >= 0
    limits: [room]
    then: {finding: [material, role, code: too-cold, about: $what, ok, label: too cold, limit, room]}
    says: "{@temperature_range} {@cold}"
    source: habasit-6031/belt-materials

  - id: belt.brittle-under-load
    when:
      - load: $load
      - impact: $impact
      - part: [material, role]
      # Blows do not reach the sprockets.
      - test: load == 'high' or impact and role != 'sprocket'
      - polymer_of: [material, polymer]
      - cold_caution: [material: $polymer, below: $limit, code: pp-cold]
      - cold: [what, temp]
      - let: {room K: temp - limit}
      - test: room < 0
    then: {finding: [material, role, code: too-cold, about: $what, ok: false, label: brittle, limit, room]}
    says: "{@cold_caution} {@cold}"
    source: habasit-6031/belt-materials

  - id: belt.not-for-wet
    when:
      - wetted
      - part: [material, role, use]
      - not_for_wet: [material, use, code]
      - branch:
          - {if: code == 'on-request', label: wet on request}
          - {label: not wet}
    then: {finding: [material, role, code, ok: false, label]}
    says: "{@not_for_wet} {@wetted}"
    source: habasit-6031/belt-materials

  - id: belt.steel-in-detector
    when:
      - detector: true
      - part: [material: steel, role: rod]
    then: {finding: [material: steel, role: rod, code: metal, ok: false, label: as rods in a detector]}
    says: Steel cannot run through a metal or X-ray detector.
    source: policy/functions

  - id: belt.too-weak-for-high-load
    when:
      - calls_for: high load
      - part: [material: ST, role: module]
    then: {finding: [material: ST, role: module, code: light-loads, ok: false, label: light loads only]}
    says: ST is meant for light loads, and the load is high.
    source: habasit-6031/belt-materials

  - id: belt.food-approval
    when:
      - calls_for: food
      - part: [material, role, use: belt]
      - material_data: [material, use: belt, approvals]
      - let: {ok: len(approvals) > 0}
    then: {finding: [material, role, code: not-approved, ok, label: not for food]}
    says: "The belt touches food. Food approvals of {material}: {approvals}."
    source: habasit-6031/belt-materials

  - id: belt.named-approval
    when:
      - approval: $approval
      - part: [material, role, use: belt]
      # USDA acceptance goes by the hinge, and 3-A is stated for modules only.
      - test: approval != 'usda' and (approval != '3a' or role != 'rod')
      - material_data: [material, use: belt, approvals]
      - let: {ok: approval in approvals}
    then: {finding: [material, role, code: not-approved, about: $approval, ok, label: not approved]}
    says: "The {approval} approval is required. Approvals of {material}: {approvals}."
    source: habasit-6031/belt-materials

  - id: belt.needed-property
    when:
      - need: $need
      - part: [material, role: module]
      - material_data: [material, use: belt, properties]
      - let: {ok: need in properties}
    then: {finding: [material, role: module, code: lacks-property, about: $need, ok, label: lacks a property]}
    says: "The property {need} is needed. Special properties of {material}: {properties}."
    source: habasit-6031/belt-materials

  - id: belt.not-for-abrasion
    when:
      - calls_for: abrasion
      - abrasion_ban: $material
      - part: [material, role, use: belt]
    then: {finding: [material, role, code: abrasion, ok: false, label: abrasion]}
    says: "{@abrasion_ban}"
    source: habasit-6031/belt-materials

  - id: belt.banned
    when:
      - banned: [material, role: maybe $only]
      - part: [material, role]
      - test: otherwise(only, role) == role
    then: {finding: [material, role, code: house-rule, ok: false, label: house rule]}
    says: "{@banned}"
    source: policy/weakest-part

  - id: belt.sound-part
    when:
      - part: [material, role, noun]
      - not: {finding: [material, role, ok: false]}
      - maybe: {finding: [material, role]}
      - count: checks
        per: [material, role, noun]
    then: {sound: [material, role]}
    says: "{material} {noun} break no limit."
    source: policy/weakest-part

  - id: belt.part-ruled-out
    when:
      - finding: [material, role, code, ok: false, label]
      - test: role in ('module', 'rod')
      - branch:
          - {if: role == 'module', opening: "Modules:"}
          - {opening: "Rods:"}
    then: {ruled_out: [material, role, code, label]}
    says: "{opening} {@finding}"
    source: policy/weakest-part

  - id: belt.module-breaks-limit
    when:
      - finding: [material: $module, role: module, code, maybe about, ok: false, maybe room]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: module, about, gap: $room]}
    says: "Modules: {@finding}"
    source: policy/weakest-part

  - id: belt.rod-breaks-limit
    when:
      - finding: [material: $rod, role: rod, code, maybe about, ok: false, maybe room]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: rod, about, gap: $room]}
    says: "Rods: {@finding}"
    source: policy/weakest-part

  - id: belt.rejected
    when:
      - reason: [module, rod]
    then: {rejected: [module, rod]}
    says: "{module} / {rod} is ruled out."
    source: policy/weakest-part

  - id: belt.fits
    when:
      - candidate: [module, rod]
      - sound: {material: $module, role: module}
      - sound: {material: $rod, role: rod}
      - not: {reason: [module, rod]}
    then: {fits: [module, rod]}
    says: "{module} / {rod} keeps every limit."
    source: policy/weakest-part

  - id: belt.range-shown
    when:
      - duty: [medium]
      - part: [material, use: belt]
      - temperature_range: [material, use: belt, medium, min, max]
    then: {range_shown: [material, min, max]}
    says: "{@temperature_range}"
    source: habasit-6031/belt-materials
