# Cleaning is a state of its own: it is wet, whatever the running belt is.
topic: belt
since: 2

inputs:
  clean_temp:
    question: How hot is the belt cleaned, wet?
    label: cleaning temperature
    shows: "cleaned at {value}"
    unit: °C
    min: 0
    max: 200
    usual: [1, 150]
    examples: [55, 80]
  cleaner:
    question: What is the belt cleaned with?
    choices: chemical
    many: true
    open: true
    parts: {concentration: "%", temp: °C, time: min}
    shows: "{value}[[ {concentration}]][[ at {temp}]][[ for {time}]]"
    examples: [caustic soda 2% at 70 C, bleach]
  washed:
    question: Is the belt cleaned wet?
    kind: flag
    shows_no: cleaned dry

facts:
  wet_cleaning: []
  wetted: []
  dry_only: [materials]
  barred_in_use: [kinds]

tables:
  usual_cleaning:
    source: ashworth
    says: "A belt is usually rinsed at just under {temp}."
    columns: [temp °C]
    rows: [[55]]

  chemical_range:
    source: policy/inputs
    says: Give above 0 and at most {strongest}, at {coldest:n} to {hottest}.
    columns: [strongest %, coldest °C, hottest °C]
    rows: [[100, -200, 1000]]

rules:
  - id: belt.dry-cleaning-contradicted
    when:
      - washed: false
      - maybe: {clean_temp: $temp}
      - maybe: {cleaner: $cleaner}
      - not: {dry_cleaner: $cleaner}
        where: not known(temp)
      - test: known(temp) or known(cleaner)
    then: {invalid: washed}
    says: It is denied, but clean_temp or cleaner describes wet cleaning. Leave one of them out.
    source: policy/inputs

  - id: belt.assume-cleaning-temperature
    when:
      - maybe: {washed: $washed}
      - maybe: {cleaner: [value: $cleaner, temp: maybe $own]}
      - maybe: {dry_cleaner: $dry}
        where: dry == cleaner
      - test: not known(own) and (known(cleaner) and not known(dry) or washed)
      - not: {washed: false}
      - usual_cleaning: $temp
    assume: {clean_temp: $temp}
    says: "{@usual_cleaning}"
    source: ashworth

  - id: belt.cleaner-is-a-chemical
    when:
      - cleaner: [value: $named, maybe concentration, temp: maybe $own, time: maybe $its]
      - maybe: {dry_cleaner: $dry}
        where: dry == named
      - maybe: {clean_temp: $usual}
        where: not known(dry)
      - maybe: {bath_liquid: $in_bath}
        where: in_bath == named
      - maybe: {clean_time: $minutes}
        where: not known(in_bath)
      - maybe: {usual_kind: [named, chemical: $kind]}
      - let: {value: "otherwise(kind, named)"}
      - branch: [{if: known(own), temp: $own}, {if: known(usual), temp: $usual}]
      - branch: [{if: known(its), time: $its}, {if: known(minutes), time: $minutes}]
    then: {chemical: [value, concentration, temp, time]}
    says: The belt is cleaned with {value}[[ {concentration}]][[ at {temp}]][[ for {time}]].
    source: policy/states

  - id: belt.heat-of-cleaning
    when:
      - duty
      - clean_temp: $temp
    then: {heat: [what: cleaning, medium: wet, temp, briefly: false]}
    says: Cleaning reaches {temp}.
    source: policy/states

  - id: belt.cold-of-cleaning
    when:
      - duty
      - clean_temp: $temp
      - temp_min: $low
      - test: temp < low
    then: {cold: [what: cleaning, medium: wet, temp]}
    says: Cleaning is at {temp}.
    source: policy/states

  - id: belt.wet-cleaning
    when:
      - heat: [what, medium: wet]
      - test: what not in ('operation', 'peak')
    then: wet_cleaning
    says: "{@heat}"
    source: policy/states

  - id: belt.wetted
    when:
      - duty: [medium]
      - maybe: {heat: [what, medium: wet]}
      - test: known(what)
      - branch:
          - {if: medium == 'dry', how: "The belt runs dry, but is cleaned wet."}
    then: wetted
    says: "[[{how}]]"
    source: policy/states

  - id: belt.cleaning-it-stands
    when:
      - calls_for: food
      - not: wet_cleaning
      - not: {washed: false}
      - not: dry_only
      - in_use: [material, use]
      - temperature_range: [material, use, medium: wet, max]
      - maybe: {barred_in_use: [kinds]}
      - lowest: max
    then: {warning: {code: cleaning-stands, level: note}}
    says: "It stands washing at up to {max}[[, but no long contact with {kinds:or}]]."
    source: policy/states

  - id: belt.barred-in-use
    when:
      - in_use: [material]
      - not: {wear_part: $material}
      - polymer_of: [material, polymer]
      - prohibition: [polymer, kind]
      - test: kind != 'acid'
      - list: {kinds: kind}
    then: {barred_in_use: $kinds}
    says: "{@prohibition}"
    source: habasit-6031/belt-materials

  - id: belt.parts-for-dry-only
    when:
      - in_use: [material, use]
      - not_for_wet: [material, use]
      - list: {materials: material}
    then: {dry_only: $materials}
    says: "{@not_for_wet}"
    source: habasit-6031/belt-materials

  - id: belt.dry-cleaning-only
    when:
      - calls_for: food
      - not: {washed: false}
      - dry_only: $materials
    then: {warning: {code: cleaning-stands, level: caution}}
    says: "No wet cleaning is given. This choice is for dry cleaning only ({materials}); if it is washed, say how hot."
    source: policy/states
