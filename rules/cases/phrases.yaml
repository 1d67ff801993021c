# Figures whose phrase says more than their value. Model-labelled.
cases:
  - {ask: "wet trays, over 105 °C", expect: {status: none-fits, has: {materials_ruled_out: [{material: PP}]}}}
  - {ask: "wet poultry, 55 °C give or take 10", expect: {inputs: {temp: 65, temp_min: 45}, top: {rod: PP}}}
  - ask: coupling, two 15 kW motors on the shaft of one mixer, 970 rpm
    expect: {missing: [power], has: {questions: [{choices: [30 kW, 15 kW]}]}}
  - ask: mixer coupling 15 kW, 1470 rpm, the coupling turns at half motor speed
    expect: {missing: [speed], has: {questions: [{choices: [735 rpm, 1470 rpm]}]}}
  - ask: conveyor, four sections of 5 m, 500 mm wide, 20 m/min, 20 kg/m2, dry, 20 C
    expect: {missing: [length], has: {questions: [{choices: [20 m, 5 m]}]}}
  - ask: conveyor, runs 4 m, then another 7 m, 500 mm wide, 20 m/min, 20 kg/m2, dry, 20 C
    expect: {missing: [length], has: {questions: [{choices: [11 m, 4 m]}]}}
  - {ask: "mixer coupling 15 kW 970 rpm, 320 starts per shift", expect: {inputs: {starts: 40}, says: [a shift of 8 h]}}
  - {ask: "mixer coupling 15 kW 970 rpm, a dozen starts an hour", expect: {inputs: {starts: 12}}}
  - {ask: "mixer coupling 15 kW 970 rpm. Service factor shall be minimum 2.0", expect: {inputs: {service_factor: 2, temp: null}}}
  - ask: "Coupling. Nameplate: 20 HP, 1765 RPM, S.F. 1.15, it drives a ball mill"
    expect: {inputs: {service_factor: null}, warnings: [read-as]}
  # 1.4375 × 25.4
  - {ask: "coupling 11 kW 1450 rpm centrifugal pump, pump shaft 1-7/16", expect: {inputs: {shaft2: 36.5125}}}
  - {ask: "Das Modulband ist 3,5 % länger als neu. Tauschen?", expect: {topic: diagnose, inputs: {elongation: 3.5}}}
  - {ask: "Band für Schnittkäse, trocken, 8 °C", expect: {inputs: {cutting: null, goods: cheese}}}
  - {ask: "Anbei der Fragebogen: Band für Käse, trocken, 8 °C", expect: {inputs: {curve: null}}}
  - ask: conveyor for 1.5 l bottles, 10 m long, 500 mm wide, 20 m/min, 20 kg/m2, dry, 20 C
    expect: {inputs: {pieces: null}}
  - {ask: "belt for wet poultry at 5 C, the rods have to stand at least 90 °C", expect: {inputs: {temp: 90, temp_min: 5}}}
  - ask: conveyor 8 m long, 500 mm wide, 20 m/min, 12 t daily, dry, 20 C
    expect: {inputs: {throughput: 1500, total_load: null}, says: ["in 8, 16 or 24 hours"]}
  - {ask: belt for wet poultry at 5 C. An early reply would be appreciated., expect: {no_warnings: [unread]}}
  - ask: "Which belt for wet pork at 5 °C?\n\nOn 3 May 2026, Sales wrote:\n> We offered M2520 for the dry line at 40 °C."
    expect: {inputs: {belt: null, wet: true, temp: 5}, says: [in the quoted mail]}
  # 30.5 × 0.3048
  - topic: conveyor
    inputs: {length: 30 ft 6 in, width: 500, speed: 20, product_load: 20, wet: false, temp: 20}
    expect: {inputs: {length: 9.2964}}
  # 7.5 × 0.7457, and 22.5 × 0.7457
  - {ask: "coupling for a fan, seven and a half horsepower, 1750 rpm", expect: {inputs: {power: 5.593}}}
  - {ask: "coupling for a fan, 7 and a half hp, 1750 rpm", expect: {inputs: {power: 5.593}}}
  - {ask: "coupling for a fan, 22 and a half hp, 1750 rpm", expect: {inputs: {power: 16.78}}}
  - {ask: "coupling for a fan, 4 kW, 1750 rpm, 2 dozen starts an hour", expect: {inputs: {starts: 24}}}
  # 1.3125 × 25.4
  - {ask: "coupling, 4 kW, 1750 rpm, fan, motor shaft 1 and 5/16 inches", expect: {inputs: {shaft1: 33.3375}}}
  - {ask: "coupling for a fan, 4 kW, 1450 rpm, cuts in 120 times over a 6-hour shift", expect: {inputs: {starts: 20}}}
  - {ask: "Förderer, 8 m lang, 500 mm breit, 12 m/min, trocken, 20 °C, 18 Tonnen je 6-Stunden-Schicht", expect: {inputs: {throughput: 3000}}}
  - ask: Band für Wurst, nass, 58 °C mit 5 Grad Toleranz
    expect: {missing: [temp], has: {questions: [{choices: [63 °C, 58 °C]}]}}
  - {ask: "a 90 degree radius belt for cartons, dry, 18C", expect: {inputs: {curve: true, temp: 18}}}
  - {ask: "In der Versandabteilung kommt Essigsäure (10 %) bei 30 °C an PP. Ist es beständig?", expect: {inputs: {concentration: 10}}}
  - {ask: "Band für Wurst, nass, 58 °C, kann um 6 Grad schwanken", expect: {missing: [temp], inputs: {incline: null}}}
  - {ask: "belt for wrapped cough drops, dry, 23 °C", expect: {inputs: {impact: null}}}
  - {ask: "Belt for wet bottles that used to run at 45 °C but now does 67 °C", expect: {inputs: {temp: 67}}}
  - {ask: "Kupplung für Ventilator, 4 kW, 955 U/min, läuft alle vier Minuten an", expect: {inputs: {starts: 15}}}
  # 1.125 × 25.4
  - {ask: "fan coupling, 4 kW, 1745 rpm, motor shaft is an inch and an eighth", expect: {inputs: {shaft1: 28.575}}}
  - {ask: "Does PE stand 6 % nitric acid at 30 °C for an hour and a half?", expect: {inputs: {clean_time: 90}}}
  - {ask: "Förderer dreieinhalb Meter lang, 350 mm breit, 26 m/min, 22 kg/m², trocken, 21 °C", expect: {inputs: {length: 3.5}}}
  - ask: conveyor for 20 tonnes a week, 9 m long, 800 mm wide, 17 m/min, dry, 21 °C
    expect: {inputs: {throughput: 500, total_load: null}}
  - {ask: "Our belt measured 2000 mm when new and now measures 2070 mm. Is it worn out?", expect: {inputs: {elongation: 3.5}}}
  - {ask: "Is POM resistant to acetic acid, one part in twenty, at 27 °C?", expect: {unread: [twenty]}}
  - ask: We spray 150 ppm peracetic acid at 16 °C. There's no need to rinse, so we don't. Is nylon resistant to it?
    expect: {inputs: {material: PA, rinsed: false}}
  - {ask: "We can't get the Rotex 42 on our mixer any more. It has 7.5 kW at 965 rpm.", expect: {inputs: {replaces: ROTEX 42}}}
  - {ask: "Why won't the sprockets engage with our M1220?", expect: {inputs: {symptom: [sprockets do not mesh]}}}
  - ask: Purchasing has PP in mind, engineering wants POM. The belt is wet at 50 °C. Could you compare the two?
    expect: {inputs: {shortlist: [PP, POM]}}
  - {ask: "Coupling for a mixer, 15 kW, 970 rpm. Motor shaft 42 mm, mixer shaft 40 mm.", expect: {topic: coupling, inputs: {shaft2: 40}}}
  - {ask: "Kupplung für Ventilator, 4 kW, 2950 U/min, 160 Anläufe je 8-Stunden-Schicht", expect: {inputs: {starts: 20}}}
  - {ask: "fan coupling, 4 kW, 1465 rpm, with a service factor of not below 2.25", expect: {inputs: {service_factor: 2.25, temp_min: null}}}
  - {ask: "Band für Wurst, nass, 58 °C, kann auch mal 6 Grad mehr sein", expect: {missing: [temp]}}
  - {ask: "Verträgt POM 2 % Natronlauge bei 50 °C, wenn sie eine Viertelstunde einwirkt?", expect: {inputs: {clean_time: 15}}}
  - {ask: "coupling for a dough mixer, 11 kW, 970 rpm. It is a dough mixer in a bakery at 35 C", expect: {inputs: {temp: 35}}}
  - {ask: "Band für Kistenwaschmaschine, 50 °C", expect: {inputs: {process: washing, goods: crates}}}
