# Which of the couplings that fit are offered, and how they are described.
topic: coupling

facts:
  fits: [type, size, spider, family, nominal Nm, required Nm]
  smallest: [type, size, spider, family, type_order, spider_order]
  standing: [type, size, spider, place]
  first: [type, size, spider, family]
  offer: [type, size, spider, nominal_torque Nm, reserve %, place]
  passed_over: [type, size, spider]
  hub_offered: [type, size, spider, side, part, fit, bore mm, bush]
  outline: [type, size, spider, outer_diameter mm, length mm, weight kg]
  why: [type, size, spider, order]
  next_smaller: [type, size, spider, smaller]
  distance: [type, size, spider, distance]
  nearest: [type, size, spider, family]
  # The coupling that the figures are shown for: the first choice, or else the nearest.
  subject: [type, family, spider]
  size_shown: [type, size, spider, nominal_torque Nm]
  # It is sized on the side, and its verdict is not that of the answer.
  incidental: []
  # It is sized in case it is wanted later, so nothing is said of it.
  unwanted: []

tables:
  type_order:
    source: policy/coupling-ranking
    says: "{type} comes {order}."
    key: [type]
    columns: [type, order, unasked]
    rows: [[HWN, 1, true], [HWT, 2, true], [HWNT, 3, false], [HPN, 4, true], [HPK, 5, true]]

  spider_order:
    source: policy/coupling-ranking
    says: "From soft to hard, {spider} comes {order}."
    key: [spider]
    columns: [spider, order]
    rows: [[92A, 1], [98A, 2], [64D, 3]]

scales:
  coupling_reason: {reserve: 1, smaller: 2, family: 3, motor: 4}
  # One more broken limit counts for more than any shortfall.
  remoteness: {broken_limit: 1000000000}

