# How people speak of a drive. docs/reading.md describes the keys.
topic: coupling

reading:
  power: {words: [P =, rated power, rating, Nennleistung, Antriebsleistung], more: [powerful, power, Leistung, stark]}
  torque: {words: [T =, M =, running torque, output torque, continuous, nominal, rated, Nenndrehmoment, Abtriebsmoment], more: [torque, Drehmoment]}
  speed:
    words: [after the gearbox, gearbox output, gear output, nach dem Getriebe, hinter dem Getriebe, Getriebeausgang, n =, at the coupling, an der Kupplung, motor speed, output speed, rated speed, Nenndrehzahl, Motordrehzahl, Abtriebsdrehzahl]
    more: [fast, faster, speed, schnell, schneller, Drehzahl]
    less: [slower, langsamer]
  machine:
    words: [application, driven equipment, driven, equipment, Anwendung, angetriebene Maschine]
    after: [coupling for, Kupplung für, to drive, treibt]
    head: [machine, driver, variant]
    frames: {driven_by: aside}
    first: true
  machine_group: {first: true, words: [industry, Branche]}
  variant: {first: true}
  service_factor: {words: [S =, application factor, Anwendungsfaktor, Servicefaktor]}
  driver: {frames: {driving: aside}, words: [prime mover, drive, motor type, Antriebsart]}
  temp:
    stands_for: {"20": [room temperature, room temp, RT, Raumtemperatur, Zimmertemperatur]}
    words: [room temperature, Raumtemperatur]
    frames: {medium: aside, goods: aside, cleaning: aside, upstream: aside}
    more: [hotter, warmer, wärmer, heißer]
    less: [cooler, colder, kälter, kühler]
  shaft1:
    words: [Ø, ⌀, dia, diameter, shaft diameter, shaft end, shaft size, bore 1, shaft 1, shaft A, bore A, d1, Bohrung 1, Durchmesser, Wellendurchmesser, Wellenende, Zapfen]
    owners: [motor, engine, electric motor, diesel, motor side, drive side, driver, Antriebsseite, Motorseite, motorseitig, antriebsseitig]
    rounded: true
  shaft2:
    words: [bore 2, shaft 2, shaft B, bore B, d2, Bohrung 2, Getriebewelle, Getriebeeingang, gearbox input, gearbox input shaft, gear shaft]
    owners: [gearbox, gear, reducer, driven, machine, other, other side, load side, Getriebe, Maschine, Abtriebsseite, Maschinenseite, abtriebsseitig, pumpenseitig, maschinenseitig]
    rounded: true
  type: {sought: true, words: [version, Ausführung]}
  spider: {sought: true}
  backlash_free: {opposite: [backlash, Verdrehspiel], words: [backlash-free, spielfreie]}
  peak_torque: {highest: true, words: [peaks, starting, start-up torque, breakaway torque, stall torque, max, maximum, Anfahrmoment, Kippmoment, Spitze, Spitzen, Maximalmoment]}
