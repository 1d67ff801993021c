# The cleaning that the chosen parts stand, for a proposal.
topic: belt
since: 3

facts:
  stood: [kind, about, temp °C]

scales:
  stood_order: [water, chemical]

answer:
  sections:
    cleaning: {of: stood, order: [kind], display: hidden, cites: true}

rules:
  - id: belt.stands-water
    when:
      - not: dry_only
      - in_use: [material, use]
      - temperature_range: [material, use, medium: wet, max]
      - maybe: {barred_in_use: [kinds]}
      - lowest: max
    then: {stood: [kind: stood_order.water, temp: $max]}
    says: "It stands washing with water at up to {max}.[[ Keep it from long contact with {kinds:or}.]]"
    source: habasit-6031/belt-materials

  - id: belt.stands-no-water
    when:
      - dry_only: $materials
    then: {stood: [kind: stood_order.water]}
    says: "Clean it dry: its parts of {materials} are not for wet use."
    source: habasit-6031/belt-materials

  - id: belt.stands-chemical
    when:
      - in_use: [material]
      - stands: [material, chemical, temp, rating: good]
      - not: {stands: [material, chemical, temp, rating: $other]}
        where: other != 'good'
      - list: {materials: material}
        per: [chemical, temp]
    then: {stood: [kind: stood_order.chemical, about: $chemical, temp]}
    says: "Rated good in {chemical} at {temp}: {materials}."
    source: habasit-6031/chemical-resistance
