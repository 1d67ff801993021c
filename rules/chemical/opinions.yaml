# The rating that counts is the safest of the guide's table and a second source.
topic: chemical
since: 2

facts:
  # As read from Habasit's table or a supplier's row: by each row that bears on it, and the worst.
  row_rating: [chemical, stated %, temp °C, material, row, rating, basis, possible, likely]
  guide_rating: [chemical, stated %, temp °C, material, rating, basis, possible, likely]
  objection: [chemical, stated %, temp °C, material, rating, origin]
  doubt: [chemical, material]
  acid_doubt: [chemical, material]

scales:
  # Of equal objections, the one that is quoted.
  voice: [second_source, milder_test]

rules:
  - id: chemical.second-source-objects
    when:
      - contact: [chemical, maybe stated, temp, material]
      - polymer_of: [material, polymer]
      - holds: [chemical, part, substance]
      - second_opinion: [chemical: $substance, polymer, strength: $least_strength, temp: $warm, rating]
      - maybe: {strength: [chemical, maybe stated, row: $substance, wanted]}
      - test: substance == part or known(wanted)
      - test: otherwise(stated, otherwise(wanted, strength.undiluted)) >= least_strength and temp >= warm
      - severity: [rating, severity]
      - lowest: [-severity, least_strength, warm, substance]
        per: [chemical, stated, temp, material]
      - branch:
          - {if: least_strength > 0, finding: "Bürkle (not Habasit) rates it {rating} in {substance} from {least_strength}, at {warm}."}
          - {finding: "Bürkle (not Habasit) rates it {rating} in {substance} even when dilute, at {warm}."}
    then: {objection: [chemical, stated, temp, material, rating, origin: voice.second_source]}
    says: "{finding}"
    source: buerkle

  - id: chemical.milder-test-objects
    when:
      - already_poor: [chemical, maybe stated, temp, material]
    then: {objection: [chemical, stated, temp, material, rating: poor, origin: voice.milder_test]}
    says: "A milder test is already poor. {@already_poor}"
    source: policy/chemical-reading

  - id: chemical.safer-rating
    when:
      - guide_rating: [chemical, maybe stated, temp, material, rating: $guide, basis]
      - severity: [rating: $guide, severity: $least]
      - objection: [chemical, maybe stated, temp, material, rating, origin]
      - severity: [rating, severity]
      - test: severity > least
      - lowest: [-severity, origin]
        per: [chemical, stated, temp, material]
      - let: {possible: "[rating]"}
    then: {rating: [chemical, stated, temp, material, rating, basis: inferred, possible, likely: $rating]}
    says: "{material} in {chemical}[[ {stated}]] at {temp}: {rating}, where the guide's table gives {guide}. {@objection}"
    source: policy/chemical-reading

  - id: chemical.guide-rating-stands
    routine: true
    when:
      - guide_rating: [chemical, maybe stated, temp, material, rating, basis, possible, likely]
      - severity: [rating, severity: $least]
      - not: {objection: [chemical, maybe stated, temp, material, rating: poor]}
        where: rating != 'poor'
      - not: {objection: [chemical, maybe stated, temp, material]}
        where: rating == 'good'
    then: {rating: [chemical, stated, temp, material, rating, basis, possible, likely]}
    says: "{@guide_rating}"
    source: habasit-6031/chemical-resistance

  - id: chemical.second-source-doubts
    when:
      - stands: [chemical, maybe stated, temp, material, rating: $ours]
      - test: ours != 'poor'
      - polymer_of: [material, polymer]
      - holds: [chemical, substance]
      - second_opinion: [chemical: $substance, polymer, strength: maybe $least_strength, temp: $warm, rating]
      - test: rating == 'poor' or ours in ('good', 'not-rated') or ours == 'unresolved' and stated >= least_strength
      # Usual practice has weighed it, unless it is for all day and this heat.
      - not: {usual: [chemical, temp, maybe time, material]}
        where: known(time) or temp < warm or known(least_strength)
      - lowest: ["otherwise(least_strength, 0)", warm, rating != 'poor', substance]
        per: [chemical, material]
      - branch:
          - {if: not known(least_strength), finding: "Bürkle (not Habasit) rates {polymer} {rating} in {substance} at a strength that it does not state, at {warm}."}
          - {if: least_strength > 0, finding: "Bürkle (not Habasit) rates {polymer} {rating} in {substance} from {least_strength}, at {warm}."}
          - {finding: "Bürkle (not Habasit) rates {polymer} {rating} in {substance} even when dilute, at {warm}."}
    then: {doubt: [chemical, material]}
    says: "{finding}"
    source: buerkle

  - id: chemical.rated-but-of-barred-kind
    when:
      - stands: [chemical, maybe stated, temp, material, level, practice: null]
      - test: level <= footing.limited
      - polymer_of: [material, polymer]
      - under_bar: [chemical, polymer, kind: strong acid]
    then: {acid_doubt: [chemical, material]}
    says: >-
      The row for {chemical} decides. But the guide keeps {polymer} from long contact with strong acids,
      and Rexnord (not Habasit) advises against them on plastic chains.
    source: rexnord

  - id: chemical.show-acid-doubt
    when:
      - asked
      - acid_doubt: [chemical, material]
    then: {warning: [code: acid-on-acetal, about: $material, level: caution]}
    says: "{@acid_doubt}"
    source: rexnord

  - id: chemical.show-doubt
    when:
      - asked
      - doubt: [chemical, material]
      - in_view: $material
      - let: {about: "(chemical, material)"}
    then: {warning: [code: second-opinion, about, level: caution]}
    says: "{@doubt}"
    source: buerkle

  - id: chemical.too-hot-for-material
    when:
      - asked
      - wanted_material: $material
      - temp: $temp
      - temperature_range: [material, use: belt, medium: wet, max]
      - test: temp > max
    then: {warning: {code: too-hot, about: $material, level: alert}}
    says: Whatever the chemical, {material} belts end at {max} when wet.
    source: habasit-6031/belt-materials

  - id: chemical.what-to-ask
    when:
      - no_data: $chemical
      - sanitiser_kind: [chemical]
    then: {warning: {code: ask-supplier, about: $chemical, level: note}}
    says: >-
      On {chemical}: {@sanitiser_kind} Ask its supplier to rate each polymer at your strength,
      temperature and contact time, and see Habasit's Hygiene Guidelines (media 6004, pp. 18-22). Then add
      the reply to your own knowledge, as a supplier's rating.
    source: policy/sanitisers

  - id: chemical.material-in-general
    when:
      - name: $chemical
      - no_data: $chemical
      - wanted_material: $material
      - material_data: [material, use: belt]
    then: {warning: {code: material-in-general, about: $material, level: note}}
    says: "The guide describes the material in general. {@material_data}"
    source: habasit-6031/belt-materials
