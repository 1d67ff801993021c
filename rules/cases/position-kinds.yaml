# The ways in which jobs are set apart, or only seem to be. Model-labelled.
cases:
  - name: A fault among other jobs, under headings
    ask: "RINSER\nWe need a belt for leeks, wet, 11 °C.\n\nSORTER\nThe sprocket teeth are badly worn.\n\nCRATES\nBelt pull, please: 13 m long, 500 mm wide, 18 m/min, 30 kg/m², dry, 20 °C."
    expect:
      positions:
        - {topic: belt, inputs: {temp: 11}}
        - {topic: diagnose, inputs: {symptom: [sprocket wear]}}
        - {topic: conveyor, inputs: {length: 13, temp: 20}}
  - name: Faults in two places
    ask: On line 3 the rods work out of the belt. On line 6 the belt has stretched badly. What do we check?
    expect: {positions: [{inputs: {symptom: [rods work out]}}, {inputs: {symptom: [belt stretches]}}]}
  - name: Two faults of one belt
    ask: The rods work out of our belt. It has also stretched badly. What do we check?
    expect: {topic: diagnose, inputs: {symptom: [rods work out, belt stretches]}}
  - name: A fault and a coupling, counted off after a colon
    ask: "Zwei Anliegen: Erstens ist unser Band stark gelängt. Zweitens brauchen wir eine Kupplung für 500 Nm bei 90 U/min, Klasse M."
    expect: {positions: [{topic: diagnose}, {topic: coupling, inputs: {torque: 500}}]}
  - name: A fault as the reason for a new belt
    ask: "Our belt in the freezer keeps cracking.\n\nSo we need a new belt: frozen peas, dry, -30 °C."
    expect: {topic: belt, inputs: {temp: -30}}
  - name: The cleaner of the belt that is asked for
    ask: "We need a belt for ham, wet, 6 °C.\n\nWe clean it with 2 % caustic soda at 55 °C. Will it stand that?"
    expect: {topic: belt, inputs: {temp: 6}}
  - name: A further stretch is no further conveyor
    ask: Belt pull for a PP conveyor that runs 8 m to the door and a further 3 m behind it, 400 mm wide, 12 m/min, 20 kg/m²?
    expect: {topic: conveyor, missing: [length]}
  - name: Lines with a name before dots
    ask: "Belt pull, please, all dry at 20 °C.\n\nSorter ... 5 m, 400 mm, 30 m/min, 12 kg/m²\nMerge ... 4 m, 700 mm, 22 m/min, 18 kg/m²\nExit ... 11 m, 400 mm, 35 m/min, 12 kg/m²"
    expect: {positions: [{inputs: {length: 5}}, {inputs: {length: 4}}, {inputs: {length: 11}}]}
  - name: Numbers of sections, and numbers after a hash
    ask: "2.1 Advise a belt for cod, wet, 4 °C.\n2.2 Explain the rapid sprocket wear on the ice conveyor."
    expect: {positions: [{topic: belt, inputs: {temp: 4}}, {topic: diagnose}]}
  - ask: "#1 belt for ham, wet, 5 °C #2 belt for toast, dry, 70 °C"
    expect: {positions: [{inputs: {temp: 5}}, {inputs: {temp: 70}}]}
  - name: Roman numbers inside a sentence
    ask: Couplings for (i) a winch, 500 Nm at 80 rpm, (ii) a mixer, 900 Nm at 50 rpm, and (iii) a generator, 120 Nm at 1500 rpm.
    expect: {positions: [{inputs: {torque: 500}}, {inputs: {torque: 900}}, {inputs: {torque: 120}}]}
  - name: A table with commas
    ask: "Medium,Concentration %,Temperature °C,Material\nCitric acid,4,40,POM\nSulphuric acid,10,25,PP"
    expect: {positions: [{inputs: {concentration: 4, temp: 40, material: POM}}, {inputs: {concentration: 10, temp: 25, material: PP}}]}
  - name: A size is no item's number
    ask: "- Rotex 38 on the mixer, 11 kW, 1460 rpm\n- Rotex 24 on the pump, 2.2 kW, 1430 rpm"
    expect: {positions: [{inputs: {replaces: ROTEX 38}}, {inputs: {replaces: ROTEX 24}}]}
  - name: What differs stays with its job, though a word for all follows
    ask: The first conveyor is 9 m long and 400 mm wide, at 15 m/min with 25 kg/m², dry, 20 °C. The second is identical except that it is 17 m long. What power does each need?
    expect: {positions: [{inputs: {length: 9}}, {inputs: {length: 17, width: 400, speed: 15}}]}
  - name: Likened to a heading
    ask: "All dry, at 20 °C.\n\nLower run\nLength 9 m, width 600 mm, speed 12 m/min, load 40 kg/m².\n\nUpper run\nAs lower run, but 20 m/min."
    expect: {positions: [{inputs: {speed: 12}}, {inputs: {speed: 20, length: 9, product_load: 40}}]}
  - name: The same question of another material
    ask: "1. Is PP resistant to 20 % sulphuric acid at 40 °C?\n2. Same question for PE."
    expect: {positions: [{inputs: {material: PP}}, {topic: chemical, inputs: {material: PE, concentration: 20, temp: 40}}]}
  - name: One figure is the same
    ask: Der Mischer hat 30 kW bei 970 U/min und braucht eine Kupplung. Eine zweite geht an die Kreiselpumpe, gleiche Drehzahl, aber nur 11 kW.
    expect: {positions: [{inputs: {power: 30}}, {inputs: {power: 11, speed: 970}}]}
  - name: Three figures with one unit
    ask: Three fans need couplings. The motors are 7.5, 15 and 22 kW respectively, all at 960 rpm.
    expect: {positions: [{inputs: {power: 7.5, speed: 960}}, {inputs: {power: 15, speed: 960}}, {inputs: {power: 22, speed: 960}}]}
  - name: Two rivals each
    ask: Couplings for two gearmotor outputs, 500 Nm at 50 rpm and 1200 Nm at 30 rpm respectively. Service factor 1.5 in both cases.
    expect:
      positions:
        - {inputs: {torque: 500, speed: 50, service_factor: 1.5, shaft1: null}}
        - {inputs: {torque: 1200, speed: 30, service_factor: 1.5, shaft1: null}}
  - name: The closing clause is said of both, and the count is no size
    ask: Wir brauchen zwei Habix, einmal für 300 Nm bei 120 U/min und einmal für 900 Nm bei 70 U/min, Betriebsfaktor jeweils 1,5.
    expect: {positions: [{inputs: {torque: 300, service_factor: 1.5, size: null}}, {inputs: {torque: 900, service_factor: 1.5}}]}
  - name: The coupling of a conveyor gets what is said of all couplings
    ask: "1. Coupling for a blower, 22 kW, 1470 rpm\n2. Coupling for a screw conveyor, 7.5 kW, 970 rpm\n\nAmbient is 45 °C for both."
    expect: {positions: [{inputs: {temp: 45}}, {inputs: {temp: 45}}]}
  - name: A sentence ends after a load class
    ask: We need a coupling for 100 Nm at 2900 rpm, load class G. Furthermore we need one for 11 kW at 1450 rpm, load class M.
    expect: {positions: [{inputs: {torque: 100, load_class: G}}, {inputs: {power: 11, load_class: M}}]}
  - name: An earlier order is no job
    ask: "Coupling for a ball mill, 55 kW, 980 rpm.\n\nThe 15 kW fan coupling you supplied last spring still runs well."
    expect: {topic: coupling, inputs: {power: 55}}
  - name: Likened to a tag
    ask: CV-1 is a conveyor 8 m long and 400 mm wide, at 14 m/min with 30 kg/m², dry, 20 °C. CV-2 is like CV-1 but runs at 25 m/min.
    expect: {positions: [{inputs: {speed: 14}}, {inputs: {speed: 25, length: 8}}]}
  - name: Digits in a table's header
    ask: "Kupplungen, alle Klasse M:\n\nPos;Leistung kW;Drehzahl 1/min;Welle 1 mm\n1;4;1440;28\n2;15;1465;42"
    expect: {positions: [{inputs: {power: 4, speed: 1440, shaft1: 28}}, {inputs: {power: 15, speed: 1465, shaft1: 42}}]}
  - name: Three belts are counted, and three are named
    ask: "The hall is wet and at 5 °C. We need three belts:\na) Cutting table - staff cut on the belt.\nb) Waste take-away - bones drop onto it.\nc) Mince feed - must be metal detectable."
    expect: {positions: [{inputs: {cutting: true, temp: 5}}, {inputs: {impact: true, cutting: null}}, {inputs: {need: [detectable]}}]}
  - name: Two couplings are counted, and the list gives the facts of both
    ask: "We need two couplings for our pumps:\n- Power: 15 kW\n- Speed: 1450 rpm"
    expect: {topic: coupling, inputs: {power: 15, speed: 1450}, missing: [machine]}
  - name: Sentences about items open no further ones
    ask: "Belt 1: wet, 4 °C\nBelt 2: wet, 70 °C\nBelt 3: dry, 10 °C\n\nBelts 1 and 2 are washed down at 55 °C. Belt 3 is only brushed."
    expect: {positions: [{inputs: {clean_temp: 55}}, {inputs: {clean_temp: 55, temp_min: null}}, {inputs: {clean_temp: null}}]}
  - name: A look-up that names no chemical belongs to the sentence before it
    ask: Das Band kommt mit 10 % Salzsäure bei 30 °C in Berührung. Ist PP dagegen beständig?
    expect: {topic: chemical, inputs: {concentration: 10, material: PP}}
  - name: The last figure's unit is that of the one before
    ask: Couplings for two centrifugal fans, 5.5 kW and 11 kW, at 960 and 1460 rpm respectively
    expect: {positions: [{inputs: {power: 5.5, speed: 960}}, {inputs: {power: 11, speed: 1460}}]}
  - name: A quoted mail about a coupling is no part of a belt job
    ask: "Now a belt for crates, dry, 30 °C. The coupling has arrived.\n\n> Please quote a coupling for a centrifugal pump, 4 kW, 1440 rpm."
    expect: {topic: belt, inputs: {temp: 30}, says: [The quoted mail is about another job], no_warnings: [unread]}
  - name: Nor does it give a belt's calculation its motor
    ask: "A belt for wet poultry at 12 °C, 600 mm wide, 12 m long, 25 kg/m², 18 m/min.\n\n> The coupling for the mixer, 45 kW at 1485 rpm, ships on Friday."
    expect: {topic: conveyor, inputs: {motor_power: null}, says: [The quoted mail is about another job], no_warnings: [unread]}
  - name: Items behind a colon, parted by semicolons
    ask: "All is wet and at 8 °C. We need three belts: the cutting table, where staff cut on the belt; the waste run, where bones drop onto it; and the tray feed, which has a curve."
    expect: {positions: [{inputs: {cutting: true, curve: null}}, {inputs: {impact: true}}, {inputs: {curve: true, temp: 8}}]}
  - name: A further request on a line without a capital
    ask: "belt for potatoes, wet, 12C\nalso a coupling for the centrifugal pump 4kw 2900rpm"
    expect: {positions: [{topic: belt}, {topic: coupling, inputs: {temp: null}}]}
  - name: Two requests in one German sentence
    ask: Neben der Kupplung für die Kreiselpumpe (11 kW, 1450 U/min) fehlt ein Band für Brötchen. Das läuft trocken bei 30 °C.
    expect: {positions: [{topic: coupling, inputs: {temp: null}}, {topic: belt, inputs: {temp: 30}}]}
  - name: Jobs are called by their letters and names
    ask: "A. Well: centrifugal pump, 11 kW, 2900 rpm\nB. Yard: centrifugal pump, 4 kW, 1450 rpm\nC. Loft: centrifugal fan, 3 kW, 960 rpm\n\nA and B stand in sheds at 50 °C. The loft stays at 25 °C."
    expect: {positions: [{inputs: {temp: 50}}, {inputs: {temp: 50}}, {inputs: {temp: 25}}]}
  - name: What follows a sentence that counts the jobs is said of all
    ask: "Hoist: 11 kW, 960 rpm\nWinch: 4 kW, 1430 rpm\n\nThose are the two couplings. It is 50 °C up there."
    expect: {positions: [{inputs: {temp: 50}}, {inputs: {temp: 50}}]}
  - name: An afterthought is no further job
    ask: "Belt behind the washer, wet, 20 °C.\n\nAnother thing: there is grit on the potatoes."
    expect: {inputs: {abrasive: true, temp: 20}}
  - name: A quoted order of couplings is no part of a look-up
    ask: "Is POM resistant to 4 % citric acid at 35 °C?\n\n> We confirm the coupling for a pump, 11 kW, 1460 rpm."
    expect: {topic: chemical, inputs: {concentration: 4}}
  - name: Numbered facts below numbered jobs
    ask: "1. Centrifugal pump\n 1.1 Motor 75 kW, 2975 rpm\n 1.2 Ambient 50 °C\n2. Centrifugal fan\n 2.1 Motor 55 kW, 990 rpm\n 2.2 Ambient 65 °C"
    expect: {positions: [{inputs: {power: 75, temp: 50}}, {inputs: {power: 55, temp: 65}}]}
  - name: One and the other, in a hall that is said of both
    ask: The hall is held at 8 °C and everything runs wet. We need two belts. One is for the table where the butchers cut on the belt. The other takes bones up a 25° incline.
    expect: {positions: [{inputs: {cutting: true, incline: null, temp: 8}}, {inputs: {incline: 25, temp: 8}}]}
  - name: Each has its own drive
    ask: A conveyor 8 m long and 500 mm wide at 20 m/min with 20 kg/m², and then a conveyor 4 m long, 600 mm wide, 15 m/min, 30 kg/m². Each has its own motor. What power?
    expect: {positions: [{inputs: {length: 8}, missing: [temp, wet]}, {inputs: {length: 4}, missing: [temp, wet]}]}
  - name: A form's line on an additive is no look-up
    ask: "Einsatz: Band in Kistenwäscher\nNassbetrieb: ja\nWassertemperatur: 70 °C\nZusatz: Natronlauge 1 %"
    expect: {topic: belt, inputs: {temp: 70, chemical: [sodium hydroxide 1 %]}}
  - name: A revised figure keeps the material of the quoted job
    ask: "The conveyor is now 17 m long. Could you redo the calculation?\n\n> Please calculate the drive: 12 m long, 600 mm wide POM belt, 22 m/min, 40 kg/m², dry, 20 °C."
    expect: {inputs: {length: 17, module: POM}}
  - name: A washdown is no job, though the question follows it
    ask: We are extending the boning hall. The belt is wet all day, and the hall is kept at 7 °C. Washdown is at 60 °C. Which material would you advise?
    expect: {inputs: {temp: 7, clean_temp: 60}}
  - name: Nor is it in a form, with a demand below it
    ask: "Goods: sausages\nRoom: 6 °C\nWet or dry: wet\nWashdown water: 75 °C\nExtras: metal detectable"
    expect: {inputs: {temp: 6, clean_temp: 75}}
  - name: The belt's line in a fault report is no job
    ask: "Problem: belt wanders sideways\nBelt: acetal, 20 m/min, runs wet"
    expect: {topic: diagnose, inputs: {module: POM}}
  - name: Counted-off facts of one coupling
    ask: "Kupplung für einen Brecher.\nErstens: Der Motor hat 90 kW bei 990 U/min.\nZweitens: Die Anlage steht draußen, bis 40 °C."
    expect: {inputs: {power: 90, temp: 40}}
  - name: Figures before "same thing" are the job's own
    ask: We have a Rotex 42 on a centrifugal pump, 11 kW, 1450 rpm. There is also an L100 on a centrifugal fan, 2.2 kW, 2850 rpm, same thing.
    expect: {positions: [{inputs: {power: 11}}, {inputs: {power: 2.2, speed: 2850}}]}
  - name: Under its own number, "everything" is that job's
    ask: "1. Belt for pork, the room has 6 °C, everything is wet.\n2. Belt for cartons, dry, 20 °C.\n3. Which belt for bread?"
    expect: {positions: [{inputs: {wet: true}}, {inputs: {wet: false}}, {inputs: {wet: null}, missing: [wet, temp]}]}
  - name: Whole chickens are not all jobs
    ask: "1. Whole chickens go on this belt, wet, 4 °C.\n2. Will 5 % phosphoric acid harm acetal at 20 °C?"
    expect: {positions: [{topic: belt}, {topic: chemical}]}
  - name: A look-up of a belt's material is no part of a coupling job
    ask: "May we wipe polypropylene with acetone at 20 °C?\n\nCoupling for a concrete mixer, 22 kW, 1450 rpm."
    expect: {positions: [{topic: chemical}, {topic: coupling}]}
  - name: To ask what replaces a coupling is a job
    ask: "Belt for cartons, dry, 20 °C, flame retardant.\n\nWhat do you have to replace a Rotex 42 coupling running at 1450 rpm?"
    expect: {positions: [{topic: belt}, {topic: coupling}]}
  - name: One for this, one for that
    ask: "The room is dry, at 18 °C. We would like two belts: one for chocolate over a nose bar, and one taking cartons up a 15° incline."
    expect: {positions: [{inputs: {tight_transfer: true, incline: null}}, {inputs: {incline: 15, temp: 18}}]}
  - name: A plant's tags
    ask: "Couplings for centrifugal pumps, all at 1475 rpm:\n\nP-11   15 kW\nP-12   30 kW"
    expect: {positions: [{inputs: {power: 15, speed: 1475}}, {inputs: {power: 30}}]}
  - name: Names behind a numbered list speak of its items
    ask: "1.) Band für Rindfleisch, 8 °C\n2.) Band für Innereien, 35 °C\n3.) Band für Kartons, 15 °C\n\nBand 1 und 2 laufen nass, Band 3 bleibt trocken."
    expect: {positions: [{inputs: {wet: true, temp: 8}}, {inputs: {wet: true, temp: 35}}, {inputs: {wet: false}}]}
  - name: The first two
    ask: "- belt for dough, dry, 38 °C\n- belt for bread, dry, 70 °C\n- belt for cartons, dry, 22 °C\nThe first two must be metal detectable."
    expect: {positions: [{inputs: {need: [detectable]}}, {inputs: {need: [detectable]}}, {inputs: {need: null}}]}
  - name: A second belt
    ask: We need a belt for raw burgers, wet, 3 °C. After the grill there is a second belt to replace, wet, at 85 °C.
    expect: {positions: [{inputs: {temp: 3}}, {inputs: {temp: 85}}]}
  - name: An earlier order of couplings is no part of a belt job
    ask: Last year you supplied couplings for our two mixers. We now need a belt for cartons, dry, 30 °C.
    expect: {topic: belt, says: [What was supplied earlier is for another job]}
  - name: But what was supplied may have the fault
    ask: The belt you sold us is jumping on the sprockets. It is the PE one, running at 18 m/min. Can you advise?
    expect: {topic: diagnose, inputs: {module: PE}}
  - name: Order lines in capitals have no header
    ask: "COUPLING; 37 KW; 1480 RPM; CENTRIFUGAL FAN\nCOUPLING; 7.5 KW; 1450 RPM; CENTRIFUGAL PUMP\nCOUPLING; 2.2 KW; 940 RPM; MIXER"
    expect: {positions: [{inputs: {power: 37}}, {inputs: {power: 7.5}}, {inputs: {power: 2.2}}]}
  - name: A heading holds for the items below it
    ask: "Couplings, please:\n\nBoiler house (55 °C ambient)\n- centrifugal pump 22 kW 2945 rpm\n- centrifugal fan 37 kW 985 rpm\n\nYard (30 °C ambient)\n- mixer 5.5 kW 1440 rpm\n- hammer mill 75 kW 1480 rpm"
    expect: {positions: [{inputs: {temp: 55}}, {inputs: {temp: 55}}, {inputs: {temp: 30}}, {inputs: {temp: 30}}]}
  - name: Three are counted, and three are lettered
    ask: "In der Zerlegung (nass, 6 °C) sollen drei Bänder erneuert werden:\na) Ausbeinband, es wird auf dem Band geschnitten\nb) Band für Knochen\nc) Kurvenband für Kisten"
    expect: {positions: [{inputs: {cutting: true}}, {inputs: {cutting: null, temp: 6}}, {inputs: {curve: true}}]}
  - name: A second one
    ask: I need a coupling for a centrifugal pump, 37 kW, 1480 rpm. And a second one for the standby centrifugal pump, 15 kW, 1480 rpm.
    expect: {positions: [{inputs: {power: 37}}, {inputs: {power: 15}}]}
  - name: Replies between numbered questions are one job
    ask: "> 1. Is the belt wet?\nYes.\n> 2. What is the highest temperature?\n52 °C.\n> 3. Any chemicals?\nCitric acid."
    expect: {topic: belt, inputs: {wet: true, temp: 52}}
  - name: What is said of all does not overrule a job's own figure
    ask: "Our packhouse runs at 6 °C throughout.\n1. a dry belt for punnets\n2. a coupling for a mixer, 30 kW, 1470 rpm, ambient up to 38 °C"
    expect: {positions: [{inputs: {temp: 6}}, {inputs: {temp: 38}}]}
  - name: A form's line before the fault is no job
    ask: "Equipment: washer outfeed, PP belt, wet\nProblem: rods coming out sideways"
    expect: {topic: diagnose, inputs: {module: PP}}
  - name: The plant that a table is for is no job
    ask: "Here is the survey of the ready meals factory. I need a belt per row.\n\n| No. | Product | Temp | Wet/dry |\n| 1 | penne | 95 °C | wet |\n| 2 | cartons | 20 °C | dry |"
    expect: {positions: [{inputs: {temp: 95}}, {inputs: {temp: 20}}]}
  - name: A job above a table stays the first
    ask: "Please quote a coupling for a mixer, 11 kW, 1450 rpm. The belts are these.\n\n| No. | Product | Temp | Wet/dry |\n| 1 | penne | 95 °C | wet |\n| 2 | cartons | 20 °C | dry |"
    expect: {positions: [{topic: coupling}, {inputs: {temp: 95}}, {inputs: {temp: 20}}]}
