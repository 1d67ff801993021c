# Units of throughput and of counted things.
since: 2
units:
  kg/h: {kind: mass flow, pint: kilogram / hour, us: lb/h, words: [kg/hr, kg/hour, kg per hour, kg per h, kg an hour, kg pro Stunde, kg/Std, kg/Stunde, kilos per hour]}
  t/h: {kind: mass flow, pint: metric_ton / hour, words: [tph, t/hr, t/hour, t per hour, tonnes/h, tonnes/hr, tonnes/hour, tonnes per hour, tonnes an hour, tons/h, tons/hr, tons/hour, tons per hour, tons an hour, to/h, t pro Stunde, Tonnen pro Stunde, Tonnen/h, t/Std]}
  kg/min: {kind: mass flow, pint: kilogram / minute, words: [kg per minute, kg per min, kg a minute, kg pro Minute]}
  lb/h: {kind: mass flow, pint: pound / hour, words: [lb/hr, lbs/h, lbs/hr, lb/hour, lbs/hour, lb per hour, lbs per hour, pounds per hour, pounds an hour, lbs an hour, pph]}
  lb/min: {kind: mass flow, pint: pound / minute, words: [lbs/min, lb per minute, lbs per minute, pounds per minute]}
  in/s: {kind: belt speed, pint: inch / second, words: [ips, in/sec, inches per second, inches/second, inches/sec]}
  mm/s: {kind: belt speed, pint: millimeter / second, words: [mm/sec, mm per second]}
  per h: {kind: count per time, pint: count / hour, words: [/h, /hr, /hour, per hour, an hour, pro Stunde, je Stunde, /Std, stündlich, in der Stunde, die Stunde, every hour, each hour, hourly]}
  per min: {kind: count per time, pint: count / minute, words: [per minute, a minute, pro Minute, je Minute, /min, bpm, cpm, in der Minute, die Minute, every minute, each minute]}
  per s: {kind: count per time, pint: count / second, words: [per second, a second, /s, /sec, every second, pro Sekunde, je Sekunde, in der Sekunde]}
  per m: {kind: count per length, pint: count / meter, words: [/m, per metre, per meter, a metre, pro Meter, je Meter, pro m, per running metre, per linear metre, je laufenden Meter, pro laufenden Meter, pro laufendem Meter, pro lfm, je lfm, pro Laufmeter, je Laufmeter, je m, to the metre, every metre, each metre, per running meter, per linear meter, auf den Meter, on each metre, on every metre, auf jedem Meter, auf einem Meter, je laufendem Meter, je lfd Meter, pro lfd Meter, pro lfd m, je lfd m, per linear m, auf dem laufenden Meter, auf den laufenden Meter, auf dem Meter]}
  per ft: {kind: count per length, pint: count / foot, words: [/ft, per foot, a foot, per linear foot]}
  per m²: {kind: count per area, pint: count / meter**2, words: [/m2, /sqm, /qm, per m2, pro m2, per square metre, per square meter, pro Quadratmeter, per sqm, je Quadratmeter, je m2, a square metre, on each square metre, on every square metre, to the square metre, auf den Quadratmeter, auf jedem Quadratmeter, pro qm, je qm]}
  g: {kind: mass, pint: gram, words: [grams, grammes, Gramm, g each]}
