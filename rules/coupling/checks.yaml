# What rules a coupling out, its hubs apart.
topic: coupling

facts:
  design: [type, size, spider, family, nominal Nm, peak Nm, max_speed rpm]
  considered: [type]
  candidate: [type, size, spider, family, nominal Nm, peak Nm, max_speed rpm]
  strong: [type, size, spider, family, required Nm]
  misaligned: [family, size, spider, ratio, kinds]
  # `gap` says how far off the candidate is, to find the nearest when none fits.
  reason: [type, size, spider, code, gap]
  rejected: [type, size, spider, nominal_torque Nm, reserve %]

rules:
  - id: coupling.design
    when:
      - coupling_hubs: {type: $type, family: $family, fit1: $fit1, fit2: $fit2}
      - coupling_rating: {family: $family, size: $size, spider: $spider, nominal: $nominal, peak: $peak, max_speed: $max_speed}
      - hub: {family: $family, size: $size, fit: $fit1}
      - hub: {family: $family, size: $size, fit: $fit2}
      - count: ways
        per: [type, size, spider, family, nominal, peak, max_speed]
    then: {design: &design {type: $type, size: $size, spider: $spider, family: $family, nominal: $nominal, peak: $peak, max_speed: $max_speed}}
    says: "{type} {size} with the {spider} spider carries {nominal}, and {peak} at its peak, at up to {max_speed}."
    source: desch-habix/technical-data

  - id: coupling.usual-types
    routine: true
    when:
      - ambient: {}
      - drive_torque: {}
      - factor_used: {}
      - not: type
      - type_order: {type: $type, unasked: true}
    then: {considered: $type}
    says: "{type} is considered."
    source: policy/coupling-ranking

  - id: coupling.type-asked-for
    when:
      - ambient: {}
      - drive_torque: {}
      - factor_used: {}
      - type: $type
    then: {considered: $type}
    says: "{type} is asked for."
    source: policy/inputs

  - id: coupling.no-such-spider
    when:
      - type: $type
      - spider: $spider
      - not: {design: {type: $type, spider: $spider}}
    then: {invalid: spider}
    says: "{type} is not made with the {spider} spider. Leave out the type or the spider."
    source: desch-habix/technical-data

  - id: coupling.candidate
    when:
      - considered: $type
      - speed: {}
      - maybe: {spider: $wanted}
      - design: *design
      - test: otherwise(wanted, spider) == spider
    then: {candidate: *design}
    says: "{@design}"
    source: desch-habix/technical-data

  - id: coupling.strong-enough
    when:
      - required: {family: $family, spider: $spider, torque: $required}
      - candidate: {type: $type, size: $size, spider: $spider, family: $family, nominal: $nominal}
      - test: nominal >= required
    then: {strong: {type: $type, size: $size, spider: $spider, family: $family, required: $required}}
    says: "{type} {size} {spider} carries {nominal}; {required} are required."
    source: desch-habix/selection

  - id: coupling.too-weak
    when:
      - required: {family: $family, spider: $spider, torque: $required}
      - candidate: {type: $type, size: $size, spider: $spider, family: $family, nominal: $nominal}
      - test: nominal < required
      - let: {short: required - nominal}
    then: {reason: {type: $type, size: $size, spider: $spider, code: torque, gap: $short}}
    says: It carries {nominal} of the {required} required, {short} short.
    source: desch-habix/selection

  - id: coupling.too-fast
    when:
      - speed: $speed
      - candidate: {type: $type, size: $size, spider: $spider, max_speed: $max_speed}
      - test: speed > max_speed
      - let: {over: speed - max_speed}
    then: {reason: {type: $type, size: $size, spider: $spider, code: speed, gap: $over}}
    says: It may run at {max_speed}, not at {speed}.
    source: desch-habix/technical-data

  - id: coupling.peak-too-high
    when:
      - peak_torque: $given
      - candidate: {type: $type, size: $size, spider: $spider, peak: $peak}
      - test: given > peak
      - let: {short: given - peak}
    then: {reason: {type: $type, size: $size, spider: $spider, code: peak, gap: $short}}
    says: It takes peaks of {peak}, {short} short of {given}.
    source: desch-habix/technical-data

  - id: coupling.outside-temperature-range
    when:
      - ambient: {low: $low, high: $high}
      - spider_data: {family: $family, spider: $spider, min: $min, max: $max}
      - test: low < min or high > max
      - candidate: {type: $type, size: $size, spider: $spider, family: $family}
      - let: {beyond K: "max(min - low, high - max)"}
    then: {reason: {type: $type, size: $size, spider: $spider, code: temperature, gap: $beyond}}
    says: "Its spider works from {min} to {max}. {@ambient}"
    source: desch-habix/technical-data

  - id: coupling.has-backlash
    when:
      - backlash_free: true
      - coupling_family: {family: $family, backlash_free: false}
      - candidate: {type: $type, size: $size, spider: $spider, family: $family}
    then: {reason: {type: $type, size: $size, spider: $spider, code: backlash, gap: 0}}
    says: "{family} is not free of backlash."
    source: desch-habix/technical-data

  - id: coupling.misalignment-ratio
    when:
      - maybe: {radial: $W_r}
      - maybe: {axial: $W_a}
      - maybe: {angular: $W_w}
      - let: {kinds: "(otherwise(W_r, 0) > 0) + (otherwise(W_a, 0) > 0) + (otherwise(W_w, 0) > 0)"}
      - test: kinds > 0
      - strong: {family: $family, size: $size, spider: $spider}
      - coupling_misalignment: {family: $family, size: $size, spider: $spider, radial: $K_r, axial: $K_a, angular: $K_w}
      - let: {ratio: "otherwise(W_r, 0) / K_r + otherwise(W_a, 0) / K_a + otherwise(W_w, 0) / K_w"}
    then: {misaligned: {family: $family, size: $size, spider: $spider, ratio: $ratio, kinds: $kinds}}
    says: The misalignments add up to {ratio} of what {family} {size} {spider} allows.
    source: desch-habix/misalignment

  - id: coupling.too-misaligned
    when:
      - misaligned: {family: $family, size: $size, spider: $spider, ratio: $ratio}
      - maybe: {misalignment_factor: $X}
      - let: {most: "otherwise(X, 1)"}
      - test: ratio > most
      - strong: {type: $type, family: $family, size: $size, spider: $spider}
    then: {reason: {type: $type, size: $size, spider: $spider, code: misalignment, gap: $ratio}}
    says: "{@misaligned} The most is {most}."
    source: desch-habix/misalignment

  - id: coupling.rejected
    when:
      - reason: {type: $type, size: $size, spider: $spider}
      - candidate: {type: $type, size: $size, spider: $spider, nominal: $nominal}
    then: {rejected: {type: $type, size: $size, spider: $spider, nominal_torque: $nominal}}
    says: "{type} {size} {spider} is ruled out."
    source: desch-habix/selection
