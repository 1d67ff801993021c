# Steps 3 and 4: the admissible pull, and whether the belt holds.
topic: conveyor

facts:
  # The share of the strength that the factors known so far leave. None exceeds 1, so the true share is no higher.
  derating: [factor]

rules:
  - id: conveyor.derating
    when:
      - adjusted_pull: {}
      - maybe: {temp_factor: $c_T}
      - maybe: {speed_factor: $c_V}
      - let: {factor: "admissible_pull(F_N=1, c_T=otherwise(c_T, 1), c_V=otherwise(c_V, 1))"}
      - branch:
          - {if: not (known(c_T) or known(c_V)), lacking: Give temp_factor and speed_factor from the sheet.}
          - {if: not known(c_T), lacking: Give temp_factor from the sheet.}
          - {if: not known(c_V), lacking: Give speed_factor from the sheet.}
    then: {derating: $factor}
    says: "[[c_T is {c_T}. ]][[c_V is {c_V}. ]][[{lacking}]]"
    source: habasit-6031/admissible-pull

  - id: conveyor.admissible-pull
    when:
      - nominal_strength: $F_N
      - temp_factor: $c_T
      - speed_factor: $c_V
      - let: {F_adm N/m: "admissible_pull(F_N, c_T, c_V)"}
    limits: [F_adm]
    then: {admissible_pull: $F_adm}
    says: The admissible pull is {F_adm}.
    source: habasit-6031/admissible-pull

  - id: conveyor.strength
    when:
      - not: {curve: true}
      - adjusted_pull: $F_S
      - admissible_pull: $F_adm
      - maybe: {pull_in_doubt: $doubt}
      - maybe: {stray_strength: $stray}
      - let: {result: "'fail' if F_S > F_adm else 'open' if known(doubt) or known(stray) else 'pass'"}
    then: {check: [name: belt-strength, result, order: check_order.strength]}
    says: The belt pulls {F_S}, and may pull {F_adm}.[[ The pull leaves out the {doubt}.]] {@stray_strength}
    source: habasit-6031/strength

  - id: conveyor.strength-without-data
    when:
      - not: {curve: true}
      - not: admissible_pull
      - adjusted_pull: $F_S
      - derating: [factor]
      - maybe: {nominal_strength: $F_N}
      - let: {result: "'fail' if known(F_N) and F_S > F_N * factor else 'open'"}
    then: {check: [name: belt-strength, result, order: check_order.strength]}
    says: >-
      The data sheet must show nominal_strength × c_T × c_V of at least {F_S}.[[ The strength is
      {F_N}.]] {@derating}
    source: habasit-6031/strength

  - id: conveyor.absolute-pull
    when:
      - curve: true
      - effective_pull: $F_E
      - c_S: $c_S
      - size: {width: $b_0}
      - let: {F_SR N: "pull_in_curve(F_E, b_0, c_S)"}
    then: {absolute_pull: $F_SR}
    says: In the curve, the belt's outer edge carries all of {F_SR}.
    source: habasit-6031/pull

  - id: conveyor.admissible-force
    when:
      - curve: true
      - curve_strength: $F_N
      - temp_factor: $c_T
      - speed_factor: $c_V
      - let: {F_adm N: "admissible_pull(F_N, c_T, c_V)"}
    limits: [F_adm]
    then: {admissible_force: $F_adm}
    says: The admissible pull in the curve is {F_adm}.
    source: habasit-6031/admissible-pull

  - id: conveyor.strength-in-curve
    when:
      - absolute_pull: $F_SR
      - admissible_force: $F_adm
      - adjusted_pull: $F_S
      - maybe: {admissible_pull: $straight}
      - maybe: {pull_in_doubt: $doubt}
      - maybe: {stray_strength: $stray}
      - branch:
          - {if: "F_SR > F_adm or F_S > otherwise(straight, F_S)", result: fail}
          - {if: known(doubt) or known(stray), result: open}
          - {result: pass}
    then: {check: [name: belt-strength, result, order: check_order.strength]}
    says: >-
      In the curve the belt pulls {F_SR}, and may pull {F_adm}.[[ On the straight it pulls {F_S}, and
      may pull {straight}.]][[ The pull leaves out the {doubt}.]] {@stray_strength}
    source: habasit-6031/strength

  - id: conveyor.strength-in-curve-without-data
    when:
      - not: admissible_force
      - absolute_pull: $F_SR
      - adjusted_pull: $F_S
      - derating: [factor]
      - maybe: {curve_strength: $F_N}
      - maybe: {nominal_strength: $straight}
      - let:
          result: >-
            'fail' if (known(F_N) and F_SR > F_N * factor) or (known(straight) and F_S > straight * factor)
            else 'open'
    then: {check: [name: belt-strength, result, order: check_order.strength]}
    says: >-
      The data sheet must show curve_strength × c_T × c_V of at least {F_SR}.[[ That strength is
      {F_N}.]][[ The {straight} hold on the straight only, where it pulls {F_S}.]] {@derating}
    source: habasit-6031/strength
