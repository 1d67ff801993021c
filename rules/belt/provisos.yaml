# What speaks against a pair that breaks no limit. Such a pair comes last, and is no next best;
# if nothing else serves, its headline says so.
topic: belt
since: 3

facts:
  caveat: [module, rod, kind, order]
  withheld: [module, rod]
  proviso: [module, rod, order]
  lead_proviso: [module, rod, order]

scales:
  gravity_of: [no_sprocket, goods, last_resort, halogen, untested, wetted, knives, floats, flame, curve]

rules:
  - id: belt.last-resort
    when:
      - fits: [module, rod]
      - each: {material: "(module, rod)"}
      - stands: [material, chemical, level: footing.last_resort]
      - polymer_of: [material, polymer]
      - under_bar: [chemical, polymer, kind]
      - lowest: [plain(material), chemical, kind]
        per: [module, rod]
    then: {caveat: [module, rod, kind: chemical, order: gravity_of.last_resort]}
    says: "{material} is a last resort in {chemical}: the guide keeps it from long contact with {kind} at high strength."
    source: policy/usual-practice

  - id: belt.brittle-under-knives
    when:
      - cutting: true
      - fits: [module, rod]
      - polymer_of: [material: $module, polymer]
      - cold_caution: [material: $polymer, below, code: pp-cold]
      - cold: [temp]
      - test: temp < below
    then: {caveat: [module, rod, kind: knives, order: gravity_of.knives]}
    says: "{@cold_caution} Knives strike blows."
    source: policy/duty-rows

  - id: belt.wetted-by-liquid
    when:
      - duty: {medium: dry}
      - watery: $chemical
      - fits: [module, rod]
      - not_for_wet: [material, use: belt]
        where: material in (module, rod)
      - lowest: [plain(material), chemical]
        per: [module, rod]
    then: {caveat: [module, rod, kind: wetted, order: gravity_of.wetted]}
    says: "{material} is not for wet duty, and the {chemical} may wet the belt."
    source: habasit-6031/belt-materials

  - id: belt.in-warm-halogen
    when:
      - fits: [module, rod]
      - warm_halogen: [material, chemical]
        where: material in (module, rod)
      - lowest: [plain(material), chemical]
        per: [module, rod]
    then: {caveat: [module, rod, kind: halogen, order: gravity_of.halogen]}
    says: "{material} belts have broken early in warm {chemical}."
    source: mbaa

  - id: belt.burns-unseen
    when:
      - process: $process
      - process_hazard: [process, hazard: flame]
      - fits: [module, rod]
      - polymer_of: [material, polymer: POM]
        where: material in (module, rod)
    then: {caveat: [module, rod, kind: flame, order: gravity_of.flame]}
    says: "{@process_hazard}"
    source: sheppard

  # Goods beyond a limit are no ground to withhold a pair, since the belt's own temperature is given.
  - id: belt.withheld
    when:
      - caveat: [module, rod, kind]
      - test: kind != 'goods'
      - ranked: [module, rod, place]
      - not: {not_asked_for: [module, rod]}
      - ranked: [module: $other_module, rod: $other_rod, place: $better, process]
      - test: better < place and process != listing.unlisted
      - not: {not_asked_for: [module: $other_module, rod: $other_rod]}
      - not: {caveat: [module: $other_module, rod: $other_rod, kind]}
      - lowest: [better, kind]
        per: [module, rod]
    then: {withheld: [module, rod]}
    says: "{module} / {rod} is not offered, as {other_module} / {other_rod} serves. {@caveat}"
    source: policy/belt-ranking

  - id: belt.withheld-from-goods
    when:
      - goods_excess: [module, rod, excess]
      - not: {not_asked_for: [module, rod]}
      - preference: [module: $other_module, rod: $other_rod, standing]
      - maybe: {goods_excess: [module: $other_module, rod: $other_rod, excess: $less]}
      - test: less < excess if known(less) else standing != standing.other_duty
      - ranked: [module: $other_module, rod: $other_rod, place, process]
      - test: process != listing.unlisted
      - not: {not_asked_for: [module: $other_module, rod: $other_rod]}
      - not: {caveat: [module: $other_module, rod: $other_rod, kind]}
        where: kind != 'goods'
      - lowest: place
        per: [module, rod]
    then: {withheld: [module, rod]}
    says: "{module} / {rod} is not offered, as {other_module} comes nearer to the goods' temperature."
    source: policy/belt-ranking

  - id: belt.withheld-passed-over
    when:
      - withheld: [module, rod]
      - let: {names: "(module, rod)"}
    then: {passed_over: $names}
    says: "{@withheld}"
    source: policy/belt-ranking

  - id: belt.last-resort-not-needed
    when:
      - withheld: [module, rod]
      - each: {material: "(module, rod)"}
      - stands: [material, chemical, level: footing.last_resort]
      - let: {role: "'module' if material == module else 'rod'"}
    then: {ruled_out: [material, role, code: chemical, label: $chemical]}
    says: "{@withheld}"
    source: policy/usual-practice

  - id: belt.proviso-of-caveat
    when:
      - caveat: [module, rod, kind, order]
      - maybe: {goods_temp: $goods}
      - duty: [temp]
      - branch:
          - {if: kind == 'goods', words: "But {module} is not rated for the goods' {goods}: the belt must stay at {temp} under them."}
          - {if: kind == 'knives', words: "But knives may crack {module} in this cold."}
          - {if: kind == 'wetted', words: But use it only if the belt stays dry.}
          - {if: kind == 'halogen', words: "But warm chlorine or bromine shortens its life: dose less, or use another biocide."}
          - {if: kind == 'floats', words: "But it floats: hold it down in the bath with guides."}
          - {if: kind == 'flame', words: But keep it well clear of the oven's flames.}
      - test: known(words)
    then: {proviso: [module, rod, order]}
    says: "{words}"
    source: policy/belt-ranking

  - id: belt.proviso-of-last-resort
    when:
      - fits: [module, rod]
      - maybe: {sprocket_for: [module, rod, material: $sprocket]}
      - each: {material: "(module, rod, otherwise(sprocket, rod))"}
      - stands: [material, chemical, maybe time, level: footing.last_resort]
      - polymer_of: [material, polymer]
      - maybe: {practice_for: [chemical, polymer, name, strength, time: $longest]}
      - maybe: {conditions: $name}
      - maybe: {under_bar: [chemical, polymer, kind]}
      - branch:
          - {if: "material in (module, rod)", sake: "That is for the sake of {material}."}
          - {sake: "That is for the sake of the {material} sprockets."}
      - branch:
          - {if: "not known(time) and material not in (module, rod)",
             limit: "But {chemical} acts all day here: keep the shafts out of it, and stock spare sprockets."}
          - {if: known(name) and kind == 'chlorine', limit: "But keep free chlorine {@conditions}."}
          - {if: known(name), limit: "But use {chemical} {@conditions}."}
          - {limit: "But use {chemical} seldom and briefly, and rinse it off well."}
      - prefer:
          - {lowest: plain(chemical)}
          - {if: "material in (module, rod)"}
          - {lowest: material}
          - {highest: "otherwise(strength, 0)"}
          - {lowest: "otherwise(name, '')"}
          - {lowest: kind}
        per: [module, rod]
    then: {proviso: [module, rod, order: gravity_of.last_resort]}
    says: "{limit} {sake}"
    source: policy/usual-practice

  - id: belt.proviso-of-test
    when:
      - pair_footing: [module, rod, level]
      - test: footing.guess <= level <= footing.unresolved
    then: {proviso: [module, rod, order: gravity_of.untested]}
    says: But use it only after a chemical test.
    source: policy/chemical-reading

  - id: belt.proviso-of-sprockets
    when:
      - no_sprocket: [module, rod]
      - maybe: {sprocket_ways: {}}
      - maybe: {immersed: $immersed}
      - maybe: {barred: [chemical, material: POM, time: null]}
      - maybe: {finding: [material: PP, role: sprocket, code, ok: false]}
        where: code == 'too-cold'
      - maybe: {cleaner: [value: $cleaner]}
        where: cleaner == chemical
      - lowest: plain(otherwise(chemical, ''))
        per: [module, rod]
      - branch:
          - {if: "known(chemical) and known(code) and otherwise(immersed, false)",
             words: "But no sprocket stands the bath: keep the shafts above it, and ask Habasit which sprockets last under its drips."}
          - {if: known(chemical) and known(code) and not known(cleaner),
             words: "But no sprocket stands {chemical} all day in this cold: keep it off the shafts, and ask Habasit which sprockets last under its drips."}
          - {words: "But no sprocket stands this duty. {@sprocket_ways}"}
    then: {proviso: [module, rod, order: gravity_of.no_sprocket]}
    says: "{words}"
    source: habasit-6031/sprocket-materials

  - id: belt.lead-proviso
    routine: true
    when:
      - proviso: [module, rod, order]
      - lowest: order
        per: [module, rod]
    then: {lead_proviso: [module, rod, order]}
    says: "{@proviso}"
    source: policy/belt-ranking

  - id: belt.further-proviso
    when:
      - first: [module, rod]
      - caveat: [module, rod, kind, order]
      - test: kind in ('floats', 'knives')
      - proviso: [module, rod, order: $graver]
      - test: graver < order
    then: {warning: [code: $kind, level: caution]}
    says: "{@caveat}"
    source: policy/belt-ranking
