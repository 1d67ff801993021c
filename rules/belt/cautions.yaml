# Limits reached and open points, for the first choice.
topic: belt

facts:
  first: [module, rod]
  in_use: [material, role, use]
  near_limit: [material, role, code, about, limit °C, room K]
  has_room: [module, rod, code]
  serves: [module, rod, tag]

tables:
  limit_margin:
    source: policy/margin
    says: "A part within {margin} of a limit is near it."
    columns: [margin K]
    rows: [[5]]

rules:
  - id: belt.first
    when:
      - offer: [module, rod, place: 1]
    then: {first: [module, rod]}
    says: "{module} / {rod} is the first choice."
    source: policy/belt-ranking

  - id: belt.in-use
    when:
      - first: [module, rod]
      - maybe: {sprocket_for: [module, rod, material: $sprocket]}
      - maybe: {strip_for: [module, rod, material: $strip]}
      - part: [material, role, use, noun]
      - test: >-
          (role == 'module' and material == module) or (role == 'rod' and material == rod)
          or (role == 'sprocket' and material == sprocket) or (role == 'strip' and material == strip)
    then: {in_use: [material, role, use]}
    says: The first choice uses {material} for the {noun}.
    source: policy/belt-ranking

  - id: belt.pads-in-use
    when:
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - belt_type: [belt, surfaces]
      - test: "'grip' in surfaces"
      - part: [material, role: pad]
    then: {in_use: [material, role: pad, use: belt]}
    says: "{belt} has pads of {material}."
    source: habasit-6031/belt-materials

  - id: belt.near-limit
    when:
      - limit_margin: $margin
      - finding: [material, role, code, about: $what, ok: true, limit, room]
      - test: room <= margin
    then: {near_limit: [material, role, code, about: $what, limit, room]}
    says: "{material} is {room} from its limit of {limit}."
    source: policy/margin

  - id: belt.pair-with-room
    when:
      - near_limit: [code]
      - first: [module: $first_module, rod: $first_rod]
      - ranked: [module: $first_module, rod: $first_rod, process: $first_process, severity: $first_severity]
      - ranked: [module, rod, place, process, severity]
      - test: process <= first_process and severity <= first_severity
      - not: {near_limit: [material: $module, role: module, code]}
      - not: {near_limit: [material: $rod, role: rod, code]}
      # A food line is washed sooner or later, whether or not that was said.
      - maybe: {calls_for: $tag}
        where: tag in ('food', 'chemicals')
      - not: {not_for_wet: [material, use: belt]}
        where: known(tag) and material in (module, rod) and material not in (first_module, first_rod)
      - lowest: place
        per: [code]
    then: {has_room: [module, rod, code]}
    says: "{module} / {rod} has room."
    source: policy/margin

  - id: belt.at-limit
    when:
      - in_use: [material, role, use: belt]
      - near_limit: [material, role, code, about: $what, limit, room]
      - part: [material, role, noun]
      - maybe: {has_room: [module, rod, code]}
      - let: {about: "(material, code)"}
      - branch:
          - {if: code == 'too-hot' and room == 0, state: "{material} {noun} are at their upper limit of {limit}."}
          - {if: code == 'too-hot', state: "{material} {noun} are close to their upper limit of {limit}."}
          - {if: room == 0, state: "{material} {noun} are at their lower limit of {limit}."}
          - {state: "{material} {noun} are close to their lower limit of {limit}."}
      - branch:
          - {if: role == 'pad', way_out: A belt without pads avoids this limit.}
          - {if: known(module) and code == 'too-hot', way_out: "For anything hotter, {module} / {rod} has room."}
          - {if: known(module), way_out: "For anything colder, {module} / {rod} has room."}
      - branch: [{if: what == 'cleaning', occasion: That is in cleaning.}]
      # Every acetal belt that is washed as usual comes this near.
      - usual_cleaning: $usual
      - maybe: {clean_temp: $cleaning}
      # The guide's own caution on cold PP says what matters there.
      - maybe: {cold_caution: [material, below, code: pp-cold]}
        where: code == 'too-cold' and what != 'cleaning'
      - let:
          expected: known(below) or what == 'cleaning' and otherwise(cleaning, limit) <= usual
          level: "'note' if expected and room > 0 else 'caution'"
      - lowest: [room, role, what]
        per: [material, code]
    then: {warning: [code: at-limit, about, level]}
    says: "{state}[[ {occasion}]][[ {way_out}]]"
    source: habasit-6031/belt-materials

  - id: belt.accessory-near-limit
    when:
      - in_use: [material, role, use]
      - test: use != 'belt'
      - near_limit: [material, role, limit]
      - part: [material, role, noun]
      - let: {about: "(material, role, limit)"}
    then: {warning: [code: accessory-limit, about, level: note]}
    says: The {material} {noun} are on or near their limit of {limit}.
    source: policy/margin

  - id: belt.cold-caution
    when:
      - in_use: [material, role]
      - cold_caution: [material, below, code]
      - cold: {temp: $low}
      - test: low < below
      - lowest: role == 'sprocket'
        per: [material]
      - branch:
          - {if: role == 'sprocket', advice: "Below {below}, {material} sprockets are for normal loads only."}
          - {advice: "{@cold_caution}"}
    then: {warning: [code, level: caution]}
    says: "{advice}"
    source: habasit-6031/belt-materials

  - id: belt.shorten-rods
    when:
      - first: [rod]
      - rod_shortening: [rod]
    then: {warning: {code: shorten-rods, level: note}}
    says: "{@rod_shortening}"
    source: habasit-6031/length

  - id: belt.modules-take-up-moisture
    when:
      - first: [module]
      - polymer_of: {material: $module, polymer: PA}
    then: {warning: {code: moisture, level: note}}
    says: "{module} modules take up moisture from the air and change size with it. Allow for that."
    source: habasit-6031/length

  - id: belt.light-loads-only
    when:
      - first: {module: ST}
    then: {warning: {code: light-loads, level: caution}}
    says: ST modules are meant for light loads.
    source: habasit-6031/belt-materials

  - id: belt.sprockets-not-for-high-load
    when:
      - calls_for: high load
      - in_use: [material, role: sprocket]
      - branch:
          - {if: material == 'TPU', loads: TPU sprockets are meant for medium loads.}
          - {if: material == 'ST', loads: ST sprockets are meant for light loads.}
      - test: known(loads)
    then: {warning: {code: sprocket-load, level: caution}}
    says: "{loads} Confirm them for this load with Habasit."
    source: habasit-6031/sprocket-materials

  - id: belt.no-strip-limits
    when:
      - in_use: {material: hardwood, role: strip}
    then: {warning: {code: limit-unknown, about: hardwood, level: caution}}
    says: The guide prints no temperature limits for hardwood wear strips, so they are not checked.
    source: habasit-6031/strip-materials

  - id: belt.no-lower-limit
    when:
      - first: [rod]
      - cold: [medium, temp: $low]
      - low_temperature: $below
      - test: low < below
      - temperature_range: [material: $rod, use: belt, medium, min: null]
    then: {warning: {code: limit-unknown, level: caution}}
    says: The guide prints no lower temperature limit for {rod} rods. Confirm {low} with Habasit.
    source: habasit-6031/rods

  - id: belt.approval-not-stated
    when:
      - food_contact: $food
      - maybe: {approval: $approval}
      - test: food or known(approval)
      - in_use: [material, role, use]
      - test: use != 'strip'
      - part: [material, role, noun]
      - material_data: [material, use, maybe approvals]
      - test: not known(approvals) or len(approvals) == 0
    then: {warning: {code: approval-open, about: $material, level: caution}}
    says: The guide states no food approval for {material} {noun}. Ask Habasit for it.
    source: habasit-6031/belt-materials

  - id: belt.sprocket-lacks-approval
    when:
      - approval: $approval
      - test: approval in ('eu', 'fda')
      - in_use: [material, role: sprocket]
      - material_data: [material, use: sprocket, approvals]
      - test: len(approvals) > 0 and approval not in approvals
    then: {warning: {code: approval-open, about: $approval, level: caution}}
    says: The guide states no {approval} approval for {material} sprockets. Ask Habasit for it.
    source: habasit-6031/sprocket-materials

  - id: belt.one-approval-only
    when:
      - calls_for: food
      - not: approval
      - in_use: [material, use: belt]
      - material_data: [material, use: belt, approvals]
      - test: len(approvals) == 1
    then: {warning: {code: one-approval, about: $material, level: note}}
    says: "{material} has one food approval only: {approvals:upper}. If another is required, say which."
    source: habasit-6031/belt-materials

  - id: belt.pad-hardness
    when:
      - calls_for: food
      - in_use: {material: TPE, role: pad}
    then: {warning: {code: pad-hardness, level: caution}}
    says: Order the pads in 50 Shore A; TPE of 65 Shore A must not touch food.
    source: habasit-6031/belt-materials

  - id: belt.white-for-3a
    when:
      - first
      - approval: 3a
    then: {warning: {code: 3a, level: caution}}
    says: 3-A covers white PP only, and the guide does not say which rods or belt types. Confirm both.
    source: habasit-6031/features

  - id: belt.usda-list-ended
    when:
      - first
      - approval: usda
    then: {warning: {code: usda, level: caution}}
    says: >-
      USDA no longer lists products for meat and poultry; open-hinge belts met its former rules.
      Ask Habasit for a current statement.
    source: habasit-6031/features

  - id: belt.grade-availability
    when:
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - not: {application: [belt, material: $module]}
      - listed_as: [module, material: $base]
      - test: base != module
      - lowest: plain(base)
    then: {warning: {code: grade-availability, level: caution}}
    says: The belts are looked up under {base}. Confirm that the one you choose is made in {module}.
    source: policy/grades

  - id: belt.part-lacks-property
    when:
      - need: $need
      - in_use: [material, role, use: belt]
      - material_data: [material, use: belt, properties]
      - test: need not in properties
      - part: [material, role, noun]
      - let: {about: "(need, role)"}
    then: {warning: [code: modules-only, about, level: caution]}
    says: The property {need} is stated for the modules, not for the {material} {noun}.
    source: habasit-6031/belt-materials

  - id: belt.pair-not-in-guide
    when:
      - first: [module, rod]
      - preference: [module, rod, row: pair_row.none]
    then: {warning: {code: unlisted-pair, level: caution}}
    says: The guide does not pair {module} modules with {rod} rods. Confirm the pair with Habasit.
    source: habasit-6031/rods

  - id: belt.pair-not-named-for-demand
    when:
      - first: [module, rod]
      - calls_for: $tag
      - test: tag in ('high load', 'abrasion', 'cutting')
      - not: {serves: [module, rod, tag]}
    then: {warning: {code: not-named-for, about: $tag, level: caution}}
    says: The guide does not name {module} / {rod} for {tag}. Check its strength and wear with Habasit.
    source: habasit-6031/rods

  - id: belt.pair-not-named-for-impact
    when:
      - first: [module, rod]
      - impact: true
      - not: {serves: [module, rod, tag: impact or cold]}
    then: {warning: {code: not-named-for, about: impact, level: caution}}
    says: The guide does not name {module} / {rod} for impact. Check its toughness with Habasit.
    source: habasit-6031/rods

  - id: belt.serves
    when:
      - first: [module, rod]
      - pairing: [module, rod, row]
      - combination_scope: [row, needs]
      - each: {tag: needs}
    then: {serves: [module, rod, tag]}
    says: The guide names {module} / {rod} for {tag}.
    source: habasit-6031/rods

  - id: belt.polyamide-serves-high-load
    when:
      - calls_for: high load
      - first: [module, rod]
      - polymer_of: {material: $module, polymer: PA}
    then: {serves: [module, rod, tag: high load]}
    says: The guide describes {module} as a material for high loads.
    source: habasit-6031/belt-materials

  - id: belt.described-for-demand
    when:
      - first: [module, rod]
      - described_for: [material: $module, tag]
    then: {serves: [module, rod, tag]}
    says: "{@described_for}"
    source: habasit-6031/belt-materials

  - id: belt.detectable-in-detector
    when:
      - detector: true
      - in_use: [material, use: belt]
      - material_data: [material, use: belt, properties]
      - test: "'detectable' in properties or 'conductive' in properties"
    then: {warning: [code: belt-detected, about: $material, level: alert]}
    says: >-
      {material} is detectable or conductive, and this belt runs through a detector, which may see
      the belt itself. Confirm it with the detector's maker, or use a plain grade there.
    source: policy/functions

  - id: belt.steel-strips-in-detector
    when:
      - detector: true
      - in_use: [material: steel, role: strip]
    then: {warning: {code: metal-strips, level: caution}}
    says: End the steel wear strips outside the detector's metal-free zone, and carry the belt through it on short strips of UHMW-PE.
    source: policy/functions

  - id: belt.acetal-at-oven
    when:
      - caveat: [module, rod, kind: flame]
      - first: [module, rod]
    then: {warning: {code: acetal-fire, level: caution}}
    says: "{@caveat}"
    source: sheppard

  - id: belt.stops-in-the-heat
    when:
      - first
      - process: $process
      - process_hazard: [process, hazard: standstill]
      - duty: [temp]
    then: {warning: {code: standstill, level: caution}}
    says: "{@process_hazard} It is chosen for {temp}: if the air is hotter, keep it running until the tunnel has cooled."
    source: policy/functions

  - id: belt.property-against-food
    when:
      - first
      - need: $need
      - finding: [material, role: module, code: not-approved, ok: false]
      - material_data: [material, use: belt, properties]
      - test: need in properties
      - list: {grades: material}
        per: [need]
    then: {warning: [code: property-against-food, about: $need, level: caution]}
    says: "The property {need} narrows the choice: {grades} would have it, but not the food approval."
    source: habasit-6031/belt-materials
