# How people speak of a chemical question. docs/reading.md describes the keys.
topic: chemical

reading:
  name:
    sought: true
    several: others
    words: [medium, substance, agent, cleaning agent, Stoff, Reinigungsmittel]
    after: [can i use, can we use, withstand, tolerate, exposed to, verträgt]
    vague: [sanitiser, cleaning agent, degreaser, descaler, detergents, solvent, lubricant]
  concentration: {words: [diluted to, down to, dosed at, dosed to, dose, in use, use concentration, working strength, verdünnt auf, dosiert, Anwendungskonzentration], highest: true, more: [strong, stronger, stark, stärker], less: [weaker, schwächer]}
  material: {sought: true, several: materials}
  temp:
    highest: true
    frames: {room: yields}
    stands_for: {"20": [room temperature, room temp, ambient temperature, ambient, RT, Raumtemperatur, Zimmertemperatur]}
    more: [hotter, warmer, wärmer, heißer]
    less: [cooler, colder, kälter, kühler]
  others: {only_named: true}
