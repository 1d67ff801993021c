# The answer in a sentence, before the ratings: yes, yes if, no, or not known.
topic: chemical
since: 3

facts:
  # The worst that a material fares in any of the chemicals.
  fares: [material, outcome, temp °C]
  faring: [outcome, materials]
  in_view: [material]
  would_do: [materials]
  in_short: []

scales:
  fare: [rated, usual, limited, barely, untested, doubtful, dry_only, out]

answer:
  sections:
    outcome: {of: in_short, display: headline}

rules:
  # They are looked up beside the materials asked about, so that a "no" can name a way out.
  - id: chemical.way-out-contact
    routine: true
    when:
      - wanted_material
      - name: $chemical
      - has_grid
      - resistant_polymer: $material
      - not: {wanted_material: $material}
      - not: others
      - maybe: {concentration: $stated}
      - maybe: {temp: $given}
      - maybe: {acts_for: $time}
      - let: {temp °C: "otherwise(given, temperature.room)"}
    then: {contact: [chemical, stated, temp, material, time]}
    says: "{material} is weighed too."
    source: policy/inputs

  - id: chemical.in-view
    routine: true
    when:
      - asked
      - maybe: {wanted_material: $wanted}
      - maybe: {resistance_column: [polymer]}
        where: not known(wanted)
      - let: {material: "otherwise(wanted, polymer)"}
    then: {in_view: $material}
    says: "{material} is asked about."
    source: policy/inputs

  - id: chemical.fares
    routine: true
    when:
      - has_grid
      - maybe: {temp: $given}
      - stands: [chemical, material, temp, level, rating, maybe practice]
      - test: temp == otherwise(given, temperature.room)
      - maybe: {temperature_range: [material, use: belt, medium: wet, max]}
      - maybe: {not_for_wet: [material: $dry_only, use: belt]}
        where: dry_only == material
      - maybe: {watery: $wetting}
        where: wetting == chemical
      - branch:
          - {if: "level == footing.out or temp > otherwise(max, temp)", outcome: fare.out}
          - {if: known(dry_only) and known(wetting), outcome: fare.dry_only}
          - {if: level >= footing.unresolved, outcome: fare.doubtful}
          - {if: "rating in ('poor', 'unresolved')", outcome: fare.barely}
          - {if: rating == 'good', outcome: fare.rated}
          - {if: level == footing.cleared, outcome: fare.usual}
          - {if: level == footing.limited, outcome: fare.limited}
          - {outcome: fare.untested}
      - highest: [outcome, chemical]
        per: [material]
    then: {fares: [material, outcome, temp]}
    says: "{@stands}"
    source: policy/usual-practice

  - id: chemical.faring
    when:
      - fares: [material, outcome]
      - in_view: $material
      - maybe: {acts_for: $time}
      - list: {materials: material}
        per: [outcome, time]
      - branch:
          - {if: outcome == fare.rated, verdict: "It can be used on {materials}: rated good."}
          - {if: outcome == fare.usual, verdict: "It can be used on {materials}, within the limits of usual practice below."}
          - {if: outcome == fare.limited, verdict: "Expect a shorter life of {materials}."}
          - {if: outcome == fare.barely and known(time),
             verdict: "Use it on {materials} only within the limits of usual practice below: as a cleaner that is rinsed off, and never all day."}
          - {if: outcome == fare.barely, verdict: "Use it on {materials} only within the limits of usual practice below, and no further."}
          - {if: outcome == fare.dry_only, verdict: "The guide keeps {materials} out of wet duty."}
          - {if: outcome == fare.untested, verdict: "For {materials}, it takes a test."}
          - {if: outcome == fare.doubtful, verdict: "Do not count on {materials:or}."}
          - {verdict: "Keep {materials} out of it."}
    then: {faring: [outcome, materials]}
    says: "{verdict}"
    source: policy/usual-practice

  - id: chemical.way-out
    when:
      - not: {faring: [outcome]}
        where: outcome <= fare.usual
      - fares: [material, outcome]
      - not: {in_view: $material}
      - test: outcome <= fare.usual
      - list: {materials: material}
    then: {would_do: $materials}
    says: "{materials:or} would do."
    source: policy/usual-practice

  - id: chemical.in-short
    when:
      - fares: [temp]
      - list: {temps: temp}
      - maybe: {faring: [outcome: fare.rated]}
      - maybe: {faring: [outcome: fare.usual]}
      - maybe: {faring: [outcome: fare.limited]}
      - maybe: {faring: [outcome: fare.barely]}
      - maybe: {faring: [outcome: fare.untested]}
      - maybe: {faring: [outcome: fare.doubtful]}
      - maybe: {faring: [outcome: fare.dry_only]}
      - maybe: {faring: [outcome: fare.out]}
      - maybe: {would_do: {}}
      - maybe: {temp: $given}
      - branch: [{if: not known(given), at: "At {temps}:"}]
    then: in_short
    says: "[[{at} ]]{@faring} {@would_do}"
    source: policy/usual-practice
