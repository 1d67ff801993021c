# The coupling between gearmotor and drive shaft. It is sized for any duty, and shown only if `coupled`.
topic: conveyor
since: 3

inputs:
  coupled:
    question: Does a coupling join the gearmotor and the drive shaft?
    kind: flag
    shows_no: hollow-shaft gearmotor
  gearbox_shaft:
    question: What is the diameter of the gearbox's output shaft?
    unit: mm
    above: 0
    max: 500
    usual: [8, 200]

facts:
  coupling_taken: [type, size, spider]

rules:
  - id: conveyor.assume-coupled
    when: [gearbox_shaft]
    assume: {coupled: true}
    says: A gearbox with a solid shaft is taken to drive through a coupling.
    source: policy/gearmotor

  - id: conveyor.no-coupling-wanted
    routine: true
    when:
      - asked
      - not: {coupled: true}
    then: coupling.unwanted
    says: The gearmotor sits on the drive shaft, and needs no coupling.
    source: policy/gearmotor

  - id: conveyor.coupling-taken
    when:
      - coupled: true
      - coupling.offer: [type, size, spider, place: 1]
    then: {coupling_taken: [type, size, spider]}
    says: "{@offer}"
    source: policy/coupling-ranking

  - id: conveyor.coupling-is-incidental
    routine: true
    when: [asked]
    then: coupling.incidental
    says: The coupling is not what was asked about.
    source: policy/inputs

  - id: conveyor.no-coupling
    when:
      - coupling.nearest
      - coupled: true
    then: {warning: {code: no-coupling, level: alert}}
    says: "No Habix coupling fits this drive. {@nearest} Take a hollow-shaft gearmotor, which needs none."
    source: desch-habix/selection

  - id: conveyor.size-coupling
    when:
      - motor_used
      - shaft_speed
      - maybe: {coupled: $coupled}
      - maybe: {belt.first: [module: $picked]}
      - maybe: {industry: $industry}
      - maybe: {module: $module}
      - test: otherwise(coupled, false) or known(picked) and (known(industry) or not known(module))
    then: coupling.asked
    says: The coupling at the drive shaft is sized too.
    source: policy/inputs

  - id: conveyor.coupling-torque
    when:
      - coupling.asked
      - motor_used: $P
      - shaft_speed: $n
      - let: {torque Nm: "torque_of_power(P, n)"}
    then: {coupling.torque: $torque}
    says: The coupling is sized on the motor's {P}, which are {torque} at {n}.
    source: desch-habix/selection

  - id: conveyor.coupling-for-heavy-shocks
    when:
      - coupling.asked
      - gear_duty: [shocks: heavy shock]
    then: {coupling.load_class: S}
    says: Heavy shocks are load class S.
    source: desch-habix/load-classes

  - id: conveyor.gearbox-shaft
    when:
      - coupling.asked
      - gearbox_shaft: $diameter
    then: {coupling.shaft1: $diameter}
    says: The gearbox's shaft is {diameter}.
    source: policy/inputs

  - id: conveyor.coupling-speed
    when:
      - coupling.asked
      - shaft_speed: $speed
    then: {coupling.speed: $speed}
    says: The coupling turns with the shaft, at {speed}.
    source: habasit-6031/sprockets

  - id: conveyor.coupling-machine
    when:
      - coupling.asked
    then: {coupling.machine: belt conveyor (piece goods)}
    says: The driven machine is a belt conveyor for piece goods.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-driver
    routine: true
    when: [coupling.asked]
    then: {coupling.driver: electric}
    says: A gearmotor is electric.
    source: policy/gearmotor

  - id: conveyor.coupling-shaft
    when:
      - coupling.asked
      - end_diameter: $diameter
    then: {coupling.shaft2: $diameter}
    says: The coupling sits on the shaft's end, {diameter}.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-temperature
    when:
      - coupling.asked
      - maybe: {drive_temp: $own}
      - let: {temp °C: "otherwise(own, temperature.room)"}
    then: {coupling.temp: $temp}
    says: The coupling runs at up to {temp}.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-lowest-temperature
    when:
      - coupled: true
      - coupling.first: [family, spider]
      - not: drive_temp
      - extremes: [low]
      - temp: $running
      - spider_data: [family, spider, min, max]
      - test: low < min or running > max
    then: {warning: {code: drive-temperature, level: caution}}
    says: The spider works from {min} to {max}, so the drive must stand outside the process. Give its temperature as drive_temp.
    source: desch-habix/technical-data

  - id: conveyor.assume-drive-temperature
    when:
      - coupled: true
      - not: drive_temp
      - coupling.temp: $temp
    then: {assumption: {input: drive_temp, value: $temp}}
    says: coupling in a room at {temp}
    source: policy/conveyor-defaults

  - id: conveyor.coupling-on-guessed-sprocket
    when:
      - coupling_taken
      - sprocket_used: [sprocket, guessed: true]
    then: {warning: {code: coupling-provisional, about: sprocket, level: caution}}
    says: The coupling is provisional, as its torque rests on the stand-in {sprocket}. Name the belt or its sprocket.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-on-doubtful-pull
    when:
      - coupling_taken
      - pull_in_doubt: $doubt
    then: {warning: {code: coupling-provisional, about: $doubt, level: caution}}
    says: The coupling is provisional, as the pull leaves out the {doubt}.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-outside-process
    when:
      - coupled: true
      - drive_temp
      - coupling.nearest: [type, size, spider]
      - coupling.reason: [type, size, spider, code: temperature]
    then: {warning: {code: drive-temperature, level: caution}}
    says: A coupling would serve if the drive stood outside the process, in the room.
    source: policy/conveyor-defaults
