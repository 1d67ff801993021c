# Step 1: friction, and the effective pull.
topic: conveyor

facts:
  area_load: [load kg/m²]
  load_stated: [load kg/m²]
  backing_up: [length m, load kg/m²]
  stalled: [length m, load kg/m², friction]
  # The true pull may be higher than the calculated one, so no check that rests on it can pass.
  pull_in_doubt: [cause]

rules:
  - id: conveyor.load-per-area
    when:
      - product_load: $m_P
    then: {load_stated: $m_P}
    says: The product load is {m_P}.
    source: policy/inputs

  - id: conveyor.load-from-total
    when:
      - total_load: $m
      - size: {width: $b_0, run: $l_0}
      - let: {m_P kg/m²: "load_per_area(m, l_0, b_0)"}
    then: {load_stated: $m_P}
    says: A total load of {m}, spread evenly, is {m_P}.
    source: habasit-6031/pull

  - id: conveyor.load-from-line
    when:
      - line_load: $m
      - size: {width: $b_0}
      - let: {m_P kg/m²: m / b_0}
    then: {load_stated: $m_P}
    says: A line load of {m}, over the belt's width, is {m_P}.
    source: habasit-6031/pull

  - id: conveyor.area-load
    when:
      - load_stated: $m_P
      - highest: m_P
    then: {area_load: $m_P}
    says: "{@load_stated}"
    source: policy/conveyor-defaults

  - id: conveyor.two-loads
    when:
      - area_load: $high
      - load_stated: $low
      - test: high > 1.02 * low
      - lowest: low
    then: {warning: {code: two-loads, level: caution}}
    says: The loads that you state disagree, {low} against {high}. The higher is used.
    source: policy/inputs

  - id: conveyor.assume-soiling
    when:
      - asked
      - medium: {}
      - not: part_only
      - maybe: {friction: $friction}
      - maybe: {product: $product}
      - maybe: {duty: [temp]}
      - test: not known(friction) or known(product) or known(temp)
      - maybe: {abrasive: $abrasive}
      - let: {soiling: "'heavy' if otherwise(abrasive, false) else 'usual'"}
    assume: {soiling: $soiling}
    says: The soiling is taken as {soiling}.
    source: policy/conveyor-defaults

  - id: conveyor.friction-stated
    when:
      - friction: $mu_G
    then: {mu: $mu_G}
    says: The friction on the strips is {mu_G}, as stated.
    source: policy/inputs

  - id: conveyor.friction-from-table
    when:
      - not: friction
      - module_used: $module
      - strip_used: $strip
      - medium: $medium
      - friction_group: [module, group]
      - strip_friction: [group, medium, strip, friction: $mu_lab]
      - test: mu_lab != 'not recommended'
      - soiling: $soiling
      - soiling_factor: [soiling, low: $k_low, high: $k_high]
      - let:
          mu_low: working_friction(mu_lab, k=k_low)
          mu_G: working_friction(mu_lab, k=k_high)
    then: {mu: $mu_G}
    says: >-
      {module} on {strip}, {medium}: {mu_lab} in the laboratory and {mu_low} to {mu_G} with {soiling}
      soiling. The upper end is used.
    source: habasit-6031/pull

  - id: conveyor.friction-passes
    when:
      - not: friction
      - mu: {}
    then: {check: {name: friction-pairing, result: pass, order: check_order.pull}}
    says: "{@mu}"
    source: habasit-6031/pull

  - id: conveyor.pairing-not-recommended
    when:
      - module_used: $module
      - strip_used: $strip
      - medium: $medium
      - strip_not_recommended: [module, medium, strip]
      - maybe: {friction: $own}
      - let: {result: "'open' if known(own) else 'fail'"}
    then: {check: [name: friction-pairing, result, order: check_order.pull]}
    says: "{@strip_not_recommended}[[ Your own friction of {own} is used; confirm the pairing with Habasit.]]"
    source: habasit-6031/pull

  - id: conveyor.friction-needed
    when:
      - module_used: $module
      - strip_used: $strip
      - medium: $medium
      - not: mu
      - not: {strip_not_recommended: [module, medium, strip]}
    then: {missing: {input: friction, order: turn.friction}}
    says: The guide has no friction for {module} on {strip}, {medium}. What is the working value?
    source: habasit-6031/pull

  - id: conveyor.product-friction-stated
    when:
      - product_friction: $mu_P
      - accumulation: {}
    then: {mu_P: $mu_P}
    says: The product's friction is {mu_P}, as stated.
    source: policy/inputs

  - id: conveyor.product-friction-from-table
    when:
      - not: product_friction
      - accumulation: {}
      - product: $product
      - module_used: $module
      - not: holds_its_goods
      - medium: $medium
      - friction_group: [module, group]
      - friction_on_product: [group, medium, product, friction: $mu_lab]
      - soiling: $soiling
      - soiling_factor: [soiling, low: $k_low, high: $k_high]
      - let:
          mu_low: working_friction(mu_lab, k=k_low)
          mu_P: working_friction(mu_lab, k=k_high)
    then: {mu_P: $mu_P}
    says: >-
      {product} on {module}, {medium}: {mu_lab} in the laboratory and {mu_low} to {mu_P} with
      {soiling} soiling. The upper end is used.
    source: habasit-6031/pull

  - id: conveyor.product-friction-needed
    when:
      - accumulation: $length
      - test: length > 0
      - mu: {}
      - not: mu_P
      - maybe: {product: $product}
      - maybe: {module_used: $module}
      - maybe: {goods: $goods}
      - maybe: {holds_its_goods: $belt}
      - let: {input: "'product' if known(module) and not (known(product) or known(goods) or known(belt)) else 'product_friction'"}
      - branch:
          - {if: known(belt), lack: "The guide has none for {belt}."}
          - {if: known(product), lack: "The guide has none for {product} here."}
          - {if: known(goods), lack: "The guide has none for {goods}. If they stand on glass, metal, plastic or cardboard, say which."}
          - {lack: "Give product_friction, or say what the goods stand on: glass, metal, plastic or cardboard."}
    then: {missing: [input, order: turn.layout]}
    says: Accumulation needs the product's friction on the belt. {lack}
    source: habasit-6031/pull

  - id: conveyor.backing-up
    routine: true
    when:
      - accumulation: $l_a
      - test: l_a > 0
      - area_load: $m_P
      - maybe: {accumulated_load: $own}
      - let: {m_Pa: "otherwise(own, m_P)"}
    then: {backing_up: {length: $l_a, load: $m_Pa}}
    says: Over {l_a}, {m_Pa} stand still on the moving belt.
    source: habasit-6031/pull

  - id: conveyor.stalled-product
    when:
      - backing_up: {length: $l_a, load: $m_Pa}
      - mu_P: $mu_P
    then: {stalled: {length: $l_a, load: $m_Pa, friction: $mu_P}}
    says: "{@backing_up}"
    source: habasit-6031/pull

  - id: conveyor.stalled-load-unknown
    when:
      - stalled: {load: $m_Pa}
      - not: accumulated_load
    then: {warning: {code: accumulated-load, level: caution}}
    says: >-
      Backed-up product is taken to weigh {m_Pa} like the rest. It often packs two or three times
      as densely: give accumulated_load if you know it.
    source: habasit-6031/pull

  - id: conveyor.effective-pull
    when:
      - not: {accumulation: $l_a}
        where: l_a > 0
      - maybe: {accumulation: {}}
      - size: [length: $l_1, rise]
      - area_load: $m_P
      - weight_used: $m_B
      - mu: $mu_G
      - gravity: $g
      - let:
          h_0: max(rise, 0)
          F_E N/m: effective_pull(m_B, m_P, l_1, mu_G, h_0, g, held=0)
    then: {effective_pull: $F_E}
    says: The effective pull is {F_E}.
    source: habasit-6031/pull

  - id: conveyor.effective-pull-with-accumulation
    when:
      - stalled: {length: $l_a, load: $m_Pa, friction: $mu_P}
      - size: [length: $l_1, rise]
      - area_load: $m_P
      - weight_used: $m_B
      - mu: $mu_G
      - gravity: $g
      - let:
          h_0: max(rise, 0)
          F_E N/m: effective_pull(m_B, m_P, l_1, mu_G, h_0, g, held=backed_up(m_Pa, mu_P, l_a))
    then: {effective_pull: $F_E}
    says: With accumulation, the effective pull is {F_E}.
    source: habasit-6031/pull

  - id: conveyor.decline
    when:
      - lift: $rise
      - test: rise < 0
    then: {warning: {code: decline, level: caution}}
    says: The guide has no formula for a decline. The fall is not credited, and braking is not checked.
    source: policy/conveyor-defaults

  - id: conveyor.load-overruns
    when:
      - size: [length: $l_1, rise]
      - test: rise < 0
      - area_load: $m_P
      - weight_used: $m_B
      - mu: $mu_G
      # A generous weight would overstate the friction that holds the load back.
      - maybe: {estimated_weight: $estimate}
      - gravity: $g
      - test: effective_pull(m_P, l_1, mu_G, g, m_B=0 if known(estimate) else m_B, h_0=rise, held=0) < 0
    then: {pull_in_doubt: decline}
    says: The load outweighs the friction and drives the belt downhill. Have Habasit calculate the braking pull.
    source: policy/conveyor-defaults

  - id: conveyor.lift-left-out
    when:
      - z_angle: $angle
      - test: angle > 0
      - size: {rise: 0}
    then: {pull_in_doubt: rise}
    says: A Z-conveyor lifts its load, but no rise is given, so the pull is too low. Give the rise.
    source: habasit-6031/pull

  - id: conveyor.rise-needed
    when:
      - pull_in_doubt: rise
    then: {warning: {code: rise-unknown, level: alert}}
    says: "{@pull_in_doubt}"
    source: habasit-6031/pull

  - id: conveyor.nose-bar-left-out
    when:
      - tight_transfer: true
      - drive: $drive
      - drive_factor: [drive, nosebar: false]
    then: {pull_in_doubt: nose bar}
    says: >-
      The service factor of a {drive} drive does not allow for a nose bar. If the tight transfer has
      one, say whether there is a nose bar at the head or at both ends.
    source: habasit-6031/service-factor

  - id: conveyor.pull-open
    when:
      - pull_in_doubt: {}
      - count: causes
    then: {check: {name: belt-pull, result: open, order: check_order.pull}}
    says: "{@pull_in_doubt}"
    source: habasit-6031/pull
