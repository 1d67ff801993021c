# Units in which properties of materials and parts are shown.
since: 2
units:
  lbf/in²: {kind: stress, pint: force_pound / inch**2}
  in⁴: {kind: second moment of area, pint: inch**4}
  lb·ft²: {kind: moment of inertia, pint: pound * foot**2}
  lb/ft³: {kind: density, pint: pound / foot**3}
  in/ft·°F: {kind: thermal expansion, pint: inch / foot / delta_degF}
  m/s²: {kind: acceleration, pint: meter / second**2, us: ft/s²}
  ft/s²: {kind: acceleration, pint: foot / second**2}
