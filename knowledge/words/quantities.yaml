# The words that qualify a figure.
since: 3
grammar:
  about: [not quite, nicht ganz, ca, circa, approx, appr, approximately, about, around, roughly, est, etwa, rd, rund, ungefähr, "~", ≈]
  # The first two leave the figure itself out.
  over: [over, above, more than, higher than, hotter than, warmer than, greater than, in excess of, upwards of, exceeds,
         exceeding, beyond, well over, north of, past the, jenseits, jenseits der, jenseits von, über, mehr als, höher als, wärmer als, heißer als, oberhalb, oberhalb von, ">"]
  under: [under, below, less than, lower than, colder than, unter, weniger als, kälter als, unterhalb, unterhalb von, "<"]
  at_least: [at least, min, minimum, minimum of, no less than, not less than, not below, never below, mindestens, mind, wenigstens, ">=", ≥]
  at_most: [max, maximum, maximal, up to, at most, no more than, not more than, bis, bis zu, höchstens, nicht mehr als, "<=", ≤]
  or_more: [or more, or higher, or above, or hotter, and above, and more, and upwards, oder mehr, oder höher, und mehr]
  or_less: [or less, or lower, or below, or colder, and below, oder weniger, oder kälter, und kälter]
  # Before a length, these are no bound.
  along: [over, above, beyond, über]
  tolerance: [±, give or take, plus or minus, plus minus, plus/minus, plusminus]
  spread: [tolerance, deviation, variation, fluctuation, swing, overshoot, either way, either side, up or down, nach oben oder unten, nach oben und unten, Toleranz, Abweichung,
           Schwankung, Schwankungen, Überschwingen, vary, varies, fluctuate, fluctuates, schwanken, schwankt, abweichen]
  in_excess: [more, extra, on top, mehr, obendrauf]
  reserve: [reserve, margin, safety margin, headroom, Zuschlag, Aufschlag]
  # Before a figure, these add it to the last one, or take it off.
  in_addition: [another, a further, an extra, an additional, zuzüglich, weitere, zusätzlich]
  less: [less, abzüglich]
  # These scale the last figure, with no word for it.
  scaling: [half as much again, doubled, doubles, halved, tripled, verdoppelt, verdoppeln, halbiert]
  # Between a fraction and its unit.
  of_one: [of a, of an, a, an, eines, einer]
  for_each: [for every, je, on each, in each, for each, auf jeder]
  apiece: [each, apiece, je, jeweils]
  shift: [shift, Schicht, Schichten]
  clock: [am, pm, "o'clock", Uhr]
  afternoon: [pm]
  operates: [run, runs, running, operates, operating, operation, in use, läuft, laufen, Betrieb, Betriebszeit, Laufzeit]
  than: [than, als]
  formerly: [down from, up from, runter von, rauf von]
  times: [times, mal, fach, fache, fachen, fachem]
  ratio: [ratio, by a factor of, gear ratio, reduction, reduction ratio, i =, Übersetzung, Untersetzung, Übersetzungsverhältnis]
  # A figure after one of these may add to the one before.
  another: [another, a further, further, plus, then, followed by, additional, extra, dann, danach, noch, nochmal, weitere,
            anschließend, zusätzlich, zuzüglich, dazu, "+"]
  # After "half" or "twice", these stand for the figure that was given.
  scaled: [that, of that, this, as much, as fast, davon, so viel, so schnell]
  must_stand: [good for, rated for, suitable for, designed for, made for, ausgelegt, geeignet für, abkönnen, take]
  per_shift: [per shift, a shift, each shift, every shift, /shift, pro Schicht, je Schicht, /Schicht, in der Schicht]
  per_day: [Tagesleistung, Tagesmenge, daily output, per day, a day, each day, daily, /day, /d, pro Tag, am Tag, je Tag, /Tag, täglich]
  per_week: [weekly, wöchentlich, per week, a week, each week, every week, /week, pro Woche, je Woche, in der Woche, die Woche, /Woche]
  per_month: [monthly, monatlich, per month, a month, each month, every month, /month, pro Monat, je Monat, im Monat, /Monat]
  per_year: [per year, a year, each year, per annum, /year, /a, pro Jahr, je Jahr, im Jahr, /Jahr]
  # These bear on a belt or coupling, though no input holds them.
  of_the_trade: [walk across, walk over, step on, step across, walk across the belt, walk over the belt, betreten,
                 ATEX, explosive, explosion, Ex zone, Ex-Zone, Ex-Bereich, Ex-Schutz, explosionsgefährdet, radioactive, radiation,
                 Strahlung, ozone, Ozon, vacuum, Vakuum, cleanroom, Reinraum, microwave, Mikrowelle, infrared, Infrarot,
                 magnetic, magnetisch, ultrasonic, Ultraschall, autoclave, Autoklav, flames, Flammen, sparks, Funken,
                 vertical, vertically, senkrecht, reversible, bidirectional, reversierend, Reversierbetrieb, brake, Bremse,
                 flywheel, Schwungrad, spacer, Zwischenstück, splined, spline, Keilwelle, tapered shaft, konisch, steep,
                 steil, solvent, Lösungsmittel, halal, kosher]
  # With a time after "every", these give a rate.
  recurring: [anläuft, starting, starts, starts up, started, restarts, startet, läuft an, fährt an, schaltet, Anlauf, Anläufe, Anläufen, Schaltungen,
              Einschaltungen, start-ups, startups, cuts in, kicks in,
              switches on, läuft alle, fährt alle, springt alle]

