# What plants buy and spill, and the rows of the resistance table that bear on each.
since: 3
tables:
  # With `whole`, the product is rated as the worst of its components. Without, they can only show
  # it to be poor. A product's strength is taken for that of each component.
  component:
    source: policy/products
    says: "{product}: {because}"
    key: [product]
    refers: {product: chemical, components: chemical}
    columns: [product, components, whole, because]
    rows:
      - [alkaline cleaner, [sodium hydroxide, detergents], true, &alkaline "caustic soda with detergents."]
      - [alkali, [sodium hydroxide], false, "an alkali, as caustic soda is."]
      - [chlorinated alkaline cleaner, &chlorinated [sodium hydroxide, sodium hypochlorite], true, &both "caustic soda with hypochlorite."]
      - [chlorinated cleaner, *chlorinated, true, *both]
      - [calcium hypochlorite, [sodium hypochlorite], false, &releases "it releases chlorine, as bleach does."]
      - [potassium hypochlorite, [sodium hypochlorite], false, *releases]
      - [sodium dichloroisocyanurate, [sodium hypochlorite], false, *releases]
      - [hypochlorous acid, [sodium hypochlorite], false, *releases]
      - [acid cleaner, &acids [phosphoric acid, nitric acid], true, &acid "mostly phosphoric or nitric acid."]
      - [descaler, *acids, true, *acid]
      - [acid, *acids, false, "it may be a mineral acid."]
      - {row: [peracetic acid, [acetic acid, hydrogen peroxide], false, "always sold mixed with acetic acid and hydrogen peroxide."], source: aiha}
      - [quaternary ammonium, [detergents], false, &quat "a surfactant, though not of the kind in detergents."]
      - [benzalkonium chloride, [detergents], false, *quat]
      - [iodophor, [potassium iodide, detergents], false, "iodine carried by a surfactant."]
      - [soap, [detergents], true, "a detergent."]
      - [soap-based lubricant, [detergents], true, "water with soap, which is a detergent."]
      - {row: [lubricant, [detergents], false, "on plastic chains, normally water with soap."], source: rexnord}
      - [synthetic lubricant, [detergents], false, "water with amines or other surfactants."]
      - [water, [brine], true, "no harsher than brine."]
      - [sea water, [brine], true, "a weak brine."]
      - [salt, [brine], true, "a brine, once it is moist."]
      - [marinade, [brine, vinegar, cottonseed oil], true, "salt, vinegar and oil."]
      - [blood, [brine], false, "mostly salt water."]
      - [whey, [milk], true, "a part of milk."]
      - [cutting fluid, [mineral oil, detergents], true, "mineral oil, neat or with emulsifiers."]
      - [vegetable oil, &seed [cottonseed oil, linseed oil, grain oil], true, &oil "a seed oil."]
      - [corn oil, *seed, true, *oil]
      - [sunflower oil, *seed, true, *oil]
      - [rapeseed oil, *seed, true, *oil]
      - [soybean oil, *seed, true, *oil]
      - [walnut oil, *seed, true, *oil]
      - [palm oil, [coconut oil], true, &fat "a solid plant fat, as coconut oil is."]
      - [vegetable fat, [coconut oil], true, *fat]
      - [animal fat, [margarine], true, &edible "an edible fat, as margarine is."]
      - [fish oil, [margarine], true, *edible]
      - [sugar, &sugars [glucose, molasses], true, &sugar "a sugar."]
      - [sugar solution, *sugars, true, *sugar]
      - [ascorbic acid, [citric acid], false, "a weak fruit acid."]
      - [fruit acid, [citric acid, fruit juices], true, "mostly citric acid, as in juice."]

  chemical_kind:
    source: policy/chemical-families
    add:
      - [acid, strong acid]
      - [peracetic acid, acid]
      - [acetic acid, acid]
      - [formic acid, acid]
      - [lactic acid, acid]
      - [citric acid, acid]
      - [oxalic acid, acid]
      - [propionic acid, acid]
      - [glycolic acid, acid]

  prohibition:
    source: habasit-6031/belt-materials
    add: [[POM, acid]]

  class_name:
    private: true
    source: policy/products
    says: Beside another name, '{chemical}' only says what that one is for.
    refers: {chemical: chemical}
    columns: [chemical]
    rows: [[sanitiser], [cleaning agent], [degreaser], [descaler], [lubricant]]

