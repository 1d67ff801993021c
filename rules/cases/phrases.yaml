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
  # Numbers in words, and rates
  - {ask: "conveyor 8 m long, three quarters of a metre wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {inputs: {width: 750}}}
  - {ask: "Förderer 8 m lang, dreiviertel Meter breit, 12 m/min, eine Vierteltonne auf dem Band, trocken, 20 °C",
     expect: {inputs: {width: 750, total_load: 250}}}
  - {ask: "conveyor 8 m long, 400 mm wide, 25 cm a second, a tonne and a half in total, dry, 20 °C",
     expect: {inputs: {speed: 15, total_load: 1500}}}
  - {ask: "conveyor 8 m long, 400 mm wide, 10 m in 30 seconds, 20 boxes per minute of 3 kg, dry, 20 °C",
     expect: {inputs: {speed: 20, throughput: 3600}}}
  - {ask: "conveyor 8 m long, 400 mm wide, 12 m/min, 20 kg/m², a 1 in 4 slope, dry, 20 °C", expect: {inputs: {incline: 14.036}}}
  - {ask: "fan coupling, 4 kW, 25 revs a second, two 10-hour shifts", expect: {inputs: {speed: 1500, hours: 20}}}
  # Factors and differences
  - {ask: "conveyor 8 m long, twice as wide as our 300 mm one, 12 m/min, 20 kg/m², dry, 20 °C", expect: {inputs: {width: 600}}}
  - {ask: "mixer coupling, 150 Nm, 970 rpm, starting torque 2.5 times that", expect: {inputs: {torque: 150, peak_torque: 375}}}
  - {ask: "mixer coupling, 15 kW, 970 rpm, peaks of three times the rated torque", expect: {missing: [peak_torque]}}
  - {ask: "mixer coupling, 970 rpm, 15 kW, to be doubled next year", expect: {missing: [power]}}
  - {ask: "mixer coupling, 970 rpm, 15 kW plus 80 % reserve", expect: {missing: [power]}}
  - {ask: "fan coupling, 4 kW, 970 rpm, motor shaft 38 mm, the fan's is 6 mm smaller", expect: {inputs: {shaft1: 38, shaft2: 32}}}
  - {ask: "belt for jars, wet, 40 °C above the ambient 30 °C", expect: {missing: [temp]}}
  - {ask: "belt for jars, wet, 50 °C, down from 85 °C", expect: {inputs: {temp: 50, temp_min: null}}}
  - {ask: "belt for jars, dry, never below 8 °C or above 46 °C", expect: {inputs: {temp: 46, temp_min: 8}}}
  - {ask: "Kupplung für Ventilator, 4 kW, 970 U/min, draußen bis -18 °C", expect: {inputs: {temp: null, temp_min: -18}}}
  # What is left of a figure's phrase is asked about, and words that only count are not.
  - {ask: "conveyor 8 m long, one metre twenty wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {missing: [width]}}
  - {ask: "conveyor 8 m long, 400 mm wide, 12 m/min, 90 kg per side, dry, 20 °C", expect: {status: needs-input}}
  - {ask: "conveyor 8 m long, 400 mm wide, to be widened to 700 mm, 12 m/min, 20 kg/m², dry, 20 °C", expect: {missing: [width]}}
  - {ask: "The third conveyor is 8 m long, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C, and is washed twice a week",
     expect: {status: answered, inputs: {length: 8}}}
  - {ask: "coupling for a mixer, 4 kW / IE3 / 970 rpm", expect: {inputs: {power: 4}}}
  - {ask: "In a 40 m long hall we want a 9 m conveyor, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {inputs: {length: 9}}}
  # Slopes and curves
  - {ask: "Inclined conveyor for cartons, 12 degrees, 400 mm wide, 5 m long, 20 m/min, 15 kg/m, dry, 21 °C",
     expect: {inputs: {incline: 12, temp: 21, temp_min: null}}}
  - {ask: "Steigförderer für Äpfel, 30 Grad, nass, 12 °C", expect: {inputs: {incline: 30, temp: 12}}}
  - {ask: "Inclined belt for cartons, dry, 20 degrees", expect: {missing: [incline, temp]}}
  # 4 + 2 + π/2 × (2.2 × 0.4 + 0.2)
  - ask: "Conveyor with 4 m straight, a 90° curve, then 2 m straight. 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C"
    expect: {inputs: {curve: true, straight_idler: 4, straight_drive: 2}, has: {assumptions: [{input: length, value: 7.7}]}}
  - {ask: "Conveyor 6 m long plus a 90° curve, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {missing: [length]}}
  - {ask: "Conveyor 14 m long with two bends of 45°, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C",
     expect: {inputs: {length: 14, curves: 2, curve_angle: 45}}}
  - {ask: "Conveyor, 9 m straight, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {inputs: {length: 9, curve: false}}}
  # What the belt runs in, and what stands beside it
  - {ask: "Belt for spinach in a wash bath with 60 ppm chlorine at 5 °C", expect: {inputs: {temp: 5, clean_temp: null, cleaner: null}}}
  - {ask: "Der Salat wird bei 4 °C mit 30 ppm Chlor gewaschen. Welches Band?", expect: {inputs: {temp: 4, cleaner: null}}}
  - {ask: "The belt for the lettuce is washed at 60 °C. It runs wet at 4 °C.", expect: {inputs: {temp: 4, clean_temp: 60}}}
  - {ask: "Band für Flaschen nach der Waschmaschine, nass, 30 °C", expect: {inputs: {process: null}, says: [is not taken as the process]}}
  - {ask: "Belt taking cartons to the palletiser, dry, 20 °C", expect: {inputs: {process: null}}}
  - {ask: "Band zum Portionieren von Fleisch, nass, 6 °C", expect: {inputs: {process: portion cutting}}}
  - {ask: "Cheese comes out of a brine bath at 12 °C. Which belt?", expect: {inputs: {immersed: null, wet: true}}}
  - {ask: "The fryer next door runs at 190 °C but our belt only sees 40 °C, dry. Which material?", expect: {inputs: {temp: 40, process: null}}}
  - {ask: "Band für Brötchen, trocken, 30 °C, Reinigung nur mit Wasser", expect: {inputs: {wet: false, washed: true}}}
  # The topic, and what is no alarm
  - ask: Gearmotor 2.2 kW with 60 rpm output drives a belt conveyor, both shafts 45 mm, 8 starts an hour
    expect: {topic: coupling, inputs: {shaft1: 45}, says: [This is read as a coupling job]}
  - ask: Gearmotor 2.2 kW, 60 rpm, 45 mm, 8 starts an hour
    expect: {missing: [topic], has: {questions: [{choices: [conveyor, coupling]}]}}
  - {ask: "Coupling: gearmotor 2.2 kW, 60 rpm, 45 mm, 8 starts an hour", expect: {topic: coupling, missing: [machine]}}
  - ask: Which belt for cans, wet, 20 °C, 600 mm wide, at 40 m/min?
    expect: {topic: belt, says: ["'40 m/min' is no input of this choice"]}
  - {ask: "Belt for biscuits on their way into the flow wrapper and the sealer, dry, 22 °C", expect: {status: answered}}
  - {ask: "May we wipe a GripTop belt with ethanol?", expect: {topic: chemical, inputs: {material: TPE}}}
  - {ask: "Das Band hebt sich in der Kurve außen an.", expect: {inputs: {symptom: [belt lifts in a curve]}}}
  - ask: Check the drive shaft. It is stainless steel. Conveyor 8 m long, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C
    expect: {inputs: {shaft_material: stainless}}
  - {ask: "Is PE resistant to 30 % sulphuric acid at half strength at 20 °C?", expect: {inputs: {temp: 20}}}
  - {ask: "conveyor 2 m shorter than the 14 m one, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {inputs: {length: 12}}}
  - {ask: "belt for jars, wet, 45 °C, which is 5 °C more than before", expect: {inputs: {temp: 45}}}
  - {ask: "belt for jars, wet, they cool from 90 °C by 30 degrees", expect: {missing: [temp]}}
  - {ask: "belt for fish, wet, 3 °C, blue if possible", expect: {inputs: {colour: blue}}}
  - {ask: "belt for fish in blue crates, wet, 3 °C", expect: {inputs: {colour: null}}}
  - {ask: "coupling for a mixer, 11 kW, 16 rev/s, it runs from 6 am to 8 pm", expect: {inputs: {speed: 960, hours: 14}}}
  - {ask: "coupling for a mixer, 11 kW, 970 rpm, 24/7. Call me from 8 am to 4 pm.", expect: {inputs: {hours: 24}}}

  # Bare degrees beside a slope, and places
  - ask: Elevator lifting rinsed carrots at 40 degrees, wet
    expect: {missing: [temp], inputs: {incline: 40}}
  - ask: Elevator lifting rinsed carrots at 12 degrees, wet
    expect: {missing: [incline, temp], inputs: {temp: null}}
  - ask: Elevator for hot potatoes at 60 degrees, wet
    expect: {missing: [incline, temp]}
  - ask: Kupplung für eine Kreiselpumpe im Eiskeller bei -18 °C, 4 kW, 1450 U/min
    expect: {status: answered, inputs: {temp: -18}}
  - {ask: "coupling for a centrifugal pump for stillage at 85 °C, 4 kW, 1450 rpm", expect: {missing: [temp]}}
  - {ask: "belt for prawns at 2 °C, dipped in ice water", expect: {inputs: {chemical: null, wet: true}, no_warnings: [unread]}}
  - {ask: "belt for prawns at 2 °C, dipped in ozonated water", expect: {warnings: [chemical-unknown]}}

  # Words that lose nothing
  - {ask: "belt for rolls, dry, 30 °C, only swept down at night", expect: {no_warnings: [unread]}}
  - {ask: "belt for cartons, dry, 20 °C, it takes the cartons down", expect: {unread: [down]}}
  - {ask: "belt for coated nuts, dry, 30 °C", expect: {no_warnings: [unread]}}
  - {ask: "belt for trays of packed meat, wet, 3 °C, occasional peracetic acid", expect: {no_warnings: [unread]}}
  - {ask: "belt for dough between divider and prover, dry, 25 °C", expect: {no_warnings: [unread]}}

  # Figures that may be a part, or a multiple, of the input
  - {ask: "conveyor 24 m there and back, 400 mm wide, 12 m/min, 20 kg/m², dry, 20 °C", expect: {missing: [length]}}
  - ask: conveyor 8 m long, 400 mm wide, 12 m/min, 6 kg cartons every 500 mm, stacked two high, dry, 20 °C
    expect: {missing: [piece_mass], has: {questions: [{choices: [12 kg, 6 kg]}]}}
  - ask: Förderer 8 m lang, 400 mm breit, 12 m/min, 1.500 kg Kartons, trocken, 20 °C
    expect: {status: needs-input, inputs: {piece_mass: null}, says: [the total load or the piece mass]}
  # 70 / 5
  - {ask: "centrifugal pump coupling, 15 kW, 1450 rpm, 70 hours a week", expect: {inputs: {hours: 14}}}
  # 4 + 1.5 + π / 2 × (1 + 0.5 / 2)
  - ask: "Conveyor: 4 m straight, a 90° curve, then 1.5 m straight. 500 mm wide, inner radius 1000 mm, 15 m/min, 10 kg/m², dry, 20 °C"
    expect: {status: answered, says: [add up to 7.47 m]}
  - ask: conveyor 11.5 m long in total, 600 mm wide, 12 m/min, 5 kg/m², 35 °C, dry
    expect: {inputs: {length: 11.5}}
  - ask: curve conveyor 90°, 11.5 m long, 600 mm wide, 12 m/min, 5 kg/m², 35 °C, dry
    expect: {inputs: {curve_angle: 90}}
  # 3 + 2 + π/2 × (0.9 + 0.2)
  - ask: conveyor with a 90° curve, 400 mm wide, 3 m straight before and 2 m after, inner radius 900 mm, 20 m/min, 10 kg/m², dry, 22 °C
    expect: {inputs: {straight_idler: 3, straight_drive: 2}, has: {assumptions: [{input: length, value: 6.73}]}}
  - ask: coupling for 30 kW, 1475 rpm, the driven machine is a meat mincer
    expect: {topic: coupling, inputs: {machine: meat mincer}}
