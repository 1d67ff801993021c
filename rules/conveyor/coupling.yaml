# For a duty, the coupling between gearbox and drive shaft is sized as well.
topic: conveyor

rules:
  - id: conveyor.coupling-is-incidental
    routine: true
    when: [asked]
    then: coupling.incidental
    says: The coupling is not what was asked about.
    source: policy/inputs

  - id: conveyor.no-coupling
    when:
      - coupling.nearest
      - asked
    then: {warning: {code: no-coupling, level: caution}}
    says: "No Habix coupling fits this drive. {@nearest}"
    source: desch-habix/selection

  - id: conveyor.size-coupling
    when:
      - belt.first
      - shaft_torque: {}
      - maybe: {industry: $industry}
      - maybe: {module: $module}
      - test: known(industry) or not known(module)
    then: coupling.asked
    says: The coupling at the drive shaft is sized too.
    source: policy/inputs

  - id: conveyor.coupling-torque
    when:
      - coupling.asked
      - shaft_torque: $torque
    then: {coupling.torque: $torque}
    says: The coupling carries the shaft's torque, {torque}.
    source: habasit-6031/shafts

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
      - temp: $line
      - let: {temp: "otherwise(own, line)"}
    then: {coupling.temp: $temp}
    says: The coupling runs at up to {temp}.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-lowest-temperature
    when:
      - coupling.asked
      - not: drive_temp
      - temp_min: $low
    then: {coupling.temp_min: $low}
    says: The coupling runs at down to {low}.
    source: policy/conveyor-defaults

  - id: conveyor.assume-drive-temperature
    when:
      - coupling.asked
      - not: drive_temp
      - temp: $temp
    then: {assumption: {input: drive_temp, value: $temp}}
    says: coupling at the belt's {temp}
    source: policy/conveyor-defaults

  - id: conveyor.coupling-on-guessed-sprocket
    when:
      - coupling.first
      - sprocket_used: [sprocket, guessed: true]
    then: {warning: {code: coupling-provisional, about: sprocket, level: caution}}
    says: The coupling is provisional, as its torque rests on the stand-in {sprocket}. Name the belt or its sprocket.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-on-doubtful-pull
    when:
      - coupling.first
      - pull_in_doubt: $doubt
    then: {warning: {code: coupling-provisional, about: $doubt, level: caution}}
    says: The coupling is provisional, as the pull leaves out the {doubt}.
    source: policy/conveyor-defaults

  - id: conveyor.coupling-outside-process
    when:
      - not: drive_temp
      - coupling.nearest: [type, size, spider]
      - coupling.reason: [type, size, spider, code: temperature]
    then: {warning: {code: drive-temperature, level: caution}}
    says: If the drive stands outside the process, give its own temperature as drive_temp.
    source: policy/conveyor-defaults
