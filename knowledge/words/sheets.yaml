# The words of surveys. A header is read only if each of its words is accounted for.
since: 2
tables:
  sheet_words:
    private: true
    source: policy/inputs
    says: "In a survey, these words count as '{role}': {words}."
    key: [role]
    columns: [role, words]
    rows:
      # These leave a header's meaning as it is: "Rated power", "Nenndrehzahl".
      - [filler, [rated, nominal, nom, nenn, Bemessung, installed, installiert, installierte, nameplate, plate, data, Daten, exposure, details, actual, design, required, full load, FL, motor, drive, Antrieb, driver, operating, operation, op, oper, running, working, service,
                  normal, typical, approx, ca, Betrieb, Einsatz, Prozess, process, conveyor, conv, line, Förder, Förderer, Band, belt, overall, total, Gesamt, dia, diam, diameter, Ø, Durchmesser, type, Typ, Art, kind, size, value, Wert,
                  angle, Winkel, equipment, of, on, the, in, at, any, approximate, is, it, der, des, im, am, used, area, zone, duty, driven, name, rating, main, or, oder, what, which, how, does, run, NEMA, IEC]]
      - [highest, [max, maximum, maximal, maximale, highest, high, upper, to, bis, up to, höchst, höchste]]
      - [lowest, [min, minimum, minimal, minimale, lowest, low, lower, from, von, Mindest, tiefst, tiefste]]
      # Frames that leave a temperature the running one, unless the input sets them aside.
      - [plain_frame, [running, room, goods, medium]]
      - [other_frame, [washdown, cleaning, upstream, equipment, treated, old]]
      - [cleaning, [clean, Reinigungs, Wasch, Spül]]
      - [tag, [tag, tag no, id, "no", nr, number, pos, position, item, ref, line, Linie, conveyor, Förderer, asset, equipment no, equipment id, AKZ, KKS, Kennzeichen, lfd nr, "#", station, belt, Band, belt no, Band Nr]]
      - [description, [description, designation, equipment, driven equipment, equipment name, equipment description, machine, driven machine, application, service, duty, driven unit, name, drives, what it drives, use, purpose,
                       Bezeichnung, Beschreibung, Benennung, Anwendung, Aggregat, Anlage, Anlagenteil, Maschine, Verbraucher, Verwendung, Einsatz, Antrieb, Antriebsbezeichnung, Maschinenbezeichnung,
                       equipment type, type of equipment, equipment class, asset type, Anlagenart, Anlagentyp, Aggregatart, Aggregatetyp, Geräteart, Gerätetyp]]
      # Under these headers, a motor's duty type by IEC 60034-1 describes no machine.
      - [duty, [duty, duty type, duty cycle, duty class, service, use, Betriebsart, Nennbetriebsart, Einsatz]]
      - [steady_duty, [S1, continuous, cont, constant, standby, duty, assist, Dauerbetrieb, Dauer, Reserve]]
      - [cyclic_duty, [S2, S3, S4, S5, S6, S7, S8, S9, S10, intermittent, periodic, Aussetzbetrieb, Kurzzeitbetrieb, Taktbetrieb]]
      # Inputs that surveys often hold, and that have a default: losing one goes unnoticed.
      - [often_held, [temp, starts, hours, incline, driver, combustion, chemical, abrasive, wet]]
      # The inputs that a description can give. Whatever else it says is pointed out.
      - [described, [machine, variant, machine_group, goods, packing, process, industry]]
      # Any other word after a machine's name may make it another machine: "mixer feed auger".
      - [after_a_name, [drive, motor, unit, "no", number, north, south, east, west, left, right, upper, lower, main, duty, standby, spare, new, old, line, hall, stage, for, with, near, and, the,
                        Antrieb, Nord, Süd, Ost, links, rechts, oben, unten, neu, alt, Reserve, Linie, Halle, Stufe, für, mit, bei, zum, zur]]
      # No input takes these, but they bear on the advice.
      - [telling, [ATEX, Ex zone, explosion, hazardous area, ratio, Übersetzung, brake, Bremse, VFD, VSD, inverter, Umrichter, Frequenzumrichter, direction, Richtung]]
      - [remark, [note, remark, comment, Bemerkung, Anmerkung, Hinweis, Kommentar, Notiz, example, Beispiel, Erläuterung]]
      - [unit, [unit, uom, Einheit, ME, Maßeinheit, scale]]
      # Alone, these units do not say what is measured.
      - [vague_unit, [m, mm, cm, in, ft, kg, lb, t, g, "%", °, K, kelvin, N, W]]
      - [leads_to_a_unit, [in, "(", "[", "=", are, sind]]
      # In a title these are units only after one of those.
      - [wordlike_unit, [in, foot, feet, degree, deg, Grad, PS, CV, pound, rev, meter, metre, horse]]
      - [hint, [y/n, yes/no, ja/nein, j/n, wet/dry, dry/wet, nass/trocken, x, text, "-"]]
      # A header with one of these has no bearing on the advice.
      - [idle, [voltage, volt, rated current, amp, Spannung, Nennstrom, Nennspannung, cos, power factor, pole, Polzahl, efficiency, Wirkungsgrad, serial, Seriennummer, manufacturer, make, maker, brand, supplier, Hersteller, Lieferant,
                bearing, Lager, Lagertyp, cost, price, Preis, Kostenstelle, year, Baujahr, date, Datum, IP, Schutzart, insulation, owner, customer, Kunde, contact, surveyor, "no", nr, id, model, phase, priority, changed, replaced, inspected,
                qty, quantity, Anzahl, Menge, floor, Etage, building, Gebäude, hall, Halle, location, Standort, Ort, site, plant, Werk, department, Abteilung, page, Seite, revision, rev, stock, Bestand, age, Alter, current, Strom, slip, Schlupf]]
      - [total, [total, subtotal, sub total, sum, grand total, average, Summe, Zwischensumme, Gesamt, Gesamtsumme, Gesamtleistung, insgesamt, Mittelwert, Σ]]
      - [us_units, [US units, imperial, US customary, English units]]
      # What a cell holds where there is nothing to say, as opposed to nothing known.
      - [nothing, [n/a, n.a., na, "-", entfällt]]

  header_abbreviations:
    private: true
    source: policy/inputs
    says: "In a header, {short} stand for '{word}'."
    key: [word]
    columns: [word, short]
    rows:
      - [motor, [mtr, mot]]
      - [power, [pwr, Leist, Lstg]]
      - [speed, [spd, Drehz]]
      - [Geschwindigkeit, [Geschw]]
      - [length, [len, lgth, lg, lngth]]
      - [width, [wdth, wid, wd]]
      - [weight, [wt, wgt]]
      - [temperature, [tmp]]
      - [ambient, [amb, Umg]]
      - [product, [prod]]
      - [material, [mat, matl, mtl]]
      - [chemical, [chem]]
      - [concentration, [conc, Konz]]
      - [description, [desc, descr, Bez, Beschr]]
      - [equipment, [eq, equip, eqpt, equipt]]
      - [frame, [frm]]
      - [service, [svc, serv]]

  # Headers that are no name of their input in a sentence. A symbol counts only with a fitting unit.
  column_names:
    private: true
    source: policy/inputs
    says: "A column for {input} may be headed {words}."
    key: [input]
    columns: [input, words, symbols]
    rows:
      - [temp, [Tmax, T max, Tamb, Tumg, Tambient, Tumgebung, Umgebung, surroundings, surrounding temperature, Umgebungstemp], [T, Ta, Tu, TB, Top, ϑ, ϑu, ϑa, θ, θa, room, Raum, product, Produkt]]
      - [temp_min, [Tmin, T min], []]
      - [clean_temp, [cleaning, Reinigung, sanitation, CIP, wash], [washdown, wash down]]
      - [cleaner, [cleaning, Reinigung, sanitation, CIP, sanitizer, sanitiser, disinfectant, detergent, cleaned with, Reinigung Mittel, Desinfektionsmittel, Desinfektion], []]
      - [washed, [cleaning, Reinigung, sanitation, CIP, wash, wet cleaning, Nassreinigung], []]
      - [wet, [W/D, environment, surroundings, condition, Umgebung, wet dry, nass trocken, Zustand], []]
      - [goods, [crop, commodity, carries, carried, conveys, conveyed, conveyed goods, product conveyed, product handled, material conveyed, material handled, Transportgut, Gut], []]
      - [module, [material, Werkstoff, Bandwerkstoff], []]
      - [driver, [drive type, type of drive, driver type, prime mover, driven by, Antriebsart, Antriebstyp], []]
      - [drive, [drive type, type of drive, Antriebstyp], []]
      - [machine, [equipment type, type of equipment, driven equipment, driven unit, angetriebene Maschine], []]
      - [power, [], [P, Pn, P2, rating, output, size]]
      - [torque, [], [M, Mn, T, Tn]]
      - [speed, [], [n, n1, nN, v]]
      - [hours, [Std/Tag, Betriebsstunden, Laufzeit, hrs/day, h/d, hours/day, run hours], []]
      - [frame, [size, BG, Baugr], []]
      - [length, [C-C, centre to centre, center to center], [L]]
      - [width, [], [W, B]]
      - [product_load, [loading, Belastung, Belegung], []]
      - [starts, [starts/hr, starts/hour, Schaltungen/h, Anläufe/h, S/h, c/h, cycles/h, cycles/hr, cycles/hour, cycles per hour, switching frequency, starting frequency, start frequency,
                  Schalthäufigkeit, Anlaufhäufigkeit, Starthäufigkeit, Schaltspiele, Schaltspiele/h, Schaltzahl, Schaltungen, Einschaltungen/h, Zyklen/h], [Z]]
      - [pieces, [number of pieces, number of items, no of pieces, no of items, piece count], []]
      - [piece_mass, [unit weight, item weight, case weight, box weight, carton weight, pack weight, weight per piece, weight per item, weight each], []]
      - [throughput, [], [capacity, rate, output, Förderleistung, Leistung, Kapazität]]

  cell_figures:
    private: true
    source: policy/inputs
    says: "In a column for {input}, {words} stand for {figure}."
    key: [input]
    columns: [input, words, figure]
    rows:
      - [incline, [flat, level, horizontal, "no", none, no incline, eben, flach, waagerecht, waagrecht, nein, keine], 0]
      - [rise, [flat, level, horizontal, "no", none, no rise, eben, flach, waagerecht, waagrecht, nein, keine], 0]

  # Columns that bear an input's name but mostly hold something else. With `at_most`, that is so
  # only where no figure in the column is larger. The input's own name as header is always read.
  column_doubts:
    private: true
    source: policy/inputs
    says: "{because}"
    key: [input]
    columns: [input, words, at_most, because]
    rows:
      - [conveyor.rise, [height, high, elevation, Höhe, hoch], ~, "A height is mostly that of the frame, and is not taken as a rise."]
      - [coupling.service_factor, [service factor, SF, factor], 1.4, "Factors of up to 1.4 are mostly the motor's, from its nameplate, and are not taken as the coupling's."]
      - [coupling.temp, [motor, winding], ~, "A motor's temperature is not taken as the coupling's."]
      - [conveyor.speed, [motor, Antrieb], ~, "A motor's speed is not taken as the belt's."]
      - [conveyor.total_load, [product weight, Produktgewicht], ~, "It may be the weight of one piece or of all."]
      - [conveyor.length, [belt length, Bandlänge], ~, "A belt is over twice as long as its conveyor, so this is not taken as the length."]
