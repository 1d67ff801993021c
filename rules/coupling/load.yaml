# From the driven machine to its load class and the service factor.
topic: coupling

facts:
  own_name: [key, group, name, printed]
  machine_key: [key, group, name]
  match: [group, name, class]
  machine_class: [class]
  class_factor: [factor]

rules:
  - id: coupling.own-name
    routine: true
    when:
      - driven_machine: [group, name, german]
      - each: {printed: "(name, german)"}
      - let: {key: plain(printed)}
    then: {own_name: [key, group, name, printed]}
    says: "'{printed}' is the entry's own name."
    source: desch-habix/load-classes

  - id: coupling.machine-key
    routine: true
    when:
      - machine_names: [group, name, names]
      - each: {word: names}
      - let: {key: plain(word)}
      # An entry's own name does not also stand for others, unless it is one word and they are in other groups.
      - maybe: {own_name: [key, group, name, printed: $own]}
      - not: {own_name: [key, group: $other_group]}
        where: not known(own) and (other_group == group or ' ' in key)
    then: {machine_key: [key, group, name]}
    says: "'{word}' names the entry {name} ({group})."
    source: desch-habix/load-classes

  - id: coupling.match
    when:
      - machine: $typed
      - let: {key: plain(typed)}
      - machine_key: [key, group, name]
      - driven_machine: [group, name, class: $load_class, maybe variant]
      - maybe: {machine_group: $stated_group}
      - maybe: {variant: $stated_variant}
      - lowest:
          - otherwise(stated_group, group) != group
          - known(stated_variant) and otherwise(variant, stated_variant) != stated_variant
    then: {match: [group, name, class: $load_class]}
    says: "{name} ({group}) is class {load_class}."
    source: desch-habix/load-classes

  - id: coupling.settled
    when:
      - machine: $typed
      - match: {class: $found}
      - list: {classes: found}
        per: [typed]
      - test: len(classes) == 1
      - let: {load_class: min(classes)}
    then: {machine_class: $load_class}
    says: "The catalogue has '{typed}' in class {load_class}."
    source: desch-habix/load-classes

  - id: coupling.which-group
    when:
      - class_open
      - not: class_is_moot
      - match: [name, group]
      - not: {match: {name: $other}}
        where: other != name
      - list: {groups: group}
    then: {warning: {code: class-open, about: machine_group, level: caution}}
    says: "The class depends on the industry, so the heaviest is used. Give machine_group to settle it. {@match}"
    source: desch-habix/load-classes

  - id: coupling.which-machine
    when:
      - class_open
      - not: class_is_moot
      - match: [name, group]
      - match: {name: $other}
      - test: other != name
      - list: {names: name}
    then: {warning: {code: class-open, about: machine, level: caution}}
    says: "The name fits machines of several classes, so the heaviest is used. Name the machine or its class to settle it."
    source: desch-habix/load-classes

  - id: coupling.machines-that-fit
    when:
      - class_open
      - not: class_is_moot
      - match: [name, group]
      - match: {name: $other}
      - test: other != name
      - list: {names: name}
    then: {warning: {code: machines-that-fit, about: machine, level: note}}
    says: "{@match}"
    source: desch-habix/load-classes

  - id: coupling.unknown-machine
    when:
      - not: load_class
      - not: service_factor
      - unlisted: [input: machine, value: $typed, maybe near]
    then: {warning: {code: machine-unknown, level: alert}}
    says: >-
      The catalogue has no machine '{typed}'.[[ Nearest in spelling: {near}.]] The heaviest class
      is used, and each is shown. Give load_class to settle it.
    source: desch-habix/load-classes

  - id: coupling.class-of-machine
    when:
      - not: load_class
      - machine_class: $load_class
    then: {class_used: $load_class}
    says: "{@machine_class}"
    source: desch-habix/load-classes

  - id: coupling.class-stated
    when:
      - load_class: $load_class
    then: {class_used: $load_class}
    says: Class {load_class}, as stated.
    source: policy/inputs

  - id: coupling.class-below-catalogue
    when:
      - load_class: $stated
      - coupling_service_factor: [driver: electric, class: $stated, factor: $taken]
      - match: {class: $listed}
      - coupling_service_factor: [driver: electric, class: $listed, factor]
      - lowest: factor
      - test: taken < factor
    then: {warning: {code: class-below-catalogue, level: caution}}
    says: Class {stated} is used as stated, but the catalogue gives this machine at least class {listed}.
    source: desch-habix/load-classes

  - id: coupling.other-group
    when:
      - machine_group: $stated
      - machine_class: $load_class
      - not: {match: {group: $stated}}
    then: {warning: {code: other-group, level: caution}}
    says: The group {stated} has no such machine. Class {load_class} is taken from the groups that do.
    source: desch-habix/load-classes

  - id: coupling.other-variant
    when:
      - variant: $stated
      - machine_class: $load_class
      - match: [group, name]
      - driven_machine: [group, name, variant: $listed]
      - test: listed != stated
    then: {warning: {code: other-variant, level: caution}}
    says: Class {load_class} is that of the {name}, which is not of the {stated} kind that you state. Check the machine.
    source: desch-habix/load-classes

  - id: coupling.two-drivers
    when:
      - combustion: true
      - driver: $driver
      - test: driver not in ('piston-1-3', 'piston-4-6')
    then: {warning: {code: two-drivers, level: caution}}
    says: >-
      You name both a piston engine and the driver {driver}, which is used. If the engine turns the
      coupling, name it as the driver, with its number of cylinders.
    source: policy/inputs

  - id: coupling.assume-few-cylinders
    when:
      - asked
      - combustion: true
    assume: {driver: piston-1-3}
    says: The number of cylinders is not given, so the engine is taken to have 1 to 3, the harsher case.
    source: policy/inputs

  - id: coupling.assume-electric
    when:
      - asked
      - combustion: false
    assume: {driver: electric}
    says: The driver is taken to be an electric motor.
    source: policy/inputs

  - id: coupling.class-factor
    when:
      - class_used: $load_class
      - driver: $driver
      - maybe: {combustion: {}}
      - coupling_service_factor: [driver, class: $load_class, factor: $S]
    then: {class_factor: $S}
    says: "{@coupling_service_factor}"
    source: desch-habix/factors

  - id: coupling.factor-from-table
    when:
      - not: service_factor
      - class_factor: $S
    then: {factor_used: $S}
    says: "{@class_factor}"
    source: desch-habix/factors

  - id: coupling.factor-stated
    when:
      - service_factor: $S
    then: {factor_used: $S}
    says: The service factor is {S}, as stated.
    source: policy/inputs

  - id: coupling.factor-below-catalogue
    when:
      - service_factor: $stated
      - maybe: {class_used: $used}
      - maybe: {match: {class: $matched}}
      - maybe: {driver: $driver}
      - let:
          row: otherwise(driver, 'electric')
          load_class: otherwise(used, otherwise(matched, 'G'))
      - coupling_service_factor: {driver: $row, class: $load_class, factor: $listed}
      - lowest: listed
      - test: stated < listed
    then: {warning: {code: factor-below-catalogue, level: caution}}
    says: The service factor {stated} is used as stated, but the catalogue asks for at least {listed}.
    source: desch-habix/factors
