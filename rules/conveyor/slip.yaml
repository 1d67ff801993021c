# Whether goods stay put on a slope and can back up, and what the belt is fitted with.
topic: conveyor
since: 2

facts:
  fitted_with: [fitting]
  holds_its_goods: [belt]
  holding_means: [flights, belt, pads, settled]
  holding_friction: [friction, of_the_goods]

rules:
  - id: conveyor.assume-product
    when:
      - asked
      - carried: $kind
      - goods_kind: [kind, underside]
    assume: {product: $underside}
    says: The underside of the goods is taken to be {underside}.
    source: policy/goods

  - id: conveyor.assume-whole-length
    when:
      - function: $function
      - test: function in ('accumulate', 'low back pressure')
      - size: [run]
    assume: {accumulation: $run}
    says: The goods are taken to back up over the whole length.
    source: policy/conveyor-defaults

  - id: conveyor.assume-whole-table
    when:
      - process: accumulation
      - size: [run]
    assume: {accumulation: $run}
    says: On an accumulation table, the goods are taken to back up over the whole length.
    source: policy/conveyor-defaults

  - id: conveyor.flights-fitted
    when:
      - asked
      - maybe: {conveyor.flights: $stated}
      - maybe: {belt_used: $belt}
      - maybe: {with_flights: $needed}
        where: known(belt) and needed == belt
      - maybe: {belt: $named}
      - test: otherwise(stated, known(needed) and not known(named))
    then: {fitted_with: flights}
    says: The belt has flights.
    source: habasit-6031/inclined

  - id: conveyor.guards-fitted
    when:
      - side_guards: true
    then: {fitted_with: side guards}
    says: The belt has side guards.
    source: policy/inputs

  - id: conveyor.tabs-fitted
    when:
      - hold_down: true
    then: {fitted_with: hold-down tabs}
    says: The belt has hold-down tabs.
    source: policy/inputs

  - id: conveyor.fittings-made
    when:
      - belt_used: $belt
      - not: {takes_flights: [belt]}
      - fitted_with: $fitting
      - test: fitting != 'hold-down tabs'
      - list: {fittings: fitting}
        per: [belt]
    then: {check: {name: flights, result: fail, order: check_order.incline}}
    says: The guide lists no {fittings:or} for {belt}. Take another belt, or ask Habasit.
    source: habasit-6031/range

  - id: conveyor.holds-its-goods
    when:
      - asked
      - belt: $belt
      - not: {can: [belt, function: accumulate]}
    then: {holds_its_goods: $belt}
    says: The surface of {belt} is made to hold its goods.
    source: habasit-6031/features

  # Against slipping the laboratory value is the safe one. For unknown goods, the highest can still show a failure.
  - id: conveyor.holding-friction
    when:
      - gradient
      - maybe: {module_used: $module}
      - maybe: {friction_group: [module, group: $own]}
        where: known(module)
      - maybe: {medium: $state}
      - maybe: {product: $underside}
      - friction_on_product: [group, medium, product, friction]
      - let: {exact: "otherwise(own, '') == group and otherwise(state, '') == medium and otherwise(underside, '') == product"}
      - prefer:
          - {if: exact}
          - {highest: friction}
          - {lowest: "text(group, medium, product)"}
    then: {holding_friction: [friction, of_the_goods: $exact]}
    says: "{@friction_on_product}"
    source: habasit-6031/pull

  - id: conveyor.holding-means
    routine: true
    when:
      - asked
      - gradient
      - maybe: {fitted_with: $flights}
        where: flights == 'flights'
      - maybe: {belt_used: $belt}
      - maybe: {belt_type: [belt, surfaces]}
        where: known(belt)
      - maybe: {takes_flights: [belt, likely]}
        where: known(belt)
      - maybe: {conveyor.flights: $denied}
      - let:
          # Where nothing rules flights out, they may only have gone unsaid.
          settled: known(denied) or (known(belt) and not known(likely))
          pads: known(surfaces) and 'grip' in surfaces
    then: {holding_means: [flights, belt, pads, settled]}
    says: The goods lie on the belt's surface.[[ The belt is {belt}.]][[ It has {flights}.]]
    source: policy/product-slip

  - id: conveyor.product-slip
    when:
      - asked
      - gradient: $angle
      - test: angle > 0
      - maybe: {medium: $stated}
      - let: {medium: "otherwise(stated, 'wet')"}
      - slope_limit: [medium, plain, grip]
      - holding_friction: [friction, of_the_goods]
      - holding_means: [maybe flights, maybe belt, pads, settled]
      - maybe: {product_friction: $own}
      - let:
          slides °: atan(otherwise(own, friction))
          certain: of_the_goods or known(own)
      - branch:
          - {if: known(flights), result: pass, finding: Flights hold the goods.}
          - {if: not (settled or pads) and angle > slides, result: open,
             finding: "On a plain belt the goods slide beyond {slides} at best. It needs flights or a grip top: say which it has."}
          - {if: known(own) and angle > slides, result: fail, finding: "With your friction, the goods slide beyond {slides}. Fit flights."}
          - {if: pads and angle > grip, result: fail, finding: "A grip top holds up to about {grip} (another maker's figure). Fit flights."}
          - {if: pads, result: open, finding: "A grip top holds up to about {grip} (another maker's figure). Try the goods on it."}
          - {if: angle > slides and not known(belt), result: open, finding: Without flights it needs a grip top. Name the belt.}
          - {if: angle > slides and certain, result: fail, finding: "The goods slide beyond {slides}. Fit flights, or take a grip top."}
          - {if: angle > slides, result: fail, finding: "No goods in the guide hold beyond {slides}. Fit flights, or take a grip top."}
          - {if: angle > plain, result: open, finding: "Plain plastic is trusted to about {plain} (another maker's figure). Try the goods, or fit flights."}
          - {result: pass, finding: "Plain plastic holds to about {plain} (another maker's figure)."}
    limits: [slides]
    then: {check: [name: product-slip, result, order: check_order.incline]}
    says: The slope is {angle}. {finding}
    source: policy/product-slip

  - id: conveyor.loose-goods
    when:
      - fitted_with: flights
      - not: {side_guards: true}
      - carried: $kind
      - test: kind in ('small', 'produce', 'offal')
    then: {warning: {code: side-guards, level: note}}
    says: Loose goods spill past the ends of the flights. Consider side guards.
    source: policy/goods

  - id: conveyor.backing-up-on-grip
    when:
      - accumulation: $length
      - test: length > 0
      - holds_its_goods: $belt
    then: {warning: {code: grip-accumulation, level: alert}}
    says: "Do not let goods back up here. {@holds_its_goods} Take a flat or roller top."
    source: policy/functions

  - id: conveyor.backing-up-on-rollers
    when:
      - stalled
      - not: product_friction
      - belt_used: $belt
      - belt_type: [belt, surfaces]
      - test: "'roller top' in surfaces"
    then: {pull_in_doubt: friction of the rollers}
    says: The guide prints no friction for rollers, so that of bare modules stands in. Give product_friction.
    source: habasit-6031/pull
