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
    then: {listed_as: [module, material: $module]}
    says: "{module} is looked up under its own name."
    source: habasit-6031/applications

  - id: belt.listed-as-base
    when:
      - stands_in: {grade: $module, base: $material}
    then: {listed_as: [module, material]}
    says: "{module} is taken to be available in the belts listed in {material}."
    source: policy/grades

  - id: belt.listed-under
    when:
      - listed_under: [module, material]
    then: {listed_as: [module, material]}
    says: "{@listed_under}"
    source: policy/grades

  - id: belt.listed-somewhere
    when:
      - application: [belt, material, mentions, table]
      - listed_as: [module, material]
      - highest: [mentions, table, material]
        per: [module, belt]
    then: {listed_somewhere: [module, belt, mentions]}
    says: "{@application}"
    source: habasit-6031/applications

  - id: belt.search-all-tables
    when:
      - duty
      - maybe: {industry: $industry}
      - maybe: {industry_table: [industry, table]}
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
      - process_belts: [industry: $listed_for, process, belts]
      - not: {industry: $industry}
        where: industry != listed_for
    then: {process_known: [process, belts]}
    says: "{@process_belts}"
    source: policy/belt-ranking

  - id: belt.process-fit
    when:
      - process_known: [process, belts]
      - belt_type: [belt]
      - let:
          fit: 0 if belt in belts else 1
          named: "'named' if fit == 0 else 'not named'"
      - lowest: fit
        per: [belt]
    then: {process_fit: [belt, fit]}
    says: "{belt} is {named} for {process}."
    source: policy/belt-ranking

  - id: belt.straight-belt-in-curve
    when:
      - duty
      - curve: true
      - belt_type: [belt, path: straight]
    then: {belt_out: [belt, code: curve]}
    says: "{belt} runs straight only, and the conveyor has a curve."
    source: habasit-6031/range

  - id: belt.pitch-too-long
    when:
      - duty
      - tight_transfer: true
      - tight_transfer_pitch: $most
      - belt_type: [belt, inches]
      - test: inches > most
    then: {belt_out: [belt, code: tight-transfer]}
    says: '{belt} has a pitch of {inches}". {@tight_transfer_pitch}'
    source: habasit-6031/transfers

  - id: belt.other-surface
    when:
      - duty
      - surface: $surface
      - belt_type: [belt, surfaces]
      - test: surface not in surfaces
    then: {belt_out: [belt, code: surface]}
    says: "{belt} has no {surface} surface."
    source: habasit-6031/range

  - id: belt.pads-break-limit
    when:
      - finding: [material, role: pad, code, ok: false]
      - belt_type: [belt, surfaces]
      - test: "'grip' in surfaces"
    then: {belt_out: [belt, code: pads, about: $code]}
    says: "{belt} has pads of {material}. {@finding}"
    source: policy/weakest-part

  - id: belt.usda-needs-open-hinge
    when:
      - duty
      - approval: usda
      - belt_type: [belt]
      - not: {hinge: [belt, hinge: open]}
    then: {belt_out: [belt, code: usda]}
    says: "{belt} is not known to have the open hinge on which USDA acceptance rests."
    source: habasit-6031/features

  - id: belt.some-belt-possible
    when:
      - duty
      - belt_type: [belt]
      - not: {belt_out: [belt]}
    then: belt_possible
    says: Some belt type suits the layout.
    source: habasit-6031/range

  - id: belt.no-belt-possible
    when:
      - not: belt_possible
      - belt_out: [code]
      - list: {codes: code}
      - candidate: [module, rod]
    then: {reason: [module, rod, code: no-belt-type, role: belt]}
    says: "Every belt type in the guide fails on one of these: {codes}."
    source: habasit-6031/range

  - id: belt.pads-needed
    when:
      - surface: grip
      - finding: [material, role: pad, code, ok: false]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: pad]}
    says: "Grip pads: {@finding}"
    source: policy/weakest-part

  - id: belt.named-belt-unfit
    when:
      - belt: $belt
      - belt_out: [belt, code, maybe about]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: belt, about]}
    says: "{@belt_out}"
    source: policy/weakest-part

  - id: belt.named-belt-takes-other-rods
    when:
      - belt: $belt
      - belt_type: [belt, rods]
      - candidate: [module, rod]
      - test: rods != 'any' and (rods == 'steel') != (rod == 'steel')
    then: {reason: [module, rod, code: rod-kind, role: belt]}
    says: "{belt} is made for {rods} rods."
    source: habasit-6031/range

  - id: belt.listed-for-industry
    when:
      - not: any_table
      - industry: $industry
      - industry_table: [industry, table]
      - food_contact: $food
      - fits: [module, rod]
      - listed_as: [module, material]
      - application: [table, material, belt, mentions]
      - belt_type: [belt, code, style, rods]
      - test: rods == 'any' or (rods == 'steel') == (rod == 'steel')
      - not: {belt_out: [belt]}
      - not: {application: [table, material: $module, belt]}
        where: module != material
      - maybe: {hinge: [belt, hinge]}
      - maybe: {process_fit: [belt, fit]}
      - let: &order
          process: otherwise(fit, 0)
          closed: 1 if food and otherwise(hinge, '') != 'open' else 0
          rarity: -mentions
    then: &option
      option: [module, rod, belt, code, style, process, hinge: $closed, rarity]
    says: "{@application}[[ Its hinge is {hinge}.]] {@process_fit}"
    source: habasit-6031/applications

  - id: belt.listed-for-some-industry
    when:
      - any_table
      - food_contact: $food
      - fits: [module, rod]
      - listed_somewhere: [module, belt, mentions]
      - not: {belt: $named}
        where: named != belt
      - belt_type: [belt, code, style, rods]
      - test: rods == 'any' or (rods == 'steel') == (rod == 'steel')
      - not: {belt_out: [belt]}
      - maybe: {hinge: [belt, hinge]}
      - maybe: {process_fit: [belt, fit]}
      - let: *order
    then: *option
    says: "{@listed_somewhere}[[ Its hinge is {hinge}.]] {@process_fit}"
    source: habasit-6031/applications

  - id: belt.named-but-not-listed
    when:
      - belt: $belt
      - belt_type: [belt, code, style]
      - fits: [module, rod]
      - not: {listed_somewhere: [module, belt]}
    then: {option: [module, rod, belt, code, style, process: 2, hinge: 0, rarity: 0]}
    says: No application table lists {belt} in {module}. Ask Habasit whether it is made in it.
    source: habasit-6031/applications

  - id: belt.first-belt
    when:
      - option: [module, rod, belt, code, process, hinge, rarity]
      - lowest: [process, hinge, rarity, code, belt]
        per: [module, rod]
    then: {first_belt: [module, rod, belt, process]}
    says: "{belt} is the first belt for {module} / {rod}."
    source: policy/belt-ranking

  - id: belt.belts-not-listed
    when:
      - offer: [module, rod, place: 1]
      - first_belt: [module, rod]
      - not: belt
      - belt_type: [belt]
      - not: {option: [module, rod, belt]}
      - not: {belt_out: [belt]}
      - list: {belts: belt}
        per: [module, rod]
    then: {passed_over: $belts}
    says: The application table does not list it for the first choice, {module} / {rod}.
    source: habasit-6031/applications

  - id: belt.grades-not-needed
    when:
      - duty
      - material_data: [material, use: belt]
      - not: {part: [material, use: belt]}
      - list: {materials: material}
    then: {passed_over: $materials}
    says: It stands in none of the guide's pairs, and takes no other material's place in this duty.
    source: policy/grades
