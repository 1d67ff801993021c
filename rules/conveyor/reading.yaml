# How people speak of the inputs. docs/reading.md describes the keys.
topic: conveyor

reading:
  length:
    takes: [m, ft]
    names: [long, conveyor length, centre distance, center distance, centres, Länge, lang, Achsabstand, Förderlänge]
    words: [horizontal distance, horizontal run, c/c, L =, c-c distance, centre distance, center distance,
            shaft to shaft, horizontal length, horizontally, waagerecht gemessen, horizontal gemessen, Strecke,
            centers, centre to centre, center to center, c-c, in length, overall length, shaft centres, shaft centers, between shaft centres, between shaft centers, Förderstrecke,
            Bandlänge, Fördererlänge, Gesamtlänge, AA, axle distance, axis distance, distance between axes,
            distance between shafts, distance between centres, distance between centers, centre-line distance, run,
            Achsmaß, Mittenabstand, Achsenabstand, horizontale Länge, lg, OAL, ctrs, end to end, horiz, floor length,
            long in total, long overall, between sprockets, between the sprockets, between shafts, between pulleys, pulley to pulley]
    adds_up: [section, segment, length, leg, stretch, part, curve, bend, Kurve, Bogen, Abschnitte, Abschnitten, Segmente, Segmenten, Teilstücke, Teilstücken, Sektionen]
    asks_if:
      the figure may be that of the belt's whole way round. Give the length from shaft to shaft.:
        [there and back, out and back, round trip, all way round, all way around, including return, incl return,
         hin und zurück, mit Rücklauf, inklusive Rücklauf, Ober und Untertrum]
    across: width
    background: true
    across_from: 2
    rounded: true
    more: [long, longer, length, lang, länger, Länge]
    less: [shorter, kürzer]
  width:
    takes: [mm, cm, in]
    background: true
    adds_up: [lane, track, Bahnen, Spuren]
    names: [wide, belt width, Breite, breit, Bandbreite]
    words: [B =, W =, in width, Nutzbreite, Gurtbreite, BB, across, usable width, Förderbreite, Kettenbreite, BW, br,
            er Band, er Modulband, er Gurt]
    rounded: true
    more: [wide, wider, width, breit, breiter, Breite]
    less: [narrower, schmaler]
  speed:
    takes: [m/min, m/s, ft/min, ft/s]
    background: true
    single: true
    range_top: true
    names: [belt speed, Geschwindigkeit, Bandgeschwindigkeit]
    words: [Geschw, v =, line speed, Fördergeschwindigkeit, velocity, Tempo, Laufgeschwindigkeit,
            Transportgeschwindigkeit]
    highest: true
    more: [fast, faster, speed, schnell, schneller, Geschwindigkeit]
    less: [slower, langsamer]
  product_load:
    displaces: [total_load, line_load, throughput, piece_mass, pieces, piece_spacing]
    or_as: total_load
    takes: [kg/m², lb/ft²]
    single: true
    range_top: true
    names: [load, product, product weight, carrying, Produkt, Last, Produktlast, Produktgewicht, Beladung, Flächenlast]
    words: [belt load, belt loading, loading, loaded, loaded with, carries, trägt, Bandbelastung, Belastung, Belegung,
            Flächengewicht Produkt, live load, goods weigh, product weighs, Auflast, Nutzlast, Zuladung, on it,
            on the belt, auf dem Band]
    pieces: [per m², piece_mass]
    more: [load, heavy, heavier, much, Last, schwer, schwerer, viel]
  total_load:
    displaces: [product_load, line_load, throughput, piece_mass, pieces, piece_spacing]
    takes: [kg, t, lb]
    range_top: true
    names: [total, in total, total weight, on the belt, Gesamtlast, insgesamt, auf dem Band]
    words: [altogether, overall, total load, total product, all together, in all, Gesamtgewicht, gesamt, zusammen,
            on belt, on the conveyor, auf dem Förderer, all up, on it, drauf]
    more: [load, heavy, heavier, much, Last, schwer, schwerer, viel]
  line_load:
    displaces: [product_load, total_load, throughput, piece_mass, pieces, piece_spacing]
    takes: [kg/m, lb per ft]
    names: [Streckenlast]
    adds_up: [lane, track, Bahnen, Spuren]
    pieces: [per m, piece_mass]
    highest: true
    more: [load, heavy, heavier, much, Last, schwer, schwerer, viel]
  belt_weight:
    names: [belt weighs, belt weighing, belt mass, belt, Bandgewicht, Bandmasse, Band]
    words: [belt weight, belt weighs, weighs, own weight, data sheet, datasheet, Eigengewicht, Bandeigengewicht, wiegt,
            Datenblatt]
    owners: [belt, belt itself, Band, Band selbst, modular belt, Modulband, Gurt]
    owned_by: [module, belt]
    implied_by: [throughput, line_load, total_load, piece_mass]
  friction:
    names: [coefficient of friction, friction coefficient, mu, μ, Reibung, Reibwert]
    words: [friction factor, CoF, coefficient, Reibungskoeffizient, Reibbeiwert, Reibungszahl,
            friction belt/wear strip, Reibwert Band/Gleitleiste, friction on the wear strips, friction on the strips]
  soiling: {names: [Verschmutzung]}
  rise:
    displaces: [incline, sloped]
    names: [rising, rises, lift, lifting, elevation, height, high, climbs, climbing, incline, Steigung, Steighöhe,
            Höhe, Förderhöhe, Hub, hoch]
    words: [nach oben, aufwärts, upwards, higher, lower, höher, tiefer, height difference, elevation change, goes up,
            going up, up by, lifts, vertical, drop, drops, dropping, falls, descends, Höhenunterschied, Höhendifferenz, steigt,
            Anstieg, Gefälle, lifted, raised, raises, elevates, gains, climb, height gain, vertical rise, vertical lift,
            Hubhöhe, angehoben, hebt, goes down, going down, nach unten, higher than, lower than, höher als, tiefer als,
            anheben]
    opposite: [lower, tiefer, drop, drops, dropping, falls, descends, Gefälle, goes down, going down, nach unten, lower than,
               tiefer als]
    level_from: [hopper, Trichter, infeed, inlet, intake, feed height, loading height, tail, starts at, in at, Einlauf, Einlaufhöhe,
                 Aufgabe, Aufgabehöhe, Zulauf]
    level_to: [above floor, off floor, über Boden, discharge, outfeed, outlet, delivery height, ends at, out at, Auslauf, Auslaufhöhe, Abgabe,
               Abgabehöhe, Abwurf, Abwurfhöhe]
    suggests: [überwindet]
  accumulation:
    names: [accumulating, accumulates, accumulation length, back-up, buffer, Stau, Staulänge, Staustrecke, Rückstau]
    words: [back up, backs up, backing up, backed up, accumulate, accumulation zone, queue, queues, stauen, staut,
            gestaut, Staubetrieb, Stauzone, the last, letzten, accum, the final]
    stands_for: {length: [full accumulation, fully accumulated, whole length, full length, entire length, ganze Länge,
                 ganzen Länge, gesamte Länge, gesamten Länge, Vollstau, sliding underneath, slides underneath,
                 running underneath, runs underneath, darunter weiter]}
  accumulated_load: {names: [accumulated, Staulast]}
  product: {names: [Produkt, Fördergut], first: true, of_packing: true}
  product_friction:
    names: [Produktreibung]
    words: [friction product/belt, friction belt/product, Reibwert Produkt/Band, Reibwert Band/Produkt]
  drive:
    names: [Antrieb, Antriebsart]
    words: [drive, Antrieb, drive position, drive location, drive type, Antriebsposition, Antriebsart]
    together:
      centre: [[motor, drive, gearmotor, Antrieb, driven, angetrieben], [in middle, in centre, in center, in Mitte, mittig,
               from middle, from centre, from center, at middle, at centre, at center]]
  start_stop:
    names: [starts and stops, start/stop, stop/start, stop-start, frequent starts, frequent start/stop, frequent stops,
            indexing, Start/Stopp, Start-Stopp, Taktbetrieb]
    words: [stops and restarts, stops and starts,
            indexes, stopping and starting, starting and stopping, stops often, frequent stops, stops and starts,
            start and stop, stop and start, starts under load, stop-and-go, indexed, intermittent, getaktet, taktet,
            Start-Stopp-Betrieb, Start-Stop, im Takt, stop/start, starts and stops, hält ständig an,
            anhalten und anfahren, Anfahren unter Last, cycling, cycles, Anfahren und Stoppen, Anfahren und Anhalten,
            häufiges Anfahren, häufige Starts]
  sloped: {denies: [incline, rise]}
  incline: {displaces: [rise, sloped]}
  z_angle:
    names: [z-conveyor, z, gooseneck, swan neck, Z-Förderer]
    words: [Z-shaped, Z-Band, Z-förmig, Schwanenhals, Knickförderer]
    takes_over: {incline: [z-conveyor, Z-shaped, gooseneck, swan neck, Z-Förderer, Z-Band, Z-förmig, Schwanenhals, Knickförderer]}
  hold_down:
    names_no: [shoes, hold-down shoes, Niederhalteprofile]
    names: [tabs, hold-down tabs, hold-down devices, Niederhalter, Niederhaltelaschen]
  z_run: {names: [level section]}
  backbend_radius: {names: [back-bend, back-bend radius, Rückbiegeradius]}
  side_guards: {names: [sideguards, Seitenplatten]}
  flights: {names: [cleats, Mitnehmer, Stollen], words: [flighted, cleated, Mitnehmern]}
  nominal_strength:
    takes: [N/m, kN/m, N/mm]
    names: [strength, belt strength, rated, rating, Nennfestigkeit, Festigkeit, Zugfestigkeit]
  curve_strength: {names: [Kurvenfestigkeit]}
  temp_factor: {names: [temperature factor, cT, c_T, Temperaturfaktor]}
  speed_factor: {names: [cV, c_V, Geschwindigkeitsfaktor]}
  sprocket: {names: [Zahnrad, Kettenrad]}
  sprocket_load: {names: [per sprocket, Zahnradlast]}
  sprocket_spacing_max: {names: [sprocket spacing]}
  shaft: {names: [drive shaft, Welle, Antriebswelle]}
  shaft_material: {names: [shaft, Welle, Wellenmaterial], words: [drive shaft, Antriebswelle]}
  journal: {names: [shaft end, Wellenende, Zapfen]}
  bearings: {names: [Lager]}
  bearing_span: {names: [span, Lagerabstand],
                 words: [bearings, bearing centres, between bearings, between the bearings, bearing distance]}
  sag_length: {names: [Durchhanglänge]}
  sag_height: {names: [sag depth, Durchhanghöhe]}
  install_temp: {names: [installed, installation temperature, Montagetemperatur],
                 words: [fitted at, compared with, relative to, gegenüber, montiert bei]}
  collapse_factor: {names: [Kollapsfaktor]}
  inner_radius: {names: [curve radius, inside radius, Innenradius, Kurvenradius]}
  straight_idler: {words: [straight, gerade, geradeaus, gerade Strecke], follows: curve, next: straight_drive}
  straight_drive: {words: [after, after it, after the curve, after the bend, danach, dahinter, nach der Kurve, to the drive, bis zum Antrieb], follows: curve}
  nosebar_diameter: {names: [nose bar diameter]}
  drive_temp: {names: [drive temperature]}
  throughput:
    displaces: [product_load, total_load, line_load, piece_mass, pieces, piece_spacing]
    takes: [kg/h, t/h, kg/min, lb/h, lb/min]
    range_top: true
    names: [Durchsatz]
    words: [capacity, output, rate, Durchsatz, Förderleistung, Leistung]
    pieces: [per h, piece_mass]
    more: [throughput, load, much, Durchsatz, viel]
  piece_mass:
    takes: [kg each, lb each, g]
    range_top: true
    names: [piece weight, Stückgewicht]
    words: [each, apiece, per piece, weight per piece, piece weight, unit weight, item weight, weight each, weighing,
            box weight, carton weight, case weight, crate weight, bag weight, weight per box, weight per carton,
            weight per item, je, jeweils, Stückgewicht, Einzelgewicht, Gewicht pro Stück, Gewicht je Stück,
            sack weight, tray weight, tote weight, pack weight, can weight, bottle weight, pallet weight,
            part weight, weight of one, mass of one, piece mass, mass per piece, each one, Sackgewicht,
            Kartongewicht, Kistengewicht, Gebindegewicht, Teilegewicht, Paketgewicht]
    owned_by: [packing]
    own_units: [kg each, lb each]
    implied_by: [pieces, piece_spacing]
    highest: true
    more: [load, heavy, heavier, much, Last, schwer, schwerer, viel]
  pieces:
    displaces: [product_load, total_load, line_load, throughput, piece_spacing]
    range_top: true
    names: [Stückzahl]
    words: [number of pieces, piece count, pieces on the belt, number of boxes, number of cartons, number of crates,
            items, pcs, at a time, at once, Stück, Anzahl, Stückzahl, gleichzeitig, on the belt, on belt,
            on the conveyor, on it, auf dem Band, auf dem Förderer, at any one time, at any time, quantity on belt,
            number of, on conveyor, of them, davon]
    counts: [goods]
    asks_if:
      the pieces lie in rows or layers. Give their number in all.: [rows of, lanes of, layers of, stacks of, Reihen zu, Reihen mit, Lagen zu]
      the pieces are stacked. Give their number in all.:
        &stacked [stacked, two high, three high, four high, 2 high, 3 high, 4 high, on top of each other, gestapelt,
                  übereinander, zweilagig, dreilagig, mehrlagig]
  piece_spacing:
    stands_for: {"1000": [one every metre, one every meter, every metre, every meter, jeden Meter], "304.8": [one every foot, every foot]}
    asks_if:
      the pieces lie side by side. Give their spacing divided by the number of rows.:
        [abreast, side by side, nebeneinander, zweireihig, dreireihig, vierreihig, mehrreihig]
      the pieces are stacked. Give their spacing divided by the number of layers.: *stacked
    displaces: [product_load, total_load, line_load, throughput, pieces]
    words: [case spacing, box spacing, every, one every, spaced, spacing, product spacing, product pitch, apart, alle, Abstand,
            im Abstand von, Produktabstand, each, intervals, centres of, Takt, centers, centres, pitch]
  curve_angle:
    names: [Kurvenwinkel]
    words: [curve, curve conveyor, curved conveyor, Kurvenförderer, Kurvenband, bend, turn, corner, Kurve, Kurven, Bogen, Bögen, Umlenkung]
    stands_for: {"180": [U-turn, U-bend, half turn, Kehre, Wendekurve]}
    counted_as: curves
  curves:
    names: [number of curves, Kurvenzahl]
    words: [bends, turns, Kurven, Bögen]
    stands_for: {"2": [S-bend, S-curve, S-Kurve]}
  mains: {takes: [Hz], names: [frequency, mains frequency, Netzfrequenz]}
  gearbox: {names: [gear type, Getriebeart]}
  motor_power:
    takes: [kW, W, hp, PS]
    names: [installed power, Motorleistung]
    frames: {neighbour: aside}
    words: [motor, gearmotor, gear motor, Getriebemotor, drive power, Antriebsleistung]
  coupled:
    names: [with a coupling, with coupling, through a coupling, via a coupling, direct coupled, mit Kupplung, über eine Kupplung]
    names_no: [hollow shaft, hollow-shaft, shaft mounted, without a coupling, Hohlwelle, Aufsteckgetriebe, Aufsteckmotor]
    words: [coupling, Kupplung]
  gearbox_shaft: {names: [output shaft, gearmotor shaft, gearbox output shaft, Getriebewelle, Abtriebswelle]}
