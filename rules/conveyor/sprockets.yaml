# Step 6: the sprockets' size, position and number.
topic: conveyor

facts:
  sprocket_fits: [sprocket, belts, fit]
  # `guessed`: neither belt nor sprocket is known.
  sprocket_used: [sprocket, guessed]

tables:
  usual_sprocket:
    source: policy/conveyor-defaults
    says: "A sprocket of about {teeth} teeth is usual; with no belt known, {sprocket} stands in."
    columns: [teeth, sprocket]
    rows: [[12, M50S10]]

rules:
  - id: conveyor.sprocket-fits
    when:
      - sprocket_size: [sprocket, series]
      - sprocket_compatibility: [belts, sprockets: $series, fit]
    then: {sprocket_fits: [sprocket, belts, fit]}
    says: "{sprocket} on belts of series {belts}: {fit}."
    source: habasit-6031/sprocket-compatibility

  - id: conveyor.sprocket-stated
    when:
      - sprocket: $sprocket
    then: {sprocket_used: [sprocket, guessed: false]}
    says: The sprocket is {sprocket}, as stated.
    source: policy/inputs

  - id: conveyor.sprocket-for-belt
    when:
      - not: sprocket
      - belt_used: $belt
      - sprocket_option: [sprocket, off, teeth]
      - maybe: {drive_set: [sprocket: $chosen, shaft]}
      - test: otherwise(chosen, sprocket) == sprocket
      - usual_sprocket: {teeth: $usual}
      - lowest: [off, -teeth]
    then: {sprocket_used: [sprocket, guessed: false]}
    says: "Of the sprockets for {belt}[[ that take {shaft}]], {sprocket} comes nearest to {usual} teeth."
    source: policy/conveyor-defaults

  - id: conveyor.sprocket-guessed
    when:
      - asked
      - not: part_only
      - not: sprocket
      - not: pitch
      - usual_sprocket: [sprocket]
    then: {sprocket_used: [sprocket, guessed: true]}
    says: No belt is known, so {sprocket} stands in.
    source: policy/conveyor-defaults

  - id: conveyor.assume-sprocket
    when:
      - not: sprocket
      - sprocket_used: [sprocket]
    then: {assumption: {input: sprocket, value: $sprocket}}
    says: sprocket {sprocket}
    source: policy/conveyor-defaults

  - id: conveyor.sprocket-series
    when:
      - sprocket: $sprocket
      - belt_used: $belt
      - belt_type: [belt, series]
      - maybe: {sprocket_fits: [sprocket, belts: $series, fit: $listed]}
      - branch:
          - {if: not known(listed), result: fail, fit: not compatible}
          - {if: listed == 'restricted', result: open, fit: $listed}
          - {result: pass, fit: $listed}
    then: {check: [name: sprocket-series, result, order: check_order.sprocket]}
    says: "{sprocket} on {belt}: {fit}."
    source: habasit-6031/sprocket-compatibility

  - id: conveyor.sprocket-for-tabs
    when:
      - hold_down: true
      - sprocket_used: [sprocket, guessed: false]
      - sprocket_size: [sprocket, series, teeth]
      - tab_sprocket: [series, teeth: $least]
      - let: {result: "'fail' if teeth < least else 'open'"}
    then: {check: [name: sprocket-for-tabs, result, order: check_order.sprocket]}
    says: "{sprocket} has {teeth} teeth. {@tab_sprocket} Confirm the bore."
    source: habasit-6031/sprocket-count

  - id: conveyor.pitch-diameter
    when: &size
      - sprocket_used: [sprocket]
      - sprocket_size: [sprocket, pitch_diameter: $diameter, polygon]
    then: {pitch_diameter: $diameter}
    says: "{sprocket} has a pitch diameter of {diameter}."
    source: habasit-6031/sprockets

  - id: conveyor.polygon-effect
    when: *size
    then: {polygon_effect: $polygon}
    says: On {sprocket} the belt's speed pulses by {polygon}.
    source: habasit-6031/sprockets

  - id: conveyor.support-height
    when:
      - sprocket_used: [sprocket, guessed: false]
      - sprocket_size: [sprocket, a1]
    then: {a1: $a1}
    says: With {sprocket}, the slider support lies {a1} above the shaft's axis.
    source: habasit-6031/sprockets

  - id: conveyor.surface-height
    when:
      - sprocket_used: [sprocket]
      - belt_used: $belt
      - sprocket_a0: [sprocket, block, column, a0]
      - a0_column: [block, column, belts]
      - test: belt in belts
    then: {a0: $a0}
    says: With {sprocket}, the surface of {belt} lies {a0} above the shaft's axis.
    source: habasit-6031/sprockets

  - id: conveyor.sprocket-count
    when:
      - sprocket_load: $F_max
      - adjusted_pull: $F_S
      - size: {width: $b_0}
      - width: $width
      - maybe: {sprocket_spacing_max: $a_max}
      - let:
          n_pull: sprockets_for_pull(F_S, b_0, F_max)
          n_min: ceil(width / a_max) if known(a_max) else 1
          n: max(n_pull, n_min)
    then: {sprocket_count: $n}
    says: "The pull needs {n_pull} sprockets[[, and a spacing of {a_max} needs {n_min}]]."
    source: habasit-6031/sprocket-count

  - id: conveyor.sprocket-count-check
    when:
      - sprocket_load
      - sprocket_count: $n
      - width: $width
      - maybe: {sprocket_spacing_min: $a_min}
      - maybe: {sprocket_spacing_max: $a_max}
      - maybe: {pull_in_doubt: $doubt}
      - branch:
          - {if: known(a_min) and n > floor(width / a_min), result: fail}
          - {if: not (known(a_min) and known(a_max)), result: open, lacking: Give both sprocket_spacing_min and sprocket_spacing_max.}
          - {if: known(doubt), result: open}
          - {result: pass}
      - branch:
          - {if: n % 2 == 0 and result != 'fail', odd: "An odd number is better, with the middle one fixed."}
    then: {check: [name: sprocket-count, result, order: check_order.sprocket_count]}
    says: >-
      It needs {n} across {width}.[[ The least spacing is {a_min}.]][[ The greatest spacing is
      {a_max}.]][[ {lacking}]][[ {odd}]][[ The pull leaves out the {doubt}.]]
    source: habasit-6031/sprocket-count

  - id: conveyor.sprocket-load-needed
    when:
      - adjusted_pull: {}
      - not: sprocket_load
      - maybe: {sprocket_spacing_min: $a_min}
      - maybe: {sprocket_spacing_max: $a_max}
      - test: known(a_min) or known(a_max)
    then: {check: {name: sprocket-count, result: open, order: check_order.sprocket_count}}
    says: The spacing alone does not settle the number of sprockets. Give sprocket_load too.
    source: habasit-6031/sprocket-count

  - id: conveyor.pp-sprockets-weaker
    when:
      - sprocket_load
      - in_use: {material: PP, role: sprocket}
    then: {warning: {code: pp-sprockets, level: caution}}
    says: PP sprockets take a fifth less load than POM ones. Make sure that sprocket_load allows for it.
    source: habasit-6031/sprocket-count
