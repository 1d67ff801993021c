# Words that hold a question together. A word that could change the advice is never a filler.
grammar:
  filler:
    [a, an, the, i, we, you, it, they, me, my, our, us, your, their, its, this, that, these, those, there, here,
     is, are, am, be, been, being, was, were, has, have, had, having, do, does, did, can, could, should, would, will, shall, may, might, must,
     "it's", "what's", "i'm", "we're", "that's", "there's", "i'd", "we've", "i've", s,
     what, which, how, why, where, when, who, for, of, in, on, with, by, from, as, into, onto, through, per, so, then, if, but, or, also, too, both, each, all, any, some, just, only, still, now,
     need, needed, needing, want, wanted, require, required, like, looking, look, use, used, using, take, get, gets, getting, give, find, choose, select, selection, pick, recommend, recommended,
     recommendation, suggest, advise, advice, help, tell, show, check, please, thanks, thank, hi, hello, best, good, right, suitable, suits, fit, fits, fitting, proper, kind, sort, new, replacement,
     about, around, approx, approximately, roughly, ca, circa, nearly, almost, up to, at most, below, under, less than, no more than, not more than, very, quite, always, mostly, usually, often, keep, keeps, kept,
     line, plant, factory, facility, site, customer, client, application, duty, service, area, room, zone, section, environment, condition, operation, operating, operates, run, running, runs, working, processing,
     production, industry, made, make, going, goes, set, rated, seems, really, much, many, material, table, outfeed, infeed, discharge, not only, actually, instead, vs, versus, after, before, during, better, enough, every night, every day,
     no problem, no problems, no trouble, so far, ": yes", ": ja", fillets, pieces, nicht nur, sondern, eigentlich, sein, nach, kein Problem, keine Probleme, transport, transporting, conveying, carrying, carries, carry, handling, handle, moving, x, product,
     der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, ich, wir, sie, es, man, mir, uns, mein, meine, unser, unsere, ist, sind, wird, werden, hat, haben, habe, kann, können, soll, sollen, sollte, muss, müssen,
     welche, welcher, welches, welchen, welchem, wie, warum, für, von, vom, mit, im, auf, aus, zu, zum, zur, als, oder, aber, auch, nur, sich, gibt, etwa, etwas, ungefähr, rund, sehr, immer, ständig, bitte, danke, hallo,
     brauche, brauchen, benötige, benötigen, benötigt, suche, suchen, gesucht, nehme, nehmen, empfehlen, empfiehlst, empfehlung, du, passt, passend, geeignet, eignet, richtig, beste, verwenden, einsetzen, prüfen, bis zu, unter,
     Linie, Anlage, Werk, Betrieb, Kunde, Anwendung, Bereich, Einsatz, Umgebung, Verarbeitung, Produktion, Herstellung, Industrie, Werkstoff, Tisch, Auslauf, Zulauf, Einlauf, läuft, laufen, Produkt]
  negation: [not, "no", non, without, never, neither, nor, free of, free from, "isn't", "aren't", "doesn't", "don't", "won't", "can't", cannot, isnt, dont, doesnt, nicht, kein, keine, keinen, keiner, keinem, ohne, weder, noch, nie,
             anything but, except, other than, instead of, rather than, außer, statt, anstatt]
  # These deny what stands before them.
  denial: [not needed, not required, not necessary, not wanted, not used, never used, "isn't needed", "isn't used", "isn't required", unnecessary, free, "no", none,
           nicht nötig, nicht erforderlich, nicht benötigt, nicht verwendet, nicht eingesetzt, frei, nein]
  but: [but, however, aber, sondern]
  # What a sound belt does, so that denying it states a fault.
  sound: [track, tracking, mesh, meshing, engage, engaging, engagement, greift, greifen, Eingriff, remove, removed]
  # These describe a chemical without making it another one. They give no figure, and so stay unread.
  qualifier: [strong, weak, mild, household, industrial, commercial, occasional, occasionally, regular, frequent, boiling, traces,
              stark, schwach, gelegentlich, kochend]
  # Without a figure beside them, these are read as full strength, the worst case.
  undiluted: [concentrated, conc, neat, undiluted, pure, konzentriert, unverdünnt]
  per: [per, pro, /]
  # Degrees beside these are an angle.
  angle: [incline, inclined, decline, slope, gradient, bend, curve, turn, wrap, Steigung, Neigung, Gefälle, Kurve, Bogen]
  to: [to, up to, down to, till, until, bis, bis zu]
  between: [between, zwischen]
  and: [and, und, plus, sowie, "&"]
  or: [or, nor, oder, noch]
  at: [at, bei, "@"]
  minus: [minus, negative]
  below_zero: [below zero, below freezing, unter null, unter dem Gefrierpunkt, Kälte]
  # These always describe the figure before them.
  trailing: [long, wide, high, lang, breit, hoch, on the belt, auf dem Band]
  # Any of these marks a question as German, where 1.450 is a whole number and 7,5 is not.
  german: [welche, welcher, welches, und, bei, mit, ist, ein, eine, der, das, nass, trocken, nicht, kein, keine, ohne, Grad, Kupplung, fuer, U, Zoll, Breite, Laenge, breit, lang, Leistung, Drehzahl, Temperatur, bis, Pumpe]
  "yes": ["yes", y, ja, j, x, "true", wahr, 1, ✓, ✔, si, oui]
  "no": ["no", n, nein, "false", falsch, 0, none, kein, keine, non]
  # What a sheet's cell holds where the surveyor did not know.
  unknown: ["?", n/a, n.a., na, unknown, unbekannt, k.A., tbd, "#N/A", "#NV"]
  topic_column: [topic, Thema, subject]
  question_column: [question, Frage, ask, query]
