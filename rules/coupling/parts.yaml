# The parts of the first choice, and how to fit them.
topic: coupling
since: 2

inputs:
  fitting_gap:
    question: Is only the gap between the hubs wanted?
    kind: flag
    label: the gap between the hubs
    shows_no: more than the gap between the hubs

facts:
  coupling_part: [item, quantity, unit, spares, estimated, order]
  to_bore: [diameter mm]
  bore_size: [diameter mm, inch]
  gap_for: [size, gap mm]

answer:
  sections:
    parts: {of: coupling_part, keys: [item, quantity, unit, spares, estimated], order: [order], display: list, tag: quantity, label: Parts}
    fitting_gaps: {of: gap_for, keys: [size, gap], order: [size], tag: size, label: Fitting gap}

scales:
  piece_order: {spider: 3}
  sixteenths: {to_the_inch: 16}

rules:
  - id: coupling.to-bore
    routine: true
    when:
      - side: [shaft]
    then: {to_bore: $shaft}
    says: A hub is to be bored for {shaft}.
    source: policy/inputs

  # Its sentence is the size as it is ordered.
  - id: coupling.bore-size
    routine: true
    when:
      - to_bore: $d
      - let:
          n: in_sixteenths(d)
          inch: is_inch_size(d, n)
          whole: floor(n / sixteenths.to_the_inch)
          part: inch_fraction(n)
      - branch:
          - {if: not inch, size: "{d}"}
          - {if: part == '', size: '{whole} in'}
          - {if: whole == 0, size: '{part} in'}
          - {size: '{whole} {part} in'}
    then: {bore_size: [diameter: $d, inch]}
    says: "{size}"
    source: policy/inputs

  - id: coupling.hub-part
    when:
      - first: [type, size, family]
      - hub_of: [type, size, side, part, fit, maybe bush]
      - side: [side, name, maybe shaft]
      - maybe: {bore_size: [diameter, inch]}
        where: diameter == otherwise(shaft, 0)
      - spare_share: [item: hub, least: $spares]
      - branch:
          - {if: fit == 'taper', what: "part {part}, with taper bush {bush}"}
          - {if: fit == 'clamp', what: clamping}
          - {if: family == 'Habix', what: "part {part}, keyed", fit_of_key: JS9}
          - {what: keyed}
      - branch:
          - {if: fit != 'keyway'}
          - {if: "otherwise(inch, false)", finish: "Bored to that inch size, with a set screw, and a keyway for the shaft's own key, which is to be confirmed."}
          - {if: known(fit_of_key), finish: "Bored H7, with a keyway to DIN 6885/1 ({fit_of_key}) and a set screw."}
          - {finish: "Bored H7, with a keyway to DIN 6885/1 and a set screw."}
      - branch:
          - {if: known(shaft), bore: "a shaft of {@bore_size}"}
          - {bore: a shaft to be measured}
    then: {coupling_part: [item: hub, quantity: 1, unit: piece, spares, estimated: false, order: $side]}
    says: Hub {type} {size}, {what}; {name} side, for {bore}.[[ {finish}]]
    source: desch-habix/dimensions

  - id: coupling.spider-part
    when:
      - first: [size, spider, family]
      - spider_data: [family, spider, hardness, colour]
      - coupling_misalignment: [family, size, spider, radial, axial, angular]
      - misalignment_conditions: [speed, temp]
      - maybe: {habix_outline: [size, s]}
        where: family == 'Habix'
      - spare_share: [item: spider, least: $spares]
      - maybe: {speed: $faster}
        where: faster > speed
      - maybe: {ambient: [high: $warmer]}
        where: warmer > temp
      - branch: [{if: known(faster) or known(warmer), closer: "This duty is beyond that, so align it more closely."}]
    then: {coupling_part: [item: spider, quantity: 1, unit: piece, spares, estimated: false, order: piece_order.spider]}
    says: >-
      Spider {size}, {hardness};[[ fit the hubs {s} apart, and]] align to {radial} radial, {axial} axial or
      {angular}, singly, at up to {speed} and {temp}.[[ {closer}]]
    source: desch-habix/misalignment

  - id: coupling.gap-by-size
    when:
      - fitting_gap: true
      - not: first
      - maybe: {size: $stated}
      - habix_outline: [size, s]
      - test: otherwise(stated, size) == size
      - coupling_misalignment: [family: Habix, size, spider: 92A, axial]
    then: {gap_for: [size, gap: $s]}
    says: Leave {s} between the hubs' faces; the shafts may then move {axial} axially.
    source: desch-habix/dimensions
    inferred: The drawing is lost, so dimension s is taken as the gap between the hubs, which reproduces the printed lengths of Habix plus 19 to 38.
