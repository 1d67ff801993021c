# From a name to the substances in it, and the rows that rate them.
topic: chemical
since: 3

facts:
  # The known names that make up a name: itself, or those found inside it.
  ingredient: [chemical, part]
  # `part` itself, and its components.
  holds: [chemical, part, substance]
  row_for: [chemical, row]
  # No row speaks for all of it.
  unrated: [chemical]
  no_data: [chemical]
  watery: [chemical]

rules:
  - id: chemical.itself
    routine: true
    when:
      - agent: [chemical]
      - not: {within: [value: $chemical]}
    then: {ingredient: [chemical, part: $chemical]}
    says: "{chemical} is taken by its name."
    source: policy/products

  - id: chemical.named-within
    when:
      - agent: [chemical]
      - within: [value: $chemical, part]
      - maybe: {class_name: $vague}
        where: vague == part
      - lowest: known(vague)
        per: [chemical]
    then: {ingredient: [chemical, part]}
    says: "{@within}"
    source: policy/products

  - id: chemical.holds-ingredient
    routine: true
    when:
      - ingredient: [chemical, part]
    then: {holds: [chemical, part, substance: $part]}
    says: "{@ingredient}"
    source: policy/products

  - id: chemical.holds-component
    when:
      - ingredient: [chemical, part]
      - not: {tested: [chemical: $part]}
      - component: [product: $part, components]
      - each: {substance: components}
    then: {holds: [chemical, part, substance]}
    says: "{@component}"
    source: policy/products

  - id: chemical.row-for
    routine: true
    when:
      - holds: [chemical, substance]
      - rated_by: [chemical: $substance, row]
    then: {row_for: [chemical, row]}
    says: "{@rated_by}"
    source: policy/products

  - id: chemical.ingredient-without-row
    when:
      - ingredient: [chemical, part]
      - not: {rated_by: [chemical: $part]}
      - not: {component: [product: $part, whole: true]}
    then: {unrated: $chemical}
    says: The table has no row for {part}.
    source: habasit-6031/chemical-resistance

  - id: chemical.name-partly-known
    when:
      - agent: [chemical]
      - stray: [value: $chemical]
    then: {unrated: $chemical}
    says: "{@stray}"
    source: policy/products

  - id: chemical.watery
    when:
      - ingredient: [chemical, part]
      - not: {waterless: $part}
      - usual_practice: [chemicals]
      - test: part in chemicals
    then: {watery: $chemical}
    says: "{part} comes in water."
    source: policy/usual-practice

  - id: chemical.rows-used
    when:
      - holds: [chemical, part, substance]
      - test: substance != chemical
      - rated_by: [chemical: $substance, row]
      - maybe: {unrated: $partly}
        where: partly == chemical
      - list: {rows: row}
        per: [chemical, partly]
      - branch:
          - {if: known(partly), verdict: "{chemical} has no rating of its own; the nearest rows are for {rows}."}
          - {if: len(rows) > 1, verdict: "{chemical} is rated by the worst of the rows for {rows}."}
          - {verdict: "{chemical} is rated by the row for {rows}."}
    then: {warning: [code: chemical-rows, about: $chemical, level: note]}
    says: "{verdict}"
    source: policy/products

  - id: chemical.read-the-label
    when:
      - stray: [value: $chemical, words]
      - ingredient: [chemical, part]
      - list: {parts: part}
        per: [chemical, words]
    then: {warning: [code: chemical-name, about: $chemical, level: caution]}
    says: "'{chemical}' is taken to hold {parts}. Nothing is known of '{words}': check the label for more."
    source: policy/products
