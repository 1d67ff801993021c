# What is calculated with: the geometry, and the materials and belt, stated or picked for the duty.
topic: conveyor

facts:
  size: [length m, width m, run m, rise m]
  module_used: [module]
  strip_used: [strip]
  drive_used: [drive]
  pitch: [inches]
  duty_described: [by]

rules:
  - id: conveyor.accumulation-too-long
    when:
      - size: [run]
      - accumulation: $accumulation
      - test: accumulation > run
    then: {invalid: accumulation}
    says: "{accumulation} is longer than the conveyor, {run}. Shorten it, or check the length."
    source: policy/inputs

  - id: conveyor.span-too-short
    when:
      - width: $width
      - bearing_span: $span
      - test: span < width
    then: {invalid: bearing_span}
    says: "{span} is less than the belt's width, {width}. Give the distance between the outer bearings."
    source: policy/inputs

  - id: conveyor.sag-too-long
    when:
      - size: [run]
      - sag_length: $sag
      - test: sag > run
    then: {invalid: sag_length}
    says: "{sag} is longer than the conveyor, {run}. Shorten it."
    source: policy/inputs

  - id: conveyor.spacings-swapped
    when:
      - sprocket_spacing_min: $least
      - sprocket_spacing_max: $most
      - test: least > most
    then: {invalid: sprocket_spacing_min}
    says: "{least} is above sprocket_spacing_max, {most}. Swap them."
    source: policy/inputs

  - id: conveyor.half-a-bearing
    when:
      - bearings: $bearings
      - test: bearings not in (2, 3)
    then: {invalid: bearings}
    says: Give 2 or 3.
    source: policy/inputs

  - id: conveyor.size
    when:
      - length: $l_1
      - width: $width
      - maybe: {lift: $h_0}
      - let:
          rise: otherwise(h_0, 0)
          b_0 m: width / 1000
          l_0 m: sqrt(l_1 ** 2 + rise ** 2)
    then: {size: [length: $l_1, width: $b_0, run: $l_0, rise]}
    says: The belt is {b_0} wide and runs {l_0} between its shafts.
    source: habasit-6031/pull

  - id: conveyor.assume-level
    when:
      - asked
      - not: lift
      - not: {incline: $slope}
        where: slope != 0
      - not: {part_only: factor}
      - not: {z_angle: $angle}
        where: angle > 0
    then: {assumption: {input: rise, value: 0}}
    says: level
    source: policy/conveyor-defaults

  - id: conveyor.assume-no-accumulation
    when:
      - asked
      - not: part_only
      - not: accumulation
    then: {assumption: {input: accumulation, value: 0}}
    says: no accumulation
    source: policy/conveyor-defaults

  - id: conveyor.accumulation-needed
    when:
      - accumulated_load: $load
      - test: load > 0
      - not: accumulation
    then: {missing: {input: accumulation, order: turn.layout}}
    says: Over what length does the product back up?
    source: habasit-6031/pull

  - id: conveyor.z-angle-needed
    when:
      - asked
      - not: z_angle
      - maybe: {backbend_radius: $radius}
      - maybe: {z_run: $run}
      - test: known(radius) or known(run)
    then: {missing: {input: z_angle, order: turn.layout}}
    says: A back-bend makes it a Z-conveyor. How steep is its incline?
    source: habasit-6031/service-factor

  - id: conveyor.assume-curve
    when:
      - asked
      - maybe: {inner_radius: $radius}
      - maybe: {given: $strength}
        where: strength == 'curve_strength'
      - maybe: {straight_drive: $drive}
      - maybe: {straight_idler: $idler}
      - maybe: {straight_between: $middle}
      - maybe: {curve_angle: $angle}
      - maybe: {curves: $number}
      - test: known(angle) or known(number) or known(radius) or known(strength) or known(drive) or known(idler) or known(middle)
    assume: {curve: true}
    says: The conveyor is taken to have a curve, since one is described.
    source: policy/inputs

  - id: conveyor.assume-straight
    when:
      - asked
      - not: part_only
      - not: curve
    then: {assumption: {input: curve, value: false}}
    says: straight
    source: policy/conveyor-defaults

  - id: conveyor.job-described
    routine: true
    when:
      - asked
      - maybe: {industry: $industry}
      - maybe: {goods: $goods}
      - maybe: {process: $process}
      - maybe: {temp: $temp}
      - maybe: {module: $module}
      - maybe: {friction: $friction}
      - let: {calculation_only: (known(module) or known(friction)) and (known(goods) or known(process))}
      - test: (known(industry) or known(goods)) and (known(temp) or not calculation_only)
    then: {duty_described: job}
    says: The job is described.
    source: policy/inputs

  - id: conveyor.demand-described
    routine: true
    when:
      - asked
      - maybe: {clean_temp: $cleaning}
      - maybe: {chemical: $chemical}
      - maybe: {need: $need}
      - maybe: {approval: $approval}
      - test: known(cleaning) or known(chemical) or known(need) or known(approval)
    then: {duty_described: demand}
    says: A demand on the materials is stated.
    source: policy/inputs

  - id: conveyor.heat-described
    routine: true
    when:
      - asked
      - temp
      - maybe: {module: $module}
      - maybe: {rod: $rod}
      - maybe: {friction: $friction}
      - test: known(module) or known(rod) or not known(friction)
    then: {duty_described: temperature}
    says: A temperature is stated, which the materials must stand.
    source: policy/inputs

  - id: conveyor.duty-given
    when: [duty_described]
    then: belt.asked
    says: A duty is given, so the materials are picked or checked for it.
    source: policy/inputs

  - id: conveyor.temp-needed
    when:
      - asked
      - module: {}
      - not: temp
      - maybe: {temp_min: $low}
      - maybe: {temp_peak: $peak}
      - test: known(low) or known(peak)
    then: {missing: {input: temp, order: turn.material}}
    says: What is the highest temperature in operation? The modules cannot be checked without it.
    source: policy/inputs

  - id: conveyor.module-needed
    when:
      - belt_weight
      - not: module
      - not: friction
      - not: belt.asked
    then: {missing: {input: module, order: turn.material}}
    says: What are the belt's modules made of? Or give the friction, or a duty to pick them for.
    source: policy/inputs

  - id: conveyor.duty-needed
    when:
      - asked
      - not: part_only
      - not: belt_weight
      - not: module
      - not: friction
      - not: belt.asked
      - maybe: {wet: $wet}
      - each: {input: "('temp', 'wet')"}
      - test: input == 'temp' or not known(wet)
      - branch:
          - {if: input == 'wet', question: "Does the belt run wet?"}
          - {question: "What is the highest temperature in operation? Or name the modules' material."}
    then: {missing: [input, order: turn.material]}
    says: "{question}"
    source: policy/inputs

  - id: conveyor.required.belt_weight
    when:
      - asked
      - not: part_only
      - not: belt_weight
      - not: density
      - maybe: {module: $module}
      - maybe: {friction: $friction}
      - not: belt.asked
        where: not known(module)
      - test: known(module) or known(friction)
    then: {missing: {input: belt_weight, order: turn.material}}
    says: What does the belt weigh per area? Or name its modules' material, for an estimate.
    source: policy/inputs

  - id: conveyor.assume-room-temperature
    when:
      - asked
      - not: module
      - not: friction
      - not: process
      - not: temp_peak
      - carried: $kind
      - goods_kind: [kind, underside: cardboard]
    assume: {temp: temperature.room}
    says: Cardboard is taken to be at room temperature.
    source: policy/conveyor-defaults

  - id: conveyor.assume-dry
    when:
      - asked
      - module: {}
      - maybe: {industry: $industry}
      - maybe: {goods: $goods}
      - maybe: {temp: $temp}
      - test: not known(industry) or known(goods) and not known(temp)
    assume: {wet: false}
    says: The belt is taken to run dry.
    source: policy/conveyor-defaults

  - id: conveyor.module-stated
    when:
      - asked
      - module: $module
    then: {module_used: $module}
    says: The modules are of {module}, as stated.
    source: policy/inputs

  - id: conveyor.module-picked
    when:
      - not: module
      - belt.first: [module]
    then: {module_used: $module}
    says: The modules are of {module}, the first choice for the duty.
    source: policy/belt-ranking

  - id: conveyor.strip-stated
    when:
      - asked
      - wear_strip: $strip
    then: {strip_used: $strip}
    says: The wear strips are of {strip}, as stated.
    source: policy/inputs

  - id: conveyor.strip-picked
    when:
      - not: wear_strip
      - belt.first: [module, rod]
      - strip_for: [module, rod, material: $strip]
    then: {strip_used: $strip}
    says: The wear strips are of {strip}, as picked for the duty.
    source: policy/accessories

  - id: conveyor.usual-strip
    when:
      - not: wear_strip
      - not: strip_for
      - module_used: $module
      - medium: $medium
      - strip_order: [material: $strip, duty: any, order]
      - maybe: {better_partner: [module, medium, strip, friction]}
      - prefer:
          - {unless: {strip_not_recommended: [module, medium, strip]}}
          - {if: {strip_for_speed: [module, strip]}}
          - {lowest: friction}
          - {lowest: order}
    then: {strip_used: $strip}
    says: The wear strips are taken to be of {strip}.
    source: policy/accessories

  - id: conveyor.assume-strip
    when:
      - not: wear_strip
      - not: strip_for
      - strip_used: $strip
    then: {assumption: {input: wear_strip, value: $strip}}
    says: "{strip} wear strips"
    source: policy/accessories

  - id: conveyor.belt-stated
    when:
      - asked
      - belt: $belt
    then: {belt_used: $belt}
    says: The belt is {belt}, as stated.
    source: policy/inputs

  - id: conveyor.belt-picked
    when:
      - to_pick: [belt, place: $for_the_job]
      - belt_type: [belt, series]
      - maybe: {sprocket: $sprocket}
      - maybe: {sprocket_fits: [sprocket, belts: $series, fit]}
      - test: not known(sprocket) or known(fit)
      - series_class: [belt, factor]
      - maybe: {shortcoming: [belt, code: $overloaded]}
        where: overloaded in ('strength', 'heavy', 'shaft')
      - prefer:
          - {unless: {shortcoming: [belt, code]}, where: "code not in ('strength', 'heavy', 'shaft')"}
          - {unless: {lighter_than_first: [belt]}}
          - {unless: {compromise: [belt]}}
          - {unless: {shortcoming: [belt, code: strength]}}
          - {unless: {shortcoming: [belt, code: heavy]}}
          - {unless: known(overloaded)}
          - {highest: factor if known(overloaded) else 0}  # Where all are overloaded, the strongest.
          - {lowest: for_the_job}
    then: {belt_used: $belt}
    says: The belt is {belt}, the first for the duty that holds[[ and runs on {sprocket}]].
    source: policy/belt-ranking

  - id: conveyor.pitch-of-belt
    when:
      - belt_used: $belt
      - belt_type: [belt, inches]
    then: {pitch: $inches}
    says: '{belt} has a pitch of {inches}".'
    source: habasit-6031/range

  - id: conveyor.pitch-of-sprocket
    when:
      - not: belt_used
      - sprocket: $sprocket
      - sprocket_size: [sprocket, series]
      - belt_type: [series, inches]
    then: {pitch: $inches}
    says: '{sprocket} is for belts of {inches}" pitch.'
    source: habasit-6031/sprockets

  - id: conveyor.assume-tight-transfer
    when:
      - drive: $drive
      - drive_factor: [drive, nosebar: true]
    assume: {tight_transfer: true}
    says: A nose bar makes a tight transfer.
    source: habasit-6031/transfers

  - id: conveyor.assume-nose-bar
    when:
      - nosebar_diameter: {}
    assume: {tight_transfer: true}
    says: The belt is taken to run over a nose bar, since its diameter is given.
    source: policy/inputs

  - id: conveyor.drive-used
    when:
      - asked
      - not: part_only
      - maybe: {drive: $stated}
      - maybe: {tight_transfer: $tight}
      - let: {drive: "otherwise(stated, 'nosebar' if otherwise(tight, false) else 'head')"}
    then: {drive_used: $drive}
    says: The drive is of the kind {drive}.
    source: policy/conveyor-defaults

  - id: conveyor.assume-drive
    when:
      - not: drive
      - drive_used: $drive
    then: {assumption: {input: drive, value: $drive}}
    says: "{drive} drive"
    source: policy/conveyor-defaults