vocabulary:
  chemical:
    words:
      alkaline cleaner: [alkaline foam, alkaline foam cleaner, alkaline detergent, caustic foam, alkalischer Reiniger,
                         alkalischer Schaumreiniger]
      chlorinated alkaline cleaner: [chlorinated alkaline foam, chlorinated alkaline foam cleaner]
      acid cleaner: [acid foam, acid foam cleaner, acid descaler, acid detergent, acid wash, acid rinse, saurer Reiniger,
                     saurer Schaumreiniger]
      cleaning agent: [foam cleaner, Schaumreiniger]
      detergents: [washing-up liquid, dish soap, neutral cleaner, neutral detergent, mild detergent, Spülmittel, Neutralreiniger]
      peracetic acid: [PES]
      quaternary ammonium: [quaternary, DDAC]
      alcohols: [Spiritus]
      soap: [soapy water, soap water, suds, Seife, Seifenlauge, Seifenwasser, Schmierseife]
      silicone oil: [silicone, silicone lubricant, silicone lube, silicone emulsion, dry lubricant, Silikon,
                     Trockenschmiermittel]
      lubricant: [Schmiermittel]
      synthetic lubricant: [synthetic lube, amine lube, amine lubricant, amine-based lube, amine-based lubricant]
      PTFE lubricant: [PTFE lube, PTFE spray, Teflon spray]
      sea water: [seawater, Meerwasser, Seewasser]
      brine: [pickle, curing brine, Pökellake]
      salt: [Salz]
      marinade: []
      blood: [Blut]
      whey: [Molke]
      vegetable oil: [plant oil, cooking oil, edible oil, frying oil, divider oil, release oil, Speiseöl,
                      pflanzliches Öl, Trennöl, Frittieröl]
      animal fat: [chicken fat, poultry fat, pork fat, beef fat, butter fat, lard, tallow, Schmalz, Talg]
      sugar: [sucrose, Zucker]
      sugar solution: [syrup, sugar syrup, sugar water, honey, Sirup, Zuckerlösung, Zuckersirup, Honig]
      fruit acid: [Fruchtsäure, Fruchtsäuren]
      fruit juices: [tomato juice, apple juice, pineapple juice, Tomatensaft, Apfelsaft]
      citrus juices: [lemon juice, orange juice, lime juice, Zitronensaft, Orangensaft]
    # Everyday words, which name a chemical only where one is asked for.
    cued:
      water: [water, hot water, cold water, condensate, steam, H2O, Wasser, Heißwasser, Dampf]
      animal fat: [fat, butter, Fett, Fette]
      fruit juices: [juice, Saft]
      soft drinks: [cola, lemonade, Limonade]
      cleaning agent: [cleaner, foam, Reiniger, Schaum]
    # Pieces by which a longer word is known. Any name of six letters or more is one too.
    stems:
      chlorine: [chlor]
      chlorinated cleaner: [chlorinat, chlorinated, chlorhaltig, chloralkalisch, chloralkali, chlorschaum]
      sodium hypochlorite: [bleichlauge]
      alkaline cleaner: [alkalin, alkalisch]
      alkali: [lauge]
      acid cleaner: [acidic, saure]
      iodophor: [jodhaltig]
      soap: [soap, seife]
      detergents: [tensid, surfactant]
      sugar solution: [sirup]
      vinegar: [essig]
      cutting fluid: [kühlschmier]
      water: [wasser]
    idle_stems: [chlorid, chlorfrei, chlorhexidin, chlorophyll, dechlorinat, unchlorinat, nonchlorinat, entchlor, säurefrei,
                 alkoholfrei, alcoholic, silikonfrei, clean, foam, gel, base, basis, grade, food, emulsion, sanit, disinfect,
                 wipe, chain, belt, conveyor, mild, liquid, schaum, reinig, mittel, lösung, desinfektion, schmier, band,
                 ketten, haltig, basiert, isch, aktiv, tücher, dry, wet, neutral, lube, low, concentrate, product, agent,
                 synthetic, synthetisch, plain, tap, fresh, drinking, warm, process, leitung, trink, frisch, kalt, trocken,
                 rest, rückstand, rückstände, aufguss, sud, spritzer, nebel]
