# How people speak of the inputs. docs/reading.md describes the keys.
topic: belt

reading:
  industry: {names: [sector, Branche], first: true, background: true, vague: [meat, packaging, food, pet], words: [market, segment, Industrie]}
  process:
    names: [Prozess, Verfahren]
    first: true
    words: [application, process step, Anwendung]
    frames: {neighbour: aside, destination: suggests}
    vague: [oven]
  wet:
    names: [washdown, wash down, washed down, hosed down, water, hot water, moist, damp, steam, wet duty, nass, naß,
            feucht, Wasser, Heißwasser, Nassbereich, Dampf]
    names_no: [dry, trocken, Trockenbereich]
    words: [seawater, sea water, salt water, saltwater, Meerwasser, Salzwasser, spray rinse, rinse tank,
            wash tank, in the rain, im Regen, wet running, runs wet, soaked, soaking,
            dripping, submerged, immersed, under water, underwater, water bath, water spray, sprayed with water,
            standing water, splashed, Nassbetrieb, Nasslauf, unter Wasser, getaucht, Wasserbad, Spritzwasser,
            tropfnass, Nässe, berieselt, Berieselung, Brause, Dusche, shower, running water, flooded, drenched,
            sopping, wet belt, wet line, wet area, wet environment, Nassschmierung, Nassstrecke, Nasszone, wet lube,
            wet lubrication, abgebraust, Sprühdüsen]
    opposite: [no moisture, keine Feuchtigkeit, dry running, run dry, runs dry, dry lube, Trockenlauf, Trockenbetrieb,
               bone dry, bone-dry, knochentrocken, staubtrocken, Trockenschmierung, dry lubrication]
    suggests: [splashes, Spritzer, hoses it down, hose it down, hosing, hosing down, wash it down, washes it down, liquid, moisture,
               Flüssigkeit, Feuchtigkeit, sprinkler, Regen, washdown, wash down, washed down, hosed, hosed down,
               hose down, hosed off, water, hot water, cold water, steam, washed, washed with, rinsed, rinsed with,
               foamed, foamed with, wet cleaning, wet cleaned, cleaned wet, CIP, pressure washed, lube, lubricated,
               lubricant, soap lube, soap lubricant, chain lube, brine, marinade, spray, sprayed, rain, juice, blood,
               melting ice, condensation, Wasser, Heißwasser, Dampf, abgespritzt, gewaschen, Nassreinigung,
               Bandschmierung, Seifenschmierung, Lake, Salzlake, Marinade, besprüht, Kondensat, bath, whey, Molke]
    suggests_no: [dry cleaning only, only dry cleaning, dry cleaned only, nur Trockenreinigung, floury, bemehlt]
    frames: {cleaning: suggests, upstream: suggests}
  temp:
    takes: [°C, °F]
    bare: true
    range_from: temp_min
    suggests: [hot, warm, cold, chilled, frozen, tiefgekühlt, heat, high temperature, low temperature, heiß, kalt,
               gekühlt]
    names: [temperature, max, maximum, highest, not above, never above, ambient, operating temperature,
            max temperature, max temp, temp max, ambient temp, Temperatur max, Temperatur, maximal, höchstens,
            Betriebstemperatur]
    words: [temp, T =, working temperature, process temperature, product temperature, belt temperature,
            service temperature, ambient temperature, room temperature, temperature range, core temperature,
            Raumtemperatur, Umgebungstemperatur, Produkttemperatur, Einsatztemperatur, Prozesstemperatur,
            Hallentemperatur, Kerntemperatur, Temperaturbereich, amb]
    stands_for: {"20": [room temperature, room temp, ambient temperature, ambient temp, ambient, RT, Raumtemperatur,
                 Zimmertemperatur, Hallentemperatur]}
    arrives_as: goods_temp
    frames: {cleaning: clean_temp, washdown: "clean_temp?", room: around, upstream: aside, equipment: yields,
             treated: "yields?", outside: yields}
    more: [hotter, warmer, wärmer, heißer]
    less: [cooler, colder, kälter, kühler]
  temp_min:
    lower_is_safer: true
    names: [min, minimum, lowest, down to, at least, never below, not below, as low as, coldest, min temp,
            min temperature, minimum temperature, minimal, mindestens, tiefste, Mindesttemperatur, Tiefsttemperatur,
            Temperatur min]
    words: [drops to, falls to, lowest temperature, minimum temp, runter bis, sinkt auf, goes down to, go down to,
            going down to, gets down to, drop to, drop below, drops below, fall to]
  temp_peak:
    names: [peak, peaks, peak temperature, briefly, brief, short-time, short-term, short periods, spikes, kurzzeitig,
            kurz, Spitze, Spitzen, Spitzentemperatur]
    words: [for two minutes, for five minutes, for ten minutes, für fünf Minuten, für zehn Minuten,
            for a minute, for a minute or two, for a moment, momentarily, can touch,
            for a couple of minutes, now and then, at start-up, spikes, spike, für ein paar Minuten,
            für wenige Minuten, für einige Minuten, für wenige Sekunden, auch mal, zeitweise, vereinzelt, short peaks,
            peaking, peak temp, occasionally, for short periods, for a few seconds, for a few minutes, momentarily,
            kurzfristig, Temperaturspitzen]
  load: {names: [Last, Belastung], words: [loading, duty, Beladung, Bandbelastung]}
  abrasive:
    names: [abrasion, wear resistant, abrasion resistant, sand, sandy, grit, gritty, soil, broken glass, Erde,
            Scherben, abrasiv, Abrieb, sandig]
    names_no: [nonabrasive]
    words: [grinds away, Formsand, Sandreste, abrasives, muddy, mud, stones, dirt and stones, glass shards, glass splinters,
            glass fragments, shards, cullet, metal chips, swarf, unwashed, broken jars, broken bottles, Glasscherben, Glasbruch, Glassplitter,
            Steine, Späne, erdig, Sand, ungewaschen, splinters, glass fines, smashed bottles, smashed glass,
            bottles burst, bottle bursts, bottle breakage, glass breakage, shell fragments, Splitter, schmirgelt,
            scheuert, Flaschenbruch, Zunder]
    suggests: [sharp edges, sharp-edged, burrs, scrap metal, metal scrap, from the field, field soil, scharfkantig,
               scharfe Kanten, Grat, gratig, Schrott, vom Feld, vom Acker]
  impact:
    names: [blows, knocks, shock, Stoß, Stöße, Schläge]
    words: [impacts, fall off a chute, off a chute, from a height, drop from, dropped from, fall from, drop onto,
            drops onto, dropped onto, dropping onto, dropped on, drop on, drops on, fall onto, falls onto,
            falling onto, fall on, falls on, dumped, thrown, drop height, are dropped, is dropped, fallen aufs Band,
            fallen auf, fällt auf, fällt aufs Band, Aufprall, Fallhöhe, geworfen, Stoßbelastung, Schlagbelastung,
            crash down, crash onto, thud, Abwurf, Fallstufe, Schlagbeanspruchung, Stoßbeanspruchung]
    suggests: [dropping, land on, lands on, landen, fall, falls, falling, dropped, tipped onto, fallen, fällt, knallen,
               prallen, plumpsen, drop, drops, from a chute, tipped, tumble, tumble onto, crash onto, slam, Schurre,
               Rutsche, abgekippt, gekippt, stürzen, land on the belt, lands on the belt, schlagen hart auf,
               schlagen auf, aufschlagen, aufprallen]
  cutting:
    frames: {upstream: aside}
    names: [knife, knives, blades, Schneiden, Messer, Messern]
    words: [cleaver, chopped on, chopping, takes cuts, Hackbeil, cut resistant, cut-proof, resistant to cuts, schnittfest,
            cut directly on, cut right on, cut up on, cut on the belt, cut on, cutting on the belt, cutting table,
            geschnitten, Schnitt, Schneidarbeiten, cut straight on, slice on, sliced on the belt, trim on the belt,
            carve on, zerschnitten, zugeschnitten, auf dem Band zerteilt, auf dem Band portioniert,
            auf dem Band filetiert, filleted on the belt, trimmed on the belt, portioned on the belt, carved on]
  food_contact:
    names: [food, food grade, food safe, food approved, direct food contact, Lebensmittel, Lebensmittelkontakt,
            lebensmittelecht]
    names_no: [nonfood]
    words: [touches food, touch any food, touch the food, direct contact, food-contact, Produktkontakt, food approval, food certification,
            Lebensmittelzulassung]
  approval: {names: [Zulassung]}
  chemical:
    names: [cleaning agent, cleaner, Chemikalie, Chemikalien, Reinigungsmittel, Reiniger]
    after: [cleaned with, cleaning with, washed with, sanitised with, sanitized with, sanitising with, sanitizing with,
            disinfected with, sprayed with, rinsed with, exposed to, gereinigt mit, reinigung mit, desinfiziert mit,
            desinfektion mit, foamed with, soaked in, dipped in, into contact with, constant contact with,
            dauerkontakt mit, in berührung mit]
    endings: [säure, lauge, oxid, oxide, chlorid, chloride, chlorit, chlorite]
    frames: {cleaning: cleaner, washdown: cleaner}
    cleans: [alkaline cleaner, chlorinated alkaline cleaner, chlorinated cleaner, acid cleaner, quaternary ammonium,
             benzalkonium chloride, iodophor, descaler, sanitiser, cleaning agent]
    may_clean: [chlorine, sodium hypochlorite, calcium hypochlorite, chlorine dioxide, peracetic acid, hydrogen peroxide,
                sodium hydroxide, potassium hydroxide, alkali, nitric acid, phosphoric acid, acid, detergents, alcohols]
    stands_for: {oil: [oiled, oily, ölig, greased, geölt, geölte, gefettet], grease: [greasy, fettig, fettige, fettigen],
                 animal fat: [fatty, fat coating, fat-coated], brine: [brined, gepökelt], salt: [salty, salted, salzig, gesalzen],
                 vinegar: [pickled, sauer eingelegt],
                 marinade: [marinated, mariniert]}
    vague: [sanitiser, cleaning agent, degreaser, descaler, detergents, solvent, lubricant]
  need:
    names: [Eigenschaft]
    together:
      detectable:
        - [metal detector, metal detection, x-ray, Metalldetektor, Metallsuchgerät, Röntgen]
        - [find, found, show up, shows up, pick up, picked up, picks up, catch, caught, detect, detected, spot, visible,
           fragments, bits, piece of belt, breaks off, snaps off, finden, findet, gefunden, erkennen, erkennt, erkannt,
           auffallen, anschlagen, abbricht, abgebrochene, Bruchstücke]
  curve:
    names: [curved, bend, turn, radius belt, radius, side-flexing, sideflexing, Kurve, Kurven, Kurvenband]
    names_no: [straight, straight running, gerade, geradeaus]
    words: [corner, U-turn, Bogen, Kurvenführung, kurvengängig, round a corner, around a corner, um die Ecke,
            Umlenkung, Bögen, Biegung, snake, snakes, S-bend, radius conveyor, curve conveyor, curved conveyor,
            Kurvenförderer, Linkskurve, Rechtskurve]
    suggests: [L-shaped, U-shaped, S-shaped, carousel, L-förmig, U-förmig, S-förmig, Karussell, Rundlauf]
    opposite: [gerade Strecke, Geradlauf]
  tight_transfer:
    names: [small transfer, nose bar, nosebar, knife edge, enger Übergang, enge Übergänge, Messerkante, Kantenübergang]
    words: [tight transfers, very tight, transfer is tight, enge Übergabe, knife-edge transfer, small gap transfer,
            small nose, nose roller, short transfer, narrow transfer, kleine Übergabe, kleine Übergaben, enge Übergaben,
            kleine Übergänge, kleiner Übergang, kleine Umlenkung]
    together:
      "yes": [[transfer, Übergabe, Übergaben, Übergang, Übergänge], [be tight, be short, be small, be narrow, kept tight, kept small, eng, klein sein]]
  surface:
    names: [Oberfläche]
    sought: true
    first: true
    # The guide's Non Slip is for walking on. Who asks it for goods on a slope wants them held.
    read_as: {non-slip: [grip, goods, incline sloped]}
  belt: {names: [belt type, Band, Bandtyp], sought: true}
  module:
    next: rod
    names: [belt, module material, belt material, Modul, Band, Modulmaterial, Bandmaterial]
    sought: true
    several: shortlist
    words: [material, modules, Werkstoff, Modulwerkstoff, Bandwerkstoff]
  rod:
    names: [pin, hinge pin, rod material, Stab, Stäbe, Stäben, Gelenkstab, Gelenkstäbe, Stabmaterial]
    sought: true
    words: [Stabwerkstoff, hinge rod, Scharnierstab, Scharnierstäbe]
  wear_strip:
    names: [wearstrip, strips, slider bed, Gleitleiste, Gleitleisten]
    words: [wear strips, slide rails, runners, guide strips, running on, Gleitschiene, Gleitschienen, Gleitunterlage,
            rails, Schienen]
  clean_temp:
    range_top: true
    names: [cleaning temperature, wash temperature, Reinigungstemperatur]
    highest: true
    stands_for: {"20": [hosed down with cold water, hose it down with cold water, hosed with cold water, cold wash, cold washdown,
                        cold rinse, washed cold, rinsed cold, washed with cold water, rinsed with cold water, cleaned with cold water,
                        kalt gereinigt, kalt abgespritzt, mit kaltem Wasser],
                 # Steam that condenses on an open belt brings it to the boiling point.
                 "100": [steam cleaned, steam cleaning, steam clean, steam cleaner, steamed off, cleaned with steam,
                         Dampfreinigung, Dampfstrahler, dampfgestrahlt, mit Dampf gereinigt]}
    words: [washdown temperature, cleaning temp, wash temp, sanitation temperature, CIP temperature, Waschtemperatur]
  cleaner:
    vague: [sanitiser, cleaning agent, degreaser, descaler, detergents, solvent, lubricant]
    shares: [clean_temp, clean_time, rinsed]
    words: [detergent, sanitiser, sanitizer, disinfectant, Desinfektionsmittel]
  clean_time:
    takes: [min, h, s]
    only_in: [cleaning, washdown]
    highest: true
    names: [cleaning time, contact time, dwell time, Einwirkzeit, Kontaktzeit, Reinigungsdauer]
    words: [left on for, stays on for, stays for, sits for, left for, dwells for, acts for, einwirken, wirkt]
  rinsed:
    names: [rinsed off, abgespült, nachgespült]
    names_no: [no rinse, not rinsed, left on, ohne Nachspülen]
    words: [then rinsed, then rinse, Nachspülen, gespült, klarspülen]
    suggests: [rinse, to rinse, we rinse, abspülen, spülen]
    suggests_no: [soak, soaked in, soaking in, einweichen, eingeweicht]
    opposite: [leave it on, unrinsed, leave-on, left to dry, stays on, without rinsing, bleibt auf dem Band]
  lubricant: {only_named: true, names: [lubrication, Schmierung]}
  goods_temp: {names: [goods temperature, arrival temperature, Warentemperatur, Guttemperatur]}
  immersed:
    words: [submerged, under the water, under the surface, below the surface, under water, underwater, water bath, getaucht, eingetaucht, untergetaucht, unter Wasser, Wasserbad]
    suggests: [bath, dip tank, Bad, Tauchbecken, Tauchbad]
    frames: {cleaning: aside, neighbour: aside}
  washed:
    denies: [clean_temp]
    words: [hoses it down, hose it down, hosing, hosing down, wash it down, washes it down, washdown, wash down,
            washed down, hosed, hosed down, hose down, hosed off, washed with, rinsed with, foamed, foamed with,
            wet cleaning, wet cleaned, cleaned wet, CIP, pressure washed, pressure washer, jet washed, steam cleaned,
            sanitised, sanitized, abgespritzt, gewaschen, Nassreinigung, nass gereinigt, Schaumreinigung, eingeschäumt,
            Hochdruckreiniger, water, hot water, cold water, steam, Wasser, Heißwasser, Dampf]
    opposite: [dry cleaning, dry cleaned, cleaned dry, dry clean, Trockenreinigung, trocken gereinigt]
    only_in: [cleaning, washdown]
    together:
      "yes":
        - [wash, washed, rinse, rinsed, scrubbed, gespült, abgewaschen]
        - [daily, weekly, monthly, nightly, week, once a day, every day, per day, night, shift, täglich, wöchentlich, Woche, Schicht]
  goods_weight:
    takes: [kg, lb, t, g, kg each, lb each]
    highest: true
    words: [piece weight, weighing, weigh, Stückgewicht]
  goods:
    names: [product, Fördergut, Produkt, Ware]
    first: true
    words: [goods, products, conveyed product, product type, material conveyed, Transportgut, Artikel]
    after: [belt for, band for, chain for, conveyor for, carrying, carries, conveying, transporting, we convey,
            Band für, Modulband für, fördern, transportieren]
    head: [goods, industry, chemical, cleaner, module, rod, wear_strip, product]
    also: [industry, product]
    describes: [function, chemical, abrasive, impact, immersed]
    wrapped_in: packing
    vague: [meat cuts, trimmings, steaks, sausages, burgers, cold cuts, mince, carcasses, offal, bones]
  packing: {only_named: true, words: [packed in, Verpackungsart]}
  function:
    names: [Funktion]
    together:
      release: [[release], [good, better, clean, easy, easily, best]]
      gentle: [[gentle, gently, schonend, schonende], [be, handling, handled, transport, gefördert, Förderung]]
  incline:
    displaces: [sloped]
    likely: [25, 60]
    names: [inclined, slope, gradient, Steigung, Neigung]
    words: [grade, bergauf, aufwärts, abwärts, ramp, Rampe, angle, incline angle, inclination, uphill, climbs, climbing,
            rising, rises, decline, declined, downhill, descends, Steigungswinkel, Neigungswinkel, Winkel, geneigt,
            ansteigend, steigt, Gefälle, Steigband, Steigförderer, Schräge, bergab, going up, goes up, go up, steep,
            degrees up, steil, nach oben, nach unten, upwards, downwards, going down, goes down, inclines,
            elevated at, Anstieg, Steigungen, Schrägstellung, up, down, Steilförderer, elevator, Schrägförderer]
    opposite: [decline, declined, downhill, descends, down, downward, Gefälle, bergab, abwärts, nach unten, go down,
               goes down, going down, bring down, down from, downwards, descending, hinunter, fallend, abfallend]
    suggests: [up, down, elevator, elevating, incline conveyor, flights, cleats, cleated, flighted, lift, lifts,
               Mitnehmer, Stollen, Schrägförderer, hoch, hinauf, hinunter]
  sloped:
    denies: [incline]
    words: [incline, inclined, slope, uphill, decline, downhill, slide back, slides back, sliding back, roll back,
            rolls back, Steigung, Steigband, Steigförderer, Schräge, Gefälle, rutschen zurück, zurückrutschen,
            Steilförderer]
    suggests: [to lift, lifting, lifted out, to elevate, elevates, to raise, carries up, carry up, hochfördern, hochgefördert,
               nach oben fördern, herausheben, gooseneck, swan neck, Schwanenhals, Knickförderer]
    suggests_no: [level, horizontal, waagrecht, waagerecht, flat, läuft eben, doch eben]
  shortlist: {only_named: true}
  flights: {names: [cleats, Mitnehmer, Stollen], words: [flighted, cleated, Mitnehmern]}
  detector: {words: [metal detector, metal detection, x-ray, xray, Metalldetektor, Metallsuchgerät, Röntgen]}
  colour: {bare: true, names: [color, Farbe, Bandfarbe], words: [belt, belt for, modular belt, Band, Band für, modules, Module, Modulband, Gurt, chain]}
  pitch: {names: [belt pitch, Teilung, Bandteilung]}
