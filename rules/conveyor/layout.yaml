# Design rules for every conveyor: return way, speed, take-up, wear strips and nose bars.
topic: conveyor

facts:
  take_up: [kind]
  push_tension: [force N]

rules:
  - id: conveyor.return-way
    when:
      - size: [run]
      - not: curved
      - return_way: [over, maybe up_to]
      - test: over < run <= otherwise(up_to, run)
    then: {warning: {code: return-way, level: note}}
    says: "{@return_way}"
    source: habasit-6031/horizontal

  - id: conveyor.return-way-in-curve
    when: [curved]
    then: {warning: {code: return-way, level: note}}
    says: "Return way: carry it on strips and hold it down through the curve. Its sag belongs in the straight after the drive."
    source: habasit-6031/curves

  - id: conveyor.speed-limit
    when:
      - size: [run]
      - speed: $speed
      - speed_limit: [over, maybe up_to, speed: $most]
      - test: over < run <= otherwise(up_to, run)
      - branch:
          - {if: speed <= most, result: pass}
          - {result: fail, mend: "Slow it down, or consult Habasit."}
    then: {check: [name: speed-limit, result, order: check_order.speed]}
    says: It runs at {speed}; at {run} long it may run at {most}.[[ {mend}]]
    source: habasit-6031/horizontal

  - id: conveyor.gravity-take-up
    when:
      - size: {rise: 0}
      - not: {z_angle: $angle}
        where: angle > 0
      - drive_used: $drive
      - drive_factor: [drive, pushes: false]
      - speed: $speed
      - start_stop: $start_stop
      - maybe: {load: $load}
      - take_up_rule: {speed: $fast}
      - test: speed > fast or start_stop or otherwise(load, '') == 'high'
    then: {take_up: level}
    says: Over {fast}, under high load or with frequent starts, a sag may not do; consider a gravity take-up.
    source: habasit-6031/horizontal

  - id: conveyor.spring-take-up
    when:
      - size: [rise]
      - maybe: {z_angle: $angle}
      - test: rise > 0 or otherwise(angle, 0) > 0
    then: {take_up: incline}
    says: On an incline, fit a self-adjusting take-up at the lower end, never a fixed one.
    source: habasit-6031/inclined

  - id: conveyor.take-up-weight
    when:
      - take_up: $kind
      - pitch: $inches
      - by_pitch: [inches, level_take_up: $level, incline_take_up: $incline]
      - size: {width: $b_0}
      - let:
          per_width: level if kind == 'level' else incline
          weight kg: per_width * b_0
    then: {take_up_weight: $weight}
    says: It should pull with {weight}, at {per_width} of width.
    source: habasit-6031/horizontal

  - id: conveyor.take-up-advice
    when:
      - take_up: {}
      - maybe: {take_up_weight: $weight}
    then: {warning: {code: take-up, level: note}}
    says: "{@take_up} {@take_up_weight}"
    source: habasit-6031/horizontal

  - id: conveyor.push-tension
    when:
      - drive_used: $drive
      - drive_factor: [drive, pushes: true]
      - effective_pull: $F_E
      - size: {width: $b_0}
      - take_up_rule: {push: $share}
      - let: {force N: F_E * b_0 * share / 100}
    then: {push_tension: $force}
    says: A push drive needs a spring or pneumatic take-up, set to {share} of the pull, {force}.
    source: habasit-6031/horizontal

  - id: conveyor.push-drive-take-up
    when: [push_tension]
    then: {warning: {code: take-up, about: push, level: caution}}
    says: "{@push_tension}"
    source: habasit-6031/horizontal

  - id: conveyor.strip-for-speed
    when:
      - speed: $speed
      - polymer_of: [material: $module, polymer: $of_module]
      - maybe: {fast_strips: [polymer: $named]}
        where: named == of_module
      - let: {polymer: "otherwise(named, 'other')"}
      - fast_strips: [polymer, over]
      - test: speed > over
      - fast_strip: [polymer, strip]
    then: {strip_for_speed: [module, strip]}
    says: "{@fast_strips}"
    source: habasit-6031/supports

  - id: conveyor.strips-for-high-speed
    when:
      - speed: $speed
      - maybe: {module_used: $module}
      - maybe: {polymer_of: {material: $module, polymer: $of_module}}
      - fast_strips: [polymer, over, materials]
      - test: speed > over and polymer in (otherwise(of_module, ''), 'other')
      - maybe: {medium: $medium}
      - maybe: {strip_used: $used}
      - not: {fast_strip: [polymer, strip]}
        where: strip == otherwise(used, '')
      - branch:
          - {if: known(medium) and medium == 'wet', wet: Lubricated PA is not for wet duty.}
      - lowest: polymer == 'other'
    then: {warning: {code: high-speed-strips, level: caution}}
    says: Over {over}, use wear strips of {materials}.[[ {wet}]][[ The figures here are for {used}; give another as wear_strip.]]
    source: habasit-6031/supports

  - id: conveyor.strip-gap
    when:
      - strip_used: $strip
      - extremes: [high: $T]
      - install_temp: $T_1
      - test: T > T_1
      - strip_expansion: [strips, up_to, alpha]
      - test: strip in strips and T <= up_to
      - let:
          piece m: 1
          gap mm: expansion(alpha, T_1, l=piece, T_2=T)
      - lowest: up_to
    then: {warning: {code: strip-gap, level: note}}
    says: Leave an expansion gap of over {gap} for each {piece} of {strip} wear strip.
    source: habasit-6031/supports

  - id: conveyor.nose-bar
    when:
      - drive_used: $drive
      - drive_factor: [drive, nosebar: true]
      - belt_used: $belt
      - belt_type: [belt, series]
      - nose_bar: [series, least]
      - maybe: {nosebar_diameter: $given}
      - branch:
          - {if: not known(given), result: open, yours: Give yours as nosebar_diameter.}
          - {if: given >= least, result: pass, yours: &yours "Your nose bar is {given}."}
          - {result: fail, yours: *yours}
    then: {check: [name: nose-bar, result, order: check_order.nose_bar]}
    says: "{@nose_bar} {yours}"
    source: habasit-6031/transfers

  - id: conveyor.nose-bar-needs-small-pitch
    when:
      - drive_used: $drive
      - drive_factor: [drive, nosebar: true]
      - pitch: $inches
      - tight_transfer_pitch: $most
      - test: inches > most
    then: {check: {name: nose-bar, result: fail, order: check_order.nose_bar}}
    says: 'A belt of {inches}" pitch cannot run over a nose bar. {@tight_transfer_pitch}'
    source: habasit-6031/transfers

  - id: conveyor.nose-bar-without-belt
    when:
      - drive_used: $drive
      - drive_factor: [drive, nosebar: true]
      - not: belt_used
      - tight_transfer_pitch: $most
      - not: {pitch: $inches}
        where: inches > most
      - nose_bar: {}
      - count: series
    then: {check: {name: nose-bar, result: open, order: check_order.nose_bar}}
    says: "Name the belt to check the nose bar. {@nose_bar}"
    source: habasit-6031/transfers

  - id: conveyor.spiral
    when:
      - asked
      - process: $process
      - process_implies: [process, feature: spiral]
    then: {check: {name: spiral, result: open, order: check_order.spiral}}
    says: The guide's formulas do not cover spirals. Only Habasit can show that one holds.
    source: habasit-6031/spirals
