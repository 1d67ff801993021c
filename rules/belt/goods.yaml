# What the goods and their bath ask of the belt: their own heat, their surface, and sinking.
topic: belt
since: 3

inputs:
  goods_temp:
    question: How hot or cold are the goods when they reach the belt?
    why: What the goods touch takes on their temperature, unless it is known to stay at its own.
    label: goods' temperature
    shows: "goods at {value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
    examples: [-25, 120]
  goods_weight:
    question: What does the heaviest piece weigh?
    why: Heavy pieces call for strong modules, and for a heavy series if they drop.
    label: weight of the goods
    shows: "goods of {value}"
    unit: kg
    above: 0
    max: 100000
    usual: [0.001, 5000]
    examples: [5, 500]
  immersed:
    question: Does the belt run through a bath?
    why: Modules that are lighter than water float off their supports.
    kind: flag
    shows: through a bath
    shows_no: no bath

facts:
  goods_excess: [module, rod, excess K]
  wish: [function]
  retains_closed: []
  cools_closed: []
  wished_surfaces: [function, surfaces]
  as_wished: [belt]

tables:
  # The first row that fits the goods counts. These order the belts, and rule none out.
  surface_for:
    private: true
    source: policy/goods
    says: "{because}"
    refers: {function: function, surfaces: surface}
    columns: [function, kind, surfaces, because]
    rows:
      - {row: [release, rubber, [roller top], &green "Uncured rubber sticks and marks, and rollers touch it least."], source: habasit-2036/tyre}
      - {row: [gentle, rubber, [roller top], *green], source: habasit-2036/tyre}
      - [release, ~, [nub top, diamond top], Its raised pattern leaves sticky goods little to hold on to.]
      - [low back pressure, ~, [roller top], Its rollers let goods back up with the least pressure.]
      - [low back pressure, container, [flat top], &tip "Containers would tip on rollers, so a slippery flat top keeps their pressure low."]
      - [low back pressure, glass container, [flat top], *tip]
      - [low back pressure, metal container, [flat top], *tip]
      - [low back pressure, plastic container, [flat top], *tip]
      - [retain, ~, [mesh top, perforated], "Its openings are small, so that liquid and air pass and the goods do not."]
      - [gentle, ~, [flat top], A closed flat top leaves no pattern in the goods.]

  goods_wish:
    private: true
    source: habasit-2036/tyre
    says: "{goods} stick and mark."
    refers: {goods: goods, function: function}
    columns: [goods, function]
    rows: [[green tyres, release]]

  closed_for:
    private: true
    source: policy/goods
    says: "{goods} are soft while they set, and take the print of a grid, so they cool on a closed belt."
    refers: {goods: goods, process: process}
    columns: [goods, process]
    rows: [[chocolates, cooling]]

  industry_kind:
    private: true
    source: policy/goods
    says: Goods of the {industry} industry are of the kind '{kind}'.
    refers: {industry: industry}
    columns: [industry, kind]
    rows: [[bakery, baked], [snacks, small], [fruit-vegetables, produce], [food, soft], [tyre, rubber], [packaging, pack],
           [automotive, other], [ski, other], [textile, other], [print, paper], [mail, carton]]

  heavy_piece:
    private: true
    source: policy/heavy-pieces
    says: "We count a piece as a high load from {load}, and as a hard blow when it drops from {blow}."
    columns: [load kg, blow kg]
    rows: [[50, 5]]

  light_kind:
    private: true
    source: policy/heavy-pieces
    says: Goods of the kind '{kind}' strike no hard blows.
    columns: [kind]
    rows: [[small], [baked], [dough], [soft], [produce], [offal], [film pack], [paper]]

  bath_density:
    private: true
    source: policy/functions
    says: A belt floats unless it is denser than {density}.
    columns: [density g/cm³]
    rows: [[1]]

vocabulary:
  function:
    words:
      release: [non-stick, sticky, tacky, stick to, stick to the belt, sticking, must not stick, tend to stick, easy release,
                klebrig, klebrige, klebriger, klebriges, klebrigen, klebt, kleben, festkleben, ankleben, anhaften, Antihaft, antihaftend]
      retain: [fall through, drop through, go through the belt, pass through the belt, durchfallen, hindurchfallen]
      gentle: [non-marking, bruising, bruise, bruised, scuffed, mark easily, easily marked, marked, marks, marking, imprint, Abdrücke, Abdruck,
               druckempfindlich]
      low back pressure: [back pressure, backpressure, low backpressure, line pressure, low line pressure, low pressure accumulation,
                          low-pressure accumulation, accumulation pressure, little back pressure, minimal back pressure,
                          Staudruck, staudruckarm, staudruckarme, staudruckarmes, geringer Staudruck, geringem Staudruck, wenig Staudruck]
    cued: {release: [release], gentle: [gentle]}

