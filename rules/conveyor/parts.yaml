# The parts list: the belt, and what it runs on. It names no order code, since the guide prints none that is complete.
topic: conveyor
since: 2

facts:
  orderable: []
  take_up_needed: [kind]
  side_room: [clear mm]
  strips_laid: []
  order_line: [item, quantity, unit, estimated, order]
  part_to_order: [item, quantity, unit, spares, estimated, order]

tables:
  take_up_speed:
    private: true
    source: policy/conveyor-defaults
    says: A lightly loaded belt that starts often needs a take-up over {speed}.
    columns: [speed m/min]
    rows: [[30]]

scales:
  part_order: [belt, flights, sprockets, retainers, drive_shaft, idler_shaft, bearings, strips, guides, take_up, transfer,
               gearmotor, limiter, coupling]
  shafts: {count: 2, idler_bearings: 2, retainers: 4}
  metres: {steps: 10}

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

  - id: conveyor.part-to-order
    when:
      - order_line: [item, quantity: $needed, unit, estimated, order]
      - maybe: {spare_share: [item, share, least]}
      - let:
          steps: metres.steps if unit == 'm' else 1
          quantity: ceil(needed * steps) / steps
          spares: max(ceil(needed * otherwise(share, 0) / 100 * steps) / steps, otherwise(least, 0))
    then: {part_to_order: [item, quantity, unit, spares, estimated, order]}
    says: "{@order_line}"
    source: policy/spares

  - id: conveyor.belt-part
    when:
      - orderable
      - belt_used: $belt
      - belt_rows: [length]
      - maybe: {module_used: $module}
      - maybe: {rod_used: $rod}
      - maybe: {colour_used: $colour}
      - width: $width
      - size: [run, rise]
      - maybe: {z: [angle]}
      - branch: [{if: rise != 0 and not known(angle), slope: "Its shafts are {run} apart along the slope."}]
      - maybe: {fitted_with: $tabs}
        where: tabs == 'hold-down tabs'
      - maybe: {grip_indent: [belts]}
        where: belt in belts
      - maybe: {grip_colour: [module]}
        where: known(belts) and known(module)
    then: {order_line: [item: belt, quantity: $length, unit: m, estimated: false, order: part_order.belt]}
    says: >-
      Belt {belt}[[ in {module}]][[ with {rod} rods]][[, {colour}]], {width} wide[[, with {tabs}]].
      {@belt_rows}[[ {slope}]] {@grip_indent} {@grip_colour}
    source: habasit-6031/length

  - id: conveyor.unnamed-belt-part
    when:
      - orderable
      - not: belt_used
      - belt_length: $l_g
      - maybe: {module_used: $module}
      - width: $width
    then: {order_line: [item: belt, quantity: $l_g, unit: m, estimated: true, order: part_order.belt]}
    says: Belt[[ in {module}]], {width} wide. Name the belt, or the goods, for its type and rows.
    source: habasit-6031/length

  - id: conveyor.flights-part
    when:
      - orderable
      - flight_rows: $every
      - belt_rows: [rows, length]
      - width: $width
      - maybe: {module_used: $module}
      - free_edge: [indent]
      - z_rule: [flights_support: $wide]
      - let:
          across mm: width - strands.both * indent
          quantity: rows / every
          spacing mm: length / quantity * 1000
      - branch: [{if: width > wide, gap: "Leave a gap of {indent} in its middle, for the third return strip."}]
    then: {order_line: [item: flights, quantity, unit: piece, estimated: true, order: part_order.flights]}
    says: >-
      Flight[[ in {module}]], built into one row of {every}, or every {spacing}. It is {across} long,
      which leaves an indent of {indent} at each edge.[[ {gap}]]
    source: policy/estimates

  - id: conveyor.side-guards-part
    when:
      - orderable
      - fitted_with: side guards
      - belt_rows: [length]
      - maybe: {module_used: $module}
      - free_edge: [indent]
      - let: {quantity: strands.both * length}
    then: {order_line: [item: side guards, quantity, unit: m, estimated: false, order: part_order.flights]}
    says: Side guards[[ in {module}]], built in at both sides, {indent} from the edge.
    source: habasit-6031/inclined

  - id: conveyor.sprockets-part
    when:
      - orderable
      - sprocket_used: [sprocket, guessed: false]
      - sprocket_size: [sprocket, teeth]
      - shaft_form
      - maybe: {in_use: [material, role: sprocket]}
      - sprockets_to_order: [each_shaft: $n, estimated]
      - sprocket_fixing
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, code]}
        where: known(belt)
      - maybe: {sprocket_pair: [codes]}
        where: known(code) and code in codes
      - let: {quantity: shafts.count * n}
    then: {order_line: [item: sprockets, quantity, unit: piece, estimated, order: part_order.sprockets]}
    says: "Sprocket {sprocket}[[ in {material}]], {teeth} teeth, bore {@shaft_form}, {n} on each shaft. {@sprocket_fixing} {@sprocket_pair}"
    source: habasit-6031/sprockets

  - id: conveyor.retainers-part
    when:
      - orderable
      - sprocket_used: [guessed: false]
      - shaft_form: [round]
      - branch:
          - {if: round, what: Set collar}
          - {what: Retainer ring}
    then: {order_line: [item: retainers, quantity: shafts.retainers, unit: piece, estimated: false, order: part_order.retainers]}
    says: "{what}, stainless, for {@shaft_form}, one at each side of a fixed sprocket."
    source: habasit-6031/sprockets

  - id: conveyor.strips-part
    when:
      - orderable
      - strip_used: $strip
      - size: [run]
      - strips_across: [carrying, returning]
      - side_room
      - maybe: {detour: $more}
      - maybe: {strip_profile: [profile, thinnest, thickest]}
        where: strip == 'UHMW-PE'
      - maybe: {strip_for: [material: $strip, grade]}
      - let: {quantity: "ceil((carrying + returning) * (run + otherwise(more, 0)))"}
      - strips_laid
      - highest: quantity
    then: {order_line: [item: wear strips, quantity, unit: m, estimated: true, order: part_order.strips]}
    says: >-
      Wear strip, [[{grade} ]]{strip}[[, profile {profile} for a bar of {thinnest:n} to {thickest}]].
      {@strips_laid} {@side_room}
    source: habasit-6031/supports

  - id: conveyor.strips-laid
    routine: true
    when:
      - strips_across: [carrying, returning]
      - maybe: {free_edge: [of: $raised]}
      - width: $width
      - z_rule: [flights_support: $wide]
      - branch:
          - {if: returning == 0 or not known(raised)}
          - {if: raised == 'pads' and width > wide,
             clear: "The return strips lie at the edges, clear of the pads; carry the middle on rollers, which do not rub them."}
          - {if: raised == 'pads', clear: "The return strips lie at the edges, clear of the pads."}
          - {if: width > wide, clear: "The return strips lie at the edges and in the middle, clear of the {raised}."}
          - {clear: "The return strips lie at the edges, clear of the {raised}."}
      - branch:
          - {if: returning > 0, laid: "Lay {carrying} under the load and {returning} under the return strand."}
          - {laid: "Lay {carrying} under the load."}
    then: strips_laid
    says: "{laid}[[ {clear}]]"
    source: habasit-6031/supports

  - id: conveyor.side-room
    when:
      - size: [run]
      - width: $width
      - side_clearance: [most]
      - maybe: {width_change: $change}
      - maybe: {pitch: $inches}
      - maybe: {curved: $bent}
      - maybe: {chevron_spacing: [inches, spacing, angle]}
        where: known(inches) and not known(bent)
      - maybe: {free_edge: [of: $raised]}
      - maybe: {roller_spacing: [over, wide, narrow]}
        where: run > over and otherwise(raised, 'pads') == 'pads' and not known(bent)
      - let: {clear mm: "ceil(width + max(otherwise(change, 0), 0) + strands.both * most)"}
    then: {side_room: $clear}
    says: >-
      Leave {clear} between the side guides, which belong to the frame.[[ Laid in a V instead, the carrying strips
      are {spacing} apart at most, at up to {angle}.]][[ Return rollers may serve too, {wide} and {narrow} apart in turn.]]
    source: habasit-6031/supports

  - id: conveyor.curve-guides-part
    when:
      - orderable
      - curved
      - not: {hold_down: true}
      - pitch: $inches
      - curve_guide: [inches, profile]
      - size: [run]
      - let: {quantity: ceil(strands.both * strands.both * run)}
    then: {order_line: [item: hold-down guides, quantity, unit: m, estimated: false, order: part_order.guides]}
    says: >-
      Hold-down guide {profile}, UHMW-PE, for both edges of both strands, bent to the curve. Run them the
      whole length, since their ends can injure.
    source: habasit-6031/curves

  - id: conveyor.shoes-part
    when:
      - orderable
      - z
      - hold_down: false
      - check: [name: back-bend]
      - z_rule: [radius: $plain, wide_radius]
      - side_guards: $guards
      - maybe: {backbend_radius: $given}
      - let:
          radius mm: otherwise(given, wide_radius if guards else plain)
          quantity: strands.both * strands.both
    then: {order_line: [item: hold-down shoes, quantity, unit: piece, estimated: false, order: part_order.guides]}
    says: Hold-down shoe of {radius} radius, for both edges at the back-bend of each strand.
    source: habasit-6031/inclined

  # On the level, the guide only says that a sag may not do. Under a light load it usually does.
  - id: conveyor.take-up-needed
    when:
      - take_up: $kind
      - not: {check: [name: sag-tension, result: pass]}
        where: kind == 'level'
      - maybe: {load: $load}
      - speed: $speed
      - start_stop: $start_stop
      - take_up_speed: $fast
      - test: kind != 'level' or otherwise(load, '') == 'high' or start_stop and speed > fast
    then: {take_up_needed: $kind}
    says: "{@take_up}"
    source: policy/conveyor-defaults

  - id: conveyor.push-take-up-part
    when:
      - orderable
      - push_tension: $force
    then: {order_line: [item: take-up, quantity: 1, unit: piece, estimated: false, order: part_order.take_up]}
    says: Spring or pneumatic take-up for the push drive, set to {force}.
    source: habasit-6031/horizontal

  - id: conveyor.take-up-part
    when:
      - orderable
      - take_up_needed: $kind
      - maybe: {take_up_weight: $weight}
      - maybe: {thermal_play: $thermal}
      - belt_length: $l_g
      - belt_life: [most]
      - let: {wear mm: ceil(l_g * 1000 * most / 100)}
      - branch:
          - {if: kind == 'level', what: Gravity take-up}
          - {what: "Spring take-up at the lower end, with a soft coil or a gas spring"}
    then: {order_line: [item: take-up, quantity: 1, unit: piece, estimated: false, order: part_order.take_up]}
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
      - size: [width: $b_0]
      - transfer_rule: [fixed]
      - let: {quantity: shafts.count * b_0}
      - branch:
          - {if: width <= fixed, mounted: They may be fixed.}
          - {mounted: Leave them free to move sideways on their bushes.}
    then: {order_line: [item: combs, quantity, unit: m, estimated: true, order: part_order.transfer]}
    says: Combs for {belt}, {width} at each end. {mounted}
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
      - width: $width
    then: {order_line: [item: transfer plates, quantity: shafts.count, unit: piece, estimated: true, order: part_order.transfer]}
    says: >-
      Transfer plate, stainless, {width} wide, {step} above the belt at the infeed and {step} below it at the
      discharge. Cut it to bridge the gap to the next conveyor.
    source: habasit-6031/transfers
