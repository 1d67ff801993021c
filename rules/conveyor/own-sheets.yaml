# The further figures of a sheet that is for one belt, module and rod. They serve no other.
topic: conveyor
since: 3

facts:
  sheet_used: [belt, module, rod]
  # For each belt that is tried, since the belt that is taken depends on it.
  temp_factor_of: [belt, factor]

# Of the rules that assume one input, the first by its id has it. So these go before the general ones.
rules:
  - id: conveyor.sheet-used
    routine: true
    when:
      - belt_used: $belt
      - module_used: $module
      - rod_used: $rod
      - rod_sheet: [belt, module, rod]
    then: {sheet_used: [belt, module, rod]}
    says: There is a data sheet for {belt} in {module} with {rod} rods.
    source: policy/data-sheets

  - id: conveyor.tell-of-own-sheet
    when:
      - sheet_used: [belt, module, rod]
      - not: {given: nominal_strength}
    then: {warning: {code: own-sheet, level: note}}
    says: The strength is that of the data sheet for {belt} in {module} with {rod} rods.
    source: policy/data-sheets

  - id: conveyor.own-temperature-factor
    when:
      - module_used: $module
      - rod_used: $rod
      - temp: $temp
      - sheet_temperature: [belt, module, rod, temp: $point, factor]
      - full_strength: [up_to]
      # A point for the heat says nothing of a cool belt, which the guide covers.
      - test: point >= temp and (temp > up_to or point <= up_to)
      - lowest: point
        per: [belt]
    then: {temp_factor_of: [belt, factor]}
    says: "{@sheet_temperature}"
    source: policy/data-sheets

  - id: conveyor.temperature-factor-of-material
    when:
      - module_used: $module
      - sheet_for: [belt]
      - maybe: {rod_used: $used}
      - not: {sheet_temperature: [belt, module, rod]}
        where: rod == otherwise(used, '')
      - temp: $temp
      - full_strength: [up_to]
      - temperature_curve: [module, temp: $point, factor]
      - test: point >= temp and temp > up_to
      - lowest: point
        per: [belt]
    then: {temp_factor_of: [belt, factor]}
    says: "{@temperature_curve}"
    source: policy/data-sheets

  - id: conveyor.own-speed-factor
    when:
      - module_used: $module
      - rod_used: $rod
      - speed: $speed
      - sheet_speed: [belt, module, rod, speed: $point, factor]
      - test: point >= speed
      - lowest: point
        per: [belt]
    then: {speed_factor_of: [belt, factor]}
    says: "{@sheet_speed}"
    source: policy/data-sheets

  - id: conveyor.assume-own-temperature-factor
    when:
      - belt_used: $belt
      - temp_factor_of: [belt, factor]
    assume: {temp_factor: $factor}
    says: "{@temp_factor_of}"
    source: policy/data-sheets

  - id: conveyor.beyond-own-temperatures
    when:
      - not: temp_factor
      - sheet_used: [belt, module, rod]
      - sheet_temperature: [belt, module, rod, temp: $point]
      - maybe: {temp: $temp}
      - branch:
          - {if: known(temp), gap: "The c_T of your data sheet ends at {point}, and the belt runs at {temp}."}
          - {gap: The c_T of your data sheet depends on the belt's temperature. State it.}
      - highest: point
    then: {warning: {code: beyond-sheet, about: c_T, level: caution}}
    says: "{gap}"
    source: policy/data-sheets

  - id: conveyor.beyond-own-speeds
    when:
      - not: speed_factor
      - sheet_used: [belt, module, rod]
      - sheet_speed: [belt, module, rod, speed: $point]
      - speed: $speed
      - highest: point
    then: {warning: {code: beyond-sheet, about: c_V, level: caution}}
    says: The c_V of your data sheet ends at {point}, and the belt runs at {speed}.
    source: policy/data-sheets

  - id: conveyor.assume-own-curve-strength
    when:
      - curve: true
      - sheet_used: [belt, module, rod]
      - sheet_curve: [belt, module, rod, curve_strength]
    assume: {curve_strength: $curve_strength}
    says: Your data sheet gives {curve_strength} in the curve.
    source: policy/data-sheets

  - id: conveyor.assume-own-collapse-factor
    when:
      - curve: true
      - sheet_used: [belt, module, rod]
      - sheet_curve: [belt, module, rod, collapse_factor]
    assume: {collapse_factor: $collapse_factor}
    says: Your data sheet gives a collapse factor of {collapse_factor}.
    source: policy/data-sheets

  - id: conveyor.assume-own-sprocket-load
    when:
      - sheet_used: [belt, module, rod]
      - sheet_sprockets: [belt, module, rod, sprocket_load]
    assume: {sprocket_load: $sprocket_load}
    says: Your data sheet allows {sprocket_load} on a sprocket.
    source: policy/data-sheets

  - id: conveyor.assume-own-least-spacing
    when:
      - sheet_used: [belt, module, rod]
      - sheet_sprockets: [belt, module, rod, sprocket_spacing_min]
    assume: {sprocket_spacing_min: $sprocket_spacing_min}
    says: Your data sheet puts sprockets at least {sprocket_spacing_min} apart.
    source: policy/data-sheets

  - id: conveyor.assume-own-greatest-spacing
    when:
      - sheet_used: [belt, module, rod]
      - sheet_sprockets: [belt, module, rod, sprocket_spacing_max]
    assume: {sprocket_spacing_max: $sprocket_spacing_max}
    says: Your data sheet puts sprockets at most {sprocket_spacing_max} apart.
    source: policy/data-sheets

  - id: conveyor.not-a-standard-width
    when:
      - sheet_used: [belt, module, rod]
      - sheet_widths: [belt, module, rod, least_width, width_step]
      - width: $width
      - width_tolerance: $share
      - let:
          narrower mm: least_width + width_step * max(floor((width - least_width) / width_step), 0)
          wider mm: narrower + width_step
      - test: min(abs(width - narrower), wider - width) > width * share / 100
      - branch:
          - {if: width < least_width, nearest: "The narrowest is {least_width}."}
          - {nearest: "The nearest are {narrower} and {wider}."}
    then: {warning: {code: width-step, level: caution}}
    says: "{width} is no standard width on your data sheet. {nearest}"
    source: policy/standard-widths

  # With a duty, the belt's own rules refuse the choice. Without one they do not run.
  - id: conveyor.barred-belt
    when:
      - not: duty
      - belt_used: $belt
      - house_ban: [thing, belts]
      - belt_type: [belt, code, series]
      - test: belt in belts or thing in (code, series)
    then: {warning: {code: house-rule, about: $belt, level: alert}}
    says: "{@house_ban}"
    source: policy/house-bans

  - id: conveyor.barred-material
    when:
      - not: duty
      - module_used: $module
      - maybe: {rod_used: $rod}
      - house_ban: [thing, materials, maybe role]
      - test: >-
          module in materials and otherwise(role, 'module') == 'module'
          or otherwise(rod, '') in materials and otherwise(role, 'rod') == 'rod'
    then: {warning: {code: house-rule, about: $thing, level: alert}}
    says: "{@house_ban}"
    source: policy/house-bans
