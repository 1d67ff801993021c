# How a material stands in a contact: by its rating, by the guide's bars, and by usual practice.
topic: chemical
since: 3

facts:
  # A contact's `time` is unknown where it lasts all day, or is not rinsed off.
  touches: [chemical, stated %, temp °C, time min, material, polymer]
  exposure: [chemical, stated %, temp °C, time min]
  # A cleaner whose strength is not given.
  at_use_strength: [chemical]
  under_bar: [chemical, part, polymer, kind]
  practice_for: [chemical, part, polymer, name, strength %, temp °C, time min]
  covered: [chemical, stated %, temp °C, time min, part, polymer, name]
  uncovered_part: [chemical, stated %, temp °C, time min, polymer]
  usual: [chemical, stated %, temp °C, time min, material]
  not_mild: [chemical, stated %, time min, polymer]
  barred: [chemical, stated %, temp °C, time min, material]
  doubted: [chemical, stated %, temp °C, material]
  stands: [chemical, stated %, temp °C, time min, material, level, rating, practice]
  conditions: [name]

scales:
  # `guess` is a resistant polymer without data, and `poor_guess` any other.
  footing: [cleared, limited, guess, poor_guess, unresolved, last_resort, out]
  dose: {ppm_per_percent: 10000, in_ppm_below: 0.1}

