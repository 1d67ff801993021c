# Whether the hubs take both shafts.
topic: coupling

facts:
  side: [side, name, shaft mm]
  hub_wanted: [family, size, fit]
  seat: [family, size, fit, side, part, length mm, weight kg, bush]
  clamp: [size, side, torque Nm]
  mounting: [type, size, layout]
  hub_of: [type, size, side, part, fit, length mm, weight kg, bush]

scales:
  side: {driving: 1, driven: 2}

rules:
  - id: coupling.driving-side
    when:
      - asked
      - maybe: {shaft1: $given}
      - maybe: {motor_shaft: $of_frame}
      - test: known(given) or known(of_frame)
      - let: {shaft: "otherwise(given, of_frame)"}
    then: {side: [side: side.driving, name: driving, shaft]}
    says: The driving shaft is {shaft}.
    source: policy/inputs

  - id: coupling.driving-side-unknown
    when:
      - asked
      - not: shaft1
      - not: motor_shaft
    then: {side: {side: side.driving, name: driving}}
    says: The driving shaft is not given.
    source: policy/inputs

  - id: coupling.driven-side
    when:
      - asked
      - maybe: {shaft2: $shaft}
    then: {side: [side: side.driven, name: driven, shaft]}
    says: The driven shaft is {shaft}.
    source: policy/inputs

  - id: coupling.hub-wanted
    routine: true
    when:
      - examined: [type, size]
      - coupling_hubs: [type, family, fit1: $fit]
    then: {hub_wanted: [family, size, fit]}
    says: A {fit} hub of {family} {size} is needed.
    source: desch-habix/dimensions

  - id: coupling.seat
    when:
      - hub_wanted: [family, size, fit]
      - side: [side, name, maybe shaft]
      - hub: [family, size, fit, part, min_bore: maybe $least, max_bore: $most, maybe bush, length, maybe weight]
      - test: not known(shaft) or otherwise(least, 0) <= shaft <= most
      - not: {taper_bush: [bush, bores]}
        where: known(shaft) and shaft not in bores
      - branch:
          - {if: family == 'Habix', hub: "part {part}"}
          - {hub: "{part} hub"}
      - &bores
        branch:
          - {if: known(least), bores: "bores from {least:n} to {most}"}
          - {bores: "bores up to {most}"}
      - lowest: part
        per: [family, size, fit, side]
    then: {seat: [family, size, fit, side, part, length, weight, bush]}
    says: "{name} side[[, {shaft}]]: {hub}[[ and bush {bush}]], {bores}."
    source: desch-habix/dimensions

  - id: coupling.mounting
    when:
      - examined: [type, size]
      - coupling_hubs: [type, layout, family, fit1, fit2]
      - seat: [family, size, fit: $fit1, side: side.driving]
      - seat: [family, size, fit: $fit2, side: side.driven]
      - lowest: layout
        per: [type, size]
    then: {mounting: [type, size, layout]}
    says: "{type} {size} has a hub for each shaft."
    source: desch-habix/dimensions

  - id: coupling.no-hub
    when:
      - examined: [type, size, spider]
      - not: {mounting: [type, size]}
      - coupling_hubs: [type, family, fit1: $fit]
      - side: [side, name, shaft]
      - not: {seat: [family, size, fit, side]}
      - hub: [family, size, fit, min_bore: maybe $least, max_bore: $most]
      - let: {gap: "max(shaft - most, otherwise(least, 0) - shaft, 0)"}
      - branch:
          - {if: fit == 'taper', what: taper bush in stock, steps: "They come in metric steps; ask for another bore, or take a bored hub."}
          - {what: hub}
      - *bores
      - lowest: [gap, -most, side, fit]
        per: [type, size, spider]
    then: {reason: [type, size, spider, code: bore, gap]}
    says: No {what} takes the {shaft} {name} shaft; the nearest has {bores}.[[ {steps}]]
    source: desch-habix/dimensions

  - id: coupling.clamp
    when:
      - seat: [size, fit: clamp, side]
      - side: [side, maybe shaft]
      - clamp_torque: [size, bore, torque]
      # With no shaft given, the largest bore still shows a hub that can never hold.
      - test: bore <= otherwise(shaft, bore)
      - highest: bore
        per: [size, side]
    then: {clamp: [size, side, torque]}
    says: "{@clamp_torque}"
    source: desch-habix/dimensions

  - id: coupling.clamp-slips
    when:
      - clamp: [size, torque: $holds]
      - coupling_hubs: [type, fit1: clamp]
      - examined: [type, size, spider, family]
      - required: [family, spider, torque: $required]
      - maybe: {peak_torque: $peak}
      - let: {needed: "max(required, otherwise(peak, 0))"}
      - test: holds < needed
      - let: {short: needed - holds}
    then: {reason: [type, size, spider, code: clamp, gap: $short]}
    says: "{@clamp} That is {short} short of {needed}; an added key would raise it."
    source: desch-habix/dimensions

  - id: coupling.clamp-not-tabled
    when:
      - seat: [size, fit: clamp, side]
      - side: [side, shaft]
      - not: {clamp: [size, side]}
      - coupling_hubs: [type, fit1: clamp]
      - examined: [type, size, spider]
    then: {reason: [type, size, spider, code: clamp, gap: 0]}
    says: No clamping torque is tabled at or below a bore of {shaft}.
    source: desch-habix/dimensions

  - id: coupling.hub-of
    when:
      - smallest: [type, size]
      - mounting: [type, size, layout]
      - coupling_hubs: [type, layout, family, fit1, fit2]
      - seat: [family, size, fit, side, part, length, maybe weight, maybe bush]
      - test: fit == (fit1 if side == 1 else fit2)
    then: {hub_of: [type, size, side, part, fit, length, weight, bush]}
    says: "{@seat}"
    source: desch-habix/dimensions
