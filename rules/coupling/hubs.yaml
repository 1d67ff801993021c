# Whether the hubs take both shafts.
topic: coupling

facts:
  side: [side, name, shaft mm]
  hub_wanted: [family, size, fit]
  seat: [family, size, fit, side, part, length mm, weight kg, bush]
  clamp: [size, side, torque Nm]
  mounting: [type, size, layout]
  hub_of: [type, size, side, part, fit, length mm, weight kg, bush]

rules:
  - id: coupling.driving-side
    when:
      - asked
      - maybe: {shaft1: $given}
      - maybe: {motor_shaft: $of_frame}
      - test: known(given) or known(of_frame)
      - let: {shaft: "otherwise(given, of_frame)"}
    then: {side: {side: 1, name: driving, shaft: $shaft}}
    says: The driving shaft is {shaft}.
    source: policy/inputs

  - id: coupling.driving-side-unknown
    when:
      - asked
      - not: shaft1
      - not: motor_shaft
    then: {side: {side: 1, name: driving}}
    says: The driving shaft is not given.
    source: policy/inputs

  - id: coupling.driven-side
    when:
      - asked
      - maybe: {shaft2: $shaft}
    then: {side: {side: 2, name: driven, shaft: $shaft}}
    says: The driven shaft is {shaft}.
    source: policy/inputs

  - id: coupling.hub-wanted
    routine: true
    when:
      - strong: {type: $type, size: $size}
      - coupling_hubs: {type: $type, family: $family, fit1: $fit}
    then: {hub_wanted: {family: $family, size: $size, fit: $fit}}
    says: A {fit} hub of {family} {size} is needed.
    source: desch-habix/dimensions

  - id: coupling.seat
    when:
      - hub_wanted: {family: $family, size: $size, fit: $fit}
      - side: {side: $side, name: $name, shaft: $?shaft}
      - hub: {family: $family, size: $size, fit: $fit, part: $part, min_bore: $?least, max_bore: $most,
              bush: $?bush, length: $length, weight: $?weight}
      - test: not known(shaft) or otherwise(least, 0) <= shaft <= most
      - not: {taper_bush: {bush: $bush, bores: $bores}}
        where: shaft not in bores
      - let:
          prefix: "'part ' if family == 'Habix' else ''"
          suffix: "'' if family == 'Habix' else ' hub'"
          start: "'from' if known(least) else 'up'"
      - lowest: part
        per: [family, size, fit, side]
    then: {seat: {family: $family, size: $size, fit: $fit, side: $side, part: $part, length: $length, weight: $weight, bush: $bush}}
    says: "{name} side[[, {shaft}]]: {prefix}{part}{suffix}[[ and bush {bush}]], bores {start}[[ {least:n}]] to {most}."
    source: desch-habix/dimensions

  - id: coupling.mounting
    when:
      - strong: {type: $type, size: $size}
      - coupling_hubs: {type: $type, layout: $layout, family: $family, fit1: $fit1, fit2: $fit2}
      - seat: {family: $family, size: $size, fit: $fit1, side: 1}
      - seat: {family: $family, size: $size, fit: $fit2, side: 2}
      - lowest: layout
        per: [type, size]
    then: {mounting: {type: $type, size: $size, layout: $layout}}
    says: "{type} {size} has a hub for each shaft."
    source: desch-habix/dimensions

  - id: coupling.no-hub
    when:
      - strong: {type: $type, size: $size, spider: $spider}
      - not: {mounting: {type: $type, size: $size}}
      - coupling_hubs: {type: $type, family: $family, fit1: $fit}
      - side: {side: $side, name: $name, shaft: $shaft}
      - not: {seat: {family: $family, size: $size, fit: $fit, side: $side}}
      - hub: {family: $family, size: $size, fit: $fit, min_bore: $?least, max_bore: $most}
      - let:
          gap: max(shaft - most, otherwise(least, 0) - shaft, 0)
          what: "'taper bush in stock' if fit == 'taper' else 'hub'"
          start: "'from' if known(least) else 'up'"
      - lowest: [gap, -most, side, fit]
        per: [type, size, spider]
    then: {reason: {type: $type, size: $size, spider: $spider, code: bore, gap: $gap}}
    says: No {what} takes the {shaft} {name} shaft; the nearest has bores {start}[[ {least:n}]] to {most}.
    source: desch-habix/dimensions

  - id: coupling.clamp
    when:
      - seat: {size: $size, fit: clamp, side: $side}
      - side: {side: $side, shaft: $?shaft}
      - clamp_torque: {size: $size, bore: $bore, torque: $torque}
      # With no shaft given, the largest bore still shows a hub that can never hold.
      - test: bore <= otherwise(shaft, bore)
      - highest: bore
        per: [size, side]
    then: {clamp: {size: $size, side: $side, torque: $torque}}
    says: "{@clamp_torque}"
    source: desch-habix/dimensions

  - id: coupling.clamp-slips
    when:
      - clamp: {size: $size, torque: $holds}
      - coupling_hubs: {type: $type, fit1: clamp}
      - strong: {type: $type, size: $size, spider: $spider, required: $required}
      - maybe: {peak_torque: $peak}
      - let: {needed: "max(required, otherwise(peak, 0))"}
      - test: holds < needed
      - let: {short: needed - holds}
    then: {reason: {type: $type, size: $size, spider: $spider, code: clamp, gap: $short}}
    says: "{@clamp} That is {short} short of {needed}; an added key would raise it."
    source: desch-habix/dimensions

  - id: coupling.clamp-not-tabled
    when:
      - seat: {size: $size, fit: clamp, side: $side}
      - side: {side: $side, shaft: $shaft}
      - not: {clamp: {size: $size, side: $side}}
      - coupling_hubs: {type: $type, fit1: clamp}
      - strong: {type: $type, size: $size, spider: $spider}
    then: {reason: {type: $type, size: $size, spider: $spider, code: clamp, gap: 0}}
    says: No clamping torque is tabled at or below a bore of {shaft}.
    source: desch-habix/dimensions

  - id: coupling.hub-of
    when:
      - smallest: {type: $type, size: $size}
      - mounting: {type: $type, size: $size, layout: $layout}
      - coupling_hubs: {type: $type, layout: $layout, family: $family, fit1: $fit1, fit2: $fit2}
      - seat: {family: $family, size: $size, fit: $fit, side: $side, part: $part, length: $length, weight: $?weight, bush: $?bush}
      - test: fit == (fit1 if side == 1 else fit2)
    then: {hub_of: {type: $type, size: $size, side: $side, part: $part, fit: $fit, length: $length, weight: $weight, bush: $bush}}
    says: "{@seat}"
    source: desch-habix/dimensions
