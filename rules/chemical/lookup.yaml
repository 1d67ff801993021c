# The chemical topic's own question: one rating, or a grid of them.
topic: chemical

facts:
  shown: [material, temp °C, rating, basis, possible, likely, position, mark, open, guide, instead, practice]

rules:
  - id: chemical.named
    when:
      - name: $chemical
      - not: {on_spider: true}
      - maybe: {concentration: $stated}
    then: {agent: [chemical, stated]}
    says: "The chemical is {chemical}[[ at {stated}]]."
    source: policy/inputs

  - id: chemical.grid
    when:
      - name: $chemical
      - has_grid
      - not: {on_spider: true}
      - maybe: {acts_for: $time}
      - not: wanted_material
      - maybe: {concentration: $stated}
      - maybe: {temp: $given}
      - resistance_column: {polymer: $material, temp: $tested}
      - let: {temp: "otherwise(given, tested)"}
    then: &contact
      contact: [chemical, stated, temp, material, time]
    says: &meets "{material} meets {chemical}[[ {stated}]] at {temp}[[ for {time}]]."
    source: policy/inputs

  - id: chemical.one-material
    when:
      - name: $chemical
      - wanted_material: $material
      - maybe: {concentration: $stated}
      - maybe: {temp: $given}
      - maybe: {acts_for: $time}
      - maybe: {polymer_of: [material, polymer]}
      - maybe: {resistance_column: [polymer, temp: $tested]}
      - let: {temp: "otherwise(given, tested)"}
    then: *contact
    says: *meets
    source: policy/inputs

  - id: chemical.shown
    when:
      - name: $chemical
      - maybe: {wanted_material: $wanted}
      - stands: [chemical, material, temp, level, maybe practice]
        where: otherwise(wanted, material) == material
      - rating: [chemical, material, temp, rating, basis, possible, likely]
      - maybe: {resistance_column: {polymer: $material, position: $column}}
      - maybe: {rating: [chemical, material, temp, rating: unresolved, possible: $open]}
        where: not known(practice)
      - maybe: {unrated: $unrated}
        where: unrated == chemical
      - maybe: {guide_rating: [chemical, material, temp, rating: $read, basis: $guide_basis, possible: $guide_possible, likely: $guide_likely]}
      - maybe: {guide_rating: [chemical, material, temp, rating: $instead]}
        where: instead != rating
      - maybe: {supplier_rating: [chemical, rating: $supplied]}
        where: rating == 'not-rated'
      - let:
          guide: otherwise(read, rating)
          as_read: otherwise(guide_basis, basis)
          readings: otherwise(guide_possible, possible)
          leftmost: otherwise(guide_likely, likely)
          position: otherwise(column, 0)
          mark: "'*' if basis == 'inferred' and not (known(unrated) or known(supplied)) else ''"
      - branch:
          - {if: level == footing.last_resort, advice: "Avoid it where another material serves."}
          - {if: rating == 'not-rated' and not known(practice), advice: "Test it, or ask Habasit."}
      - lowest: position
        per: [material, temp]
    then: {shown: [material, temp, rating, basis: $as_read, possible: $readings, likely: $leftmost, position, mark, open, guide, instead, practice]}
    says: "{@stands}[[ {advice}]]"
    source: habasit-6031/chemical-resistance

  - id: chemical.no-column
    when:
      - wanted_material: $material
      - not: {polymer_of: [material]}
    then: {warning: {code: material-unknown, level: alert}}
    says: The table has no column for {material}, so there is no data.
    source: habasit-6031/chemical-resistance

  - id: chemical.confirm
    when:
      - shown: [mark: "*"]
      - maybe: {shown: [practice: $everyday]}
        where: everyday == 'usual'
      - let: {level: "'note' if known(everyday) else 'caution'"}
      - maybe: {material: $material}
      - maybe: {temp: $temp}
      - test: not (known(material) and known(temp))
    then: {warning: [code: chemical-inferred, level]}
    says: >-
      A rating with * is inferred, one without is certain. The table has lost its empty cells, so
      a row can be read in several ways. Confirm an inferred rating by test or with Habasit.
    source: policy/chemical-reading

  # Without a row there is no grid, but what the guide says of the whole kind still holds.
  - id: chemical.prohibited-without-row
    when:
      - name: $chemical
      - not: wanted_material
      - not: has_grid
      - under_bar: [chemical, polymer]
    then: {prohibited: [material: $polymer, chemical]}
    says: "{@under_bar}"
    source: habasit-6031/belt-materials

  - id: chemical.halogen-without-row
    when:
      - name: $chemical
      - not: wanted_material
      - not: has_grid
      - holds: [chemical, substance]
      - chemical_kind: [chemical: $substance, kind]
      - test: kind in ('chlorine', 'bromine')
      - warm_exposure: $warm
      - maybe: {temp: $temp}
      - test: otherwise(temp, warm) >= warm
      - halogen_report: [polymer]
    then: {warm_halogen: [material: $polymer, chemical]}
    says: "Do not leave {polymer} in warm {kind} continuously. {@halogen_report}"
    source: mbaa

  - id: chemical.show-prohibition
    when:
      - asked
      - prohibited: [material]
    then: {warning: {code: prohibited, about: $material, level: alert}}
    says: "{@prohibited}"
    source: habasit-6031/belt-materials

  - id: chemical.show-poor-when-milder
    when:
      - asked
      - poor_when_milder: [material, temp]
      - in_view: $material
      - lowest: temp
        per: [material]
    then: {warning: {code: poor-when-milder, about: $material, level: alert}}
    says: "{@poor_when_milder}"
    source: policy/chemical-reading

  - id: chemical.show-borrowed
    when:
      - asked
      - borrowed: $material
    then: {warning: {code: chemical-borrowed, about: $material, level: caution}}
    says: "{@borrowed}"
    source: habasit-6031/chemical-resistance

  - id: chemical.show-warm-halogen
    when:
      - asked
      - warm_halogen: [material, chemical]
      - in_view: $material
    then: {warning: {code: pp-chlorine, about: $chemical, level: caution}}
    says: "{@warm_halogen}"
    source: mbaa
