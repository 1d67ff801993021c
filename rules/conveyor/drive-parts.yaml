# The parts list: shafts, bearings and the drive.
topic: conveyor
since: 3

facts:
  # Their sentences are a piece of an order.
  shaft_form: [round]
  shaft_end: [diameter mm]
  end_key: [diameter mm]
  gear_rating: []
  steel_to_order: []
  washed_down: [is]
  gear_service: []

tables:
  end_keyway:
    private: true
    source: habasit-6031/sprockets
    says: "A shaft of {diameter} has a key {width} wide ({standard})."
    key: [diameter]
    columns: [diameter mm, width, standard]
    rows:
      - [20, 6 mm, &din DIN 6885]
      - [25, 8 mm, *din]
      - [30, 8 mm, *din]
      - [35, 10 mm, *din]
      - [40, 12 mm, *din]
      - [50, 14 mm, *din]
      - [60, 18 mm, *din]
      - [70, 20 mm, *din]
      - [80, 22 mm, *din]
      - [90, 25 mm, *din]
      - [19.05, 3/16 in, &ansi ANSI B17.1]
      - [25.4, 1/4 in, *ansi]
      - [30.1625, 1/4 in, *ansi]
      - [31.75, 1/4 in, *ansi]
      - [36.5125, 3/8 in, *ansi]
      - [38.1, 3/8 in, *ansi]
      - [50.8, 1/2 in, *ansi]
      - [63.5, 5/8 in, *ansi]
      - [69.85, 5/8 in, *ansi]
      - [82.55, 3/4 in, *ansi]
      - [88.9, 7/8 in, *ansi]

  frost:
    private: true
    source: policy/gearmotor
    says: Below {below}, a gearmotor's standard oil and seals are not to be counted on.
    columns: [below °C]
    rows: [[0]]

  shaft_overhang:
    private: true
    source: policy/estimates
    says: "Beyond its span, a shaft has {bearing} times its end's diameter for each bearing, and {seat} times for the gearmotor."
    columns: [bearing, seat, step mm]
    rows: [[1.5, 5, 10]]

