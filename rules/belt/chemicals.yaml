# Every part against every chemical, each at its own temperature if it has one.
topic: belt

facts:
  resists: [material, role, severity, rating]
  pair_resists: [module, rod, severity, rating]

scales:
  # The belts that an answer shows.
  shortlist: {last: 3}

rules:
  - id: belt.agent
    when:
      - duty: {temp: $line}
      - chemical: {value: $chemical, concentration: maybe $strength, temp: maybe $own}
      - let: {temp: "otherwise(own, line)"}
      - part: [material]
    then: {contact: [chemical, stated: $strength, temp, material]}
    says: "{material} meets {chemical}[[ {strength}]] at {temp}."
    source: policy/weakest-part

  - id: belt.chemical-rating
    when:
      - part: [material, role]
      - rating: [material, chemical, rating]
      - let: {ok: rating != 'poor'}
    then: {finding: [material, role, code: chemical, about: $chemical, ok, label: $chemical]}
    says: "{@rating}"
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

  - id: belt.chemical-open-point
    when:
      - in_use: [material]
      - rating: [material, chemical, rating]
      - test: rating != 'good'
      - rated_by: [chemical]
      - count: ratings
        per: [material]
    then: {warning: {code: chemical-open, about: $material, level: caution}}
    says: "{@rating}"
    source: policy/chemical-reading

  - id: belt.pads-open-point
    when:
      - first: [module, rod]
      - not: {in_use: {role: pad}}
      - resists: [material, role: pad, rating]
      - test: rating != 'good'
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
    then: {warning: {code: chemical-borrowed, about: $material, level: caution}}
    says: "{@borrowed}"
    source: habasit-6031/chemical-resistance

  - id: belt.warm-halogen
    when:
      - in_use: [material]
      - warm_halogen: [material, chemical]
    then: {warning: {code: pp-chlorine, about: $chemical, level: caution}}
    says: "{@warm_halogen}"
    source: mbaa

  - id: belt.liquid-on-dry-line
    when:
      - duty: {medium: dry}
      - chemical: $chemical
      - in_use: [material, use]
      - not_for_wet: [material, use]
    then: {warning: {code: wetted, about: $material, level: caution}}
    says: "{@not_for_wet} If the {chemical} wets the belt, treat the duty as wet."
    source: habasit-6031/belt-materials

  - id: belt.second-source-doubts
    private: true
    when:
      - in_use: [material]
      - doubt: [chemical, material]
      - let: {about: "(chemical, material)"}
    then: {warning: [code: second-opinion, about, level: caution]}
    says: "{@doubt}"
    source: buerkle
