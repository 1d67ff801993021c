# The first unit of each kind is its base. `us` is what --units us shows in its place.
units:
  °C: {kind: temperature, pint: degC, us: °F, words: [C, degC, deg C, degrees C, degrees Celsius, deg Celsius, Celsius, centigrade, degrees centigrade, celcius, degrees celcius, Grad, Grad C, Grad Celsius, °Celsius, degrees, deg, °]}
  °F: {kind: temperature, pint: degF, words: [F, degF, deg F, degrees F, degrees Fahrenheit, Fahrenheit, Grad F, Grad Fahrenheit]}
  kelvin: {kind: temperature, pint: kelvin, words: [K]}
  K: {kind: temperature difference, pint: delta_degC, us: deg F}
  deg F: {kind: temperature difference, pint: delta_degF}
  °: {kind: angle, pint: degree, words: [deg, degrees, Grad]}
  m: {kind: length, pint: meter, us: ft, words: [metres, meters, Metern, mtr]}
  mm: {kind: length, pint: millimeter, us: in, words: [millimetres, millimeters]}
  cm: {kind: length, pint: centimeter, words: [centimetres, centimeters, Zentimeter]}
  in: {kind: length, pint: inch, words: [inches, '"', Zoll]}
  ft: {kind: length, pint: foot, words: [foot, feet, "'", Fuß]}
  m/min: {kind: belt speed, pint: meter / minute, us: ft/min, words: [mpm, m per min, m per minute, metres per minute, meters per minute, Meter pro Minute, m/minute, metres/min, meters/min, m pro Minute, metres a minute, meters a minute, m a minute, Meter in der Minute, Meter/min, Meter/Minute]}
  m/s: {kind: belt speed, pint: meter / second, words: [m/sec, metres per second, meters per second, Meter pro Sekunde]}
  ft/min: {kind: belt speed, pint: foot / minute, words: [fpm, feet per minute, ft per min, ft per minute, feet/min, feet a minute, ft a minute, feet/minute]}
  ft/s: {kind: belt speed, pint: foot / second, words: [fps, ft/sec, feet per second]}
  rpm: {kind: shaft speed, pint: revolution / minute, words: [r/min, 1/min, /min, U/min, Touren, UpM, min-1, rev/min, revs, revolutions per minute, revs per minute, Umdrehungen, Umdrehungen pro Minute, tr/min, r.p.m, turns per minute, rotations per minute, U/Min, Upm, Umdr/min, rev per min, revs/min, revs a minute, Umin, rev/minute, times a minute, turns a minute, revolutions a minute, Umdrehungen in der Minute, in der Minute, pro Minute, Umdr]}
  kW: {kind: power, pint: kilowatt, us: hp, words: [kilowatts]}
  W: {kind: power, pint: watt, us: hp, words: [watts]}
  hp: {kind: power, pint: horsepower, words: [horsepower, horse, horse power, bhp]}
  PS: {kind: power, pint: metric_horsepower, words: [CV]}
  Nm: {kind: torque, pint: newton * meter, us: in-lb, words: [N m, N.m, newton metres, newton meters, Newtonmeter]}
  kNm: {kind: torque, pint: kilonewton * meter, words: [kN m]}
  in-lb: {kind: torque, pint: inch * force_pound, words: [in-lbs, in-lbf, lb-in, lbs-in, lbf-in, inlb, inch pounds, inch-lb, inch-lbs, in.lb, in.lbs, pound inches]}
  ft-lb: {kind: torque, pint: foot * force_pound, words: [ft-lbs, ft-lbf, lb-ft, lbs-ft, lbf-ft, ftlb, foot pounds, ft.lb, ft.lbs, pound feet]}
  N: {kind: force, pint: newton, us: lbf, words: [newtons]}
  kN: {kind: force, pint: kilonewton}
  lbf: {kind: force, pint: force_pound, words: [lb, lbs, pounds]}
  N/m: {kind: pull per width, pint: newton / meter, us: lb/ft, words: [N per m, N per metre, N per meter]}
  kN/m: {kind: pull per width, pint: kilonewton / meter}
  N/mm: {kind: pull per width, pint: newton / millimeter}
  lb/ft: {kind: pull per width, pint: force_pound / foot, words: [lbs/ft, lbf/ft, lb per ft, lbs per ft, pounds per foot]}
  kg: {kind: mass, pint: kilogram, us: lb, words: [kgs, kilos, kilograms, Kilogramm]}
  t: {kind: mass, pint: metric_ton, words: [tonnes, Tonnen]}
  lb: {kind: mass, pint: pound, words: [lbs, pounds]}
  kg each: {kind: mass, pint: kilogram, words: [kg apiece, kg per box, kg per carton, kg per crate, kg per bag, kg per sack, kg per item, kg per pack, kg per tray, kg/piece, kg/pc, kg/Stück, kg/Stk, kg je Stück, kg pro Karton, kg pro Kiste, kg pro Sack, kg per piece, kg per case, kg pro Stück]}
  lb each: {kind: mass, pint: pound, words: [lbs each, pounds each, lbs per box, lbs per case]}
  kg/m: {kind: mass per length, pint: kilogram / meter, us: lb per ft, words: [kg per m, kg per metre, kg per meter, kg pro Meter, kg/lfm, kg je Laufmeter, kg pro Laufmeter, kg/Laufmeter, kg/lm]}
  lb per ft: {kind: mass per length, pint: pound / foot, words: [lb/ft, lbs/ft, lb per foot, lbs per foot, lbs per ft, pounds per foot]}
  kg/m²: {kind: mass per area, pint: kilogram / meter**2, us: lb/ft², words: [kg/sqm, kg/sq m, kg/qm, kg per m2, kg pro m2, kg pro qm, kg per sqm, kg per square metre, kg per square meter, kg pro Quadratmeter]}
  lb/ft²: {kind: mass per area, pint: pound / foot**2, words: [psf, lbs/ft2, lb/sqft, lbs/sqft, lb/sq ft, lbs/sq ft, lb per sq ft, lbs per sq ft, lb per square foot, lbs per square foot, pounds per square foot, lb/sf, lbs/sf, lb per sf, lb per ft2, lbs per ft2, pounds per sq ft, lb/square foot, lbs a square foot]}
  "%": {kind: share, pint: percent, words: [percent, Gew.-%, Vol.-%, Gew %, Vol %, wt %, "% w/w", "% v/v", per cent, pct, Prozent, "% ig", "% ige", "% iger", "% igem", "% igen", prozentig, prozentige, prozentiger, prozentigem, prozentigen, prozentiges, Proz, "% iges"]}
  ppm: {kind: share, pint: ppm, words: [mg/l, mg/kg, parts per million]}
  N/mm²: {kind: stress, pint: newton / millimeter**2, us: lbf/in², words: [MPa]}
  mm⁴: {kind: second moment of area, pint: millimeter**4, us: in⁴}
  kgm2: {kind: moment of inertia, pint: kilogram * meter**2, us: lb·ft²}
  g/cm³: {kind: density, pint: gram / centimeter**3, us: lb/ft³}
  mm/m·K: {kind: thermal expansion, pint: millimeter / meter / kelvin, us: in/ft·°F}
