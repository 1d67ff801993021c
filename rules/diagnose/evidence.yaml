# What else was seen or stated, and the one question that best parts the causes that are left.
topic: diagnose
since: 3

inputs:
  observed:
    question: What else have you noticed?
    why: It tells the causes apart.
    choices: observation
    many: true
    open: true
    shows: "{value}"

facts:
  parts_causes: [sign, causes, first]
  open_causes: [number]
  clear_lead: []
  absent: [sign]

tables:
  sign_of:
    private: true
    source: policy/diagnosis
    says: "{because}"
    refers: {observed: observation}
    columns: [observed, sign, because]
    rows:
      - [build-up, soiled, Deposits build up.]
      - [lubrication lost, unlubricated, The lubrication has changed.]
      - [a jam, jam, Something has jammed.]
      - [worse under load, high load, It shows under load.]
      - [at starts or reversals, pulsating, &starts It shows at starts or reversals.]
      - [at starts or reversals, slack, *starts]
      - [after work on it, disturbed, It began after work on the machine.]
      - [smooth grip pads, grip worn, The pads are smooth.]
      - [worn strips, rough strips, The strips are worn.]
      - [frozen goods, brittle, Frozen goods chill the belt where they land.]
      - [chalky modules, sensitive, Chalking is a sign of chemical attack.]
      - [worn edges, edge wear, The wear is at the edges.]
      - [broken flights, flights catch, It is the flights that break.]
      - [wandering sprockets, loose sprocket, The sprockets move along their shaft.]
      - [worse when warm, hot, &warm It changes with the temperature.]
      - [worse when warm, binds, *warm]
      - [swollen, agent, Swelling is a sign of chemical attack.]
      - [molten inside, molten inside, Heat from outside would melt the surface first.]
      - [worn keyway, keyway worn, The key or its keyway is worn.]
      - [play, play, There is play in it.]
      - [grit, abrasive, Grit gets into the belt.]
      - [long and slow, stick-slip, The conveyor is long or slow.]

  # Of questions that part the causes equally well, the one about the earliest cause is asked.
  sign_question:
    private: true
    source: policy/diagnosis
    says: "{question}"
    key: [sign]
    columns: [sign, answered_by, question]
    rows:
      - [soiled, [soiling], &dirt "Do deposits, sand or other dirt get into the belt, or onto its strips?"]
      - [abrasive, [abrasive, soiling], *dirt]
      - [hot, [temp, hot], "How hot does the belt get, and how wide is it?"]
      - [high load, [load], "Is it worse when the belt is fully loaded?"]
      - [slack, [sag_height], "How long and how deep is the sag behind the drive?"]
      - [odd teeth, [sprocket], "Which sprockets are fitted, and are their timing marks in line?"]
      - [wrong material, [module], "What are modules and rods made of, and at what temperature and with what are they cleaned?"]
      - [needs grip, [incline], "How steep is the slope, and which surface has the belt?"]
      - [fast, [speed, fast], "How fast does the belt run?"]
      - [few teeth, [sprocket], "Which sprockets are fitted?"]
      - [tight curve, [inner_radius], "What are the curve's inner radius and the belt's width?"]
      - [misaligned, [radial, angular], "How far are the shafts out of line, radially and in angle?"]
      - [spider heat, [temp, hot], "How hot does it get at the coupling?"]
      - [worn out, [backlash], "How much backlash is there between jaw and spider?"]
      - [pulsating, [shocks], "Does the drive start hard, reverse or take shocks?"]
      - [undersized, [size], "Which size is fitted, for what power and speed?"]

  hardens:
    private: true
    source: policy/diagnosis
    says: "{chemical} dries to a sticky crust."
    refers: {chemical: chemical}
    columns: [chemical]
    rows: [[sugar], [sugar solution], [glucose], [molasses], [soft drinks], [fruit juices], [salt]]

scales:
  metre: {mm: 1000}
  sides: {both: 2}