rules:
  - id: chemical.touches
    routine: true
    when:
      - contact: [chemical, maybe stated, temp, maybe time, material]
      - maybe: {polymer_of: [material, polymer: $base]}
      - let: {polymer: "otherwise(base, material)"}
    then: {touches: [chemical, stated, temp, time, material, polymer]}
    says: "{@contact}"
    source: policy/inputs

  - id: chemical.exposure
    routine: true
    when:
      - contact: [chemical, maybe stated, temp, maybe time]
    then: {exposure: [chemical, stated, temp, time]}
    says: "{chemical}[[ {stated}]] acts at {temp}[[ for {time}]]."
    source: policy/inputs

  - id: chemical.under-bar
    when:
      - holds: [chemical, part, substance]
      - chemical_kind: [chemical: $substance, kind]
      - prohibition: [polymer, kind]
    then: {under_bar: [chemical, part, polymer, kind]}
    says: "{@chemical_kind} {@prohibition}"
    source: habasit-6031/belt-materials

  - id: chemical.practice-conditions
    when:
      - usual_practice: [name, maybe strength, polymers, maybe temp, maybe time]
      - maybe: {temperature_range: [material, use: belt, medium: wet, max]}
        where: material in polymers and max < temp
      - lowest: ["otherwise(max, 0)", "otherwise(material, '')"]
        per: [name]
      - branch:
          - {if: known(max), heat: "up to {temp} or the material's own limit"}
          - {if: known(temp), heat: "up to {temp}"}
      - let: {ppm ppm: "otherwise(strength, 0) * dose.ppm_per_percent"}
      - branch:
          - {if: not known(strength), dose: at any strength}
          - {if: strength < dose.in_ppm_below, dose: "at up to {ppm}"}
          - {dose: "at up to {strength}"}
      - branch:
          - {if: known(time), span: "for {time} at most, rinsed off"}
          - {span: all day}
    limits: [ppm]
    then: {conditions: $name}
    says: "{dose}[[, {heat}]], {span}"
    source: policy/usual-practice

  # A supplier's rating of the chemical goes before our practice.
  - id: chemical.practice-for
    routine: true
    when:
      - ingredient: [chemical, part]
      - not: {stray: [value: $chemical, substance: true]}
      - maybe: {stray: [value: $chemical, words: $brand]}
      - usual_practice: [name, chemicals, polymers, maybe strength, maybe temp, maybe time]
      - test: part in chemicals
      - not: {unbranded: $name}
        where: known(brand)
      - each: {polymer: polymers}
      - not: {supplier_rating: [chemical: $part, polymer]}
    then: {practice_for: [chemical, part, polymer, name, strength, temp, time]}
    says: "{@usual_practice}"
    source: policy/usual-practice

  - id: chemical.covered
    when:
      - exposure: [chemical, maybe stated, temp, maybe time]
      - practice_for: [chemical, part, polymer, name, maybe strength, temp: maybe $warmest, time: maybe $longest]
      - test: temp <= otherwise(warmest, temp) and (not known(longest) or known(time) and time <= longest)
      - maybe: {at_use_strength: $dosed}
        where: dosed == chemical
      - maybe: {under_bar: [chemical, part, polymer, kind]}
      # Where the guide bars the polymer, the strength must be stated.
      - test: not known(strength) or (stated <= strength if known(stated) else known(dosed) and not known(kind))
      - conditions: $name
      - lowest: [known(longest), "-otherwise(strength, strength.undiluted)", name]
        per: [chemical, stated, temp, time, part, polymer]
    then: {covered: [chemical, stated, temp, time, part, polymer, name]}
    says: "{@conditions}"
    source: policy/usual-practice

  - id: chemical.uncovered-part
    routine: true
    when:
      - covered: [chemical, maybe stated, temp, maybe time, polymer]
      - ingredient: [chemical, part]
      - not: {covered: [chemical, maybe stated, temp, maybe time, part, polymer]}
    then: {uncovered_part: [chemical, stated, temp, time, polymer]}
    says: No usual practice covers {polymer} in the {part} of it.
    source: policy/usual-practice

  - id: chemical.usual
    when:
      - covered: [chemical, maybe stated, temp, maybe time, polymer, name]
      - not: {uncovered_part: [chemical, maybe stated, temp, maybe time, polymer]}
      - touches: [chemical, maybe stated, temp, maybe time, material, polymer]
      - not: {already_poor: [chemical, maybe stated, temp, material]}
      - maybe: {watery: $wetting}
        where: wetting == chemical
      - let: {medium: "'wet' if known(wetting) else 'dry'"}
      - not: {not_for_wet: [material]}
        where: known(wetting)
      - not: {temperature_range: [material, medium, max]}
        where: temp > max
      - practice_for: [chemical, polymer, name, maybe strength]
      - lowest: ["otherwise(strength, strength.undiluted)", name]
        per: [chemical, stated, temp, time, material]
    then: {usual: [chemical, stated, temp, time, material]}
    says: "It is usual practice, by our policy and no maker's rating: {@covered}. {@practice_for}"
    source: policy/usual-practice

  - id: chemical.not-mild
    when:
      - exposure: [chemical, maybe stated, maybe time]
      - under_bar: [chemical, part, polymer, kind]
      - mild_contact: [kind, chemicals, strength, time: maybe $longest]
      - test: part in chemicals or len(chemicals) == 0
      - maybe: {at_use_strength: $dosed}
        where: dosed == chemical
      - highest: len(chemicals)
        per: [chemical, stated, time, part, kind]
      - branch:
          - {if: known(stated) and stated > strength, excess: "We count over {strength} as strong."}
          - {if: known(longest) and not known(time), excess: "It acts all day, or is not rinsed off."}
          - {if: known(longest) and time > longest, excess: "We count over {longest} as long."}
          - {if: not (known(stated) or known(dosed)), excess: Its strength is not given.}
      - test: known(excess)
    then: {not_mild: [chemical, stated, time, polymer]}
    says: "{@under_bar} {excess}"
    source: policy/usual-practice

  # A row for the chemical itself goes before the guide's words on its kind.
  - id: chemical.barred
    when:
      - not_mild: [chemical, maybe stated, maybe time, polymer]
      - touches: [chemical, maybe stated, temp, maybe time, material, polymer]
      - not: {usual: [chemical, maybe stated, temp, maybe time, material]}
      - not: {guide_rating: [chemical, maybe stated, temp, material, rating]}
        where: rating in ('good', 'limited')
    then: {barred: [chemical, stated, temp, time, material]}
    says: "{@not_mild}"
    source: habasit-6031/belt-materials

  - id: chemical.doubted-when-milder
    when:
      - guide_rating: [chemical, maybe stated, temp, material, rating: not-rated]
      - strength: [chemical, maybe stated, row, level]
      - polymer_of: [material, polymer]
      - cell: [chemical: $row, polymer, concentration: $tested, over, rating: unresolved]
      - test: tested <= level and over < temp
    then: {doubted: [chemical, stated, temp, material]}
    says: A milder test of {polymer} in {row} may already be poor.
    source: policy/chemical-reading

  - id: chemical.stands
    when:
      - touches: [chemical, maybe stated, temp, maybe time, material, polymer]
      - rating: [chemical, maybe stated, temp, material, rating]
      - maybe: {usual: [chemical, maybe stated, temp, maybe time, material: $usual]}
        where: usual == material
      - maybe: {barred: [chemical, maybe stated, temp, maybe time, material: $barred]}
        where: barred == material
      - maybe: {already_poor: [chemical, maybe stated, temp, material: $poor]}
        where: poor == material
      - maybe: {doubted: [chemical, maybe stated, temp, material: $doubted]}
        where: doubted == material
      - maybe: {under_bar: [chemical, polymer, kind]}
      - maybe: {not_mild: [chemical, maybe stated, maybe time, polymer: $harsh]}
        where: harsh == polymer
      - maybe: {unrated: $unrated}
        where: unrated == chemical
      - maybe: {resistant_polymer: $resistant}
        where: resistant == polymer
      - let: {mild: known(kind) and not known(harsh)}
      - branch:
          - {if: known(usual), level: footing.cleared, practice: usual}
          - {if: known(barred), level: footing.out, practice: avoid}
          # The second source's poor is for constant contact; the guide's holds for any.
          - {if: known(poor) or rating == 'poor' and not (mild and known(time)), level: footing.out}
          - {if: rating == 'good', level: footing.cleared}
          - {if: rating == 'limited', level: footing.limited}
          - {if: mild, level: footing.last_resort, practice: avoid}
          - {if: rating == 'unresolved' or known(doubted), level: footing.unresolved}
          - {if: known(unrated) and not known(resistant), level: footing.poor_guess}
          - {level: footing.guess}
    then: {stands: [chemical, stated, temp, time, material, level, rating, practice]}
    says: "{@rating} {@usual}"
    source: policy/usual-practice

  - id: chemical.beyond-practice
    when:
      - exposure: [chemical, stated]
      - ingredient: [chemical, part]
      - usual_practice: [chemicals, strength: maybe $most]
      - test: part in chemicals
      - highest: otherwise(most, strength.undiluted)
        per: [chemical, stated, part]
      - test: known(most) and stated > most
      - maybe: {only_diluted: $product}
        where: product == part
      - maybe: {component: [product: $part, whole]}
      - test: known(product) or not whole
    then: {warning: [code: concentrate, about: $chemical, level: caution]}
    says: >-
      {chemical} is used at {most} at most. Is {stated} the strength of the concentrate? Then give the
      strength that reaches the belt.
    source: policy/usual-practice
