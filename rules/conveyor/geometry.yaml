# Whether the dimensions can be those of one conveyor.
topic: conveyor
since: 3

facts:
  turning: [angle °]
  radius_for_length: [radius mm]
  arcs: [length m, measured]
  straights: [length m, measured]

tables:
  narrowest_belt:
    source: policy/narrowest
    says: No modular belt is narrower than {width}.
    columns: [width mm]
    rows: [[50]]

rules:
  - id: conveyor.too-narrow
    when:
      - asked
      - width: $width
      - narrowest_belt: $least
      - test: width < least
    then: {invalid: width}
    says: "{width} is too narrow. {@narrowest_belt} Check the figure and its unit."
    source: policy/narrowest

  - id: conveyor.radius-for-length
    routine: true
    when:
      - width: $b_0
      - straight_drive
      - maybe: {inner_radius: $given}
      - not: {given: collapse_factor}
        where: not known(given)
      - collapse_printed: [factor]
      - let: {radius mm: "otherwise(given, least_radius(b_0, Q=factor))"}
      - highest: radius
    then: {radius_for_length: $radius}
    says: The inner radius is taken as {radius}.
    source: policy/curve-geometry

  - id: conveyor.assume-length-from-pieces
    when:
      - asked
      - width: $b_0
      - radius_for_length: $radius
      - curve_angle: $each
      - straight_drive: $drive
      - straight_idler: $idler
      - maybe: {curves: $stated}
      - maybe: {straight_between: $middle}
      - let: {number: "otherwise(stated, 1)"}
      - test: number == 1 or known(middle)
      - let:
          angle °: each * number
          arcs m: arc_length(angle, r=radius + b_0 / 2)
          length m: "ceil((arcs + drive + idler + otherwise(middle, 0) * max(number - 1, 1)) * 100) / 100"
    assume: {length: $length}
    says: The straights and {arcs} of curve, along the belt's middle and at an inner radius of {radius}, add up to {length}.
    source: policy/curve-geometry

  - id: conveyor.turning
    when:
      - curved
      - maybe: {process: $process}
      - not: {process_implies: [process: $spiral, feature: spiral]}
        where: spiral == otherwise(process, '')
      - curve_factor: [angle: $usual]
      - maybe: {curve_angle: $each}
      - maybe: {curves: $number}
      - let: {angle °: "otherwise(each, usual) * otherwise(number, 1)"}
    then: {turning: $angle}
    says: The belt turns through {angle} in all.
    source: policy/curve-geometry

  - id: conveyor.assume-curve-angle
    when:
      - turning
      - not: curve_angle
      - curve_factor: [angle]
    then: {assumption: [input: curve_angle, value: $angle]}
    says: "{angle} curve"
    source: policy/curve-geometry

  - id: conveyor.arcs
    when:
      - turning: $angle
      - width: $b_0
      - maybe: {inner_radius: $given}
      - maybe: {min_radius: $least}
      - maybe: {curve_angle: $stated}
      - let:
          length m: arc_length(angle, r=otherwise(given, otherwise(least, 0)) + b_0 / 2)
          measured: known(given)
      - branch:
          - {if: measured, takes: "Along the belt's middle, {angle} of curve take {length}."}
          - {takes: "Along the belt's middle, {angle} of curve take {length} at least."}
    then: {arcs: [length, measured]}
    says: "{takes}"
    source: policy/curve-geometry

  - id: conveyor.straights
    when:
      - straight_needed: {run: drive, length: $at_drive}
      - straight_needed: {run: idler, length: $at_idler}
      - maybe: {straight_drive: $drive}
      - maybe: {straight_idler: $idler}
      - maybe: {straight_between: $middle}
      - maybe: {curves: $number}
      - let:
          gaps: max(otherwise(number, 1) - 1, 1)
          length m: otherwise(drive, at_drive) + otherwise(idler, at_idler) + otherwise(middle, 0) * gaps
          measured: known(drive) and known(idler) and (known(middle) or otherwise(number, 1) == 1)
      - branch:
          - {if: measured, takes: "The straights take {length}."}
          - {takes: "The straights take {length} at least."}
    then: {straights: [length, measured]}
    says: "{takes}"
    source: policy/curve-geometry

  - id: conveyor.straights-too-long
    when:
      - arcs: [length: $bent, measured: $arcs_known]
      - straights: [length: $straight, measured: $straights_known]
      - length: $length
      - agreement: [share]
      - let:
          whole m: bent + straight
          # Only where every piece is measured can rounding explain a difference.
          play m: length * share / 100 if arcs_known and straights_known else 0
      - branch:
          - {if: whole > length + play, result: fail, verdict: "That is more than the {length} stated. Give the whole length, curves included."}
          - {if: play > 0 and whole < length - play, result: fail, verdict: "That is less than the {length} stated. Check them."}
          - {if: arcs_known, result: pass, verdict: "That fits into {length}."}
          - {result: open, verdict: "Give inner_radius to see whether that fits into {length}."}
    then: {check: [name: curve-geometry, result, order: check_order.geometry]}
    says: "{@arcs} {@straights} {verdict}"
    source: policy/curve-geometry