rules:
  - id: diagnose.observed
    when:
      - observed: $observed
      - sign_of: [observed, sign]
    then: {sign: $sign}
    says: "{@sign_of}"
    source: policy/diagnosis

  - id: diagnose.observation-unknown
    when:
      - unlisted: {input: observed, value: $typed}
    then: {warning: {code: observation-unknown, about: $typed, level: caution}}
    says: "'{typed}' points to none of the causes that we know, so their order leaves it out."
    source: policy/diagnosis

  # In a curve, it is the inner edge that squeals.
  - id: diagnose.squeals-on-its-strips
    when:
      - observed: squeal
      - not: {curve: true}
    then: {sign: unlubricated}
    says: A squeal comes from sliding.
    source: policy/diagnosis

  - id: diagnose.crust
    when:
      - belt.chemical: [value: $chemical]
      - hardens: $chemical
    then: {sign: [sign: soiled, about: $chemical]}
    says: "{@hardens}"
    source: policy/diagnosis

  - id: diagnose.soiling-raises-pull
    when:
      - symptom: belt drags
      - soiling_factor: [soiling: usual, low, high]
      - soiling_factor: [soiling: heavy, low: $worse, high: $worst]
    then: {warning: {code: soiling, level: note}}
    says: >-
      The guide puts friction at {low} to {high} times the clean value with usual soiling, and at {worse} to
      {worst} with heavy. Pull and motor torque rise with it.
    source: habasit-6031/pull

  - id: diagnose.binds
    when:
      - width: $b_0
      - reaches: [temp: $T_2]
      - maybe: {module: $stated}
      - maybe: {install_temp: $fitted_at}
      - let:
          module: otherwise(stated, 'PP')
          T_1 °C: otherwise(fitted_at, temperature.room)
      - belt_expansion: [modules, alpha]
      - test: module in modules
      - side_clearance: [least]
      - let: {wider mm: "expansion(alpha, T_1, T_2, l=b_0 / metre.mm)"}
      - test: wider > least * sides.both
      - highest: T_2
    then: {sign: binds}
    says: "From {T_1} to {T_2}, {b_0} of {module} widen by {wider}. {@side_clearance}"
    source: habasit-6031/length

  - id: diagnose.poor-partner
    when:
      - module: $module
      - wear_strip: $strip
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - friction_group: [module, group]
      - strip_friction: [group, medium, strip, friction: $ours]
      - strip_friction: [group, medium, strip: $other, friction]
      - test: other in ('UHMW-PE', 'steel') and ours != 'not recommended' and friction != 'not recommended'
      - test: ours > friction * partner.worse_by
    then: {sign: [sign: rough strips, about: $strip]}
    says: "{module} slides on {strip} at {ours}, and on {other} at {friction}."
    source: habasit-6031/pull

  - id: diagnose.stretched
    when:
      - elongation: $measured
      - belt_life: [most]
      - test: measured >= most
    then: {sign: stretched}
    says: It has lengthened by {measured}.
    source: habasit-6031/admissible-pull

  - id: diagnose.in-curve
    when:
      - curve: true
    then: {sign: curve}
    says: The conveyor has a curve.
    source: policy/diagnosis

  - id: diagnose.worn-together
    when:
      - symptom: belt stretches
      - symptom: $other
      - test: other in ('sprocket wear', 'sprockets do not mesh')
    then: {sign: worn together}
    says: The belt has lengthened, and the sprockets suffer too.
    source: policy/diagnosis

  - id: diagnose.worn-by-mistracking
    when:
      - symptom: mistracking
      - symptom: belt wear
    then: {sign: edge wear}
    says: A belt that runs to one side wears at that edge.
    source: policy/diagnosis

  - id: diagnose.measure-elongation
    when:
      - not: elongation
      - symptom: belt stretches
      - belt_life: [most]
    then: {warning: {code: measure-elongation, level: caution}}
    says: >-
      Measure a run of rows, cold, against their length when run in. At about {most} longer, replace the belt.
      Below that, take rows out until it sags as recommended.
    source: habasit-6031/admissible-pull

  - id: diagnose.needs-grip
    when:
      - maybe: {surface: $surface}
      - test: otherwise(surface, '') != 'grip'
      - not: {observed: smooth grip pads}
      - maybe: {incline: $angle}
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - slope_limit: [medium, plain, grip]
      - test: plain < abs(angle) <= grip if known(angle) else known(surface)
    then: {sign: needs grip}
    says: "[[The slope is {angle}. ]]{@slope_limit}"
    source: chain-manual

  - id: diagnose.contradicted
    when:
      - symptom: goods slip
      - maybe: {surface: $surface}
      - maybe: {incline: $angle}
      - each: {sign: "('steep', 'needs grip', 'grip worn')"}
      - not: {sign: $sign}
      - test: >-
          sign == 'steep' and known(angle) or sign == 'needs grip' and (known(angle) or surface == 'grip')
          or sign == 'grip worn' and surface != 'grip'
    then: {absent: $sign}
    says: "What is stated of slope and surface rules out '{sign}'."
    source: policy/diagnosis

  - id: diagnose.spider-is-no-mend
    when:
      - symptom: hub is loose
    then: {warning: {code: mend-the-hub, level: caution}}
    says: A new spider will not mend it, and running on ruins the shaft.
    source: policy/diagnosis

  - id: diagnose.do-not-run-on
    when:
      - symptom: jaws break
    then: {warning: {code: stop, level: alert}}
    says: "Do not run on: more jaws can break and fly out. Replace both hubs and the spider."
    source: policy/diagnosis

  - id: diagnose.clear-lead
    when:
      - cause: [symptom, number, supported: true, against]
      - not: {cause: [symptom: $other, number: $rival, against: $as_good]}
        where: as_good <= against and (other != symptom or rival != number)
    then: clear_lead
    says: One cause leads.
    source: policy/diagnosis

  - id: diagnose.open-causes
    routine: true
    when:
      - cause: {}
      - not: clear_lead
      - count: number
    then: {open_causes: $number}
    says: "{number} causes are open."
    source: policy/diagnosis

  - id: diagnose.parts-causes
    routine: true
    when:
      - open_causes
      - cause: [symptom, number]
      - fault: [symptom, number, signs]
      - each: {sign: signs}
      - sign_question: [sign, answered_by]
      - not: {sign: $sign}
      - not: {given: $input}
        where: input in answered_by
      - list: {numbers: number}
        per: [sign]
      - let:
          causes: len(numbers)
          first: min(numbers)
    then: {parts_causes: [sign, causes, first]}
    says: "'{sign}' bears on {causes} of them."
    source: policy/diagnosis

  - id: diagnose.best-question
    when:
      - open_causes: $number
      - parts_causes: [sign, causes, first]
      - sign_question: [sign]
      - lowest: [abs(causes - number / sides.both), first, plain(sign)]
    then: {warning: {code: next-question, level: note}}
    says: "To tell the causes apart: {@sign_question}"
    source: policy/diagnosis
