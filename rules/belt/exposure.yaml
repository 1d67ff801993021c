# A cleaner acts for minutes and is rinsed off; a lubricant or process liquid acts all day.
topic: belt
since: 3

inputs:
  clean_time:
    question: For how long does the cleaner act?
    why: Minutes of foam are milder than a soak.
    label: cleaning time
    shows: "cleaner acts {value}"
    unit: min
    above: 0
    max: 100000
    usual: [0.05, 1440]
    examples: [15, 120]
  rinsed:
    question: Is the cleaner rinsed off?
    why: What is left on acts all day, and concentrates as it dries.
    kind: flag
    shows: rinsed off
    shows_no: not rinsed off
  lubricant:
    question: What is the belt lubricated with?
    choices: chemical
    many: true
    open: true
    parts: {concentration: "%", temp: °C}
    shows: "{value}[[ {concentration}]][[ at {temp}]]"
    examples: [soap solution, mineral oil]

facts:
  # It is wiped on cold, and leaves the belt dry.
  dry_cleaner: [chemical]
  # It is named as a cleaner, but is the liquid of the bath.
  bath_liquid: [chemical]
  taken_as: [named, chemical]
  only_briefly: [chemical, stated %, temp °C, time min]
  harmless: [chemical, stated %, temp °C, time min]
  aggressive: [any]

tables:
  usual_kind:
    private: true
    source: policy/usual-practice
    says: "Where its kind is not named, a {named} is most often an {chemical}."
    key: [named]
    refers: {named: chemical, chemical: chemical}
    columns: [named, chemical]
    rows: [[cleaning agent, alkaline cleaner], [degreaser, alkaline cleaner]]

  food_kind:
    private: true
    source: policy/products
    says: "Where it touches food, {named} is taken to be {chemical}."
    key: [named]
    refers: {named: chemical, chemical: chemical}
    columns: [named, chemical]
    rows: [[oil, vegetable oil], [grease, animal fat]]

  technical_kind:
    private: true
    source: policy/products
    says: "On goods that are no food, {named} is taken to be {chemical}."
    key: [named]
    refers: {named: chemical, chemical: chemical}
    columns: [named, chemical]
    rows: [[oil, mineral oil], [grease, lubricating oil], [coolant, cutting fluid]]

