# Peaks by DIN 740-2, and alternating torque. The plain peak is still checked against DESCH's limit.
topic: coupling
since: 2

inputs:
  inertia_drive:
    question: What is the moment of inertia of the driving side, without the hub?
    label: driving inertia
    unit: kgm2
    above: 0
    max: 1000000
    usual: [0.00001, 10000]
  inertia_load:
    question: What is the moment of inertia of the driven side, without the hub?
    label: driven inertia
    unit: kgm2
    above: 0
    max: 1000000
    usual: [0.00001, 10000]
  starts:
    question: How many times an hour does it start?
    shows: "{value} starts an hour"
    min: 0
    max: 100000
    usual: [0, 5000]
  shock:
    question: Are the shocks light, medium or heavy?
    choices: shock_level
    shows: "{value} shocks"
  shock_on_load:
    question: Does the peak come on top of the running load?
    kind: flag
    label: peak on top of the load
  alternating_torque:
    question: What is the amplitude of the alternating torque?
    unit: Nm
    above: 0
    max: 10000000
    usual: [0.5, 20000]
  hours:
    question: How many hours a day does it run?
    shows: "{value} hours a day"
    above: 0
    max: 24
    usual: [0.1, 24]

values:
  required_peak_torque Nm: Required peak T_Kmax

facts:
  alternating_share: [share]
  by_din: []
  start_factor_used: [factor]
  mass_factor: [family, size, factor]
  peak_needed: [family, size, spider, torque Nm]

