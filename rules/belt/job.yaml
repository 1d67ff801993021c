# From the goods and the process to what the belt must do. A stated input overrules all of it.
topic: belt
since: 2

inputs:
  goods:
    question: What is carried?
    choices: goods
    open: true
    shows: "{value}"
  packing:
    question: What are the goods packed in, if anything?
    choices: packing
    shows: "in {value}"
  function:
    question: What must the belt do?
    choices: function
    many: true
    shows: "function {value}"
  incline:
    question: How steep is the slope? Downhill is negative.
    unit: °
    min: -90
    max: 90
    usual: [-90, 90]
    examples: [0, 30]
  sloped:
    question: Does the belt run on a slope?
    kind: flag
    shows: on a slope
    shows_no: level
  shortlist:
    question: Which module materials are to be compared?
    choices: module
    many: true
    shows: "{value}"
  flights:
    question: Does the belt have flights?
    kind: flag
  detector:
    question: Does the belt run through a metal or X-ray detector?
    kind: flag
    shows: through a detector

facts:
  named_goods: [industry, kind]
  carried: [kind]
  not_food: []
  must: [function]
  implied: [function]
  overruled: [function]
  surface_serves: [surface, function]
  usual_goods: [kind]
  gradient: [angle °]
  # A conveyor's own dimensions give the slope.
  laid_out: []
  series_wanted: [use]
  liked: [surfaces]

tables:
  excluded_function:
    source: policy/functions
    says: A belt cannot serve as both {one} and {other}.
    columns: [one, other]
    rows: [[closed, drain], [closed, airflow], [closed, comb], [drain, closed], [airflow, closed], [comb, closed]]

  industry_goods:
    source: policy/goods
    says: With no goods named, those of the {industry} industry are taken to be of the kind '{kind}'.
    key: [industry]
    refers: {industry: industry}
    columns: [industry, kind]
    rows:
      - [meat, flesh]
      - [poultry, flesh]
      - [seafood, flesh]
      - [dairy, soft]
      - [beverage, container]
      - [canning, container]
      - [glass, container]
      - [pet, container]
      - [corrugated, board]

