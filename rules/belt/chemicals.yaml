# Every part against every chemical, each at its own temperature if it has one.
topic: belt

facts:
  resists: [material, role, severity, rating]
  pair_resists: [module, rod, severity, rating]
  # The worst footing of a material, or a pair, in all the chemicals.
  footing_of: [material, level]
  pair_footing: [module, rod, level, practice, grade]
  # Usual practice, and not a good rating, is what lets it be used.
  by_practice: [material, chemical]
  first_of_polymer: [polymer, material]

scales:
  # The belts that an answer shows.
  shortlist: {last: 3}

rules:
  - id: belt.agent
    when:
      - duty: {temp: $line}
      - chemical: {value: $named, concentration: maybe $strength, temp: maybe $own, time: maybe $minutes}
      - maybe: {taken_as: [named, chemical: $kind]}
      - let: {chemical: "otherwise(kind, named)"}
      - maybe: {rinsed: $rinsed}
      - let: {temp: "otherwise(own, line)"}
      - branch: [{if: "known(minutes) and otherwise(rinsed, true)", time: $minutes}]
      - part: [material]
    then: {contact: [chemical, stated: $strength, temp, material, time]}
    says: "{material} meets {chemical}[[ {strength}]] at {temp}[[ for {time}]]."
    source: policy/weakest-part

  - id: belt.chemical-rating
    when:
      - part: [material, role]
      - stands: [material, chemical, level, rating]
      - let: {ok: rating != 'poor' or level != footing.out}
    then: {finding: [material, role, code: chemical, about: $chemical, ok, label: $chemical]}
    says: "{@stands}"
    source: habasit-6031/chemical-resistance

  - id: belt.chemical-prohibition
    when:
      - part: [material, role]
      - prohibited: [material, chemical]
    then: {finding: [material, role, code: prohibited, about: $chemical, ok: false, label: $chemical]}
    says: "{@prohibited}"
    source: habasit-6031/belt-materials

  - id: belt.poor-when-milder
    when:
      - part: [material, role]
      - poor_when_milder: [material, chemical]
    then: {finding: [material, role, code: chemical, about: $chemical, ok: false, label: $chemical]}
    says: "{@poor_when_milder}"
    source: policy/chemical-reading

  - id: belt.worst-rating
    when:
      - part: [material, role]
      - rating: [material, rating]
      - severity: [rating, severity]
      - highest: severity
        per: [material, role]
    then: {resists: [material, role, severity, rating]}
    says: The worst chemical rating of {material} is {rating}.
    source: policy/weakest-part

  - id: belt.worst-rating-of-pair
    when:
      - fits: [module, rod]
      - resists: {material: $module, role: module, severity: $a, rating: $of_module}
      - resists: {material: $rod, role: rod, severity: $b, rating: $of_rod}
      - let:
          severity: max(a, b)
          rating: of_module if a >= b else of_rod
    then: {pair_resists: [module, rod, severity, rating]}
    says: The worst chemical rating of {module} / {rod} is {rating}.
    source: policy/weakest-part

  - id: belt.first-of-polymer
    routine: true
    when:
      - in_use: [material]
      - polymer_of: [material, polymer]
      - lowest: [len(material), material]
        per: [polymer]
    then: {first_of_polymer: [polymer, material]}
    says: "{material} stands for the parts of {polymer}."
    source: policy/weakest-part

  - id: belt.chemical-open-point
    when:
      - in_use: [material]
      - stands: [material, chemical, level]
      - test: level not in (footing.cleared, footing.last_resort)
      - not: {no_data: $chemical}
      - not: {wear_part: $material}
        where: level == footing.out
      # The table has no column for steel.
      - polymer_of: [material, polymer]
      # Grades of one polymer share its ratings, so they are told once.
      - not: {first_of_polymer: [polymer, material: $other]}
        where: other != material
      - count: ratings
        per: [material]
    then: {warning: {code: chemical-open, about: $material, level: caution}}
    says: "{@stands}"
    source: policy/chemical-reading

  - id: belt.last-resort-in-use
    when:
      - in_use: [material]
      - stands: [material, chemical, level: footing.last_resort]
      - list: {chemicals: chemical}
        per: [material]
    then: {warning: [code: last-resort, about: $material, level: caution]}
    says: >-
      {material} is a last resort in {chemicals}: the guide keeps it from long contact with
      chlorine and acids at high strength. Inspect it for chalking and cracks, and keep spares.
    source: policy/usual-practice

  - id: belt.steel-not-rated
    when:
      - in_use: [material: steel]
      - stands: [material: steel, chemical, level]
      - test: level != footing.cleared
      - not: {unrated: $chemical}
      - list: {chemicals: chemical}
    then: {warning: {code: chemical-open, about: steel, level: caution}}
    says: The guide does not rate stainless steel. Have its supplier name a grade for {chemicals}.
    source: policy/chemical-reading

  - id: belt.pads-open-point
    when:
      - first: [module, rod]
      - not: {in_use: {role: pad}}
      - resists: [material, role: pad, rating]
      - footing_of: [material, level]
      - test: level != footing.cleared
      - placed: [module, rod, belt, place]
      - test: place <= shortlist.last
      - belt_type: [belt, surfaces]
      - test: "'grip' in surfaces"
    then: {warning: {code: pads-open, level: caution}}
    says: The {material} pads of GripTop and HighGrip belts are {rating} in these chemicals. Test them first.
    source: policy/chemical-reading

  - id: belt.chemical-inferred
    when:
      - in_use: [material]
      - rating: [material, chemical, rating: good, basis: inferred]
      - not: {usual: [material, chemical]}
      - list: {materials: material}
        per: [chemical]
    then: {warning: {code: chemical-inferred, about: $chemical, level: caution}}
    says: >-
      The rating good for {materials} in {chemical} is inferred from a damaged table. Confirm it
      by test or with Habasit.
    source: policy/chemical-reading

  - id: belt.chemical-borrowed
    when:
      - in_use: [material]
      - borrowed: $material
      - stands: [material, practice: null]
    then: {warning: {code: chemical-borrowed, about: $material, level: caution}}
    says: "{@borrowed}"
    source: habasit-6031/chemical-resistance

  - id: belt.warm-halogen
    when:
      - in_use: [material]
      - warm_halogen: [material, chemical]
      - polymer_of: [material, polymer]
      - halogen_report: [polymer]
    then: {warning: {code: pp-chlorine, about: $chemical, level: caution}}
    says: "Expect a shorter life of {material} in warm {chemical}, whatever its rating, and inspect it for cracks. {@halogen_report}"
    source: mbaa

  - id: belt.halogen-of-process
    when:
      - process: $process
      - process_hazard: [process, hazard: halogen]
      - first: [module]
      - polymer_of: [material: $module, polymer]
      - halogen_report: [polymer]
      - not: {warm_halogen: [material: $module]}
    then: {warning: {code: dosed-water, level: note}}
    says: "{@process_hazard} Ask what is used. {@halogen_report}"
    source: mbaa

  - id: belt.liquid-on-dry-line
    when:
      - duty: {medium: dry}
      - chemical: $chemical
      - ingredient: [chemical, part]
      - not: {waterless: $part}
      - in_use: [material, use]
      - not_for_wet: [material, use]
    then: {warning: {code: wetted, about: $material, level: caution}}
    says: "{@not_for_wet} If the {chemical} wets the belt, treat the duty as wet."
    source: habasit-6031/belt-materials

  - id: belt.second-source-doubts
    when:
      - in_use: [material]
      - doubt: [chemical, material]
      - not: {stands: [chemical, material, level]}
        where: level >= footing.last_resort
      - let: {about: "(chemical, material)"}
    then: {warning: [code: second-opinion, about, level: caution]}
    says: "{@doubt}"
    source: buerkle

  - id: belt.footing-of
    when:
      - stands: [material, level]
      - highest: level
        per: [material]
    then: {footing_of: [material, level]}
    says: "{@stands}"
    source: policy/weakest-part

  - id: belt.by-practice
    routine: true
    when:
      - stands: [material, chemical, practice: usual, rating]
      - test: rating != 'good'
    then: {by_practice: [material, chemical]}
    says: "{@stands}"
    source: policy/usual-practice

  - id: belt.footing-of-pair
    when:
      - pair_resists: [module, rod, rating]
      - footing_of: [material: $module, level: $a]
      - footing_of: [material: $rod, level: $b]
      - let: {level: "max(a, b)"}
      - branch:
          - {if: level == footing.cleared and rating != 'good', practice: usual}
          - {if: level == footing.cleared, grade: good}
          - {if: level == footing.limited, grade: limited}
          - {if: level == footing.unresolved, grade: unresolved}
          - {if: level == footing.last_resort, practice: avoid, grade: last resort}
          - {grade: not-rated}
    then: {pair_footing: [module, rod, level, practice, grade]}
    says: "In the chemicals, {module} / {rod} is [[{grade}]][[ (practice: {practice})]]."
    source: policy/weakest-part

  - id: belt.practice-in-use
    when:
      - in_use: [material]
      - by_practice: [material, chemical]
      - stands: [material, chemical, maybe stated, temp, maybe time, rating, practice: usual]
      - not: {harmless: [chemical, maybe stated, temp, maybe time]}
      - polymer_of: [material, polymer]
      - covered: [chemical, maybe stated, temp, maybe time, polymer, name]
      - conditions: $name
      - let: {against: "rating in ('poor', 'unresolved')"}
      - list: {materials: material}
        per: [chemical, name, against]
      - branch:
          - {if: against, level: caution, doubt: "Keep to that: the ratings for constant contact speak against it."}
          - {level: note}
      - let: {about: "(chemical, name, level)"}
    then: {warning: [code: usual-practice, about, level]}
    says: "{chemical} on {materials} is usual practice (our policy, no rating) {@conditions}.[[ {doubt}]]"
    source: policy/usual-practice

  - id: belt.harmless-in-use
    when:
      - first
      - harmless: [chemical, maybe stated, temp, maybe time]
      - covered: [chemical, maybe stated, temp, maybe time, polymer: POM, name]
      - conditions: $name
      - lowest: plain(name)
        per: [chemical]
    then: {warning: [code: usual-practice, about: $chemical, level: note]}
    says: "{chemical} changes nothing: it is usual practice (our policy, no rating) {@conditions}."
    source: policy/usual-practice

  - id: belt.acid-on-acetal
    when:
      - in_use: [material]
      - acid_doubt: [chemical, material]
    then: {warning: [code: acid-on-acetal, about: $material, level: caution]}
    says: "{@acid_doubt}"
    source: rexnord

  - id: belt.chlorides-on-steel
    when:
      - in_use: [material: steel]
      - contact: [chemical, material: steel, time: null]
      - row_for: [chemical, row]
      - pits_steel: $row
      - test: chemical != 'water'
    then: {warning: [code: steel-grade, level: note]}
    says: "{@pits_steel}"
    source: policy/usual-practice
