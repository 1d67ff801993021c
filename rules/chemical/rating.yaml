# One rating for each contact of a material with a chemical. The belt topic states contacts too.
topic: chemical

facts:
  # `time` is given for a cleaner that is rinsed off.
  contact: [chemical, stated %, temp °C, material, time min]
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
      - row_for: [chemical, row]
      # Without a strength, the components of an unrated product say nothing.
      - not: {unrated: $chemical}
        where: not known(stated)
      - tested: [chemical: $row, concentration: $level, printed]
      - maybe: {at_use_strength: $dosed}
        where: dosed == chemical
      - let: {wanted: "otherwise(stated, level)"}
      # Without a strength: the weakest row for a cleaner, and else the strongest.
      - lowest: [level < wanted, abs(level - wanted), level if known(dosed) else -level]
        per: [chemical, stated, row]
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
        per: [chemical, stated, temp, material, row]
    then:
      row_rating: [chemical, stated, temp, material, row, rating, basis, possible, likely]
    says: >-
      {material} in {chemical}[[ {stated}]] at {temp}: {rating} ({basis}, from the row '{printed}'
      at {tested}[[, for {row} {holds}]]).[[ It may be {open:or}.]][[ It is likely {guess}.]][[ {advice}]]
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
      row_rating: [chemical, stated, temp, material, row, rating: poor, basis: inferred, possible: [poor], likely: poor]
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
      - strength: [chemical, maybe stated, row, wanted, level: $nearest, printed]
      - maybe: {polymer_of: [material, polymer]}
      - not: {cell: [chemical: $row, polymer, concentration: $level, temp: $tested]}
        where: level >= wanted and tested >= temp
      - not: {already_poor: [chemical, maybe stated, temp, material]}
      - maybe: {cell: [chemical: $row, polymer, concentration: $nearest, over, temp: $column, rating: $near]}
        where: over < temp and near != 'not-rated'
      - maybe: {cell: [chemical: $row, polymer, basis: $rated]}
      - highest: ["otherwise(near, '') == 'unresolved'", "otherwise(column, temperature.absolute_zero)"]
        per: [chemical, stated, temp, material, row]
      - let: {times: floor(nearest / wanted)}
      - branch:
          - {if: not known(polymer), ground: The table has no column for it.}
          - {if: not known(rated), ground: No test covers that material.}
          - {if: wanted > nearest, ground: "It is too strong: no test goes beyond {nearest}."}
          - {ground: "It is too hot: no test goes that far."}
      - branch:
          - {if: not known(near)}
          - {if: near == 'unresolved', hint: "In {row} at {column} it may already be poor."}
          - {if: printed and times > 1, hint: "It is {near} in {row} at {column} and {nearest}, {times} times the strength."}
          - {hint: "It is {near} in {row} at {column}."}
    then:
      row_rating: [chemical, stated, temp, material, row, rating: not-rated, basis: inferred, possible: [], likely: not-rated]
    says: "{material} in {chemical}[[ {stated}]] at {temp}: not-rated. {ground}[[ {hint}]]"
    source: habasit-6031/chemical-resistance

  - id: chemical.worst-row
    routine: true
    when:
      - row_rating: [chemical, maybe stated, temp, material, row, rating, basis, possible, likely]
      - not: {unrated: $chemical}
      - severity: [rating, severity]
      - lowest: [-severity, basis == 'certain', row]
        per: [chemical, stated, temp, material]
    then: {guide_rating: [chemical, stated, temp, material, rating, basis, possible, likely]}
    says: "{@row_rating}"
    source: policy/products

  - id: chemical.not-in-table
    when:
      - contact: [chemical, maybe stated, temp, material]
      - unrated: $chemical
    then:
      guide_rating: [chemical, stated, temp, material, rating: not-rated, basis: inferred, possible: [], likely: not-rated]
    says: "{material} in {chemical}: not-rated, as the table has no row for it."
    source: habasit-6031/chemical-resistance

  - id: chemical.prohibited
    when:
      - barred: [chemical, material]
    then: {prohibited: [material, chemical]}
    says: "{@barred}"
    source: habasit-6031/belt-materials

  - id: chemical.borrowed
    when:
      - contact: [chemical, material]
      - not: {unrated: $chemical}
      - polymer_of: [material, polymer, covered: false]
    then: {borrowed: $material}
    says: The table has no column for {material}; its ratings are borrowed from {polymer}. Confirm them with Habasit.
    source: habasit-6031/chemical-resistance

  - id: chemical.warm-halogen
    when:
      - contact: [chemical, temp, material, time: null]
      - holds: [chemical, substance]
      - chemical_kind: [chemical: $substance, kind]
      - test: kind in ('chlorine', 'bromine')
      - warm_exposure: $warm
      - test: temp >= warm
      - polymer_of: [material, polymer]
      - halogen_report: [polymer]
    then: {warm_halogen: [material, chemical]}
    says: "Do not leave {material} in warm {kind} continuously, whatever its rating. {@halogen_report}"
    source: mbaa

  - id: chemical.without-data
    routine: true
    when:
      - unrated: $chemical
      - not: {usual: [chemical]}
    then: {no_data: $chemical}
    says: "{@unrated} Nor is it usual practice."
    source: policy/usual-practice

  - id: chemical.no-data
    when:
      - no_data: $chemical
      - maybe: {unlisted: [value: $chemical, maybe near]}
        where: known(near)
      - maybe: {practice_for: [chemical, polymer: PP, name, maybe strength]}
      - maybe: {conditions: $name}
      - highest: ["otherwise(strength, strength.undiluted)", "otherwise(name, '')"]
        per: [chemical]
      - maybe: {agent: [chemical, stated]}
      - branch:
          - {if: known(name) and not known(stated), level: caution, usual: "On PP and PE it is usual practice {@conditions}: give its strength."}
          - {if: known(name), level: alert, usual: "On PP and PE it is usual practice only {@conditions}."}
          - {level: alert}
    then: {warning: [code: chemical-unknown, about: $chemical, level]}
    says: >-
      There is no data for {chemical}, so no material is known to stand it. Test it, or ask Habasit
      or the chemical's supplier.[[ {usual}]][[ If {near:or} is meant, say so.]]
    source: habasit-6031/chemical-resistance

  - id: chemical.family-used
    when:
      - agent: [chemical]
      - rated_by: [chemical, row]
      - test: row != chemical
      - maybe: {usual: [chemical: $everyday]}
        where: everyday == chemical
      - let: {level: "'note' if known(everyday) else 'caution'"}
    then: {warning: [code: chemical-family, about: $chemical, level]}
    says: "{@rated_by}"
    source: policy/chemical-families

  - id: chemical.assume-strongest
    when:
      - strength: [chemical, stated: null, row, level, printed: true]
      - not: {usual: [chemical, stated: null]}
      - not: {at_use_strength: $chemical}
    then: {assumption: {input: concentration, value: $level, about: $chemical}}
    says: "{row} at {level}, the strongest tested"
    source: policy/chemical-reading

  - id: chemical.strength-not-printed
    when:
      - strength: [chemical, stated, printed: false]
      - not: {unrated: $chemical}
      - not: {usual: [chemical, stated]}
      - not: {component: [product: $chemical]}
    then: {warning: {code: concentration-open, about: $chemical, level: caution}}
    says: The table does not say at what strength {chemical} was rated. Confirm {stated} with Habasit.
    source: habasit-6031/chemical-resistance
