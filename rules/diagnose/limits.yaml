# A limit that the stated duty breaks comes first, whatever the symptom; and no remedy breaks one.
topic: diagnose
since: 2

inputs:
  elongation:
    question: By how much is the belt longer than after its first hour?
    unit: "%"
    min: 0
    max: 100
    usual: [0, 10]

facts:
  broken_limit: [about]
  named_by_guide: [about]
  unfit_sprocket: [material]
  life_verdict: []

tables:
  cold_running:
    source: policy/diagnosis
    says: "Below {below}, a belt fitted in a warm hall has shrunk enough to matter."
    columns: [below °C]
    rows: [[0]]

  coarse_sprocket:
    source: policy/diagnosis
    says: "A polygon effect of over {over} can be seen in the goods."
    columns: [over %]
    rows: [[4]]

  shrunk_belt:
    private: true
    source: habasit-6031/sag
    says: "{cause}."
    columns: [cause, remedy]
    rows: [[The belt has shrunk in the cold and used up its sag, Add rows until it sags as recommended when cold]]

scales:
  lead: {broken_limit: -100, shrinkage: -50, shared: -0.5, number: 0}

rules:
  - id: diagnose.cleaner-is-a-chemical
    when:
      - cleaner: [value, maybe concentration, temp: maybe $own, time: maybe $its]
      - maybe: {clean_temp: $usual}
      - maybe: {belt.clean_time: $minutes}
      - usual_routine: $routine
      - let:
          temp: own if known(own) else otherwise(usual, temperature.room)
          time: its if known(its) else otherwise(minutes, routine)
    then: {belt.chemical: [value, concentration, temp, time]}
    says: The belt is cleaned with {value}[[ {concentration}]] at {temp}.
    source: policy/states

  - id: diagnose.lubricant-is-a-chemical
    when:
      - lubricant: [value, maybe concentration, maybe temp]
    then: {belt.chemical: [value, concentration, temp]}
    says: The belt is lubricated with {value}.
    source: policy/states

  - id: diagnose.cleaned-too-hot
    when:
      - clean_temp: $temp
      - fitted: [material, use, sign]
      - temperature_range: [material, use, medium: wet, max]
      - test: temp > max
      - let: {about: "('cleaning', material)"}
    then: {sign: [sign, about]}
    says: "{@temperature_range} It is cleaned at {temp}."
    source: habasit-6031/belt-materials

  - id: diagnose.limit-of-material
    when:
      - sign: [sign, maybe about]
      - test: sign in ('wrong material', 'wrong strips', 'tight curve')
      - count: limits
        per: [sign]
    then: {broken_limit: $sign}
    says: "{@sign}"
    source: policy/weakest-part

  - id: diagnose.named-by-guide
    routine: true
    when:
      - broken_limit: $about
      - symptom: $symptom
      - fault: [symptom, signs]
      - test: about in signs
    then: {named_by_guide: $about}
    says: The broken limit is among the causes of '{symptom}'.
    source: policy/diagnosis

  - id: diagnose.broken-limit-first
    when:
      - broken_limit: $about
      - not: {named_by_guide: $about}
      - maybe: {symptom: $symptom}
      - lowest: "otherwise(symptom, '')"
        per: [about]
      - branch:
          - {if: about == 'tight curve', cause: The curve is tighter than the belt can bend, remedy: "Widen the curve, or fit a narrower or a tight-radius belt"}
          - {if: about == 'coupling', cause: The coupling breaks a limit, remedy: "Fit one that suits the duty; 'expert coupling' sizes it"}
          - {if: about == 'wrong strips', cause: The wear strips break a limit, remedy: "Fit strips that suit the duty; 'expert belt' names them"}
          - {cause: The belt's material breaks a limit, remedy: "Change the duty or the material; 'expert belt' picks one for it"}
    then: {cause: [symptom, number: lead.number, cause, remedy, supported: true, against: lead.broken_limit]}
    says: "{cause}. {@broken_limit} {remedy}."
    source: policy/diagnosis

  - id: diagnose.shrinks
    when:
      - reaches: [temp: $T_2, briefly: false]
      - cold_running: $cold
      - test: T_2 < cold
      - maybe: {module: $module}
      - maybe: {install_temp: $stated}
      - belt_expansion: [modules, alpha]
      - test: module in modules if known(module) else 'POM' in modules
      - let:
          T_1 °C: otherwise(stated, temperature.room)
          piece m: 1
          shorter mm: expansion(alpha, l=piece, T_1=T_2, T_2=T_1)
      - branch:
          - {if: known(module), finding: "From {T_1} to {T_2}, {module} shrinks by {shorter} for each {piece} of belt."}
          - {finding: "From {T_1} to {T_2}, even POM shrinks by {shorter} for each {piece} of belt."}
      - lowest: T_2
    then: {sign: shrinks}
    says: "{finding}"
    source: habasit-6031/length

  - id: diagnose.shrinkage-first
    when:
      - sign: shrinks
      - symptom: $symptom
      - test: symptom in ('sprockets do not mesh', 'sprocket wear')
      - shrunk_belt: [cause, remedy]
    then: {cause: [symptom, number: lead.number, cause, remedy, supported: true, against: lead.shrinkage]}
    says: "{cause}. {@sign} {remedy}."
    source: habasit-6031/sag

  - id: diagnose.brittle
    when:
      - module: $material
      - reaches: [temp]
      - cold_caution: [material, below, code: pp-cold]
      - test: temp < below
    then: {sign: brittle}
    says: "{@cold_caution}"
    source: habasit-6031/belt-materials

  - id: diagnose.tough-in-the-cold
    when:
      - symptom: belt cracks
      - module: $module
      - cold_caution: [material: $module, below, code: pp-cold]
      - reaches: [temp: $low]
      - test: low < below
      - combination_scope: [row, needs]
      - test: needs == ['impact or cold']
      - combination: [row, module: $tough]
      - temperature_range: [material: $tough, use: belt, medium: wet, min, max]
      - not: {reaches: [temp]}
        where: temp < min or temp > max
      - not: {clean_temp: $temp}
        where: temp > max
      - not: {abrasive: true}
      - lowest: low
    then: {warning: {code: tougher-material, level: caution}}
    says: "For cold and blows the guide names {tough}, which works from {min} to {max}, cleaning included."
    source: habasit-6031/rods

  - id: diagnose.sensitive
    when:
      - fitted: [material, use: belt]
      - stands: [material, chemical, level, rating]
      - test: level != footing.out and (level > footing.limited or rating in ('poor', 'unresolved'))
      - polymer_of: [material, polymer]
      - prohibition: [polymer]
      - lowest: plain(chemical)
    then: {sign: [sign: sensitive, about: $chemical]}
    says: No rating clears {polymer} in {chemical}, and it does not stand strong acids or chlorine.
    source: policy/diagnosis

  - id: diagnose.attacks-if-acetal
    when:
      - not: module
      - belt.chemical: [value: $chemical]
      - maybe: {within: [value: $chemical, part: $inner]}
      - maybe: {component: [product, components]}
        where: product == otherwise(inner, chemical)
      - chemical_kind: [chemical: $substance, kind]
      - test: substance == otherwise(inner, chemical) or substance in components
      - prohibition: [polymer, kind]
      - lowest: plain(chemical)
    then: {sign: [sign: sensitive, about: $chemical]}
    says: "{chemical} attacks {polymer}, if the belt is of that."
    source: habasit-6031/belt-materials

  - id: diagnose.few-teeth
    when:
      - sprocket: $sprocket
      - sprocket_size: [sprocket, polygon]
      - coarse_sprocket: $over
      - test: polygon > over
    then: {sign: few teeth}
    says: On {sprocket} the belt's speed pulses by {polygon}.
    source: habasit-6031/sprockets

  - id: diagnose.steep
    when:
      - incline: $angle
      - maybe: {wet: $wet}
      - let: {medium: "'wet' if otherwise(wet, false) else 'dry'"}
      - slope_limit: [medium, grip]
      - test: abs(angle) > grip
    then: {sign: steep}
    says: "The slope is {angle}. {@slope_limit}"
    source: chain-manual

  - id: diagnose.tight-curve
    when:
      - inner_radius: $given
      - width: $b_0
      - maybe: {collapse_factor: $stated}
      - maybe: {belt: $belt}
      - maybe: {belt_type: [belt, code]}
      - maybe: {collapse_printed: [code, factor: $printed]}
        where: not known(stated)
      - let:
          Q: otherwise(stated, printed)
          R_min mm: least_radius(Q, b_0)
      - test: given < R_min
    then: {sign: tight curve}
    says: With a collapse factor of {Q}, the inner radius must be {R_min}, and is {given}.
    source: habasit-6031/curves

  - id: diagnose.lubricated
    when:
      - wet: true
    then: {sign: lubricated}
    says: The belt runs wet.
    source: policy/diagnosis

  - id: diagnose.sprocket-out-of-range
    when:
      - remedy_without: [material]
      - maybe: {reaches: [temp: $running]}
      - maybe: {clean_temp: $cleaning}
      - each: {either: "(otherwise(running, cleaning), otherwise(cleaning, running))"}
      - let: {temp °C: either}
      - temperature_range: [material, use: sprocket, maybe min, max]
      - test: temp > max or temp < otherwise(min, temp)
    then: {unfit_sprocket: $material}
    says: "{material} sprockets work[[ from {min}]] up to {max}, and not at {temp}."
    source: habasit-6031/sprocket-materials

  - id: diagnose.sprocket-attacked
    when:
      - remedy_without: [material]
      - rating: [material, rating]
      - test: rating in ('poor', 'unresolved')
    then: {unfit_sprocket: $material}
    says: "{@rating}"
    source: habasit-6031/chemical-resistance

  - id: diagnose.remedy-meets-chemical
    routine: true
    when:
      - symptom: $symptom
      - remedy_without: [symptom, material]
      - belt.chemical: [value: $chemical, concentration: maybe $stated, temp: maybe $own]
      - rated_by: [chemical]
      - maybe: {belt.temp: $line}
      - let: {temp °C: "own if known(own) else otherwise(line, temperature.room)"}
    then: {contact: [chemical, stated, temp, material]}
    says: "{material} would meet {chemical} at {temp}."
    source: policy/diagnosis

  - id: diagnose.other-sprocket
    when:
      - symptom: $symptom
      - remedy_without: [symptom, material: $unfit]
      - unfit_sprocket: $unfit
      - count: remedies
        per: [unfit]
    then: {warning: {code: remedy-limit, level: caution}}
    says: "The guide's usual remedy does not suit: {@unfit_sprocket} 'expert belt' names the sprockets for this duty."
    source: policy/diagnosis

  - id: diagnose.remedy-not-for-food
    when:
      - symptom: $symptom
      - remedy_without: [symptom, material]
      - not: {unfit_sprocket: $material}
      - material_data: [material, use: sprocket, approvals]
      - test: len(approvals) == 0
      - temperature_range: [material, use: sprocket, medium: wet, max]
      - count: remedies
        per: [material, max]
    then: {warning: {code: remedy-limit, level: note}}
    says: "{material} sprockets end at {max}, cleaning included, and have no food approval."
    source: habasit-6031/sprocket-materials

  - id: diagnose.replace-or-keep
    when:
      - elongation: $measured
      - belt_life: [most]
      - maybe: {broken_limit: $broken}
        where: broken == 'wrong material'
      - branch:
          - {if: measured >= most, verdict: Replace the belt.}
          - {if: known(broken), verdict: "Its material breaks a limit, though its length would still do."}
          - {verdict: "Keep the belt, and take rows out if it sags too far."}
    then: life_verdict
    says: "{verdict} It has lengthened by {measured}, and the limit is about {most}."
    source: habasit-6031/admissible-pull

  - id: diagnose.pieces-in-food
    when:
      - symptom: belt cracks
      - not: {food_contact: false}
      - material_data: [material, use: belt, properties]
      - test: "'detectable' in properties"
      - list: {grades: material}
    then: {warning: {code: detectable, level: note}}
    says: If pieces can get into food, {grades} are found by X-ray and metal detectors.
    source: habasit-6031/belt-materials

answer:
  sections:
    life: {of: life_verdict, display: headline}
