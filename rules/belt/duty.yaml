# From the inputs to the duty: what the belt is exposed to, and what it must do.
topic: belt

facts:
  medium: [medium]
  duty: [medium, temp °C]
  # `briefly` says whether a material's short-time limit may be used.
  heat: [what, medium, temp °C, briefly]
  cold: [what, medium, temp °C]
  calls_for: [tag]

tables:
  process_implies:
    source: policy/duty-rows
    says: "{process} implies {feature}."
    refers: {process: process}
    columns: [process, feature]
    rows:
      - [spiral freezing, spiral]
      - [spiral, spiral]
      - [primal cutting, cutting]
      - [deboning and trimming, cutting]
      - [portion cutting, cutting]

  low_temperature:
    source: policy/duty-rows
    says: "Below {below}, where the standard material PP ends, a duty counts as cold."
    columns: [below °C]
    rows: [[5]]

rules:
  - id: belt.minimum-above-maximum
    when:
      - temp: $temp
      - temp_min: $low
      - test: low > temp
    then: {invalid: temp_min}
    says: "{low} is above the highest temperature, {temp}. Give the lowest as temp_min."
    source: policy/inputs

  - id: belt.peak-below-maximum
    when:
      - temp: $temp
      - temp_peak: $peak
      - test: peak < temp
    then: {invalid: temp_peak}
    says: "{peak} is below the running temperature, {temp}. Give the short-time temperature as temp_peak, or leave it out."
    source: policy/inputs

  - id: belt.impossible-chemical
    when:
      - chemical: [value: $chemical, concentration: maybe $strength, maybe temp]
      - chemical_range: [strongest, coldest, hottest]
      - test: known(strength) and not 0 < strength <= strongest or known(temp) and not coldest <= temp <= hottest
    then: {invalid: chemical}
    says: "{chemical}[[ {strength}]][[ at {temp}]] is out of range. {@chemical_range}"
    source: policy/inputs

  - id: belt.assume-steady-temperature
    when:
      - asked
      - temp: $temp
      - let: {low: "min(temp, temperature.room)"}
      - branch:
          - {if: low < temp, state: "The belt is taken to stand idle at {low}, and never colder."}
          - {state: "The belt is taken never to get colder than {low}."}
    assume: {temp_min: $low}
    says: "{state}"
    source: policy/states

  - id: belt.assume-no-chemicals
    when:
      - asked
      - not: chemical
    then: {assumption: {input: chemical, value: []}}
    says: no chemicals
    source: policy/inputs

  - id: belt.assume-food-from-industry
    when:
      - asked
      - industry: $industry
      - food_industry: $industry
      - not: not_food
    assume: {food_contact: true}
    says: Food contact is assumed for {industry}.
    source: policy/inputs

  - id: belt.assume-food-from-approval
    when:
      - asked
      - approval: $approval
    assume: {food_contact: true}
    says: Food contact is assumed, since a food approval is required.
    source: policy/inputs

  - id: belt.assume-cutting
    when:
      - asked
      - industry: meat
      - process: $process
      - process_implies: [process, feature: cutting]
      - not: not_food
    assume: {cutting: true}
    says: Cutting on the belt is assumed for {process} of meat.
    source: policy/duty-rows

  - id: belt.assume-curve
    when:
      - asked
      - process: $process
      - process_implies: [process, feature: spiral]
    assume: {curve: true}
    says: A spiral needs a radius belt.
    source: habasit-6031/spirals

  - id: belt.medium
    when:
      - wet: $wet
      - let: {medium: "'wet' if wet else 'dry'"}
    then: {medium: $medium}
    says: The belt runs {medium}.
    source: policy/inputs

  - id: belt.duty
    when:
      - asked
      - medium: $medium
      - temp: $temp
    then: {duty: [medium, temp]}
    says: The duty is {medium}, at up to {temp}.
    source: policy/inputs

  - id: belt.heat-in-operation
    when:
      - duty: [medium, temp]
    then: {heat: [what: operation, medium, temp, briefly: false]}
    says: The duty reaches {temp}.
    source: policy/inputs

  - id: belt.heat-briefly
    when:
      - duty: [medium]
      - temp_peak: $peak
    then: {heat: [what: peak, medium, temp: $peak, briefly: true]}
    says: The duty briefly reaches {peak}.
    source: policy/inputs

  - id: belt.heat-of-chemical
    when:
      - duty
      - chemical: [value: $chemical, temp]
      - not: {clean_temp: $temp}
    then: {heat: [what: $chemical, medium: wet, temp, briefly: false]}
    says: The {chemical} is at {temp}.
    source: policy/states

  - id: belt.cold-in-operation
    when:
      - duty: [medium]
      - temp_min: $low
    then: {cold: [what: operation, medium, temp: $low]}
    says: The duty goes down to {low}.
    source: policy/inputs

  - id: belt.cold-of-chemical
    when:
      - duty: [medium]
      - temp_min: $low
      - chemical: [value: $chemical, temp]
      - test: temp < low
      - not: {clean_temp: $temp}
    then: {cold: [what: $chemical, medium, temp]}
    says: The {chemical} is at {temp}.
    source: policy/weakest-part

  - id: belt.food
    when:
      - duty
      - food_contact: true
    then: {calls_for: food}
    says: The duty calls for food contact.
    source: policy/duty-rows

  - id: belt.high-load
    when:
      - duty
      - load: high
    then: {calls_for: high load}
    says: The duty calls for a high load.
    source: policy/duty-rows

  - id: belt.abrasion
    when:
      - duty
      - abrasive: true
    then: {calls_for: abrasion}
    says: The duty is abrasive.
    source: policy/duty-rows

  - id: belt.cutting
    when:
      - duty
      - cutting: true
    then: {calls_for: cutting}
    says: There is cutting on the belt.
    source: policy/duty-rows

  - id: belt.impact
    when:
      - duty
      - impact: true
    then: {calls_for: impact or cold}
    says: The belt takes impacts.
    source: policy/duty-rows

  - id: belt.low-temperature
    when:
      - cold: {temp: $low}
      - low_temperature: $below
      - test: low < below
    then: {calls_for: impact or cold}
    says: "{low} is a low temperature."
    source: policy/duty-rows

  - id: belt.chemicals
    when:
      - duty
      - chemical: $chemical
    then: {calls_for: chemicals}
    says: The belt meets chemicals.
    source: policy/duty-rows