vocabulary:
  # What the number word before it is multiplied by.
  multiplier:
    words: {"12": [dozen, Dutzend], "100": [hundred, hundert], "1000": [thousand, tausend], "0.25": [quarter, Viertel],
            "0.333333333333": [third, Drittel], "0.1": [tenth, Zehntel], "0.01": [hundredth, Hundertstel], "0.125": [eighth], "0.0625": [sixteenth]}

units:
  to 1: {kind: ratio, pint: dimensionless, words: [to one, zu 1]}
  rev/s: {kind: shaft speed, pint: revolution / second, words: [rps, revolutions per second, revolutions a second,
          revs per second, revs a second, turns per second, turns a second, U/s, Umdrehungen pro Sekunde]}
  yd: {kind: length, pint: yard, words: [yards]}
  km/h: {kind: belt speed, pint: kilometer / hour}
  g/l: {kind: share, pint: permille, words: [grams per litre, grams per liter, Gramm pro Liter, g je Liter, g per litre, g per liter, g pro Liter, ml/l, ml per litre, ml per liter, ml pro Liter]}
  l: {kind: volume, pint: liter, words: [litres, liters, ltr]}
  ml: {kind: volume, pint: milliliter}
  cl: {kind: volume, pint: centiliter}
  gal: {kind: volume, pint: gallon, words: [gallons]}
  oz: {kind: volume, pint: fluid_ounce, words: [fl oz, ounces]}

tables:
  # The first figure is the safe one.
  periods:
    private: true
    source: policy/inputs
    says: "A rate {role} is spread over {hours:or} hours."
    key: [role]
    columns: [role, hours]
    rows: [[per_shift, [8]], [per_day, [8, 16, 24]], [per_week, [40, 168]], [per_month, [160, 720]],
           [per_year, [2000, 8760]]]

  longest_pace:
    private: true
    source: policy/inputs
    says: "Without a weight beside it, an interval of over {seconds} seconds is one of cleanings or breakdowns, and not of pieces."
    columns: [seconds]
    rows: [[60]]

  everyday_figures:
    private: true
    source: policy/inputs
    says: "Small talk holds no figure but of {kinds:or}."
    columns: [kinds]
    rows: [[[temperature, length, mass, share]]]

  working_days:
    private: true
    source: policy/inputs
    says: "Hours {role} are spread over {days:or} days."
    key: [role]
    columns: [role, days]
    rows: [[per_week, [5, 7]], [per_month, [20, 30]], [per_year, [250, 365]]]

  # How far beyond an open bound the advice is tried. A `kind` without a row takes that of any.
  open_bounds:
    private: true
    source: policy/inputs
    says: "Beyond a bound on a {kind}, the advice is tried {step} and {far} further, or at {times} times the figure."
    key: [kind]
    columns: [kind, step, far, times]
    rows: [[temperature, 0.5, 10, 1], [any, 0, 0, 1.25]]
