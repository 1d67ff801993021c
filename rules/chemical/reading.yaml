# How people speak of the inputs. docs/reading.md describes the keys.
topic: chemical

reading:
  name:
    displaces: [concentration]
    names: [chemical, Chemikalie]
    after: [resistant to, resistance to, ok with, okay with, compatible with, cleaned with, beständig gegen, can i use,
            can we use, withstand, tolerate, exposed to, verträgt]
    endings: [säure, lauge, oxid, oxide, chlorid, chloride, chlorit, chlorite]
    sought: true
    several: others
    shares: [rinsed]
    words: [medium, substance, agent, cleaning agent, Stoff, Reinigungsmittel]
    vague: [sanitiser, cleaning agent, degreaser, descaler, detergents, solvent, lubricant, acid, alkali, oil,
            acid cleaner, alkaline cleaner]
  concentration:
    takes: ["%", ppm]
    scales: true
    asks_if:
      the figure may be that of what is diluted. Give the strength that reaches the belt.:
        [parts water, parts of water, Teile Wasser, Teilen Wasser]
    range_top: true
    names: [strength, Konzentration]
    words: [diluted to, down to, dosed at, dosed to, dose, in use, use concentration, working strength, verdünnt auf,
            dosiert, Anwendungskonzentration]
    more: [strong, stronger, stark, stärker]
    less: [weaker, schwächer]
  material: {names: [Werkstoff], sought: true, several: materials}
  temp:
    takes: [°C, °F]
    bare: true
    range_top: true
    names: [temperature, Temperatur]
    highest: true
    frames: {room: yields, equipment: yields, upstream: yields}
    stands_for: {"20": [room temperature, room temp, ambient temperature, ambient, RT, Raumtemperatur,
                 Zimmertemperatur]}
    more: [hotter, warmer, wärmer, heißer]
    less: [cooler, colder, kälter, kühler]
  clean_time:
    takes: [min, h, s]
    only_in: [cleaning, washdown]
    highest: true
    names: [duration, exposure time, Dauer, Einwirkdauer, contact time, dwell time, Einwirkzeit, Kontaktzeit]
    words: [left on for, stays on for, stays for, sits for, left for, dwells for, acts for, einwirken, wirkt]
  rinsed:
    names: [rinsed off, abgespült, nachgespült]
    names_no: [no rinse, not rinsed, left on, ohne Nachspülen]
    words: [then rinsed, then rinse, Nachspülen, gespült, klarspülen]
    suggests: [to rinse, we rinse, abspülen, spülen]
    suggests_no: [soak, soaked in, soaking in, einweichen, eingeweicht]
    opposite: [leave it on, unrinsed, leave-on, left to dry, stays on, without rinsing, all day, continuously, permanently, constantly,
               continuous contact, constant contact, permanent contact, immersed, submerged, dauerhaft, ständig, Dauerkontakt]
  others: {only_named: true}
