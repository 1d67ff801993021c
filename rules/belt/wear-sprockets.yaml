# Cold chlorinated water is too cold for PP sprockets and shortens the life of POM ones.
topic: belt
since: 3

facts:
  sound_sprocket: []
  weak_and_cold: [chemical, most ppm]
  harmed_otherwise: [material]
  wear_part: [material]

tables:
  chlorine_on_sprockets:
    private: true
    source: policy/wear-parts
    says: "In up to {strength} of chlorine at up to {temp}, {material} sprockets serve as wear parts."
    columns: [material, chemicals, strength %, temp °C, dosed]
    rows:
      # Those under `dosed` name water that is already diluted, so they need no stated strength.
      - [POM, [sodium hypochlorite, chlorine, chlorine water, calcium hypochlorite, hypochlorous acid], 0.02, 25, [chlorine, chlorine water]]

rules:
  - id: belt.sound-sprocket
    routine: true
    when:
      - sound: [material, role: sprocket]
      - sprocket_order: [material, duty: $tag]
      - maybe: {calls_for: $called}
        where: called == tag
      - test: tag == 'any' or known(called)
    then: sound_sprocket
    says: "{material} sprockets break no limit."
    source: policy/accessories

  - id: belt.weak-and-cold
    when:
      - not: sound_sprocket
      - chlorine_on_sprockets: [material, chemicals, strength, temp: $warmest, dosed]
      - contact: [chemical, material]
      - test: chemical in chemicals
      - not: {contact: [chemical, material, maybe stated, temp]}
        where: temp > warmest or (stated > strength if known(stated) else chemical not in dosed)
      - let: {most ppm: strength * dose.ppm_per_percent}
    limits: [most]
    then: {weak_and_cold: [chemical, most]}
    says: "{@chlorine_on_sprockets}"
    source: policy/wear-parts

  - id: belt.harmed-otherwise
    routine: true
    when:
      - weak_and_cold
      - chlorine_on_sprockets: [material]
      - finding: [material, role: sprocket, code, maybe about, ok: false]
      - not: {weak_and_cold: [chemical]}
        where: code in ('chemical', 'prohibited') and chemical == otherwise(about, '')
    then: {harmed_otherwise: $material}
    says: "{@finding}"
    source: policy/wear-parts

  - id: belt.wear-part
    when:
      - weak_and_cold
      - chlorine_on_sprockets: [material]
      - not: {harmed_otherwise: $material}
    then: {wear_part: $material}
    says: "No sprocket is rated for this duty. {@chlorine_on_sprockets}"
    source: policy/wear-parts

  - id: belt.sprocket-as-wear-part
    when:
      - wear_part: $material
      - fits: [module, rod]
      - not: {matching_sprocket: $module}
    then: {sprocket_for: [module, rod, material]}
    says: "{@wear_part}"
    source: policy/wear-parts

  - id: belt.proviso-of-wear-part
    when:
      - wear_part: $material
      - sprocket_for: [module, rod, material]
      - weak_and_cold: [most]
      - maybe: {immersed: $immersed}
      - branch: [{if: "otherwise(immersed, false)", bath: "If the frame allows, keep the shafts above the bath."}]
    then: {proviso: [module, rod, order: gravity_of.no_sprocket]}
    says: "But the {material} sprockets are wear parts here: keep free chlorine at {most} at most, and stock a spare set.[[ {bath}]]"
    source: policy/wear-parts

  - id: belt.wear-part-in-use
    when:
      - wear_part: $material
      - in_use: [material, role: sprocket]
      - maybe: {finding: [material: PP, role: sprocket, code: too-cold, ok: false, limit]}
      - highest: otherwise(limit, 0)
    then: {warning: [code: last-resort, about: $material, level: caution]}
    says: >-
      Chlorine shortens the life of {material} sprockets; using them is our policy, and no rating. Rinse them after
      each shift, and inspect them monthly for chalking and cracks.[[ PP sprockets stand it, but need {limit}:
      ask Habasit whether they may run here.]]
    source: policy/wear-parts
