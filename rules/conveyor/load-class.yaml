# The pull decides whether the load is high, and how heavy a series it needs.
topic: conveyor
since: 3

facts:
  series_class: [belt, factor, inches]
  material_class: [factor]
  # The belt that a normal load would get. The real one cannot serve: its choice rests on the class.
  yardstick: [module, strip]
  yardstick_friction: [module, strips, goods]
  yardstick_strength: [factor]
  first_pull: [pull N/m, heavy N/m]
  raised_at: [pull N/m]

tables:
  series_strength:
    private: true
    source: policy/heavy-pull
    says: "For a series tagged {use}, a heavy pull is {factor} times the usual figure."
    key: [use]
    columns: [use, factor]
    rows: [[tight, 0.5], [general, 1], [bottling, 1], [heavy, 2], [pasteuriser, 2], [extreme, 4]]

  polymer_strength:
    private: true
    source: policy/heavy-pull
    says: "For {polymer}, a heavy pull is {factor} times the usual figure."
    key: [polymer]
    columns: [polymer, factor]
    rows: [[PE, 0.7], [PP, 1], [POM, 1.5], [PA, 1.5]]

  cold_strength:
    private: true
    source: policy/heavy-pull
    says: "The guide keeps heavy loads off cold {polymer}, so at up to {up_to} a heavy pull is {factor} times the usual figure."
    columns: [polymer, up_to °C, factor]
    rows: [[PP, 5, 0.3], [PP, 9, 0.6]]

  yardstick_belt:
    private: true
    source: policy/heavy-pull
    says: "Before a belt is chosen, the pull is estimated for one of {weight}."
    columns: [weight kg/m²]
    rows: [[15]]

rules:
  - id: conveyor.series-class
    when:
      - belt_type: [belt, series, inches]
      - maybe: {series_purpose: [series, uses]}
      - series_strength: [use, factor]
      - test: use in uses if known(uses) else use == 'general'
      - highest: [factor, use]
        per: [belt]
    then: {series_class: [belt, factor, inches]}
    says: "{@series_strength}"
    source: policy/heavy-pull

  - id: conveyor.material-class
    when:
      - module_used: $module
      - maybe: {polymer_of: [material: $module, polymer]}
      - maybe: {polymer_strength: [polymer, factor: $listed]}
        where: known(polymer)
      - let: {factor: "otherwise(listed, 1)"}
    then: {material_class: $factor}
    says: "For {module}, a heavy pull is {factor} times the usual figure."
    source: policy/heavy-pull

  - id: conveyor.yardstick
    when:
      - asked
      - duty: [medium, temp]
      - maybe: {module: $named}
      - maybe: {wear_strip: $fitted}
      - impact: $impact
      - abrasive: $abrasive
      - temp_min: $low
      - temperature_range: [material: PP, use: belt, medium, min: $coldest]
      - temperature_range: [material: UHMW-PE, use: strip, medium, max: $hottest]
      - let:
          module: otherwise(named, 'PE' if impact or low < coldest else 'PP')
          strip: otherwise(fitted, 'steel' if abrasive or temp > hottest or module == 'PE' else 'UHMW-PE')
    then: {yardstick: [module, strip]}
    says: A normal load would run on {module} over {strip} wear strips.
    source: policy/heavy-pull

  - id: conveyor.yardstick-friction
    when:
      - yardstick: [module, strip]
      - medium: $medium
      - friction_group: [module, group]
      - strip_friction: [group, medium, strip, friction: $mu_lab]
      - test: mu_lab != 'not recommended'
      - maybe: {product: $product}
      - maybe: {friction_on_product: [group, medium, product, friction: $on_goods]}
        where: known(product)
      - soiling: $soiling
      - soiling_factor: [soiling, high: $k]
      - let:
          strips: working_friction(mu_lab, k)
          goods: working_friction(k, mu_lab=otherwise(on_goods, mu_lab))
    then: {yardstick_friction: [module, strips, goods]}
    says: "{@yardstick} Its friction would be {strips}."
    source: habasit-6031/pull

  - id: conveyor.yardstick-strength
    when:
      - yardstick: [module]
      - temp_min: $low
      - maybe: {polymer_strength: [polymer: $module, factor: $warm]}
      - maybe: {cold_strength: [polymer: $module, up_to, factor: $cold]}
        where: low <= up_to
      - let: {factor: "otherwise(cold, otherwise(warm, 1))"}
      - lowest: factor
    then: {yardstick_strength: $factor}
    says: "For {module}, a heavy pull is {factor} times the usual figure."
    source: policy/heavy-pull

  - id: conveyor.first-pull
    when:
      - yardstick_friction: [module, strips, goods]
      - yardstick_belt: $m_B
      - size: [length: $l_1, rise]
      - area_load: $m_P
      - maybe: {friction: $own}
      - maybe: {product_friction: $own_goods}
      - maybe: {backing_up: [length: $l_a, load: $m_Pa]}
      - gravity: $g
      - c_S: $c_S
      - heavy_pull: $usual
      - yardstick_strength: $factor
      - let:
          held: backed_up(m_Pa, l_a, mu_P=otherwise(own_goods, goods)) if known(l_a) else 0
          F_E: effective_pull(m_B, m_P, l_1, held, g, mu_G=otherwise(own, strips), h_0=max(rise, 0))
          F_S: adjusted_pull(F_E, c_S)
          heavy N/m: usual * factor
    limits: [heavy]
    then: {first_pull: [pull: $F_S, heavy]}
    says: A belt of {module} would pull about {F_S}, and over {heavy} we count that as heavy.
    source: policy/heavy-pull

  - id: conveyor.assume-high-load
    when:
      - first_pull: [pull, heavy]
      - test: pull > heavy
    assume: {load: high}
    says: "{@first_pull}"
    source: policy/heavy-pull

  # Stronger modules often slide better, and more load must not end in a smaller drive.
  - id: conveyor.raised-at
    when:
      - first_pull: [pull, heavy]
      - test: pull > heavy
      - not: {given: load}
      - not: {given: module}
    then: {raised_at: $heavy}
    says: The duty is heavy, so the drive is sized for {heavy} at least.
    source: policy/heavy-pull

  - id: conveyor.heavy-after-all
    when:
      - belt.first
      - load: normal
      - first_pull: [pull, heavy]
      - test: pull > heavy
    then: {warning: {code: heavy-pull, level: caution}}
    says: The materials follow the normal load that you state, but the series follows the pull. {@first_pull}
    source: policy/heavy-pull
