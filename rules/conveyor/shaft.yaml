# Step 5: the drive shaft. Step 9: power and speed.
topic: conveyor

facts:
  bending: [shaft, inertia mm⁴, size mm, two mm, three mm]
  end_diameter: [diameter mm]
  # Of which kind a shaft is proposed.
  shafts_are: [metric]

scales:
  shaft_grade: [passes, needs_middle_bearing, fails]

rules:
  - id: conveyor.shafts-are
    when:
      - mains: $mains
      - maybe: {journal: $journal}
      - let:
          d mm: otherwise(journal, 0)
          inch_end: is_inch_size(d, n=in_sixteenths(d))
      - branch:
          - {if: inch_end, metric: false, ground: "The shaft's end has an inch size, so an inch shaft is proposed."}
          - {if: mains == frequency.american and not known(journal), metric: false, ground: "With mains of {mains}, an inch shaft is proposed."}
          - {metric: true, ground: A metric shaft is proposed.}
    then: {shafts_are: $metric}
    says: "{ground}"
    source: policy/conveyor-defaults

  - id: conveyor.shaft-load
    when:
      - adjusted_pull: $F_S
      - size: {width: $b_0}
      - drive_used: $drive
      - drive_factor: [drive, shaft_factor: $k]
      - let: {F_W N: "shaft_load(k, F_S, b_0)"}
    then: {shaft_load: $F_W}
    says: The drive shaft carries {F_W}.
    source: habasit-6031/shafts

  - id: conveyor.assume-span
    when:
      - width: $width
      - shaft_rule: [overhang]
      - let: {l_b: width + overhang}
    assume: {bearing_span: $l_b}
    says: The bearing span is taken as the width plus {overhang}.
    source: habasit-6031/shafts

  - id: conveyor.bending
    when:
      - shaft_load: $F_W
      - bearing_span: $l_b
      - shaft_material: $material
      - shaft_steel: [material, modulus: $E]
      - maybe: {shaft: $stated}
      - shaft_section: [shaft, size, inertia: $I, metric]
      - shafts_are: $wanted
      - test: shaft == stated if known(stated) else metric == wanted
      - let:
          f_2 mm: deflection(F_W, l_b, E, I, k_f=on_two_bearings())
          f_3 mm: deflection(F_W, l_b, E, I, k_f=on_three_bearings())
    then: {bending: [shaft, inertia: $I, size, two: $f_2, three: $f_3]}
    says: "{shaft} deflects by {f_2} on two bearings, and by {f_3} on three."
    source: habasit-6031/shafts

  - id: conveyor.shaft-stated
    when:
      - shaft: $shaft
    then: {shaft_used: $shaft}
    says: The shaft is {shaft}, as stated.
    source: policy/inputs

  - id: conveyor.shaft-proposed
    when:
      - not: shaft
      - drive_set: [sprocket, shaft, grade]
      - branch:
          - {if: grade == shaft_grade.fails, verdict: "{shaft} is the stiffest tabled shaft that fits {sprocket}, and none passes."}
          - {verdict: "{shaft} is the smallest tabled shaft that passes and fits {sprocket}, square ones first."}
    then: {shaft_used: $shaft}
    says: "{verdict}"
    source: habasit-6031/shafts

  - id: conveyor.assume-shaft
    when:
      - not: shaft
      - shaft_used: $shaft
    then: {assumption: {input: shaft, value: $shaft}}
    says: shaft {shaft} (proposed)
    source: habasit-6031/shafts

  - id: conveyor.middle-bearing
    when:
      - not: shaft
      - not: bearings
      - shaft_deflection: $two
      - shaft_rule: {deflection: $most}
      - test: two > most
    then: {warning: {code: middle-bearing, level: caution}}
    says: No square shaft that fits the sprockets is stiff enough on two bearings, so it has a third in the middle.
    source: habasit-6031/shafts

  - id: conveyor.deflection-on-two
    when: &bending
      - shaft_used: $shaft
      - bending: [shaft, two, three]
    then: {shaft_deflection: $two}
    says: On two bearings, {shaft} deflects by {two}.
    source: habasit-6031/shafts

  - id: conveyor.deflection-on-three
    when: *bending
    then: {shaft_deflection_3: $three}
    says: On three bearings, {shaft} deflects by {three}.
    source: habasit-6031/shafts

  - id: conveyor.deflection-check
    when:
      - shaft_used: $shaft
      - bending: [shaft, two, three]
      - shaft_rule: {deflection: $most}
      - bearings_used: $bearings
      - maybe: {pull_in_doubt: $doubt}
      - let: {f: two if bearings == 2 else three}
      - branch:
          - {if: f > most >= three, result: fail, mend: A middle bearing would do.}
          - {if: f > most, result: fail}
          - {if: known(doubt), result: open}
          - {result: pass}
    then: {check: [name: shaft-deflection, result, order: check_order.deflection]}
    says: "{shaft} on {bearings} bearings deflects by {f}; the limit is {most}.[[ {mend}]][[ The pull leaves out the {doubt}.]]"
    source: habasit-6031/shafts

  - id: conveyor.shaft-torque
    when:
      - adjusted_pull: $F_S
      - size: {width: $b_0}
      - pitch_diameter: $d_P
      - let: {T_M Nm: "shaft_torque(F_S, b_0, d_P)"}
    then: {shaft_torque: $T_M}
    says: The drive shaft carries a torque of {T_M}.
    source: habasit-6031/shafts

  - id: conveyor.end-diameter
    when:
      - shaft_used: $shaft
      - shaft_section: [shaft, size]
      - maybe: {journal: $journal}
      - let: {d_W: "otherwise(journal, size)"}
    then: {end_diameter: $d_W}
    says: The shaft's end is {d_W} across.
    source: policy/conveyor-defaults

  - id: conveyor.journal-too-large
    when:
      - shaft_used: $shaft
      - shaft_section: [shaft, size]
      - journal: $journal
      - test: journal > size
    then: {invalid: journal}
    says: "{journal} is more than the shaft's {size}. Give the turned-down diameter, or leave it out."
    source: policy/inputs

  - id: conveyor.journal-beyond-table
    when:
      - not: shaft
      - journal: $journal
      - shafts_are: $metric
      - not: {shaft_section: [size, metric]}
        where: size >= journal
    then: {invalid: journal}
    says: "{journal} is more than any tabled shaft. Give the turned-down diameter, or leave it out."
    source: policy/inputs

  - id: conveyor.assume-full-end
    when:
      - not: journal
      - end_diameter: $d_W
    then: {assumption: {input: journal, value: $d_W}}
    says: shaft end {d_W}
    source: policy/conveyor-defaults

  - id: conveyor.admissible-torque
    when:
      - end_diameter: $d_W
      - shaft_material: $material
      - shaft_steel: [material, shear: $tau]
      - let: {T_adm Nm: "admissible_torque(tau, d_W)"}
    limits: [T_adm]
    then: {admissible_torque: $T_adm}
    says: A {d_W} end of {material} takes {T_adm}.
    source: habasit-6031/shafts

  - id: conveyor.torque-check
    when:
      - shaft_torque: $T_M
      - admissible_torque: $T_adm
      - sprocket_used: [sprocket, guessed]
      - maybe: {pull_in_doubt: $doubt}
      - branch:
          - {if: guessed, result: open, caveat: Name the belt or its sprocket to settle it.}
          - {if: T_M > T_adm, result: fail}
          - {if: known(doubt), result: open}
          - {result: pass}
    then: {check: [name: shaft-torque, result, order: check_order.torque]}
    says: With {sprocket} the shaft carries {T_M}, and may carry {T_adm}.[[ {caveat}]][[ The pull leaves out the {doubt}.]]
    source: habasit-6031/shafts

  - id: conveyor.drive-power
    when:
      - adjusted_pull: $F_S
      - size: {width: $b_0}
      - speed: $v
      - let: {P_M W: "drive_power(F_S, b_0, v)"}
    then: {drive_power: $P_M}
    says: The shaft needs {P_M}, before the losses and reserve of gearbox and motor.
    source: habasit-6031/power

  - id: conveyor.shaft-speed
    when:
      - speed: $v
      - pitch_diameter: $d_P
      - let: {n rpm: "shaft_speed(v, d_P)"}
    then: {shaft_speed: $n}
    says: The drive shaft turns at {n}.
    source: habasit-6031/sprockets
