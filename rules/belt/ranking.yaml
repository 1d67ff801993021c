# The order of the pairs that fit.
topic: belt

facts:
  unmet: [row]
  named_for: [module, rod, row, standing, weight]
  preference: [module, rod, row, standing, weight]
  not_asked_for: [module, rod]
  ranked: [module, rod, place, process, severity]
  fit_to_offer: [module, rod, place, process, resistance, practice, grade]
  offer: [module, rod, place, resistance, practice, grade]
  why: [module, rod, order]
  drawback: [module, rod, kind]
  beltless: [module, rod]
  slides: [weight]

scales:
  # How the row that names a pair stands to this duty.
  standing: [this_duty, this_duty_but_wet, other_duty, no_row]
  # Against the weights of combination_scope: sliding beats the general rows and that for chemicals,
  # and that for cold too unless there are blows.
  weight: {none: 0, sliding: 4.5, sliding_without_blows: 5.5}
  pair_reason: {row: 1, grade: 1.5, rival: 2}

tables:
  # When each row of the rod table applies. Of those that do, the highest weight wins.
  combination_scope:
    source: policy/duty-rows
    says: "Row {row} applies[[ when {medium}]][[ over {over}]][[ up to {up_to}]]; it calls for: {needs}."
    key: [row]
    columns: [row, medium, needs, over °C, up_to °C, weight]
    rows:
      - [1, dry, [], null, null, 0]
      - [2, wet, [], null, null, 0]
      - [3, null, [chemicals], null, null, 4]
      - [4, null, [impact or cold], null, null, 5]
      - [5, dry, [high load], null, null, 6]
      - [6, wet, [high load], null, null, 6]
      - [7, null, [cutting], null, null, 9]
      - [8, wet, [abrasion], null, 60, 7]
      - [9, wet, [abrasion, high load], null, 60, 8]
      - [10, dry, [abrasion], null, null, 7]
      - [11, wet, [], 60, 105, 5]
      - [12, dry, [high load], 60, null, 7]
      - [13, dry, [], 105, 130, 2]
      - [14, dry, [food], 130, 145, 3]
      - [15, dry, [], 130, 170, 2]
      - [16, dry, [], 130, 200, 1]

