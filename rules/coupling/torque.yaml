# T_KN >= S * S_T * T_AN, for each family and spider.
topic: coupling

facts:
  torque_stated: [torque Nm]
  ambient: [low °C, high °C]
  spider_factor: [family, spider, factor]
  required: [family, spider, torque Nm]

rules:
  - id: coupling.minimum-above-maximum
    when:
      - temp: $temp
      - temp_min: $low
      - test: low > temp
    then: {invalid: temp_min}
    says: "{low} is above the highest temperature, {temp}. Give the lowest as temp_min."
    source: policy/inputs

  - id: coupling.assume-room-temperature
    when:
      - asked
      - maybe: {temp_min: $low}
      - let: {temp: "max(20, otherwise(low, 20))"}
    assume: {temp: $temp}
    says: The ambient temperature is taken as {temp}.
    source: policy/inputs

  - id: coupling.torque-from-power
    when:
      - power: $P
      - speed: $n
      - let: {T_AN Nm: "torque_of_power(P, n)"}
    then: {torque_stated: $T_AN}
    says: "{P} at {n} give {T_AN}."
    source: desch-habix/selection

  - id: coupling.torque-given
    when:
      - torque: $T_AN
    then: {torque_stated: $T_AN}
    says: The drive delivers {T_AN}.
    source: policy/inputs

  - id: coupling.drive-torque
    when:
      - torque_stated: $T_AN
      - highest: T_AN
    then: {drive_torque: $T_AN}
    says: "{@torque_stated}"
    source: desch-habix/selection

  - id: coupling.two-torques
    when:
      - torque_stated: $low
      - torque_stated: $high
      - test: high > 1.02 * low
    then: {warning: {code: two-torques, level: caution}}
    says: Power and torque disagree, {low} against {high}. The higher is used.
    source: policy/inputs

  - id: coupling.peak-below-drive-torque
    when:
      - peak_torque: $peak
      - drive_torque: $T_AN
      - test: peak < T_AN
    then: {warning: {code: low-peak, level: caution}}
    says: The peak of {peak} is below the running torque of {T_AN}. Check it.
    source: policy/inputs

  - id: coupling.ambient
    when:
      - asked
      - temp: $high
      - maybe: {temp_min: $lowest}
        where: lowest != high
      - let: {low: "otherwise(lowest, high)"}
      - branch:
          - {if: known(lowest), range: "The ambient temperature is from {lowest} to {high}."}
          - {range: "The ambient temperature is {high}."}
    then: {ambient: [low, high]}
    says: "{range}"
    source: policy/inputs

  - id: coupling.temperature-factor
    when:
      - ambient: [low, high]
      - spider_data: [family, spider, min, max]
      - test: min <= low and high <= max
      - coupling_temperature_factor: [family, spider, over, up_to, factor: $S_T]
      # A band includes its upper end, and the coldest band its lower end too.
      - test: (over < high or over == min) and low <= up_to
      - highest: [S_T, over]
        per: [family, spider]
    then: {spider_factor: [family, spider, factor: $S_T]}
    says: "{@coupling_temperature_factor}"
    source: desch-habix/factors

  - id: coupling.required
    when:
      - drive_torque: $T_AN
      - factor_used: $S
      - spider_factor: [family, spider, factor: $S_T]
      - let: {T_KN Nm: "required_torque(S, S_T, T_AN)"}
    then: {required: [family, spider, torque: $T_KN]}
    says: "{S} × {S_T} × {T_AN} = {T_KN} for {family} {spider}."
    source: desch-habix/selection

  - id: coupling.temperature-factor-shown
    when:
      - subject: [family, spider]
      - spider_factor: [family, spider, factor: $S_T]
    then: {temperature_factor: $S_T}
    says: "{@spider_factor}"
    source: desch-habix/factors

  - id: coupling.required-torque-shown
    when:
      - subject: [family, spider]
      - required: [family, spider, torque: $T_KN]
    then: {required_torque: $T_KN}
    says: "{@required}"
    source: desch-habix/selection
