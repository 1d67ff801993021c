# The gearmotor, as a specification that any maker can quote on.
topic: conveyor
since: 3

inputs:
  mains:
    question: Is the mains frequency 50 or 60 Hz?
    unit: Hz
    min: 50
    max: 60
    usual: [50, 60]
    shows: "{value}"
  gearbox:
    question: Is the gear helical or a worm?
    choices: gearbox
    shows: "{value} gear"
  motor_power:
    question: What is the power of the motor, if one is given?
    unit: kW
    above: 0
    max: 1000
    usual: [0.03, 90]
    shows: "{value} motor"

values:
  motor_used kW: Motor
  ratio_used: Gear ratio
  torque_out Nm: Output torque
  gear_factor: Gear service factor fB

answer:
  values: {motor_power: motor_used, gear_ratio: ratio_used, output_torque: torque_out, gear_service_factor: gear_factor}

facts:
  driven: []
  drive_pull: [pull N/m]
  gear_duty: [hours, starts, shocks]
  motor_needed: [power kW, efficiency]
  limiter: [least Nm, most Nm]

scales:
  frequency: {european: 50, american: 60}
  rounding: {inches: 0.001}

tables:
  gear_efficiency:
    private: true
    source: policy/gearmotor
    says: "A {gearbox} gear is taken to pass on {efficiency} of the power: {because}"
    key: [gearbox]
    columns: [gearbox, efficiency, because]
    rows:
      - [helical, 0.86, three stages of 95 % each.]
      - [worm, 0.6, such gears lose 20 to 40 %.]

  four_pole_motor:
    private: true
    source: policy/gearmotor
    says: "At {mains}, a four-pole motor under load turns at about {speed}."
    key: [mains]
    columns: [mains Hz, speed rpm]
    rows: [[50, 1420], [60, 1720]]

  usual_gear_duty:
    private: true
    source: policy/gearmotor
    says: "Unless stated, a conveyor runs {hours} hours a day, with {starts} starts an hour, or {frequent} if it starts often."
    columns: [hours, starts, frequent]
    rows: [[24, 2, 32]]

  single_gear:
    private: true
    source: policy/gearmotor
    says: "One gear unit has a ratio of {least} to about {most}."
    columns: [least, most]
    rows: [[4, 200]]

