# The IEC frame: its shaft end, and the size that the catalogue allots to it.
topic: coupling

facts:
  speed_class: [speed rpm]
  motor_shaft: [diameter mm]
  allotted: [size, power kW]
  usual_motor: [frame, diameter mm]

tables:
  motor_speed:
    source: policy/motor-speeds
    says: "Over {over} and up to {up_to}, a motor is of the {speed_class} class."
    key: [speed_class]
    columns: [speed_class rpm, over rpm, up_to rpm]
    bands: {over: over, up_to: up_to}
    rows:
      - [750, 600, 850]
      - [1000, 850, 1200]
      - [1500, 1200, 1800]
      - [3000, 1800, 3600]

scales:
  inch: {mm: 25.4}

rules:
  - id: coupling.speed-class
    when:
      - frame: {}
      - speed: $speed
      - motor_speed: [speed_class, over, up_to]
      - lowest: ["max(over - speed, speed - up_to, 0)", speed_class]
    then: {speed_class: $speed_class}
    says: "{speed} is read in the column for {speed_class}."
    source: policy/motor-speeds

  - id: coupling.no-motor-speed
    when:
      - frame: $frame
      - speed: $speed
      - not: {motor_speed: [over, up_to]}
        where: over < speed <= up_to
    then: {warning: {code: not-motor-speed, level: caution}}
    says: >-
      A frame {frame} motor does not run at {speed} from the mains. If a gearbox lies between, give
      its output shaft as shaft1.
    source: policy/motor-speeds

  - id: coupling.motor-shaft
    when:
      - frame: $frame
      - speed_class: $speed_class
      - iec_shaft: [frame, speed_class, diameter]
    then: {motor_shaft: $diameter}
    says: "{@iec_shaft}"
    source: desch-habix/iec-motors

  - id: coupling.nema-shaft
    when:
      - frame: $frame
      - nema_shaft: [frame, inches]
      - let: {diameter mm: inches * inch.mm}
    then: {motor_shaft: $diameter}
    says: "{@nema_shaft} That is {diameter}."
    source: hydraulic-institute

  - id: coupling.inch-bore
    when:
      - first
      - not: unwanted
      - side: [shaft]
      - bore_size: [diameter: $shaft, inch: true]
    then: {warning: {code: inch-bore, level: note}}
    says: The catalogue's bores and keyways are metric. Ask DESCH for the inch bore and key.
    source: desch-habix/dimensions

  - id: coupling.shaft-differs-from-frame
    when:
      - motor_shaft: $of_frame
      - shaft1: $given
      - test: given != of_frame
    then: {warning: {code: frame-shaft, level: caution}}
    says: "{@motor_shaft} The {given} that you state are used."
    source: desch-habix/iec-motors

  - id: coupling.allotted
    when:
      - frame: $frame
      - speed_class: $speed_class
      - maybe: {power: $given}
      - iec_allocation: [frame, speed_class, power, maybe size]
      - lowest: ["abs(power - otherwise(given, power))", -power]
    then: {allotted: [size, power]}
    says: "The motor table lists frame {frame} with {power} at {speed_class}[[, and allots size {size}]]."
    source: desch-habix/iec-motors

  - id: coupling.more-than-allotted
    when:
      - first: [size, family: Habix]
      - allotted: {size: $allotted}
      - test: size > allotted
    then: {warning: {code: above-iec, level: caution}}
    says: "{@allotted} That holds for normal duty; this one needs size {size}."
    source: desch-habix/iec-motors

  - id: coupling.none-allotted
    when:
      - first
      - allotted: {size: null}
    then: {warning: {code: above-iec, level: caution}}
    says: "{@allotted} It allots no coupling to that motor, so confirm the choice with DESCH."
    source: desch-habix/iec-motors

  - id: coupling.within-allotted
    when:
      - first: [type, size, spider, family: Habix]
      - allotted: {size: $allotted}
      - test: size <= allotted
    then: {why: [type, size, spider, order: coupling_reason.motor]}
    says: The catalogue's IEC table allots size {allotted} to this motor.
    source: desch-habix/iec-motors

  - id: coupling.power-differs-from-frame
    when:
      - allotted: {power: $listed}
      - power: $given
      - test: abs(given - listed) > 0.2 * listed
    then: {warning: {code: frame-power, level: caution}}
    says: "{@allotted} Check the frame, since you state {given}."
    source: desch-habix/iec-motors

  - id: coupling.usual-motor
    routine: true
    when:
      - not: unwanted
      - not: frame
      - not: shaft1
      - driver: electric
      - power: $power
      - speed: $speed
      - motor_speed: [speed_class, over, up_to]
      - test: over < speed <= up_to
      - iec_allocation: [frame, speed_class, power]
      - iec_shaft: [frame, speed_class, diameter]
    then: {usual_motor: [frame, diameter]}
    says: A standard motor of {power} has frame {frame} and a shaft of {diameter}.
    source: desch-habix/iec-motors

  - id: coupling.usual-motor-too-thick
    when:
      - usual_motor: [frame, diameter]
      - power: $power
      - first: [type, size, family]
      - hub_of: [type, size, side: side.driving, fit]
      - hub: [family, size, fit, max_bore: $most]
      - not: {hub: [family, size, fit, max_bore: $wider]}
        where: wider >= diameter
      - lowest: [diameter, -most, plain(frame)]
    then: {warning: {code: motor-shaft, level: caution}}
    says: >-
      A standard motor of {power} has frame {frame} and a shaft of {diameter}, but {type} {size} is bored to {most}
      at most. Measure the shaft before ordering, as it may call for a larger size.
    source: desch-habix/iec-motors
