vocabulary:
  machine:
    from:
      - {table: machine_names, value: names}

  machine_variant:
    words:
      light: [water, light liquid, thin liquid, clean water, cold water, hot water, Wasser, leichte Flüssigkeit,
              dünnflüssig]
      heavy: [viscous, viscous liquid, semi-liquid, thick liquid, slurry, sludge, paste, syrup, zähe Flüssigkeit, zäh,
              zähflüssig, Schlamm]
      bulk: [bulk material, bulk goods, Schüttgut]
      piece: [piece goods, boxes, cartons, crates, Stückgut]
      caterpillar: [Raupe]
      rail: [Schiene]
      main: [main drive, Hauptantrieb]
      auxiliary: [auxiliary drive, Hilfsantrieb]

  load_class:
    words:
      G: [uniform load, gleichmäßige Last]
      M: [moderate shocks, mittlere Stöße]
      S: [heavy shocks, severe shocks, schwere Stöße]
    cued: {G: [G, uniform], M: [M, moderate, medium], S: [S, heavy, severe]}

  driver:
    words:
      electric: [electric motor, e-motor, three-phase motor, induction motor, AC motor, DC motor, servo motor,
                 gear motor, gearmotor, geared motor, Elektromotor, Drehstrommotor, Getriebemotor, Servomotor,
                 elektrisch]
      turbine: [steam turbine, gas turbine, Dampfturbine]
      hydraulic: [hydraulic motor, Hydraulikmotor, Hydromotor, hydraulisch]
      piston-4-6: [4-6 cylinder, 4 cylinder, 5 cylinder, 6 cylinder, four cylinder, five cylinder, six cylinder, 4 cyl,
                   6 cyl, 4 Zylinder, 5 Zylinder, 6 Zylinder, Vierzylinder, Fünfzylinder, Sechszylinder, 4 Zylindern,
                   5 Zylindern, 6 Zylindern, vier Zylindern, sechs Zylindern]
      piston-1-3: [1-3 cylinder, 1 cylinder, 2 cylinder, 3 cylinder, single cylinder, one cylinder, two cylinder,
                   twin cylinder, three cylinder, 1 cyl, 2 cyl, 3 cyl, 1 Zylinder, 2 Zylinder, 3 Zylinder, Einzylinder,
                   Zweizylinder, Dreizylinder, 2 Zylindern, 3 Zylindern, zwei Zylindern, drei Zylindern, einem Zylinder]

  coupling_type:
    words:
      HWN: []
      HWT: [taper bush, taper bushing, taper lock, taperlock, taper-bush version, Spannbuchse, Spannbuchsen,
            Taperbuchse, Taper-Spannbuchse]
      HWNT: []
      HPN: [Habix plus, Habixplus]
      HPK: [clamping hub, clamp hub, Klemmnabe]

  spider:
    words:
      92A: [92 Shore A, 92 Shore, 92 Sh A, 92 ShA, 92° Shore A]
      98A: [98 Shore A, 98 Shore, 98 Sh A, 98 ShA, 98° Shore A]
      64D: [64 Shore D, 64 Shore, 64 Sh D, 64 ShD]
    cued:
      92A: [92, white, weiß, weißer, weißem, weißen]
      98A: [98, red, orange, rot, roter, rotem, roten]
      64D: [64, green, grün, grüner, grünem, grünen]

  frame:
    from:
      - {table: iec_shaft, value: frame}
