# The table's cells, derived from the printed marks. None of this depends on a question.
topic: chemical

facts:
  cell: [chemical, concentration %, row, polymer, over °C, temp °C, rating, basis, possible, likely]
  tested: [chemical, concentration %, printed]
  rated_by: [chemical, row]

scales:
  temperature: {absolute_zero: -273, room: 20}
  strength: {undiluted: 100}

tables:
  severity:
    source: policy/chemical-reading
    says: "The rating {rating} has the severity {severity}."
    key: [rating]
    columns: [rating, severity]
    rows: [[good, 0], [limited, 1], [not-rated, 2], [unresolved, 3], [poor, 4]]

rules:
  - id: chemical.cell
    when:
      - resistance_key: [marks: $scale, signs, ratings, cells]
      - resistance: [chemical, concentration: maybe $printed, german: $row, marks]
      - resistance_column: [position, polymer, over, temp]
      - let:
          # A row without a concentration stands for the substance as it comes.
          concentration: otherwise(printed, strength.undiluted)
          possible: translate(possible_marks(marks, cells, scale, position), signs, ratings)
          leftmost: leftmost_mark(marks, cells, scale, position)
          likely: "'not-rated' if leftmost == '' else translate(leftmost, signs, ratings)"
          basis: "'certain' if certain_mark(marks, cells, scale, position) else 'inferred'"
      - branch:
          - {if: "possible == ['poor']", rating: poor}
          - {if: "'poor' in possible", rating: unresolved}
          - {if: leftmost == '', rating: not-rated}
          - {if: "'limited' in possible", rating: limited}
          - {rating: good}
    then:
      cell: [chemical, concentration, row, polymer, over, temp, rating, basis, possible, likely]
    says: "Row '{row}' makes {polymer} at {temp} {rating} ({basis}; possible: {possible:or})."
    source: habasit-6031/chemical-resistance

  - id: chemical.supplier-cell
    when:
      - supplier_rating: [chemical, concentration, polymer, temp, rating]
      - let: {possible: "[rating]"}
    then:
      cell: [chemical, concentration, row: supplier, polymer, over: temperature.absolute_zero, temp, rating, basis: certain, possible, likely: $rating]
    says: "{@supplier_rating}"
    source: policy/chemical-reading

  - id: chemical.tested
    when:
      - resistance: [chemical, concentration: maybe $printed]
      - let:
          concentration: otherwise(printed, strength.undiluted)
          stated: known(printed)
    then: {tested: [chemical, concentration, printed: $stated]}
    says: "The table has a row for {chemical}[[ at {printed}]]."
    source: habasit-6031/chemical-resistance

  - id: chemical.tested-by-supplier
    when:
      - supplier_rating: [chemical, concentration]
    then: {tested: [chemical, concentration, printed: true]}
    says: A supplier rates {chemical} at {concentration}.
    source: policy/chemical-reading

  - id: chemical.own-row
    when:
      - tested: [chemical]
    then: {rated_by: [chemical, row: $chemical]}
    says: "{chemical} has ratings of its own."
    source: habasit-6031/chemical-resistance

  - id: chemical.family-row
    when:
      - rated_as: [chemical, row]
      - not: {tested: [chemical]}
    then: {rated_by: [chemical, row]}
    says: "{@rated_as}"
    source: policy/chemical-families
