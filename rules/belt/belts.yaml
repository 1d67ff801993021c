# Which belt types can be had in a fitting pair.
topic: belt

facts:
  listed_as: [module, material]
  listed_somewhere: [module, belt, mentions]
  any_table: []
  process_known: [process, belts]
  process_fit: [belt, fit]
  belt_out: [belt, code, about]
  belt_possible: []
  # `process` is a step of the scale `listing`; `rarity` is minus the mentions in the table.
  option: [module, rod, belt, code, style, process, hinge, rarity]
  first_belt: [module, rod, belt, process]
  passed_over: [names]
  takes_rod: [belt, steel]
  not_made_in: [module, belt]
  in_own_table: [module, belt, mentions]
  own_table_serves: []
  brochure_covers: []

scales:
  listing: [named, not_named, unlisted]
  hygiene: [easy, hard]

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
      - not: {not_made_in: [module, belt]}
      - highest: [mentions, table, material]
        per: [module, belt]
    then: {listed_somewhere: [module, belt, mentions]}
    says: "{@application}"
    source: habasit-6031/applications

  - id: belt.not-made-in
    when:
      - extras: [belt, marks: 0]
      - extras_grades: [grades]
      - each: {module: grades}
      - not: {application: [belt, material: $module]}
    then: {not_made_in: [module, belt]}
    says: The guide marks no special grade, such as {module}, for {belt}.
    source: habasit-6031/range

  - id: belt.takes-rod
    routine: true
    when:
      - belt_type: [belt, rods]
      - each: {steel: "(true, false)"}
      - test: rods == 'any' or (rods == 'steel') == steel
      - branch:
          - {if: steel, takes: "{belt} takes steel rods."}
          - {takes: "{belt} takes plastic rods."}
    then: {takes_rod: [belt, steel]}
    says: "{takes}"
    source: habasit-6031/range

  - id: belt.in-own-table
    when:
      - industry: $industry
      - industry_table: [industry, table]
      - sound: [material: $module, role: module]
      - listed_as: [module, material]
      - application: [table, material, belt, mentions]
      - not: {belt_out: [belt]}
      - not: {not_made_in: [module, belt]}
      - not: {application: [table, material: $module, belt]}
        where: module != material
    then: {in_own_table: [module, belt, mentions]}
    says: "{@application}"
    source: habasit-6031/applications

  - id: belt.own-table-serves
    when:
      - fits: [module, rod]
      - not: {not_asked_for: [module, rod]}
      - not: {caveat: [module, rod]}
      - in_own_table: [module, belt]
      - not: {compromise: $belt}
      - let: {steel: rod == 'steel'}
      - takes_rod: [belt, steel]
    then: own_table_serves
    says: The industry's own table has a belt for the job.
    source: policy/belt-ranking

  - id: belt.brochure-covers
    when:
      - industry: $industry
      - process: $process
      - process_belts: [industry, process]
    then: brochure_covers
    says: Habasit names the belts for {process} in this industry, so no other industry's are offered.
    source: policy/belt-ranking

  - id: belt.search-all-tables
    when:
      - duty
      - maybe: {belt: $belt}
      - not: {own_table_serves: {}}
        where: not known(belt)
      - not: {brochure_covers: {}}
        where: not known(belt)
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

  - id: belt.process-choice
    when:
      - duty
      - process: $process
      - process_choice: [process, belts]
      - not: brochure_covers
    then: {process_known: [process, belts]}
    says: "{@process_choice}"
    source: policy/functions

  - id: belt.process-fit
    when:
      - process_known: [process, belts]
      - belt_type: [belt]
      - branch:
          - {if: belt in belts, fit: listing.named, named: "It is named for {process}."}
          - {fit: listing.not_named, named: "It is not named for {process}."}
      - lowest: fit
        per: [belt]
    then: {process_fit: [belt, fit]}
    says: "{named}"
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
      - finding: [material, role: pad, code, maybe about, ok: false, maybe room]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: pad, about, gap: $room]}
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
      - let: {steel: rod == 'steel'}
      - not: {takes_rod: [belt, steel]}
    then: {reason: [module, rod, code: rod-kind, role: belt]}
    says: "{belt} is made for {rods} rods."
    source: habasit-6031/range

  - id: belt.listed-for-industry
    when:
      - not: any_table
      - food_contact: $food
      - fits: [module, rod]
      - in_own_table: [module, belt, mentions]
      - let: {steel: rod == 'steel'}
      - takes_rod: [belt, steel]
      - belt_type: [belt, code, style]
      - maybe: {hinge: [belt, hinge: $kind]}
      - maybe: {process_fit: [belt, fit]}
      - let: &keys
          process: otherwise(fit, listing.named)
          hinge: hygiene.hard if food and otherwise(kind, '') != 'open' else hygiene.easy
          rarity: -mentions
    then: &option {option: [module, rod, belt, code, style, process, hinge, rarity]}
    says: "{@in_own_table}"
    source: habasit-6031/applications

  - id: belt.listed-for-some-industry
    when:
      - any_table
      - food_contact: $food
      - fits: [module, rod]
      - listed_somewhere: [module, belt, mentions]
      - not: {belt: $named}
        where: named != belt
      - not: {belt_out: [belt]}
      - let: {steel: rod == 'steel'}
      - takes_rod: [belt, steel]
      - belt_type: [belt, code, style]
      - maybe: {hinge: [belt, hinge: $kind]}
      - maybe: {process_fit: [belt, fit]}
      - let: *keys
    then: *option
    says: "{@listed_somewhere}"
    source: habasit-6031/applications

  - id: belt.named-but-not-listed
    when:
      - belt: $belt
      - belt_type: [belt, code, style]
      - fits: [module, rod]
      - not: {listed_somewhere: [module, belt]}
      - maybe: {not_made_in: [module, belt]}
    then: {option: [module, rod, belt, code, style, process: listing.unlisted, hinge: hygiene.easy, rarity: 0]}
    says: No application table lists {belt} in {module}. Ask Habasit whether it is made in it. {@not_made_in}
    source: habasit-6031/applications

  - id: belt.first-belt
    when:
      - placed: [module, rod, belt, place: 1]
      - option: [module, rod, belt, process]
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
