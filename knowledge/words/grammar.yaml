# Words that hold a question together. A word that could change the advice is never a filler.
grammar:
  filler:
    [derselbe, dieselbe, dieselben, turn chalky, turn white, turn brittle, turn yellow, turn black, turn brown, turn grey, turn soft, turn out,
     in turn, sits, located, sitzt, befindet, liegt, straight from, straight out of, straight off, straight onto,
     straight into, straight after, noch, nur noch, immer noch, a, an, the, i, we, you, it, they, me, my, our, us, your,
     their, its, this, that, these, those, there, here, is, are, am, be, been, being, was, were, has, have, had, having,
     do, does, did, can, could, should, would, will, shall, may, might, must, "it's", "what's", "i'm", "we're",
     "that's", "there's", "i'd", "we've", "i've", s, what, which, how, why, where, when, who, for, of, in, on, with, by,
     from, as, into, onto, through, per, so, then, if, but, or, also, too, both, each, all, any, some, just, only, ever, jemals,
     still, now, need, needed, needing, want, wanted, require, required, like, looking, look, use, used, using, take,
     get, gets, getting, give, find, choose, select, selection, pick, recommend, recommended, recommendation, suggest,
     advise, advice, help, tell, show, check, please, thanks, thank, hi, hello, best, good, right, suitable, suits, fit,
     fits, fitting, proper, kind, sort, new, replacement, about, around, approx, approximately, roughly, ca, circa,
     nearly, almost, up to, at most, below, under, less than, no more than, not more than, very, quite, always, mostly,
     usually, often, keep, keeps, kept, line, plant, factory, facility, site, customer, client, application, duty,
     service, area, room, zone, section, environment, condition, operation, operating, operates, run, running, runs,
     working, processing, production, industry, made, make, going, goes, set, rated, seems, really, much, many,
     material, table, outfeed, infeed, discharge, not only, actually, instead, vs, versus, after, before, during,
     better, enough, every night, every day, no problem, no problems, no trouble, so far, ": yes", ": ja", fillets,
     pieces, nicht nur, sondern, eigentlich, sein, nach, kein Problem, keine Probleme, transport, transporting,
     conveying, carrying, carries, carry, handling, handle, moving, product, der, die, das, den, dem, des, ein, eine,
     einen, einem, einer, eines, ich, wir, sie, es, man, mir, uns, mein, meine, unser, unsere, ist, sind, wird, werden,
     hat, haben, habe, kann, können, soll, sollen, sollte, muss, müssen, welche, welcher, welches, welchen, welchem,
     wie, warum, für, von, vom, mit, im, auf, aus, zu, zum, zur, als, oder, aber, auch, nur, sich, gibt, etwa, etwas,
     ungefähr, rund, sehr, immer, ständig, bitte, danke, hallo, brauche, brauchen, benötige, benötigen, benötigt, suche,
     suchen, gesucht, nehme, nehmen, empfehlen, empfiehlst, empfehlung, du, passt, passend, geeignet, eignet, richtig,
     beste, verwenden, einsetzen, prüfen, bis zu, unter, Linie, Anlage, Werk, Betrieb, Kunde, Anwendung, Bereich,
     Einsatz, Umgebung, Verarbeitung, Produktion, Herstellung, Industrie, Werkstoff, Tisch, Auslauf, Zulauf, Einlauf,
     läuft, laufen, Produkt, up, made of, made from, made in, summer, winter, spring, autumn, season, seasons, seasonal,
     Sommer, Winter, Jänner, Hochsommer, tops, reaches, reach, hits, hit, go, sees, lands, stands, remains, measured,
     measures, measure, reads, erreicht, erreichen, herrschen, herrscht, gemessen, entgegen, kurz vom, kurz vor,
     kurz nach, kurz zum, kurz zur, schlagen, vorschlagen, Vorschlag, suggestion, proposal, proposed, pls, plz, search,
     grade, empfehlt, empfiehlt, er, ebenfalls, likewise, ex, w, dauernd, drin, drauf, cust, matl, cooled to,
     cooled down to, cooled off to, has dropped to, are down to, is down to, abgekühlt auf, only about, only around,
     bestehen aus, besteht aus, ist aber, sind aber, Stillstand, Stillstandszeit, add, reicht, tut, genannten,
     angegebenen, erwähnten, messen, gemessen, we measure, diesmal, übrigens, held at, kept at, findet,
     24/7, 24/5]
  # Phrases whose words do not have their usual sense.
  idiom: [aufgefallen, damping, nothing to do with, nichts zu tun, tagsüber, nothing but, never anything but, are used to, is used to, wie hoch, how high, worst case, best case, in case, in any case, in both cases, in each case, in every case, in all cases, in either case, in each case, in that case, walk on, walking on, runs off a, run off a, running off a, runs off the mains, dust collector, dust extraction, cutting costs,
          cut costs, cost cutting, cutting edge, cutting back, cutting down, learning curve, pump curve, im Schnitt, Durchschnitt, breakfast,
          im Spiel, dry cured, dry aged, dry roasted, dry goods store, wet pet food, damp cloth, wet cloth, feuchten Tuch,
          not sticky, nicht klebrig, wet wipes, electric shocks,
          static shocks, "can't work out", cannot work out, "can't figure out", cannot figure out, "can't tell",
          "can't get", cannot get, can no longer get, no longer available, "can't see why", "don't know why", not sure, no idea, keine Ahnung, weiß nicht, find out, figure out,
          sort out, keep track, on track, fast track, out of office, stainless steel frame, "100% sure",
          100 percent sure, hundertprozentig sicher, "won't mind", cold call, hot topic, as well, well before,
          well after, wear resistant, wear resistance, hard wearing, wear and tear, wet or dry, dry or wet,
          nass oder trocken, trocken oder nass, cutting room, cutting hall, cutting plant, nicht vermeiden,
          cannot be avoided, "can't be avoided", pump station, pumping station, Pumpwerk, auffallen, anfallen,
          ausfallen, "can't decide", cannot decide, "can't choose", nicht entscheiden, nicht sicher, straight on,
          dry ice, Trockeneis, "don't know what", "don't know how", "don't know if", "don't know whether",
          "don't know which", run off through, to run off, tracking number, läuft da schief, läuft hier schief,
          "can't do without", cannot do without, nicht herum, geschnittene, geschnittenen, geschnittener,
          geschnittenes, geschnittenem, fertig geschnitten, vorgeschnitten, ins Gewicht, impact on our,
          impact on the price, small print, asking for trouble, no trouble at all, sorry to trouble,
          sorry for the trouble, sorry to bother, the catalogue, your catalogue, the catalog, design freeze,
          star delta, Stern-Dreieck, drag chain, drag conveyor, drag link,
          with a bang, Ersatzmodule, Ersatzmodul, Ersatzteile, Ersatzteil, der Kunststoff, den Kunststoff,
          in the skip, air knife, air knives, Luftmesser, walk across the belt, walk over the belt, hydraulic power pack,
          hydraulic power unit, Hydraulikaggregat, has to, have to]
  negation: [none of, not really, smell of, smell like, riecht nach, stopped using, given up, done away with, nothing, nichts,
             verzichten auf, no sign of, no signs of, no trace of, "don't care about", nobody, no one, niemand,
             keine Anzeichen von, keine Spur von, not, "no", non, without, never, neither, nor, free of, free from,
             "isn't", "aren't", "doesn't", "don't", "won't", "can't", "didn't", "wasn't", "hasn't", "haven't", cannot,
             isnt, dont, doesnt, nicht, kein, keine, keinerlei, keinen, keiner, keinem, ohne, weder, nie, anything but,
             get rid of, avoid, no longer, nicht mehr, except, other than, instead of, rather than, außer, statt,
             anstatt, keins, keines, dropped the, ditched, got rid of, took out, did away with, moved away from, wont,
             cant, "couldn't", "shouldn't", "wouldn't", "mustn't", "weren't", nowhere, niemals, nirgends, scrapped, nil,
             disregard, forget, ignore, vergessen Sie, ignorieren Sie, stopped with, no more, gave up, no longer want,
             "don't want", do not want, far from, scratch the]
  # The figure before one of these shares the unit of the one that it replaces.
  instead_of: [instead of, rather than, statt, anstatt]
  lacking: [without, ohne]
  # What follows one of these is asked of the belt or coupling, unless a person is its subject.
  demand: [must, should, shall, has to, have to, muss, müssen, soll, sollen, sollte, darf, dürfen]
  person: [i, we, you, ich, wir, sie]
  # A verb before one of these is done to people, and not to the belt.
  addressee: [me, us, you, him, her, mir, mich, uns, Ihnen, dir, euch]
  # The name before one of these is that of a machine.
  drive_of: [drive, Antrieb]
  # These deny what stands before them.
  denial: [ruled out, out of the question, not an option, not allowed, "isn't allowed", banned, scheidet aus, verboten,
           nicht erlaubt, nicht in Frage, entfällt, not needed, not required, not necessary, not wanted, not used,
           never used, "isn't needed", "isn't used", "isn't required", unnecessary, free, "no", none, nicht nötig,
           nicht erforderlich, nicht benötigt, nicht verwendet, nicht eingesetzt, frei, nein, keins, keines, ausgebaut,
           abgeschafft, entfallen, gestrichen, ausgeschlossen, nicht mehr in Frage, nicht mehr infrage, nicht infrage,
           nicht vorgesehen, nicht mehr vorgesehen, nicht geplant, nicht gewünscht, nicht gefordert, nicht notwendig,
           nicht vorhanden, nicht zulässig, unerwünscht, not planned, not acceptable, not permitted, not an issue,
           not a concern, not a requirement, not present, no longer needed, no longer used, is out, are out, taken out,
           is gone, was removed, excluded, prohibited, forbidden, n/a, fliegt raus, kommt weg, nil, nicht erf,
           not something we need, do not want it, "don't want it", wollen wir nicht, brauchen wir nicht,
           keine vorhanden, gibt es nicht, haben wir nicht, kein Thema, fällt weg, spielt keine Rolle, no concern,
           irrelevant, not relevant, "doesn't matter", does not matter, not important, unimportant, egal, unwichtig,
           nicht relevant, unerheblich, überflüssig, negligible, of no interest, not really, has been dropped,
           have been dropped, has been cancelled, is cancelled, vernachlässigbar, verzichten, verzichtet, eher nicht,
           does not apply, "doesn't apply", vom Tisch, abgekommen, entbehrlich, wasted, keine Rede, not existing,
           never gets near, never comes near, verzichtbar, nicht erwünscht, nie ans Band, nicht ans Band,
           kommt nicht vor, kommen nicht vor]
  # To deny one of these is to ask for the property against it.
  harm: [static, static charge, static charges, build up static, static build-up, charge up, aufladen, auflädt,
         elektrisch aufladen, statisch aufladen, keep burning, catch fire, catch light, Feuer fangen, weiterbrennen,
         stick to, stick to the belt, sticking, kleben, festkleben, ankleben, anhaften, marked, marks, marking, imprint, bruising, bruise, bruised, scuffed,
         Abdrücke, Abdruck, fall through, drop through, go through the belt, pass through the belt, durchfallen,
         hindurchfallen]
  # A figure after one of these is not denied: "never gets above 20 °C".
  bound: [beyond, past, past the, above, over, exceed, exceeding, more than, higher than, hotter than, warmer than, colder than, lower than,
          below, under, über, unter, mehr als, nicht mehr als, höher als, wärmer als, kälter als]
  pronoun: [which, that, it, they, those, these, das, die, der, es, sie, was, we, i, wir, ich, "we're"]
  # The noun behind one of these says where a fault is, and is not its subject.
  located: [on, at, in, of, under, behind, am, an, im, vom, des, unter, hinter]
  # These open a clause about the noun before the comma.
  relative: [which, where, der, welcher, wo]
  # Between a thing and its material.
  made_of: [is, are, made of, made from, made in, aus, ist, sind, bestehen aus, besteht aus, ist aber, sind aber]
  # The endings by which an unknown word is something done to the goods.
  participle: [ed, iert]
  but: [but, except that, nur dass, however, aber, sondern]
  # A state is told behind the first. No denial reaches past the second: "it does not last if it gets wet".
  becoming: [be, is, are, being, get, gets, getting, become, becomes, becoming, run, runs, running, sein, ist, wird, werden]
  subclause: [if, when, whenever, as, because, since, once, while, where, until, unless, although, though, so, wenn, falls,
              weil, da, sobald, obwohl, solange]
  # What a sound belt does, so that denying it states a fault.
  sound: [track, tracking, mesh, meshing, engage, engaging, engagement, greift, greifen, Eingriff, remove, removed]
  # These denials lift a demand: "backlash does not matter" does not ask for none.
  indifferent: [not an issue, not a concern, no concern, irrelevant, not relevant, "doesn't matter", does not matter,
                not important, unimportant, kein Thema, spielt keine Rolle, egal, unwichtig, nicht relevant, unerheblich,
                of no interest]
  # These may follow a negation at the end of its clause.
  particle: [sein, werden, statt, heran, ran, vor, hin, in Berührung, in Kontakt, zum Einsatz]
  # These take back what the clause before has named.
  retraction: [forget that, scratch that, vergessen Sie das, vergiss das, does not apply, "doesn't apply", no longer applies, trifft nicht zu, gilt nicht, gilt nicht mehr,
               gilt hier nicht]
  # A yes or no behind one of these is asked about.
  unsure: [not sure if, not sure whether, "don't know if", "don't know whether", do not know whether, unclear whether,
           unsure whether, unsure if]
  # A fault behind one of these was a guess.
  suspected: [we blamed, we suspected, we first thought, first we thought, i first thought, first i thought,
              dachten wir, wir dachten, vermuteten wir, wir vermuteten]
  # These open an aside between commas.
  aside: [as, wie]
  # A negation after one of these denies it, and nothing that follows.
  verb_first: [greift, greifen]
  # These describe a chemical without making it another one. They give no figure, and so stay unread.
  qualifier: [dilute, diluted, verdünnt, strong, weak, mild, household, industrial, commercial, boiling, traces,
              stark, schwach, kochend]
  # Before an everyday liquid, these only tell its source or its state.
  plain_kind: [ice, tap, mains, well, borehole, drinking, potable, town, city, river, plain, clear, soft, softened, melt]
  # Without a figure beside them, these are read as full strength, the worst case.
  undiluted: [concentrated, conc, neat, undiluted, pure, konzentriert, unverdünnt]
  per: [per, pro, /]
  # Degrees beside these are an angle.
  angle: [ramp, climb, elevator, Rampe, incline, inclined, decline, slope, gradient, bend, curve, turn, wrap, angle,
          Winkel, Steigung, Neigung, Gefälle, Kurve, Bogen, Kurven, Bögen, Umlenkung, Kurvenband, corner, U-turn,
          curved, radius belt, radius conveyor, side-flexing, Kurvenförderer, um die Ecke, round a corner, around a corner]
  to: [to, upto, up to, down to, till, until, bis, bis zu, goes up to, go up to, going up to, gets up to, get up to,
       climbs to, rises to, steigt auf, steigt bis]
  between: [between, zwischen]
  and: [and, und, plus, sowie, "&", as well as, u]
  or: [or, nor, oder, noch]
  at: [at, bei, "@", goes up to, go up to, going up to, gets up to, get up to, climbs to, rises to, steigt auf,
       steigt bis]
  minus: [minus, negative, Minusgrade]
  # After "to", this is a sign.
  plus: [plus]
  # After a bare number above zero, this is a time and no minimum.
  duration: [second, Sekunden, min, minute, Minuten, hour, Stunde, Stunden]
  # After these, a time tells how often.
  every: [every, one every, each, after, within, alle, nach, je, läuft alle, fährt alle, springt alle]
  pace: [every, one every, alle]
  below_zero: [below zero, of frost, below freezing, unter null, unter dem Gefrierpunkt, Kälte]
  # These always describe the figure before them.
  trailing: [nach oben, aufwärts, upwards, higher, lower, höher, tiefer, long, wide, high, lang, breit, hoch,
             on the belt, auf dem Band, each, apiece, apart, in total, long in total, long overall, thick, tall, dick, in length, in width, uphill,
             downhill, up, steep, steil, on belt, on the conveyor, on it, auf dem Förderer, at a time, at once,
             gleichzeitig, auseinander]
  by: [x, by, mal]
  # "Extend it by 3 m" and "3 m more" give a change, and no size.
  step_by: [by, um]
  growing: [uprated, warms, warms up, erwärmt, extend, extended, extending, lengthen, lengthened, widen, widened, increase, increased, increasing, raise,
            verlängern, verlängert, verbreitern, verbreitert, erhöhen, erhöht, erhöhe]
  shrinking: [cool, cools, cooled, abgekühlt, kühlt, derated, narrowing, shorten, shortened, shortening, reduce, reduced, reducing, decrease, decreased, verkürzen, verkürzt,
              verringern, verringert, reduzieren, reduziert, senken, gesenkt]
  of: [of, an]
  upon: ["on", auf]
  definite: [the, der, die, das]
  inside: [in, inside, im]
  with: [with, mit]
  both: [both, either side, either end, both sides, each side, both ends, beide, beidseitig, beiderseits]
  during: [during, when, while, for, beim, bei der, während, zur]
  # Before these, or an article, "in" is no inch.
  after_in: [both, all, each, every, any, there, here, it, winter, summer, spring, autumn, January, February, July, August, December, use,
             operation, production, service, all, fact, places, contact, stock, store, stores, storage, der, dem]
  article: [a, an, the, our, my, their, this, that, some, total, new, big, small, large, fresh, frozen, raw, hot, cold,
            warm, heavy, wet, dry, der, die, das, den, dem, ein, eine, einen, einem, einer, unser, unsere, unseren]
  # These measure something that no input takes.
  other_measure: [altitude, above sea level, Aufstellhöhe, Höhenlage, dazwischen, in between, between them,
                  between the shafts, gap, distance, distance between, spacing, DBSE, apart, clearance, thick,
                  thickness, pitch, humidity, RH, moisture, pH, pressure, flow, flow rate, head, tall, size, keyway,
                  key, shaft length, hub length, overall length, outer diameter, OD, centre height, center height,
                  shaft height, working height, flight height, ratio, fat, Spalt, Abstand, Wellenabstand, dick, Dicke,
                  Teilung, Feuchte, Luftfeuchte, Luftfeuchtigkeit, Druck, Passfeder, Nut, Achshöhe, Einbaulänge,
                  Baulänge, Übersetzung, Größe, discount, Rabatt, Skonto, VAT, MwSt, efficiency, Wirkungsgrad,
                  between shaft ends, between the shaft ends, shaft gap, shaft separation, zwischen den Wellenenden,
                  zwischen den Wellen, Wellenspalt, above the floor, off the floor, above floor level, floor height,
                  über dem Boden, über Boden, Arbeitshöhe, infeed height, inlet height, feed height, loading height,
                  discharge height, outfeed height, outlet height, Einlaufhöhe, Aufgabehöhe, Auslaufhöhe, Abgabehöhe,
                  Abwurfhöhe, impeller, rotor, pulley, drum diameter, pipe, flange, DN, Laufrad, Riemenscheibe, Rohr,
                  Flansch, Trommeldurchmesser, between the two ends, between the ends, of air, space, of space, Platz,
                  Wellenlänge, Zapfenlänge, Nabenlänge, Bandlänge endlos, endless length, endless belt length, entfernt,
                  outlet, inlet, suction, shaft radius, Stutzen, auseinander]
  # A material before one of these is that part's, and not the modules'.
  part: [housing, sprocket, rod, pin, strips, wear strips, wearstrip, guide, rail, frame, film, foil, liner, scraper,
         flights, Zahnrad, Zahnräder, Gleitleiste, Gleitleisten, Führung, Rahmen, Folie, parts, caps, lids, Teile,
         Gestell, Zahnrädern, Kettenrad, Kettenräder, chassis, structure, chute, hopper, tank, rollers, Rollen, Gehäuse,
         Trichter]
  # What a chemical comes as, and how often. Its rating is the same for all of these.
  form: [solution, contact, bath, spray, foam, cleaning, daily, free rinsing, Lösung, Bad, Schaum, occasional,
         occasionally, regular, frequent, gelegentlich]
  # Inside a name, these deny the word before them.
  free_of: [free, frei, freie, freier, freies, freiem, freien]
  # The endings of a chemical's first word, as in "benzoyl peroxide"; and of names that are never split.
  name_part: [yl, ium, ic, ous, ene, ine, ide, ate, ite, oxy, oro, per, zinc, copper, silver]
  whole_name: [säure, oxid, chlorid, chlorit, sulfat, nitrat]
  # A word with one of these endings has nothing of the keyword in it.
  whole_word: [würdig, querschnitt, abschnitt, schnittstelle, vorschläge, ausstoß, unterlagen, produkthaftung, küche]
  # Only these deny as the part of a word.
  affix: [nicht, non]
  # Three-letter words that German compounds are built with, and words that tell their kind from the front.
  short_part: [Bad, Gut, Öl, Eis, Typ, Art, PET, POM]
  compound_head: [Reinigung, Kurve, Stau, Tiefkühl, Steig, Pumpe, Getriebe, Motor, Glas]
  # These tell it only from the back: "klatschnass", but not "Nassrasierer".
  compound_tail: [nass]
  # Only their plural names goods: "can" is a verb, and a "drum" may be a motor.
  plural_only: [can, tin, pack, box, bag, drum, pan, pot, letter, book, wing, dose, skid, cup, tub, crate, sack,
                chip, bone, nut, date, crumb, sweet, spring, sponge, chop, tread, closure, pressing, casting, gut]
  # German words that are spelled as English ones which mean something to us.
  false_friend: [fast, fall, also, hell, rot, Mai, stand]
  # The language decides whether 1.450 is a whole number, and 7,5 is not.
  german: [welche, welcher, welches, und, bei, mit, ist, ein, eine, der, das, nass, trocken, nicht, kein, keine, ohne,
           Grad, Kupplung, fuer, U, Zoll, Breite, Laenge, breit, lang, Leistung, Drehzahl, Temperatur, bis, Pumpe, wir,
           wird, auf, aus, von, zu, im, nein, ja, Band, Drehmoment, Welle, Werkstoff, Geschwindigkeit, Produkt, Branche,
           pro, dem, sich, unser, unsere, Antrieb, Anwendung, Reinigung, gegen]
  english: [the, and, with, for, of, is, are, we, our, at, to, which, what, on, it, from, belt, wide, speed, load,
            power, length, width, temperature, vs, versus, not, or]
  "yes": ["yes", y, ja, j, x, "true", wahr, 1, ✓, ✔, si, oui, yep, yeah, jawohl]
  "no": ["no", n, nein, "false", falsch, 0, none, kein, keine, non, nope, nö, nee]
  # What a sheet's cell holds where the surveyor did not know.
  unknown: ["?", n/a, n.a., na, unknown, unbekannt, k.A., tbd, "#N/A", "#NV", tbc, not known, "don't know", offen,
            n a, k A, not applicable, tba, to be confirmed, not yet known, noch offen, unklar, please advise]
  # In a pasted table with one input a row, these head the values.
  value_column: [value, values, data, answer, entry, Wert, Werte, Angabe, Angaben, Antwort]
  topic_column: [topic, Thema, subject]
  question_column: [question, Frage, ask, query]