rules:
  - id: belt.listed-goods
    when:
      - goods: $goods
      - goods_list: [goods, industry, kind]
    then: {named_goods: [industry, kind]}
    says: "{@goods_list}"
    source: policy/goods

  - id: belt.containers-as-goods
    when:
      - goods: $packing
      - packings: [packing, industry, kind]
    then: {named_goods: [industry, kind]}
    says: "{@packings}"
    source: policy/goods

  - id: belt.carries-packs
    when:
      - packing: $packing
      - packings: [packing, kind]
    then: {carried: $kind}
    says: The goods are in {packing}.
    source: policy/goods

  - id: belt.carries-goods
    when:
      - not: packing
      - named_goods: [kind]
    then: {carried: $kind}
    says: "{@named_goods}"
    source: policy/goods

  - id: belt.carries-by-process
    when:
      - not: packing
      - not: goods
      - process: $process
      - process_setting: [process, carries: $kind, industry: maybe $usual]
      # A meat line's filler or pasteuriser need not carry containers.
      - not: {industry: $industry}
        where: industry != usual and industry not in ('beverage', 'canning')
    then: {carried: $kind}
    says: "{@process_setting}"
    source: policy/functions

  - id: belt.assume-industry-from-goods
    when:
      - named_goods: [industry]
    assume: {industry: $industry}
    says: "{@named_goods}"
    source: policy/goods

  - id: belt.assume-industry-from-process
    when:
      - process: $process
      - process_setting: [process, industry]
    assume: {industry: $industry}
    says: "{@process_setting}"
    source: policy/functions

  - id: belt.assume-industry-of-brochure
    when:
      - process: $process
      - process_belts: [process, industry: tyre]
    assume: {industry: tyre}
    says: Habasit names {process} for the tyre industry.
    source: habasit-2036/tyre

  - id: belt.not-food
    when:
      - carried: $kind
      - goods_kind: [kind, food: false]
    then: not_food
    says: "{@carried} No food touches the belt."
    source: policy/goods

  - id: belt.assume-food-from-goods
    when:
      - asked
      - carried: $kind
      - goods_kind: [kind, food: true]
    assume: {food_contact: true}
    says: "{@carried} Food contact is assumed."
    source: policy/goods

  - id: belt.assume-food-of-unknown-goods
    when:
      - asked
      - goods: $goods
      - not: carried
    assume: {food_contact: true}
    says: "'{goods}' is not among the known goods and may be food, so food contact is assumed."
    source: policy/goods

  - id: belt.assume-no-food-contact
    when:
      - asked
      - not_food
    assume: {food_contact: false}
    says: "{@not_food}"
    source: policy/goods

  - id: belt.unknown-goods
    when:
      - asked
      - goods: $goods
      - not: carried
      - food_contact: $food
      - branch:
          - {if: food, taken: "They are taken as food; deny food contact if they are not."}
    then: {warning: {code: goods-unknown, level: caution}}
    says: "Nothing is known of '{goods}' as goods.[[ {taken}]]"
    source: policy/goods

  - id: belt.assume-medium-from-process
    when:
      - process: $process
      - process_runs: [process, wet]
    assume: {wet: $wet}
    says: "{@process_runs}"
    source: policy/functions

  - id: belt.assume-detector
    when:
      - process: $process
      - process_hazard: [process, hazard: detector]
    assume: {detector: true}
    says: "{@process_hazard}"
    source: policy/functions

  - id: belt.stated-function
    when:
      - function: $function
      - not: {surface_for: [function]}
    then: {must: $function}
    says: The function {function} is asked for.
    source: policy/inputs

  - id: belt.implied-function
    when:
      - asked
      - process: $process
      - process_needs: [process, function]
      - not: {function: $function}
      - not: {overruled: $function}
      - not: cools_closed
      # On a slope the goods are held, and back up further on.
      - not: {hold_needed: {}}
        where: function == 'accumulate' and process != 'accumulation'
    then: {implied: $function}
    says: "{@process_needs}"
    source: policy/functions

  - id: belt.function-overruled
    when:
      - function: $one
      - excluded_function: [one, other]
    then: {overruled: $other}
    says: "{@excluded_function}"
    source: policy/functions

  - id: belt.function-overruled-by-surface
    when:
      - surface: $surface
      - process: $process
      - process_needs: [process, function]
      - not: {surface_serves: [surface, function]}
    then: {overruled: $function}
    says: No belt with a {surface} surface has the function {function}.
    source: policy/functions

  - id: belt.surface-serves
    when:
      - surface: $surface
      - can: [belt, function]
      - belt_type: [belt, surfaces]
      - test: surface in surfaces
    then: {surface_serves: [surface, function]}
    says: "{belt} has a {surface} surface. {@can}"
    source: policy/functions

  - id: belt.overruled-need
    when:
      - asked
      - process: $process
      - process_needs: [process, function]
      - overruled: $function
    then: {warning: [code: function-overruled, about: $function, level: caution]}
    says: "The belt is chosen as you ask, though {process} usually needs another. {@process_needs}"
    source: policy/functions

  - id: belt.must-by-process
    when:
      - implied: $function
    then: {must: $function}
    says: "{@implied}"
    source: policy/functions

  - id: belt.assume-function
    when:
      - implied: $function
    then: {assumption: {input: function, value: $function}}
    says: function {function}
    source: policy/functions

  - id: belt.gradient
    when:
      - incline: $incline
      - maybe: {sloped: true}
      - let: {angle: abs(incline)}
    then: {gradient: $angle}
    says: The belt slopes by {angle}.
    source: policy/inputs

  - id: belt.slope-without-angle
    when:
      - sloped: true
      - not: incline
      - not: laid_out
      - slope_limit: [medium: wet, grip: $angle]
    then: {gradient: $angle}
    says: The slope is taken as {angle} at most.
    source: policy/inputs

  - id: belt.angle-assumed
    when:
      - first
      - sloped: true
      - not: incline
      - not: laid_out
      - gradient: $angle
    then: {warning: {code: slope-unknown, level: caution}}
    says: "{@gradient} Give the incline: a steeper one may need flights."
    source: policy/inputs

  - id: belt.assume-level
    when:
      - asked
      - not: gradient
      - not: sloped
      - not: laid_out
      - not: {flights: true}
    then: {assumption: {input: incline, value: 0}}
    says: level
    source: policy/inputs

  - id: belt.slope-not-given
    when:
      - first
      - process: $process
      - process_hazard: [process, hazard: slope]
      - not: gradient
      - not: {flights: true}
      - not: {surface: grip}
    then: {warning: {code: slope-unknown, level: alert}}
    says: "{@process_hazard} The belts here are for a level line: give the incline."
    source: policy/functions

  - id: belt.series-for-load
    when:
      - calls_for: $tag
      - test: tag in ('high load', 'cutting')
    then: {series_wanted: heavy}
    says: "{@calls_for}"
    source: policy/belt-order

  - id: belt.series-for-transfer
    when:
      - tight_transfer: true
    then: {series_wanted: tight}
    says: There is a tight transfer.
    source: policy/belt-order

  - id: belt.series-for-process
    when:
      - process: $process
      - process_setting: [process, series]
    then: {series_wanted: $series}
    says: "{@process_setting}"
    source: policy/functions

  - id: belt.series-for-goods
    when:
      - usual_goods: $kind
      - goods_kind: [kind, series]
    then: {series_wanted: $series}
    says: "{@usual_goods}"
    source: policy/goods

  - id: belt.usual-goods
    when:
      - carried: $kind
    then: {usual_goods: $kind}
    says: "{@carried}"
    source: policy/goods

  - id: belt.usual-goods-of-industry
    when:
      - not: carried
      - not: goods
      - industry: $industry
      - industry_goods: [industry, kind]
    then: {usual_goods: $kind}
    says: "{@industry_goods}"
    source: policy/goods

  - id: belt.liked-for-process
    when:
      - process: $process
      - process_setting: [process, likes]
    then: {liked: $likes}
    says: "{@process_setting}"
    source: policy/functions

  - id: belt.liked-for-goods
    when:
      - maybe: {process: $process}
      - not: {process_setting: [process, likes]}
      - usual_goods: $kind
      - goods_kind: [kind, likes]
    then: {liked: $likes}
    says: "{@goods_kind}"
    source: policy/goods