rules:
  - id: coupling.by-din
    when:
      - asked
      - maybe: {inertia_drive: $J_A}
      - maybe: {inertia_load: $J_L}
      - not: incidental
      - maybe: {starts: $starts}
      - maybe: {shock: $shock}
      - maybe: {shock_on_load: $on_top}
      - maybe: {shocks: $frequent}
      - maybe: {peak_torque: $peak}
      - test: known(J_A) or known(J_L) or known(starts) or known(shock) or known(on_top) or (frequent and known(peak))
    then: by_din
    says: Shocks or starts are described, so the peak is checked to DIN 740.
    source: din-740

  - id: coupling.peak-not-given
    when:
      - by_din
      - not: peak_torque
      - maybe: {starts: $starts}
      - maybe: {shock: $shock}
      - maybe: {shock_on_load: $on_top}
      - maybe: {shocks: $frequent}
      - start_factor: [starts: $few, factor: 1]
      # Milder shocks are in the service factor already.
      - let:
          further: known(on_top) or otherwise(frequent, false) or otherwise(shock, '') == 'heavy'
          level: "'note' if (starts <= few if known(starts) else known(shock)) and not further else 'alert'"
    then: {warning: [code: peak-unknown, level]}
    says: The starts and shocks are not checked, since DIN 740 needs their torque. Give it as peak_torque.
    source: din-740

  - id: coupling.start-factor
    when:
      - by_din
      - peak_torque
      - maybe: {starts: $given}
      - start_factor: [starts, factor]
      - let: {short: "max(otherwise(given, 0) - starts, 0)"}
      - lowest: [short, starts]
    then: {start_factor_used: $factor}
    says: "{@start_factor}"
    source: din-740

  - id: coupling.assume-few-starts
    when:
      - start_factor_used: $factor
      - not: starts
      - start_factor: [starts, factor]
    then: {assumption: {input: starts, value: $starts}}
    says: up to {starts} starts an hour
    source: policy/inputs

  - id: coupling.assume-heavy-shocks
    when:
      - start_factor_used
      - not: shock
    then: {assumption: {input: shock, value: heavy}}
    says: heavy shocks
    source: policy/inputs

  - id: coupling.starts-beyond-table
    when:
      - starts: $given
      - not: {start_factor: [starts]}
        where: starts >= given
    then: {warning: {code: many-starts, level: alert}}
    says: No start factor is printed for {given} starts an hour, so the peak required is too low. Ask DESCH.
    source: din-740

  - id: coupling.mass-factor
    when:
      - start_factor_used
      - candidate: [family, size]
      - maybe: {inertia_drive: $J_A}
      - maybe: {inertia_load: $J_L}
      - maybe: {hub_inertia: [size, inertia: $hub]}
        where: family == 'Habix'
      - let:
          J_H: otherwise(hub, 0)
          M_A: mass_factor(J_A, J_L, J_H) if known(J_A) and known(J_L) else 1
      # Which hub it will have is not settled yet.
      - highest: [M_A, J_H]
        per: [family, size]
    then: {mass_factor: [family, size, factor: $M_A]}
    says: With the hubs of size {size}, the mass factor is {M_A}.
    source: din-740

  - id: coupling.peak-needed
    when:
      - mass_factor: [family, size, factor: $M_A]
      - spider_factor: [family, spider, factor: $S_T]
      - peak_torque: $T_AS
      - start_factor_used: $S_Z
      - maybe: {shock: $stated}
      - shock_factor: [shock, factor: $S_A]
      - test: shock == otherwise(stated, 'heavy')
      - maybe: {shock_on_load: $on_top}
      - drive_torque: $T_N
      - let: {T_Kmax Nm: "peak_required(T_AS, M_A, S_A, S_Z, S_T, T_N=T_N if otherwise(on_top, false) else 0)"}
    then: {peak_needed: [family, size, spider, torque: $T_Kmax]}
    says: By DIN 740, it must take peaks of {T_Kmax}.
    source: din-740

  - id: coupling.shock-too-high
    when:
      - peak_needed: [family, size, spider, torque: $needed]
      - candidate: [type, size, spider, family, peak]
      - test: needed > peak
      - let: {short: needed - peak}
    then: {reason: [type, size, spider, code: shock, gap: $short]}
    says: It takes peaks of {peak}, and DIN 740 asks for {needed}.
    source: din-740

  - id: coupling.required-peak-shown
    when:
      - maybe: {first: [size: $chosen]}
      - maybe: {nearest: [size: $near]}
      - subject: [family, spider]
      - peak_needed: [family, size, spider, torque]
      - test: size == (chosen if known(chosen) else near)
    then: {required_peak_torque: $torque}
    says: "{@peak_needed}"
    source: din-740

  - id: coupling.alternates-too-much
    when:
      - alternating_torque: $T_W
      - candidate: [type, size, spider, family]
      - coupling_rating: [family, size, spider, alternating: $T_KW]
      - spider_factor: [family, spider, factor: $S_T]
      - let: {needed Nm: T_W * S_T}
      - test: needed > T_KW
      - let: {short: needed - T_KW}
    then: {reason: [type, size, spider, code: alternating, gap: $short]}
    says: It takes an alternating torque of {T_KW}, not {needed}.
    source: desch-habix/technical-data

  - id: coupling.alternating-share
    when:
      - coupling_rating: [nominal, alternating]
      - test: known(alternating)
      - let: {share: alternating / nominal}
      - lowest: share
    limits: [share]
    then: {alternating_share: $share}
    says: The sizes that are rated for it take {share} of their nominal torque as an alternating one, or more.
    source: desch-habix/technical-data

  - id: coupling.alternates-beyond-its-kind
    when:
      - alternating_torque: $T_W
      - candidate: [type, size, spider, family]
      - coupling_rating: [family, size, spider, nominal, maybe alternating]
      - spider_factor: [family, spider, factor: $S_T]
      - alternating_share: $share
      - let: {needed Nm: T_W * S_T, likely Nm: share * nominal}
      - test: not known(alternating) and needed > likely
      - let: {short: needed - likely}
    limits: [likely]
    then: {reason: [type, size, spider, code: alternating, gap: $short]}
    says: DESCH prints no alternating torque for it. Going by the plain Habix it takes {likely}, not {needed}.
    source: policy/alternating

  - id: coupling.alternating-open
    when:
      - first: [family, size, spider]
      - alternating_torque
      - maybe: {coupling_rating: [family, size, spider, alternating: $T_KW]}
      - branch:
          - {if: known(T_KW), finding: "It takes an alternating torque of {T_KW}. DESCH prints no factor for its frequency, so have them confirm it."}
          - {finding: "DESCH prints no alternating torque for it, so have them confirm it."}
    then: {warning: {code: alternating, level: caution}}
    says: "{finding}"
    source: desch-habix/technical-data

  - id: coupling.no-factor-for-hours
    when:
      - asked
      - not: incidental
      - hours: $hours
    then: {warning: {code: hours, level: note}}
    says: Habix has no factor for the hours run in a day, so {hours} change nothing.
    source: desch-habix/factors
