# The parts list. It names no order code, since the guide prints none that is complete.
topic: conveyor
since: 2

facts:
  orderable: []
  order_line: [item, quantity, order]

scales:
  part_order: [belt, flights, sprockets, drive_shaft, idler_shaft, bearings, strips, guides, take_up, transfer, coupling, sheet]
  shafts: {count: 2, idler_bearings: 2}

rules:
  - id: conveyor.orderable
    routine: true
    when:
      - asked
      - shaft_used
      - not: none_fits
    then: orderable
    says: No check fails, so the parts can be listed.
    source: policy/conveyor-defaults

  - id: conveyor.belt-part
    when:
      - orderable
      - belt_used: $belt
      - belt_type: [belt, pitch]
      - belt_length: $l_g
      - maybe: {shrinkage: $shrinks}
      - maybe: {module_used: $module}
      - maybe: {belt.first: [rod]}
      - width: $width
      - maybe: {grip_indent: [belts]}
        where: belt in belts
      - maybe: {grip_colour: [module]}
        where: known(belts) and known(module)
      - let:
          rows: ceil((l_g * 1000 + otherwise(shrinks, 0)) / pitch)
          whole m: rows * pitch / 1000
    then: {order_line: [item: belt, quantity: 1, order: part_order.belt]}
    says: >-
      Belt {belt}[[ in {module}]][[ with {rod} rods]], {width} wide, {rows} rows of {pitch}
      ({whole}).[[ That has {shrinks} for the cold.]] {@grip_indent} {@grip_colour}
    source: habasit-6031/length

  - id: conveyor.unnamed-belt-part
    when:
      - orderable
      - not: belt_used
      - belt_length: $l_g
      - maybe: {module_used: $module}
      - width: $width
    then: {order_line: [item: belt, quantity: 1, order: part_order.belt]}
    says: Belt[[ in {module}]], {width} wide, about {l_g} long. Name the belt, or the goods, for its type and rows.
    source: habasit-6031/length

  - id: conveyor.fittings-part
    when:
      - orderable
      - fitted_with: $fitting
    then: {order_line: [item: $fitting, quantity: 1, order: part_order.flights]}
    says: Set of {fitting}, built into the belt; size and spacing to suit the goods.
    source: habasit-6031/inclined

  - id: conveyor.sprockets-part
    when:
      - orderable
      - sprocket_used: [sprocket, guessed: false]
      - sprocket_size: [sprocket, teeth]
      - shaft_used: $shaft
      - maybe: {in_use: [material, role: sprocket]}
      - maybe: {sprocket_count: $n}
      - sprocket_fixing
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, code]}
        where: known(belt)
      - maybe: {sprocket_pair: [codes]}
        where: known(code) and code in codes
      - let: {quantity: "shafts.count * otherwise(n, 1)"}
      - branch:
          - {if: known(n), what: Sprocket}
          - {what: Set of sprockets}
    then: {order_line: [item: sprockets, quantity, order: part_order.sprockets]}
    says: "{what} {sprocket}[[ in {material}]], {teeth} teeth, bored for {shaft}[[, {n} on each shaft]]. {@sprocket_fixing} {@sprocket_pair}"
    source: habasit-6031/sprockets

  - id: conveyor.drive-shaft-part
    when:
      - orderable
      - shaft_used: $shaft
      - shaft_material: $material
      - bearing_span: $span
      - end_diameter: $end
      - sprocket_fixing: [tolerance]
      - maybe: {keyway: [shaft]}
    then: {order_line: [item: drive shaft, quantity: 1, order: part_order.drive_shaft]}
    says: "Drive shaft {shaft}, {material}, with a {end} end. Made to {tolerance}, {span} between its outer bearings. {@keyway}"
    source: habasit-6031/shafts

  - id: conveyor.idler-shaft-part
    when:
      - orderable
      - shaft_used: $shaft
    then: {order_line: [item: idler shaft, quantity: 1, order: part_order.idler_shaft]}
    says: Idler shaft {shaft}. It is like the drive shaft, so that the sprockets are the same.
    source: policy/conveyor-defaults

  - id: conveyor.bearings-part
    when:
      - orderable
      - bearings_used: $bearings
      - let: {quantity: bearings + shafts.idler_bearings}
    then: {order_line: [item: bearings, quantity, order: part_order.bearings]}
    says: Bearing, {bearings} of them on the drive shaft.
    source: habasit-6031/shafts

  - id: conveyor.strips-part
    when:
      - orderable
      - strip_used: $strip
      - size: [run]
      - width: $width
      - side_clearance: [most]
      - maybe: {width_change: $change}
      - maybe: {pitch: $inches}
      - maybe: {chevron_spacing: [inches, spacing, angle]}
        where: known(inches)
      - maybe: {strip_profile: [profile, thinnest, thickest]}
        where: strip == 'UHMW-PE'
      - maybe: {roller_spacing: [over, wide, narrow]}
        where: run > over
      - let: {clear mm: "ceil(width + max(otherwise(change, 0), 0) + 2 * most)"}
    then: {order_line: [item: wear strips, quantity: 1, order: part_order.strips]}
    says: >-
      Set of {strip} wear strips for {run}. Leave {clear} between the side guides.[[ Laid in a V, they
      are {spacing} apart at most, at up to {angle}.]][[ Profile {profile} clips onto a bar of {thinnest:n} to
      {thickest}.]][[ Space return rollers {wide} and {narrow} apart in turn.]]
    source: habasit-6031/supports

  - id: conveyor.curve-guides-part
    when:
      - orderable
      - curved
      - not: {hold_down: true}
      - pitch: $inches
      - curve_guide: [inches, profile]
    then: {order_line: [item: hold-down guides, quantity: 1, order: part_order.guides]}
    says: >-
      Set of {profile} hold-down guides for both edges and the return way. Run them the whole
      length, since their ends can injure.
    source: habasit-6031/curves

  - id: conveyor.take-up-part
    when:
      - orderable
      - take_up: $kind
      - maybe: {take_up_weight: $weight}
      - maybe: {thermal_play: $thermal}
      - belt_length: $l_g
      - belt_life: [most]
      - let: {wear mm: ceil(l_g * 1000 * most / 100)}
      - branch:
          - {if: kind == 'level', what: "Gravity take-up, if a sag does not do"}
          - {what: "Self-adjusting take-up (soft spring, gas spring or pneumatic)"}
    then: {order_line: [item: take-up, quantity: 1, order: part_order.take_up]}
    says: >-
      {what}[[, pulling with {weight}]].[[ It must take up {thermal} of belt for temperature.]]
      Wear adds up to {wear}, unless rows are taken out.
    source: habasit-6031/inclined

  - id: conveyor.combs-part
    when:
      - orderable
      - belt_used: $belt
      - can: [belt, function: comb]
      - width: $width
      - transfer_rule: [fixed]
      - branch:
          - {if: width <= fixed, mounted: fixed}
          - {mounted: free to move sideways on their bushes}
    then: {order_line: [item: combs, quantity: shafts.count, order: part_order.transfer]}
    says: Set of combs for {belt}, {width} wide, {mounted}.
    source: habasit-6031/transfers

  - id: conveyor.plates-part
    when:
      - orderable
      - belt_used: $belt
      - belt_type: [belt, surfaces]
      - not: {special_surface: [surface]}
        where: surface in surfaces
      - not: {fitted_with: $fitting}
        where: fitting != 'hold-down tabs'
      - not: {tight_transfer: true}
      - carried: $kind
      - goods_kind: [kind, food: false]
      - transfer_rule: [step]
    then: {order_line: [item: transfer plates, quantity: shafts.count, order: part_order.transfer]}
    says: Transfer plate, {step} above the belt at the infeed and {step} below it at the discharge.
    source: habasit-6031/transfers

  - id: conveyor.coupling-part
    when:
      - orderable
      - coupling.first: [type, size, spider, family]
      - end_diameter: $end
    then: {order_line: [item: coupling, quantity: 1, order: part_order.coupling]}
    says: Coupling {family} {type} {size} with the {spider} spider. Bored {end} and to the gearbox's shaft.
    source: desch-habix/dimensions

  - id: conveyor.figures-to-confirm
    when:
      - orderable
      - adjusted_pull: $F_S
      - width: $width
      - shaft_used: $shaft
      - maybe: {check: [name: belt-strength, result: $strength]}
      - maybe: {absolute_pull: $F_SR}
      - maybe: {sprocket_count: $n}
      - maybe: {estimated_weight: $weight}
      - branch:
          - {if: "otherwise(strength, '') == 'pass'"}
          - {if: known(F_SR), holds: "that the belt takes {F_SR} in the curve, and its collapse factor"}
          - {holds: "that the belt takes {F_S} at this speed and temperature"}
      - branch:
          - {if: not known(n), number: sprockets and strips}
          - {number: strips}
    then: {order_line: [item: to confirm, quantity: 1, order: part_order.sheet]}
    says: >-
      Data sheet, to confirm: [[{holds}; ]][[its weight, taken as {weight}; ]]the made width
      nearest to {width}; a bore for {shaft}; the number of {number}.
    source: policy/conveyor-defaults
