# The smallest change of the duty that lets a part serve, and what is said where no sprocket does.
topic: belt
since: 3

facts:
  # `kind` is cleaning or running for a temperature, and else other.
  mend: [material, role, code, about, kind, cause, gap K]
  sprocket_change: [material, cause]
  sprocket_way: [material, number]
  sprocket_ways: []
  no_sprocket: [module, rod]

rules:
  - id: belt.cooler
    when:
      - finding: [material, role, code: too-hot, about: $what, ok: false, limit, room]
      - let: {less K: -room}
      - branch:
          - {if: what == 'operation', kind: running, change: "Run {less} cooler, at {limit}."}
          - {if: what == 'peak', kind: running, change: "Keep the peaks {less} lower, at {limit}."}
          - {if: what == 'cleaning', kind: cleaning, change: "Clean {less} cooler, at {limit}."}
          - {kind: cleaning, change: "Use the {what} {less} cooler, at {limit}."}
    then: {mend: [material, role, code: too-hot, about: $what, kind, cause: $what, gap: $less]}
    says: "{change}"
    source: policy/belt-ranking

  - id: belt.warmer
    when:
      - finding: [material, role, code: too-cold, about: $what, ok: false, limit, room]
      - let:
          more K: -room
          cause: (what, 'cold')
      - branch:
          - {if: what == 'operation', kind: running, change: "Keep the belt {more} warmer, at {limit} at least."}
          - {kind: cleaning, change: "Have the {what} {more} warmer, at {limit}."}
    then: {mend: [material, role, code: too-cold, about: $what, kind, cause, gap: $more]}
    says: "{change}"
    source: policy/belt-ranking

  - id: belt.milder
    when:
      - finding: [material, role, code, about: $chemical, ok: false]
      - test: code in ('chemical', 'prohibited')
      - polymer_of: [material, polymer]
      - maybe: {practice_for: [chemical, polymer, name, strength, time]}
      - maybe: {conditions: $name}
      - highest: ["otherwise(strength, 0)", "otherwise(name, '')"]
        per: [material, role, code, chemical]
      - let: {cause: "(chemical, 'dose')"}
      - branch:
          - {if: known(name), change: "Use the {chemical} only as a cleaner, {@conditions}."}
          - {change: "Do without the {chemical}."}
    then: {mend: [material, role, code, about: $chemical, kind: other, cause, gap: 0]}
    says: "{change}"
    source: policy/belt-ranking

  - id: belt.lacks-sprocket
    when:
      - fits: [module, rod]
      - not: {sprocket_for: [module, rod]}
    then: {no_sprocket: [module, rod]}
    says: No sprocket material suits {module} / {rod} in this duty.
    source: habasit-6031/sprocket-materials

  - id: belt.sprocket-change
    when:
      - no_sprocket: [module]
      - maybe: {matching_sprocket: $own}
        where: own == module
      - mend: [material, role: sprocket, code, cause, gap]
      - maybe: {sprocket_order: [material, duty: any, order]}
      - test: material == own if known(own) else known(order)
      - not: {finding: [material, role: sprocket, code: $other, ok: false]}
        where: other not in ('too-hot', 'too-cold', 'chemical', 'prohibited')
      - lowest: [-gap, code, module]
        per: [material, cause]
    then: {sprocket_change: [material, cause]}
    says: "{@mend}"
    source: policy/belt-ranking

  - id: belt.sprocket-way
    when:
      - sprocket_change: [material]
      - count: number
        per: [material]
    then: {sprocket_way: [material, number]}
    says: "For {material} sprockets: {@sprocket_change}"
    source: policy/belt-ranking

  - id: belt.sprocket-ways
    when:
      - sprocket_way: [number]
      - not: {sprocket_way: [number: $fewer]}
        where: fewer < number
      - count: ways
    then: sprocket_ways
    says: "{@sprocket_way}"
    source: policy/belt-ranking
