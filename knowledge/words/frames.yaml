# Words that say what a clause is about.
grammar:
  # The state that a temperature or a chemical belongs to.
  running: [at the coupling, around the coupling, where the coupling, an der Kupplung, aufs Band, operating, operation,
            in operation, running, runs at, run at, in production, production, process temperature,
            operating temperature, working temperature, service temperature, belt temperature, belt sees, on the belt,
            normally, normal, Betrieb, im Betrieb, Betriebstemperatur, Einsatztemperatur, Prozesstemperatur,
            Bandtemperatur, läuft bei, Produktion, normalerweise, auf dem Band, by the motor, at the motor,
            at the drive, near the coupling, by the coupling, am Motor, am Antrieb, land on the belt, lands on the belt,
            reach the belt, reaches the belt, onto the belt, continuous, continuously, dauernd, Dauertemperatur,
            reach this belt, reaches this belt, on this belt, touches the belt, chilled to, auf dem Modulband,
            auf unserem Band, auf diesem Band, am Band, on the modular belt, on our belt, belt sees, belt itself sees,
            belt only sees, belt itself, belt reaches, belt surface, Band selbst]
  cleaning: [degrease, clean with, wiped, wipe, wiped with, wiped down, abgewischt, descale, descaled, descaling, entkalkt, Entkalkung, cleaned, cleaning, clean it, we clean, washed, wash,
             washing down, rinsed, rinse, rinsing, rinsed off, then rinsed, no rinse, not rinsed, nachgespült,
             ohne Nachspülen, foamed, foam, foaming, CIP, sanitation, sanitised, sanitized,
             sanitise, sanitize, sanitising, sanitizing, disinfected, disinfection, disinfect, sterilised, sterilized,
             steam cleaned, pressure washed, pressure washer, jet washed, hygiene, cleaning temperature,
             wash temperature, cleaning agent, cleaner, wet cleaning, wet cleaned, cleaned wet, cleaned with,
             cleaning with, washed with, rinsed with, sanitised with, sanitized with, sanitising with, sanitizing with,
             disinfected with, foamed with, Reinigung, gereinigt, reinigen, Reinigungstemperatur, Reinigungsmittel,
             Reiniger, Nassreinigung, gewaschen, gespült, Spülung, abgespült, geschäumt, eingeschäumt, Schaumreinigung,
             Desinfektion, desinfiziert, Hochdruckreiniger, gereinigt mit, Reinigung mit, desinfiziert mit,
             Desinfektion mit, washing with, cleandown, clean down, clean-down, cleanup, clean-up, night clean,
             deep clean, sterilising, sterilizing, sterilisation, sterilization, sanitisation, sanitization,
             disinfecting, scrubbed, scrub, jet wash, power washed, power wash, pressure wash, steamed off, wash water,
             rinse water, cleaning water, hygiene team, sanitation crew, waschen mit, wir waschen, reinigt,
             desinfizieren, spülen, Nachspülen, abspülen, geputzt, putzen, Putzwasser, Reinigungswasser, Spülwasser,
             abgewaschen, entkeimt, Entkeimung, Sterilisation, abgekärchert, gekärchert, Rng, clean at]
  # In a sentence on cleaning, a name behind one of these is a cleaner's.
  applying: [use, uses, using, apply, applies, spray, sprays, then, nehmen, verwenden, benutzen, dann, danach]
  # The chemical before these is a cleaner.
  rinsing: [rinsed, rinse, then rinse, to rinse, we rinse, rinsed off, then rinsed, rinsed with, no rinse, not rinsed, abgespült, nachgespült, Nachspülen,
            gespült, klarspülen,
            ohne Nachspülen]
  left_on: [leave it on, left on, no rinse, not rinsed, unrinsed, leave-on, without rinsing, ohne Nachspülen]
  # A chemical beside one of these acts all day, whatever it is for.
  lasting: [continuous, continuously, constant, constantly, permanent, permanently, all day, all the time,
            round the clock, non-stop, dauernd, dauerhaft, ständig, kontinuierlich, ganztägig, den ganzen Tag]
  # Beside one of these, what can clean is a cleaner.
  periodic: [daily, weekly, monthly, per day, a day, each day, per week, a week, each week, every week, a month, weekend,
             täglich, wöchentlich, monatlich, pro Tag, am Tag, pro Woche, Wochenende]
  # Alone, these leave open whether the goods are washed or the belt.
  wash_water: [wash water, rinse water, Spülwasser]
  # These may also describe a belt that is wet all the time.
  washdown: [hoses it down, hose it down, hosing, hosing down, hoses down, wash it down, washes it down, washdown,
             wash down, washed down, hosed, hosed down, hose down, hosed off, abgespritzt, abspritzen, nightly,
             night crew, night shift, every night, each night, every evening, each evening, end of shift,
             end of the shift, end of the day, after production, after each shift, after every shift, between shifts,
             hose, hoses, hot hose, w/d, blast it, blasted, lance, abends, jeden Abend, jede Nacht, Nachtschicht,
             nach Schichtende, nach Feierabend, nach der Schicht, nach jeder Schicht,
             nach Produktionsende, Schlauch]
  premises: [packer, maker, producer, manufacturer, processor, Hersteller, Abfüller, bakery, brewery, dairy, foundry, cannery, abattoir, distillery, works, site, Bäckerei, Backstube, Brauerei,
             Molkerei, Gießerei, Schlachthof, Werk]
  room: [room, ambient, hall, air, surroundings, environment, room temperature, ambient temperature, ambient temp,
         warehouse, chill room, cold store, factory, building, near the machine, Raum, Halle, Umgebung, Luft,
         Raumtemperatur, Umgebungstemperatur, Hallentemperatur, Kühlraum, Kühlhaus, house, pump house, plant room, shed,
         canopy, enclosure, workshop, shop floor, basement, cellar, pit, outdoors, indoors, surrounding, Keller,
         Werkhalle, Maschinenraum, Pumpenraum, Einhausung, Aufstellort, im Freien, Umgebungsluft, Raumluft,
         cutting room, cutting hall, Packhalle, Produktionshalle, Lagerhalle, packing hall, production hall, shop, Wand,
         compressor house, compressor room, fan room, boiler house, Kompressorraum, Kesselhaus]
  outside: [outside, outside temperature, outside air, weather, draußen, Außentemperatur, Außenluft]
  upstream: [upstream, daneben, downstream, baked at, fried at, cooked at, blanched at, roasted at, cured at, beforehand,
             earlier, further up, next door, vorher, zuvor, davor, vorgeschaltet, nachgeschaltet, gebacken bei,
             frittiert bei, vulcanised at, vulcanized at, retorted at, sterilised at, sterilized at, smoked at,
             grilled at, moulded at, molded at, cast at, toasted at, boiled at, steamed at, bakes at, bake at, we bake,
             we fry, we cook, baking temperature, frying temperature, cooking temperature, Backtemperatur,
             Frittiertemperatur, nebenan, elsewhere, stored at, storage temperature, Lagertemperatur, cooked to,
             baked to, further up the line, scalded at, pasteurised at, pasteurized at, dried at, in another building,
             later on, erst später, später, next station, nächsten Station, nächste Station]
  # With these, a higher figure may be one that the belt never sees.
  cooled: [cooled to, cooled down to, cooled off to, has dropped to, are down to, is down to, abgekühlt auf,
           nur noch, only about, only around]
  # The figure after these is the one that the goods bring with them.
  arriving: [come onto, come on to, reach the belt, reaches the belt, arrive, arrives, arriving, come out, comes out, coming out, come off, comes off, come in, comes in, leave,
             leaves, leaving, exit, exits, land, lands, straight from, straight out of, product temperature,
             goods temperature, core temperature, kommt, kommen, verlassen, verlässt, Produkttemperatur, Kerntemperatur]
  # The figure after these is the belt's own.
  of_belt: [belt temperature, belt stays, belt itself, belt runs, belt is at, belt settles, belt reaches, belt surface,
            Bandtemperatur, Band bleibt, Band selbst, runs at, läuft bei]
  belt_itself: [belt, Band, Gurt]
  # The goods lose their heat on the belt.
  cooling: [cools to, cool to, cooling to, cools down to, cool down to, kühlt, kühlen, abkühlen, kühlen ab, kühlt ab]
  # The goods are on their way into the machine.
  entering: [enter, enters, entering, go in, goes in, going in, infeed, inlet, fed in, loaded at, Einlauf,
             Eintritt, hinein, rein]
  treated: [gebrüht, blanchiert, gekocht, gegart, gebacken, frittiert, geröstet, vulkanisiert, sterilisiert,
            pasteurisiert, geräuchert, getrocknet, gebraten, gedämpft, gegossen]
  # In German these come last, and give their state to what stands before them.
  closing_verb: [gereinigt, gewaschen, gespült, abgespült, geschäumt, eingeschäumt, desinfiziert, abgespritzt, gebrüht,
                 blanchiert, gekocht, gegart, gebacken, frittiert, geröstet, geputzt, abgewaschen, entkeimt,
                 abgekärchert, gekärchert, vulkanisiert, sterilisiert, pasteurisiert, geräuchert, getrocknet, gebraten,
                 gedämpft, gegossen]
  equipment: [oven, fryer, cooker, kiln, furnace, press, roaster, Ofen, Backofen, Fritteuse, Kocher, Presse, retort,
              autoclave, steriliser, sterilizer, smokehouse, smoker, boiler, grill, griddle, toaster, burner, heater,
              mould, mold, curing press, oven temperature, fryer oil, frying oil, Autoklav, Sterilisator,
              Räucherkammer, Kessel, Brenner, Heizpresse, Ofentemperatur, Frittieröl, Frittierfett, lehr]
  goods: [product, goods, core, core temperature, product temperature, arrive, arrives, come out, comes out, coming out,
          leave, leaves, exit, exits, they, outfeed, discharge, Produkt, Ware, Fördergut, Produkttemperatur,
          Kerntemperatur, kommt, kommen, Auslauf, parts, items, stuff, Teile, Teilen, Werkstücke, Produkte, Produkten]
  medium: [spray rinse, rinse tank, wash tank, rinse water bath, melt, exhaust gas, Schmelze, Rauchgas, Abgas, water,
           hot water, cold water, liquid, fluid, medium, oil, thermal oil, slurry, steam, gas, flue gas, Wasser,
           Heißwasser, Kaltwasser, Flüssigkeit, Öl, Fördermedium, Dampf, hot air, process air, exhaust air, exhaust,
           fumes, vapour, vapor, milk, wort, mash, syrup, juice, sauce, soup, chocolate, bitumen, asphalt, resin, wax,
           brine, glycol, coolant, condensate, feedwater, feed water, liquor, sludge, batch, contents, clinker,
           process fluid, pumped, heiße Luft, heißer Luft, warme Luft, Heißluft, Abluft, Prozessluft, Förderluft, Milch,
           Würze, Maische, Sirup, Saft, Soße, Suppe, Masse, Bitumen, Harz, Sole, Kühlmittel, Kondensat, Speisewasser,
           Thermalöl, Thermoöl, Schlamm, Klinker, Medientemperatur, Mediumtemperatur, discharge air, compressed air,
           jam, dough, cream, beer, caramel, Druckluft, Kühlsole, Marmelade, Teig, Bier, molasses, Melasse, das Medium,
           the medium, Fördermedium]

  # What is there now, against what is wanted.
  old: [you supplied, you sent, you delivered, you sized, you sold, you did for us, last spring, last summer, last autumn,
        last winter, last month, letztes Jahr, letzten Jahr, letzten Monat, Sie geliefert, we buy, bought at, supplied at, delivered at, swears by, sister plant, other plant, competitor, Schwesterwerk,
        schwört auf, Wettbewerber, the drum says, the label says, as supplied, as delivered, last supplier,
        previous supplier, last time, belt now, now fitted, now installed, letztes Mal, Ist-Zustand, waren, geplant war,
        currently, current, existing, old, at present, at the moment, presently, so far, until now, up to now, used to,
        previously, previous, originally, original, today, we have now, was, were, bisher, bisherig, bisherige,
        bisherigen, bislang, derzeit, zurzeit, aktuell, momentan, alt, alte, alten, altes, vorhanden, vorhandene,
        bestehend, bestehende, früher, ursprünglich, war, burnt out, burned out, burnt, durchgebrannt, we tried,
        have tried, we had, hatten wir, formerly, former, ehemals, damals, vorher, until recently, last year, bis jetzt,
        bis dato, at first, initially, zunächst, erst dachten, concentrate, comes as, arrives as, delivered as,
        supplied as, buy it as, Konzentrat, assumes, assumed, you quoted, Ist-Stand, i said, i told you, i wrote,
        we said, comes in at, hatte geschrieben, thought it was, abgebrannt, fliegt raus, taking out, is coming out,
        kaputt gegangen, kommt raus, kommt weg, wird ausgebaut, is being removed, is being scrapped, been through,
        gone through, on there now, on it now, in there now, jetzige, jetzigen, we ran, until last month,
        until last week, until last year, heute, is coming off]
  new: [this one, used at, use it at, dilute it to, dilute to, diluted to, dilute it down to, verdünnt auf, verdünnen auf, verdünnen es auf, prefer,
        requested, desired, gewünscht, Wunsch, Wunschmaterial, bevorzugen, new, now, instead, want, wanted, would like,
        "we'd like", like to, thinking of, considering, plan to, planned, going to, in future, will be, should be,
        upgraded to, neu, neue, neuen, neuer, neues, jetzt, nun, künftig, zukünftig, stattdessen, möchten, wollen, soll,
        are fitting, we are fitting, will fit, to be fitted, these days, nowadays, from now on, since the rebuild,
        seit dem Umbau, nach dem Umbau, inzwischen, mittlerweile, ab sofort, put us on, dilution to, we dilute, in use,
        Anwendungslösung, in fact, in reality, tatsächlich, in Wirklichkeit, moving to, switching to, changing to,
        going over to, neuerdings, my question is, only open point, offen ist, my question concerns,
        my question is about, what about, how about, und was ist mit, wie sieht es mit, "we're fitting", fitting a,
        going to fit, is getting, gets a new, putting in, put in, rein kommt, converted to, umgebaut auf,
        verdünnen sie auf, verdünnen sie aber auf, verdünnen aber auf, verdünnen das auf, dilute that to,
        dilute this to, we dilute it to, we dilute that to, we dilute this to, we dilute to, has offered, have offered,
        is offering, offered us, were offered, and went to, and went over to, and switched to, and moved to,
        and changed to, has gone over to, have gone over to, have now fitted, has now fitted]
  replacing: [going from, move from, extend, extending, extended, lengthen, shorten, increase, increasing,
              increased, raised from, reduced from, verlängern, verlängert, verkürzen, erhöhen, erhöht, replace,
              replacing, replacement for, swap, swapping, switch from, switching from, switching, change from,
              changing from, changing, changed from, moving from, upgrade from, upgrading from, convert, away from,
              ersetzen, Ersatz für, tauschen, austauschen, umstellen, Umstellung von, wechseln, stellen von,
              longer from, lengthening, speeding up, speed up, uprating, uprate, took the, is dropping, are dropping,
              rüstet um, umrüsten, Umrüstung, we replaced, have replaced, we swapped, we switched from, grown from,
              has grown from, went from]
  # Opens a change: "from PA to PBT".
  from: [from, von]
  replaced_by: [with, by, to, durch, auf, gegen, zu]
  # Between the old and the new, once the old is named.
  in_exchange: [for, belt for]
  # What stands before one of these is the old, and what follows it the new.
  exchanged_for: [changed for, swapped for, exchanged for, replaced with, replaced by, changed over to]
  correction: [sorry, correction, corrected, i mean, i meant, make that, rather, actually, oops, typo, wrong figure,
               my mistake, update, Korrektur, korrigiere, korrigiert, Entschuldigung, ich meine, vielmehr, Tippfehler,
               Irrtum, sondern, no wait, wait, hang on, scratch that, strike that, should read, should have said,
               ach nein, nein doch, pardon, vertippt, verschrieben, Berichtigung, richtig ist, richtig sind,
               nein Moment, halt nein, Zahlendreher, misread, my bad, replaced by, replaced with, ersetzt durch, meant,
               turns out, verlesen, verguckt, had it wrong, falsch angegeben, gemeint, gemeint war, dilute it to,
               dilute to, diluted to, dilute it down to, verdünnt auf, verdünnen auf, verdünnen es auf, that was wrong,
               war falsch, after all, verdünnen sie auf, verdünnen sie aber auf, verdünnen aber auf, verdünnen das auf,
               dilute that to, dilute this to, we dilute it to, we dilute that to, we dilute this to, we dilute to,
               and went to, and went over to, and switched to, and moved to, and changed to, has gone over to,
               have gone over to, make it, make that, Quatsch]
  # The writer is after something else than what is there.
  seeking: [what suits, what would suit, propose, proposal, Vorschlag, vorschlagen, no preference, wollen, no longer want, "don't want", do not want, prefer, wanted, requested, gewünscht,
            better, alternative, instead, something else, looking for, new belt, replacement, upgrade, what else,
            should we use, should we go, go to, switch, change to, would like, "we'd like", want, recommend, suggest,
            which belt, what belt, which material, what material, besser, bessere, besseres, Alternative, Ersatz,
            neues Band, suchen, suche, stattdessen, umstellen, möchten, empfehlen, welches Band, welches Material,
            welcher Werkstoff, too soft, too brittle, too expensive, too weak, zu weich, zu spröde, zu teuer,
            thinking of, considering, for the new one, neuer Werkstoff, neues Material, new material, soll weg,
            bisherig, bisherige, bisherigen, former]
  # With these, every material that is named is asked about.
  comparing: [better, best, worse, compare, comparison, both, either, too, also, as well, which one, which of,
              besser, Vergleich, vergleichen, beide, auch]
  trouble: [fails, failed, failing, worn, worn out, wears, wears out, stretches, stretched, cracks, cracked, cracking,
            breaks, broke, broken, breaking, brittle, melts, melted, warps, warped, swells, swollen, problem, trouble,
            too soft, "doesn't last", verschlissen, verschleißt, bricht, brechen, gebrochen, gerissen, reißt, spröde,
            längt, gelängt, schmilzt, quillt, Problem, Probleme, hält nicht, problems, issue, issues, poor, poorly, bad,
            badly, terrible, awful, wrong, erratic, trouble with, schlecht, unsauber, falsch, mangelhaft, too brittle,
            too expensive, too weak, zu weich, zu spröde, zu teuer, shatter, shatters, shattered, snap, snaps, snapped,
            splittert, chalky, kreidig]
  fine: [straight enough, well enough, fine, ok, okay, good, alright, all right, perfect, perfectly, like new, as new,
         no problem, no issue, not the problem, in Ordnung, einwandfrei, gut, wie neu, unauffällig, passt, spot on,
         well, "true", dead straight, properly, correctly, sauber, tadellos, problemlos, unbeschädigt, intact, healthy,
         cured, fixed, solved, sorted, resolved, spotless, behoben, erledigt, mittig, centred, centered, no trouble,
         no bother, keine Probleme, kein Problem, hardly any, barely any, kaum]

  # Where the goods are going.
  destination: [to, up to, into, towards, before, feeds, feeding, ahead of, zum, zur, vor, in den, in die]
  # A machine or bath behind one of these stands before or after the belt.
  neighbour: [after, behind, from, out of, off, come out, comes out, coming out, come off, comes off, leave, leaves,
              leaving, straight from, straight out of, straight after, downstream of, upstream of, next to, beside,
              to, up to, towards, before, ahead of, feeds, feeding, nach, hinter, aus, vom, neben, vor, zum, zur]
  # Without an article, these may tell what the belt is for.
  purpose: [to, zum, zur]
  # Goods that are the subject of one of these are washed themselves.
  passive: [is, are, get, gets, wird, werden]
  # After a word of washing, these hold the liquid that the belt runs in.
  vessel: [bath, tank, flume, basin, trough, tunnel, zone, section, Bad, Becken, Wanne, Rinne, Strecke]
  driving: [driving, drives, to drive, powers, powering, turning]
  driven_by: [driven by, powered by, angetrieben von, angetrieben durch, fed by, supplied by, gespeist von]
