# Every part against every chemical, each at its own temperature if it has one.
topic: belt

facts:
  resists: [material, role, severity, rating]
  pair_resists: [module, rod, severity, rating]

rules:
  - id: belt.agent
    when:
      - duty: {temp: $line}
      - chemical: {value: $chemical, concentration: $?strength, temp: $?own}
      - let: {temp: "otherwise(own, line)"}
      - part: {material: $material}
    then: {contact: {chemical: $chemical, stated: $strength, temp: $temp, material: $material}}
    says: "{material} meets {chemical}[[ {strength}]] at {temp}."
    source: policy/weakest-part

  - id: belt.chemical-rating
    when:
      - part: {material: $material, role: $role}
      - rating: {material: $material, chemical: $chemical, rating: $rating}
      - let: {ok: rating != 'poor'}
    then: {finding: {material: $material, role: $role, code: chemical, about: $chemical, ok: $ok, label: $chemical}}
    says: "{@rating}"
    source: habasit-6031/chemical-resistance

  - id: belt.chemical-prohibition
    when:
      - part: {material: $material, role: $role}
      - prohibited: {material: $material, chemical: $chemical}
    then: {finding: {material: $material, role: $role, code: prohibited, about: $chemical, ok: false, label: $chemical}}
    says: "{@prohibited}"
    source: habasit-6031/belt-materials

  - id: belt.poor-when-milder
    when:
      - part: {material: $material, role: $role}
      - poor_when_milder: {material: $material, chemical: $chemical}
    then: {finding: {material: $material, role: $role, code: chemical, about: $chemical, ok: false, label: $chemical}}
    says: "{@poor_when_milder}"
    source: policy/chemical-reading

  - id: belt.worst-rating
    when:
      - part: {material: $material, role: $role}
      - rating: {material: $material, rating: $rating}
      - severity: {rating: $rating, severity: $severity}
      - highest: severity
        per: [material, role]
    then: {resists: {material: $material, role: $role, severity: $severity, rating: $rating}}
    says: The worst chemical rating of {material} is {rating}.
    source: policy/weakest-part

  - id: belt.worst-rating-of-pair
    when:
      - fits: {module: $module, rod: $rod}
      - resists: {material: $module, role: module, severity: $a, rating: $of_module}
      - resists: {material: $rod, role: rod, severity: $b, rating: $of_rod}
      - let:
          severity: max(a, b)
          rating: of_module if a >= b else of_rod
    then: {pair_resists: {module: $module, rod: $rod, severity: $severity, rating: $rating}}
    says: The worst chemical rating of {module} / {rod} is {rating}.
    source: policy/weakest-part

  - id: belt.chemical-open-point
    when:
      - in_use: {material: $material}
      - rating: {material: $material, chemical: $chemical, rating: $rating}
      - test: rating != 'good'
      - rated_by: {chemical: $chemical}
      - count: ratings
        per: [material]
    then: {warning: {code: chemical-open, about: $material, level: caution}}
    says: "{@rating}"
    source: policy/chemical-reading

  - id: belt.pads-open-point
    when:
      - first: {module: $module, rod: $rod}
      - not: {in_use: {role: pad}}
      - resists: {material: $material, role: pad, rating: $rating}
      - test: rating != 'good'
      - option: {module: $module, rod: $rod, belt: $belt}
      - belt_type: {belt: $belt, surfaces: $surfaces}
      - test: "'grip' in surfaces"
    then: {warning: {code: pads-open, level: caution}}
    says: The {material} pads of GripTop and HighGrip belts are {rating} in these chemicals. Test them first.
    source: policy/chemical-reading

  - id: belt.chemical-inferred
    when:
      - in_use: {material: $material}
      - rating: {material: $material, chemical: $chemical, rating: good, basis: inferred}
      - list: {materials: material}
        per: [chemical]
    then: {warning: {code: chemical-inferred, about: $chemical, level: caution}}
    says: >-
      The rating good for {materials} in {chemical} is inferred from a damaged table. Confirm it
      by test or with Habasit.
    source: policy/chemical-reading

  - id: belt.chemical-borrowed
    when:
      - in_use: {material: $material}
      - borrowed: $material
    then: {warning: {code: chemical-borrowed, about: $material, level: caution}}
    says: "{@borrowed}"
    source: habasit-6031/chemical-resistance

  - id: belt.warm-halogen
    when:
      - in_use: {material: $material}
      - warm_halogen: {material: $material, chemical: $chemical}
    then: {warning: {code: pp-chlorine, about: $chemical, level: caution}}
    says: "{@warm_halogen}"
    source: mbaa

  - id: belt.liquid-on-dry-line
    when:
      - duty: {medium: dry}
      - chemical: $chemical
      - in_use: {material: $material, use: $use}
      - not_for_wet: {material: $material, use: $use}
    then: {warning: {code: wetted, about: $material, level: caution}}
    says: "{@not_for_wet} If the {chemical} wets the belt, treat the duty as wet."
    source: habasit-6031/belt-materials