rules:
  - id: coupling.fits
    when:
      - strong: [type, size, spider, family, required]
      - not: {reason: [type, size, spider]}
      - mounting: [type, size]
      - candidate: [type, size, spider, nominal, peak, max_speed]
      - maybe: {speed: $speed}
      - maybe: {peak_torque: $given}
      - maybe: {backlash_free: true}
      - maybe: {misalignment_factor: {}}
      - maybe: {misaligned: [family, size, spider]}
      - maybe: {out_of_line: [size: $crooked]}
      - branch: [{if: known(crooked), but: Only its alignment fails.}]
    then: {fits: [type, size, spider, family, nominal, required]}
    says: >-
      {type} {size} {spider} is fit for the drive: {nominal} for {required}[[, {max_speed} for
      {speed}]][[, a peak of {peak} for {given}]].[[ {but}]]
    source: desch-habix/selection

  - id: coupling.smallest
    when:
      - fits: [type, size, spider, family]
      - type_order: [type, order: $type_order]
      - spider_order: [spider, order: $spider_order]
      - maybe: {kept: [type, size: $installed, spider]}
      - lowest: ["otherwise(installed, size) != size", size]
        per: [type, spider]
    then: {smallest: [type, size, spider, family, type_order, spider_order]}
    says: "{size} is the smallest {type} that fits with the {spider} spider."
    source: policy/coupling-ranking

  - id: coupling.standing
    routine: true
    when:
      - smallest: [type, size, spider, type_order, spider_order]
      - maybe: {like_for_like: $old}
      - not: {smallest: [type, size: $smaller]}
        where: known(old) and smaller < size  # It is to fit where the old one stood.
      - prefer:
          - {lowest: type_order}
          - {lowest: spider_order}
    then: {standing: [type, size, spider, place]}
    says: "{@smallest}"
    source: policy/coupling-ranking

  - id: coupling.first
    when:
      - standing: [type, size, spider, place: 1]
      - smallest: [type, size, spider, family]
    then: {first: [type, size, spider, family]}
    says: "{type} {size} {spider} is the first choice."
    source: policy/coupling-ranking

  - id: coupling.offer
    when:
      - first: [family]
      - smallest: [type, size, spider, family, spider_order]
      # A harder spider is worth offering only if it saves a size.
      - not: {smallest: [type, size: $other_size, spider_order: $other_order]}
        where: other_order < spider_order and other_size <= size
      - fits: [type, size, spider, nominal: $T_N, required: $T_KN]
      - spider_data: [family, spider, hardness, colour]
      - let: {reserve %: (T_N / T_KN - 1) * 100}
      - maybe: {kept: [type, size, spider: $same]}
        where: same == spider
      - maybe: {out_of_line: [size: $crooked]}
      - branch:
          - {if: known(same) and known(crooked), advice: "Keep {family} {type} {size} with the {hardness} spider ({colour}), once the shafts are aligned"}
          - {if: known(same), advice: "Keep {family} {type} {size} with the {hardness} spider ({colour})"}
          - {if: known(crooked), advice: "Use {family} {type} {size} with the {hardness} spider ({colour}), once the shafts are aligned"}
          - {advice: "Use {family} {type} {size} with the {hardness} spider ({colour})"}
      - standing: [type, size, spider, place: $standing]
      - rank: {place: standing}
    limits: [reserve]
    then: {offer: [type, size, spider, nominal_torque: $T_N, reserve, place]}
    says: "{advice}"
    source: policy/coupling-ranking

  - id: coupling.passed-over
    when:
      - fits: [type, size, spider]
      - not: {offer: [type, size, spider]}
    then: {passed_over: [type, size, spider]}
    says: It fits, but is larger, harder or of another family than the duty needs.
    source: policy/coupling-ranking

  - id: coupling.hub-offered
    when:
      - offer: [type, size, spider]
      - hub_of: [type, size, side, part, fit, maybe bush]
      - side: [side, shaft: maybe $bore]
      - maybe: {clamp: [size, side]}
        where: fit == 'clamp' and known(bore)
    then: {hub_offered: [type, size, spider, side, part, fit, bore, bush]}
    says: "{@hub_of} {@clamp}"
    source: desch-habix/dimensions

  - id: coupling.habix-outline
    when:
      - offer: [type, size, spider]
      - hub_of: [type, size, side: side.driving, length: $l_1, weight: $m_1]
      - hub_of: [type, size, side: side.driven, length: $l_2, weight: $m_2]
      - habix_outline: [size, outer_diameter: $diameter, s]
      - let:
          L: l_1 + s + l_2
          m: m_1 + m_2
    then: {outline: [type, size, spider, outer_diameter: $diameter, length: $L, weight: $m]}
    says: "{diameter} across, {L} long; the hubs weigh {m}."
    source: desch-habix/dimensions
    inferred: The drawing is lost, so the length is taken as both hubs plus the gap s, which reproduces the printed lengths of Habix plus 19 to 38.

  - id: coupling.plus-outline
    when:
      - offer: [type, size, spider]
      - plus_outline: [type, size, outer_diameter: $diameter, length, weight]
    then: {outline: [type, size, spider, outer_diameter: $diameter, length, weight]}
    says: "{diameter} across, {length} long, {weight}."
    source: desch-habix/dimensions

  - id: coupling.why-reserve
    when:
      - offer: [type, size, spider, nominal_torque: $nominal, reserve]
      - let: {whole %: floor(reserve)}
      # A clamp may hold less than the spider carries.
      - branch:
          - {if: type == 'HPK', carries: "Its spider carries {nominal}, a reserve of {whole}."}
          - {carries: "It carries {nominal}, a reserve of {whole}."}
    limits: [whole]
    then: {why: [type, size, spider, order: coupling_reason.reserve]}
    says: "{carries}"
    source: desch-habix/technical-data

  - id: coupling.next-smaller
    when:
      - offer: [type, size, spider]
      - not: {kept: [type, size, spider]}
      - rejected: [type, size: $smaller, spider]
      - test: smaller < size
      - highest: smaller
        per: [type, size, spider]
    then: {next_smaller: [type, size, spider, smaller]}
    says: The size below {size} is {smaller}.
    source: desch-habix/technical-data

  - id: coupling.why-not-smaller
    when:
      - next_smaller: [type, size, spider, smaller]
      - reason: [type, size: $smaller, spider]
      - count: reasons
        per: [type, size, spider, smaller]
    then: {why: [type, size, spider, order: coupling_reason.smaller]}
    says: "Size {smaller} is ruled out. {@reason}"
    source: desch-habix/selection

  - id: coupling.why-plus
    when:
      - first: [type, size, spider, family: Habix plus]
      - reason: [type: HWN, size: $other, spider: 98A, code]
      - lowest: ["code not in ('temperature', 'backlash')", abs(other - size), other, code]
    then: {why: [type, size, spider, order: coupling_reason.family]}
    says: "HWN {other} is ruled out. {@reason}"
    source: policy/coupling-ranking

  - id: coupling.distance
    when:
      - not: first
      - not: no_duty
      - reason: [type, size, spider, gap]
      - sum: {distance: remoteness.broken_limit + gap}
        per: [type, size, spider]
    then: {distance: [type, size, spider, distance]}
    says: "{@reason}"
    source: policy/coupling-ranking

  - id: coupling.nearest
    when:
      - distance: [type, size, spider, distance]
      - type_order: [type, order]
      - candidate: [type, size, spider, family]
      - prefer:
          # No change of size mends heat or backlash.
          - {unless: {reason: [type, size, spider, code]}, where: "code in ('temperature', 'backlash')"}
          # Only strong candidates have had their hubs checked.
          - {if: {strong: [type, size, spider]}}
          - {lowest: distance}
          - {lowest: order}
          - {lowest: size}
          - {lowest: spider}
    then: {nearest: [type, size, spider, family]}
    says: "Nearest is {type} {size} {spider}. {@distance}"
    source: policy/coupling-ranking

  - id: coupling.none-fits
    when:
      - not: incidental
      - nearest: [family, spider]
      - required: [family, spider]
      - maybe: {type: $type}
      - maybe: {spider: $wanted}
    then: {none_fits: coupling}
    says: "No Habix coupling[[ of type {type}]][[ with the {wanted} spider]] fits. {@nearest}"
    source: desch-habix/selection

  - id: coupling.no-spider-fits
    when:
      - not: incidental
      - nearest: [family, spider]
      - not: {required: [family, spider]}
      - spider_data: [family, spider, min, max]
      - ambient: {}
      - maybe: {type: $type}
      - maybe: {spider: $wanted}
    then: {none_fits: coupling}
    says: >-
      No Habix coupling[[ of type {type}]][[ with the {wanted} spider]] fits. {@ambient} The nearest
      spider, {family} {spider}, works from {min} to {max}.
    source: desch-habix/technical-data

  - id: coupling.shortfall
    when:
      - nearest: [type, size, spider]
      - reason: [type, size, spider, code: torque, gap: $short]
    then: {shortfall: $short}
    says: "{type} {size} {spider} is {short} short."
    source: desch-habix/selection

  - id: coupling.subject-first
    when:
      - first: [type, spider, family]
    then: &subject
      subject: [type, family, spider]
    says: The figures are those of the first choice, {type} {spider}.
    source: policy/coupling-ranking

  - id: coupling.subject-nearest
    when:
      - nearest: [type, spider, family]
    then: *subject
    says: The figures are those of the nearest coupling, {type} {spider}.
    source: policy/coupling-ranking

  - id: coupling.size-shown
    when:
      - not: unwanted
      - subject: [type, spider]
      - candidate: [type, size, spider, nominal]
    then: {size_shown: [type, size, spider, nominal_torque: $nominal]}
    says: "{type} {size} {spider} carries {nominal}."
    source: desch-habix/technical-data
