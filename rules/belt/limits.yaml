# Each part against each limit. A check that passes is a finding too, so that the proof shows it.
topic: belt

facts:
  # `room` is how far a temperature stays inside its limit.
  finding: [material, role, code, about, ok, label, limit °C, room K]
  sound: [material, role]
  ruled_out: [material, role, code, label]
  reason: [module, rod, code, role, about, gap K]
  rejected: [module, rod, resistance]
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
      - part: {material: $material, role: $role, use: $use}
      - heat: {what: $what, medium: $medium, temp: $temp, briefly: $briefly}
      - temperature_range: {material: $material, use: $use, medium: $medium, max: $max, peak: $?peak}
      - let:
          limit: otherwise(peak, max) if briefly else max
          room K: limit - temp
          ok: room >= 0
      - lowest: room
        per: [material, role, what]
    then: {finding: {material: $material, role: $role, code: too-hot, about: $what, ok: $ok, label: too hot, limit: $limit, room: $room}}
    says: "{@temperature_range} {@heat}"
    source: habasit-6031/belt-materials

  - id: belt.lower-limit
    when:
      - part: {material: $material, role: $role, use: $use}
      - cold: {what: $what, medium: $medium, temp: $temp}
      - temperature_range: {material: $material, use: $use, medium: $medium, min: $limit}
      - let:
          room K: temp - limit
          ok: room >= 0
    then: {finding: {material: $material, role: $role, code: too-cold, about: $what, ok: $ok, label: too cold, limit: $limit, room: $room}}
    says: "{@temperature_range} {@cold}"
    source: habasit-6031/belt-materials

  - id: belt.not-for-wet
    when:
      - duty: {medium: wet}
      - part: {material: $material, role: $role, use: $use}
      - not_for_wet: {material: $material, use: $use, code: $code}
      - let: {label: "'wet on request' if code == 'on-request' else 'not wet'"}
    then: {finding: {material: $material, role: $role, code: $code, ok: false, label: $label}}
    says: "{@not_for_wet}"
    source: habasit-6031/belt-materials

  - id: belt.food-approval
    when:
      - calls_for: food
      - part: {material: $material, role: $role, use: belt}
      - material_data: {material: $material, use: belt, approvals: $approvals}
      - let: {ok: len(approvals) > 0}
    then: {finding: {material: $material, role: $role, code: not-approved, ok: $ok, label: not for food}}
    says: "The belt touches food. Food approvals of {material}: {approvals}."
    source: habasit-6031/belt-materials

  - id: belt.named-approval
    when:
      - approval: $approval
      - part: {material: $material, role: $role, use: belt}
      # USDA acceptance goes by the hinge, and 3-A is stated for modules only.
      - test: approval != 'usda' and (approval != '3a' or role != 'rod')
      - material_data: {material: $material, use: belt, approvals: $approvals}
      - let: {ok: approval in approvals}
    then: {finding: {material: $material, role: $role, code: not-approved, about: $approval, ok: $ok, label: not approved}}
    says: "The {approval} approval is required. Approvals of {material}: {approvals}."
    source: habasit-6031/belt-materials

  - id: belt.needed-property
    when:
      - need: $need
      - part: {material: $material, role: module}
      - material_data: {material: $material, use: belt, properties: $properties}
      - let: {ok: need in properties}
    then: {finding: {material: $material, role: module, code: lacks-property, about: $need, ok: $ok, label: lacks a property}}
    says: "The property {need} is needed. Special properties of {material}: {properties}."
    source: habasit-6031/belt-materials

  - id: belt.not-for-abrasion
    when:
      - calls_for: abrasion
      - abrasion_ban: $material
      - part: {material: $material, role: $role, use: belt}
    then: {finding: {material: $material, role: $role, code: abrasion, ok: false, label: abrasion}}
    says: "{@abrasion_ban}"
    source: habasit-6031/belt-materials

  - id: belt.banned
    when:
      - banned: {material: $material, role: $?only}
      - part: {material: $material, role: $role}
      - test: otherwise(only, role) == role
    then: {finding: {material: $material, role: $role, code: house-rule, ok: false, label: house rule}}
    says: "{@banned}"
    source: policy/weakest-part

  - id: belt.sound-part
    when:
      - part: {material: $material, role: $role, noun: $noun}
      - not: {finding: {material: $material, role: $role, ok: false}}
      - maybe: {finding: {material: $material, role: $role}}
      - count: checks
        per: [material, role, noun]
    then: {sound: {material: $material, role: $role}}
    says: "{material} {noun} break no limit."
    source: policy/weakest-part

  - id: belt.part-ruled-out
    when:
      - finding: {material: $material, role: $role, code: $code, ok: false, label: $label}
      - test: role in ('module', 'rod')
      - let: {opening: "'Modules:' if role == 'module' else 'Rods:'"}
    then: {ruled_out: {material: $material, role: $role, code: $code, label: $label}}
    says: "{opening} {@finding}"
    source: policy/weakest-part

  - id: belt.module-breaks-limit
    when:
      - finding: {material: $module, role: module, code: $code, about: $?about, ok: false, room: $?room}
      - candidate: {module: $module, rod: $rod}
    then: {reason: {module: $module, rod: $rod, code: $code, role: module, about: $about, gap: $room}}
    says: "Modules: {@finding}"
    source: policy/weakest-part

  - id: belt.rod-breaks-limit
    when:
      - finding: {material: $rod, role: rod, code: $code, about: $?about, ok: false, room: $?room}
      - candidate: {module: $module, rod: $rod}
    then: {reason: {module: $module, rod: $rod, code: $code, role: rod, about: $about, gap: $room}}
    says: "Rods: {@finding}"
    source: policy/weakest-part

  - id: belt.rejected
    when:
      - reason: {module: $module, rod: $rod}
    then: {rejected: {module: $module, rod: $rod}}
    says: "{module} / {rod} is ruled out."
    source: policy/weakest-part

  - id: belt.fits
    when:
      - candidate: {module: $module, rod: $rod}
      - sound: {material: $module, role: module}
      - sound: {material: $rod, role: rod}
      - not: {reason: {module: $module, rod: $rod}}
    then: {fits: {module: $module, rod: $rod}}
    says: "{module} / {rod} keeps every limit."
    source: policy/weakest-part

  - id: belt.range-shown
    when:
      - duty: {medium: $medium}
      - part: {material: $material, use: belt}
      - temperature_range: {material: $material, use: belt, medium: $medium, min: $min, max: $max}
    then: {range_shown: {material: $material, min: $min, max: $max}}
    says: "{@temperature_range}"
    source: habasit-6031/belt-materials
