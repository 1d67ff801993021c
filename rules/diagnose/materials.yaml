# Signs that a material in use is wrong for the duty.
topic: diagnose

facts:
  # `sign` is what a broken limit of this material points to.
  fitted: [material, use, sign]
  reaches: [temp °C, briefly]

rules:
  - id: diagnose.minimum-above-maximum
    when:
      - belt.temp: $temp
      - temp_min: $low
      - test: low > temp
    then: {invalid: temp_min}
    says: "{low} is above the highest temperature, {temp}. Give the lowest as temp_min."
    source: policy/inputs

  - id: diagnose.modules-fitted
    when:
      - module: $material
    then: {fitted: [material, use: belt, sign: wrong material]}
    says: The modules are of {material}.
    source: policy/inputs

  - id: diagnose.rods-fitted
    when:
      - rod: $material
    then: {fitted: [material, use: belt, sign: wrong material]}
    says: The rods are of {material}.
    source: policy/inputs

  - id: diagnose.strips-fitted
    when:
      - wear_strip: $material
    then: {fitted: [material, use: strip, sign: wrong strips]}
    says: The wear strips are of {material}.
    source: policy/inputs

  - id: diagnose.highest-temperature
    when:
      - belt.temp: $temp
    then: {reaches: [temp, briefly: false]}
    says: The belt runs at {temp}.
    source: policy/inputs

  - id: diagnose.lowest-temperature
    when:
      - temp_min: $temp
    then: {reaches: [temp, briefly: false]}
    says: The belt goes down to {temp}.
    source: policy/inputs

  - id: diagnose.short-time-temperature
    when:
      - temp_peak: $temp
    then: {reaches: [temp, briefly: true]}
    says: The belt briefly reaches {temp}.
    source: policy/inputs

  - id: diagnose.material-outside-limits
    when:
      - fitted: [material, use, sign]
      - reaches: [temp, briefly]
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - temperature_range: [material, use, medium, maybe min, max, maybe peak]
      - test: temp > (otherwise(peak, max) if briefly else max) or temp < otherwise(min, temp)
      - let: {about: "('temperature', material)"}
    then: {sign: [sign, about]}
    says: "{@temperature_range} {@reaches}"
    source: habasit-6031/belt-materials

  - id: diagnose.too-hot-if-wet
    when:
      - not: wet
      - fitted: [material, use, sign]
      - not: {sign: $sign}
      - symptom: $symptom
      - fault: [symptom, signs]
      - test: sign in signs
      - reaches: [temp]
      - temperature_range: [material, use, medium: wet, max]
      - test: temp > max
    then: {warning: {code: wet-unknown, about: $material, level: caution}}
    says: "If the belt runs wet, {temp} is too hot for {material}, which then ends at {max}. Say whether it runs wet or dry."
    source: habasit-6031/belt-materials

  - id: diagnose.material-not-for-wet
    when:
      - wet: true
      - fitted: [material, use, sign]
      - not_for_wet: [material, use]
      - let: {about: "('wet', material)"}
    then: {sign: [sign, about]}
    says: "{@not_for_wet}"
    source: habasit-6031/belt-materials

  - id: diagnose.material-not-for-abrasion
    when:
      - abrasive: true
      - fitted: [material, use: belt]
      - abrasion_ban: $material
    then: {sign: [sign: wrong material, about: abrasion]}
    says: "{@abrasion_ban}"
    source: habasit-6031/belt-materials

  - id: diagnose.wrong-strips
    when:
      - module: $module
      - wear_strip: $strip
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - strip_not_recommended: [module, medium, strip]
    then: {sign: wrong strips}
    says: "{@strip_not_recommended}"
    source: habasit-6031/pull

  - id: diagnose.agent
    when:
      - chemical: {value: $chemical, concentration: maybe $strength, temp: maybe $own, time: maybe $minutes}
      - maybe: {belt.rinsed: $rinsed}
      - branch: [{if: "known(minutes) and otherwise(rinsed, true)", time: $minutes}]
      - fitted: [material]
      - maybe: {belt.temp: $line}
      # Without a temperature, only what is poor in the table's coolest column counts.
      - let: {temp °C: "own if known(own) else otherwise(line, temperature.room)"}
    then: {contact: [chemical, stated: $strength, temp, material, time]}
    says: "{material} meets {chemical}[[ {strength}]] at {temp}."
    source: policy/weakest-part

  - id: diagnose.cleaning-temperature
    when:
      - chemical: [value: $chemical, temp]
      - fitted: [material, use, sign]
      - temperature_range: [material, use, medium: wet, max]
      - test: temp > max
      - let: {about: "('cleaning', material)"}
    then: {sign: [sign, about]}
    says: "{@temperature_range} The {chemical} is at {temp}."
    source: habasit-6031/belt-materials

  - id: diagnose.way-out-of-attack
    when:
      - module: $material
      - polymer_of: [material, polymer: POM]
      - stands: [material, chemical, level]
      - test: level >= footing.last_resort
      - under_bar: [chemical, polymer: POM, kind]
      - list: {kinds: kind}
    then: {warning: {code: way-out, level: caution}}
    says: >-
      Either keep {kinds} off the belt, or change to modules of PP, or of PE in the cold, which stand
      chemicals better. Cracked modules do not recover: replace them.
    source: policy/diagnosis

  - id: diagnose.chemical-attack
    when:
      - fitted: [material, sign]
      - maybe: {stands: [material, chemical: $poor, rating: poor, level: footing.out]}
      - maybe: {poor_when_milder: [material, chemical: $milder]}
      - maybe: {prohibited: [material, chemical: $banned]}
      - maybe: {warm_halogen: [material, chemical: $halogen]}
      - test: known(poor) or known(milder) or known(banned) or known(halogen)
      - let: {about: "('chemical', material)"}
    then: {sign: [sign, about]}
    says: "{@prohibited}{@warm_halogen} {@stands} {@poor_when_milder}"
    source: habasit-6031/chemical-resistance
