# The load, the slope and the curves, in the ways that people give them.
topic: conveyor
since: 2

inputs:
  throughput:
    question: How much product passes in an hour?
    unit: kg/h
    above: 0
    max: 10000000
    usual: [10, 500000]
  piece_mass:
    question: What does one piece weigh?
    unit: kg
    above: 0
    max: 100000
    usual: [0.001, 3000]
    shows: "pieces of {value}"
  pieces:
    question: How many pieces are on the belt at once?
    above: 0
    max: 10000000
    usual: [1, 100000]
    shows: "{value} pieces"
  piece_spacing:
    question: How far apart are the pieces, from centre to centre?
    unit: mm
    above: 0
    max: 1000000
    usual: [10, 20000]
    shows: "one every {value}"
  curve_angle:
    question: Through what angle does the curve turn?
    unit: °
    above: 0
    max: 360
    usual: [5, 360]
    shows: "{value} curve"
  curves:
    question: How many curves are there?
    min: 1
    max: 20
    usual: [1, 6]
    shows: "{value} curves"

facts:
  given_load: [input, load kg/m²]
  lift: [rise m]

tables:
  agreement:
    source: policy/inputs
    says: Two ways of giving one thing may differ by {share}, or by {angle}, through rounding.
    columns: [share %, angle °]
    rows: [[10, 1]]

  slope_allowance:
    private: true
    source: policy/inputs
    says: A slope that adds up to {share} to the length hardly changes the order.
    columns: [share %]
    rows: [[1]]

rules:
  - id: conveyor.load-from-throughput
    when:
      - throughput: $Q
      - speed: $v
      - size: {width: $b_0}
      - let: {m_P kg/m²: Q / (60 * v * b_0)}
    then: {given_load: [input: throughput, load: $m_P]}
    says: "A throughput of {Q} at {v} is {m_P}."
    source: policy/conveyor-defaults

  - id: conveyor.load-from-count
    when:
      - piece_mass: $m
      - pieces: $n
      - size: {width: $b_0, run: $l_0}
      - let: {m_P kg/m²: "load_per_area(l_0, b_0, m=n * m)"}
    then: {given_load: [input: pieces, load: $m_P]}
    says: "{n} pieces of {m} are {m_P}."
    source: policy/conveyor-defaults

  - id: conveyor.load-from-spacing
    when:
      - piece_mass: $m
      - piece_spacing: $a
      - size: {width: $b_0}
      - let: {m_P kg/m²: "load_per_area(m, b_0, l_0=a / 1000)"}
    then: {given_load: [input: piece_spacing, load: $m_P]}
    says: "A piece of {m} every {a} is {m_P}."
    source: policy/conveyor-defaults

  - id: conveyor.load-given
    when:
      - given_load: [load]
    then: {load_stated: $load}
    says: "{@given_load}"
    source: policy/conveyor-defaults

  - id: conveyor.count-needed
    when:
      - piece_mass: $m
      - not: pieces
      - not: piece_spacing
      - not: product_load
      - not: total_load
      - not: line_load
      - not: throughput
      - not: {unclear: [input]}
        where: input in ('product_load', 'total_load', 'line_load', 'throughput')
    then: {missing: [input: pieces, order: turn.layout]}
    says: How many pieces of {m} are on the belt at once? Or give piece_spacing, or the throughput.
    source: policy/inputs

  - id: conveyor.loads-contradict
    when:
      - load_stated: $high
      - load_stated: $low
      - agreement: [share]
      - test: high > low * (1 + share / 100)
      - maybe: {given_load: [input: $derived]}
      - let: {input: "otherwise(derived, 'product_load')"}
      - lowest: [low, -high, input]
    then: {invalid: $input}
    says: "The load is given in two ways that disagree. {@load_stated} Keep one."
    source: policy/inputs

  - id: conveyor.lift-stated
    when:
      - rise: $h_0
    then: {lift: $h_0}
    says: The belt rises {h_0}.
    source: policy/inputs

  - id: conveyor.lift-from-angle
    when:
      - not: rise
      - incline: $angle
      - test: abs(angle) < right_angle.degrees
      - length: $l_1
      - let: {h_0 m: l_1 * tan(angle)}
    then: {lift: $h_0}
    says: At {angle} over {l_1}, the belt rises {h_0}.
    source: policy/conveyor-defaults

  - id: conveyor.assume-rise
    when:
      - not: rise
      - lift: $h_0
    then: {assumption: [input: rise, value: $h_0]}
    says: rise {h_0}
    source: policy/conveyor-defaults

  - id: conveyor.length-is-horizontal
    when:
      - size: [length: $l_1, run: $l_0, rise]
      - not: z_angle
      - slope_allowance: $share
      - test: l_0 > l_1 * (1 + share / 100)
      - maybe: {rise: $stated}
      - test: not known(stated) or abs(rise) < l_1
      - let: {level m: sqrt(l_1 ** 2 - rise ** 2) if known(stated) else l_1 ** 2 / l_0}
    then: {warning: {code: horizontal-length, level: caution}}
    says: >-
      The {l_1} are taken as measured on the floor, so the shafts are {l_0} apart along the slope. If
      {l_1} is the length along the slope, say so: on the floor that is {level}.
    source: policy/inputs

  - id: conveyor.upright
    when:
      - asked
      - incline: $angle
      - test: abs(angle) == right_angle.degrees
    then: {invalid: incline}
    says: An upright belt has no horizontal length. Give it as a Z-conveyor, with z_angle and rise.
    source: policy/inputs

  - id: conveyor.slopes-contradict
    when:
      - rise: $h_0
      - incline: $angle
      - length: $l_1
      - not: z_angle
      - agreement: [angle: $play]
      - let: {implied °: "slope(h_0, l_1)"}
      - test: abs(implied - angle) > play
    then: {invalid: incline}
    says: "{angle} disagrees with the rise: {h_0} over a horizontal length of {l_1} is {implied}. Keep one."
    source: policy/inputs

  - id: conveyor.slope-needed
    when:
      - asked
      - sloped: true
      - not: rise
      - not: incline
      - not: z_angle
    then: {missing: [input: incline, order: turn.layout]}
    says: How steep is the slope? Or give the rise.
    source: policy/inputs

  - id: conveyor.laid-out
    routine: true
    when: [asked]
    then: laid_out
    says: The conveyor's dimensions give its slope.
    source: policy/inputs

  - id: conveyor.gradient
    when:
      - not: incline
      - size: [length, rise]
      - maybe: {z_angle: $z}
      - maybe: {sloped: true}
      - let: {angle °: "max(otherwise(z, 0), slope(h_0=abs(rise), l_1=length))"}
      - test: angle > 0
    then: {gradient: $angle}
    says: The belt slopes by {angle}.
    source: policy/conveyor-defaults

  - id: conveyor.flights-of-belt
    routine: true
    when:
      - conveyor.flights: $flights
    then: {belt.flights: $flights}
    says: The belt is chosen with the flights as stated.
    source: policy/inputs

scales:
  right_angle: {degrees: 90}
