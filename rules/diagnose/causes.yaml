topic: diagnose

facts:
  sign: [sign, about]
  support: [symptom, number, signs]
  cause: [symptom, number, cause, remedy, supported, against]
  outcome: []
  known_symptom: [symptom]
  one_of_several: [symptom]
  shared_cause: [symptom, number]

tables:
  hot_running:
    source: policy/diagnosis
    says: "The guide puts no figure on heat; from {from} a belt counts as hot."
    columns: [from °C]
    rows: [[50]]

  fast_running:
    source: habasit-6031/admissible-pull
    says: "Load and wear rise markedly over {over}."
    columns: [over m/min]
    rows: [[30]]

rules:
  - id: diagnose.known-symptom
    routine: true
    when:
      - symptom: $symptom
      - fault: [symptom, number: 1]
    then: {known_symptom: $symptom}
    says: Causes are listed for '{symptom}'.
    source: policy/diagnosis

  - id: diagnose.one-symptom-unknown
    when:
      - unlisted: {input: symptom, value: $typed}
      - not: broken_limit
      - known_symptom
    then: {warning: {code: symptom-unknown, about: $typed, level: alert}}
    says: "'{typed}' is no symptom that we know, so the causes are for the rest alone."
    source: policy/diagnosis

  - id: diagnose.unknown-symptom
    when:
      - unlisted: {input: symptom, value: $typed}
      - not: broken_limit
      - not: known_symptom
      - fault: [symptom, number: 1]
      - list: {symptoms: symptom}
        per: [typed]
    then: {missing: {input: symptom, order: turn.symptom, choices: $symptoms}}
    says: "'{typed}' is no symptom that we know. Which comes nearest: {symptoms:or}?"
    source: habasit-6031/troubleshooting

  - id: diagnose.unknown-symptom-with-limit
    when:
      - unlisted: {input: symptom, value: $typed}
      - broken_limit
    then: {warning: {code: symptom-unknown, about: $typed, level: alert}}
    says: "'{typed}' is no symptom that we know, but the duty breaks a limit."
    source: policy/diagnosis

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
      - maybe: {belt.temp: $temp}
      - maybe: {temp_peak: $peak}
      - let: {hottest: "otherwise(peak, temp)"}
      - hot_running: $hot
      - test: hottest >= hot
    then: {sign: hot}
    says: The belt reaches {hottest}, which counts as hot.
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
      - fast_running: $over
      - test: speed > over
    then: {sign: fast}
    says: The belt runs at {speed}, and load and wear rise over {over}.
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
      - let: {F_C N/m: "sag_tension(l_C, m_B, g, h_C)"}
      - maybe: {belt: $belt}
      - maybe: {belt_type: [belt, inches: $pitch]}
      - by_pitch: [inches, sag_tension: $least]
      - test: otherwise(pitch, inches) == inches
      - lowest: least
      - test: F_C < least
    then: {sign: slack}
    says: The sag gives {F_C}, and the belt[[ {belt}]] needs at least {least}.
    source: habasit-6031/sag

  - id: diagnose.odd-teeth
    when:
      - sprocket: $sprocket
      - sprocket_size: [sprocket, teeth]
      - test: teeth % 4 != 0
    then: {sign: odd teeth}
    says: "{sprocket} has {teeth} teeth, so it can sit on the shaft out of step."
    source: habasit-6031/sprockets

  - id: diagnose.swelling-rods
    when:
      - rod: $rod
      - wet: true
      - rod_shortening: [rod]
    then: {sign: swelling}
    says: "{rod} rods grow longer when wet."
    source: habasit-6031/length

  - id: diagnose.supported
    when:
      - symptom: $symptom
      - fault: [symptom, number, signs]
      - sign: $sign
      - test: sign in signs
      - count: found
        per: [symptom, number]
    then: {support: [symptom, number, signs: $found]}
    says: "Likely here: {@sign}"
    source: policy/diagnosis

  - id: diagnose.several-symptoms
    when:
      - symptom: $symptom
      - symptom: $other
      - test: other != symptom
    then: {one_of_several: $symptom}
    says: The belt has more than one symptom.
    source: policy/diagnosis

  - id: diagnose.shared-cause
    routine: true
    when:
      - symptom: $symptom
      - symptom: $other
      - fault: [symptom, number, cause]
      - fault: [symptom: $other, cause]
      - test: other != symptom
    then: {shared_cause: [symptom, number]}
    says: "'{other}' has this cause too."
    source: policy/diagnosis

  # A cause of several symptoms is named once, with the remedy that says most.
  - id: diagnose.cause
    when:
      - symptom: $symptom
      - fault: [symptom, number, cause, remedy: $printed, signs: $pointers]
      - maybe: {broken_limit: $broken}
        where: broken in pointers
      - maybe: {remedy_without: [symptom, number, material, remedy: $rest]}
      - maybe: {unfit_sprocket: $unfit}
        where: unfit == material
      - maybe: {support: [symptom, number, signs]}
      - not: {further_cause: [symptom, number]}
        where: not known(signs)
      - not: {absent: $absent}
        where: pointers == [absent]
      - maybe: {shared_cause: [symptom, number: $shared]}
        where: shared == number
      - maybe: {one_of_several: $label}
        where: label == symptom and not known(shared)
      - let:
          remedy: rest if known(unfit) else printed
          supported: known(signs)
          against: lead.broken_limit if known(broken) else -signs if supported else lead.shared if known(shared) else 0
      - lowest: [against, -len(printed), symptom]
        per: [cause]
    then: {cause: [symptom, number, cause, remedy, supported, against]}
    says: "[[For '{label}': ]]{@fault} {remedy}. {@support}"
    source: habasit-6031/troubleshooting

  - id: diagnose.likeliest
    when:
      - cause: [cause, supported: true, against, symptom, number]
      - prefer:
          - {lowest: against}
          - {lowest: symptom}
          - {lowest: number}
          - {lowest: cause}
    then: outcome
    says: "Check first: {cause}."
    source: policy/diagnosis

  - id: diagnose.no-lead
    when:
      - not: {cause: [supported: true]}
      - not: {cause: [against: lead.shared]}
      - cause: {}
      - count: causes
    then: outcome
    says: "{causes} causes are known; nothing that you said favours one."
    source: policy/diagnosis

  - id: diagnose.shared-lead
    when:
      - not: {cause: [supported: true]}
      - cause: [cause, against, symptom, number]
      - test: against == lead.shared
      - prefer:  # As the causes are listed.
          - {lowest: against}
          - {lowest: symptom}
          - {lowest: number}
    then: outcome
    says: "Check first, as it explains more than one symptom: {cause}."
    source: policy/diagnosis
