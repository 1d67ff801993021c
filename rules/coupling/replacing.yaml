# A Habix in place of another maker's coupling. With a duty, the duty decides.
topic: coupling
since: 3

vocabulary:
  old_element:
    include: [spider]
    words:
      urethane: [urethane]
      Hytrel: [Hytrel]
      rubber: [NBR, SOX, Buna-N, rubber spider, rubber element, rubber insert, rubber star, Gummistern,
               Gummielement, Gummieinsatz]
    cued:
      rubber: [rubber, Gummi]

inputs:
  replaces:
    question: Which coupling of another maker is to be replaced, as "Rotex 38 98A" or "L095"?
    choices: old_coupling
    open: true
    shows: "in place of {value}"
  old_spider:
    question: Which element has the old coupling?
    choices: old_element
    shows: "old element {value}"

facts:
  old_named: [name, rest]
  old_coupling: [name, element, torque Nm, stated]
  like_for_like: [name]

rules:
  - id: coupling.old-named
    when:
      - replaces: $typed
      - old_size: [name, words]
      - each: {spelling: words}
      - let: {rest: "text(' ', plain(typed), ' ')"}
      - test: text(' ', plain(spelling), ' ') in rest
      - highest: [len(spelling), name]
    then: {old_named: [name, rest]}
    says: "'{typed}' is a {name}."
    source: policy/inputs

  - id: coupling.old-unknown
    when:
      - replaces: $typed
      - not: old_named
      - not: power
      - not: torque
    then: {missing: [input: torque, order: turn.machine]}
    says: >-
      '{typed}' is no ROTEX size from 14 to 90, nor an L size from 035 to 225, so its rating is not known.
      What torque does the drive deliver? Or give its power.
    source: policy/replacing

  - id: coupling.old-not-judged
    when:
      - replaces: $typed
      - not: old_named
      - first
    then: {warning: {code: old-coupling, level: note}}
    says: The rating of '{typed}' is not known, so the duty alone decides. Replace both hubs and the spider.
    source: policy/replacing

  - id: coupling.old-coupling
    when:
      - old_named: [name, rest]
      - old_size: [name, usual_element]
      - old_rating: [name, element, torque]
      - old_element: [element, words]
      - each: {word: words}
      - maybe: {spider: $wanted}
      - maybe: {old_spider: $fitted}
      - let:
          named: text(' ', plain(word), ' ') in rest or element == otherwise(fitted, '')
          stated: named or element == otherwise(wanted, '')
      - prefer:
          - {if: named}
          - {if: stated}
          - {if: element == usual_element}
          - {highest: torque}
          - {lowest: word}
    then: {old_coupling: [name, element, torque, stated]}
    says: "{@old_rating}"
    source: policy/replacing

  - id: coupling.like-for-like
    when:
      - old_coupling: [name]
      - not: power
      - not: torque
    then: {like_for_like: $name}
    says: No duty is given, so the old coupling's rating decides.
    source: policy/replacing

  - id: coupling.required-as-before
    when:
      - like_for_like
      - old_coupling: [torque]
      - spider_factor: [family, spider]
    then: {required: [family, spider, torque]}
    says: "{@old_coupling} The new one must carry as much."
    source: policy/replacing

  - id: coupling.types-as-before
    routine: true
    when:
      - like_for_like
      - maybe: {type: $stated}
      - type_order: [type, unasked]
      - test: type == stated if known(stated) else unasked
    then: {considered: $type}
    says: "{type} is considered."
    source: policy/coupling-ranking

  - id: coupling.assume-old-element
    when:
      - old_coupling: [name, element, stated: false]
    then: {assumption: [input: replaces, value: $element]}
    says: the old element is {element}
    source: policy/replacing

  - id: coupling.harder-old-element
    when:
      - like_for_like
      - old_coupling: [name, stated: false]
      - first: [family, size, spider]
      - coupling_rating: [family, size, spider, nominal]
      - old_rating: [name, element, torque]
      - test: torque > nominal
      - highest: torque
    then: {warning: {code: old-element, level: caution}}
    says: "{@old_rating} If that is the one fitted, name it: it needs a stronger coupling."
    source: policy/replacing

  - id: coupling.how-to-replace
    when:
      - old_coupling: [name]
      - first: [family, size, spider]
      - coupling_rating: [family, size, spider, max_speed]
      - like_for_like
    then: {warning: {code: old-coupling, level: caution}}
    says: >-
      Replace both hubs and the spider, as the makers' parts do not mix. This matches the old rating
      only, at up to {max_speed}: if the {name} failed, give the power, speed and machine.
    source: policy/replacing

  - id: coupling.old-against-duty
    when:
      - not: like_for_like
      - old_coupling: [torque]
      - required_torque: $required
      - branch:
          - {if: torque < required, level: caution, verdict: "It was too small for this duty, which requires {required}."}
          - {level: note, verdict: "That was enough for the {required} required."}
    then: {warning: [code: old-coupling, level]}
    says: "{@old_coupling} {verdict} Replace both hubs and the spider, as the makers' parts do not mix."
    source: policy/replacing

  - id: coupling.room-for-the-new
    when:
      - replaces
      - first: [type, size, spider]
      - outline: [type, size, spider, outer_diameter, length]
    then: {warning: {code: installation-space, level: caution}}
    says: >-
      The new coupling is {outer_diameter} across and about {length} long. Check that against the guard and the
      distance between the shafts, since the old one's dimensions may differ.
    source: policy/replacing
