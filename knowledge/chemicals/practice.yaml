# Our policy on what plants do every day without harm. None of it is a rating.
since: 3
sources:
  marel:
    title: Marel, manuals for machines with modular belts (M1100, M3310)
    cite: Marel's manuals (not Habasit's)
  rexnord:
    title: Rexnord, guides for plastic chains
    cite: Rexnord's chain guides (not Habasit's)
  aiha:
    title: AIHA, The Synergist, December 2016
    cite: AIHA, The Synergist (not Habasit's)

tables:
  usual_routine:
    private: true
    source: ashworth
    says: A cleaner usually acts for up to {time}, and is rinsed off.
    columns: [time min]
    rows: [[15]]

  # A row ends at its strength, heat and time. With a time, the cleaner must be rinsed off; without,
  # it may stay all day. A material's own temperature limit holds beside it.
  usual_practice:
    source: policy/usual-practice
    says: "{because}"
    key: [name]
    refers: {chemicals: chemical}
    columns: [name, chemicals, polymers, strength %, temp °C, time min, because]
    rows:
      - - water
        - [water, sea water, brine, salt, sodium chloride, blood]
        - &all [PP, PE, POM, PA, ST, TPU, TPE, PBT, steel]
        - ~
        - ~
        - ~
        - The guide gives each material its limits in water, and salt attacks none of these plastics.
      - - soap
        - [soap, soap-based lubricant, synthetic lubricant, detergents, lubricant]
        - *all
        - ~
        - ~
        - ~
        - Water with soap is the normal lubricant of plastic chains (Rexnord).
      - [silicone, [silicone oil, PTFE lubricant], *all, ~, ~, ~, "Silicone and PTFE are inert to these plastics, and the common dry lubricants."]
      - - foods
        - [sugar, sugar solution, glucose, molasses, milk, whey, beer, wine, soft drinks, fruit juices, citrus juices]
        - *all
        - ~
        - ~
        - ~
        - These are what the belts are made to carry.
      - - fats
        - [vegetable oil, corn oil, sunflower oil, rapeseed oil, soybean oil, walnut oil, palm oil, olive oil, peanut oil,
           coconut oil, cottonseed oil, linseed oil, grain oil, vegetable fat, animal fat, fish oil, margarine]
        - [PP, PE, POM, PA, ST, PBT, steel]
        - ~
        - 90
        - ~
        - Every meat line and bakery runs in fat. Soft pads may swell in it, so they are left out.
      - - machine oils
        - [mineral oil, lubricating oil, cutting fluid]
        - [POM, PA, PBT, steel]
        - ~
        - 60
        - ~
        - The guide describes POM as resistant to oil, and machine parts of these materials run in it.
      - [vinegar, [vinegar, marinade, fruit acid], [PP, PE, POM, PBT, steel], ~, 40, ~, Food is only mildly acid.]
      - - weak acids
        - &weak [citric acid, lactic acid, acetic acid, malic acid, tartaric acid, ascorbic acid]
        - [PP, PE, POM, PBT, steel]
        - 2
        - 40
        - ~
        - At this strength they are no harsher than the juices that the guide rates good.
      - - weak acids as cleaners
        - *weak
        - [PP, PE, POM, PBT, steel]
        - 5
        - 55
        - 30
        - They are the mild descalers and carcass rinses. The makers' doubts about POM are for long, warm contact.
      - - weak acids on polyolefins
        - [citric acid, lactic acid, acetic acid, malic acid, tartaric acid, ascorbic acid]
        - &resistant [PP, PE, steel]
        - 10
        - 85
        - ~
        - The guide describes PP and PE as very resistant to acids.
      - [hot vinegar, [vinegar, marinade, fruit acid], *resistant, ~, 85, ~, "Food is only mildly acid, and the guide describes PP and PE as very resistant to acids."]
      - - alkaline foam
        - &alkalis [alkaline cleaner, alkali, sodium hydroxide, potassium hydroxide]
        - [POM]
        - 5
        - 60
        - 30
        - Machines with modular belts are foamed with alkali daily (Marel).
      - - hot alkali
        - *alkalis
        - *resistant
        - 5
        - 85
        - 60
        - The guide describes PP and PE as very resistant to alkalis, and PP to hot water too.
      - - weak alkali all day
        - *alkalis
        - [PP, steel]
        - 3
        - 85
        - ~
        - Crate and bottle washers run on it. The guide describes PP as very resistant to alkalis, and to hot water.
      - - chlorine on acetal
        - &chlorine [sodium hypochlorite, chlorine, chlorine water, calcium hypochlorite, potassium hypochlorite,
                     sodium dichloroisocyanurate, hypochlorous acid, chlorinated cleaner, chlorinated alkaline cleaner]
        - [POM]
        - 0.02
        - 55
        - 30
        - Marel allows this on machines with modular belts, once a week. The guide's bar is for long contact at high strength.
      - - chlorine
        - *chlorine
        - *resistant
        - 0.5
        - 60
        - 30
        - The guide rates PP and PE no worse than limited in ten times this strength, and in constant contact.
      - - chlorinated foam
        - [chlorinated cleaner, chlorinated alkaline cleaner]
        - *resistant
        - 5
        - 60
        - 30
        - At its dose, such a foam is far weaker than the caustic soda and hypochlorite that the guide rates.
      - - cold chlorinated water
        - [sodium hypochlorite, chlorine, chlorine water, calcium hypochlorite, hypochlorous acid]
        - *resistant
        - 0.02
        - 25
        - ~
        - Chillers and produce washers run on it. The reports of PP failing are for warm water.
      - - tap water
        - [sodium hypochlorite, chlorine, chlorine water]
        - [POM]
        - 0.0002
        - 20
        - ~
        - Drinking water may hold as much.
      - - acid foam
        - [acid cleaner, descaler, acid, phosphoric acid, nitric acid, sulphamic acid]
        - *resistant
        - 5
        - 70
        - 30
        - The guide describes PP and PE as very resistant to acids, and rates PP in several times this strength.
      - - peracetic acid on acetal
        - [peracetic acid]
        - [POM, PBT]
        - 0.05
        - 55
        - 30
        - A label gives up to 500 ppm for use. The guide rates POM in 5 % acetic acid and 3 % peroxide.
      - - peracetic acid
        - [peracetic acid]
        - *resistant
        - 0.5
        - 60
        - 30
        - The guide rates PP and PE good in its two companions, 5 % acetic acid and 3 % peroxide.
      - - peracetic acid left on
        - [peracetic acid]
        - *resistant
        - 0.2
        - 40
        - ~
        - It is dosed into chillers and dips, and left on as a last rinse, far weaker than the companions that the guide rates.
      - - quats
        - [quaternary ammonium, benzalkonium chloride]
        - *all
        - 0.075
        - 60
        - ~
        - Marel gives 300 ppm, and 750 ppm at most, for machines with modular belts.
      - - quat foam
        - [quaternary ammonium, benzalkonium chloride]
        - [PP, PE, POM, steel]
        - 2
        - 60
        - 30
        - A product's dose is a few times the active strength; rinsed off, it leaves no residue to concentrate.
      - - iodophors
        - [iodophor, iodine]
        - *resistant
        - 1
        - 55
        - 30
        - The guide rates PP and PE good in 3 % iodine, as iodide. Iodine stains, and Rexnord keeps it off chains.
      - - iodophors left on
        - [iodophor, iodine]
        - *resistant
        - 0.005
        - 55
        - ~
        - A last rinse that stays on is several hundred times weaker than the 3 % iodine, as iodide, in which the guide rates PP and PE good.
      - - unnamed sanitisers
        - [sanitiser]
        - *resistant
        - 0.2
        - 55
        - 30
        - Chlorine, peracetic acid, quats and iodophors are each usual on PP and PE within these limits.
      - - alcohol
        - [alcohols, ethanol, isopropyl alcohol, propanol]
        - [PP, PE, POM, PA, PBT, steel]
        - ~
        - 40
        - ~
        - It is the usual sanitiser of dry lines, and evaporates.

  # The guide bars POM from long contact at high strength, and gives no figures. Up to these we count
  # a contact as neither. A row that names the chemical goes before the one for its kind.
  mild_contact:
    private: true
    source: policy/usual-practice
    says: "Up to {strength}[[ for {time}, rinsed off,]] we count a contact as neither long nor strong."
    refers: {chemicals: chemical}
    columns: [kind, chemicals, strength %, time min]
    rows:
      - [chlorine, [], 0.02, 30]
      - [chlorine, [chlorinated cleaner, chlorinated alkaline cleaner], 5, 30]
      - [strong acid, [], 0.5, 30]
      - [strong acid, [acid cleaner, descaler, acid, phosphoric acid], 5, 30]
      - [acid, [], 5, ~]
      - [acid, [peracetic acid], 0.5, ~]

  # Where nothing is known of a chemical, these are the best guess.
  resistant_polymer:
    private: true
    source: habasit-6031/belt-materials
    says: The guide describes {polymer} as very resistant to acids and alkalis.
    columns: [polymer]
    rows: [[PP], [PE]]

  only_diluted:
    private: true
    source: policy/usual-practice
    says: "{chemical} is bought strong, and diluted for use."
    refers: {chemical: chemical}
    columns: [chemical]
    rows: [[quaternary ammonium], [benzalkonium chloride], [iodophor], [chlorinated cleaner], [chlorinated alkaline cleaner],
           [alkaline cleaner], [acid cleaner], [descaler]]

  pits_steel:
    private: true
    source: policy/usual-practice
    says: Salt and chlorine pit plain stainless steel. Order the steel parts in a grade with molybdenum, such as 316.
    columns: [row]
    rows: [[brine], [sodium hypochlorite], [chlorine water]]

  waterless:
    private: true
    source: policy/usual-practice
    says: "{chemical} does not make a dry belt wet."
    refers: {chemical: chemical}
    columns: [chemical]
    rows: [[silicone oil], [PTFE lubricant], [lubricant], [sugar], [salt], [sodium chloride], [alcohols], [ethanol], [isopropyl alcohol],
           [propanol], [vegetable oil], [corn oil], [sunflower oil], [rapeseed oil], [soybean oil], [walnut oil], [palm oil],
           [olive oil], [peanut oil], [coconut oil], [cottonseed oil], [linseed oil], [grain oil], [vegetable fat],
           [animal fat], [fish oil], [margarine]]

  # "Zorbex water" may be anything, but "Zorbex alkaline foam" is an alkaline foam.
  unbranded:
    private: true
    source: policy/products
    says: The liquids of the practice '{name}' are not sold under trade names.
    columns: [name]
    rows: [[water], [foods], [fats], [machine oils], [vinegar], [hot vinegar], [unnamed sanitisers]]
