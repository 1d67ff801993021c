# Acetal where the guide's rods do not serve, and the impact grade only where it is needed.
topic: belt
since: 3

facts:
  spare_rod: [rod]
  usual_rod_serves: []
  plain_acetal_will_do: []

rules:
  - id: belt.spare-rod
    when:
      - calls_for: chemicals
      - not: rod
      - temp_min: $low
      - impact: $impact
      - abrasive: $abrasive
      - cold_caution: [material: PP, below]
      - curve: $curve
      - branch:
          - {if: curve, rod: POM, ground: "A curve needs stiff rods, and the guide uses POM ones in radius belts of PP."}
          - {if: (low < below or impact) and not abrasive, rod: PE, ground: &resistant "Of the rods that stand acids and alkalis, {rod} suits this duty."}
          - {rod: PP, ground: *resistant}
    then: {spare_rod: $rod}
    says: "{ground}"
    source: policy/spare-rods

  - id: belt.spare-rod-pairing
    when:
      - spare_rod: $rod
    then: {pairing: [module: POM, rod, row: pair_row.none]}
    says: "{@spare_rod}"
    source: policy/spare-rods

  - id: belt.usual-rod-serves
    when:
      - guide_pair: [module: POM, rod]
      - fits: [module: POM, rod]
      - not: {caveat: [module: POM, rod, kind: wetted]}
      - footing_of: [material: POM, level: $of_modules]
      - footing_of: [material: $rod, level]
      - test: level <= of_modules
    then: usual_rod_serves
    says: The guide's {rod} rods stand this duty as well as the POM modules do.
    source: policy/spare-rods

  - id: belt.spare-rod-not-needed
    when:
      - spare_rod: $rod
      - usual_rod_serves
    then: {not_asked_for: [module: POM, rod]}
    says: "{@usual_rod_serves}"
    source: policy/spare-rods

  - id: belt.acetal-on-spare-rods
    when:
      - spare_rod: $rod
      - fits: [module: POM, rod]
      - not: usual_rod_serves
      - maybe: {slides: $weight_of_sliding}
      - branch:
          - {if: known(weight_of_sliding), standing: standing.this_duty, weight: $weight_of_sliding,
             ground: "The goods must slide, and the guide describes POM as strong and low in friction."}
          - {standing: standing.other_duty, weight: weight.none, ground: It keeps every limit.}
    then: {named_for: [module: POM, rod, row: pair_row.none, standing, weight]}
    says: "{ground} The guide's rods for POM do not stand this duty, so we take {rod} rods."
    source: policy/spare-rods

  - id: belt.prefer-spare-rods-when
    when:
      - spare_rod: $rod
      - offer: [module: POM, rod]
    then: {prefer_when: [module: POM, rod]}
    says: for a stronger belt with less friction
    source: policy/spare-rods

  # The guide's rod for strong, wet acetal is PBT, which alkalis and chlorine rule out.
  - id: belt.acetal-without-pbt
    when:
      - finding: [material: PBT, role: rod, code: chemical, ok: false]
      - fits: [module: POM+IM, rod]
      - load: high
      - combination_scope: [row: combination.wet_high_load, weight]
    then: {named_for: [module: POM+IM, rod, row: combination.wet_high_load, standing: standing.this_duty, weight]}
    says: >-
      The load wants acetal, but its usual PBT rods do not stand the chemicals. The guide describes
      POM+IM as a material for high loads, and pairs it with {rod} rods.
    source: policy/belt-ranking

  - id: belt.plain-acetal-will-do
    when:
      - cutting: false
      - impact: false
      - load: normal
      - not: {wanted_grade: POM+IM}
      - pairing: [module: POM+IM, rod: $its_rod]
      - maybe: {pair_footing: [module: POM+IM, rod: $its_rod, level: $its_level]}
      - fits: [module: POM, rod]
      - not: {not_asked_for: [module: POM, rod]}
      - not: {caveat: [module: POM, rod, kind: wetted]}
      - maybe: {pair_footing: [module: POM, rod, level]}
      - test: otherwise(level, 0) <= otherwise(its_level, 0)
    then: plain_acetal_will_do
    says: POM+IM is made for cuts, blows and high loads. This duty has none, so plain POM will do.
    source: policy/grades

  - id: belt.impact-grade-comes-later
    when:
      - plain_acetal_will_do
      - fits: [module: POM+IM, rod]
    then: {drawback: [module: POM+IM, rod, kind: grade]}
    says: "{@plain_acetal_will_do}"
    source: policy/grades

  - id: belt.impact-grade-withheld
    when:
      - plain_acetal_will_do
      - ranked: [module: POM, rod: $plain_rod, place: $better]
      - not: {not_asked_for: [module: POM, rod: $plain_rod]}
      - ranked: [module: POM+IM, rod, place]
      - test: better < place
    then: {withheld: [module: POM+IM, rod]}
    says: "{@plain_acetal_will_do}"
    source: policy/grades
