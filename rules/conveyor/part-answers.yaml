# A question for the pull alone, or for a gearmotor's factor, needs no whole conveyor.
topic: conveyor
since: 3

values:
  load_pull N: Pull from the load

facts:
  carried_mass: [mass kg]
  part_only: [part]

rules:
  - id: conveyor.carried-mass
    when:
      - not: width
      - maybe: {total_load: $total}
      - maybe: {line_load: $per_metre}
      - maybe: {length: $length}
      - maybe: {piece_mass: $each}
      - maybe: {pieces: $number}
      - asked
      - let:
          m kg: total if known(total) else per_metre * length if known(per_metre) else each * number
    then: {carried_mass: $m}
    says: The belt carries {m}.
    source: policy/inputs

  - id: conveyor.pull-alone
    when:
      - carried_mass
      - friction
      - not: {given: $input}
        where: input in ('accumulation', 'function', 'process', 'z_angle', 'curve', 'curve_angle', 'curves', 'inner_radius', 'industry', 'temp', 'sloped')
      - maybe: {rise: $rise}
      - maybe: {length: $length}
      - test: not known(rise) or known(length)
    then: {part_only: pull}
    says: A load and a friction are given, but no width.
    source: policy/inputs

  - id: conveyor.factor-alone
    when:
      - asked
      - given: $input
      - test: input in ('hours', 'starts', 'shock')
      - not: {given: $other}
        where: other not in ('hours', 'starts', 'shock', 'start_stop', 'gearbox', 'mains', 'impact', 'motor_power')
      - count: inputs
    then: {part_only: factor}
    says: Only a gearmotor's duty is given.
    source: policy/inputs

  - id: conveyor.load-pull
    when:
      - part_only: pull
      - carried_mass: $m
      - friction: $mu_G
      - gravity: $g
      - maybe: {incline: $angle}
      - maybe: {rise: $rise}
      - maybe: {length: $length}
      - let:
          s: max(rise / length if known(rise) else tan(otherwise(angle, 0)), 0)
          F N: pull_of_load(m, g, mu_G, s)
    then: {load_pull: $F}
    says: A load of {m} at a friction of {mu_G} pulls with {F}.
    source: habasit-6031/pull

  - id: conveyor.pull-in-short
    when: [load_pull]
    then: outcome
    says: "{@load_pull}"
    source: habasit-6031/pull

  - id: conveyor.factor-in-short
    when:
      - part_only: factor
      - gear_factor: $f_B
    then: outcome
    says: Order the gear with a service factor of at least {f_B}.
    source: policy/gearmotor

  - id: conveyor.what-is-left-out
    when:
      - part_only: $part
      - branch:
          - {if: part == 'pull', rest: "This leaves out the belt's own weight and the service factor, so size no belt or drive on it."}
          - {rest: "Makers differ, so state the duty in the order."}
    then: {warning: {code: part-answer, level: caution}}
    says: "{rest} A full check needs the length, width, speed and load, and the belt or its duty."
    source: policy/inputs
