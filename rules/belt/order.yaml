# The order of the belts that can do the job.
topic: belt
since: 2

facts:
  printed_in_grade: [belt]
  compromise: [belt]
  holds_as_wanted: [belt]
  does_the_job: [belt]
  has_liked_surface: [belt]
  on_offer: [belt]
  flights_in_doubt: [belt]
  compared: [module, place]
  merit: [belt, place]
  placed: [module, rod, belt, code, style, path, open_area %, place]

rules:
  - id: belt.printed-in-grade
    when:
      - wanted_grade: $material
      - stands_in: [grade: $material]
      - application: [belt, material]
      - list: {materials: material}
        per: [belt]
    then: {printed_in_grade: $belt}
    says: The guide prints it in {materials}.
    source: habasit-6031/applications

  - id: belt.radius-belt-on-straight
    when:
      - duty
      - curve: false
      - belt_type: [belt, path: radius]
    then: {compromise: $belt}
    says: It is a radius belt, which a straight line does not need.
    source: policy/belt-order

  - id: belt.special-surface-not-needed
    when:
      - duty
      - special_surface: [surface]
      - not: {surface: $surface}
      - not: {hold_needed: {}}
        where: surface == 'grip'
      - not: {must: comb}
        where: surface == 'raised rib'
      - belt_type: [belt, surfaces]
      - test: surface in surfaces
      - not: {process_fit: [belt, fit: listing.named]}
      - not: {printed_in_grade: $belt}
      - not: {as_wished: $belt}
    then: {compromise: $belt}
    says: Its {surface} surface is not needed here.
    source: policy/belt-order

  - id: belt.holds-as-wanted
    when:
      - hold_needed: [angle]
      - food_contact: $food
      - maybe: {usual_goods: $kind}
      - maybe: {goods_kind: [kind, hold]}
      - belt_type: [belt]
      - maybe: {with_flights: $flighted}
        where: flighted == belt
      - maybe: {flights: $settled}
      - test: known(settled) or known(flighted) == (hold == 'flights' if known(hold) else food)
      - branch:
          - {if: known(flighted), means: "Flights hold the goods at {angle}."}
          - {means: "Its grip top holds the goods at {angle}."}
    then: {holds_as_wanted: $belt}
    says: "{means}"
    source: policy/belt-order

  - id: belt.does-the-job
    when:
      - must: $function
      - can: [belt, function]
      - count: functions
        per: [belt]
    then: {does_the_job: $belt}
    says: "{@can}"
    source: policy/functions

  - id: belt.has-liked-surface
    when:
      - liked: $likes
      - on_offer: $belt
      - belt_type: [belt, surfaces]
      - each: {surface: likes}
      - test: surface in surfaces
    then: {has_liked_surface: $belt}
    says: "{@liked}"
    source: policy/belt-order

  - id: belt.merit
    when:
      - on_offer: $belt
      - belt_type: [belt, series, style, path, surfaces, maybe open_area]
      - maybe: {series_purpose: [series, uses, purpose]}
      - maybe: {hinge: [belt, hinge]}
      - maybe: {series_wanted: $heavy}
        where: heavy == 'heavy'
      - food_contact: $food
      - cutting: $cutting
      - flush_grid_area: $enough
      - prefer:
          - {if: {does_the_job: [belt]}, says: "{@does_the_job}"}
          - {unless: {compromise: [belt]}, else: "{@compromise}"}
          - {if: {as_wished: [belt]}, says: "{@as_wished}"}
          - {if: {wish: low back pressure}, where: "'LBP' in style"}
          - {if: {printed_in_grade: [belt]}, says: "{@printed_in_grade}"}
          - {if: {holds_as_wanted: [belt]}, says: "{@holds_as_wanted}"}
          - {unless: {flights_in_doubt: [belt]}}
          - {if: {process_fit: [belt, fit: listing.named]}, says: "{@process_fit}"}
          - {if: cutting and open_area == 0 and 'heavy' in uses, says: A closed and heavy belt stands knives.}
          - {if: known(heavy) and 'heavy' in uses}
          - {if: known(heavy) and 'extreme' in uses}
          - {if: {series_wanted: $trade}, where: trade in uses and trade != 'heavy'}
          - {if: food and hinge == 'open', says: Its open hinge is easy to clean.}
          - {if: {has_liked_surface: [belt]}, says: "{@has_liked_surface}"}
          - {if: "'general' in uses"}
          - {if: known(trade) and 'heavy' not in uses}
          - {if: {must: $passing}, where: "passing in ('drain', 'airflow') and open_area > enough"}
          - {if: known(heavy) and not food and hinge == 'closed', says: Its closed hinge carries load and wear best.}
          - {if: "'heavy' in uses"}
          - {if: path == 'straight' or 'flush grid' in surfaces}
    then: {merit: [belt, place]}
    says: "{because}[[ Made for {purpose}.]]"
    source: policy/belt-order

  - id: belt.on-offer
    routine: true
    when:
      - option: [belt]
    then: {on_offer: $belt}
    says: "{belt} can be had in a pair that fits."
    source: habasit-6031/applications

  - id: belt.flights-in-doubt
    when:
      - with_flights: $belt
      - takes_flights: [belt, likely: false]
    then: {flights_in_doubt: $belt}
    says: "{@takes_flights} These marks may all stand for special grades, and none for flights."
    source: policy/belt-order

  - id: belt.placed
    when:
      - option: [module, rod, belt, code, style, rarity]
      - merit: [belt, place: $merit]
      - belt_type: [belt, path, maybe open_area]
      - rank: {place: [merit, rarity, code, belt]}
        per: [module, rod]
    then: {placed: [module, rod, belt, code, style, path, open_area, place]}
    says: "{@option}"
    source: policy/belt-order

  - id: belt.compared-and-fits
    when:
      - shortlist: $module
      - offer: [module, rod, place]
      - why: [module, rod, order]
      - lowest: [place, -order]
        per: [module]
    then: {compared: [module, place]}
    says: "{module} fits, with {rod} rods. {@why}"
    source: policy/belt-ranking

  - id: belt.compared-and-fails
    when:
      - shortlist: $module
      - not: {offer: [module]}
      - maybe: {ruled_out: [material: $module, role: module]}
      - count: reasons
        per: [module]
    then: {compared: [module]}
    says: "{module} is not on offer for this job. {@ruled_out}"
    source: policy/belt-ranking

answer:
  sections:
    compared: {of: compared, keys: [module], order: [place], label: Compared, cites: true}