rules:
  - id: belt.industry-as-goods
    when:
      - goods: $goods
      - within: [value: $goods, part: $industry]
      - maybe: {industry_goods: [industry, kind: $usual]}
      - maybe: {industry_kind: [industry, kind: $other]}
      - let: {kind: "otherwise(usual, other)"}
      - lowest: plain(industry)
    then: {named_goods: [industry, kind]}
    says: "'{goods}' names the {industry} industry, whose goods are of the kind '{kind}'."
    source: policy/goods

  - id: belt.assume-heat-of-goods
    when:
      - goods_temp: $temp
    assume: {temp: $temp}
    says: The belt's own temperature is not given, so it is taken to reach {temp}.
    source: policy/states

  - id: belt.assume-load-of-heavy-pieces
    when:
      - goods_weight: $weight
      - heavy_piece: [load]
      - test: weight >= load
    assume: {load: high}
    says: "The goods weigh {weight}. {@heavy_piece}"
    source: policy/heavy-pieces

  - id: belt.series-for-blows
    when:
      - impact: true
      - maybe: {goods_weight: $weight}
      - maybe: {usual_goods: $kind}
      - maybe: {light_kind: $light}
        where: light == otherwise(kind, '')
      - heavy_piece: [blow]
      - test: weight >= blow if known(weight) else known(kind) and not known(light)
    then: {series_wanted: heavy}
    says: The goods drop onto the belt, and thick modules stand blows best.
    source: policy/heavy-pieces

  - id: belt.goods-excess
    when:
      - goods_temp: $goods
      - duty: [medium]
      - fits: [module, rod]
      - temperature_range: [material: $module, use: belt, medium, min: $low, max: $high]
      - let: {excess K: "max(goods - high, low - goods)"}
      - test: excess > 0
    then: {goods_excess: [module, rod, excess]}
    says: "The goods arrive at {goods}, and {module} is rated from {low:n} to {high}."
    source: habasit-6031/belt-materials

  - id: belt.goods-beyond-modules
    when:
      - goods_excess: [module, rod]
    then: {caveat: [module, rod, kind: goods, order: gravity_of.goods]}
    says: "{@goods_excess}"
    source: habasit-6031/belt-materials

  - id: belt.goods-beyond-pads
    when:
      - goods_temp: $goods
      - duty: [medium]
      - part: [material, role: pad]
      - temperature_range: [material, use: belt, medium, min, max]
      - test: not min <= goods <= max
    then: {finding: [material, role: pad, code: goods, ok: false, label: goods' temperature]}
    says: "{@temperature_range} The goods arrive at {goods}."
    source: habasit-6031/belt-materials

  - id: belt.goods-beyond-first
    when:
      - first: [module, rod]
      - caveat: [module, rod, kind: goods]
    then: {warning: {code: goods-temperature, level: alert}}
    says: "{@caveat} Measure the belt where they land, or let them cool or thaw before it."
    source: habasit-6031/belt-materials

  - id: belt.goods-within-first
    when:
      - goods_temp: $goods
      - first: [module, rod]
      - not: {caveat: [module, rod, kind: goods]}
      - duty: [temp]
      - test: goods != temp
    then: {warning: {code: goods-temperature, level: note}}
    says: "{module} modules stand the goods' {goods}; the other parts are chosen for the belt's {temp}."
    source: habasit-6031/belt-materials

  - id: belt.stated-wish
    when:
      - function: $function
      - surface_for: [function]
      - not: {retains_closed: {}}
        where: function == 'retain'
    then: {wish: $function}
    says: The function {function} is asked for.
    source: policy/inputs

  - id: belt.retains-by-being-closed
    when:
      - function: retain
      - not: {function: $passing}
        where: passing in ('drain', 'airflow')
      - not: {implied: $passing}
        where: passing in ('drain', 'airflow')
    then: retains_closed
    says: Nothing may fall through, and nothing needs to pass.
    source: policy/functions

  - id: belt.closed-to-retain
    when:
      - retains_closed
    then: {must: closed}
    says: "{@retains_closed}"
    source: policy/functions

  - id: belt.wish-of-goods
    when:
      - goods: $goods
      - not: packing
      - goods_wish: [goods, function]
    then: {wish: $function}
    says: "{@goods_wish}"
    source: habasit-2036/tyre

  - id: belt.sets-on-a-closed-belt
    when:
      - goods: $goods
      - process: $process
      - closed_for: [goods, process]
      - not: packing
    then: cools_closed
    says: "{@closed_for}"
    source: policy/goods

  - id: belt.assume-foothold
    when:
      - goods: people
    assume: {surface: non-slip}
    says: People need a surface that they cannot slip on.
    source: policy/goods

  - id: belt.assume-grade-of-walkways
    when:
      - goods: people
      - surface: non-slip
      - not: module
    assume: {need: antistatic}
    says: The guide lists its Non Slip belts in antistatic grades only.
    source: habasit-6031/applications

  - id: belt.assume-slope-of-process
    when:
      - asked
      - process: $process
      - process_hazard: [process, hazard: slope]
      - not: incline
      - not: {given: $stated}
        where: stated in ('flights', 'surface')
    assume: {sloped: true}
    says: "{@process_hazard}"
    source: policy/functions

  - id: belt.backs-up-gently
    when:
      - wish: low back pressure
    then: {must: accumulate}
    says: Goods that press on each other are backing up.
    source: policy/functions

  - id: belt.wished-surfaces
    when:
      - wish: $function
      - not: surface
      - maybe: {usual_goods: $carried}
      - maybe: {industry: $industry}
      - maybe: {industry_kind: [industry, kind: $of_industry]}
      - surface_for: [function, maybe kind, surfaces]
      - test: not known(kind) or kind == otherwise(carried, otherwise(of_industry, ''))
      # What sticks and marks too is first of all to come off.
      - highest: [known(kind), function]
    then: {wished_surfaces: [function, surfaces]}
    says: "{@surface_for}"
    source: policy/goods

  - id: belt.as-wished
    when:
      - wished_surfaces: [surfaces: $wished]
      - belt_type: [belt, surfaces, style]
      - each: {surface: wished}
      - test: surface in surfaces
    then: {as_wished: $belt}
    says: "{@wished_surfaces}"
    source: policy/goods

  - id: belt.surface-not-as-wished
    when:
      - wished_surfaces: [surfaces]
      - first_belt: [module, rod, belt]
      - not: {as_wished: $belt}
    then: {drawback: [module, rod, kind: surface]}
    says: "No belt with a {surfaces:or} suits this job in {module}."
    source: policy/goods

  - id: belt.wish-not-met
    when:
      - first: [module, rod]
      - drawback: [module, rod, kind: surface]
    then: {warning: {code: surface-open, level: caution}}
    says: "{@drawback} Try the goods on a sample of this one."
    source: policy/goods

  - id: belt.assume-wet-where-goods-stick
    when:
      - function: release
    assume: {wet: true}
    says: What sticks is moist or gets washed off, so the belt is taken as wet, the harder case.
    source: policy/goods

  - id: belt.assume-wet-in-bath
    when:
      - immersed: true
    assume: {wet: true}
    says: The belt runs through a bath.
    source: policy/functions

  - id: belt.assume-wet-in-liquid
    when:
      - chemical: [value: $chemical, temp: null, time: null]
      - not: {waterless: $chemical}
      - usual_practice: [chemicals, time: null]
      - test: chemical in chemicals
    assume: {wet: true}
    says: The {chemical} wets the belt.
    source: policy/states

  - id: belt.assume-bath
    when:
      - process: dip tank
    assume: {immersed: true}
    says: The belt runs through the tank.
    source: policy/functions

  - id: belt.bath-must-drain
    when:
      - asked
      - immersed: true
      - not: {function: drain}
      - not: {overruled: drain}
      - not: surface
      - not: belt
    then: {implied: drain}
    says: The belt must shed the bath as it leaves it.
    source: policy/functions

  - id: belt.grade-that-sinks
    when:
      - duty
      - immersed: true
      - material_data: [material: $grade, use: belt, properties]
      - test: "'submersible' in properties"
    then: {wanted_grade: $grade}
    says: "{grade} is made to sink."
    source: habasit-6031/belt-materials

  - id: belt.why-it-sinks
    when:
      - immersed: true
      - offer: [module, rod]
      - stands_in: [grade: $module, base]
      - material_data: [material: $module, use: belt, properties]
      - test: "'submersible' in properties"
    then: {why: [module, rod, order: pair_reason.grade]}
    says: "{module} sinks. If the belt itself does not run under water, plain {base} will do."
    source: habasit-6031/belt-materials

  - id: belt.floats
    when:
      - immersed: true
      - fits: [module, rod]
      - material_data: [material: $module, use: belt, density]
      - bath_density: $least
      - test: density <= least
    then: {caveat: [module, rod, kind: floats, order: gravity_of.floats]}
    says: "At {density}, {module} floats in the bath, unless guides hold it down."
    source: habasit-6031/belt-materials

  - id: belt.may-float
    when:
      - not: immersed
      - process: $process
      - test: process in ('blanching', 'scalding', 'washing')
      - first: [module]
      - material_data: [material: $module, use: belt, density]
      - bath_density: $least
      - test: density <= least
    then: {warning: {code: floats, level: caution}}
    says: "{module} floats. If the belt runs under water, say that it is immersed."
    source: habasit-6031/belt-materials

  - id: belt.pools-behind-flights
    when:
      - duty: {medium: wet}
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - with_flights: $belt
      - not: {must: closed}
      - can: [belt, function: closed]
    then: {warning: {code: pooling, level: note}}
    says: Liquid collects behind the flights of a closed belt. If it must run off, say so, as the belt must then be open.
    source: policy/functions
