# Design rules for curves.
topic: conveyor

facts:
  curved: [width m]
  straight_needed: [run, place, length m]
  usual_radius: [radius mm]

rules:
  - id: conveyor.curved
    when:
      - curve: true
      - size: {width: $b_0}
    then: {curved: $b_0}
    says: The conveyor has a curve.
    source: policy/inputs

  - id: conveyor.straight-belt-in-curve
    when:
      - curved: {}
      - belt_used: $belt
      - belt_type: [belt, path: straight]
    then: {check: {name: curve-belt, result: fail, order: check_order.curve}}
    says: "{belt} runs straight only."
    source: habasit-6031/range

  - id: conveyor.drive-in-curve
    when:
      - curved: {}
      - drive_used: $drive
      - curve_factor: [drives]
      - test: drive not in drives
      - branch:
          - {if: drive == 'centre', result: fail, verdict: The guide advises against a centre drive on a curved conveyor.}
          - {result: open, verdict: "The guide has no service factor for a {drive} drive on a curved conveyor."}
    then: {check: [name: curve-drive, result, order: check_order.curve]}
    says: "{verdict}"
    source: habasit-6031/horizontal

  - id: conveyor.least-radius
    when:
      - curved: {}
      - width: $b_0
      - collapse_factor: $Q
      - let: {R_min mm: "least_radius(Q, b_0)"}
    then: {min_radius: $R_min}
    says: The inner radius must be at least {R_min}.
    source: habasit-6031/curves

  - id: conveyor.radius-check
    when:
      - curved: {}
      - maybe: {min_radius: $least}
      - maybe: {inner_radius: $given}
      - maybe: {usual_radius: $usual}
      - branch:
          - {if: known(usual), result: open, advice: "{@usual_radius} The factor varies with the width, so confirm it on the data sheet."}
          - {if: not known(least) and known(given), result: open, advice: Give collapse_factor to check it.}
          - {if: known(least) and not known(given), result: open, advice: Give inner_radius to check it.}
          - {if: not known(least), result: open, advice: Give collapse_factor and inner_radius to check it.}
          - {if: given >= least, result: pass, advice: "Stay close to the least, or the belt may vibrate."}
          - {result: fail}
    then: {check: [name: curve-radius, result, order: check_order.radius]}
    says: The least inner radius is the collapse factor times the width[[, {least}]].[[ Yours is {given}.]][[ {advice}]]
    source: habasit-6031/curves

  - id: conveyor.usual-radius
    when:
      - curved
      - not: collapse_factor
      - width: $b_0
      - belt_used: $belt
      - belt_type: [belt, code]
      - collapse_printed: [code, factor: $Q]
      - let: {R_min mm: "least_radius(Q, b_0)"}
    then: {usual_radius: $R_min}
    says: "{@collapse_printed} That asks for an inner radius of {R_min}."
    source: habasit-4488

  - id: conveyor.radius-doubtful
    when:
      - usual_radius: $R_min
      - inner_radius: $given
      - test: given < R_min
    then: {warning: {code: radius-doubtful, level: alert}}
    says: >-
      {@usual_radius} Yours is only {given}. Widen the curve, or
      ask Habasit for the factor at this width and for a tight-radius belt.
    source: habasit-4488

  - id: conveyor.straight-needed
    when:
      - curved: $b_0
      - straight_run: [run, place, widths, maybe least]
      - let: {length m: "max(widths * b_0, otherwise(least, 0))"}
    then: {straight_needed: [run, place, length]}
    says: The straight run {place} must be {length}.
    source: habasit-6031/curves

  - id: conveyor.straight-runs
    when:
      - straight_needed: {run: drive, length: $at_drive}
      - straight_needed: {run: idler, length: $at_idler}
      - straight_needed: {run: between, length: $between}
      - maybe: {straight_drive: $drive}
      - maybe: {straight_idler: $idler}
      - maybe: {straight_between: $middle}
      - let:
          short: >-
            otherwise(drive, at_drive) < at_drive or otherwise(idler, at_idler) < at_idler
            or otherwise(middle, between) < between
          result: "'fail' if short else 'pass' if known(drive) and known(idler) else 'open'"
    then: {check: [name: straight-runs, result, order: check_order.straights]}
    says: >-
      Keep straight at least {at_drive} at the drive[[ (yours: {drive})]], {at_idler} at the
      idler[[ (yours: {idler})]] and {between} between opposite curves[[ (yours: {middle})]].
    source: habasit-6031/curves

  - id: conveyor.curve-advice
    when:
      - curved: {}
      - curve_factor: [angle]
    then: {warning: {code: curve, level: caution}}
    says: >-
      The service factor holds for one curve of {angle}; have Habasit calculate any other. Put the
      curve near the idler, with hold-down guides or tabs on both edges, and the rod heads outside.
    source: habasit-6031/curves

  - id: conveyor.assume-tabs-for-guards
    when:
      - curved
      - side_guards: true
      - not: z_angle
    assume: {hold_down: true}
    says: Side guards on a radius belt need hold-down tabs.
    source: habasit-6031/curves

  - id: conveyor.guards-need-tabs
    when:
      - curved
      - side_guards: true
      - hold_down: false
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, series]}
        where: known(belt)
      - maybe: {tab_sprocket: [series]}
        where: known(series)
    then: {check: {name: side-guards, result: fail, order: check_order.curve}}
    says: "Side guards on a radius belt need hold-down tabs. {@tab_sprocket}"
    source: habasit-6031/curves

  - id: conveyor.beyond-one-curve
    when:
      - curved
      - curve_factor: [angle: $covered]
      - maybe: {curve_angle: $angle}
      - maybe: {curves: $number}
      - test: otherwise(angle, covered) > covered or otherwise(number, 1) > 1
    then: {pull_in_doubt: further curving}
    says: The guide's factor is for one curve of {covered}; beyond that the belt may also jump its guide. Have Habasit calculate it.
    source: habasit-6031/curves

  - id: conveyor.too-many-curves
    when:
      - curves: $number
      - curve_rule: [most]
      - test: number > most
    then: {check: {name: curve-count, result: fail, order: check_order.curve}}
    says: The outer edge carries all the pull, so a belt takes {most} curves at most. Divide the conveyor.
    source: habasit-6031/pull
