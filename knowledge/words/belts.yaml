vocabulary:
  industry:
    words:
      meat: [beef, pork, pig, lamb, veal, red meat, sausage, ham, bacon, mince, burger, abattoir, slaughterhouse,
             butchery, Fleisch, Rind, Rindfleisch, Schwein, Schweinefleisch, Wurst, Schlachthof, Metzgerei]
      poultry: [chicken, turkey, duck, broiler, poultry meat, chicken meat, chicken breast, chicken wings,
                chicken fillets, Geflügel, Hähnchen, Huhn, Hühner, Pute, Ente, Geflügelfleisch]
      seafood: [fish, sea food, shrimp, prawn, salmon, tuna, cod, herring, shellfish, crab, fish fillets, Fisch,
                Meeresfrüchte, Garnelen, Lachs]
      bakery: [baking, baked goods, bread, biscuit, cookie, cake, bun, dough, pastry, pizza, Bäckerei, Backwaren,
               Gebäck, Brot, Brötchen, Teig, Kekse]
      snacks: [snack food, pretzel, crisps, potato chips, chips, tortilla chips, Brezeln, Kartoffelchips]
      fruit-vegetables: [fruit, vegetable, veg, fruit and vegetables, fruit and veg, fresh produce, potato, potatoes,
                         tomato, tomatoes, carrot, apple, salad, lettuce, peas, Obst, Gemüse, Obst und Gemüse,
                         Kartoffeln, Salat]
      automotive: [automobile, car parts, car plant, car factory, Automobil, Automobilbranche]
      ski: [ski lift, Skilift]
      tyre: [tire, Reifen]
      packaging: [Verpackung]
      textile: [Textil, Textilien]
      corrugated: [corrugated board, corrugator, Wellpappe]
      print: [printing, print and paper, paper mill, paper industry, Druckerei]
      mail: [postal, parcel, Paket, mail sorting, post office]
      beverage: [bottling, bottle, drinks, brewery, brewing, glass bottles, PET bottles, Getränke, Flaschenabfüllung,
                 Abfüllung, Flaschen, Brauerei]
      canning: [cannery, canned food, tins, Konserven, Dosen]
      glass: [glassworks, glass making, Glas]
      pet: [preforms]
      # The guide has no application table for these two; they still mean food contact.
      dairy: [cheese, ice cream, yoghurt, yogurt, Molkerei, Käse]
      food: [food industry, food processing, food plant, pet food, confectionery, Lebensmittelindustrie, Nahrungsmittel,
             Tiefkühlkost]
    # Everyday words, which name an industry only where one is asked for.
    cued:
      fruit-vegetables: [produce]
      automotive: [car, Auto]
      print: [print, paper, Druck, Papier]
      mail: [mail, post]

  process:
    from:
      - {table: process_belts, value: process}
    words:
      deboning and trimming: [deboning, de-boning, boning, trimming, trim, debone, Entbeinen, Ausbeinen, Zerlegung,
                              Zerlegen, Zerlege]
      primal cutting: [Grobzerlegung]
      portion cutting: [portioning, Portionieren]
      cut up: [cutup]
      evisceration: [eviscerating, gutting, Ausnehmen]
      mincing: [mincer, grinding, Wolfen]
      forming: [Formen]
      washing: [Waschmaschine, washing machine]
      cooking: [cooker, Kochen, Garen]
      oven: [Ofen, Backofen]
      cooling: [cooler, chiller, chilling, Kühlung, Kühlen, Kühler]
      spiral freezing: [spiral freezer, spiral freeze, Spiralfroster, Spiralgefrierer, Spiralgefrieranlage]
      tunnel freezing: [tunnel freezer, freezing tunnel, freezer tunnel, Tunnelfroster, Gefriertunnel]
      slicing: [slicer]
      checkweigher: [check weigher, checkweighing, Kontrollwaage]
      packing and labelling: [packing, labelling, labeling, packing and labeling, packaging, Verpackung, Etikettierung]
      injection or marinating: [injection, marinating, injection / marinating, Marinieren]
      metal detector: [metal detection, Metalldetektor]
      x-ray: [xray, Röntgen]
      storage and shipment: [storage, shipment, shipping, dispatch, Lager, Versand]
      dip tank: [Tauchbecken, Tauchbad]
      green tyre transport: [green tire transport, Rohlingtransport]
      finished tyre transport: [finished tire transport]
      finished tyre transversal: [finished tire transversal]
      finished tyre incline or decline: [finished tire incline/decline]
      tyre transport horizontal: [tire transport horizontal]
      tyre transport transversal: [tire transport transversal]
      tyre transport incline or decline: [tire transport incline/decline]
      inspection or test lines: [inspection, inspection/test lines]
      # No table names belts for these. They are known so that the answer can say so.
      spiral: [spiral conveyor, spiral cooler, spiral proofer, Spirale, Spiralförderer, Wendelförderer]
      freezing: [freezer, blast freezer, deep freeze, Froster, Gefrieren, Tiefkühl]
      pasteurising: [pasteuriser, pasteurizer, pasteurizing, pasteurisation, pasteurization, tunnel pasteuriser,
                     tunnel pasteurizer, Pasteur, Pasteurisierer, Tunnelpasteur]
      blanching: [blancher, Blancheur, Blanchieren]
      scalding: [scalder, Brüher]
      proofing: [proofer, prover, Gärschrank]
      drying: [dryer, drier, Trockner]

  surface:
    words:
      flat top: [flattop, flat surface, smooth, glatt]
      closed: [closed surface, solid surface, geschlossen, geschlossene Oberfläche]
      open: [open surface, open area, drainage, draining, offene Oberfläche, durchlässig]
      flush grid: [grid]
      grip: [GripTop, grip top, HighGrip, high grip, friction top, rubber top, high friction, gummiert]
      nub top: [nub, Noppen]
      cone top: []
      mesh top: [mesh]
      diamond top: []
      roller top: [Rollenband]
      raised rib: []
      minirib: []
      non-slip: [nonslip, anti-slip, rutschfest]
      perforated: [perforated flat top, perforiert, gelocht]
    cued:
      open: [open, offen]
      flat top: [flat]

  belt:
    from:
      - {table: belt_type, value: belt, words: [code]}
      - {table: process_belts, value: newer}
    words:
      M2585-P0 Flush Grid: [M2585, M2585-P, M2585 Flush Grid, M2585-P Flush Grid]
      M2585-S0 Flush Grid: [M2585-S, M2585-S Flush Grid]
      M2540 Radius GripTop: [M2540 GripTop, M2540 Grip Top, M2540 Radius Grip Top]
      M2520 GripTop: [M2520 Grip Top]
      M2533 GripTop: [M2533 Grip Top]
      M1220 GripTop: [M1220 Grip Top]
      M2620 GripTop: [M2620 Grip Top]
      M5015 GripTop: [M5015 Grip Top]
      M3843 Tight Radius GripTop: [M3843 GripTop, M3843 Grip Top]
      M1234 Nub Top Flush Grid: [M1234 Nub Top]
      M2620 Roller Top LBP: [M2620 LBP, M2620 Roller Top]
      M2620 Flat Top Heavy Duty: [M2620 Flat Top]
      M2670 Flat Top Heavy Duty MTW: [M2670 Flat Top, M2670 Flat Top Heavy Duty]
      M5020 Flat Top Heavy Duty: [M5020 Flat Top]
      M5032 Flush Grid Heavy Duty: [M5032 Flush Grid]
      M6420 Flat Top Heavy Duty: [M6420 Flat Top]
      M0870 Flat Top: [M0870]
      M0876 Flat Top Diamond: [M0876]
      M0885 Flush Grid: [M0885]
      M1065 Flat Top HyCLEAN: [M1065]
      M2544 Tight Radius: [M2544]
      M5065 Flat Top HyCLEAN: [M5065]
      M5182 Roller Top 90°: [M5182]
      M5290 Radius Flush Grid: [M5290]
      M5293 Tight Radius: [M5293]
      M5482 Roller Top: [M5482]

  module:
    words:
      PP: [polypropylene, polyprop, polypro, Polypropylen]
      PE: [polyethylene, polythene, Polyethylen, Polyäthylen]
      POM: [acetal, Delrin, polyacetal, polyoxymethylene, Polyoxymethylen, Azetal]
      PA: [nylon, polyamide, Polyamid, PA6, PA66]
      ST: []
      POM+IM: [POM-IM]
      POM+EC: [POM-EC]
      POM+AS: []
      POM+DE: [POM-DE]
      POM+UV: [POM-UV]
      POM+LU: [POM-LU]
      PP+AS: []
      PP+DE: [PP-DE]
      PP+GR: [PP-GR]
      PP+FR: [PP-FR]
      PBT+FR: [PBT-FR]
      PA+US: [PA-US]
      PA+GF: [PA-GF, glass-filled nylon]
      PA+HT: [PA-HT]

  rod:
    include: [module]
    words:
      PBT: [polybutylene terephthalate]
    cued:
      steel: [steel, stainless, stainless steel, Stahl, Edelstahl]

  strip:
    words:
      UHMW-PE: [UHMW, UHMWPE, PE-UHMW, PE 4000]
      HMW-PE: [HMW, PE 1000]
      HDPE: [PE-HD, PE 500]
      lubricated PA: [lubricated nylon, PA6+MoS2, geschmiertes PA]
      hardwood: [beech, Hartholz, Buche]
    cued:
      steel: [steel, stainless, stainless steel, Stahl, Edelstahl]
      lubricated PA: [PA, nylon]
      hardwood: [wood, wooden, Holz]

  material:
    include: [module]
    words:
      PBT: [polybutylene terephthalate]
      TPE: [elastomer, grip pads, GripTop]
      TPE+FR: []
      TPU: [polyurethane, PU, Polyurethan]
      TPU+UV: []
      UHMW-PE: [UHMW, UHMWPE, PE-UHMW]
      HMW-PE: [HMW]
      HDPE: [PE-HD]
      lubricated PA: []
      steel: [stainless, stainless steel, Stahl, Edelstahl]

  load:
    words:
      normal: [normal load, light load, low load, no heavy load, light duty, normal duty, normale Last, geringe Last,
               leichte Last, normale Belastung]
      high: [high load, heavy, heavy load, heavy duty, heavily loaded, highly loaded, hohe Last, hohe Lasten,
             hoher Last, schwere Last, schwere Lasten, Schwerlast, hohe Belastung, hoher Belastung]
    cued:
      normal: [normal, light, low, medium, gering, leicht, niedrig, mittel]
      high: [high, hoch, schwer]

  approval:
    words:
      eu: [EU approval, EU approved]
      fda: [FDA approval, FDA approved]
      usda: [USDA approval, USDA approved]
      3a: [3-A approval]

  property:
    words:
      detectable: [metal detectable, x-ray detectable, detektierbar, metalldetektierbar]
      antistatic: [anti-static, antistatisch]
      conductive: [electrically conductive, leitfähig, elektrisch leitfähig]
      flame-retardant: [flameproof, fire retardant, fire resistant, flame resistant, UL94, flammhemmend,
                        schwer entflammbar]
      uv: [UV resistant, UV stable, outdoor, sunlight, UV-beständig, im Freien, Außenbereich]
      submersible: [tauchbar]
      luminescent: [glow in the dark, glowing, nachleuchtend]
    cued:
      uv: [outside]
      submersible: [submerged, underwater, under water, unter Wasser]
