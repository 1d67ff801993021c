# One case for each of the reader's rarer roles and hints.
cases:
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 15 m/min, load 300 kg, dry, 20 °C
    expect: {inputs: {total_load: 300}}
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 15 m/min, 20 kg/m², dry, 20 °C, infeed at 0.8 m, discharge at 2 m
    expect: {inputs: {rise: 1.2}}
  - ask: Conveyor for cartons of 600 x 400 mm, 10 m long, 500 mm wide, 15 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {length: 10, width: 500}, unread: [600 x 400 mm]}
  - ask: Conveyor for cartons, 10 m (33 ft) long, 610 mm (24 in) wide, 15 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {length: 10.0584, width: 609.6}}
  - ask: Conveyor for beer in glass bottles, 10 m long, 500 mm wide, 15 m/min, 80 kg/m², wet, 20 °C, accumulation 3 m
    expect: {inputs: {product: glass}}
  - ask: Conveyor for cartons, 10 m long, 500 mm wide, 20 kg/m², dry, 20 °C, speed 12 m/min or less
    expect: {inputs: {speed: 12}}
  - ask: Conveyor for potatoes, 10 m long, 500 mm wide, 15 m/min, wet, 15 °C, 900 t a month
    expect: {inputs: {total_load: null, throughput: 5625}, says: [in 160 or 720 hours]}
  - ask: Coupling between motor and gearbox of a mixer, 11 kW, 1460 rpm at the motor, 60 rpm at the mixer
    expect: {inputs: {speed: 1460}}
  - ask: Coupling for a mixer, 11 kW, motor at 1450 rpm, gearbox ratio 20:1
    expect: {missing: [speed]}
  - ask: Coupling for a mixer, 11 kW, 1450 rpm, both 38 mm, shafts keyed
    expect: {inputs: {shaft1: 38, shaft2: 38}}
  - ask: Coupling for a mixer, 11 kW, 1450 rpm, shaft 38 mm, 20 mm gap
    expect: {inputs: {shaft1: 38, shaft2: null}, unread: [20 mm]}
  - ask: Coupling for a mixer, 1450 rpm, 18.5 kW with a 30 % reserve
    expect: {missing: [power]}
  - ask: Belt for chicken, wet, 8 °C. Rinsed at 45 °C, foamed at 60 °C.
    expect: {inputs: {clean_temp: 60}}
  - ask: Belt for chicken, wet, 8 °C, cleaned with 2 % caustic soda at 60 °C for 20 min
    expect: {inputs: {clean_temp: 60, clean_time: 20}}
  - ask: Belt for sticky dough, 24 °C
    expect: {inputs: {goods: dough, function: [release]}}
  - ask: Belt for chicken, wet, 8 °C, cleaned with a chlorine-free foam
    expect: {inputs: {cleaner: null, chemical: null}}
  - ask: Belt for biscuits, dry. They are baked at 220 °C and have cooled to 40 °C when they reach the belt.
    expect: {inputs: {temp: 40}}
  - ask: Band für Würstchen, nass. Sie werden bei 78 °C gebrüht, das Produkt hat auf dem Band 30 °C.
    expect: {inputs: {temp: 30}}
  - ask: The belt for our bread must stand at least 90 °C, dry
    expect: {inputs: {temp: 90}}
  - ask: Our PP belt keeps cracking. Which belt for fish, wet, 2 °C?
    expect: {topic: belt, inputs: {module: null}}
  - ask: We use PP today. Would PE be better in 10 % acetic acid at 20 °C, is it resistant?
    expect: {topic: chemical, says: [PE in acetic acid]}
  - ask: Belt for bread rolls, dry, 30 °C. We brush it down and wipe it with 70 % ethanol once a week.
    expect: {inputs: {incline: null, cleaner: [ethanol 70 %]}}
  - ask: Conveyor 23 m long, 600 mm wide, 20 m/min, wet, 10 °C. It carries three 10 kg crates per metre.
    expect: {status: needs-input, says: [singly or together]}
  - ask: Conveyor 40 m by 1 m, 3 m/min, dry, 21 °C, for four tool trolleys at 120 kg
    expect: {status: needs-input, says: [four tool trolleys]}
  - ask: Conveyor 20 m long, 500 mm wide, 12 m/min, wet, 12 °C, 30 kg/m². It rises one metre in ten.
    expect: {inputs: {rise: null}, missing: [rise]}
  - ask: Conveyor 20 m long, 500 mm wide, 12 m/min, wet, 12 °C. It carries 20 kg cheese wheels.
    expect: {status: needs-input, says: [the total load or the piece mass]}
  - ask: Conveyor 20 m long, 900 mm wide, 12 m/min, dry, 30 °C, for tyres of about 11 kg
    expect: {status: needs-input, says: [the total load or the piece mass]}
  # 3600 / 4 = 900 an hour, of 11 kg each.
  - ask: Tyres of 11 kg arrive one every four seconds on a 30 m conveyor, 900 mm wide, 12 m/min, dry, 30 °C
    expect: {inputs: {length: 30, throughput: 9900, piece_spacing: null}}
  # 3600 / 5 = 720 an hour, of 8 kg each.
  - ask: Förderer 10 m lang, 600 mm breit, 20 m/min, trocken, 20 °C, Kartons mit 8 kg, alle 5 Sekunden einer
    expect: {inputs: {throughput: 5760}}
  - ask: Two motors in tandem, 15 kW each at 1470 rpm, drive an extruder through one coupling.
    expect: {missing: [power], says: [singly or together]}
  - ask: Coupling for a ribbon blender, 7.5 kW, 1750 rpm motor into a 15 to 1 reducer
    expect: {missing: [speed]}
  - ask: Kupplung für ein Rührwerk, 15 kW, 1470 U/min, am Umrichter zwischen 20 und 70 Hz
    expect: {unread: [20 und 70 Hz]}
  - ask: Band für Butter, nass, 10 °C. Gereinigt wird mit chlorfreiem alkalischem Schaum.
    expect: {inputs: {cleaner: [alkaline cleaner]}}
  - ask: Belt for kegs, wet at 15 °C with spilt beer and a synthetic amine-based chain lube at 0.3 %
    expect: {inputs: {chemical: [lubricant 0.3 %, beer]}}
  - ask: Belt for dates, dry, 35 °C. It gets steam cleaned after each shift.
    expect: {inputs: {clean_temp: 100}}
  - ask: Belt for cheese, wet, 8 °C. The crew uses an iodophor sanitizer at 25 ppm and doesn't rinse it.
    expect: {inputs: {rinsed: false}, says: [Iodophor on PP and UHMW-PE is usual practice]}
  # 3 m - 0.5 m
  - ask: Conveyor 6 m long, 500 mm wide, 20 m/min, wet, 18 °C, 5 t/h of corn from a hopper at 0.5 m to a discharge at 3 m
    expect: {inputs: {rise: 2.5}}
  - ask: The sprockets have slid to one end of the shaft and the belt is riding on top of the teeth. Wet line, 8 °C.
    expect: {topic: diagnose, inputs: {symptom: [sprockets do not mesh]}}
  - ask: We have a Habix 48 in stores. Is it big enough for an agitator, 30 kW, 1180 rpm?
    expect: {inputs: {shaft1: null, shaft2: null}}
  # 3600 / 10 = 360 an hour, of 15 kg each.
  - ask: Oysters in 15 kg baskets, one basket every ten seconds, go along 9 m of belt, 600 mm wide, 12 m/min, wet, 8 °C
    expect: {inputs: {length: 9, throughput: 5400, piece_spacing: null}}
  - ask: Coupling for a mixer, 11 kW, 1450 rpm. The spider must be changed without moving the motor.
    expect: {inputs: {type: HWT}, never_says: [not taken into account]}
  # 12 × 0.62 kg in a lane, and six times that in all.
  - ask: Conveyor 10 m by 600 mm, 12 m/min, wet, 35 °C. Jars travel in six lanes, twelve jars to the metre, at 620 g each.
    expect: {status: needs-input, says: [six lanes]}
  - ask: Conveyor 14 m long, 450 mm wide, 10 m/min, wet, 30 °C. Crates come in stacks of eight, 1.8 kg per crate, one every 500 mm.
    expect: {status: needs-input, says: [stacks of eight]}
  - ask: Conveyor 20 m long, 600 mm wide, 15 m/min, dry, 24 °C. Two wrappers feed it, each with 25 packs a minute at 9 kg each.
    expect: {status: needs-input, says: [Two wrappers]}
  - ask: Conveyor 6 m long, 800 mm wide, 9 m/min, wet, 4 °C. We tip a 300 kg bin of fish into the hopper every five minutes.
    expect: {inputs: {throughput: 3600, total_load: null}}
  # 24,000 kg / 8 h
  - ask: Conveyor 9 m long, 600 mm wide, 15 m/min, wet, 10 °C, for 24 tonnes of washed carrots in an eight-hour shift
    expect: {inputs: {throughput: 3000, total_load: null}}
  - ask: Conveyor 11 m long, 500 mm wide, 18 m/min, dry, 19 °C, 40 cartons of 8 kg. When the packer stops, the belt keeps sliding underneath.
    expect: {inputs: {accumulation: 11}}
  - ask: Band für Fischstäbchen, trocken bei -30 °C. Samstags wird mit 40 Grad warmem Wasser und Neutralreiniger gewaschen.
    expect: {inputs: {temp: -30, clean_temp: 40}}
  - ask: Belt for wrapped trays, dry, 40 °C. It doesn't touch any food.
    expect: {inputs: {food_contact: false}}
  - ask: Coupling for a gear pump, 7.5 kW, 1750 rpm. There is a bit of oil mist.
    expect: {inputs: {machine_group: null}}
  - ask: Band für Möhren, nass. Wärmer als 18 °C wird es dort nie.
    expect: {inputs: {temp: 18}}
  - ask: Coupling for a centrifugal pump, 22 kW, 2940 rpm. Motor shaft is 48 mm, the pump's is 42.
    expect: {inputs: {shaft1: 48, shaft2: 42}}
  - ask: Wie hoch ist der Bandzug bei knapp 20 m Länge, 600 mm Breite, 12 m/min und 40 kg/m², trocken, 20 °C?
    expect: {inputs: {length: 20, rise: null}}
  - ask: Does acetal stand sodium hypochlorite 0.02 % at 20 °C or not?
    expect: {inputs: {material: POM}}
  - ask: Wir haben Module aus PP mit Stäben aus POM im Lager. Passt das für nass, 40 °C?
    expect: {inputs: {rod: POM}}
  - ask: Dry belt for jars. They have cooled from 550 °C to the point where the belt sees 45 °C.
    expect: {missing: [temp]}
  - ask: Conveyor 16 m long, 450 mm wide, 15 m/min, 5 t/h of beef, wet, 4 °C. It feeds a grinder with a 55 kW motor.
    expect: {inputs: {motor_power: null}, unread: [55 kW]}
  - ask: The conveyor is 9 m long, 600 mm wide and flat, 15 m/min, 3 t/h of carrots, wet, 10 °C.
    expect: {inputs: {surface: null}}
  - ask: "Belt for wet carrots at 10 °C. Surface: flat"
    expect: {inputs: {surface: flat top}}
  - ask: Kupplung für einen Mischer, 5,5 kW, 2970 min-1. Angefahren wird zwölfmal pro Stunde.
    expect: {inputs: {speed: 2970, starts: 12}}
  - ask: Coupling for a fan, 15 kW, 2930 rpm. We couldn't get it better than 0.2 mm radial.
    expect: {inputs: {radial: 0.2}}
  - ask: Dry belt for bread. The oven, far up the line, runs at 230 °C, but this belt never sees more than 35 °C.
    expect: {missing: [temp]}
  - ask: Belt for wet peas at 18 °C, PP modules. The freezer after it is at -35 °C.
    expect: {missing: [temp_min]}
  - ask: Conveyor 14 m long, 500 mm wide, 24 m/min, 30 kg/m², dry, 22 °C. The palletiser itself has a 4 kW motor.
    expect: {inputs: {motor_power: null}, unread: [4 kW]}
  - ask: Dry belt for loaves at 35 °C, and the auditor wants it blue.
    expect: {inputs: {colour: blue}}
  - ask: Belt for bottles, wet, 38 °C. We gave the old one up in 2021.
    expect: {inputs: {incline: null}}
  - ask: Does POM resist one part pure acetic acid in nine parts water at 20 °C?
    expect: {missing: [concentration]}
  - ask: Coupling for each of three centrifugal pumps at 2900 rpm that have 33 kW between them
    expect: {missing: [power]}
  - ask: Coupling for a mixer, 15 kW, 1460 rpm. We have gone from 5 starts an hour to 300.
    expect: {missing: [starts], has: {questions: [{choices: ["300", "5"]}]}}
  - ask: Conveyor 10 m long, 300 mm wide, 45 m/min, cans at 26 kgs/m2, wet, 20 °C
    expect: {inputs: {product_load: 26, line_load: null}}
  - ask: Conveyor 24 m long, 1200 mm wide, 9 m/min, dry, 25 °C. Product load is 60 kg/m² and the belt itself is 9 kg/m².
    expect: {inputs: {product_load: 60, belt_weight: 9}}
  - ask: Belt for wet poultry at 5 °C. We foam every night with Zorbex 66 and rinse.
    expect: {inputs: {cleaner: [Zorbex 66]}}
  - ask: Band für Käse, nass, 10 °C, wir nehmen zum Reinigen Z3-zorbactive 200
    expect: {inputs: {cleaner: [Z3-zorbactive 200]}}
  - ask: Belt for wet pork, 6 °C. Sanitation sprays Zorbex on it.
    expect: {inputs: {cleaner: [Zorbex]}}
  - ask: Band für Käse, nass, 10 °C, das wird abends mit Bürsten gereinigt.
    expect: {inputs: {cleaner: null}}
  - ask: Conveyor 9 m long going from 0.8 m up to 2.3 m above the floor, 500 mm wide, 18 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {rise: 1.5}}
  # atan(0.12)
  - ask: Belt for cartons on a 12 percent grade, dry, 20 °C
    expect: {inputs: {incline: 6.8427734126}}
  - ask: Which belt for wet crates at 55 °C, plus or minus 7?
    expect: {inputs: {temp: 62, temp_min: 48}}
  - ask: Coupling for 15 kW at 1460 rpm, load class M, starting once every three minutes
    expect: {inputs: {starts: 20}}
  - ask: Kupplung für 11 kW, Belastungsklasse G, die doppelt so schnell dreht wie der Motor mit seinen 720 U/min
    expect: {missing: [speed], inputs: {power: 11}}
  - ask: Conveyor 10 m long, 800 mm wide, 10 m/min, wet, 12 °C, that shifts 40 tonnes over a working day
    expect: {inputs: {total_load: null}, says: ["8, 16 or 24 hours"]}
  - ask: Ist PP bei 40 °C gegen zweieinhalbprozentige Salzsäure beständig?
    expect: {inputs: {concentration: 2.5}}
  - ask: Für Hering suchen wir ein detektierbares Modulband, nass bei 4 °C.
    expect: {inputs: {need: [detectable]}}
  - ask: "Industry = meat\nTemperature = 7 °C\nRuns wet = Y\nCutting on belt = N"
    expect: {inputs: {wet: true, cutting: false}}
  - ask: Antriebsleistung für ein Band, sechseinhalb Meter lang, 750 mm breit, 8 m/min, 25 kg/m², trocken, 20 °C
    expect: {inputs: {length: 6.5}}
  - ask: Kupplung für zweimal 7,5 kW, 970 U/min, Belastungsklasse M
    expect: {missing: [power], has: {questions: [{choices: [15 kW, 7.5 kW]}]}}
  - ask: Conveyor for 6-packs, 14 m long, 400 mm wide, 16 m/min, 60 kg/m², dry, 20 °C
    expect: {inputs: {pieces: null}}
  - ask: A length of belt that measured 1000 mm when new now measures 1030 mm, is it worn out?
    expect: {inputs: {elongation: 3}}
  - ask: The centrifugal pump lifts 80 t of water an hour. Its motor has 22 kW at 2945 rpm. Which coupling?
    expect: {inputs: {machine: centrifugal pump}, unread: [80 t]}
  - ask: Conveyor 11 m long, 550 mm wide, 28 m/min, with 22 kg/m² on an acetal belt, dry, 24 °C
    expect: {inputs: {product_load: 22, belt_weight: null}}
  - ask: Coupling for 4 kW, 1740 rpm, a centrifugal pump with a motor shaft of 28 mm
    expect: {inputs: {shaft1: 28, shaft2: null}}
  - ask: The birds go through a 95 °C scalder. It takes the chicken from there, wet, at 8 °C. Which belt?
    expect: {missing: [temp]}
  - name: A list under the heading of a state
    ask: "Belt for salad\n\nOperation:\n- wet\n- 6 °C\n\nCleaning:\n- caustic soda 2 %\n- 50 °C"
    expect: {inputs: {temp: 6, clean_temp: 50, chemical: null}}
  - name: The number of a line is no figure
    ask: "Bandzug bitte:\nzu 1) Länge 7,5 m\nzu 2) Breite 400 mm\nzu 3) 12 m/min\nzu 4) 10 kg/m\nzu 5) trocken, 20 °C"
    expect: {inputs: {length: 7.5, line_load: 10}}
  - ask: "Belt pull\n1.1 Length 14 m\n1.2 Width 600 mm\n2.1 Speed 8 m/min\n2.2 Total load 500 kg, dry, 20 °C"
    expect: {inputs: {length: 14}}
  - ask: Bandzug für 8 m Länge, 500 mm Breite, 12 m/min und 25 kg/m² (PP-Band, 5,5 kg/m²)
    expect: {inputs: {product_load: 25, belt_weight: 5.5}}
  - ask: "I wrote 22 kW, make that 30: coupling at 1470 rpm, load class M"
    expect: {inputs: {power: 30}}
  - ask: wet line, the belt must be good for 80 °C as a minimum
    expect: {inputs: {temp: 80, temp_min: null}}
  - ask: ethanol on polyethylene - ok or not
    expect: {inputs: {material: PE}}
  - ask: Welches Band für Papierbogen? Trocken, 22 °C
    expect: {missing: [curve]}
  - ask: Ist PA gegen 10 % Essigsäure bei 30 °C beständig? Das Labor hat dieselbe Frage.
    expect: {inputs: {name: acetic acid, others: null}}
  - name: Only the motor's speed is given for a coupling behind the gear
    ask: Coupling behind the gearbox of a 15 kW 1460 rpm motor, driving a mixer
    expect: {missing: [speed], says: [may be the speed before the gear]}
  - ask: Coupling behind the gearbox, 15 kW, 120 rpm, driving a mixer
    expect: {inputs: {speed: 120}}
  - ask: Coupling for a mixer, 15 kW, gearbox output 950 rpm
    expect: {inputs: {speed: 950}}
  - ask: "Kupplung für Zentrifuge\nLeistung: 15 kW\nDrehzahl: 970 U/min\nWelle Antrieb: 48 mm\nWelle Abtrieb: 42 mm"
    expect: {inputs: {speed: 970}}
  - ask: Förderer aus vier Segmenten zu je 3 m, 500 mm breit, 10 m/min, 20 kg/m², trocken, 20 °C
    expect: {missing: [length], inputs: {piece_mass: null}, has: {questions: [{choices: [12 m, 3 m]}]}}
  - ask: Which belt for rolls, dry? They leave the oven, which is set to 220 °C, and on the belt they are at 80 °C.
    expect: {inputs: {temp: 80}}
  - ask: Does half an hour in 3 % citric acid at 40 °C hurt acetal?
    expect: {inputs: {clean_time: 30}}
  - ask: How does polyamide behave in 5 % citric acid at 35 °C? We press fruit juice.
    expect: {topic: chemical, inputs: {concentration: 5}}
  - ask: Belt for trout, wet, 4 °C. The retailer insists on blue.
    expect: {inputs: {colour: blue}}
  - ask: Dry belt for castings, 70 °C even on a bad day
    expect: {inputs: {immersed: null}}
  - ask: "Last time it was M2520, but forget that: what suits wet carrots at 15 °C?"
    expect: {inputs: {wet: true, belt: null}}
  - ask: We keep finding rods under the conveyor. They slide out sideways. Why?
    expect: {inputs: {symptom: [rods work out]}}
  - name: A tale about the belt that gives no input may be a fault
    ask: The belt has a will of its own and hugs the rail
    expect: {missing: [topic]}
  - ask: The long one's 40 ft by 24 in and runs 50 fpm with 6 lb/ft2, dry, 70 F. Belt pull?
    expect: {inputs: {length: 12.192}}
  - ask: Am Band hinter dem Spüler sind die Zahnräder abgenutzt. Woran liegt das?
    expect: {inputs: {symptom: [sprocket wear]}}
  - ask: Jaw coupling, 55 kW, 1480 rpm, rock crusher, motor shaft 65 mm
    expect: {topic: coupling, inputs: {power: 55}}
  - ask: "Kupplung, Klasse M\nLeistung kW: 4\nDrehzahl 1/min: 1440\nWelle 1 mm: 28\nWelle 2 mm: 25"
    expect: {inputs: {speed: 1440, shaft1: 28, shaft2: 25}}
  - ask: Belt for crates under a 500 tonne press, dry, 50 °C
    expect: {inputs: {goods_weight: null}, unread: [500 tonne]}
  - name: The eighties reach up to 90
    ask: belt for wet trays, temperature in the eighties Celsius
    expect: {inputs: {temp: 90}}
  - ask: Can acetal take 0.2 % peracetic acid at 20 °C if we leave it on?
    expect: {inputs: {rinsed: false}}
  - name: What is thanked for is no goods
    ask: Thank you for the leaflets. Which belt for tomatoes, wet, 12 °C?
    expect: {inputs: {goods: tomatoes}}
  - ask: Belt for carrots, wet, 9 °C. Do drop us a line.
    expect: {inputs: {impact: null}}
  - ask: The spider keeps wearing out
    expect: {inputs: {symptom: [spider wears]}}
  - ask: We need a belt. The parts are covered in mineral oil, at about 45 °C.
    expect: {topic: belt, inputs: {temp: 45}}
  - name: A wash that is cooler than the duty is no lower end
    ask: Belt for pasta, wet, 90 °C, washed down at 60 °C
    expect: {inputs: {temp: 90, clean_temp: 60, temp_min: null}}
  - ask: Belt pull for a conveyor 20 ft long and 1 foot 6 wide, 30 fpm, 3 lb/ft2, dry, 70 F
    expect: {inputs: {width: 457.2}}
  - ask: Coupling for 90 Nm, load class M, at 10 revolutions per second
    expect: {inputs: {speed: 600}}
  - ask: Verträgt PE eine halbe Stunde lang 5 % Salpetersäure bei 40 °C?
    expect: {inputs: {clean_time: 30}}
  - name: The weather of a holiday is no ambient
    ask: Back from Greece, 35 °C on the beach. Coupling for a centrifugal pump, 4 kW, 1450 rpm, please.
    expect: {inputs: {temp: null}, says: [is taken for small talk]}
  - name: A pleasantry that comes to the point keeps its figure
    ask: Hope you can help, it is 60 °C. Coupling for a centrifugal pump, 4 kW, 1450 rpm.
    expect: {inputs: {temp: 60}}
  - name: A figure in a unit of the trade is no small talk
    ask: Today our old workhorse gave up, 45 kW. We need a coupling for the mixer at 1480 rpm.
    expect: {inputs: {power: 45}, never_says: [small talk]}
  - name: After the matter is named, the weather counts
    ask: Coupling for a centrifugal pump, 4 kW, 1450 rpm. This morning the thermometer showed 52 °C beneath the rafters.
    expect: {inputs: {temp: 52}}
  - ask: "Coupling, 45 kW, 1480 rpm, load class M\nshafts\n- motor 60\n- pump 55"
    expect: {inputs: {shaft1: 60, shaft2: 55}}
  - ask: "Belt for cans, wet, 58 °C\n\nCleaning\nWeekly, at 75 °C."
    expect: {inputs: {temp: 58, clean_temp: 75}}
  - ask: Belts for crates, dry, 20 °C. None of them touches food.
    expect: {inputs: {food_contact: false}}
  - ask: Belt for cheese, wet, 12 °C. Our retailer wants it to be blue.
    expect: {inputs: {colour: blue}}
  - ask: Coupling for the dryer's centrifugal fan, 5.5 kW, 2890 rpm
    expect: {inputs: {machine: centrifugal fan}}
  - ask: Band für Trockenobst, nass, 10 °C
    expect: {inputs: {wet: true}}
  - ask: Drive power for three lengths of 4 m, 600 mm wide, 15 m/min, 25 kg/m², dry, 20 °C
    expect: {missing: [length], inputs: {motor_power: null}}
  - ask: An unserem neuen PP-Band sind die Zahnräder verschlissen. Warum?
    expect: {inputs: {symptom: [sprocket wear]}}
  - ask: Hope the fishing went well! We need a belt for muffins, dry, 60 °C.
    expect: {inputs: {goods: cakes}}
  - ask: Belt pull for a 50 foot straight run with a 24 inch belt, 60 fpm, 5 lb/ft2, dry, 70 F
    expect: {inputs: {length: 15.24, width: 609.6}}
  - ask: Kupplung für Kreiselpumpe, 4 kW, 1450 U/min, im 24-Stunden-Betrieb
    expect: {inputs: {hours: 24}}
  - ask: Belt for dry parts at 60 °C in winter and half as much again in summer
    expect: {missing: [temp]}
  - ask: We have acetal belts in the old hall, will 15 % sulphuric acid at 25 °C harm them?
    expect: {inputs: {name: sulphuric acid}}
  - name: The end of a range is no multiplier
    ask: Belt for fish, wet, 8-12 °C
    expect: {inputs: {temp: 12, temp_min: 8}}
  - ask: Coupling for 55 kW 985 rpm load class S 40 °C
    expect: {inputs: {load_class: S, temp: 40}}
  - ask: Belt for fish, wet, 35 °C give or take ten
    expect: {inputs: {temp: 45, temp_min: 25}}
  - ask: Belt for tomatoes in water at 20 °C, it has no time to dry
    expect: {inputs: {wet: true}}
  - ask: The white belt is to be changed for a blue one. Burgers, wet, 5 °C.
    expect: {inputs: {colour: blue}}
  - ask: Belt pull for 24 m between centres with a 750 mm acetal belt, 16 m/min, 42 kg/m², dry, 25 °C
    expect: {inputs: {width: 750}}
  - ask: A pickle maker asks whether acetal stands 5 % acetic acid at 30 °C
    expect: {inputs: {name: acetic acid, concentration: 5}}
  - ask: 2x coupling for a centrifugal pump, 4 kW, 1440 rpm
    expect: {inputs: {power: 4}}
  - name: A part of a compound denies nothing
    ask: Unsere Werkstatt nimmt Aceton. Wird Polyamid davon angegriffen?
    expect: {inputs: {name: acetone, material: PA}}
  - name: English words that only hold a keyword
    ask: Which belt for cartons, dry, 20 °C? A clever, straightforward answer with a quick turnaround is a milestone.
    expect: {inputs: {cutting: null, curve: null, abrasive: null}}
  - name: German words that only hold a keyword
    ask: Band für Kartons, trocken, 20 °C. Im Normalfall ist der Querschnitt an der Schnittstelle merkwürdig.
    expect: {inputs: {cutting: null, impact: null, abrasive: null}}
  - name: A German line in an English mail
    ask: "Hi Sam, this is what the customer wrote, and I hope that you can help me with it.\n\nSuche ein Band für Hähnchen, nasser Betrieb bei 4 °C"
    expect: {inputs: {wet: true, temp: 4}}
  - name: A line that leads in to a list is no blank field
    ask: "One belt, for our tomato sorter:\n- wet\n- 35 °C"
    expect: {inputs: {goods: tomatoes}}
  - ask: Bandzug für Förderer 4 Meter 80 lang, 400 mm breit, 15 m/min, 20 kg/m², trocken, 20 °C
    expect: {inputs: {length: 4.8}}
  - ask: Antrieb für 10 m Förderer, 400 mm breit, 20 m/min, 600 Kartons zu 6 kg in der Stunde, trocken, 20 °C
    expect: {inputs: {throughput: 3600}}
  - ask: Belt for bath towels, dry, 23 °C
    expect: {inputs: {immersed: null}}
  - ask: "Product: sugar snap peas\nWater: yes\nTemperature: 12 °C\nWanted: one belt"
    expect: {topic: belt, inputs: {goods: peas}}
  - name: A count before it leaves a figure to its label
    ask: "Conveyor 9 m long, 300 mm wide, 20 m/min, 20 kg/m², dry, 20 °C\nCurves: 2 x 45°"
    expect: {inputs: {curves: 2, curve_angle: 45, temp: 20}}
  - ask: "Conveyor 9 m long, 300 mm wide, 20 m/min, 20 kg/m², dry, 20 °C\nCurves: one 180°"
    expect: {inputs: {curve_angle: 180, temp: 20}}
  - name: A number in words may be all of a label's value
    ask: "Conveyor 9 m long, 300 mm wide, 20 m/min, 20 kg/m², dry, 20 °C\nBends: two, 90° each"
    expect: {inputs: {curves: 2, curve_angle: 90}}
  - name: A compound says whose shaft it is, whatever the label names
    ask: "Kupplung für die Kreiselpumpe: 15 kW, 2930 U/min, Motorwelle 42 mm"
    expect: {inputs: {shaft1: 42, shaft2: null}}
  - name: A denial may reach past an unknown verb
    ask: Belt for cartons at 25 °C. We don't expect it to get wet.
    expect: {missing: [wet]}
  - name: It does not reach into a condition
    ask: Belt for cartons at 25 °C. The old one does not last when it gets wet.
    expect: {inputs: {wet: true}, unread: [not last]}
  - {ask: Belt for cartons at 25 °C. It doesn't ever get wet., expect: {inputs: {wet: false}}}
  - {ask: Belt for cartons at 25 °C. It is not really wet., expect: {inputs: {wet: false}}}
  - name: A German phrase counts in each case of its adjective
    ask: Förderer 9 m lang, 300 mm breit, 20 m/min, 20 kg/m², trocken, 20 °C. Es ist mit starker Verschmutzung zu rechnen.
    expect: {inputs: {soiling: heavy}}
  - name: A lower bound has the unit of the upper one
    ask: Modulband für Pakete, trocken, nie unter 5 und nie über 38 °C
    expect: {inputs: {temp_min: 5, temp: 38}}
  - name: A rubber spider tells nothing of the machine's group
    ask: Coupling with a rubber element for a mixer, 11 kW, 1450 rpm
    expect: {inputs: {machine_group: null}, unread: [rubber element]}
  - ask: Conveyor 19 m between shaft centres with a 350 mm belt at 14 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {length: 19, width: 350, piece_spacing: null}}
  - name: A count with a lower bound takes no unit from a later figure
    ask: Coupling for a mixer, 11 kW, 1450 rpm, we need at least 2 for max 40 °C
    expect: {inputs: {temp: 40, temp_min: null}}
  - name: What a belt is not fit for is not thereby denied
    ask: Belt for pork at 5 °C. Our old belt is not really suitable for wet use.
    expect: {missing: [wet]}
  - {ask: "Band für Schweinefleisch, 5 °C. Das alte ist nicht geeignet für Nassbetrieb.", expect: {missing: [wet]}}
