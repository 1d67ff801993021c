# Which belts can do what the job needs: its functions, and its slope.
topic: belt
since: 2

facts:
  can: [belt, function]
  takes_flights: [belt, likely, certain]
  hold_needed: [angle °, grip_will_do]
  with_flights: [belt]

tables:
  special_surface:
    source: policy/belt-order
    says: A {surface} surface is for special jobs.
    key: [surface]
    refers: {surface: surface}
    columns: [surface, holds_goods]
    rows:
      - [grip, true]
      - [non-slip, true]
      - [nub top, true]
      - [cone top, true]
      - [diamond top, true]
      - [minirib, false]
      - [roller top, false]
      - [raised rib, false]

  flights_likely:
    source: policy/belt-order
    says: "Few belts come in many special grades, so a row with {marks} marks or more very likely holds flights."
    columns: [marks]
    rows: [[6]]

  way_out:
    source: policy/belt-ranking
    says: "{change}"
    key: [code]
    columns: [code, change]
    rows:
      - [not-wet, &dry "Keep the belt dry, in cleaning too."]
      - [on-request, *dry]
      - [not-approved, Keep unpacked food off the belt.]
      - [abrasion, Keep abrasives off the belt.]
      - [light-loads, Lighten the load.]
      - [metal, Run another belt through the detector.]
      - [house-rule, Waive your house rule.]
      - [strip-pairing, Fit other wear strips.]
      - [curve, Run this section straight.]
      - [tight-transfer, Bridge the transfer with a plate or a short belt.]
      - [surface, Allow another surface.]
      - [pitch, "Rebuild the frame for another pitch."]
      - [usda, Do without USDA acceptance.]
      - [incline, "Allow flights, or flatten the slope."]
      - [flights, Flatten the slope and do without flights.]
      - [accumulate, Let the goods back up on a level belt of their own.]
      - [comb, Do without combs.]
      - [closed, Allow an open belt.]
      - [drain, Let the goods drain on another belt.]
      - [airflow, Do without air through the belt.]

rules:
  - id: belt.can-pass-fluids
    when:
      - belt_type: [belt, open_area]
      - test: open_area > 0
      - each: {function: "('drain', 'airflow')"}
      - branch:
          - {if: function == 'drain', effect: "{open_area} open, so it drains."}
          - {effect: "{open_area} open, so air passes."}
    then: {can: [belt, function]}
    says: "{effect}"
    source: habasit-6031/features

  - id: belt.is-closed
    when:
      - belt_type: [belt, open_area: 0]
    then: {can: [belt, function: closed]}
    says: Closed, so nothing falls through.
    source: habasit-6031/features

  - id: belt.takes-combs
    when:
      - belt_type: [belt, surfaces]
      - test: "'raised rib' in surfaces"
    then: {can: [belt, function: comb]}
    says: Combs run between its ribs.
    source: habasit-6031/transfers

  - id: belt.lets-goods-slide
    when:
      - belt_type: [belt, surfaces]
      - not: {special_surface: [surface, holds_goods: true]}
        where: surface in surfaces
    then: {can: [belt, function: accumulate]}
    says: Goods can back up on it.
    source: policy/functions

  - id: belt.lacks-function
    when:
      - duty
      - must: $function
      - belt_type: [belt, maybe open_area]
      - not: {can: [belt, function]}
      - branch:
          - {if: function == 'comb', fault: "{belt} has no raised ribs for combs to run between."}
          - {if: function == 'accumulate', fault: "{belt} holds its goods, so they cannot back up on it."}
          - {if: not known(open_area), fault: "{belt} has an open area that the guide does not state."}
          - {if: function == 'closed', fault: "{belt} is {open_area} open, and a closed belt is needed."}
          - {if: function == 'drain', fault: "{belt} is closed, so nothing drains through it."}
          - {fault: "{belt} is closed, so no air passes through it."}
    then: {belt_out: [belt, code: $function]}
    says: "{fault}"
    source: policy/functions

  - id: belt.takes-flights
    when:
      - extras: [belt, marks]
      - test: marks > 0
      - extras_grades: [grades]
      - flights_likely: $many
      - let:
          likely: marks >= many
          certain: marks > len(grades)
    then: {takes_flights: [belt, likely, certain]}
    says: "{@extras}"
    source: habasit-6031/range

  - id: belt.hold-needed
    when:
      - gradient: $angle
      - medium: $medium
      - slope_limit: [medium, plain, grip]
      - test: angle > plain
      - let: {grip_will_do: angle <= grip}
    then: {hold_needed: [angle, grip_will_do]}
    says: "The slope is {angle}. {@slope_limit}"
    source: chain-manual

  - id: belt.assume-flights
    when:
      - duty
      - hold_needed: [grip_will_do: false]
    assume: {flights: true}
    says: "{@hold_needed} So it needs flights."
    source: habasit-6031/inclined

  - id: belt.flights-for-all
    when:
      - duty
      - flights: true
      - belt_type: [belt]
    then: {with_flights: $belt}
    says: "{belt} is to have flights."
    source: policy/inputs

  - id: belt.flights-without-grip
    when:
      - duty
      - not: flights
      - hold_needed
      - belt_type: [belt, surfaces]
      - test: "'grip' not in surfaces"
    then: {with_flights: $belt}
    says: "{@hold_needed} So {belt} needs flights."
    source: habasit-6031/inclined

  - id: belt.has-no-flights
    when:
      - with_flights: $belt
      - not: {takes_flights: [belt]}
    then: {belt_out: [belt, code: flights]}
    says: "{@with_flights} The guide lists none for it."
    source: habasit-6031/range

  - id: belt.flights-in-the-way
    when:
      - must: $function
      - test: function in ('accumulate', 'comb')
      - with_flights: $belt
      - branch:
          - {if: function == 'comb', clash: Flights cannot pass a comb.}
          - {clash: Goods cannot back up between flights.}
    then: {belt_out: [belt, code: $function, about: flights]}
    says: "{@with_flights} {clash}"
    source: policy/functions

  - id: belt.goods-would-slide
    when:
      - duty
      - flights: false
      - hold_needed: [grip_will_do]
      - belt_type: [belt, surfaces]
      - test: not (grip_will_do and 'grip' in surfaces)
    then: {belt_out: [belt, code: incline]}
    says: "Without flights, goods would slide on {belt}. {@hold_needed}"
    source: habasit-6031/inclined

  - id: belt.confirm-flights
    when:
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - with_flights: $belt
      - takes_flights: [belt, certain: false]
    then: {warning: {code: flights-open, level: caution}}
    says: It is not certain which belts take flights. Have Habasit confirm flights, and their height, for {belt}.
    source: habasit-6031/range

  - id: belt.confirm-grip
    when:
      - in_use: [role: pad]
      - hold_needed: [angle]
      - medium: $medium
      - slope_limit: [medium, grip]
    then: {warning: {code: grip-open, level: caution}}
    says: >-
      Habasit prints no angle for grip tops; another maker gives {grip} when {medium}, and less with
      dirt or fat. Try the goods at {angle}.
    source: chain-manual

  - id: belt.combs-needed
    when:
      - first
      - must: comb
    then: {warning: {code: combs, level: note}}
    says: Fit combs at the transfers, free to move sideways as the belt expands.
    source: habasit-6031/transfers

  - id: belt.small-goods-on-open-belt
    when:
      - carried: $kind
      - test: kind in ('small', 'offal')
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - can: [belt, function: drain]
    then: {warning: {code: openings, level: caution}}
    says: The guide gives no size for the openings of {belt}. Check them against the smallest pieces.
    source: policy/goods
