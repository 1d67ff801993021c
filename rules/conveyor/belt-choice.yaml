# Each belt that can do the job is tried against the calculation, so that the first that holds is taken.
topic: conveyor
since: 2

facts:
  to_pick: [belt, place]
  trial: [belt, pull N/m]
  # Each sprocket, with the stiffest shaft that it takes.
  roomiest: [series, sprocket, diameter mm, a1 mm, shaft, size mm, inertia mm⁴, metric]
  shaft_limits: [coefficient, span mm, modulus, shear, factor]
  shaft_would_do: [belt]
  lighter_than_first: [belt]
  no_alternative: [belt]
  shortcoming: [belt, code]
  advised: [module, rod, place, resistance, practice, grade]
  listed: [module, rod, belt, code, style, path, open_area %, place]

tables:
  heavy_pull:
    source: policy/heavy-pull
    says: A pull of over {pull} counts as heavy.
    columns: [pull N/m]
    rows: [[10000]]

rules:
  - id: conveyor.backs-up
    when:
      - accumulation: $length
      - test: length > 0
      - not: belt
    then: {must: accumulate}
    says: Goods back up over {length}.
    source: policy/inputs

  - id: conveyor.to-pick
    routine: true
    when:
      - asked
      - not: belt
      - belt.first: [module, rod]
      - placed: [module, rod, belt, place]
    then: {to_pick: [belt, place]}
    says: "{@placed}"
    source: policy/belt-ranking

  - id: conveyor.trial
    when:
      - to_pick: [belt]
      - maybe: {sheet_for: [belt, weight: $printed]}
      - slab: [belt, solid]
      - density: $rho
      - size: [length: $l_1, rise]
      - area_load: $m_P
      - mu: $mu_G
      - maybe: {stalled: {length: $l_a, load: $m_Pa, friction: $mu_P}}
      - gravity: $g
      - c_S: $c_S
      - let:
          m_B: otherwise(printed, slab_weight(rho, t=solid))
          held: backed_up(m_Pa, mu_P, l_a) if known(l_a) else 0
          F_S: adjusted_pull(c_S, F_E=effective_pull(m_B, m_P, l_1, mu_G, held, g, h_0=max(rise, 0)))
    then: {trial: [belt, pull: $F_S]}
    says: "{belt} would pull {F_S}."
    source: habasit-6031/pull

  - id: conveyor.would-break
    when:
      - trial: [belt, pull]
      - sheet_for: [belt, strength: $F_N]
      - maybe: {temp_factor_of: [belt, factor: $c_T]}
      - maybe: {speed_factor_of: [belt, factor: $c_V]}
      - let: {most N/m: "admissible_pull(F_N, c_T=otherwise(c_T, 1), c_V=otherwise(c_V, 1))"}
      - test: pull > most
    limits: [most]
    then: {shortcoming: [belt, code: strength]}
    says: It would pull {pull}, and may pull {most} at most.
    source: habasit-6031/strength

  - id: conveyor.too-light-a-series
    when:
      - trial: [belt, pull]
      - not: {sheet_for: [belt]}
      - heavy_pull: $usual
      - series_class: [belt, factor: $by_series]
      - material_class: $by_material
      - module_used: $module
      - let: {most N/m: usual * by_series * by_material}
      - test: pull > most
    limits: [most]
    then: {shortcoming: [belt, code: heavy]}
    says: It would pull {pull}. Without a data sheet we put {most} at most on its series in {module}.
    source: policy/heavy-pull

  - id: conveyor.lighter-than-first
    when:
      - to_pick: [belt: $first, place: 1]
      - series_class: [belt: $first, factor: $its_factor, inches: $its_pitch]
      - to_pick: [belt]
      - series_class: [belt, factor, inches]
      - test: factor < its_factor or factor == its_factor and inches < its_pitch
    then: {lighter_than_first: $belt}
    says: "{belt} is a lighter belt than {first}."
    source: policy/heavy-pull

  - id: conveyor.beyond-every-series
    when:
      - belt_used: $belt
      - shortcoming: [belt, code: heavy]
    then: {warning: {code: heavy-pull, about: $belt, level: alert}}
    says: >-
      {belt} is the strongest belt for this job. {@shortcoming} If its sheet does not allow more,
      divide the conveyor.
    source: policy/heavy-pull

  - id: conveyor.roomiest
    when:
      - sprocket_size: [sprocket, series, pitch_diameter: $diameter, a1]
      - shaft_section: [shaft, size, inertia, metric]
      - reach: [shaft, reach]
      - hub_wall: [least]
      - test: a1 - reach >= least
      - highest: inertia
        per: [sprocket, metric]
    then: {roomiest: [series, sprocket, diameter, a1, shaft, size, inertia, metric]}
    says: "{sprocket} takes {shaft} at most."
    source: policy/shaft-fit

  - id: conveyor.shaft-limits
    routine: true
    when:
      - not: shaft
      - drive_used: $drive
      - drive_factor: [drive, shaft_factor: $factor]
      - bearing_span: $span
      - shaft_material: $material
      - shaft_steel: [material, modulus, shear]
      - maybe: {bearings: $bearings}
      - let: {coefficient: "on_two_bearings() if otherwise(bearings, 3) == 2 else on_three_bearings()"}
    then: {shaft_limits: [coefficient, span, modulus, shear, factor]}
    says: The shaft is of {material}, with {span} between its outer bearings.
    source: habasit-6031/shafts

  - id: conveyor.shaft-would-do
    routine: true
    when:
      - shaft_limits: [coefficient: $k_f, span: $l_b, modulus: $E, shear: $tau, factor: $k]
      - size: {width: $b_0}
      - shaft_rule: {deflection: $most}
      - trial: [belt, pull: $F_S]
      - belt_type: [belt, series]
      - shafts_are: $metric
      - roomiest: [series, metric, diameter: $d_P, size: $d_W, inertia: $I]
      - test: deflection(k_f, l_b, E, I, F_W=shaft_load(k, F_S, b_0)) <= most
      - test: shaft_torque(F_S, b_0, d_P) <= admissible_torque(tau, d_W)
    then: {shaft_would_do: $belt}
    says: A tabled shaft carries {belt}.
    source: habasit-6031/shafts

  - id: conveyor.no-shaft-would-do
    when:
      - shaft_limits
      - trial: [belt, pull]
      - not: {shaft_would_do: [belt]}
    then: {shortcoming: [belt, code: shaft]}
    says: No tabled shaft that fits its sprockets carries a pull of {pull}.
    source: habasit-6031/shafts

  - id: conveyor.would-bow-in-z
    when:
      - z: [steep]
      - hold_down: false
      - z_run: $run
      - width: $width
      - to_pick: [belt]
      - belt_type: [belt, code: $belt_code, inches]
      - z_class: [inches, maybe code, column]
      - test: otherwise(code, belt_code) == belt_code
      - not: {z_class: [inches, code: $belt_code]}
        where: not known(code)
      - not: {z_width: [steep, column, run: $longest, width: $most]}
        where: run <= longest and width <= most
    then: {shortcoming: [belt, code: z-width]}
    says: At {width} wide, it would bow in the back-bend.
    source: habasit-6031/inclined

  - id: conveyor.takes-no-hold-down
    when:
      - z
      - hold_down: true
      - z_rule: [tab_pitches]
      - to_pick: [belt]
      - belt_type: [belt, inches]
      - test: inches not in tab_pitches
    then: {shortcoming: [belt, code: hold-down]}
    says: No central hold-down is made for its pitch.
    source: habasit-6031/inclined

  - id: conveyor.nose-bar-too-small
    when:
      - nosebar_diameter: $given
      - to_pick: [belt]
      - belt_type: [belt, series]
      - nose_bar: [series, least]
      - test: given < least
    then: {shortcoming: [belt, code: nose-bar]}
    says: It needs a nose bar of {least}.
    source: habasit-6031/transfers

  - id: conveyor.takes-no-guards
    when:
      - side_guards: true
      - to_pick: [belt]
      - not: {takes_flights: [belt]}
    then: {shortcoming: [belt, code: side-guards]}
    says: The guide lists no side guards for it.
    source: habasit-6031/range

  - id: conveyor.belt-passed-over
    when:
      - to_pick: [belt: $first, place: 1]
      - belt_used: $belt
      - test: belt != first
      - shortcoming: [belt: $first]
      - count: reasons
        per: [first, belt]
    then: {warning: {code: next-belt, level: caution}}
    says: "{belt} is taken in place of {first}, the first for the job. {@shortcoming}"
    source: policy/belt-ranking

  - id: conveyor.too-light-to-offer
    when:
      - belt_used: $used
      - not: belt
      - series_class: [belt: $used, factor: $needed]
      - adjusted_pull: $pull
      - heavy_pull: $usual
      - series_class: [belt, factor]
      - test: factor < needed and pull > usual * factor
    then: {no_alternative: $belt}
    says: "{belt} is too light a belt for {pull}."
    source: policy/heavy-pull

  - id: conveyor.too-weak-to-offer
    when:
      - belt_used: $used
      - shortcoming: [belt, code: strength]
      - test: belt != used
    then: {no_alternative: $belt}
    says: "{@shortcoming}"
    source: habasit-6031/strength

  # The belt topic's advice, with the belt that the calculation took at its head.
  - id: conveyor.listed
    when:
      - asked
      - placed: [module, rod, belt, code, style, path, maybe open_area, place: $rank]
      - maybe: {belt_used: $used}
      - not: {no_alternative: [belt]}
      - rank: {place: ["otherwise(used, belt) != belt", rank]}
        per: [module, rod]
    then: {listed: [module, rod, belt, code, style, path, open_area, place]}
    says: "{@placed}"
    source: policy/belt-order

  - id: conveyor.advised
    when:
      - asked
      - belt.offer: [module, rod, place, maybe resistance, maybe practice, maybe grade]
      - maybe: {listed: [module, rod, belt, place: 1]}
      - not: {placed: [module, rod, belt: $first, place: 1]}
        where: first != otherwise(belt, '')
    then: {advised: [module, rod, place, resistance, practice, grade]}
    says: "{@offer}"
    source: policy/belt-ranking

  - id: conveyor.advised-with-next-belt
    when:
      - belt.offer: [module, rod, place, maybe resistance, maybe practice, maybe grade]
      - listed: [module, rod, belt, place: 1]
      - not: {placed: [module, rod, belt, place: 1]}
      - maybe: {with_flights: $flighted}
        where: flighted == belt
      - branch:
          - {if: known(flighted), advice: "Use {module} modules with {rod} rods: {belt} with flights"}
          - {advice: "Use {module} modules with {rod} rods: {belt}"}
      - maybe: {lead_proviso: [module, rod, order]}
      - branch: [{if: known(order), proviso: "{@lead_proviso}"}]
    then: {advised: [module, rod, place, resistance, practice, grade]}
    says: "{advice}[[. {proviso}]]"
    source: policy/belt-ranking
