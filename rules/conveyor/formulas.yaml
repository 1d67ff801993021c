# The guide's formulas, each once. Rules call them with the values at hand.
formulas:
  working_friction:
    gives: mu
    is: mu_lab * k
    symbols:
      mu_lab: friction in the laboratory
      k: factor for soiling
    source: habasit-6031/pull

  load_per_area:
    gives: m_P kg/m²
    is: m / (l_0 * b_0)
    symbols:
      m kg: load
      l_0 m: length over which it is spread
      b_0 m: belt width
    source: habasit-6031/pull

  backed_up:
    gives: held kg/m
    is: m_Pa * mu_P * l_a
    symbols:
      m_Pa kg/m²: load of the goods that stand still
      mu_P: friction between goods and belt
      l_a m: length over which they back up
    source: habasit-6031/pull

  effective_pull:
    gives: F_E N/m
    is: ((2 * m_B + m_P) * l_1 * mu_G + held + m_P * h_0) * g
    symbols:
      m_B kg/m²: belt weight
      m_P kg/m²: product load
      l_1 m: horizontal length
      mu_G: friction between belt and wear strips
      held kg/m: drag of the goods that are backed up
      h_0 m: rise
      g: gravity
    source: habasit-6031/pull

  adjusted_pull:
    gives: F_S N/m
    is: F_E * c_S
    symbols:
      F_E N/m: effective pull
      c_S: service factor
    source: habasit-6031/service-factor

  pull_in_curve:
    gives: F_SR N
    is: F_E * b_0 * c_S
    symbols:
      F_E N/m: effective pull
      b_0 m: belt width
      c_S: service factor
    source: habasit-6031/pull

  # The strength is per width on the straight, and absolute in a curve, so it has no one unit.
  admissible_pull:
    gives: F_adm
    is: F_N * c_T * c_V
    symbols:
      F_N: nominal strength
      c_T: factor for temperature
      c_V: factor for speed
    source: habasit-6031/admissible-pull

  slab_weight:
    gives: m_B kg/m²
    is: t * rho
    symbols:
      t mm: thickness, less the open area
      rho g/cm³: density
    source: policy/belt-weight

  slope:
    gives: angle °
    is: atan(h_0 / l_1)
    symbols:
      h_0 m: rise
      l_1 m: horizontal length
    source: policy/conveyor-defaults

  shaft_load:
    gives: F_W N
    is: k * F_S * b_0
    symbols:
      k: factor for the kind of drive
      F_S N/m: adjusted pull
      b_0 m: belt width
    source: habasit-6031/shafts

  deflection:
    gives: f mm
    is: k_f * F_W * l_b ** 3 / (E * I)
    symbols:
      k_f: coefficient for the number of bearings
      F_W N: shaft load
      l_b mm: span between the outer bearings
      E: modulus of elasticity, in N/mm²
      I mm⁴: second moment of area
    source: habasit-6031/shafts

  on_two_bearings: {gives: k_f, is: 5 / 384, symbols: {}, source: habasit-6031/shafts}
  on_three_bearings: {gives: k_f, is: 1 / 2960, symbols: {}, source: habasit-6031/shafts}

  shaft_torque:
    gives: T_M Nm
    is: F_S * b_0 * d_P / 2 / 1000
    symbols:
      F_S N/m: adjusted pull
      b_0 m: belt width
      d_P mm: pitch diameter
    source: habasit-6031/shafts

  admissible_torque:
    gives: T_adm Nm
    is: tau * pi * d_W ** 3 / 16 / 1000
    symbols:
      tau: admissible shear stress, in N/mm²
      d_W mm: least diameter of the shaft
    source: habasit-6031/shafts

  drive_power:
    gives: P_M W
    is: F_S * b_0 * v / 60
    symbols:
      F_S N/m: adjusted pull
      b_0 m: belt width
      v m/min: belt speed
    source: habasit-6031/power

  shaft_speed:
    gives: n rpm
    is: v * 1000 / (pi * d_P)
    symbols:
      v m/min: belt speed
      d_P mm: pitch diameter
    source: habasit-6031/sprockets

  sag_tension:
    gives: F_C N/m
    is: l_C ** 2 * m_B * g / (8 * h_C / 1000)
    symbols:
      l_C m: length of the sag
      m_B kg/m²: belt weight
      g: gravity
      h_C mm: depth of the sag
    source: habasit-6031/sag

  sag_surplus:
    gives: surplus m
    is: 2.66 * (h_C / 1000) ** 2 / l_C
    symbols:
      h_C mm: depth of the sag
      l_C m: length of the sag
    source: habasit-6031/length

  belt_length:
    gives: l_g m
    is: 2 * l_0 + d_P / 1000 * pi + surplus
    symbols:
      l_0 m: distance between the shafts
      d_P mm: pitch diameter
      surplus m: belt that the sag takes
    source: habasit-6031/length

  expansion:
    gives: change mm
    is: l * alpha * (T_2 - T_1)
    symbols:
      l m: length or width
      alpha mm/m·K: coefficient of expansion
      T_1 °C: temperature before
      T_2 °C: temperature after
    source: habasit-6031/length

  least_radius:
    gives: R_min mm
    is: Q * b_0
    symbols:
      Q: collapse factor
      b_0 mm: belt width
    source: habasit-6031/curves

  # The effective pull of the load alone, over the whole width.
  pull_of_load:
    gives: F N
    is: m * g * (mu_G + s) / sqrt(1 + s ** 2)
    symbols:
      m kg: load on the belt
      g: gravity
      mu_G: friction between belt and wear strips
      s: rise per horizontal length
    source: habasit-6031/pull

  arc_length:
    gives: arc m
    is: pi * r / 1000 * angle / 180
    symbols:
      r mm: radius
      angle °: angle through which it turns
    source: policy/curve-geometry

  sprockets_for_pull:
    gives: n
    is: ceil(F_S * b_0 / F_max)
    symbols:
      F_S N/m: adjusted pull
      b_0 m: belt width
      F_max N: pull that one sprocket may take
    source: habasit-6031/sprocket-count
