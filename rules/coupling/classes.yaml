# Where the load class is open, the answer is for the heaviest, and the others are shown beside it.
topic: coupling
since: 2

facts:
  class_open: [class]
  class_strong: [class, type, size, spider, family, required Nm]
  class_size: [class, type, size, spider]
  class_is_moot: []

answer:
  sections:
    classes: {of: class_size, keys: [class, type, size, spider], order: [class], tag: class, label: By load class}

rules:
  - id: coupling.classes-of-name
    when:
      - asked
      - not: load_class
      - not: service_factor
      - match: [class: $one]
      - match: [class: $other]
      - test: other != one
    then: {class_open: $one}
    says: "{@match}"
    source: desch-habix/load-classes

  - id: coupling.classes-of-unknown
    when:
      - asked
      - not: load_class
      - not: service_factor
      - unlisted: [input: machine]
      - coupling_service_factor: [driver: electric, class]
    then: {class_open: $class}
    says: The machine is not in the catalogue, so it may be of class {class}.
    source: desch-habix/load-classes

  - id: coupling.heaviest-class
    when:
      - class_open: $class
      - coupling_service_factor: [driver: electric, class, factor]
      - highest: factor
    then: {class_used: $class}
    says: Class {class} is the heaviest that the machine may be of.
    source: policy/open-class

  - id: coupling.assume-heaviest-class
    when:
      - class_open: $class
      - class_used: $class
    then: {assumption: {input: load_class, value: $class}}
    says: class {class}, the heaviest possible
    source: policy/open-class

  - id: coupling.class-strong
    routine: true
    when:
      - class_open: $class
      - driver: $driver
      - coupling_service_factor: [driver, class, factor: $S]
      - drive_torque: $T_AN
      - spider_factor: [family, spider, factor: $S_T]
      - candidate: [type, size, spider, family, nominal]
      - let: {T_KN Nm: "required_torque(S, S_T, T_AN)"}
      - test: nominal >= T_KN
    then: {class_strong: [class, type, size, spider, family, required: $T_KN]}
    says: In class {class}, {type} {size} {spider} carries the {T_KN} required.
    source: desch-habix/selection

  - id: coupling.hub-for-class
    routine: true
    when:
      - class_strong: [type, size]
      - coupling_hubs: [type, family, fit1: $fit]
    then: {hub_wanted: [family, size, fit]}
    says: A {fit} hub of {family} {size} is needed.
    source: desch-habix/dimensions

  - id: coupling.class-size
    when:
      - class_strong: [class, type, size, spider, family, required]
      - not: {reason: [type, size, spider, code]}
        where: code != 'torque'
      - coupling_hubs: [type, family, fit1, fit2]
      - test: fit1 != 'clamp'
      - seat: [family, size, fit: $fit1, side: side.driving]
      - seat: [family, size, fit: $fit2, side: side.driven]
      - type_order: [type, order: $by_type]
      - spider_order: [spider, order: $by_spider]
      - load_class_is: [class, meaning]
      - lowest: [by_type, by_spider, size]
        per: [class]
    then: {class_size: [class, type, size, spider]}
    says: With {meaning}, {required} are required, and {type} {size} {spider} would do.
    source: desch-habix/selection

  - id: coupling.class-is-moot
    when:
      - first: [type, size, spider]
      - class_size: [type, size, spider]
      - not: {class_size: [type: $other_type, size: $other_size, spider: $other_spider]}
        where: (other_type, other_size, other_spider) != (type, size, spider)
    then: class_is_moot
    says: Each of the classes leads to {type} {size} {spider}.
    source: policy/open-class

  - id: coupling.open-class-changes-nothing
    when:
      - class_is_moot
      - match
      - count: entries
    then: {warning: {code: class-open, level: note}}
    says: "The name fits machines of several classes, and the heaviest is used. {@class_is_moot} {@match}"
    source: policy/open-class

tables:
  load_class_is:
    source: desch-habix/load-classes
    says: Class {class} is for {meaning}.
    key: [class]
    columns: [class, meaning]
    rows: [[G, a uniform load], [M, moderate shocks], [S, heavy shocks]]
