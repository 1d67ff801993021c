topic: diagnose

facts:
  sign: [sign]
  support: [symptom, number, signs]
  cause: [symptom, number, cause, remedy, supported, against]
  outcome: []

tables:
  hot_running:
    source: policy/diagnosis
    says: "The guide puts no figure on heat; from {from} a belt counts as hot."
    columns: [from °C]
    rows: [[50]]

rules:
  - id: diagnose.unknown-symptom
    when:
      - unlisted: {input: symptom, value: $typed}
      - fault: {symptom: $symptom, number: 1}
      - list: {symptoms: symptom}
        per: [typed]
    then: {missing: {input: symptom, order: 1, choices: $symptoms}}
    says: "'{typed}' is none of the guide's symptoms. Which comes nearest: {symptoms:or}?"
    source: habasit-6031/troubleshooting

  - id: diagnose.abrasive
    when:
      - maybe: {abrasive: $abrasive}
      - maybe: {soiling: $soiling}
      - test: otherwise(abrasive, false) or otherwise(soiling, '') == 'heavy'
    then: {sign: abrasive}
    says: The duty is abrasive or heavily soiled.
    source: policy/diagnosis

  - id: diagnose.said-hot
    when:
      - hot: true
    then: {sign: hot}
    says: The belt runs hot.
    source: policy/diagnosis

  - id: diagnose.hot
    when:
      - maybe: {temp: $temp}
      - maybe: {temp_peak: $peak}
      - let: {hottest: "otherwise(peak, temp)"}
      - hot_running: $hot
      - test: hottest >= hot
    then: {sign: hot}
    says: The belt runs hot, at {hottest}.
    source: policy/diagnosis

  - id: diagnose.said-fast
    when:
      - fast: true
    then: {sign: fast}
    says: The belt runs fast.
    source: policy/diagnosis

  - id: diagnose.fast
    when:
      - speed: $speed
      - speed_addition: {over: $over}
      - test: speed > over
    then: {sign: fast}
    says: The belt runs at {speed}, and wear rises over {over}.
    source: habasit-6031/admissible-pull

  - id: diagnose.high-load
    when:
      - load: high
    then: {sign: high load}
    says: The load is high.
    source: policy/diagnosis

  - id: diagnose.impact
    when:
      - impact: true
    then: {sign: impact}
    says: Product drops onto the belt.
    source: policy/diagnosis

  - id: diagnose.frequent-starts
    when:
      - start_stop: true
    then: {sign: slack}
    says: With frequent starts, a sag alone may not keep the belt in mesh.
    source: habasit-6031/horizontal

  - id: diagnose.slack-sag
    when:
      - sag_length: $l_C
      - sag_height: $h_C
      - belt_weight: $m_B
      - gravity: $g
      - let: {F_C N/m: l_C ** 2 * m_B * g / (8 * h_C / 1000)}
      - by_pitch: {sag_tension: $least}
      - lowest: least
      - test: F_C < least
    then: {sign: slack}
    says: The sag gives {F_C}, and every belt needs at least {least}.
    source: habasit-6031/sag

  - id: diagnose.odd-teeth
    when:
      - sprocket: $sprocket
      - sprocket_size: {sprocket: $sprocket, teeth: $teeth}
      - test: teeth % 4 != 0
    then: {sign: odd teeth}
    says: "{sprocket} has {teeth} teeth, so it can sit on the shaft out of step."
    source: habasit-6031/sprockets

  - id: diagnose.swelling-rods
    when:
      - rod: $rod
      - wet: true
      - rod_shortening: {rod: $rod}
    then: {sign: swelling}
    says: "{rod} rods grow longer when wet."
    source: habasit-6031/length

  - id: diagnose.material-outside-limits
    when:
      - maybe: {module: $module}
      - maybe: {rod: $rod}
      - maybe: {wet: $wet}
      - temp: $temp
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - temperature_range: {material: $material, use: belt, medium: $medium, min: $?min, max: $max}
      - test: material in (otherwise(module, ''), otherwise(rod, ''))
      - test: temp > max or temp < otherwise(min, temp)
    then: {sign: wrong material}
    says: "{@temperature_range} The belt runs at {temp}."
    source: habasit-6031/belt-materials

  - id: diagnose.material-not-for-wet
    when:
      - wet: true
      - maybe: {module: $module}
      - maybe: {rod: $rod}
      - not_for_wet: {material: $material, use: belt}
      - test: material in (otherwise(module, ''), otherwise(rod, ''))
    then: {sign: wrong material}
    says: "{@not_for_wet}"
    source: habasit-6031/belt-materials

  - id: diagnose.material-not-for-abrasion
    when:
      - abrasive: true
      - module: $module
      - abrasion_ban: $module
    then: {sign: wrong material}
    says: "{@abrasion_ban}"
    source: habasit-6031/belt-materials

  - id: diagnose.wrong-strips
    when:
      - module: $module
      - wear_strip: $strip
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - strip_not_recommended: {module: $module, medium: $medium, strip: $strip}
    then: {sign: wrong strips}
    says: "{@strip_not_recommended}"
    source: habasit-6031/pull

  - id: diagnose.supported
    when:
      - symptom: $symptom
      - fault: {symptom: $symptom, number: $number, signs: $signs}
      - sign: $sign
      - test: sign in signs
      - count: found
        per: [symptom, number]
    then: {support: {symptom: $symptom, number: $number, signs: $found}}
    says: "Likely here: {@sign}"
    source: policy/diagnosis

  - id: diagnose.cause
    when:
      - symptom: $symptom
      - fault: {symptom: $symptom, number: $number, cause: $cause, remedy: $remedy}
      - maybe: {support: {symptom: $symptom, number: $number, signs: $signs}}
      - let:
          supported: known(signs)
          against: -signs if supported else 0
    then: {cause: {symptom: $symptom, number: $number, cause: $cause, remedy: $remedy, supported: $supported, against: $against}}
    says: "{cause}. {remedy}. {@support}"
    source: habasit-6031/troubleshooting

  - id: diagnose.likeliest
    when:
      - cause: {cause: $cause, supported: true, against: $against, symptom: $symptom, number: $number}
      - lowest: [against, symptom, number]
    then: outcome
    says: "Check first: {cause}."
    source: policy/diagnosis

  - id: diagnose.no-lead
    when:
      - not: support
      - cause: {}
      - count: causes
    then: outcome
    says: The guide names {causes} causes; nothing that you said favours one.
    source: policy/diagnosis