rules:
  - id: belt.row-needs-more
    when:
      - duty
      - combination_scope: [row, needs]
      - each: {tag: needs}
      - not: {calls_for: $tag}
    then: {unmet: $row}
    says: Row {row} is for {tag}, which this duty does not have.
    source: policy/duty-rows

  - id: belt.row-for-other-temperatures
    when:
      - duty: [medium, temp]
      - combination_scope: [row, medium: maybe $for_medium, maybe over, maybe up_to]
      - test: >-
          (known(over) and temp <= over) or (known(up_to) and temp > up_to)
          or (medium == 'wet' and otherwise(for_medium, medium) == 'dry')
    then: {unmet: $row}
    says: Row {row} is not for {medium} duty at {temp}.
    source: policy/duty-rows

  - id: belt.named-for-duty
    when:
      - duty: [medium]
      - fits: [module, rod]
      - pairing: [module, rod, row]
      - not: {unmet: $row}
      - combination_scope: [row, medium: maybe $for_medium, needs, weight]
      - combination: [row, duty, module: $base]
      - maybe: {calls_for: $tag}
        where: tag in needs
      - branch:
          - {if: "otherwise(for_medium, medium) == medium", standing: standing.this_duty}
          - {standing: standing.this_duty_but_wet, also: "The pair keeps every limit when dry, too."}
      - count: met
        per: [module, rod, row, standing, weight, duty, base, also]
    then: {named_for: [module, rod, row, standing, weight]}
    says: The guide pairs {base} with {rod} rods for {duty}.[[ {also}]]
    source: habasit-6031/rods

  # Between the limits of POM and PP, the rod table alone would leave a high load to PP.
  - id: belt.strong-when-hot
    when:
      - duty: [medium: dry, temp]
      - calls_for: high load
      - temperature_range: [material: POM, use: belt, medium: dry, max]
      - test: temp > max
      - fits: [module, rod]
      - pairing: [module, rod, row: combination.dry_heat]
      - combination_scope: [row: combination.dry_heat, weight]
      - unmet: combination.dry_heat
    then: {named_for: [module, rod, row: combination.dry_heat, standing: standing.this_duty, weight]}
    says: POM ends at {max}, and the guide describes {module} as a material for high loads in dry heat.
    source: habasit-6031/belt-materials

  - id: belt.goods-slide
    when:
      - duty
      - maybe: {must: $function}
        where: function == 'accumulate'
      - maybe: {carried: $kind}
      - maybe: {goods_kind: [kind, series]}
      - test: known(function) or series == 'bottling'
      - not: hold_needed
      - impact: $impact
      - let: {weight: weight.sliding if impact else weight.sliding_without_blows}
    then: {slides: $weight}
    says: The goods must slide.
    source: policy/belt-ranking

  - id: belt.slippery-for-sliding-goods
    when:
      - duty: [medium]
      - slides: $weight
      - fits: [module, rod]
      - pairing: [module, rod, row]
      - test: row in (combination.dry_high_load, combination.wet_high_load)
      - unmet: $row
      - combination_scope: [row, medium: $for_medium]
      - test: for_medium in (medium, 'wet')
      - let: {standing: standing.this_duty if for_medium == medium else standing.this_duty_but_wet}
    then: {named_for: [module, rod, row, standing, weight]}
    says: The goods must slide, and the guide describes {module} as strong and low in friction.
    source: policy/belt-ranking

  - id: belt.named-for-other-duty
    when:
      - fits: [module, rod]
      - pairing: [module, rod, row]
      - unmet: $row
      - combination: [row, duty, module: $base]
    then: {named_for: [module, rod, row, standing: standing.other_duty, weight: weight.none]}
    says: It keeps every limit, though the guide pairs {base} with {rod} rods for another duty ({duty}).
    source: habasit-6031/rods

  - id: belt.not-named-by-guide
    when:
      - fits: [module, rod]
      - pairing: [module, rod, row: pair_row.none]
      - not: {spare_rod: $rod}
        where: module == 'POM'
    then: {named_for: [module, rod, row: pair_row.none, standing: standing.no_row, weight: weight.none]}
    says: It keeps every limit, but is none of the guide's pairs.
    source: habasit-6031/rods


  - id: belt.most-specific-row
    when:
      - named_for: [module, rod, row, standing, weight]
      - lowest: [standing, -weight, row]
        per: [module, rod]
    then: {preference: [module, rod, row, standing, weight]}
    says: "{@named_for}"
    source: policy/duty-rows

  - id: belt.not-the-choice-to-check
    when:
      - maybe: {module: $named_module}
      - maybe: {rod: $named_rod}
      - candidate: [module, rod]
      - test: otherwise(named_module, module) != module or otherwise(named_rod, rod) != rod
    then: {not_asked_for: [module, rod]}
    says: "{module} / {rod} is not the choice to be checked."
    source: policy/inputs

  - id: belt.not-on-the-shortlist
    when:
      - shortlist
      - candidate: [module, rod]
      - not: {shortlist: $module}
    then: {not_asked_for: [module, rod]}
    says: "{module} is not among the materials to be compared."
    source: policy/inputs

  - id: belt.second-best-grade
    when:
      - need: $need
      - grade_for_need: [need, grade]
      - fits: [module: $grade]
      - fits: [module, rod]
      - test: module != grade
    then: {drawback: [module, rod, kind: grade]}
    says: "{@grade_for_need}"
    source: habasit-6031/belt-materials

  - id: belt.makeshift
    when:
      - first_belt: [module, rod, belt]
      - compromise: $belt
    then: {drawback: [module, rod, kind: belt]}
    says: "{module} / {rod} has no plainer belt than {belt}."
    source: policy/belt-order

  - id: belt.rank
    when:
      - preference: [module, rod, row, standing, weight]
      - maybe: {first_belt: [module, rod, process: $listed]}
      - maybe: {pair_footing: [module, rod, level: $rated]}
      - maybe: {goods_excess: [module, rod, excess]}
      - let:
          process: otherwise(listed, listing.unlisted)
          severity: otherwise(rated, 0)
      - prefer:
          - {unless: process == listing.unlisted}
          - {unless: {no_sprocket: [module, rod]}}
          - {unless: {caveat: [module, rod, kind: $grave]}, where: "grave not in ('halogen', 'goods')"}
          - {lowest: "otherwise(excess, 0)"}
          - {lowest: process}
          - {lowest: severity}
          - {unless: {caveat: [module, rod, kind: halogen]}}
          - {unless: {drawback: [module, rod, kind: rods]}}
          - {unless: {drawback: [module, rod, kind: pair]}}
          - {unless: {drawback: [module, rod, kind: grade]}}
          - {unless: {drawback: [module, rod, kind: surface]}}
          - {unless: {drawback: [module, rod, kind: belt]}}
          - {lowest: standing}
          - {highest: weight}
          - {unless: row == pair_row.none}
          - {lowest: row}
          - {lowest: module}
          - {lowest: rod}
    then: {ranked: [module, rod, place, process, severity]}
    says: "{module} / {rod} ranks {place}, by a listed belt, then chemicals, then drawbacks, then the guide's row."
    source: policy/belt-ranking

  - id: belt.beltless
    when:
      - ranked: [module, rod, process: listing.unlisted]
      - ranked: [module: $other_module, rod: $other_rod, process]
      - test: process != listing.unlisted
      - not: {not_asked_for: [module: $other_module, rod: $other_rod]}
      - not: {not_asked_for: [module, rod]}
    then: {beltless: [module, rod]}
    says: "{module} / {rod} keeps every limit, but no belt that suits the job is listed in it."
    source: habasit-6031/applications

  - id: belt.beltless-passed-over
    when:
      - beltless: [module, rod]
      - let: {names: "(module, rod)"}
    then: {passed_over: $names}
    says: "{@beltless}"
    source: habasit-6031/applications

  - id: belt.fit-to-offer
    routine: true
    when:
      - ranked: [module, rod, place, process]
      - not: {not_asked_for: [module, rod]}
      - not: {beltless: [module, rod]}
      - not: {withheld: [module, rod]}
      - maybe: {pair_resists: [module, rod, rating: $resistance]}
      - maybe: {pair_footing: [module, rod, maybe practice, grade: maybe $rated]}
      - maybe: {goods_excess: [module, rod, excess]}
      - branch: [{if: known(excess), grade: if the goods leave it in range}, {if: known(rated), grade: $rated}]
    then: {fit_to_offer: [module, rod, place, process, resistance, practice, grade]}
    says: Nothing stands against offering {module} / {rod}.
    source: policy/belt-ranking

  - id: belt.offer
    when:
      - fit_to_offer: [module, rod, place: $rank, process, maybe resistance, maybe practice, maybe grade]
      - maybe: {lead_proviso: [module, rod, order]}
      - branch: [{if: known(order), proviso: "{@lead_proviso}"}]
      - maybe: {first_belt: [module, rod, belt]}
      - maybe: {with_flights: $flighted}
        where: flighted == belt
      - maybe: {module: $module}
      - maybe: {rod: $rod}
      - maybe: {load: $load}
      - branch:
          - {if: process == listing.unlisted,
             advice: "{module} modules with {rod} rods keep every limit, but no belt for this job is listed in them"}
          - {if: known(flighted), advice: "Use {module} modules with {rod} rods: {belt} with flights"}
          - {advice: "Use {module} modules with {rod} rods: {belt}"}
      - rank: {place: rank}
    then: {offer: [module, rod, place, resistance, practice, grade]}
    says: "{advice}[[. {proviso}]]"
    source: policy/belt-ranking

  - id: belt.why-row
    when:
      - offer: [module, rod]
      - preference: [module, rod]
    then: {why: [module, rod, order: pair_reason.row]}
    says: "{@preference}"
    source: policy/duty-rows

  - id: belt.why-behind
    when:
      - offer: [module: $best_module, rod: $best_rod, place: 1]
      - ranked: [module: $best_module, rod: $best_rod, process: $best_process, severity: $best_severity]
      - preference: [module: $best_module, rod: $best_rod, row: $best_row, standing: $best_standing, weight: $best_weight]
      - maybe: {combination: [row: $best_row, duty]}
      - offer: [module, rod, place]
      - test: place > 1
      - ranked: [module, rod, process, severity]
      - preference: [module, rod, standing, weight]
      - maybe: {drawback: [module, rod, kind]}
      - maybe: {caveat: [module, rod, kind: $against]}
      - maybe: {no_sprocket: [module, rod: $unserved]}
        where: unserved == rod
      - branch:
          - {if: known(against), ground: "It comes after {best_module} / {best_rod}. {@caveat}"}
          - {if: known(unserved), ground: "It comes after {best_module} / {best_rod}. {@no_sprocket}"}
          - {if: process > best_process, ground: "It comes after {best_module} / {best_rod}, as it has no listed belt that suits as well."}
          - {if: severity > best_severity, ground: "It comes after {best_module} / {best_rod}, as it is rated worse in the chemicals."}
          - {if: known(kind), ground: "It comes after {best_module} / {best_rod}. {@drawback}"}
          - {if: standing > best_standing and standing == standing.this_duty_but_wet,
             ground: "It comes after {best_module} / {best_rod}, as the guide names it for wet duty, and this belt runs dry."}
          - {if: standing > best_standing, ground: "It comes after {best_module} / {best_rod}, as the guide does not name it for this duty."}
          - {if: "weight < best_weight and best_weight in (weight.sliding, weight.sliding_without_blows)",
             ground: "It comes after {best_module} / {best_rod}, on which the goods slide more easily."}
          - {if: weight < best_weight,
             ground: "It comes after {best_module} / {best_rod}, which the guide names for the hardest demand here: {duty}."}
          - {ground: "Nothing in this duty parts it from {best_module} / {best_rod}, which only stands earlier in the list of pairs."}
    then: {why: [module, rod, order: pair_reason.rival]}
    says: "{ground}"
    source: policy/belt-ranking

  - id: belt.why-ahead-of-usual
    when:
      - offer: [module, rod, place: 1]
      - ranked: [module, rod, process, severity]
      - preference: [module, rod, standing, weight]
      - preference: [module: $usual_module, rod: $usual_rod, standing: standing.this_duty, weight: $usual_weight]
      - not: {not_asked_for: [module: $usual_module, rod: $usual_rod]}
      - test: standing != standing.this_duty or usual_weight > weight
      - ranked: [module: $usual_module, rod: $usual_rod, process: $usual_process, severity: $usual_severity]
      - maybe: {drawback: [module: $usual_module, rod: $usual_rod]}
      - maybe: {caveat: [module: $usual_module, rod: $usual_rod, kind: $against]}
      - branch:
          - {if: known(against), ground: "The usual {usual_module} / {usual_rod} comes later. {@caveat}"}
          - {if: usual_process > process, ground: "The usual {usual_module} / {usual_rod} has no listed belt that suits."}
          - {if: usual_severity > severity, ground: "The usual {usual_module} / {usual_rod} is rated worse in the chemicals."}
          - {ground: "The usual {usual_module} / {usual_rod} comes later. {@drawback}"}
      - highest: [usual_weight, usual_module, usual_rod]
    then: {why: [module, rod, order: pair_reason.rival]}
    says: "{ground}"
    source: policy/belt-ranking

  - id: belt.fits-but-not-asked-for
    when:
      - not_asked_for: [module, rod]
      - fits: [module, rod]
      - not: {spare_rod: $rod}
        where: module == 'POM'
      - let: {names: "(module, rod)"}
    then: {passed_over: $names}
    says: "{module} / {rod} fits, but is not the choice to be checked."
    source: policy/inputs
