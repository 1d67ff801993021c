# Sprockets and wear strips for each pair that fits.
topic: belt

facts:
  sprocket_for: [module, rod, material]
  strip_for: [module, rod, material, grade]
  strip_not_recommended: [module, medium, strip]
  better_partner: [module, medium, strip, friction]
  strip_for_speed: [module, strip]
  strip_doubt: [material, level]

scales:
  # The standard strip is given up only where its friction is this many times another's.
  partner: {worse_by: 1.5}

tables:
  # The lowest order among the rows that apply comes first.
  sprocket_order:
    source: habasit-6031/sprocket-materials
    says: "Sprockets of {material} serve for {purpose}."
    key: [material, duty]
    columns: [material, duty, order, purpose]
    rows:
      - [PA, abrasion, 1, dry abrasive duty]
      - [TPU, abrasion, 2, abrasive duty]
      - [PP, chemicals, 3, acids and alkalis]
      - [POM, any, 4, standard duty]
      - [PA, high load, 5, high loads in dry heat]
      - [PP, any, 6, heat up to that of boiling water]
      - [PA, any, 7, warm dry duty]
      - [ST, any, 8, high temperatures]

  strip_order:
    source: policy/accessories
    says: "Wear strips of {material} serve for {purpose}."
    key: [material, duty]
    columns: [material, duty, order, purpose]
    rows:
      - {row: [steel, abrasion, 1, abrasive duty], source: habasit-6031/supports}
      - [UHMW-PE, any, 2, general duty]
      - [lubricated PA, any, 3, warm dry duty]
      - [steel, any, 4, what the plastics cannot stand]

rules:
  - id: belt.sprocket
    when:
      - fits: [module, rod]
      - not: {matching_sprocket: $module}
      - sound: [material, role: sprocket]
      - sprocket_order: [material, duty: $tag, order]
      - maybe: {calls_for: $called}
        where: called == tag
      - test: tag == 'any' or known(called)
      - maybe: {aggressive: $harsh}
      - maybe: {polymer_of: [material: $module, polymer]}
      # Where the modules may be acetal, so may the standard sprocket.
      - test: tag != 'chemicals' or known(harsh) and otherwise(polymer, '') != 'POM'
      - maybe: {footing_of: [material, level]}
      - lowest: ["otherwise(level, footing.cleared)", order]
        per: [module, rod]
    then: {sprocket_for: [module, rod, material]}
    says: "{@sprocket_order}"
    source: policy/accessories

  - id: belt.matching-sprocket
    when:
      - fits: [module, rod]
      - matching_sprocket: $module
      - sound: {material: $module, role: sprocket}
    then: {sprocket_for: [module, rod, material: $module]}
    says: "{@matching_sprocket}"
    source: habasit-6031/sprocket-count

  - id: belt.wear-strip
    when:
      - not: wear_strip
      - duty: [medium]
      - fits: [module, rod]
      - sound: [material, role: strip]
      - not: {strip_not_recommended: [module, medium, strip: $material]}
      - strip_order: [material, duty: $tag, order]
      - maybe: {calls_for: $called}
        where: called == tag
      - test: tag == 'any' or known(called)
      - maybe: {strip_doubt: [material, level]}
      - maybe: {better_partner: [module, medium, strip: $material, friction]}
      - branch: &stainless [{if: material == 'steel', grade: stainless}]
      - prefer:
          - {lowest: "otherwise(level, footing.cleared)"}
          # A strip that runs at its limit all day creeps.
          - {unless: {finding: [material, role: strip, code: too-hot, about: operation, room: 0]}}
          - {if: known(called)}
          - {if: {strip_for_speed: [module, strip: $material]}}
          - {lowest: friction}
          - {lowest: order}
        per: [module, rod]
    then: {strip_for: [module, rod, material, grade]}
    says: "{@strip_order}[[ The steel is {grade}.]] {@better_partner} {@strip_for_speed}"
    source: policy/accessories

  # A chemical that nothing rates is no reason to prefer one strip to another.
  - id: belt.strip-doubt
    when:
      - part: [material, role: strip]
      - stands: [material, chemical, level]
      - not: {unrated: $chemical}
      - not: {harmless: [chemical]}
      - highest: level
        per: [material]
    then: {strip_doubt: [material, level]}
    says: "{@stands}"
    source: policy/accessories

  - id: belt.better-partner
    when:
      - friction_group: [module, group]
      - strip_friction: [group, medium, strip: UHMW-PE, friction: $usual]
      - strip_friction: [group, medium, strip, friction]
      - test: usual != 'not recommended' and friction != 'not recommended'
      - test: usual > friction * partner.worse_by
    then: {better_partner: [module, medium, strip, friction]}
    says: "{module} slides on {strip} at {friction}, against {usual} on UHMW-PE."
    source: habasit-6031/pull

  - id: belt.poor-partner
    when:
      - first: [module, rod]
      - duty: [medium]
      - strip_for: [module, rod, material: UHMW-PE]
      - not: wear_strip
      - better_partner: [module, medium, strip, friction]
      - lowest: friction
    then: {warning: {code: strip-friction, level: caution}}
    says: >-
      {@better_partner} But the guide does not show that {strip} stands this duty and its chemicals.
      If your supplier does, give it as wear_strip.
    source: policy/accessories

  - id: belt.named-wear-strip
    when:
      - wear_strip: $material
      - fits: [module, rod]
      - branch: *stainless
    then: {strip_for: [module, rod, material, grade]}
    says: The wear strips are of [[{grade} ]]{material}, as stated.
    source: policy/inputs

  - id: belt.named-strip-breaks-limit
    when:
      - wear_strip: $material
      - finding: [material, role: strip, code, maybe about, ok: false, maybe room]
      - candidate: [module, rod]
    then: {reason: [module, rod, code, role: strip, about, gap: $room]}
    says: "Wear strips: {@finding}"
    source: policy/weakest-part

  - id: belt.named-strip-not-recommended
    when:
      - wear_strip: $strip
      - duty: [medium]
      - candidate: [module, rod]
      - strip_not_recommended: [module, medium, strip]
    then: {reason: [module, rod, code: strip-pairing, role: strip]}
    says: "{@strip_not_recommended}"
    source: habasit-6031/pull

  - id: belt.strip-not-recommended
    when:
      - strip_friction: [group, medium, strip, friction: not recommended]
      - friction_group: [module, group]
    then: {strip_not_recommended: [module, medium, strip]}
    says: The guide does not recommend {module} modules on {strip} when {medium}.
    source: habasit-6031/pull

  - id: belt.no-sprocket
    when:
      - offer: [module, rod, place: 1]
      - no_sprocket: [module, rod]
      - maybe: {sprocket_way: [material]}
      - maybe: {finding: [material, role: sprocket, code, about, ok: false]}
        where: known(material) and code != 'chemical'
      - count: faults
    then: {warning: {code: no-sprocket, level: alert}}
    says: No sprocket material in the guide suits this duty. {@finding} Habasit may have another.
    source: habasit-6031/sprocket-materials
