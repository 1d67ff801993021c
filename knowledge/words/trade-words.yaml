# Further words for the vocabularies beside this file.
since: 2
vocabulary:
  industry:
    words:
      meat: [meat plant, meat processing, Fleischerei, Fleischwaren, Schlachterei, packing house, kill floor,
             slaughter, butcher, hog, hogs, cattle, Schlachtung, Metzger, Fleischhauerei, Zerlegebetrieb]
      poultry: [Geflügelschlachterei, Geflügelschlachthof, poultry abattoir, poultry slaughterhouse,
                chicken abattoir, Geflügelschlachtung, Geflügelverarbeitung, Poulet, Hendl, Puten, Enten,
                Putenschlachterei, Putenschlachthof, Hähnchenschlachterei, Hähnchenschlachthof, turkey abattoir]
      seafood: [fishery, fish processing, Fischverarbeitung]
      bakery: [bakeries, Großbäckerei]
      snacks: [Knabberartikel]
      fruit-vegetables: [packhouse, veggies, Früchte]
      tyre: [tyre plant, tire plant, Reifenwerk]
      beverage: [soft drink line, soft drink plant, beer line, juice line, bottler, bottling line, soft drinks, winery,
                 distillery, Mineralbrunnen, brewhouse, cidery, beverages, soda, soft drink, beer, lager beer, cider, wine,
                 spirits, whisky, mineral water, lemonade, cola, energy drink, orange juice, apple juice, Bier, Wein,
                 Sekt, Mineralwasser, Limonade, Orangensaft, Apfelsaft, Kellerei, Brennerei, Mosterei, water bottling,
                 water bottler, still water, sparkling water, spring water, Tafelwasser, Wasserabfüllung]
      corrugated: [box plant, Wellpappenwerk, Wellpappenanlage, sheet plant]
      glass: [Glashütte, glass plant]
      automotive: [car assembly, final assembly, Endmontage, auto plant, auto assembly, auto parts,
                   automotive supplier, tier 1 supplier, body shop, paint shop, Automobilzulieferer, Autozulieferer,
                   Automobilindustrie, Autoindustrie, Automobilwerk, Autowerk, Automobilmontage, car assy,
                   car assembly line, vehicle assembly]
      textile: [weaving mill, Weberei, Spinnerei, Textilveredelung, textile finishing, dyehouse, dye house, Färberei,
                weaving, weaving shed, spinning, denim]
      dairy: [creamery, Käserei]
      mail: [parcel hub, courier, parcel centre, Paketzentrum, Briefzentrum, Briefsortierung, Postsortierung,
             letter sorting]
      print: [print shop, printer, printers, printing works, bindery, Buchbinderei]
  surface:
    words:
      grip: [rubber inserts, non-slip top, Reibbelag, Gummiauflage, Haftung, grippy, griffig, Griffiges,
             rubber topped]
      non-slip: [rutschhemmend]
      open: [open belt, open grid, offenes Band]
      closed: [closed belt, solid belt, geschlossenes Band]
  load:
    words:
      high: [heavy loads, very heavy, heavy product, schwere, schweren, schwerer, schweres, sehr schwer, sind schwer,
             ist schwer, H/D, H/D load]
  strip:
    words:
      UHMW-PE: [PE-UHMW strips]
      steel: [Edelstahlleisten, Stahlleisten, Edelstahlgleitleisten]
    cued:
      steel: [V2A, VA, S/S, SS, Niro]
  property:
    words:
      detectable: [show up on the metal detector, picked up by the metal detector, found by the metal detector,
                   metal-detectable, MD grade, detektierbares Material, röntgendetektierbar,
                   metal detector will pick up, metal detector can pick up, metal detector picks up,
                   metal detector can find, metal detector will find, detector can see, detector will see,
                   shows up on x-ray, show up on x-ray, x-ray visible, x-ray detectible, detectible, metal detectible,
                   metalldetektierbares, vom Metalldetektor erkannt, detektiert werden]
      antistatic: [ESD, ableitfähig, dissipative, static dissipative, static build-up, no static, statische Aufladung, static shocks,
                   electric shocks, charge up, charges up, static electricity, static, elektrostatisch, Antistatik,
                   static charge, static charges, build up static, aufladen, auflädt, elektrisch aufladen,
                   statisch aufladen, elektrische Schläge, Stromschläge]
      flame-retardant: [no fire risk, fire risk, fireproof, fire proof, self-extinguishing, flame proof, fire-safe,
                        fire rated, flammwidrig, schwerentflammbar, schwer entflammbar, schwer entflammbares,
                        Brandschutz, selbstverlöschend, "won't burn", "doesn't burn", must not burn, non-flammable,
                        non flammable, nicht brennbar, darf nicht brennen, keep burning, catch fire, catch light,
                        Feuer fangen, weiterbrennen, von selbst verlöschen, flame retardancy, fire retardancy]
      uv: [full sun, UV stable, in the sun, direct sun, UV stabilised, UV stabilized, draußen]
  product:
    words:
      metal: [beverage cans, aluminium cans, aluminum cans, steel parts, metal parts, Getränkedose, Konservendose]
      glass: [wine bottles, Glasflasche, Gläser]
      plastic: [totes, PET-Flasche, Kunststoffflasche]
      cardboard: [cardboard cartons, cardboard cases, parcels, Kartonagen]
  drive:
    words:
      head: [head end drive, head driven, driven at the head]
      centre: [mittig angetrieben, mid drive, drive in the middle, driven in the middle, Mittenantrieb]
    cued:
      head: [head, head end, Kopf]
      centre: [centre, center, middle, Mitte, mittig]
  chemical:
    words:
      lubricant: [lube, chain lube, chain lubricant, Bandschmierung, Bandschmiermittel, Kettenschmiermittel]
      soap-based lubricant: [soap lube, soap lubricant, soap-based lube, soap-based chain lubricant, Seifenschmierung]
      hydrogen peroxide: [Wasserstoffperoxyd]
  driver:
    words:
      electric: [squirrel cage motor, asynchronous motor, Asynchronmotor, Normmotor]
      hydraulic: [hydraulic drive, hydraulically driven, Hydraulikantrieb]
      piston-4-6: [4-Zyl, 6-Zyl, V6, straight six]
      piston-1-3: [single-cyl, V-twin, 1-Zyl, 2-Zyl, 3-Zyl]
  symptom:
    patterns:
      mistracking:
        - [[running off, runs off, run off, running to one side, pulls to, rubbing the frame, rubs the frame, rubs on the frame, läuft weg, läuft seitlich, zieht nach, Bandlauf, nach links, nach rechts, Schräglauf,
            chewing the guide, rubs the guide, rubbing the guide, rubbing on the side, rubs the side,
            against the side, off centre, off line, schleift am Rahmen, schleift an der Führung,
            außermittig, aus der Spur, aus der Mitte, tracking problem, tracking issue, tracking trouble,
            side to side, hin und her]]
        - [[belt, chain, Band], [walks, walking, creeps, wandert, creeping, creep, crabbing, crabs, pulling over,
                                 pulls over, moves over, driftet, zieht]]
      sprockets do not mesh:
        - [[jumps teeth, übersprungen, rattert, ratscht, out of mesh, hops over, hopping over, hops, rides over,
            riding over, climbs over, cogging, hüpft]]
      belt stretches:
        - [[got longer, getting longer, grown longer, become longer, länger geworden, durchhängt, längt sich, zu lang,
            more long, gets longer, take rows out, taking rows out, taken rows out, keep shortening,
            shorten it again, gekürzt, kürzen, nachspannen, wird länger, immer länger, ausgeleiert, has grown,
            grown by, over pitch, pitch has increased, hanging low, hangs low, hanging down, Bandlängung]]
        - [[hängt], [durch]]
      sprocket wear:
        - [[sprocket, teeth, tooth, Zahnrad, Zahnräder, Zähne, Kettenrad, Kettenräder], [hooked, pointed, sharp, rounded, ground down, ground away, only last, spitz, spitz gelaufen, abgefahren, abgeschliffen, eingelaufen,
                                                                                         grind away, grinding away,
                                                                                         grinds away, flogged out,
                                                                                         shark fin, knife edged,
                                                                                         stripped, eaten, eaten away,
                                                                                         chewed up, abgenudelt,
                                                                                         ground, weggeschliffen,
                                                                                         runtergelaufen]]
      belt wear:
        - [[black dust, grey dust, wear dust, plastic dust, Bandabrieb, schwarzer Abrieb, schwarzer Staub], [belt, Band, Modulband]]
        - [[belt, module, underside, Band, Module, Unterseite, Bandunterseite, Laufseite, bottom], [thin, ground down, scored, grooved, dünn, dünn geschliffen, abgeschliffen, abgerieben,
                                                                 ground, ground away, worn through, wearing through,
                                                                 scuffed, scratched, grooves, gouged, abrasion,
                                                                 Riefen, Abrieb, durchgeschliffen, abgetragen,
                                                                 abgefahren, schleift sich, nutzt sich, reibt sich,
                                                                                                    weggeschliffen,
                                                                                                    scraped]]
      rods work out:
        - - [Stab, Stäbe, Scharnierstab, Scharnierstäbe, Bolzen, Stange, Stangen, hinge rod, Verbindungsstifte,
             Scharnierstifte, Gelenkstifte, Verbindungsstäbe]
          - [heraus, raus, wandern, herauswandern, rutschen, fallen, stehen, out, poking, poke, pokes, protruding,
             herausarbeiten, rausarbeiten, herausgewandert, herausrutschen, herausfallen, schieben, aus dem Band, herausgerutscht,
             herausstehen, herausstehende]
  numeral:
    words: {"1": [one, a, ein, einen], "2": [two, zwei, zweit, twice, zweimal, a pair of, twin], "3": [three, drei, dritt, dreimal], "4": [four, vier, viert], "5": [five, fünf, fünft], "6": [six, sechs, sechst, half a dozen], "7": [seven, sieben], "8": [eight, acht],
            "9": [nine, neun], "10": [ten, zehn], "12": [twelve, zwölf, dozen, a dozen, Dutzend, ein Dutzend], "15": [fifteen, fünfzehn], "20": [twenty, zwanzig], "30": [thirty, dreißig], "40": [forty, vierzig], "50": [fifty, fünfzig],
            "11": [eleven, elf], "60": [sixty, sechzig], "70": [seventy, siebzig], "80": [eighty, achtzig], "90": [ninety, neunzig],
            "13": [thirteen, dreizehn], "14": [fourteen, vierzehn], "16": [sixteen, sechzehn], "17": [seventeen, siebzehn],
            "18": [eighteen, achtzehn], "19": [nineteen, neunzehn], "100": [hundred, hundert, einhundert], "1000": [thousand, tausend],
            "0.25": [quarter, viertel], "0.5": [half, einhalb, halbe, halben, halber, halbes, halbem], "1.5": [one and a half, anderthalb, eineinhalb]}
