# A coupling that is installed, checked limit by limit.
topic: coupling
since: 2

inputs:
  size:
    question: Which size is installed?
    above: 0
    max: 1000
    usual: [10, 100]

facts:
  installed: [type, size, spider, family]
  limit_check: [name, result, order]
  kept: [type, size, spider]
  # Its hubs and alignment are checked.
  examined: [type, size, spider, family]
  out_of_line: [type, size, spider]
  harder_would_do: [spider]
  enough_in_class: [class]

answer:
  sections:
    checks: {of: limit_check, keys: [name, result], order: [order], tag: result, label: Checks, cites: true}

scales:
  limit_order: [out_of_line, failed, torque, speed, temperature, peak, alternating, bore, misalignment]

rules:
  - id: coupling.no-such-size
    when:
      - size: $size
      - maybe: {type: $stated}
      - maybe: {spider: $wanted}
      - not: {design: [type, size, spider]}
        where: otherwise(stated, type) == type and otherwise(wanted, spider) == spider
      - design: [type: $made, size: $other, spider: $its]
      - test: otherwise(stated, made) == made and otherwise(wanted, its) == its
      - list: {sizes: other}
        per: [size]
    then: {invalid: size}
    says: "No such Habix is made in size {size}. The sizes are {sizes}."
    source: desch-habix/technical-data

  # What is not said of it is taken at its weakest.
  - id: coupling.installed
    when:
      - size: $size
      - candidate: [type, size, spider, family]
      - type_order: [type, order: $by_type]
      - spider_order: [spider, order: $by_spider]
      - lowest: [by_type, by_spider]
    then: {installed: [type, size, spider, family]}
    says: "{type} {size} {spider} is installed."
    source: policy/inputs

  - id: coupling.assume-installed-spider
    when:
      - installed: [spider]
      - not: spider
    then: {assumption: {input: spider, value: $spider}}
    says: the softest spider, {spider}
    source: policy/inputs

  - id: coupling.assume-installed-type
    when:
      - installed: [type]
      - not: type
    then: {assumption: {input: type, value: $type}}
    says: type {type}
    source: policy/inputs

  - id: coupling.examined-as-strong
    routine: true
    when:
      - strong: [type, size, spider, family]
    then: {examined: [type, size, spider, family]}
    says: "{@strong}"
    source: desch-habix/selection

  - id: coupling.examined-as-installed
    routine: true
    when:
      - installed: [type, size, spider, family]
    then: {examined: [type, size, spider, family]}
    says: "{@installed}"
    source: policy/inputs

  # The mend is to align, so it rules no size out.
  - id: coupling.out-of-line
    when:
      - installed: [type, size, spider, family]
      - misaligned: [family, size, spider, ratio]
      - coupling_misalignment: [family, size, spider]
      - maybe: {misalignment_factor: $X}
      - test: ratio > otherwise(X, 1)
    then: {out_of_line: [type, size, spider]}
    says: "{@misaligned}[[ X is {X}.]] {@coupling_misalignment}"
    source: desch-habix/misalignment

  - id: coupling.alignment-fails
    when:
      - out_of_line
    then: {limit_check: [name: misalignment, result: fail, order: limit_order.out_of_line]}
    says: "{@out_of_line} Align the shafts: a new coupling would wear as fast."
    source: desch-habix/misalignment

  - id: coupling.torque-open
    when:
      - installed: [family, spider]
      - not: {required: [family, spider]}
      - drive_torque: $torque
    then: {limit_check: [name: torque, result: open, order: limit_order.torque]}
    says: The drive gives {torque}, but no factor is printed for this temperature.
    source: desch-habix/factors

  - id: coupling.alternating-not-broken
    when:
      - installed: [type, size, spider]
      - alternating_torque: $torque
      - not: {reason: [type, size, spider, code: alternating]}
    then: {limit_check: [name: alternating, result: open, order: limit_order.alternating]}
    says: No printed limit is broken by {torque}, but DESCH prints no factor for its frequency.
    source: desch-habix/technical-data

  - id: coupling.limit-broken
    when:
      - installed: [type, size, spider]
      - reason: [type, size, spider, code]
      - count: reasons
        per: [code]
    then: {limit_check: [name: $code, result: fail, order: limit_order.failed]}
    says: "{@reason}"
    source: desch-habix/technical-data

  - id: coupling.torque-kept
    when:
      - installed: [type, size, spider]
      - strong: [type, size, spider]
    then: {limit_check: [name: torque, result: pass, order: limit_order.torque]}
    says: "{@strong}"
    source: desch-habix/selection

  - id: coupling.speed-kept
    when:
      - installed: [type, size, spider]
      - not: {reason: [type, size, spider, code: speed]}
      - candidate: [type, size, spider, max_speed]
      - speed: $speed
    then: {limit_check: [name: speed, result: pass, order: limit_order.speed]}
    says: It runs at {speed}, and may run at {max_speed}.
    source: desch-habix/technical-data

  - id: coupling.temperature-kept
    when:
      - installed: [type, size, spider, family]
      - not: {reason: [type, size, spider, code: temperature]}
      - spider_data: [family, spider, min, max]
      - ambient
    then: {limit_check: [name: temperature, result: pass, order: limit_order.temperature]}
    says: "Its spider works from {min} to {max}. {@ambient}"
    source: desch-habix/technical-data

  - id: coupling.peak-kept
    when:
      - not: no_duty
      - installed: [type, size, spider, family]
      - not: {reason: [type, size, spider, code]}
        where: code in ('peak', 'shock')
      - candidate: [type, size, spider, peak]
      - maybe: {peak_torque: $given}
      - maybe: {peak_needed: [family, size, spider, torque: $by_din]}
      - maybe: {spider_factor: [family, spider, factor: $S_T]}
      - branch:
          - {if: not known(given), result: open, yours: Give yours as peak_torque.}
          - {if: known(by_din), result: pass, yours: "DIN 740 asks for {by_din}."}
          - {if: known(S_T) and given * S_T <= peak, result: pass, yours: "Yours is {given}, which passes as a rare peak. If it is frequent, give the starts an hour."}
          - {result: open, yours: "Yours is {given}, but the warm spider takes less. To check it to DIN 740, give the starts an hour and how heavy the shocks are."}
    then: {limit_check: [name: peak, result, order: limit_order.peak]}
    says: It takes peaks of {peak}. {yours}
    source: desch-habix/technical-data

  - id: coupling.bores-kept
    when:
      - installed: [type, size, spider]
      - mounting: [type, size]
      - not: {reason: [type, size, spider, code]}
        where: code in ('bore', 'clamp')
      - not: {side: [shaft: null]}
    then: {limit_check: [name: bore, result: pass, order: limit_order.bore]}
    says: "{@mounting}"
    source: desch-habix/dimensions

  - id: coupling.alignment-kept
    when:
      - installed: [type, size, spider, family]
      - not: out_of_line
      - coupling_misalignment: [family, size, spider]
      - maybe: {misaligned: [family, size, spider, kinds]}
      - maybe: {misalignment_factor: $X}
      - maybe: {speed: $speed}
      - ambient: {high: $temp}
      - misalignment_conditions: {speed: $most_speed, temp: $most_temp}
      - let: {settled: "known(kinds) and (known(X) or (kinds == 1 and known(speed) and speed <= most_speed and temp <= most_temp))"}
      - let: {result: "'pass' if settled else 'open'"}
    then: {limit_check: [name: misalignment, result, order: limit_order.misalignment]}
    says: "{@coupling_misalignment} {@misaligned}"
    source: desch-habix/misalignment

  - id: coupling.kept
    when:
      - installed: [type, size, spider]
      - fits: [type, size, spider]
    then: {kept: [type, size, spider]}
    says: The installed coupling breaks no limit.
    source: desch-habix/selection

  - id: coupling.harder-would-do
    when:
      - installed: [type, size, spider: $fitted]
      - not: kept
      - fits: [type, size, spider, family, nominal, required]
      - spider_data: [family, spider, hardness, colour]
      - lowest: nominal
    then: {harder_would_do: $spider}
    says: >-
      With the {hardness} spider ({colour}) it would carry {nominal}, for the {required} required. See
      which is fitted; changing the spider is the smallest mend for the torque.
    source: desch-habix/technical-data

  - id: coupling.enough-in-lighter-class
    when:
      - installed: [type, size, spider]
      - reason: [type, size, spider, code: torque]
      - class_used: $used
      - class_strong: [class, type, size, spider, required]
      - highest: required
    then: {enough_in_class: $class}
    says: That is in class {used}, the heaviest possible; in class {class} it carries the torque, so name the machine.
    source: policy/open-class

  - id: coupling.installed-fails
    when:
      - not: incidental
      - installed: [type, size, spider]
      - limit_check: [name, result: fail]
      - list: {names: name}
        per: [type, size, spider]
      - maybe: {harder_would_do: {}}
      - maybe: {enough_in_class: {}}
      - branch:
          - {if: "names == ['misalignment']", verdict: "The installed {type} {size} {spider} is out of line."}
          - {verdict: "The installed {type} {size} {spider} does not suit this duty."}
    then: {none_fits: installed}
    says: "{verdict} Failed: {names}. {@enough_in_class} {@harder_would_do}"
    source: desch-habix/selection
