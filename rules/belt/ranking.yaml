# The order of the pairs that fit, and what to say when none does.
topic: belt

facts:
  unmet: [row]
  # standing: 0 the row is for this duty, 1 for it but wet, 2 for another duty.
  named_for: [module, rod, row, standing, weight]
  preference: [module, rod, row, standing, weight]
  not_asked_for: [module, rod]
  ranked: [module, rod, place, process, severity]
  offer: [module, rod, place, resistance]
  why: [module, rod, order]
  shortfall: [module, rod, gap K]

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
      - let:
          standing: 0 if otherwise(for_medium, medium) == medium else 1
          also: "'' if standing == 0 else 'The pair keeps every limit when dry, too.'"
      - count: met
        per: [module, rod, row, standing, weight, duty, base, also]
    then: {named_for: [module, rod, row, standing, weight]}
    says: The guide pairs {base} with {rod} rods for {duty}. {also}
    source: habasit-6031/rods

  # Between the limits of POM and PP, the rod table alone would leave a high load to PP.
  - id: belt.strong-when-hot
    when:
      - duty: [medium: dry, temp]
      - calls_for: high load
      - temperature_range: [material: POM, use: belt, medium: dry, max]
      - test: temp > max
      - fits: [module, rod]
      - pairing: [module, rod, row: 13]
      - combination_scope: [row: 13, weight]
      - unmet: 13
    then: {named_for: [module, rod, row: 13, standing: 0, weight]}
    says: POM ends at {max}, and the guide describes {module} as a material for high loads in dry heat.
    source: habasit-6031/belt-materials

  - id: belt.named-for-other-duty
    when:
      - fits: [module, rod]
      - pairing: [module, rod, row]
      - unmet: $row
      - combination: [row, duty, module: $base]
    then: {named_for: [module, rod, row, standing: 2, weight: 0]}
    says: It keeps every limit, though the guide pairs {base} with {rod} rods for another duty ({duty}).
    source: habasit-6031/rods

  - id: belt.not-named-by-guide
    when:
      - fits: [module, rod]
      - pairing: [module, rod, row: 0]
    then: {named_for: [module, rod, row: 0, standing: 3, weight: 0]}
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

  - id: belt.rank
    when:
      - preference: [module, rod, row, standing, weight]
      - maybe: {first_belt: [module, rod, process: $listed]}
      - maybe: {pair_resists: [module, rod, severity: $rated]}
      - let:
          process: otherwise(listed, 2)
          severity: otherwise(rated, 0)
      - rank: {place: [process, severity, standing, -weight, row, module, rod]}
    then: {ranked: [module, rod, place, process, severity]}
    says: "{module} / {rod} ranks {place}, by a listed belt, then chemicals, then the guide's row."
    source: policy/belt-ranking

  - id: belt.offer
    when:
      - ranked: [module, rod, place: $rank]
      - not: {not_asked_for: [module, rod]}
      - maybe: {pair_resists: [module, rod, rating: $resistance]}
      - maybe: {module: $module}
      - maybe: {rod: $rod}
      - maybe: {load: $load}
      - let: {proviso: "', but only after a chemical test' if otherwise(resistance, '') in ('not-rated', 'unresolved') else ''"}
      - rank: {place: rank}
    then: {offer: [module, rod, place, resistance]}
    says: Use {module} modules with {rod} rods{proviso}
    source: policy/belt-ranking

  - id: belt.why-row
    when:
      - offer: [module, rod]
      - preference: [module, rod]
    then: {why: [module, rod, order: 1]}
    says: "{@preference}"
    source: policy/duty-rows

  - id: belt.why-behind
    when:
      - offer: {module: $best_module, rod: $best_rod, place: 1}
      - ranked: {module: $best_module, rod: $best_rod, process: $best_process, severity: $best_severity}
      - offer: [module, rod, place]
      - test: place > 1
      - ranked: [module, rod, process, severity]
      - let:
          ground: >-
            'it has no listed belt that suits as well' if process > best_process
            else 'it is rated worse in the chemicals' if severity > best_severity
            else 'the guide prefers that pair for this duty'
    then: {why: [module, rod, order: 2]}
    says: It comes after {best_module} / {best_rod} because {ground}.
    source: policy/belt-ranking

  - id: belt.why-ahead-of-usual
    when:
      - offer: [module, rod, place: 1]
      - ranked: [module, rod, process]
      - preference: [module, rod, standing, weight]
      - offer: {module: $usual_module, rod: $usual_rod}
      - preference: {module: $usual_module, rod: $usual_rod, standing: 0, weight: $usual_weight}
      - test: standing > 0 or usual_weight > weight
      - ranked: {module: $usual_module, rod: $usual_rod, process: $usual_process}
      - let: {ground: "'has no listed belt that suits' if usual_process > process else 'is rated worse in the chemicals'"}
      - highest: [usual_weight, usual_module, usual_rod]
    then: {why: [module, rod, order: 2]}
    says: The usual {usual_module} / {usual_rod} {ground}.
    source: policy/belt-ranking

  - id: belt.fits-but-not-asked-for
    when:
      - not_asked_for: [module, rod]
      - fits: [module, rod]
      - let: {names: "(module, rod)"}
    then: {passed_over: $names}
    says: "{module} / {rod} fits, but is not the choice to be checked."
    source: policy/inputs

  - id: belt.shortfall
    when:
      - not: offer
      - reason: [module, rod, code, role, gap: maybe $room]
      - test: role != 'rod' or rod != module or code == 'house-rule'
      - not: {not_asked_for: [module, rod]}
      # A limit that is no temperature counts as further off than any temperature.
      - sum: {gap K: "-otherwise(room, -1000)"}
        per: [module, rod]
    then: {shortfall: [module, rod, gap]}
    says: "{@reason}"
    source: policy/belt-ranking

  - id: belt.nearest
    when:
      - belt_possible
      - shortfall: [module, rod, gap]
      - maybe: {module: $named_module}
      - maybe: {rod: $named_rod}
      - maybe: {belt: $named_belt}
      - maybe: {wear_strip: $named_strip}
      - let:
          opening: >-
            'This choice does not fit:' if known(named_module) and known(named_rod)
            else 'This choice does not fit. Nearest is'
            if known(named_module) or known(named_rod) or known(named_belt) or known(named_strip)
            else 'Nothing fits. Nearest is'
      - lowest: [gap, module, rod]
    then: {none_fits: belt}
    says: "{opening} {module} / {rod}. {@shortfall}"
    source: policy/belt-ranking

  # No material would help, so no pair is named as the nearest.
  - id: belt.layout-impossible
    when:
      - reason: [module, rod, code: no-belt-type]
      - lowest: [module, rod]
    then: {none_fits: belt}
    says: Nothing fits. {@reason}
    source: policy/belt-ranking

  - id: belt.fits-instead
    when:
      - not: offer
      - ranked: [module, rod, place: 1]
    then: {warning: {code: alternative, level: caution}}
    says: "{module} modules with {rod} rods would fit."
    source: policy/belt-ranking

  - id: belt.on-request
    when:
      - not: ranked
      - finding: [material, role: module, code: on-request]
      # Asking is pointless if anything else is against the material, or its dry range is too small.
      - candidate: [module: $material, rod]
      - not: {reason: [module: $material, rod, code: $other]}
        where: other != 'on-request'
      - temperature_range: [material, use: belt, medium: dry, min, max, maybe peak]
      - not: {cold: {temp: $low}}
        where: low < min
      - not: {heat: [temp: $high, briefly]}
        where: high > (otherwise(peak, max) if briefly else max)
    then: {warning: {code: on-request, about: $material, level: caution}}
    says: "{material} is offered for wet duty on request only. Ask Habasit."
    source: habasit-6031/belt-materials
