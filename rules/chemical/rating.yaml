# One rating for each contact of a material with a chemical. The belt topic states contacts too.
topic: chemical

facts:
  contact: [chemical, stated %, temp °C, material]
  agent: [chemical, stated %]
  # `wanted` is the concentration to be covered, and `level` the tested one nearest above it.
  strength: [chemical, stated %, row, wanted %, level %, printed]
  already_poor: [chemical, stated %, temp °C, material]
  rating: [chemical, stated %, temp °C, material, rating, basis, possible, likely]
  poor_when_milder: [material, chemical, temp °C]
  prohibited: [material, chemical]
  borrowed: [material]
  warm_halogen: [material, chemical]

rules:
  - id: chemical.strength
    when:
      - agent: [chemical, maybe stated]
      - rated_by: [chemical, row]
      - tested: [chemical: $row, concentration: $level, printed]
      - let: {wanted: "otherwise(stated, level)"}
      - lowest: [level < wanted, abs(level - wanted), -level]
        per: [chemical, stated]
    then: {strength: [chemical, stated, row, wanted, level, printed]}
    says: "{@tested}"
    source: policy/chemical-reading

  - id: chemical.agent
    when:
      - contact: [chemical, maybe stated]
    then: {agent: [chemical, stated]}
    says: "The chemical is {chemical}[[ at {stated}]]."
    source: policy/inputs

  - id: chemical.tested-rating
    when:
      - contact: [chemical, maybe stated, temp, material]
      - strength: [chemical, maybe stated, row, wanted]
      - polymer_of: [material, polymer, covered]
      - cell: [chemical: $row, polymer, concentration: $level, temp: $tested, row: $printed, rating, basis: $read, possible, likely]
      - test: level >= wanted and tested >= temp
      - severity: [rating, severity]
      - maybe: {cell: [row: $printed, polymer, chemical: $row, concentration: $level, temp: $tested, possible: $open]}
        where: len(open) > 1
      - maybe: {tested: [chemical: $row, concentration: $level, printed: $in_print]}
        where: in_print
      - branch:
          - {if: known(in_print), holds: "up to {level}"}
      - branch:
          - {if: known(open) and likely != 'not-rated', guess: "{likely}"}
      - branch:
          - {if: covered and read == 'certain', basis: certain}
          - {basis: inferred, advice: Confirm it by test or with Habasit.}
      # The weakest strength and coolest column that cover the contact; of two rows, the worse.
      - lowest: [level, tested, -severity, printed]
        per: [chemical, stated, temp, material]
    then:
      guide_rating: [chemical, stated, temp, material, rating, basis, possible, likely]
    says: >-
      {material} in {chemical}[[ {stated}]] at {temp}: {rating} ({basis}, from the row '{printed}'
      at {tested}[[, for {chemical} {holds}]]).[[ It may be {open:or}.]][[ It is likely {guess}.]][[ {advice}]]
    source: habasit-6031/chemical-resistance

  - id: chemical.already-poor
    when:
      - contact: [chemical, maybe stated, temp, material]
      - strength: [chemical, maybe stated, row, level]
      - polymer_of: [material, polymer]
      - cell: [chemical: $row, polymer, concentration: $tested, row: $printed, over, temp: $column, rating: poor]
      - test: tested <= level and over < temp
    then: {already_poor: [chemical, stated, temp, material]}
    says: The row '{printed}' makes {polymer} poor at {column}.
    source: habasit-6031/chemical-resistance

  - id: chemical.poor-beyond-tests
    when:
      - already_poor: [chemical, maybe stated, temp, material]
      - strength: [chemical, maybe stated, row, wanted]
      - polymer_of: [material, polymer]
      - not: {cell: [chemical: $row, polymer, concentration: $level, temp: $tested]}
        where: level >= wanted and tested >= temp
    then:
      guide_rating: [chemical, stated, temp, material, rating: poor, basis: inferred, possible: [poor], likely: poor]
    says: "{material} in {chemical}[[ {stated}]] at {temp}: poor (inferred, as no test goes that far). {@already_poor}"
    source: policy/chemical-reading

  # A damaged row can leave open what a weaker row of the same chemical has settled.
  - id: chemical.poor-when-milder
    when:
      - already_poor: [chemical, maybe stated, temp, material]
      - guide_rating: [chemical, maybe stated, temp, material, rating]
      - test: rating != 'poor'
    then: {poor_when_milder: [material, chemical, temp]}
    says: "Take {material} in {chemical} at {temp} as poor, since a milder test already is. {@already_poor}"
    source: policy/chemical-reading

  - id: chemical.beyond-tests
    when:
      - contact: [chemical, maybe stated, temp, material]
      - strength: [chemical, maybe stated, row, wanted, level: $nearest]
      - maybe: {polymer_of: [material, polymer]}
      - not: {cell: [chemical: $row, polymer, concentration: $level, temp: $tested]}
        where: level >= wanted and tested >= temp
      - not: {already_poor: [chemical, maybe stated, temp, material]}
      - maybe: {cell: [chemical: $row, polymer, concentration: $nearest, over, rating: unresolved, row: $doubtful]}
        where: over < temp
      - branch:
          - {if: not known(polymer), ground: the table has no column for it}
          - {if: wanted > nearest, ground: "it is too strong: no test goes beyond {nearest}"}
          - {ground: "it is too hot: no test goes that far"}
    then: &not-rated
      guide_rating: [chemical, stated, temp, material, rating: not-rated, basis: inferred, possible: [], likely: not-rated]
    says: >-
      {material} in {chemical}[[ {stated}]] at {temp}: not-rated, as {ground}.[[ By the row
      '{doubtful}' it may already be poor.]] Test it, or ask Habasit.
    source: habasit-6031/chemical-resistance

  - id: chemical.not-in-table
    when:
      - contact: [chemical, maybe stated, temp, material]
      - not: {rated_by: [chemical]}
    then: *not-rated
    says: "{material} in {chemical}: not-rated, as the table has no row for it, so there is no data."
    source: habasit-6031/chemical-resistance

  - id: chemical.prohibited
    when:
      - contact: [chemical, material]
      - chemical_kind: [chemical, kind]
      - polymer_of: [material, polymer]
      - prohibition: [polymer, kind]
    then: {prohibited: [material, chemical]}
    says: "{@chemical_kind} {@prohibition}"
    source: habasit-6031/belt-materials

  - id: chemical.borrowed
    when:
      - contact: [chemical, material]
      - rated_by: [chemical]
      - polymer_of: [material, polymer, covered: false]
    then: {borrowed: $material}
    says: The table has no column for {material}; its ratings are borrowed from {polymer}. Confirm them with Habasit.
    source: habasit-6031/chemical-resistance

  - id: chemical.warm-halogen
    when:
      - contact: [chemical, temp, material]
      - chemical_kind: [chemical, kind]
      - test: kind in ('chlorine', 'bromine')
      - warm_exposure: $warm
      - test: temp >= warm
      - polymer_of: [material, polymer]
      - halogen_report: [polymer]
    then: {warm_halogen: [material, chemical]}
    says: "Do not leave {material} in warm {kind} continuously, whatever its rating. {@halogen_report}"
    source: mbaa

  - id: chemical.no-data
    when:
      - agent: [chemical]
      - not: {rated_by: [chemical]}
      - maybe: {unlisted: [value: $chemical, maybe near]}
    then: {warning: {code: chemical-unknown, about: $chemical, level: alert}}
    says: >-
      There is no data for {chemical}, so no material is known to stand it. Test it, or ask Habasit
      or the chemical's supplier.[[ Near names, not applied: {near}.]]
    source: habasit-6031/chemical-resistance

  - id: chemical.family-used
    when:
      - agent: [chemical]
      - rated_by: [chemical, row]
      - test: row != chemical
    then: {warning: {code: chemical-family, about: $chemical, level: caution}}
    says: "{@rated_by}"
    source: policy/chemical-families

  - id: chemical.assume-strongest
    when:
      - strength: [chemical, stated: null, level, printed: true]
    then: {assumption: {input: concentration, value: $level, about: $chemical}}
    says: "{chemical} at {level}, the strongest tested"
    source: policy/chemical-reading

  - id: chemical.strength-not-printed
    when:
      - strength: [chemical, stated, printed: false]
    then: {warning: {code: concentration-open, about: $chemical, level: caution}}
    says: The table does not say at what strength {chemical} was rated. Confirm {stated} with Habasit.
    source: habasit-6031/chemical-resistance
