# What to say when nothing fits, and the smallest change that would let something fit.
topic: belt

facts:
  shortfall: [module, rod, gap K]
  stuck: []
  listed_offer: []
  needed_mend: [module, rod, material, role, code, about, cause]
  sprocket_needs_more: [module, rod, material]
  sprocket_after_change: [module, rod, material]
  change: [module, rod, kind, cause]
  changes: [module, rod, number]
  out_of_reach: [module, rod]
  obtainable: [module, rod]
  first_row: [module, rod, row]
  nearness: [module, rod, place, promising]
  layout_faults: [belt, codes]
  only_wet_against: [module, rod]
  to_request: [module, rod, belt]

rules:
  - id: belt.stuck
    when:
      - duty
      - not: {listed_offer: {}}
    then: stuck
    says: No listed belt fits.
    source: policy/belt-ranking

  - id: belt.listed-offer
    when:
      - offer: [module, rod]
      - maybe: {module: $named_module}
      - maybe: {belt: $named_belt}
      - maybe: {first_belt: [module, rod, belt]}
      # A choice to be checked is judged by its limits, even where no table lists it.
      - test: known(belt) or known(named_module) or known(named_belt)
    then: listed_offer
    says: "{module} / {rod} is on offer."
    source: policy/belt-ranking

  - id: belt.shortfall
    when:
      - stuck
      - reason: [module, rod, code, role, gap: maybe $room]
      - test: role != 'rod' or rod != module or code == 'house-rule'
      - not: {not_asked_for: [module, rod]}
      - sum: {gap K: "-otherwise(room, 0)"}
        per: [module, rod]
    then: {shortfall: [module, rod, gap]}
    says: "{@reason}"
    source: policy/belt-ranking

  - id: belt.needed-mend
    routine: true
    when:
      - shortfall: [module, rod]
      - reason: [module, rod, code, role, about]
      - mend: [material, role, code, about, cause]
      - test: role not in ('module', 'rod') or material == (module if role == 'module' else rod)
    then: {needed_mend: [module, rod, material, role, code, about, cause]}
    says: "{@mend}"
    source: policy/belt-ranking

  - id: belt.sprocket-needs-more
    routine: true
    when:
      - shortfall: [module, rod]
      - finding: [material, role: sprocket, code, maybe about, ok: false]
      - maybe: {mend: [material, role: sprocket, code, about, cause]}
      - not: {needed_mend: [module, rod, cause]}
    then: {sprocket_needs_more: [module, rod, material]}
    says: "{@finding}"
    source: policy/belt-ranking

  # A change is no way out if it leaves the belt without a sprocket, and a larger one would not.
  - id: belt.sprocket-after-change
    routine: true
    when:
      - needed_mend: [module, rod]
      - not: {matching_sprocket: $module}
      - sprocket_order: [material, duty: any, order]
      - not: {sprocket_needs_more: [module, rod, material]}
      - maybe: {mend: [material, role: sprocket, gap]}
      - lowest: ["otherwise(gap, 0)", order]
        per: [module, rod]
    then: {sprocket_after_change: [module, rod, material]}
    says: "{@sprocket_order}"
    source: policy/belt-ranking

  - id: belt.mend-of-pair
    when:
      - shortfall: [module, rod]
      - mend: [material, role, code, about, kind, cause, gap]
      - maybe: {needed_mend: [module, rod, material, role, code, about, cause: $own]}
      - maybe: {sprocket_after_change: [module, rod, material: $sprocket]}
      - test: known(own) or role == 'sprocket' and material == otherwise(sprocket, '')
      - branch: [{if: not known(own), why: "That is for the {material} sprockets."}]
      - lowest: [-gap, not known(own), role, code, material]
        per: [module, rod, cause]
    then: {change: [module, rod, kind, cause]}
    says: "{@mend}[[ {why}]]"
    source: policy/belt-ranking

  - id: belt.other-change
    when:
      - shortfall: [module, rod]
      - reason: [module, rod, code, maybe about, gap: null]
      - test: code not in ('chemical', 'prohibited')
      - maybe: {way_out: [code, change: $usual]}
      - branch:
          - {if: code == 'lacks-property', change: "Do without the property {about}."}
          - {if: code == 'not-approved' and known(about), change: "Do without the {about} approval."}
          - {if: known(usual), change: "{usual}"}
          - {change: Choose another belt.}
      - let: {cause: "otherwise(about, otherwise(usual, code))"}
    then: {change: [module, rod, kind: other, cause]}
    says: "{change}"
    source: policy/belt-ranking

  - id: belt.changes
    when:
      - change: [module, rod]
      - count: number
        per: [module, rod]
    then: {changes: [module, rod, number]}
    says: "{@change}"
    source: policy/belt-ranking

  - id: belt.beyond-dry-range
    when:
      - shortfall: [module, rod]
      - wetted
      - not_for_wet: [material, use: belt]
        where: material in (module, rod)
      - temperature_range: [material, use: belt, medium: dry, min, max, maybe peak]
      - heat: [temp: $high, briefly]
      - cold: [temp: $low]
      - test: low < min or high > (otherwise(peak, max) if briefly else max)
    then: {out_of_reach: [module, rod]}
    says: "{module} / {rod} would not fit a dry belt either."
    source: habasit-6031/belt-materials

  - id: belt.obtainable
    when:
      - shortfall: [module, rod]
      - not: {out_of_reach: [module, rod]}
      - listed_as: [module, material]
      - application: [table, material, belt]
      - not: {belt_out: [belt]}
      - not: {not_made_in: [module, belt]}
      - let: {steel: rod == 'steel'}
      - takes_rod: [belt, steel]
      - not: {belt: $named}
        where: named != belt
      - maybe: {industry: $industry}
      - maybe: {industry_table: [industry, table: $own]}
      - not: {brochure_covers: {}}
        where: own != table
    then: {obtainable: [module, rod]}
    says: "{@application}"
    source: habasit-6031/applications

  - id: belt.first-row
    routine: true
    when:
      - shortfall: [module, rod]
      - pairing: [module, rod, row]
      - lowest: row
        per: [module, rod]
    then: {first_row: [module, rod, row]}
    says: "{@pairing}"
    source: habasit-6031/rods

  - id: belt.nearness
    when:
      - shortfall: [module, rod, gap]
      - changes: [module, rod, number]
      - maybe: {obtainable: [module, rod: $obtainable]}
        where: obtainable == rod
      - let: {promising: known(obtainable)}
      - first_row: [module, rod, row]
      - prefer:
          - {if: promising}
          - {unless: {change: [module, rod, kind: other]}}
          - {lowest: number}
          # Cleaning is easier to change than the process.
          - {unless: {change: [module, rod, kind: running]}}
          - {lowest: gap}
          - {unless: row == pair_row.none}
          - {lowest: row}
          - {lowest: module}
          - {lowest: rod}
    then: {nearness: [module, rod, place, promising]}
    says: "{@changes}"
    source: policy/belt-ranking

  - id: belt.nearest
    when:
      - belt_possible
      - not: offer
      - nearness: [module, rod, place: 1, promising]
      - shortfall: [module, rod]
      - maybe: {module: $named_module}
      - maybe: {rod: $named_rod}
      - maybe: {belt: $named_belt}
      - maybe: {wear_strip: $named_strip}
      - maybe: {to_request: [belt: $requested]}
      - branch:
          - {if: known(requested), opening: "{@to_request} Nothing else fits. Nearest is {module} / {rod}."}
          - {if: known(named_module) and known(named_rod), opening: "This choice does not fit: {module} / {rod}."}
          - {if: known(named_module) or known(named_rod) or known(named_belt) or known(named_strip),
             opening: "This choice does not fit. Nearest is {module} / {rod}."}
          - {opening: "Nothing fits. Nearest is {module} / {rod}."}
      - branch:
          - {if: promising, mend: "The smallest change that lets it fit: {@nearness}"}
    then: {none_fits: belt}
    says: "{opening} {@shortfall}[[ {mend}]]"
    source: policy/belt-ranking

  - id: belt.nothing-listed
    when:
      - stuck
      - offer: [place: 1]
      - curve: $curve
      - maybe: {nearness: [module, rod, place: 1, promising: true]}
      - branch:
          - {if: curve, lack: "Nothing listed fits: no radius belt for this job is listed in a material that stands it."}
          - {lack: "Nothing listed fits: no belt for this job is listed in a material that stands it."}
      - branch:
          - {if: known(module), mend: "The smallest change that lets {module} / {rod} fit: {@nearness}"}
    then: {none_fits: belt}
    says: "{lack} Ask Habasit.[[ {mend}]]"
    source: habasit-6031/applications

  - id: belt.smaller-change-in-running
    when:
      - nearness: [module: $first_module, rod: $first_rod, place: 1]
      - change: [module: $first_module, rod: $first_rod, kind: cleaning]
      - nearness: [module, rod, place, promising: true]
      - not: {change: [module, rod, kind]}
        where: kind != 'running'
      - changes: [module, rod, number: 1]
      - lowest: place
    then: {warning: {code: other-change, level: note}}
    says: "Another way, which lets {module} / {rod} fit: {@changes}"
    source: policy/belt-ranking

  - id: belt.layout-faults
    when:
      - not: belt_possible
      - belt_out: [belt, code]
      - list: {codes: code}
        per: [belt]
    then: {layout_faults: [belt, codes]}
    says: "{@belt_out}"
    source: policy/belt-ranking

  # No material would help, so no pair is named as the nearest.
  - id: belt.layout-impossible
    when:
      - reason: [module, rod, code: no-belt-type]
      - layout_faults: [belt, codes]
      - maybe: {way_out: [code]}
        where: codes == [code]
      - branch:
          - {if: known(code), mend: "The smallest change: {@way_out}"}
      - lowest: [not known(code), belt, module, rod]
    then: {none_fits: belt}
    says: "Nothing fits. {@reason}[[ {mend}]]"
    source: policy/belt-ranking

  - id: belt.fits-instead
    when:
      - not: offer
      - ranked: [module, rod, place: 1]
    then: {warning: {code: alternative, level: caution}}
    says: "{module} modules with {rod} rods would fit."
    source: policy/belt-ranking

  - id: belt.only-wet-against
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
    then: {only_wet_against: [module: $material, rod]}
    says: "{material} / {rod} would fit a dry belt."
    source: habasit-6031/belt-materials

  # Cooler cleaning is a smaller step than a special material; a cooler process is not.
  - id: belt.to-request
    when:
      - nearness: [module: $nearest, rod: $its_rod, place: 1]
      - reason: [module: $nearest, rod: $its_rod, code: too-hot, about: $what]
      - test: what in ('operation', 'peak')
      - only_wet_against: [module, rod]
      - not: {not_asked_for: [module, rod]}
      - application: [material: $module, belt, mentions]
      - not: {belt_out: [belt]}
      - not: {belt: $named}
        where: named != belt
      - let: {steel: rod == 'steel'}
      - takes_rod: [belt, steel]
      - duty: [medium]
      - branch:
          - {if: medium == 'wet', request: "{module} stands this heat under light loads, but the guide offers it for wet duty on request only."}
          - {request: "{module} stands this heat under light loads, but the guide offers it for wet cleaning on request only."}
      - lowest: [-mentions, belt, not steel, what]
    then: {to_request: [module, rod, belt]}
    says: Ask Habasit for {belt} in {module} with {rod} rods, on {module} sprockets and stainless steel wear strips. {request}
    source: habasit-6031/belt-materials

  - id: belt.on-request
    when:
      - only_wet_against: [module: $material]
      - maybe: {to_request: [module: $material, belt]}
      - maybe: {chemical: [value: $chemical]}
      - branch:
          - {if: known(belt) and known(chemical), advice: "Have Habasit confirm {material} for the moisture, the chemicals and the load."}
          - {if: known(belt), advice: "Have Habasit confirm {material} for the moisture and the load."}
          - {advice: "{material} is offered for wet duty on request only. Ask Habasit."}
    then: {warning: {code: on-request, about: $material, level: caution}}
    says: "{advice}"
    source: habasit-6031/belt-materials

  - id: belt.only-the-goods-hot
    when:
      - to_request
      - carried
      - duty: [temp]
      - not: {goods_temp: $goods}
        where: goods != temp
    then: {warning: {code: belt-temperature, level: note}}
    says: The belt itself is taken to reach {temp}. Under light goods it often stays cooler; a measured temperature may allow a standard material.
    source: policy/states