rules:
  - id: belt.lubricant-is-a-chemical
    when:
      - lubricant: [value, maybe concentration, maybe temp]
    then: {chemical: [value, concentration, temp]}
    says: The belt is lubricated with {value}[[ {concentration}]], all day.
    source: policy/states

  - id: belt.edible
    when:
      - food_contact: true
      - chemical: [value: $named]
      - food_kind: [named, chemical]
    then: {taken_as: [named, chemical]}
    says: "{@food_kind}"
    source: policy/products

  - id: belt.technical
    when:
      - food_contact: false
      - industry
      - chemical: [value: $named]
      - technical_kind: [named, chemical]
    then: {taken_as: [named, chemical]}
    says: "{@technical_kind}"
    source: policy/products

  - id: belt.assume-kind
    when:
      - taken_as: [named, chemical]
      - food_contact: $food
      - branch:
          - {if: food, kind: "{chemical}, as it touches food"}
          - {kind: "{chemical}, as the goods are no food"}
    then: {assumption: [input: chemical, value: $chemical, about: $named]}
    says: "{kind}"
    source: policy/products

  - id: belt.dry-cleaner
    when:
      - cleaner: [value: $chemical]
      - maybe: {within: [value: $chemical, part]}
      - not: {within: [value: $chemical, part: $other]}
        where: other != part
      - waterless: $dry
      - test: dry == otherwise(part, chemical)
    then: {dry_cleaner: $chemical}
    says: "{@waterless}"
    source: policy/usual-practice

  # No belt is cleaned at the temperature of the bath that it runs in, but for no stated time.
  - id: belt.bath-liquid
    when:
      - immersed: true
      - temp: $line
      - not: rinsed
      - not: {given: clean_time}
      - cleaner: [value: $chemical, temp: maybe $own, time: null]
      - maybe: {given: $stated}
        where: stated == 'clean_temp'
      - maybe: {clean_temp: $cleaning}
        where: known(stated)
      - test: (own if known(own) else cleaning) == line
    then: {bath_liquid: $chemical}
    says: "{chemical} is at the temperature of the bath, so it is taken to be in the bath, all day. If it is a cleaner, give its time."
    source: policy/states

  - id: belt.bath-liquid-acts-all-day
    when:
      - bath_liquid: $chemical
    then: {warning: [code: acts-all-day, about: $chemical, level: caution]}
    says: "{@bath_liquid}"
    source: policy/states

  - id: belt.assume-kind-of-cleaner
    when:
      - first
      - cleaner: [value: $named]
      - usual_kind: [named, chemical]
      - maybe: {barred_in_use: $kinds}
      - branch:
          - {if: known(kinds), level: caution, risk: "Read its label: with chlorine or a strong acid, the POM parts would suffer, so name it then."}
          - {level: note}
    then: {warning: [code: cleaner-kind, about: $named, level]}
    says: "The {named} is taken to be an {chemical}, the commonest kind.[[ {risk}]]"
    source: policy/usual-practice

  - id: belt.assume-usual-time
    when:
      - cleaner: [value: $chemical, time: null]
      - not: {dry_cleaner: $chemical}
      - not: {bath_liquid: $chemical}
      - not: {rinsed: false}
      - usual_routine: $time
    assume: {clean_time: $time}
    says: "{@usual_routine}"
    source: ashworth

  - id: belt.assume-rinsed
    when:
      - asked
      - chemical: [time]
      - not: rinsed
    then: {assumption: {input: rinsed, value: true}}
    says: rinsed off
    source: ashworth

  - id: belt.cleaner-at-use-strength
    when:
      - cleaner: [value: $named, concentration: null]
      - not: {bath_liquid: $named}
      - maybe: {usual_kind: [named, chemical: $kind]}
      - let: {chemical: "otherwise(kind, named)"}
      - not: {chemical: [value: $chemical, concentration: null, temp: null]}
    then: {at_use_strength: $chemical}
    says: "{chemical} is a cleaner, and so diluted for use."
    source: policy/usual-practice

  - id: belt.assume-use-strength
    when:
      - at_use_strength: $chemical
      - usual: [chemical, stated: null]
      - not: {harmless: [chemical]}
    then: {assumption: {input: cleaner, value: $chemical}}
    says: "{chemical} at a usual dose"
    source: policy/usual-practice

  - id: belt.usual-only-briefly
    routine: true
    when:
      - covered: [chemical, maybe stated, temp, time, polymer: POM, name]
      - usual_practice: [name, time: $longest]
    then: {only_briefly: [chemical, stated, temp, time]}
    says: "{chemical} is usual on POM for {longest} only."
    source: policy/usual-practice

  # POM is the most delicate of the standard materials, but for oil, which swells PP.
  - id: belt.harmless
    when:
      - covered: [chemical, maybe stated, temp, maybe time, polymer: POM]
      - not: {uncovered_part: [chemical, maybe stated, temp, maybe time, polymer: POM]}
      - not: {only_briefly: [chemical, maybe stated, temp, maybe time]}
      - not: {uncovered_part: [chemical, maybe stated, temp, maybe time, polymer: PP]}
      - covered: [chemical, maybe stated, temp, maybe time, polymer: PP]
    then: {harmless: [chemical, stated, temp, time]}
    says: "{chemical} is usual on every standard material, all day."
    source: policy/usual-practice

  - id: belt.aggressive
    when:
      - exposure: [chemical, maybe stated, temp, maybe time]
      - not: {harmless: [chemical, maybe stated, temp, maybe time]}
    then: {aggressive: true}
    says: "{chemical} is more than an everyday liquid."
    source: policy/usual-practice

  - id: belt.row-for-harsher-chemicals
    when:
      - harmless
      - not: aggressive
      - combination_scope: [row, needs]
      - test: "'chemicals' in needs"
    then: {unmet: $row}
    says: Row {row} is for chemicals, and these liquids are harmless.
    source: policy/usual-practice

  - id: belt.time-without-cleaner
    when:
      - asked
      - not: cleaner
      - maybe: {clean_time: $minutes}
      - maybe: {rinsed: $rinsed}
      - test: known(minutes) or rinsed
      - exposure: [chemical, maybe stated, temp, time: null]
      - not: {harmless: [chemical, maybe stated, temp, time: null]}
    then: {warning: [code: acts-all-day, about: $chemical, level: caution]}
    says: "{chemical} is taken to act all day. If it is only used for cleaning, say so."
    source: policy/states
