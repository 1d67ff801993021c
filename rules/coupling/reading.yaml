# How people speak of the inputs. docs/reading.md describes the keys.
topic: coupling

reading:
  power:
    displaces: [torque]
    asks_if:
      the figure may be that of several drives together. Give what one coupling carries.:
        [between them, among them, all together, altogether, zusammen, insgesamt]
    adds_up: [motor, engine, drive, Motor, Motoren, Antriebe, Elektromotoren]
    takes: [kW, W, hp, PS]
    single: true
    range_top: true
    names: [motor power, Leistung, Motorleistung]
    words: [P =, rated power, rating, Nennleistung, Antriebsleistung]
    more: [powerful, power, Leistung, stark]
  torque:
    displaces: [power]
    takes: [Nm, kNm, in-lb, ft-lb]
    single: true
    range_top: true
    names: [nominal torque, rated torque, Drehmoment, Nennmoment, Moment]
    words: [T =, M =, running torque, output torque, continuous, nominal, rated, Nenndrehmoment, Abtriebsmoment, Tq,
            Md, Mnenn, Mn, TN]
    more: [torque, Drehmoment]
  speed:
    takes: [rpm]
    single: true
    bare: true
    scales: true
    lower_is_safer: true
    names: [rpm, Drehzahl]
    words: [after the gearbox, gearbox output, gear output, nach dem Getriebe, hinter dem Getriebe, Getriebeausgang,
            n =, at the coupling, an der Kupplung, motor speed, output speed, rated speed, Nenndrehzahl, Motordrehzahl,
            Abtriebsdrehzahl, reducer output, output, Abtrieb, turns, turning, spins, dreht, Eingangsdrehzahl, Drehz]
    more: [fast, faster, speed, schnell, schneller, Drehzahl]
    less: [slower, langsamer]
    higher_if: [between motor and gearbox, between motor and reducer, between motor and gear,
                between engine and gearbox, motor to gearbox, motor to reducer, before gearbox, ahead of gearbox,
                on input side, on high speed side, on fast side, zwischen Motor und Getriebe, vor Getriebe]
    # Motors of up to eight poles turn faster than this, and a gear's output seldom does.
    geared_below: 680
    lower_if: [gearbox output, reducer output, gear output, output speed, output shaft, output side, reducer exit,
               after gearbox, after reducer, behind gearbox, between gearbox and, between reducer and, geared down,
               gearmotor, gear motor, geared motor, low speed side, slow side, Abtrieb, Abtriebsdrehzahl,
               Abtriebswelle, Getriebeausgang, nach Getriebe, hinter Getriebe, zwischen Getriebe und, Getriebemotor]
  machine:
    displaces: [machine_group, variant]
    names: [driven machine, Maschine, Arbeitsmaschine]
    after: [driving, drives, for, für, coupling for, Kupplung für, to drive, treibt, turns our, turns the, turns a,
            driven machine is, Arbeitsmaschine ist]
    words: [application, driven equipment, driven, equipment, Anwendung, angetriebene Maschine]
    head: [machine, driver, variant]
    frames: {driven_by: aside}
    single: true
    first: true
    vague: [mill]
  variant: {names: [liquid, medium, Flüssigkeit], first: true}
  machine_group: {names: [group, industry group, Gruppe, Maschinengruppe], first: true, background: true, words: [industry, Branche],
                  frames: {medium: aside}}
  load_class: {names: [class, Belastungskennwert, Belastungsklasse, Lastklasse, Klasse],
               words: [Belastung, Belastungsart, load type, shock class], also: [shock]}
  service_factor:
    names: [safety factor, operating factor, SF, factor, Betriebsfaktor, Sicherheitsfaktor]
    words: [S =, application factor, Anwendungsfaktor, Servicefaktor, S.F, S F, fB]
    # A motor's own factor says what overload it bears, and is none for the coupling.
    not_if: [nameplate, name plate, rating plate, motor plate, data plate, motor tag, Typenschild, Motorschild, "1.15", "1,15"]
  driver:
    displaces: [combustion]
    names: [Antrieb, Antriebsmaschine]
    frames: {driving: aside}
    words: [prime mover, drive, motor type, Antriebsart]
  combustion:
    displaces: [driver]
    names: [diesel, engine, piston engine, combustion engine, petrol, gasoline, Dieselmotor, Benzinmotor,
            Verbrennungsmotor, Kolbenmotor, Benziner]
    words: [diesel engine, petrol engine, gasoline engine, gas engine, IC engine, internal combustion, ICE engine, tractor,
            PTO, tractor PTO, Gasmotor, Ottomotor, Verbrenner, Dieselantrieb, Traktor, Zapfwelle]
  temp:
    takes: [°C, °F]
    range_from: temp_min
    names: [temperature, ambient, ambient temp, ambient temperature, max temp, max, maximum, Temperatur, Umgebung,
            Umgebungstemperatur]
    stands_for: {"20": [room temperature, room temp, RT, Raumtemperatur, Zimmertemperatur]}
    words: [room temperature, Raumtemperatur, amb, Tu]
    frames: {room: around, medium: aside, goods: aside, cleaning: aside, upstream: aside, equipment: yields}
    more: [hotter, warmer, wärmer, heißer]
    less: [cooler, colder, kälter, kühler]
  temp_min:
    lower_is_safer: true
    names: [min, minimum, lowest, down to, never below, not below, as low as, min temp, minimal, Mindesttemperatur]
  frame: {names: [IEC, frame size, Baugröße, Motorbaugröße]}
  shaft1:
    takes: [mm, in]
    next: shaft2
    next_after: machine
    names: [shaft, motor shaft, driving shaft, drive shaft, input shaft, motor side, bore, Welle, Motorwelle,
            Antriebswelle, Welle 1, Bohrung]
    both: [shafts, both shafts, bores, Wellen, beide Wellen, beide Wellenzapfen, beide Wellenenden, Wellenenden,
           Bohrungen, both shaft ends, both bores]
    words: [its output shaft, gearbox output shaft, reducer output shaft, Ø, "⌀", dia, diameter, shaft diameter, shaft end, shaft size, bore 1, shaft 1, shaft A, bore A, d1,
            Bohrung 1, Durchmesser, Wellendurchmesser, Wellenende, Zapfen, crankshaft, Kurbelwelle, Fertigbohrung]
    owners: [motor, engine, electric motor, diesel, motor side, drive side, driver, Antriebsseite, Motorseite,
             motorseitig, antriebsseitig]
    rounded: true
  shaft2:
    names: [driven shaft, machine shaft, pump shaft, mixer shaft, gearbox shaft, output shaft, driven side,
            machine side, Maschinenwelle, Pumpenwelle, Abtriebswelle, Welle 2]
    words: [bore 2, shaft 2, shaft B, bore B, d2, Bohrung 2, Getriebewelle, Getriebeeingang, gearbox input,
            gearbox input shaft, gear shaft, the other, the other one, die andere, der anderen, Gegenwelle,
            head shaft, tail shaft, drum shaft, roller shaft, Trommelwelle]
    owners: [gearbox, gear, reducer, driven, machine, other, other side, load side, Getriebe, Maschine, Abtriebsseite,
             Maschinenseite, abtriebsseitig, pumpenseitig, maschinenseitig, getriebeseitig]
    rounded: true
  type:
    names: [Bauart, Typ]
    sought: true
    words: [version, Ausführung]
    together:
      HWNT:
        - [taper bush, taper bushing, taper lock, taperlock, Spannbuchse, Spannbuchsen, Taperbuchse]
        - [one side, one hub, finish bore, finish bored, finished bore, einseitig, Fertigbohrung, fertig gebohrt]
      # DESCH says of this type alone that its spider comes out with both machines in place.
      HWT:
        - [spider, element, insert, Zahnkranz, Stern, Kupplungsstern]
        - [without moving, without removing, without shifting, in situ, ohne Verschieben, ohne Ausbau, ohne Demontage]
  spider: {names: [element, insert, star, Stern, Zahnkranz, Kupplungsstern], sought: true}
  backlash_free:
    names: [zero backlash, no backlash, without backlash, spielfrei, ohne Spiel]
    opposite: [backlash, Verdrehspiel]
    words: [backlash-free, spielfreie, zero play, no play, without play, play-free]
  peak_torque:
    names: [peak, max torque, maximum torque, starting torque, shock torque, Spitzenmoment, Spitzendrehmoment,
            Stoßmoment, Anlaufmoment]
    highest: true
    words: [peaks, starting, start-up torque, breakaway torque, stall torque, max, maximum, Anfahrmoment, Kippmoment,
            Spitze, Spitzen, Maximalmoment, pk, Mmax, Tmax, TKmax, surges, shock peaks, peaking, peaks of, peaks at,
            spikes]
  shocks: {names: [frequent shocks, shock loads, reversing, alternating loads, Stöße, häufige Stöße, Wechsellast],
           words: [reverses, reversals, reversiert]}
  radial:
    names: [offset, misalignment, Versatz, parallel offset, parallel, radial offset, radial misalignment,
            Radialversatz]
    words: [radially, out of line, off centre, radial versetzt]
  axial: {names: [end float, axial offset, axial misalignment, Axialversatz]}
  angular: {names: [angle, misalignment, Versatz, angular misalignment, Winkel, Winkelversatz, winklig],
            implied_by: [radial, axial]}
  size: {names: [coupling size, Größe, Kupplungsgröße], words: [Habix, Habix plus, HWN, HWT, HPN, HPK]}
  fitting_gap:
    names: [how much gap, what gap, hub gap, gap do I leave, gap should I leave, Nabenabstand, Einbauspalt,
            wie viel Spalt, welcher Spalt]
    words: [gap between the hubs, Spalt zwischen den Naben]
  inertia_drive: {names: [motor inertia, drive inertia, inertia of the motor, J_A, JA, Motorträgheit]}
  inertia_load: {names: [load inertia, inertia of the load, J_L, JL, Lastträgheit]}
  starts:
    range_top: true
    counted_per: per h
    stands_for: {"4": [every quarter of an hour, every quarter hour, jede Viertel Stunde],
                 "2": [every half hour, every half an hour, jede halbe Stunde, halbstündlich]}
    names: [starts an hour, starts per hour, starts/h, Anläufe pro Stunde, Anläufe, Anläufen, Schaltungen pro Stunde]
    words: [Anlauf, anläuft, starting, started, starts up, cuts in, kicks in, switches on, switched on, is started, eingeschaltet, gestartet, schaltet, läuft an, läuft alle, fährt alle, springt alle,
            startet, start-ups, startups, restarts, Schaltungen, Einschaltungen, times an hour, times per hour, starts/hr, starts/hour, starts a hour, mal pro Stunde, mal in der Stunde,
            Starts pro Stunde, Anläufe/h, Schaltungen/h, Schalthäufigkeit, Anlaufhäufigkeit, Anläufe je Stunde,
            Schaltungen je Stunde, Anläufe/Std, Einschaltungen/h, Einschaltungen pro Stunde]
  alternating_torque: {names: [vibratory torque, torque amplitude, Wechseldrehmoment, Wechselmoment]}
  hours:
    stands_for: {"24": [24/7, 24/5, day and night, round the clock, around the clock, three shifts, rund um die Uhr, Dreischichtbetrieb],
                 "16": [two shifts, Zweischichtbetrieb]}
    names: [hours a day, hours per day, h/day, h per day, hours daily, Stunden am Tag, Stunden pro Tag,
            Stunden täglich, h/Tag]
    words: [Stunden Betrieb, h Betrieb, hour operation, h operation, hour duty, hour running,
            Std am Tag, Std pro Tag, Std/Tag, h a day, hours/day, h/d, Std/d, Stunden/Tag, Stunden je Tag, h pro Tag, h am Tag, h täglich, hrs a day, hrs/day, hrs per day]
  replaces: {names: [old coupling, existing coupling, alte Kupplung], first: true}
  old_spider: {only_named: true, follows: replaces}
