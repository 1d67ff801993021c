# The formulas for couplings, each once.
formulas:
  torque_of_power:
    gives: T_AN Nm
    is: 9550 * P / n
    symbols:
      P kW: power
      n rpm: speed
    source: desch-habix/selection

  required_torque:
    gives: T_KN Nm
    is: S * S_T * T_AN
    symbols:
      S: service factor
      S_T: temperature factor
      T_AN Nm: drive torque
    source: desch-habix/selection

  misalignment_ratio:
    gives: ratio
    is: W_r / K_r + W_a / K_a + W_w / K_w
    symbols:
      W_r mm: radial misalignment
      W_a mm: axial misalignment
      W_w °: angular misalignment
      K_r mm: radial limit
      K_a mm: axial limit
      K_w °: angular limit
    source: desch-habix/misalignment

  mass_factor:
    gives: M_A
    is: (J_L + J_H) / (J_A + J_L + 2 * J_H)
    symbols:
      J_A: inertia of the drive, in kg m²
      J_L: inertia of the load
      J_H: inertia of one hub
    source: din-740

  peak_required:
    gives: T_Kmax Nm
    is: T_AS * M_A * S_A * S_Z * S_T + T_N * S_T
    symbols:
      T_AS Nm: peak torque of the drive
      M_A: mass factor
      S_A: shock factor
      S_Z: factor for starts
      S_T: temperature factor
      T_N Nm: running torque on which the shock falls
    source: din-740
