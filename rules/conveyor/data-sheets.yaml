# Which figures of a data sheet hold for the belt at hand.
topic: conveyor

facts:
  rod_used: [rod]
  sheet_for: [belt, weight kg/m², strength N/m]
  speed_factor_of: [belt, factor]
  # A strength is stated, but not for which belt.
  stray_strength: [belt]

rules:
  - id: conveyor.rod-used
    routine: true
    when:
      - asked
      - maybe: {rod: $stated}
      - maybe: {belt.first: [rod: $picked]}
      - test: known(stated) or known(picked)
      - let: {rod: "otherwise(stated, picked)"}
    then: {rod_used: $rod}
    says: The rods are of {rod}.
    source: policy/inputs

  - id: conveyor.sheet-with-rod
    when:
      - module_used: $module
      - rod_used: $rod
      - rod_sheet: [belt, module, rod, weight, strength]
    then: {sheet_for: [belt, weight, strength]}
    says: "{@rod_sheet}"
    source: policy/data-sheets

  - id: conveyor.sheet-for-any-rod
    when:
      - module_used: $module
      - belt_sheet: [belt, module, weight, strength]
      - maybe: {rod_used: $used}
      - not: {rod_sheet: [belt, module, rod]}
        where: rod == otherwise(used, '')
    then: {sheet_for: [belt, weight, strength]}
    says: "{@belt_sheet}"
    source: policy/data-sheets

  - id: conveyor.sheet-for-other-rods
    when:
      - belt_used: $belt
      - module_used: $module
      - not: {sheet_for: [belt]}
      - rod_sheet: [belt, module, rod]
      - list: {rods: rod}
        per: [belt, module]
    then: {warning: {code: other-sheet, level: note}}
    says: Your data sheet for {belt} in {module} is for rods of {rods:or}, and is not used for others.
    source: policy/data-sheets

  - id: conveyor.speed-factor-of-belt
    when:
      - speed: $speed
      - belt_speed_curve: [belt, speed: $point, factor]
      - test: point >= speed
      - maybe: {module_used: $made_of}
      - maybe: {rod_used: $used}
      - not: {sheet_speed: [belt, module, rod]}
        where: module == otherwise(made_of, '') and rod == otherwise(used, '')
      - lowest: point
        per: [belt]
    then: {speed_factor_of: [belt, factor]}
    says: "{@belt_speed_curve}"
    source: policy/data-sheets

  - id: conveyor.assume-speed-factor-of-belt
    when:
      - belt_used: $belt
      - speed_factor_of: [belt, factor]
    assume: {speed_factor: $factor}
    says: "{@speed_factor_of}"
    source: policy/data-sheets

  - id: conveyor.stray-strength
    when:
      - given: $input
      - test: input in ('nominal_strength', 'curve_strength')
      - belt_used: $belt
      - module_used: $module
      - maybe: {belt: $named}
      - maybe: {module: $material}
      - maybe: {duty_described: $job}
        where: job == 'job'
      - test: not known(material) or known(job) and not known(named)
      - count: figures
        per: [belt, module]
    then: {stray_strength: $belt}
    says: >-
      The strength that you state holds for one belt and material. If its sheet is that of {belt} in {module}, name both: --belt and --module.
    source: policy/data-sheets

  - id: conveyor.sheet-module
    when:
      - asked
      - not: industry
      - belt: $belt
      - belt_sheet: [belt, module: $listed]
      - list: {modules: listed}
        per: [belt]
      - test: len(modules) == 1
      - let: {module: min(modules)}
    assume: {module: $module}
    says: "{belt} is taken in {module}, the one material for which it has a data sheet."
    source: policy/conveyor-defaults

  - id: conveyor.sheet-weight
    when: &sheet
      - belt_used: $belt
      - sheet_for: [belt, weight, strength]
    assume: {belt_weight: $weight}
    says: "{@sheet_for}"
    source: policy/conveyor-defaults

  - id: conveyor.sheet-strength
    when: *sheet
    assume: {nominal_strength: $strength}
    says: "{@sheet_for}"
    source: policy/conveyor-defaults

  - id: conveyor.cool-temperature-factor
    when:
      - asked
      - temp: $temp
      - full_strength: [up_to, factor: $c_T]
      - test: temp <= up_to
    assume: {temp_factor: $c_T}
    says: "{@full_strength}"
    source: habasit-6031/admissible-pull

  - id: conveyor.sheet-temperature-factor
    when:
      - module_used: $module
      - temp: $temp
      - temperature_curve: [module, temp: $point, factor: $c_T]
      - test: point >= temp
      - lowest: point
    assume: {temp_factor: $c_T}
    says: "{@temperature_curve}"
    source: policy/conveyor-defaults

  - id: conveyor.sheet-speed-factor
    when:
      - speed: $speed
      - maybe: {belt_used: $used}
      - not: {belt_speed_curve: [belt]}
        where: belt == otherwise(used, '')
      - speed_curve: {speed: $point, factor: $c_V}
      - test: point >= speed
      - lowest: point
    assume: {speed_factor: $c_V}
    says: "{@speed_curve}"
    source: policy/conveyor-defaults
