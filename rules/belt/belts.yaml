# Which belt types can be had in a fitting pair, and in what order.
topic: belt

facts:
  listed_as: [module, material]
  listed_somewhere: [module, belt, mentions]
  any_table: []
  process_known: [process, belts]
  process_fit: [belt, fit]
  belt_out: [belt, code, about]
  belt_possible: []
  # Lower is better. process: 0 suits it, 1 is not named for it, 2 is in no table.
  option: [module, rod, belt, code, style, process, hinge, rarity]
  first_belt: [module, rod, belt, process]
  passed_over: [names]

tables:
  listed_under:
    source: policy/grades
    says: "{module} is taken to be available in the belts listed in {material}."
    columns: [module, material]
    rows:
      - [POM+IM, POM]

  tight_transfer_pitch:
    source: habasit-6031/transfers
    says: A tight transfer needs a pitch of {inches}".
    columns: [inches]
    rows: [[0.5]]

rules:
  - id: belt.listed-as-itself
    routine: true
    when:
      - material_data: {material: $module, use: belt}
    then: {listed_as: {module: $module, material: $module}}
    says: "{module} is looked up under its own name."
    source: habasit-6031/applications

  - id: belt.listed-as-base
    when:
      - stands_in: {grade: $module, base: $material}
    then: {listed_as: {module: $module, material: $material}}
    says: "{module} is taken to be available in the belts listed in {material}."
    source: policy/grades

  - id: belt.listed-under
    when:
      - listed_under: {module: $module, material: $material}
    then: {listed_as: {module: $module, material: $material}}
    says: "{@listed_under}"
    source: policy/grades

  - id: belt.listed-somewhere
    when:
      - application: {belt: $belt, material: $material, mentions: $mentions, table: $table}
      - listed_as: {module: $module, material: $material}
      - highest: [mentions, table, material]
        per: [module, belt]
    then: {listed_somewhere: {module: $module, belt: $belt, mentions: $mentions}}
    says: "{@application}"
    source: habasit-6031/applications

  - id: belt.search-all-tables
    when:
      - duty
      - maybe: {industry: $industry}
      - maybe: {industry_table: {industry: $industry, table: $table}}
      - maybe: {belt: $belt}
      - maybe: {surface: $surface}
      - maybe: {process: $process}
      - maybe: {tight_transfer: $tight}
      - curve: $curve
      - test: >-
          known(belt) or not known(table)
          and (curve or otherwise(tight, false) or known(surface) or known(process))
    then: any_table
    says: Belts are looked up in all application tables.
    source: policy/belt-ranking

  - id: belt.process-known
    when:
      - duty
      - process: $process
      - process_belts: {industry: $listed_for, process: $process, belts: $belts}
      - not: {industry: $industry}
        where: industry != listed_for
    then: {process_known: {process: $process, belts: $belts}}
    says: "{@process_belts}"
    source: policy/belt-ranking

  - id: belt.process-fit
    when:
      - process_known: {process: $process, belts: $belts}
      - belt_type: {belt: $belt}
      - let:
          fit: 0 if belt in belts else 1
          named: "'named' if fit == 0 else 'not named'"
      - lowest: fit
        per: [belt]
    then: {process_fit: {belt: $belt, fit: $fit}}
    says: "{belt} is {named} for {process}."
    source: policy/belt-ranking

  - id: belt.straight-belt-in-curve
    when:
      - duty
      - curve: true
      - belt_type: {belt: $belt, path: straight}
    then: {belt_out: {belt: $belt, code: curve}}
    says: "{belt} runs straight only, and the conveyor has a curve."
    source: habasit-6031/range

  - id: belt.pitch-too-long
    when:
      - duty
      - tight_transfer: true
      - tight_transfer_pitch: $most
      - belt_type: {belt: $belt, inches: $inches}
      - test: inches > most
    then: {belt_out: {belt: $belt, code: tight-transfer}}
    says: '{belt} has a pitch of {inches}". {@tight_transfer_pitch}'
    source: habasit-6031/transfers

  - id: belt.other-surface
    when:
      - duty
      - surface: $surface
      - belt_type: {belt: $belt, surfaces: $surfaces}
      - test: surface not in surfaces
    then: {belt_out: {belt: $belt, code: surface}}
    says: "{belt} has no {surface} surface."
    source: habasit-6031/range

  - id: belt.pads-break-limit
    when:
      - finding: {material: $material, role: pad, code: $code, ok: false}
      - belt_type: {belt: $belt, surfaces: $surfaces}
      - test: "'grip' in surfaces"
    then: {belt_out: {belt: $belt, code: pads, about: $code}}
    says: "{belt} has pads of {material}. {@finding}"
    source: policy/weakest-part

  - id: belt.usda-needs-open-hinge
    when:
      - duty
      - approval: usda
      - belt_type: {belt: $belt}
      - not: {hinge: {belt: $belt, hinge: open}}
    then: {belt_out: {belt: $belt, code: usda}}
    says: "{belt} is not known to have the open hinge on which USDA acceptance rests."
    source: habasit-6031/features

  - id: belt.some-belt-possible
    when:
      - duty
      - belt_type: {belt: $belt}
      - not: {belt_out: {belt: $belt}}
    then: belt_possible
    says: Some belt type suits the layout.
    source: habasit-6031/range

  - id: belt.no-belt-possible
    when:
      - not: belt_possible
      - belt_out: {code: $code}
      - list: {codes: code}
      - candidate: {module: $module, rod: $rod}
    then: {reason: {module: $module, rod: $rod, code: no-belt-type, role: belt}}
    says: "Every belt type in the guide fails on one of these: {codes}."
    source: habasit-6031/range

  - id: belt.pads-needed
    when:
      - surface: grip
      - finding: {material: $material, role: pad, code: $code, ok: false}
      - candidate: {module: $module, rod: $rod}
    then: {reason: {module: $module, rod: $rod, code: $code, role: pad}}
    says: "Grip pads: {@finding}"
    source: policy/weakest-part

  - id: belt.named-belt-unfit
    when:
      - belt: $belt
      - belt_out: {belt: $belt, code: $code, about: $?about}
      - candidate: {module: $module, rod: $rod}
    then: {reason: {module: $module, rod: $rod, code: $code, role: belt, about: $about}}
    says: "{@belt_out}"
    source: policy/weakest-part

  - id: belt.named-belt-takes-other-rods
    when:
      - belt: $belt
      - belt_type: {belt: $belt, rods: $rods}
      - candidate: {module: $module, rod: $rod}
      - test: rods != 'any' and (rods == 'steel') != (rod == 'steel')
    then: {reason: {module: $module, rod: $rod, code: rod-kind, role: belt}}
    says: "{belt} is made for {rods} rods."
    source: habasit-6031/range

  - id: belt.listed-for-industry
    when:
      - not: any_table
      - industry: $industry
      - industry_table: {industry: $industry, table: $table}
      - food_contact: $food
      - fits: {module: $module, rod: $rod}
      - listed_as: {module: $module, material: $material}
      - application: {table: $table, material: $material, belt: $belt, mentions: $mentions}
      - belt_type: {belt: $belt, code: $code, style: $style, rods: $rods}
      - test: rods == 'any' or (rods == 'steel') == (rod == 'steel')
      - not: {belt_out: {belt: $belt}}
      - not: {application: {table: $table, material: $module, belt: $belt}}
        where: module != material
      - maybe: {hinge: {belt: $belt, hinge: $hinge}}
      - maybe: {process_fit: {belt: $belt, fit: $fit}}
      - let: &order
          process: otherwise(fit, 0)
          closed: 1 if food and otherwise(hinge, '') != 'open' else 0
          rarity: -mentions
    then: &option
      option: {module: $module, rod: $rod, belt: $belt, code: $code, style: $style, process: $process, hinge: $closed, rarity: $rarity}
    says: "{@application}[[ Its hinge is {hinge}.]] {@process_fit}"
    source: habasit-6031/applications

  - id: belt.listed-for-some-industry
    when:
      - any_table
      - food_contact: $food
      - fits: {module: $module, rod: $rod}
      - listed_somewhere: {module: $module, belt: $belt, mentions: $mentions}
      - not: {belt: $named}
        where: named != belt
      - belt_type: {belt: $belt, code: $code, style: $style, rods: $rods}
      - test: rods == 'any' or (rods == 'steel') == (rod == 'steel')
      - not: {belt_out: {belt: $belt}}
      - maybe: {hinge: {belt: $belt, hinge: $hinge}}
      - maybe: {process_fit: {belt: $belt, fit: $fit}}
      - let: *order
    then: *option
    says: "{@listed_somewhere}[[ Its hinge is {hinge}.]] {@process_fit}"
    source: habasit-6031/applications

  - id: belt.named-but-not-listed
    when:
      - belt: $belt
      - belt_type: {belt: $belt, code: $code, style: $style}
      - fits: {module: $module, rod: $rod}
      - not: {listed_somewhere: {module: $module, belt: $belt}}
    then: {option: {module: $module, rod: $rod, belt: $belt, code: $code, style: $style, process: 2, hinge: 0, rarity: 0}}
    says: No application table lists {belt} in {module}. Ask Habasit whether it is made in it.
    source: habasit-6031/applications

  - id: belt.first-belt
    when:
      - option: {module: $module, rod: $rod, belt: $belt, code: $code, process: $process, hinge: $hinge, rarity: $rarity}
      - lowest: [process, hinge, rarity, code, belt]
        per: [module, rod]
    then: {first_belt: {module: $module, rod: $rod, belt: $belt, process: $process}}
    says: "{belt} is the first belt for {module} / {rod}."
    source: policy/belt-ranking

  - id: belt.belts-not-listed
    when:
      - offer: {module: $module, rod: $rod, place: 1}
      - first_belt: {module: $module, rod: $rod}
      - not: belt
      - belt_type: {belt: $belt}
      - not: {option: {module: $module, rod: $rod, belt: $belt}}
      - not: {belt_out: {belt: $belt}}
      - list: {belts: belt}
        per: [module, rod]
    then: {passed_over: $belts}
    says: The application table does not list it for the first choice, {module} / {rod}.
    source: habasit-6031/applications

  - id: belt.grades-not-needed
    when:
      - duty
      - material_data: {material: $material, use: belt}
      - not: {part: {material: $material, use: belt}}
      - list: {materials: material}
    then: {passed_over: $materials}
    says: It stands in none of the guide's pairs, and takes no other material's place in this duty.
    source: policy/grades
