# Step 2: the service factor, and the pull that it adjusts.
topic: conveyor

facts:
  factor_item: [item, addition, order]
  factor_shown: [item, words, addition, order]

scales:
  factor_order: {drive: 1, curve: 2, start_stop: 3, z: 4, speed: 5}

rules:
  - id: conveyor.factor-for-drive
    when:
      - drive_used: $drive
      - drive_factor: [drive, base]
    then: {factor_item: {item: drive, addition: $base, order: factor_order.drive}}
    says: A {drive} drive starts from {base}.
    source: habasit-6031/service-factor

  - id: conveyor.factor-for-curve
    when:
      - curve: true
      - drive_used: $drive
      - drive_factor: [drive, base: $of_drive]
      - curve_factor: {base: $of_curve}
      - let: {addition: "max(of_curve - of_drive, 0)"}
    then: {factor_item: [item: curve, addition, order: factor_order.curve]}
    says: A curve raises the base to at least {of_curve}, which adds {addition}.
    source: habasit-6031/service-factor

  - id: conveyor.factor-for-start-stop
    when:
      - start_stop: true
      - start_stop_factor: $addition
    then: {factor_item: [item: start/stop, addition, order: factor_order.start_stop]}
    says: "{@start_stop_factor}"
    source: habasit-6031/service-factor

  - id: conveyor.assume-shoes-only
    when:
      - z_angle: $angle
      - test: angle > 0
    assume: {hold_down: false}
    says: The back-bend is taken to have hold-down shoes only.
    source: policy/conveyor-defaults

  - id: conveyor.factor-for-z
    when:
      - z_angle: $angle
      - hold_down: $has_tabs
      - z_factor: [from: $least, shoes, tabs]
      - test: 0 < angle and least <= angle
      - let: {addition: tabs if has_tabs else shoes}
      - highest: least
    then: {factor_item: [item: Z-conveyor, addition, order: factor_order.z]}
    says: "{@z_factor}"
    source: habasit-6031/service-factor

  - id: conveyor.factor-for-speed
    when:
      - speed: $speed
      - speed_addition: [over, addition]
      - test: speed > over
    then: {factor_item: [item: speed, addition, order: factor_order.speed]}
    says: "{@speed_addition}"
    source: habasit-6031/service-factor

  - id: conveyor.factor-shown
    routine: true
    when:
      - factor_item: [item, addition, order]
      - let: {words: "'belt speed' if item == 'speed' else item"}
    then: {factor_shown: [item, words, addition, order]}
    says: "{@factor_item}"
    source: habasit-6031/service-factor

  - id: conveyor.service-factor
    when:
      - factor_item: [addition]
      - sum: {c_S: addition}
    then: {c_S: $c_S}
    says: "The belt's service factor is {c_S}. {@factor_item}"
    source: habasit-6031/service-factor

  - id: conveyor.adjusted-pull
    when:
      - effective_pull: $F_E
      - c_S: $c_S
      - let: {F_S N/m: "adjusted_pull(F_E, c_S)"}
    then: {adjusted_pull: $F_S}
    says: The adjusted pull is {F_S}.
    source: habasit-6031/service-factor
