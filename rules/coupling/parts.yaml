# The parts of the first choice, and how to fit them.
topic: coupling
since: 2

inputs:
  fitting_gap:
    question: Is only the gap between the hubs wanted?
    kind: flag
    label: the gap between the hubs

facts:
  coupling_part: [item, quantity, order]
  gap_for: [size, gap mm]

answer:
  sections:
    parts: {of: coupling_part, keys: [item, quantity], order: [order], display: list, tag: quantity, label: Parts}
    fitting_gaps: {of: gap_for, keys: [size, gap], order: [size], tag: size, label: Fitting gap}

scales:
  piece_order: {spider: 3}

rules:
  - id: coupling.hub-part
    when:
      - first: [type, size, family]
      - hub_of: [type, size, side, part, fit, maybe bush]
      - side: [side, name, maybe shaft]
      - branch:
          - {if: fit == 'taper', what: "part {part}, with taper bush {bush}"}
          - {if: fit == 'clamp', what: clamping}
          - {if: family == 'Habix', what: "part {part}, keyed", finish: "Bored H7, with a keyway to DIN 6885/1 (JS9) and a set screw."}
          - {what: keyed, finish: "Bored H7, with a keyway to DIN 6885/1 and a set screw."}
      - branch:
          - {if: known(shaft), bore: "a shaft of {shaft}"}
          - {bore: a shaft to be measured}
    then: {coupling_part: [item: hub, quantity: 1, order: $side]}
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
    then: {coupling_part: [item: spider, quantity: 1, order: piece_order.spider]}
    says: >-
      Spider {size}, {hardness};[[ fit the hubs {s} apart, and]] align to {radial} radial, {axial} axial or
      {angular}, singly, at up to {speed} and {temp}.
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
