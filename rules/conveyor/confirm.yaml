# What must be confirmed before the parts are ordered.
topic: conveyor
since: 3

facts:
  query: [about, order]

answer:
  sections:
    to_confirm: {of: query, keys: [about], order: [order], display: list, label: To confirm}

scales:
  query_order: [strength, width, sprockets, combs, flights, side_guards, straights, bars, take_up, gearmotor, gearbox_shaft]

rules:
  - id: conveyor.confirm-strength
    when:
      - orderable
      - not: {check: [name: belt-strength, result: pass]}
      - adjusted_pull: $F_S
      - maybe: {absolute_pull: $F_SR}
      - maybe: {estimated_weight: $weight}
      - branch:
          - {if: known(F_SR), question: "Habasit: does the belt take {F_SR} in the curve, and what is its collapse factor?"}
          - {question: "Habasit: does the belt take {F_S} at this speed and temperature?"}
    then: {query: [about: strength, order: query_order.strength]}
    says: "{question}[[ Does it weigh {weight} at most?]]"
    source: policy/estimates

  - id: conveyor.confirm-rods
    when:
      - orderable
      - check: [name: belt-strength, result: pass]
      - belt_used: $belt
      - rod_used: $rod
      - not: rod
      - module_used: $module
      - not: {rod_sheet: [belt, module, rod]}
    then: {query: [about: strength, order: query_order.strength]}
    says: "Habasit: is the strength that was used that of {belt} with {rod} rods?"
    source: policy/data-sheets

  - id: conveyor.confirm-width
    when:
      - orderable
      - width: $width
      - maybe: {colour_used: $colour}
    then: {query: [about: width, order: query_order.width]}
    says: "Habasit: which made width is nearest to {width}[[, and is it stocked in {colour}]]?"
    source: policy/estimates

  - id: conveyor.confirm-sprockets
    when:
      - orderable
      - sprocket_used: [sprocket, guessed: false]
      - shaft_form
      - sprockets_to_order: [estimated]
      - branch:
          - {if: estimated, counted: sprockets and wear strips}
          - {counted: wear strips}
    then: {query: [about: sprockets, order: query_order.sprockets]}
    says: "Habasit: is {sprocket} made with a bore of {@shaft_form}, and how many {counted} does the belt need?"
    source: policy/estimates

  - id: conveyor.confirm-flights
    when:
      - orderable
      - fitted_with: $fitting
      - test: fitting in ('flights', 'side guards')
      - list: {fittings: fitting}
    then: {query: [about: flights, order: query_order.flights]}
    says: "The plant: how high are the goods? That decides the height of the {fittings}."
    source: policy/estimates

  - id: conveyor.confirm-side-guards
    when:
      - orderable
      - fitted_with: flights
      - not: {fitted_with: side guards}
      - not: {given: side_guards}
      - maybe: {carried: $kind}
      - maybe: {goods_kind: [kind, food]}
        where: known(kind)
      - test: otherwise(food, true)
    then: {query: [about: side guards, order: query_order.side_guards]}
    says: "The plant: can goods spill past the ends of the flights? Then the belt needs side guards, or the frame skirts; neither is listed."
    source: policy/goods

  - id: conveyor.confirm-bars
    when:
      - orderable
      - strip_used: $strip
      - maybe: {order_line: [item: $guides]}
        where: guides == 'hold-down guides'
      - test: strip == 'UHMW-PE' or known(guides)
      - profile_suffix: {}
    then: {query: [about: bars, order: query_order.bars]}
    says: "The frame's builder: how thick are the bars that carry the MB profiles? {@profile_suffix}"
    source: habasit-6031/supports

  - id: conveyor.confirm-combs
    when:
      - order_line: [item: combs]
      - belt_used: $belt
      - module_used: $module
    then: {query: [about: combs, order: query_order.combs]}
    says: "Habasit: which combs go with {belt} in {module}, and how many pieces make up the width?"
    source: habasit-6031/transfers

  - id: conveyor.confirm-steel-strips
    when:
      - orderable
      - strip_used: steel
    then: {query: [about: strips, order: query_order.bars]}
    says: "The frame's builder: which flat bar serves as the steel wear strips? Take it smooth, with rounded edges."
    source: policy/conveyor-defaults

  - id: conveyor.confirm-straights
    when:
      - orderable
      - check: [name: straight-runs, result: open]
    then: {query: [about: straights, order: query_order.straights]}
    says: "The frame's builder: how long are the straights before and after the curve, and does it turn left or right?"
    source: habasit-6031/curves

  - id: conveyor.confirm-take-up
    when:
      - orderable
      - take_up: level
      - not: take_up_needed
      - not: {check: [name: sag-tension, result: pass]}
      - maybe: {take_up_weight: $weight}
    then: {query: [about: take-up, order: query_order.take_up]}
    says: "The frame's builder: is there room for a sag after the drive? If not, add a gravity take-up[[ of {weight}]]."
    source: policy/conveyor-defaults

  - id: conveyor.confirm-gearmotor
    when:
      - orderable
      - gear_rating
      - motor_needed: [power: $needed]
      - mains: $mains
      - maybe: {coupled: $coupled}
      - maybe: {motor_power: $given}
      - branch:
          - {if: "otherwise(coupled, false)", question: "The plant: which voltage, and on which side and in which position is the gearmotor mounted?"}
          - {question: "The plant: which voltage, on which side and in which position is the gearmotor mounted, and where is its torque arm held?"}
      - branch:
          - {if: mains == frequency.american and not known(given), nema: "The size is that of an IEC motor; of NEMA motors, take the smallest with at least {needed}."}
    then: {query: [about: gearmotor, order: query_order.gearmotor]}
    says: "{question}[[ {nema}]]"
    source: policy/gearmotor

  - id: conveyor.confirm-gearbox-shaft
    when:
      - orderable
      - coupling_taken
      - not: gearbox_shaft
    then: {query: [about: gearbox_shaft, order: query_order.gearbox_shaft]}
    says: "The gearmotor's maker: how thick is its output shaft? The coupling is bored for it."
    source: policy/gearmotor
