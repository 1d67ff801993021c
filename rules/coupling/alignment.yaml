# The alignment of an installed coupling can be checked without its duty.
topic: coupling
since: 3

facts:
  alignment_only: []
  outcome: []

answer:
  sections:
    outcome: {of: outcome, display: headline}

rules:
  - id: coupling.alignment-only
    when:
      - size
      - given: $input
      - test: input in ('radial', 'axial', 'angular')
      - not: {given: $other}
        where: other in ('power', 'torque', 'machine', 'load_class', 'service_factor', 'peak_torque', 'alternating_torque', 'replaces', 'symptom')
      - not: incidental
      - count: kinds
    then: alignment_only
    says: A size and its misalignment are given, but no duty.
    source: policy/inputs

  - id: coupling.candidate-without-duty
    routine: true
    when:
      - alignment_only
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
      - alignment_only
      - not: none_fits
      - installed: [family, size, spider]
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

  - id: coupling.duty-not-checked
    when: [alignment_only]
    then: {warning: {code: part-answer, level: note}}
    says: The torque is not checked. For that, give the power and the machine.
    source: policy/inputs
