# How the chemical that is asked about acts: for minutes as a cleaner, or all day.
topic: chemical
since: 3

inputs:
  clean_time:
    question: For how long does it act?
    why: A cleaner that is rinsed off after minutes is milder than a bath.
    label: contact time
    shows: "acts for {value}"
    unit: min
    above: 0
    max: 100000
    usual: [0.05, 1440]
    examples: [15, 120]
  rinsed:
    question: Is it rinsed off?
    why: What is left on acts all day, and concentrates as it dries.
    kind: flag
    shows: rinsed off
    shows_no: not rinsed off

facts:
  acts_for: [time min]
  has_grid: []

rules:
  - id: chemical.product-at-use-strength
    when:
      - name: $chemical
      - not: concentration
      - maybe: {within: [value: $chemical, part: $inner]}
      - only_diluted: $product
      - test: product == otherwise(inner, chemical)
    then: {at_use_strength: $chemical}
    says: "{@only_diluted}"
    source: policy/usual-practice

  - id: chemical.assume-use-strength
    when:
      - at_use_strength: $chemical
      - asked
    then: {assumption: {input: concentration, about: $chemical}}
    says: "{chemical} diluted for use"
    source: policy/usual-practice

  - id: chemical.acts-for
    when:
      - asked
      - not: {rinsed: false}
      - maybe: {rinsed: $rinsed}
      - maybe: {clean_time: $given}
      - name: $chemical
      - maybe: {concentration: $stated}
      - maybe: {within: [value: $chemical, part: $inner]}
      - maybe: {usual_practice: [chemicals, strength, time: $longest]}
        where: otherwise(inner, chemical) in chemicals and known(stated) and stated <= strength
      # Only what is a usual cleaner at this strength is taken for one.
      - maybe: {at_use_strength: $dosed}
      - test: known(given) or known(rinsed) or known(longest) or known(dosed)
      - usual_routine: $usual
      - let: {time: "otherwise(given, usual)"}
    then: {acts_for: $time}
    says: It acts for {time}, and is rinsed off.
    source: policy/usual-practice

  - id: chemical.assume-time
    when:
      - acts_for: $time
      - not: clean_time
    then: {assumption: {input: clean_time, value: $time}}
    says: acts for {time}, as a cleaner does
    source: ashworth

  - id: chemical.assume-rinsed
    when:
      - acts_for
      - not: rinsed
    then: {assumption: {input: rinsed, value: true}}
    says: rinsed off
    source: ashworth

  - id: chemical.has-grid
    routine: true
    when:
      - name: $chemical
      - maybe: {within: [value: $chemical, part: $inner]}
      - let: {part: "otherwise(inner, chemical)"}
      - maybe: {rated_by: [chemical: $part, row]}
      - maybe: {component: [product: $part, whole]}
      - maybe: {usual_practice: [name, chemicals]}
        where: part in chemicals
      - test: known(row) or known(whole) or known(name)
    then: has_grid
    says: Something is known of {part} for each material.
    source: policy/products

  - id: chemical.show-practice
    when:
      - asked
      - name: $chemical
      - usual: [chemical, maybe stated, temp, maybe time, material]
      - in_view: $material
      - maybe: {material: $one}
      - maybe: {temp: $given}
      # A single rating says it itself.
      - test: not (known(one) and known(given))
      - touches: [chemical, material, polymer]
      - covered: [chemical, maybe stated, temp, maybe time, polymer, name]
      - conditions: $name
      - usual_practice: [name]
      - list: {materials: material}
        per: [name]
    then: {warning: [code: usual-practice, about: $name, level: note]}
    says: "Usual practice on {materials}, by our policy and no maker's rating: {@conditions}. {@usual_practice}"
    source: policy/usual-practice
