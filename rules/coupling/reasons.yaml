# What the explanation and a comparison show: each limit against the duty, and the alternatives.
topic: coupling
since: 2

facts:
  duty_row: [name, order]
  better_for: [type, size, spider]

answer:
  brief: {lines: 24}
  sections:
    limits: {of: duty_row, order: [order], display: table, label: Limits, columns: [Check, Limit, Duty], cites: true}
  criteria:
    - {label: Nominal torque, of: candidate, on: &design {type: type, size: size, spider: spider}, shows: "{nominal}"}
    - {label: Peak torque, of: candidate, on: *design, shows: "{peak}"}
    - {label: Highest speed, of: candidate, on: *design, shows: "{max_speed}"}
    - {label: Reserve, of: offer, on: *design, shows: "{reserve}"}
    - {label: Outer diameter, of: habix_outline, on: {size: size}, shows: "{outer_diameter}"}

rules:
  - id: coupling.torque-row
    when:
      - first: [type, size, spider]
      - fits: [type, size, spider, nominal, required]
    then: {duty_row: [name: torque, order: limit_order.torque]}
    says: Torque | {nominal} | {required}
    source: desch-habix/technical-data

  - id: coupling.speed-row
    when:
      - first: [type, size, spider]
      - candidate: [type, size, spider, max_speed]
      - speed: $speed
    then: {duty_row: [name: speed, order: limit_order.speed]}
    says: Speed | {max_speed} | {speed}
    source: desch-habix/technical-data

  - id: coupling.temperature-row
    when:
      - first: [family, spider]
      - spider_data: [family, spider, min, max]
      - ambient: [low, high]
      - branch:
          - {if: low == high, duty: "{high}"}
          - {duty: "{low:n} to {high}"}
    then: {duty_row: [name: temperature, order: limit_order.temperature]}
    says: Temperature | {min:n} to {max} | {duty}
    source: desch-habix/technical-data

  - id: coupling.peak-row
    when:
      - first: [type, size, spider, family]
      - candidate: [type, size, spider, peak]
      - maybe: {peak_torque: $given}
      - maybe: {peak_needed: [family, size, spider, torque: $by_din]}
      - branch:
          - {if: known(by_din), duty: "{by_din}, by DIN 740"}
          - {if: known(given), duty: "{given}"}
          - {duty: not given}
    then: {duty_row: [name: peak, order: limit_order.peak]}
    says: Peak torque | {peak} | {duty}
    source: desch-habix/technical-data

  - id: coupling.bore-row
    when:
      - first: [type, size, family]
      - hub_of: [type, size, side, part, fit]
      - hub: [family, size, fit, part, min_bore: maybe $least, max_bore: $most]
      - side: [side, name, maybe shaft]
      - branch:
          - {if: known(least), bores: "{least:n} to {most}"}
          - {bores: "up to {most}"}
      - branch:
          - {if: known(shaft), duty: "{shaft}"}
          - {duty: not given}
    then: {duty_row: [name, order: limit_order.bore]}
    says: Bore, {name} side | {bores} | {duty}
    source: desch-habix/dimensions

  - id: coupling.better-for
    when:
      - first: [type: $first_type, size: $first_size, spider: $first_spider]
      - offer: [type, size, spider, place]
      - test: place > 1
      - coupling_hubs: [type, fit1: $fit]
      - branch:
          - {if: type != first_type and fit == 'taper', gain: for fitting on taper bushes}
          - {if: type != first_type and fit == 'clamp', gain: for a shaft without a key}
          - {if: size < first_size, gain: where space is short}
          - {gain: for a stiffer drive}
    then: {better_for: [type, size, spider]}
    says: "{gain}"
    source: policy/coupling-ranking
