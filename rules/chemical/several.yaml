# A question that names several chemicals or materials.
topic: chemical
since: 2

inputs:
  others:
    question: Which further chemicals are used?
    label: further chemicals
    choices: chemical
    many: true
    open: true
    parts: {concentration: "%"}
    shows: "{value}[[ {concentration}]]"
    examples: [bleach 200 ppm]
  materials:
    question: Which materials are to be compared?
    choices: material
    many: true
    shows: "{value}"

facts:
  wanted_material: [material]

rules:
  - id: chemical.wanted-material
    routine: true
    when:
      - maybe: {material: $one}
      - maybe: {materials: $several}
      - each: {material: "(otherwise(one, several), otherwise(several, one))"}
    then: {wanted_material: $material}
    says: "{material} is asked about."
    source: policy/inputs

  - id: chemical.further-agent
    when:
      - others: [value: $chemical, concentration: maybe $stated]
    then: {agent: [chemical, stated]}
    says: "A further chemical is {chemical}[[ at {stated}]]."
    source: policy/inputs

  - id: chemical.further-contact
    when:
      - others: [value: $chemical, concentration: maybe $stated]
      - name: $first
      - test: chemical != first
      - maybe: {wanted_material: $wanted}
      - maybe: {temp: $given}
      - maybe: {acts_for: $time}
      - resistance_column: [polymer]
      - let:
          material: otherwise(wanted, polymer)
          temp °C: otherwise(given, temperature.room)
    then: {contact: [chemical, stated, temp, material, time]}
    says: "{material} meets {chemical}[[ {stated}]] at {temp}."
    source: policy/inputs

  - id: chemical.grid-is-of-the-first
    when:
      - name: $first
      - others: [value: $chemical]
      - test: chemical != first
      - list: {chemicals: chemical}
        per: [first]
    then: {warning: {code: first-chemical, level: note}}
    says: The verdict is for all of them. The table is for {first}, and the lines below it for {chemicals}.
    source: policy/inputs

  - id: chemical.further-rating
    when:
      - others: [value: $chemical]
      - stands: [chemical, material, level: $step, maybe practice]
      - not: {unrated: $chemical}
        where: not known(practice)
      - branch:
          - {if: step == footing.out, level: alert}
          - {if: "otherwise(practice, '') == 'usual'", level: note}
          - {level: caution}
      - let: {about: "(chemical, material)"}
    then: {warning: [code: further-chemical, about, level]}
    says: "{@stands}"
    source: habasit-6031/chemical-resistance
