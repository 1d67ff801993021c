# The alignment and temperature of an installed coupling can be checked without its duty.
topic: coupling
since: 3

facts:
  no_duty: []
  outcome: []

answer:
  sections:
    outcome: {of: outcome, display: headline}

rules:
  - id: coupling.no-duty
    when:
      - size
      - given: $input
      - maybe: {speed: $speed}
      # With a speed and nothing measured, the power has only been left out.
      - test: input in ('radial', 'axial', 'angular') or input in ('temp', 'temp_min') and not known(speed)
      - not: {given: $other}
        where: other in ('power', 'torque', 'machine', 'load_class', 'service_factor', 'peak_torque', 'alternating_torque', 'replaces', 'symptom')
      - not: incidental
      - count: kinds
    then: no_duty
    says: A size and its misalignment or temperature are given, but no duty.
    source: policy/inputs

  - id: coupling.candidate-without-duty
    routine: true
    when:
      - no_duty
      - size: $size
      - maybe: {type: $stated}
      - maybe: {spider: $wanted}
      - design: [type, size, spider, family, nominal, peak, max_speed]
      - test: otherwise(stated, type) == type and otherwise(wanted, spider) == spider
    then: {candidate: [type, size, spider, family, nominal, peak, max_speed]}
    says: "{@design}"
    source: desch-habix/technical-data

  - id: coupling.alignment-in-short
    when:
      - no_duty
      - not: none_fits
      - installed: [family, size, spider]
      - given: $input
      - test: input in ('radial', 'axial', 'angular')
      - coupling_misalignment: [family, size, spider]
      - limit_check: [name: misalignment, result]
      - misalignment_conditions
      - branch:
          - {if: result == 'pass', verdict: The misalignment is within its limit.}
          - {verdict: "The misalignment is within the tabled limits, but they may shrink here.",
             open: "{@misalignment_conditions} Beyond that, get the factor X from DESCH."}
    then: outcome
    says: "{verdict} {@coupling_misalignment}[[ {open}]]"
    source: desch-habix/misalignment

  - id: coupling.temperature-in-short
    when:
      - no_duty
      - not: none_fits
      - not: {given: $input}
        where: input in ('radial', 'axial', 'angular')
      - limit_check: [name: temperature]
    then: outcome
    says: "The temperature is within its range. {@limit_check}"
    source: desch-habix/technical-data

  - id: coupling.duty-not-checked
    when: [no_duty]
    then: {warning: {code: part-answer, level: note}}
    says: The torque is not checked. For that, give the power and the machine.
    source: policy/inputs
