# Steps 7 and 8: the catenary sag, and the belt's length.
topic: conveyor

facts:
  # Where the pitch is unknown, the least and the most that any pitch asks for.
  sag_needed: [least N/m, most N/m]
  expansion: [alpha mm/m·K, installed °C, length m, width m]
  extremes: [low °C, high °C]
  shrinkage: [length mm]
  thermal_play: [length mm]

tables:
  noticeable_change:
    private: true
    source: policy/conveyor-defaults
    says: A change of {least} or more is worth a note.
    columns: [least K]
    rows: [[45]]

rules:
  - id: conveyor.sag-height-needed
    when:
      - sag_length: {}
      - not: sag_height
    then: {missing: {input: sag_height, order: turn.sag}}
    says: How deep does the sag hang?
    source: habasit-6031/sag

  - id: conveyor.sag-length-needed
    when:
      - sag_height: {}
      - not: sag_length
    then: {missing: {input: sag_length, order: turn.sag}}
    says: How long is the catenary sag?
    source: habasit-6031/sag

  - id: conveyor.sag-tension
    when:
      - sag_length: $l_C
      - sag_height: $h_C
      - weight_used: $m_B
      - gravity: $g
      - let: {F_C N/m: "sag_tension(l_C, m_B, g, h_C)"}
    then: {sag_tension: $F_C}
    says: The sag tensions the belt with {F_C}.
    source: habasit-6031/sag

  - id: conveyor.sag-needed
    when:
      - weight_used
      - maybe: {pitch: $known_pitch}
      - by_pitch: [inches, sag_tension: $tension]
      - test: otherwise(known_pitch, inches) == inches
      - list: {tensions: tension}
      - let:
          least: min(tensions)
          most: max(tensions)
      - branch:
          - {if: least < most, by: That depends on its pitch.}
    then: {sag_needed: [least, most]}
    says: The belt needs {tensions:or}.[[ {by}]]
    source: habasit-6031/sag

  - id: conveyor.sag-check
    when:
      - sag_tension: $F_C
      - sag_needed: [least, most]
      - maybe: {estimated_weight: $estimate}
      - branch:
          - {if: F_C < least, result: fail}
          - {if: known(estimate), result: open, caveat: "A real belt is lighter than the estimate, and tensions less. Give belt_weight."}
          - {if: F_C < most, result: open}
          - {result: pass}
    then: {check: [name: sag-tension, result, order: check_order.sag]}
    says: "{@sag_tension} {@sag_needed}[[ {caveat}]]"
    source: habasit-6031/sag

  - id: conveyor.sag-too-shallow
    when:
      - sag_height: $height
      - sag_rule: [lowest]
      - test: height < lowest
    then: {check: {name: sag-height, result: fail, order: check_order.sag}}
    says: The sag hangs {height}, and should hang at least {lowest}.
    source: habasit-6031/length

  - id: conveyor.sag-advice
    when:
      - not: sag_tension
      - not: estimated_weight
      - sag_needed: {most: $F_C}
      - weight_used: $m_B
      - gravity: $g
      - sag_rule: [longest, lowest]
      - size: [run]
      - let:
          l_C: min(longest, run)
          # The tension is inversely proportional to the depth.
          h_C mm: floor(sag_tension(l_C, m_B, g, h_C=1) / F_C)
      - branch:
          - {if: h_C < lowest, mend: "That is too shallow for a sag, so use a take-up."}
    limits: [h_C]
    then: {warning: {code: sag-unknown, level: note}}
    says: "The sag is not given, so not checked. For {F_C}, one {l_C} long may hang {h_C} at most.[[ {mend}]]"
    source: habasit-6031/sag

  - id: conveyor.sag-needs-weight
    when:
      - not: sag_tension
      - estimated_weight
      - sag_needed: {most: $F_C}
    then: {warning: {code: sag-unknown, level: note}}
    says: The sag must tension the belt with {F_C}. To size it, give the real belt_weight.
    source: habasit-6031/sag

  - id: conveyor.belt-length
    when:
      - size: {run: $l_0}
      - pitch_diameter: $d_P
      - sag_length: $l_C
      - sag_height: $h_C
      - let: {l_g m: "belt_length(l_0, d_P, surplus=sag_surplus(h_C, l_C))"}
    then: {belt_length: $l_g}
    says: The belt is {l_g} long; play in the hinges adds a little.
    source: habasit-6031/length

  - id: conveyor.belt-length-without-sag
    when:
      - not: sag_length
      - size: {run: $l_0}
      - pitch_diameter: $d_P
      - let: {l_g m: "belt_length(l_0, d_P, surplus=0)"}
    then: {belt_length: $l_g}
    says: Without its sag, the belt is {l_g} long.
    source: habasit-6031/length

  - id: conveyor.z-belt-longer
    when:
      - z: {}
      - belt_length: {}
    then: {warning: {code: z-length, level: note}}
    says: The calculated belt length is for a straight line from shaft to shaft. The parts list adds the bends of the Z.
    source: habasit-6031/length

  - id: conveyor.assume-installed-warm
    when:
      - module_used: {}
      - temp: {}
    assume: {install_temp: temperature.room}
    says: The belt is taken to be installed at 20 °C.
    source: habasit-6031/supports

  - id: conveyor.extremes
    when:
      - asked
      - temp: $running
      - maybe: {temp_min: $lowest}
      - maybe: {temp_peak: $peak}
      - maybe: {clean_temp: $cleaning}
      - maybe: {heat: [temp: $other]}
      - let:
          low: min(running, otherwise(lowest, running), otherwise(cleaning, running))
          high: max(running, otherwise(peak, running), otherwise(cleaning, running), otherwise(other, running))
      - highest: high
    then: {extremes: [low, high]}
    says: Over all its states, the belt sees {low} to {high}.
    source: policy/states

  - id: conveyor.expansion
    when:
      - module_used: $module
      - belt_expansion: [modules, alpha]
      - test: module in modules
      - install_temp: $T_1
      - belt_length: $l_g
      - size: {width: $b_0}
    then: {expansion: [alpha, installed: $T_1, length: $l_g, width: $b_0]}
    says: "{module} expands by {alpha} from its size at {T_1}."
    source: habasit-6031/length

  - id: conveyor.length-when-hot
    when:
      - &expansion
        expansion: [alpha, installed: $T_1, length: $l_g, width: $b_0]
      - extremes: [high: $T_2]
      - &longer
        let: {change mm: "expansion(alpha, T_1, T_2, l=l_g)"}
    then: {length_change: $change}
    says: &length-says At {T_2} the belt's length changes by {change}.
    source: habasit-6031/length

  - id: conveyor.width-when-hot
    when:
      - *expansion
      - extremes: [high: $T_2]
      - &wider
        let: {change mm: "expansion(alpha, T_1, T_2, l=b_0)"}
    then: {width_change: $change}
    says: &width-says At {T_2} the belt's width changes by {change}.
    source: habasit-6031/length

  - id: conveyor.length-when-cold
    when: [*expansion, extremes: [low: $T_2, high: $hottest], test: T_2 < hottest, *longer]
    then: {length_change_cold: $change}
    says: *length-says
    source: habasit-6031/length

  - id: conveyor.width-when-cold
    when: [*expansion, extremes: [low: $T_2, high: $hottest], test: T_2 < hottest, *wider]
    then: {width_change_cold: $change}
    says: *width-says
    source: habasit-6031/length

  - id: conveyor.much-expansion
    when:
      - *expansion
      - extremes: [low, high]
      - let: {T_2 °C: "high if high - T_1 >= T_1 - low else low"}
      - noticeable_change: $least
      - test: abs(T_2 - T_1) >= least
      - let: {longer mm: "expansion(alpha, T_1, T_2, l=l_g)", wider mm: "expansion(alpha, T_1, T_2, l=b_0)"}
    then: {warning: {code: expansion, level: note}}
    says: From {T_1} to {T_2}, the belt's length changes by {longer} and its width by {wider}.
    source: habasit-6031/length

  - id: conveyor.shrinkage
    when:
      - *expansion
      - extremes: [low: $T_2]
      - test: T_2 < T_1
      - let: {shorter mm: "ceil(expansion(alpha, l=l_g, T_1=T_2, T_2=T_1))"}
    then: {shrinkage: $shorter}
    says: At {T_2} the belt is {shorter} shorter than when installed.
    source: habasit-6031/sag

  - id: conveyor.thermal-play
    when:
      - *expansion
      - extremes: [low, high]
      - length_rule: [reserve]
      - let:
          range K: max(high, T_1) - min(low, T_1)
          play mm: ceil(expansion(alpha, l=l_g, T_1=min(low, T_1), T_2=max(high, T_1)) * (1 + reserve / 100))
      - test: play > 0
    then: {thermal_play: $play}
    says: Over {range}, a take-up must take up {play} of belt.
    source: habasit-6031/inclined
