topic: conveyor
about:
  title: Conveyor check
  help: Check a conveyor's belt pull, shafts, drive and layout.
  example: expert conveyor --length 12 --width 600 --speed 20 --product-load 40 --belt-weight 8 --module PP --wet
  words: [belt pull, calculate, calculation, drive power, shaft deflection, Förderer, Bandzug, Bandzugkraft, berechnen, Berechnung, Antriebsleistung]
  knows: [pull, tension, strong enough, hold, holds, level, horizontal, load, speed, shaft, drive, driven, motor, power, size, coupling, weight, gearmotor, Getriebemotor, factor, service factor, waagrecht, Last, Antrieb, Welle, Kupplung]
  includes: [belt, coupling]
  inherits:
    belt: all
    coupling: [hours, starts, shock]
  without: [goods_weight]
  leads_to:
    coupling: {power: $motor_power, speed: $shaft_speed, machine: belt conveyor (piece goods), temp: $drive_temp}

answer:
  values:
    friction: mu
    service_factor: c_S
    product_friction: mu_P
    shaft: shaft_used
    belt: belt_used
    load_class: coupling.class_used
    coupling_service_factor: coupling.factor_used
    temperature_factor: coupling.temperature_factor
    drive_torque: coupling.drive_torque
    required_torque: coupling.required_torque
  sections:
    outcome: {of: outcome, display: headline}
    checks: {of: check, keys: [name, result], order: [order, name], tag: result, label: Checks, cites: true}
    recommendations:
      of: advised
      keys: [module, rod, resistance, practice]
      order: [place]
      name: "{module} / {rod}[[ ({grade})]]"
      display: lead
      label: Also fits
      most: 3
      verdict: fits
      parts:
        belts:
          of: listed
          on: [module, rod]
          keys: [code, style, path, open_area]
          order: [place]
          name: "{code} {style}"
          display: names
          label: Belts
          most: 3
          parts:
            why: {of: merit, on: [belt], cites: true}
        sprockets: {of: sprocket_for, on: [module, rod], keys: [material], name: "{material}", display: names, label: Sprockets}
        wear_strips: {of: strip_for, on: [module, rod], keys: [material], name: "[[{grade} ]]{material}", display: names, label: Wear strips}
        why: {of: belt.why, on: [module, rod], order: [order], label: Why, cites: true}
        when: {of: prefer_when, on: [module, rod], display: when}
    rejected: belt.rejected
    couplings:
      of: coupling.offer
      keys: [type, size, spider, nominal_torque, reserve]
      order: [place]
      name: "{type} {size} {spider}"
      display: hidden
      verdict: fits
      parts:
        hubs: {of: coupling.hub_offered, on: [type, size, spider], keys: [side, part, fit, bore, bush], order: [side]}
        outline: {of: coupling.outline, on: [type, size, spider], keys: [outer_diameter, length, weight]}
        why: {of: coupling.why, on: [type, size, spider], order: [order], cites: true}
        when: {of: coupling.better_for, on: [type, size, spider]}
    coupling:
      of: coupling_taken
      keys: [type, size, spider]
      name: "{type} {size} {spider}"
      display: lead
      parts:
        why: {of: coupling.why, on: [type, size, spider], order: [order], label: Why, cites: true}
    couplings_rejected: coupling.rejected
    parts: {of: part_to_order, keys: [item, quantity, unit, spares, estimated], order: [order, item], display: list, tag: quantity, label: Parts}
    service_factor_items: {of: factor_shown, keys: [item, addition], order: [order], name: "{words} {addition}", display: names, label: c_S parts, cites: true, minor: true}
    belts_ruled_out: belt.belts_ruled_out
    temperature_ranges: belt.temperature_ranges
    sizes: coupling.sizes
  charts:
    - {title: Temperature range of each material against the duty, section: temperature_ranges, low: min, high: max, lines: [temp, temp_min, temp_peak, clean_temp, goods_temp]}
    - {title: Nominal torque of each coupling size against the torque required, section: sizes, high: nominal_torque, lines: [required_torque], log: true}

facts:
  check: [name, result, order]
  outcome: []

scales:
  check_order: {pull: 1, strength: 2, deflection: 3, torque: 4, sprocket: 5, sprocket_count: 6, sag: 7, speed: 8,
                nose_bar: 9, spiral: 10, z_width: 11, incline: 12, curve: 13, radius: 14, straights: 15,
                geometry: 16}

values:
  belt_used: Belt
  mu: Friction on strips
  mu_P: Friction of product
  effective_pull N/m: Effective pull F'E
  c_S: Service factor c_S
  adjusted_pull N/m: Adjusted pull F'S
  absolute_pull N: Pull in the curve F_SR
  admissible_pull N/m: Admissible pull F'adm
  admissible_force N: Admissible in curve
  shaft_used: Drive shaft
  shaft_load N: Shaft load F_W
  shaft_deflection mm: Deflection, 2 bearings
  shaft_deflection_3 mm: Deflection, 3 bearings
  shaft_torque Nm: Shaft torque T_M
  admissible_torque Nm: Admissible torque
  pitch_diameter mm: Pitch diameter
  polygon_effect %: Polygon effect
  a0 mm: Belt surface A0
  a1 mm: Support height A1
  sprocket_count: Sprockets on the shaft
  sag_tension N/m: Sag tension F'C
  belt_length m: Belt length
  length_change mm: Length change, hottest
  width_change mm: Width change, hottest
  length_change_cold mm: Length change, coldest
  width_change_cold mm: Width change, coldest
  min_radius mm: Least inner radius
  take_up_weight kg: Take-up weight
  drive_power W: Power at the shaft
  shaft_speed rpm: Shaft speed

rules:
  - id: conveyor.failed
    when:
      - check: [name, result: fail]
      - list: {names: name}
    then: {none_fits: conveyor}
    says: "The conveyor does not hold as described. Failed: {names}."
    source: policy/conveyor-defaults

  - id: conveyor.open
    when:
      - not: none_fits
      - check: [name, result: open]
      - list: {names: name}
    then: outcome
    says: "No check fails, but the conveyor is not yet shown to hold. Open: {names}."
    source: policy/conveyor-defaults

  - id: conveyor.passed
    when:
      - not: none_fits
      - not: {check: {result: open}}
      - check: {result: pass}
      - maybe: {sag_tension: $sag}
      - maybe: {sprocket_load: $sprockets}
      - branch:
          - {if: not (known(sag) or known(sprockets)), rest: "The sag is not checked, and the number of sprockets is an estimate."}
          - {if: not known(sag), rest: The sag is not checked.}
          - {if: not known(sprockets), rest: The number of sprockets is an estimate.}
      - count: checks
        per: [rest]
    then: outcome
    says: The conveyor passes all {checks} checks made.[[ {rest}]]
    source: policy/conveyor-defaults