rules:
  - id: conveyor.other-mains
    when:
      - mains: $mains
      - not: {four_pole_motor: [mains]}
    then: {invalid: mains}
    says: Give 50 or 60.
    source: policy/inputs

  - id: conveyor.assume-frequent-starts
    when:
      - asked
      - coupling.starts: $starts
      - test: starts > 1
    assume: {start_stop: true}
    says: With {starts} starts an hour, the belt is taken to start under load.
    source: habasit-6031/service-factor

  - id: conveyor.driven
    routine: true
    when:
      - asked
      - maybe: {drive_power: $power}
      - maybe: {part_only: $part}
        where: part == 'factor'
      - test: known(power) or known(part)
    then: driven
    says: A gearmotor is wanted.
    source: policy/gearmotor

  - id: conveyor.assume-mains
    when:
      - size: [length]
      - speed
      - width: $width
      - let:
          inches_long: length * 1000 / inch.mm
          inches_wide: width / inch.mm
          off: max(abs(inches_long - floor(inches_long + 0.5)), abs(inches_wide - floor(inches_wide + 0.5)))
      - branch:
          - {if: off < rounding.inches, mains: frequency.american,
             ground: "Length and width are whole inches, so the mains are taken to be of 60 Hz."}
          - {mains: frequency.european, ground: The mains are taken to be of 50 Hz.}
    assume: {mains: $mains}
    says: "{ground}"
    source: policy/gearmotor

  - id: conveyor.assume-gearbox
    when: [drive_power]
    assume: {gearbox: helical}
    says: The gear is taken to be helical, which loses least.
    source: policy/gearmotor

  - id: conveyor.gear-duty
    when:
      - driven
      - usual_gear_duty: [hours: $all_day, starts: $rare, frequent]
      - maybe: {coupling.hours: $stated_hours}
      - maybe: {coupling.starts: $stated_starts}
      - maybe: {coupling.shock: $shock}
      - maybe: {impact: $impact}
      - maybe: {cutting: $cutting}
      - start_stop: $often
      - let:
          hours: otherwise(stated_hours, all_day)
          starts: otherwise(stated_starts, frequent if often else rare)
      - branch:
          - {if: "otherwise(shock, '') == 'heavy'", shocks: heavy shock}
          - {if: "known(shock) or otherwise(impact, false) or otherwise(cutting, false)", shocks: moderate shock}
          - {shocks: uniform}
    then: {gear_duty: [hours, starts, shocks]}
    says: "Duty: {shocks} load, {hours} h a day, up to {starts} starts an hour."
    source: policy/gearmotor

  - id: conveyor.assume-hours
    when:
      - gear_duty: [hours]
      - not: coupling.hours
    then: {assumption: [input: hours, value: $hours]}
    says: "{hours} hours a day"
    source: policy/gearmotor

  - id: conveyor.assume-starts
    when:
      - gear_duty: [starts]
      - not: coupling.starts
      - start_stop: true
    then: {assumption: [input: starts, value: $starts]}
    says: "{starts} starts an hour"
    source: policy/gearmotor

  - id: conveyor.gear-factor
    when:
      - gear_duty: [hours, starts, shocks]
      - gear_duty_factor: [shocks, hours: $most_hours, factor: $base]
      - test: hours <= most_hours
      - gear_start_factor: [starts: $most_starts, factor: $by_starts]
      - let: {f_B: base * by_starts}
      - lowest: [most_hours, "max(starts - most_starts, 0)", most_starts]
    then: {gear_factor: $f_B}
    says: "{@gear_duty_factor} {@gear_start_factor} That makes {f_B}."
    source: policy/gearmotor

  - id: conveyor.soft-start
    when:
      - gear_duty
      - start_stop: true
    then: {warning: {code: soft-start, level: note}}
    says: For frequent starts under full load, start the motor softly, by an inverter or a soft starter.
    source: policy/gearmotor

  - id: conveyor.starts-beyond-table
    when:
      - gear_duty: [starts]
      - gear_start_factor: [starts: $most]
      - highest: most
      - test: starts > most
    then: {warning: {code: many-starts, level: caution}}
    says: The factor for starts ends at {most} an hour, so for {starts} it is a least value. Have the maker check the motor's heating too.
    source: rossi

  - id: conveyor.drive-pull
    routine: true
    when:
      - adjusted_pull: $F_S
      - maybe: {raised_at: $least}
      - let: {pull N/m: "max(F_S, otherwise(least, F_S))"}
    then: {drive_pull: $pull}
    says: The drive is sized for a pull of {pull}.
    source: policy/heavy-pull

  - id: conveyor.motor-needed
    when:
      - drive_pull: $F_S
      - size: {width: $b_0}
      - speed: $v
      - gearbox: $gearbox
      - gear_efficiency: [gearbox, efficiency]
      - let: {power kW: "drive_power(F_S, b_0, v) / 1000 / efficiency"}
    then: {motor_needed: [power, efficiency]}
    says: With the losses of a {gearbox} gear, the motor must give {power}.
    source: policy/gearmotor

  - id: conveyor.standard-motor
    when:
      - not: motor_power
      - motor_needed: [power: $needed]
      - standard_motor: $power
      - test: power >= needed
      - lowest: power
    then: {motor_used: $power}
    says: "{@motor_needed} The next standard motor has {power}."
    source: policy/gearmotor

  - id: conveyor.motor-stated
    when:
      - motor_power: $power
      - motor_needed
    then: {motor_used: $power}
    says: The motor has {power}, as stated.
    source: policy/inputs

  - id: conveyor.no-motor
    when:
      - motor_needed
      - not: motor_used
    then: {check: [name: motor-power, result: fail, order: check_order.torque]}
    says: "{@motor_needed} That is more than any motor listed here. Divide the conveyor."
    source: policy/gearmotor

  - id: conveyor.motor-check
    when:
      - motor_power: $given
      - motor_needed: [power: $needed]
      - standard_motor: $listed
      - maybe: {pull_in_doubt: $doubt}
      - branch:
          - {if: given < needed <= listed, result: fail, mend: "Take one of {listed}."}
          - {if: given < needed, result: fail}
          - {if: known(doubt), result: open}
          - {result: pass}
      - lowest: [listed < needed, listed]
    then: {check: [name: motor-power, result, order: check_order.torque]}
    says: "{@motor_needed} Yours has {given}.[[ {mend}]][[ The pull leaves out the {doubt}.]]"
    source: policy/gearmotor

  - id: conveyor.gear-ratio
    when:
      - motor_used
      - shaft_speed: $n
      - mains: $mains
      - four_pole_motor: [mains, speed]
      - let: {i: speed / n}
    then: {ratio_used: $i}
    says: "{@four_pole_motor} For {n}, the ratio is {i}."
    source: policy/gearmotor

  - id: conveyor.unusual-ratio
    when:
      - ratio_used: $i
      - single_gear: [least, most]
      - test: not least <= i <= most
    then: {warning: {code: gear-ratio, level: note}}
    says: "{@single_gear} For {i}, expect a compound gear or another number of poles."
    source: policy/gearmotor

  - id: conveyor.output-torque
    when:
      - motor_used: $P
      - motor_needed: [efficiency]
      - shaft_speed: $n
      - let: {T Nm: "torque_of_power(P, n) * efficiency"}
    then: {torque_out: $T}
    says: At its rated power, the gearmotor gives {T}.
    source: policy/gearmotor

  - id: conveyor.limiter
    when:
      - torque_out: $T
      - admissible_torque: $T_adm
      - shaft_torque: $T_M
      - test: T_M <= T_adm < T
      - let:
          least Nm: ceil(T_M)
          most Nm: max(floor(T_adm), least)
    limits: [most]
    then: {limiter: [least, most]}
    says: In a jam the motor would twist the shaft, so it needs a torque limiter, set between {least:n} and {most}.
    source: policy/gearmotor

  - id: conveyor.motor-torque-check
    when:
      - torque_out: $T
      - admissible_torque: $T_adm
      - shaft_torque: $T_M
      - test: T_M <= T_adm
      - sprocket_used: [guessed]
      - maybe: {limiter: [least]}
      - let: {result: "'open' if known(least) or guessed else 'pass'"}
    then: {check: [name: motor-torque, result, order: check_order.torque]}
    says: The gearmotor gives {T}, and the shaft may carry {T_adm}. {@limiter}
    source: policy/gearmotor