rules:
  - id: conveyor.sizes-to-order
    routine: true
    when:
      - shaft_used: $shaft
      - shaft_section: [shaft, size]
      - end_diameter: $end
      - maybe: {gearbox_shaft: $gearbox}
      - each: {diameter: "(size, end, otherwise(gearbox, end))"}
    then: {coupling.to_bore: $diameter}
    says: A part is to be bored for {diameter}.
    source: policy/inputs

  - id: conveyor.shaft-form
    routine: true
    when:
      - shaft_used: $shaft
      - shaft_section: [shaft, size]
      - bore_size: [diameter: $size]
      - maybe: {end_keyway: [diameter: $size, width: $key]}
      - reach: [shaft, round]
      - branch:
          - {if: round, form: "round with a key of {key}"}
          - {form: square}
    then: {shaft_form: $round}
    says: "{@bore_size} {form}"
    source: habasit-6031/shafts

  - id: conveyor.shaft-end
    routine: true
    when:
      - end_diameter: $diameter
      - bore_size: [diameter]
    then: {shaft_end: $diameter}
    says: "{@bore_size}"
    source: policy/inputs

  - id: conveyor.end-key
    routine: true
    when:
      - shaft_end: $diameter
      - bore_size: [diameter, inch]
      - maybe: {end_keyway: [diameter, width, standard]}
      - branch:
          - {if: known(width), key: "a key of {width} ({standard})"}
          - {if: inch, key: a key to ANSI B17.1}
          - {key: a key to DIN 6885}
    then: {end_key: $diameter}
    says: "{key}"
    source: habasit-6031/sprockets

  - id: conveyor.shaft-steel
    when:
      - shaft_used
      - shaft_material: $material
      - maybe: {belt.chemical: [value: $chemical]}
      - maybe: {row_for: [chemical, row]}
        where: known(chemical)
      - maybe: {pits_steel: $pitting}
        where: known(row) and pitting == row and chemical != 'water'
      - branch:
          - {if: material != 'stainless', steel: "{material}"}
          - {if: known(pitting), steel: stainless AISI 316}
          - {steel: stainless AISI 304}
      - highest: [known(pitting), "otherwise(chemical, '')", "otherwise(row, '')"]
    then: steel_to_order
    says: "{steel}"
    source: policy/steel-grade

  - id: conveyor.drive-shaft-part
    when:
      - orderable
      - shaft_form
      - shaft_end: $d_W
      - end_key
      - steel_to_order
      - bearing_span: $span
      - shaft_overhang: [bearing, seat, step]
      - sprocket_fixing: [tolerance]
      - let: {length mm: ceil((span + (shafts.count * bearing + seat) * d_W) / step) * step}
    then: {order_line: [item: drive shaft, quantity: 1, unit: piece, estimated: true, order: part_order.drive_shaft]}
    says: >-
      Drive shaft {@shaft_form}, {@steel_to_order}, {length} long, with ends of {@shaft_end} and {@end_key}
      in one. Made to {tolerance}, {span} between its outer bearings.
    source: habasit-6031/shafts

  - id: conveyor.idler-shaft-part
    when:
      - orderable
      - shaft_form
      - shaft_end: $d_W
      - steel_to_order
      - bearing_span: $span
      - shaft_overhang: [bearing, step]
      - let: {length mm: ceil((span + shafts.count * bearing * d_W) / step) * step}
    then: {order_line: [item: idler shaft, quantity: 1, unit: piece, estimated: true, order: part_order.idler_shaft]}
    says: Idler shaft {@shaft_form}, {@steel_to_order}, {length} long, with ends of {@shaft_end}.
    source: policy/conveyor-defaults

  - id: conveyor.bearings-part
    when:
      - orderable
      - bearings_used: $bearings
      - shaft_end
      - shaft_form
      - shaft_load: $F_W
      - washed_down: $washed
      - let: {quantity: bearings + shafts.idler_bearings}
      - branch: [{if: bearings > shafts.idler_bearings, middle: "One is split, for the middle of the {@shaft_form} drive shaft."}]
      - branch: [{if: washed, sealed: stainless and sealed}]
    then: {order_line: [item: bearings, quantity, unit: piece, estimated: false, order: part_order.bearings]}
    says: Four-bolt flange bearing, {@shaft_end} bore[[, {sealed}]]. The {bearings} on the drive shaft share {F_W}.[[ {middle}]]
    source: policy/conveyor-defaults

  - id: conveyor.washed-down
    routine: true
    when:
      - orderable
      - maybe: {medium: $medium}
      - maybe: {belt.clean_temp: $washing}
      - let: {washed: "otherwise(medium, '') == 'wet' or known(washing)"}
    then: {washed_down: $washed}
    says: A drive is sealed where the belt runs wet or is washed.
    source: policy/gearmotor

  - id: conveyor.gear-service
    routine: true
    when:
      - gear_duty
      - washed_down: $washed
      - maybe: {lift: $rise}
      - branch: [{if: "otherwise(rise, 0) != 0", brake: "With a brake, as the load would run the belt."}]
      - maybe: {belt.food_contact: $food}
      - branch:
          - {if: "washed and otherwise(food, false)", proof: "Sealed for wash-down, to IP66, with food-grade oil."}
          - {if: washed, proof: "Sealed for wash-down, to IP66."}
          - {if: "otherwise(food, false)", proof: With food-grade oil.}
      - maybe: {temp_min: $low}
      - frost: $freezing
      - branch:
          - {if: "otherwise(low, freezing) < freezing", cold: "With oil, seals and grease for starting at {low}, unless it stands outside the cold."}
    then: gear_service
    says: "{@gear_duty}[[ {brake}]][[ {proof}]][[ {cold}]]"
    source: policy/gearmotor

  - id: conveyor.gearmotor-part
    when:
      - orderable
      - gear_rating
      - shaft_end
      - end_key
      - gear_service
      - maybe: {coupled: $coupled}
      - maybe: {gearbox_shaft: $solid}
      - maybe: {bore_size: [diameter]}
        where: diameter == otherwise(solid, 0)
      - maybe: {pull_in_doubt: $doubt}
      - let: {estimated: known(doubt)}
      - branch:
          - {if: "not otherwise(coupled, false)", output: "{@shaft_end} hollow shaft for {@end_key}, with a torque arm"}
          - {if: known(solid), output: "solid shaft of {@bore_size}"}
          - {output: solid shaft}
    then: {order_line: [item: gearmotor, quantity: 1, unit: piece, estimated, order: part_order.gearmotor]}
    says: Gearmotor {@gear_rating}, {output}. {@gear_service}
    source: policy/gearmotor

  - id: conveyor.gear-rating
    routine: true
    when:
      - motor_used: $P
      - shaft_speed: $n
      - ratio_used: $i
      - torque_out: $T
      - gear_factor: $f_B
      - gearbox: $gearbox
      - mains: $mains
    then: gear_rating
    says: "{P} at {mains}, {gearbox}, {n} (ratio about {i}), {T}, fB at least {f_B}"
    source: policy/gearmotor

  - id: conveyor.limiter-part
    when:
      - orderable
      - limiter: [least, most]
      - shaft_end
    then: {order_line: [item: torque limiter, quantity: 1, unit: piece, estimated: false, order: part_order.limiter]}
    says: Torque limiter for the {@shaft_end} shaft, set between {least:n} and {most}. It may be built into the gearmotor.
    source: policy/gearmotor

  - id: conveyor.coupling-part
    when:
      - orderable
      - coupling_taken: [type, size, spider]
      - coupling.first: [type, size, spider, family]
      - coupling_part
      - count: pieces
        per: [family, type, size, spider]
    then: {order_line: [item: coupling, quantity: 1, unit: piece, estimated: false, order: part_order.coupling]}
    says: Coupling {family} {type} {size} with the {spider} spider. {@coupling_part}
    source: desch-habix/dimensions
