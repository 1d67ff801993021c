# Without a data sheet, the belt weighs as much as a solid slab of its thickness, less the open area.
topic: conveyor
since: 2

facts:
  thickness: [belt, series, thickness mm]
  slab: [belt, solid mm]
  density: [density g/cm³]
  estimated_weight: [weight kg/m²]
  weight_used: [weight kg/m²]

rules:
  - id: conveyor.thickness
    when:
      - a0_column: [block, column, belts]
      - each: {belt: belts}
      - belt_type: [belt, series]
      - sprocket_a0: [block, column, sprocket, a0: $A_0]
      - sprocket_size: [sprocket, teeth, a1: $A_1]
      - usual_sprocket: {teeth: $usual}
      - let: {t mm: A_0 - A_1}
      - lowest: [abs(teeth - usual), -t, sprocket]
        per: [belt]
    then: {thickness: [belt, series, thickness: $t]}
    says: "{belt} is {t} thick."
    source: habasit-6031/sprockets

  - id: conveyor.slab
    when:
      - belt_type: [belt, series, maybe open_area]
      - maybe: {thickness: [belt, thickness: $own]}
      - thickness: [belt: $like, series, thickness: $t]
      - test: like == belt or not known(own)
      - let: {solid mm: "t * (1 - otherwise(open_area, 0) / 100)"}
      - highest: [t, like]
        per: [belt]
    then: {slab: [belt, solid]}
    says: "Less its open area, {belt} is a slab of {solid} at most."
    source: policy/belt-weight

  - id: conveyor.density
    when:
      - module_used: $module
      - material_data: [material: $module, use: belt, density]
    then: {density: $density}
    says: "{module} weighs {density}."
    source: habasit-6031/belt-materials

  - id: conveyor.estimate-weight
    when:
      - not: belt_weight
      - belt_used: $belt
      - slab: [belt, solid: $t]
      - density: $rho
      - let: {m_B kg/m²: "slab_weight(t, rho)"}
    then: {estimated_weight: $m_B}
    says: "No belt weight is given, so {m_B} is taken, a generous estimate. {@slab} {@density}"
    source: policy/belt-weight

  - id: conveyor.estimate-weight-by-series
    when:
      - not: belt_weight
      - not: belt_used
      - sprocket_option: [sprocket]
      - sprocket_size: [sprocket, series]
      - belt_type: [belt, series, surfaces]
      - not: {special_surface: [surface]}
        where: surface in surfaces
      - thickness: [belt]
      - slab: [belt, solid: $t]
      - density: $rho
      - let: {m_B kg/m²: "slab_weight(t, rho)"}
      - highest: [t, belt]
    then: {estimated_weight: $m_B}
    says: "No belt or weight is given, so {m_B} is taken, a generous estimate for {sprocket}. {@slab} {@density}"
    source: policy/belt-weight

  - id: conveyor.assume-weight
    when:
      - estimated_weight: $m_B
    then: {assumption: {input: belt_weight, value: $m_B}}
    says: belt weight {m_B} (a generous estimate)
    source: policy/belt-weight

  - id: conveyor.weight-used
    routine: true
    when:
      - asked
      - maybe: {belt_weight: $given}
      - maybe: {estimated_weight: $estimate}
      - test: known(given) or known(estimate)
      - let: {m_B: "otherwise(given, estimate)"}
    then: {weight_used: $m_B}
    says: The belt weighs {m_B}.
    source: policy/belt-weight

  - id: conveyor.weight-leaves-out
    when:
      - estimated_weight
      - maybe: {fitted_with: $fitting}
        where: fitting in ('flights', 'side guards')
      - maybe: {belt.first: [rod]}
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, surfaces]}
        where: known(belt)
      - branch:
          - {if: known(fitting), what: $fitting}
          - {if: "otherwise(rod, '') == 'steel'", what: steel rods}
          - {if: "known(surfaces) and 'roller top' in surfaces", what: rollers}
      - test: known(what)
    then: {pull_in_doubt: $what}
    says: The estimated belt weight leaves out the {what}. Give belt_weight, with them.
    source: policy/belt-weight

  - id: conveyor.sheet-weight-leaves-out
    when:
      - not: {given: belt_weight}
      - belt_used: $belt
      - sheet_for: [belt, weight]
      - fitted_with: $fitting
      - test: fitting in ('flights', 'side guards')
    then: {pull_in_doubt: $fitting}
    says: The data sheet's weight of {weight} leaves out the {fitting}. Give belt_weight, with them.
    source: policy/belt-weight

  - id: conveyor.failure-on-estimate
    when:
      - estimated_weight
      - check: [name, result: fail]
      - test: name in ('belt-strength', 'shaft-deflection', 'shaft-torque', 'sprocket-count')
      - list: {names: name}
    then: {warning: {code: estimated-weight, level: caution}}
    says: The belt's weight is a generous estimate. With its real belt_weight, {names} may pass.
    source: policy/belt-weight
