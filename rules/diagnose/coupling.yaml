# Faults of a coupling. What is stated of its duty goes through the selection rules.
topic: diagnose
since: 2

inputs:
  rpm:
    question: How fast does the coupling turn?
    label: shaft speed
    shows: "{value}"
    unit: rpm
    above: 0
    max: 200000
    usual: [20, 30000]
  backlash:
    question: How much backlash is there between jaw and spider?
    unit: mm
    min: 0
    max: 100
    usual: [0, 20]

facts:
  of_coupling: []

rules:
  - id: diagnose.of-coupling
    when:
      - symptom: $symptom
      - coupling_symptom: $symptom
    then: of_coupling
    says: "{@coupling_symptom}"
    source: policy/diagnosis

  - id: diagnose.speed-without-unit
    when:
      - of_coupling
      - conveyor.speed: $speed
      - not: rpm
    then: {missing: {input: rpm, order: turn.layout}}
    says: "{speed} is a belt's speed. How fast does the coupling turn, in rpm?"
    source: policy/inputs

  - id: diagnose.check-the-coupling
    when:
      - coupling.size
      - rpm
      - maybe: {power: $power}
      - maybe: {torque: $torque}
      - test: known(power) or known(torque)
    then: coupling.asked
    says: The coupling's duty is given, so it is checked against it.
    source: policy/diagnosis

  - id: diagnose.coupling-is-incidental
    routine: true
    when: [asked]
    then: coupling.incidental
    says: The coupling is checked on the side.
    source: policy/diagnosis

  - id: diagnose.coupling-speed
    routine: true
    when: [coupling.asked, rpm: $speed]
    then: {coupling.speed: $speed}
    says: The coupling turns at {speed}.
    source: policy/inputs

  - id: diagnose.coupling-temperature
    routine: true
    when: [coupling.asked, belt.temp: $temp]
    then: {coupling.temp: $temp}
    says: The coupling runs at up to {temp}.
    source: policy/inputs

  - id: diagnose.coupling-lowest-temperature
    routine: true
    when: [coupling.asked, belt.temp_min: $temp]
    then: {coupling.temp_min: $temp}
    says: The coupling runs at down to {temp}.
    source: policy/inputs

  - id: diagnose.assume-lightest-class
    when:
      - coupling.asked
      - not: machine
      - not: service_factor
    assume: {load_class: G}
    says: No machine is named, so the coupling is checked for a uniform load, the mildest.
    source: policy/diagnosis

  - id: diagnose.coupling-breaks-limit
    when:
      - installed: [type, size, spider]
      - coupling.reason: [type, size, spider, code]
      - maybe: {coupling.first: [type: $better_type, size: $better_size, spider: $better_spider]}
      - count: reasons
        per: [type, size, spider, better_type, better_size, better_spider]
    then: {broken_limit: coupling}
    says: "{type} {size} {spider}: {@reason}[[ {better_type} {better_size} {better_spider} would fit.]]"
    source: desch-habix/selection

  - id: diagnose.undersized
    when:
      - installed: [type, size, spider]
      - coupling.reason: [type, size, spider, code]
      - test: code in ('torque', 'peak', 'shock', 'alternating')
    then: {sign: undersized}
    says: "{@reason}"
    source: desch-habix/selection

  - id: diagnose.spider-out-of-range
    when:
      - of_coupling
      - not: installed
      - reaches: [temp]
      - maybe: {type: $type}
      - maybe: {spider: $stated}
      - spider_data: [family, spider, min, max]
      - coupling_hubs: [type: $made, family]
      - test: made == otherwise(type, 'HPN' if otherwise(stated, '') == '64D' else 'HWN') and spider == otherwise(stated, spider)
      - test: temp > max or temp < min
    then: {broken_limit: coupling}
    says: A {family} spider works from {min} to {max}, and not at {temp}.
    source: desch-habix/technical-data

  - id: diagnose.spider-heat
    when:
      - of_coupling
      - sign: hot
    then: {sign: spider heat}
    says: It is hot there.
    source: policy/diagnosis

  - id: diagnose.spider-in-liquid
    when:
      - of_coupling
      - belt.chemical: [value: $chemical]
      - branch:
          - {if: "'oil' in chemical", doubt: "DESCH calls the spider resistant to oil, but says nothing of additives or synthetic fluids."}
          - {doubt: "DESCH names only oil and ozone as harmless."}
    then: {sign: agent}
    says: It meets {chemical}. {doubt}
    source: desch-habix/technical-data

  - id: diagnose.pulsating
    when:
      - maybe: {shocks: $shocks}
      - maybe: {combustion: $engine}
      - maybe: {driver: $driver}
      - test: "otherwise(shocks, false) or otherwise(engine, false) or otherwise(driver, '') in ('piston-1-3', 'piston-4-6')"
    then: {sign: pulsating}
    says: The drive has shocks, or a piston engine.
    source: policy/diagnosis

  - id: diagnose.rough-machine
    when:
      - of_coupling
      - coupling.machine_class: S
      - coupling.match: [name]
      - lowest: plain(name)
      - branch:
          - {if: "'piston' in name", rough: "A {name} loads the coupling in pulses."}
          - {rough: "DESCH classes the {name} among the machines with heavy shocks."}
    then: {sign: [sign: pulsating, about: $name]}
    says: "{rough}"
    source: desch-habix/load-classes

  - id: diagnose.misaligned
    when:
      - not: installed
      - maybe: {radial: $W_r}
      - maybe: {axial: $W_a}
      - maybe: {angular: $W_w}
      - maybe: {coupling.size: $stated}
      - coupling_misalignment: [family: Habix, size, spider: 92A, radial: $K_r, axial: $K_a, angular: $K_w]
      - test: otherwise(stated, size) == size
      - let: {ratio: "misalignment_ratio(K_r, K_a, K_w, W_r=otherwise(W_r, 0), W_a=otherwise(W_a, 0), W_w=otherwise(W_w, 0))"}
      - lowest: ratio
      - test: ratio > 1
    then: {sign: misaligned}
    says: The misalignment is {ratio} times what Habix {size} allows.
    source: desch-habix/misalignment

  - id: diagnose.installed-misaligned
    when:
      - installed: [type, size, spider]
      - out_of_line: [type, size, spider]
    then: {sign: [sign: misaligned, about: $type]}
    says: "{@out_of_line}"
    source: desch-habix/misalignment

  - id: diagnose.worn-out
    when:
      - backlash: $measured
      - maybe: {coupling.size: $stated}
      - wear_limit: [size, backlash: $most]
      - test: size >= otherwise(stated, size)
      - lowest: size if known(stated) else -size
      - test: measured > most
    then: {sign: worn out}
    says: "The backlash is {measured}. {@wear_limit}"
    source: ktr

  - id: diagnose.replace-spider
    when:
      - sign: worn out
    then: {warning: {code: replace-spider, level: alert}}
    says: "Replace the spider. {@sign}"
    source: ktr

  - id: diagnose.wear-limits
    when:
      - symptom: spider wears
      - maybe: {coupling.size: $stated}
      - wear_limit: [size, backlash: $least]
      - wear_limit: [size: $largest, backlash: $most]
      - test: size >= otherwise(stated, size)
      - branch:
          - {if: known(stated), limit: "For its like size, KTR allows {least} of backlash."}
          - {limit: "KTR allows from {least} of backlash, up to size {size}, to {most} for size {largest}."}
      - lowest: [size, -largest]
    then: {warning: {code: wear-limit, level: note}}
    says: "DESCH prints no wear limit. {limit}"
    source: ktr

  - id: diagnose.colour-says-nothing
    when:
      - symptom: $symptom
      - test: symptom in ('spider wears', 'spider melts')
      - count: symptoms
    then: {warning: {code: spider-colour, level: note}}
    says: "Order a spider by hardness, not colour: white is 92 Shore A in Habix, but 64 Shore D at KTR."
    source: ktr
