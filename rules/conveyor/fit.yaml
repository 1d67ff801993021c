# Shaft, sprocket and bearings are chosen as one.
topic: conveyor
since: 2

facts:
  reach: [shaft, reach mm, round]
  # `off` is how many teeth it is from the usual number.
  sprocket_option: [sprocket, off, teeth]
  # `grade` is a step of the scale `shaft_grade`.
  shaft_option: [shaft, size mm, inertia mm⁴, grade]
  graded_set: [sprocket, shaft, grade]
  twisted_by_motor: [sprocket, shaft]
  drive_set: [sprocket, shaft, grade]
  bearings_used: [bearings]

tables:
  hub_wall:
    source: policy/shaft-fit
    says: Between shaft and belt, a sprocket needs {least}, and better {ample}.
    columns: [least mm, ample mm]
    rows: [[5, 10]]

rules:
  - id: conveyor.reach
    when:
      - shaft_section: [shaft, size]
      - maybe: {keyway: [shaft, width: $key]}
      - let:
          round: known(key)
          r mm: size / 2 if round else size / sqrt(2)
    then: {reach: [shaft, reach: $r, round]}
    says: "{shaft} reaches {r} from its axis."
    source: policy/shaft-fit

  - id: conveyor.sprocket-of-series
    when:
      - not: sprocket
      - belt_used: $belt
      - belt_type: [belt, series]
      - sprocket_size: [sprocket, series, teeth]
      - maybe: {hold_down: $tabs}
      - not: {tab_sprocket: [series, teeth: $least]}
        where: otherwise(tabs, false) and teeth < least
      - usual_sprocket: {teeth: $usual}
      - let: {off: abs(teeth - usual)}
    then: {sprocket_option: [sprocket, off, teeth]}
    says: "{sprocket} is made for {belt}."
    source: habasit-6031/sprockets

  - id: conveyor.only-sprocket
    routine: true
    when:
      - asked
      - maybe: {sprocket: $stated}
      - not: belt_used
        where: not known(stated)
      - usual_sprocket: [sprocket: $usual]
      - let: {sprocket: "otherwise(stated, usual)"}
      - sprocket_size: [sprocket, teeth]
    then: {sprocket_option: [sprocket, off: 0, teeth]}
    says: The sprocket is {sprocket}.
    source: policy/conveyor-defaults

  - id: conveyor.shaft-option
    when:
      - bending: [shaft, size, inertia, two, three]
      - shaft_rule: {deflection: $most}
      - maybe: {shaft: $stated}
      - maybe: {bearings: $bearings}
      - maybe: {journal: $journal}
      - test: known(stated) or size >= otherwise(journal, 0)
      - branch:
          - {if: known(stated), grade: shaft_grade.passes, verdict: "{shaft} is the one stated."}
          - {if: "three > most or (two > most and otherwise(bearings, 3) == 2)", grade: shaft_grade.fails, verdict: "{shaft} bends too far."}
          - {if: two <= most or known(bearings), grade: shaft_grade.passes, verdict: "{shaft} is stiff enough."}
          - {grade: shaft_grade.needs_middle_bearing, verdict: "{shaft} is stiff enough with a middle bearing."}
    then: {shaft_option: [shaft, size, inertia, grade]}
    says: "{verdict}"
    source: habasit-6031/shafts

  - id: conveyor.graded-set
    when:
      - shaft_option: [shaft, size: $d_W, grade: $stiffness]
      - sprocket_option: [sprocket]
      - sprocket_size: [sprocket, pitch_diameter: $d_P]
      - adjusted_pull: $F_S
      - size: {width: $b_0}
      - shaft_material: $material
      - shaft_steel: [material, shear: $tau]
      - maybe: {shaft: $stated}
      - branch:
          - {if: "not known(stated) and shaft_torque(F_S, b_0, d_P) > admissible_torque(tau, d_W)",
             grade: shaft_grade.fails, twisted: "With {sprocket}, it would twist."}
          - {grade: $stiffness}
    then: {graded_set: [sprocket, shaft, grade]}
    says: "{@shaft_option}[[ {twisted}]]"
    source: habasit-6031/shafts

  - id: conveyor.twisted-by-motor
    routine: true
    when:
      - not: motor_power
      - not: journal
      - graded_set: [sprocket, shaft]
      - shaft_section: [shaft, size: $d_W]
      - sprocket_size: [sprocket, pitch_diameter: $d_P]
      - motor_used: $P
      - motor_needed: [efficiency]
      - speed: $v
      - shaft_material: $material
      - shaft_steel: [material, shear: $tau]
      - test: torque_of_power(P, n=shaft_speed(v, d_P)) * efficiency > admissible_torque(tau, d_W)
    then: {twisted_by_motor: [sprocket, shaft]}
    says: With {sprocket}, the motor could twist {shaft} in a jam.
    source: policy/gearmotor

  - id: conveyor.drive-set
    when:
      - graded_set: [sprocket, shaft, grade]
      - shaft_option: [shaft, inertia]
      - sprocket_option: [sprocket, off, teeth]
      - sprocket_size: [sprocket, a1]
      - reach: [shaft, reach, round]
      - hub_wall: [least, ample]
      - let:
          wall mm: a1 - reach
          fails: grade == shaft_grade.fails
      - prefer:
          - {lowest: "max(least - wall, 0)"}  # It fits into the sprocket, or comes nearest.
          - {unless: fails}
          - {highest: inertia if fails else 0}  # Of shafts that fail, the stiffest.
          - {if: wall >= ample}
          - {unless: round}
          - {if: grade == shaft_grade.passes}  # Two bearings before three.
          - {unless: {twisted_by_motor: [sprocket, shaft]}}  # A stronger shaft costs less than a limiter.
          - {lowest: off}
          - {highest: teeth}
          - {lowest: inertia}
    limits: [wall]
    then: {drive_set: [sprocket, shaft, grade]}
    says: "{shaft} goes with {sprocket}, and leaves {wall} to the belt."
    source: policy/shaft-fit

  - id: conveyor.shaft-fit
    when:
      - shaft_used: $shaft
      - reach: [shaft, reach]
      - sprocket_used: [sprocket, guessed]
      - maybe: {shaft: $stated}
      - sprocket_size: [sprocket, a1]
      - hub_wall: [least, ample]
      - test: not guessed or known(stated)
      - branch:
          - {if: guessed, result: open, advice: Name the belt or its sprocket to settle it.}
          - {if: a1 - reach < least, result: fail, advice: "Take a larger sprocket, or a smaller shaft with a middle bearing."}
          - {if: a1 - reach < ample, result: open, advice: That is tight; see whether such a bore is made.}
          - {result: pass}
    then: {check: [name: shaft-fit, result, order: check_order.sprocket]}
    says: "{shaft} reaches {reach} from its axis; on {sprocket} the belt lies at {a1}.[[ {advice}]]"
    source: policy/shaft-fit

  - id: conveyor.bearings-used
    when:
      - shaft_deflection: $two
      - shaft_rule: {deflection: $most}
      - maybe: {bearings: $stated}
      - maybe: {shaft: $named}
      - let: {bearings: "otherwise(stated, 2 if known(named) or two <= most else 3)"}
    then: {bearings_used: $bearings}
    says: The drive shaft has {bearings} bearings.
    source: habasit-6031/shafts

  - id: conveyor.assume-middle-bearing
    when:
      - not: bearings
      - bearings_used: 3
    then: {assumption: {input: bearings, value: 3}}
    says: 3 bearings
    source: habasit-6031/shafts

  - id: conveyor.round-shaft
    when:
      - shaft_used: $shaft
      - keyway: [shaft]
    then: {warning: {code: round-shaft, level: caution}}
    says: On a round shaft, keyed sprockets may carry less, and follow the belt's expansion less freely than on a square one.
    source: habasit-6031/sprocket-count

  - id: conveyor.ways-round-the-shaft
    when:
      - not: shaft
      - drive_set: [grade: shaft_grade.fails]
      - check: [name, result: fail]
      - test: name in ('shaft-torque', 'shaft-deflection')
      - shaft_torque: $T_M
      - maybe: {belt_used: $belt}
      - maybe: {shaft_steel: [material: $stronger, shear]}
        where: name == 'shaft-torque' and stronger == 'stainless-high-strength'
      - end_diameter: $d_W
      - branch:
          - {if: "known(shear) and T_M <= admissible_torque(d_W, tau=shear)", way: "Make the shaft of high-strength stainless steel."}
          - {if: name == 'shaft-torque', way: Drive the shaft from both ends.}
          - {way: Add bearings between the sprockets.}
      - lowest: name != 'shaft-torque'
    then: {warning: {code: no-shaft, level: alert}}
    says: >-
      No tabled shaft carries [[{belt} at ]]this pull, and a lighter belt is no way out. {way} Or divide
      the conveyor into shorter or narrower ones, or have Habasit design a special shaft.
    source: policy/shaft-fit
