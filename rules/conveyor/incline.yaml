# Design rules for inclines and Z-conveyors.
topic: conveyor

facts:
  z: [angle °, steep]
  z_column: [column]
  # Every limit that may apply, given what is known.
  z_limit: [width mm]
  slope: [angle °]

rules:
  - id: conveyor.z
    when:
      - z_angle: $angle
      - z_rule: {steep: $least}
      - test: angle > 0
      - let: {steep: angle >= least}
    then: {z: [angle, steep]}
    says: It is a Z-conveyor of {angle}.
    source: habasit-6031/inclined

  - id: conveyor.assume-short-run
    when:
      - z: {}
      - hold_down: false
      - z_width: [run]
      - lowest: run
    assume: {z_run: $run}
    says: The level section before the back-bend is taken as {run} at most.
    source: policy/conveyor-defaults

  - id: conveyor.z-column
    when:
      - z: {}
      - maybe: {pitch: $known_pitch}
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, code: $belt_code]}
      - z_class: [inches, maybe code, column]
      - test: otherwise(known_pitch, inches) == inches
      - test: not known(code) or otherwise(belt_code, '') == code
      - lowest: not known(code)
        per: [inches]
    then: {z_column: $column}
    says: "{@z_class}"
    source: habasit-6031/inclined

  - id: conveyor.z-row
    when:
      - z: [steep]
      - hold_down: false
      - z_run: $run
      - z_column: $column
      - z_width: [steep, run: $longest, share, column, width]
      - test: run <= longest
      - maybe: {adjusted_pull: $F_S}
      - maybe: {admissible_pull: $F_adm}
      - test: not (known(F_S) and known(F_adm)) or (F_S / F_adm * 100 < share or share == 100)
      - let: {case: "0 if known(F_S) and known(F_adm) else share"}
      - lowest: [longest, share]
        per: [column, case]
    then: {z_limit: $width}
    says: "{@z_width}"
    source: habasit-6031/inclined

  - id: conveyor.z-width
    when:
      - z_limit: $limit
      - list: {limits: limit}
      - width: $width
      - speed: $speed
      - z_rule: {speed: $fast}
      - z_run: $run
      - maybe: {module_used: $module}
      - maybe: {polymer_of: [material: $module, polymer]}
      - maybe: {pull_in_doubt: $doubt}
      - let:
          narrowest: min(limits)
          widest: max(limits)
      - branch:
          - {if: narrowest < widest, by: That depends on the belt and its load.}
      - branch:
          - {if: width > widest, result: fail, caveat: "Use a hold-down in the middle, or a narrower belt."}
          - {if: speed >= fast, result: open, caveat: The table is for lower speeds; ask Habasit.}
          - {if: "known(module) and otherwise(polymer, module) not in ('PP', 'POM', 'PE')",
             result: open, caveat: "The table is for PP, POM and PE; ask Habasit."}
          - {if: width > narrowest, result: open, caveat: Name the belt and its strength to settle it.}
          - {if: known(doubt), result: open}
          - {result: pass}
    then: {check: [name: z-width, result, order: check_order.z_width]}
    says: >-
      The belt is {width} wide. With shoes at its edges only and {run} level before the bend, the
      limit is {limits:or}.[[ {by}]][[ {caveat}]][[ The pull leaves out the {doubt}.]]
    source: habasit-6031/inclined

  - id: conveyor.z-run-too-long
    when:
      - z: {}
      - hold_down: false
      - z_run: $run
      - not: z_limit
    then: {check: {name: z-width, result: fail, order: check_order.z_width}}
    says: At this angle, the guide advises against {run} of level belt before the back-bend.
    source: habasit-6031/inclined

  - id: conveyor.central-hold-down
    when:
      - z: {}
      - hold_down: true
      - width: $width
      - z_rule: {two_tracks: $wide, tab_pitches: $pitches}
      - maybe: {pitch: $inches}
      - branch:
          - {if: not known(inches), result: open, lacking: Name the belt to check it.}
          - {if: inches in pitches, result: pass}
          - {result: fail}
      - branch:
          - {if: result == 'fail'}
          - {if: width > wide, tracks: Use two steel tracks.}
          - {tracks: Use one steel track.}
    then: {check: [name: hold-down, result, order: check_order.z_width]}
    says: Central hold-downs are made for pitches of {pitches} inches[[, and yours is {inches}]].[[ {lacking}]][[ {tracks}]]
    source: habasit-6031/inclined

  - id: conveyor.assume-no-side-guards
    when:
      - z: {}
    assume: {side_guards: false}
    says: The belt is taken to have no side guards.
    source: policy/conveyor-defaults

  - id: conveyor.back-bend
    when:
      - z: {}
      - hold_down: $tabs
      - side_guards: $guards
      - maybe: {backbend_radius: $given}
      - z_rule: {radius: $plain, wide_radius: $wide}
      - branch:
          - {if: tabs, least: $wide, fitted: hold-down tabs}
          - {if: guards, least: $wide, fitted: side guards}
          - {least: $plain}
      - branch:
          - {if: not known(given), result: open, yours: Give yours as backbend_radius.}
          - {if: given >= least, result: pass, yours: "Yours is {given}."}
          - {result: fail, yours: "Yours is {given}."}
    then: {check: [name: back-bend, result, order: check_order.incline]}
    says: The back-bend needs a radius of {least}[[, as the belt has {fitted}]]. {yours}
    source: habasit-6031/inclined

  - id: conveyor.z-with-nose-bar
    when:
      - z: {}
      - drive_used: $drive
      - drive_factor: [drive, nosebar: true]
    then: {check: {name: z-nose-bar, result: fail, order: check_order.incline}}
    says: The guide advises against nose bars on a Z-conveyor.
    source: habasit-6031/service-factor

  - id: conveyor.slope
    when:
      - size: {length: $l_1, rise: $h_0}
      - maybe: {z: {angle: $z_angle}}
      - test: h_0 > 0 or known(z_angle)
      - let: {angle °: "otherwise(z_angle, slope(h_0, l_1))"}
    then: {slope: $angle}
    says: The belt climbs at {angle}.
    source: habasit-6031/inclined

  - id: conveyor.z-too-flat
    when:
      - z: [angle]
      - size: {length: $l_1, rise: $h_0}
      - let: {least °: "slope(h_0, l_1)"}
      - test: least > angle + 1
    then: {warning: {code: z-geometry, level: alert}}
    says: Rising {h_0} within {l_1} takes at least {least}, not {angle}. Check the angle, on which the service factor depends.
    source: policy/inputs

  - id: conveyor.push-uphill
    when:
      - slope: {}
      - drive_used: $drive
      - drive_factor: [drive, pushes: true]
    then: {check: {name: incline-drive, result: fail, order: check_order.incline}}
    says: An incline is driven at its upper end or from the return way, never pushed.
    source: habasit-6031/inclined

  - id: conveyor.sag-position
    when:
      - slope: $angle
      - mu: $mu
      - slide_angle: [over, up_to, angle: $least]
      - test: over <= mu <= up_to
      - sag_rule: [shortest]
      - branch:
          - {if: angle > least, advice: "At {angle}, put the sag at the lower end, at least {shortest} long."}
          - {advice: "At {angle}, put the sag at the upper end, at least {shortest} long."}
      - highest: over
    then: {warning: {code: sag-position, level: note}}
    says: "{advice} {@slide_angle}"
    source: habasit-6031/inclined

  - id: conveyor.sag-position-unknown
    when:
      - slope: $angle
      - mu: $mu
      - not: {slide_angle: [up_to]}
        where: mu <= up_to
      - sag_rule: [shortest]
    then: {warning: {code: sag-position, level: note}}
    says: With a friction of {mu}, the return strand may not slide down. Put the sag at the upper end, at least {shortest} long.
    source: habasit-6031/inclined

  - id: conveyor.wide-flights
    when:
      - fitted_with: flights
      - width: $width
      - z_rule: {flights_support: $wide}
      - branch:
          - {if: width > wide, advice: "With flights, support the return strand at its edges and in its middle, as it is over {wide} wide."}
          - {advice: "With flights, support the return strand at its edges; over {wide} it would need a middle support too."}
    then: {warning: {code: flights, level: note}}
    says: "{advice}"
    source: habasit-6031/inclined
