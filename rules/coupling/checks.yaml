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
      - coupling_hubs: [type, family, fit1, fit2]
      - coupling_rating: [family, size, spider, nominal, peak, max_speed]
      - hub: [family, size, fit: $fit1]
      - hub: [family, size, fit: $fit2]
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
      - type_order: [type, unasked: true]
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
      - not: {design: [type, spider]}
    then: {invalid: spider}
    says: "{type} is not made with the {spider} spider. Leave out the type or the spider."
    source: desch-habix/technical-data

  - id: coupling.candidate
    when:
      - considered: $type
      - maybe: {speed: $speed}
      - maybe: {old_coupling: [name: $old]}
      - test: known(speed) or known(old)
      - maybe: {spider: $wanted}
      - design: *design
      - test: otherwise(wanted, spider) == spider
    then: {candidate: *design}
    says: "{@design}"
    source: desch-habix/technical-data

  - id: coupling.strong-enough
    when:
      - required: [family, spider, torque: $required]
      - candidate: [type, size, spider, family, nominal]
      - test: nominal >= required
    then: {strong: [type, size, spider, family, required]}
    says: "{type} {size} {spider} carries {nominal}; {required} are required."
    source: desch-habix/selection

  - id: coupling.too-weak
    when:
      - required: [family, spider, torque: $required]
      - candidate: [type, size, spider, family, nominal]
      - test: nominal < required
      - let: {short: required - nominal}
    then: {reason: [type, size, spider, code: torque, gap: $short]}
    says: It carries {nominal} of the {required} required, {short} short.
    source: desch-habix/selection

  - id: coupling.too-fast
    when:
      - speed: $speed
      - candidate: [type, size, spider, max_speed]
      - test: speed > max_speed
      - let: {over: speed - max_speed}
    then: {reason: [type, size, spider, code: speed, gap: $over]}
    says: It may run at {max_speed}, not at {speed}.
    source: desch-habix/technical-data

  - id: coupling.peak-too-high
    when:
      - peak_torque: $given
      - candidate: [type, size, spider, peak]
      - test: given > peak
      - let: {short: given - peak}
    then: {reason: [type, size, spider, code: peak, gap: $short]}
    says: It takes peaks of {peak}, {short} short of {given}.
    source: desch-habix/technical-data

  - id: coupling.outside-temperature-range
    when:
      - ambient: [low, high]
      - spider_data: [family, spider, min, max]
      - test: low < min or high > max
      - candidate: [type, size, spider, family]
      - let: {beyond K: "max(min - low, high - max)"}
    then: {reason: [type, size, spider, code: temperature, gap: $beyond]}
    says: "Its spider works from {min} to {max}. {@ambient}"
    source: desch-habix/technical-data

  - id: coupling.has-backlash
    when:
      - backlash_free: true
      - coupling_family: [family, backlash_free: false]
      - candidate: [type, size, spider, family]
    then: {reason: [type, size, spider, code: backlash, gap: 0]}
    says: "{family} is not free of backlash."
    source: desch-habix/technical-data

  - id: coupling.misalignment-ratio
    when:
      - maybe: {radial: $W_r}
      - maybe: {axial: $W_a}
      - maybe: {angular: $W_w}
      - let: {kinds: "(otherwise(W_r, 0) > 0) + (otherwise(W_a, 0) > 0) + (otherwise(W_w, 0) > 0)"}
      - test: kinds > 0
      - examined: [family, size, spider]
      - coupling_misalignment: [family, size, spider, radial: $K_r, axial: $K_a, angular: $K_w]
      - let: {ratio: "misalignment_ratio(K_r, K_a, K_w, W_r=otherwise(W_r, 0), W_a=otherwise(W_a, 0), W_w=otherwise(W_w, 0))"}
    then: {misaligned: [family, size, spider, ratio, kinds]}
    says: The misalignments add up to {ratio} of what {family} {size} {spider} allows.
    source: desch-habix/misalignment

  - id: coupling.too-misaligned
    when:
      - misaligned: [family, size, spider, ratio]
      - maybe: {misalignment_factor: $X}
      - let: {most: "otherwise(X, 1)"}
      - test: ratio > most
      - not: out_of_line
      - strong: [type, family, size, spider]
    then: {reason: [type, size, spider, code: misalignment, gap: $ratio]}
    says: "{@misaligned} The most is {most}."
    source: desch-habix/misalignment

  - id: coupling.rejected
    when:
      - reason: [type, size, spider]
      - candidate: [type, size, spider, nominal]
    then: {rejected: [type, size, spider, nominal_torque: $nominal]}
    says: "{type} {size} {spider} is ruled out."
    source: desch-habix/selection
