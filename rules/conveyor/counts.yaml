# How many, and how long. Where a data sheet has the last word, the figure is an estimate on the safe side.
topic: conveyor
since: 3

facts:
  sprockets_to_order: [each_shaft, estimated]
  strips_across: [carrying, returning]
  # What stands on the belt leaves this much free at each edge.
  free_edge: [indent mm, of]
  detour: [length m]
  flight_rows: [every]
  belt_rows: [rows, length m]

tables:
  sprocket_estimate:
    source: policy/estimates
    says: "Without a data sheet, sprockets stand {spacing} apart at most, and each takes {load}."
    inferred: >-
      HONGSBELT's HS-100 takes 14,200 N/m on sprockets 140 mm apart, or 1,990 N each, and the guide
      lets PP ones carry a fifth less. uni's QNB Ball has five at 609 mm.
    columns: [spacing mm, load N, fewest]
    rows: [[120, 1590, 2]]

  strip_estimate:
    source: policy/estimates
    says: "Wear strips lie {carrying} apart at most, and {returning} under the return strand, as for uni's QNB Ball."
    columns: [carrying mm, returning mm]
    rows: [[150, 300]]

  flight_estimate:
    source: policy/estimates
    says: "Unless the goods decide it, flights stand about {spacing} apart."
    columns: [spacing mm]
    rows: [[300]]

  indent_estimate:
    private: true
    source: policy/estimates
    says: "A return strip needs {indent} that are free of flights, but {share} of the width at most."
    columns: [indent mm, share %]
    rows: [[50, 20]]

scales:
  strands: {both: 2}

rules:
  - id: conveyor.estimate-sprockets
    when:
      - not: sprocket_load
      - drive_pull: $F_S
      - size: {width: $b_0}
      - width: $width
      - sprocket_estimate: [spacing, load: $F_max, fewest]
      - maybe: {sprocket_spacing_max: $a_max}
      - let:
          least: max(sprockets_for_pull(F_S, b_0, F_max), ceil(width / otherwise(a_max, spacing)), fewest)
          n: least + 1 if least > fewest and least % 2 == 0 else least
    then: {sprocket_count: $n}
    says: "About {n} sprockets, an odd number being better. {@sprocket_estimate}"
    source: policy/estimates

  - id: conveyor.sprockets-to-order
    when:
      - sprocket_count: $counted
      - width: $width
      - sprocket_estimate: [spacing, fewest]
      - maybe: {sprocket_load: $F_max}
      - maybe: {sprocket_spacing_max: $a_max}
      - let:
          each_shaft: max(counted, ceil(width / otherwise(a_max, spacing)), fewest)
          estimated: not (known(F_max) and known(a_max))
    then: {sprockets_to_order: [each_shaft, estimated]}
    says: Each shaft has {each_shaft} sprockets.
    source: policy/estimates

  - id: conveyor.edge-beside-flights
    when:
      - fitted_with: $raised
      - test: raised in ('flights', 'side guards')
      - width: $width
      - indent_estimate: [indent: $usual, share]
      - let: {indent mm: "min(usual, floor(width * share / 100))"}
      - lowest: raised != 'flights'
    then: {free_edge: [indent, of: $raised]}
    says: The {raised} leave {indent} free at each edge.
    source: policy/estimates

  - id: conveyor.edge-beside-pads
    when:
      - belt_used: $belt
      - belt_type: [belt, surfaces]
      - test: "'grip' in surfaces"
      - not: {fitted_with: $raised}
        where: raised in ('flights', 'side guards')
      - maybe: {grip_indent: [belts, indent]}
        where: belt in belts
    then: {free_edge: [indent, of: pads]}
    says: The pads leave each edge free[[, for {indent}]].
    source: habasit-6031/features

  - id: conveyor.strips-across
    when:
      - size: [run]
      - width: $width
      - strip_estimate: [carrying: $above, returning: $below]
      - return_way: [over: 0, up_to: $unsupported]
      - z_rule: [flights_support]
      - maybe: {free_edge: [of: $raised]}
      - let:
          carrying: ceil(width / above) + 1
          at_edges: strands.both + (1 if width > flights_support and otherwise(raised, '') != 'pads' else 0)
          returning: 0 if run <= unsupported else at_edges if known(raised) else ceil(width / below) + 1
    then: {strips_across: [carrying, returning]}
    says: "{@strip_estimate}"
    source: policy/estimates

  - id: conveyor.detour-of-z
    when:
      - z: [angle]
      - size: [length, run, rise]
      - let:
          level m: rise * tan(right_angle.degrees - angle)
          more m: max(sqrt(level ** 2 + rise ** 2) + length - level - run, 0)
    then: {detour: $more}
    says: The bends of the Z add {more} to each strand.
    source: policy/curve-geometry

  - id: conveyor.detour-of-curves
    when:
      - turning: $angle
      - width: $width
      - let: {more m: "arc_length(angle, r=width / 2)"}
    then: {detour: $more}
    says: The belt's outer edge is {more} longer than its middle.
    source: policy/curve-geometry

  - id: conveyor.flight-rows
    when:
      - fitted_with: flights
      - belt_used: $belt
      - belt_type: [belt, pitch]
      - flight_estimate: $usual
      - maybe: {piece_spacing: $of_goods}
      - let: {every: "max(floor(otherwise(of_goods, usual) / pitch + 0.5), 1)"}
    then: {flight_rows: $every}
    says: A flight stands in one row of {every}.
    source: policy/estimates

  - id: conveyor.belt-rows
    when:
      - belt_used: $belt
      - belt_type: [belt, pitch]
      - belt_length: $l_g
      - maybe: {shrinkage: $shrinks}
      - maybe: {detour: $more}
      - maybe: {flight_rows: $every}
      - let:
          needed mm: (l_g + strands.both * otherwise(more, 0)) * 1000 + otherwise(shrinks, 0)
          rows: ceil(needed / pitch / otherwise(every, 1)) * otherwise(every, 1)
          length m: rows * pitch / 1000
      - highest: needed
    then: {belt_rows: [rows, length]}
    says: "{rows} rows of {pitch} are {length}.[[ That has {shrinks} for the cold.]] {@detour}"
    source: habasit-6031/length
