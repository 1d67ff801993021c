# Enquiries with several jobs, and lists that only look so. Model-labelled.
cases:
  - ask: "Pos. 1: belt for wet pork at 5 C. Pos. 2: coupling for a mixer 15 kW 970 rpm"
    expect:
      positions:
        - {topic: belt, inputs: {wet: true, temp: 5}}
        - {topic: coupling, inputs: {power: 15, speed: 970, temp: null}}
  - name: Two jobs in one sentence, and a room for both
    ask: We need two couplings, one for a mixer with 15 kW at 970 rpm and one for a centrifugal pump with 7.5 kW at
      2900 rpm. Ambient is 45 °C for both.
    expect:
      positions:
        - {inputs: {power: 15, speed: 970, temp: 45}}
        - {inputs: {power: 7.5, speed: 2900, temp: 45}}
  - name: What follows a list goes to all, unless it names an item
    ask: |
      Three belts please.

      1) raw chicken, wet, 4 °C
      2) fried nuggets, dry, 85 °C
      3) frozen nuggets, dry, -25 °C

      Cleaning: hot water at 50 °C. Item 2 must be metal detectable.
    expect:
      positions:
        - {inputs: {temp: 4, clean_temp: 50, need: null}}
        - {inputs: {temp: 85, clean_temp: 50, need: [detectable]}}
        - {inputs: {temp: -25, clean_temp: 50, need: null}}
  - name: A position's own words go before those said of all
    ask: |
      All belts run dry at 20 °C.

      Pos. 1: belt for cartons
      Pos. 2: belt for baked rolls, running at 90 °C
    expect:
      positions:
        - {inputs: {wet: false, temp: 20}}
        - {inputs: {wet: false, temp: 90}}
  - name: What is said of the belts does not reach the coupling
    ask: |
      a) belt for raw fish, wet
      b) belt for crates, wet
      c) coupling for a fan, 4 kW, 1450 rpm

      The belts run at 55 °C.
    expect:
      positions:
        - {inputs: {temp: 55}}
        - {inputs: {temp: 55}}
        - {topic: coupling, inputs: {temp: null}}
  - name: A mail that is only forwarded
    ask: |
      Can you handle this?

      -----Original Message-----
      From: Buyer
      Subject: RFQ

      Pos 1 Kupplung Mischer 11 kW 1450 1/min
      Pos 2 Kupplung Ventilator 4 kW 2900 1/min
    expect: {positions: [{inputs: {power: 11, speed: 1450}}, {inputs: {power: 4, speed: 2900}}]}
  - name: A job a row
    ask: "Tag;Machine;Power (kW);Speed (rpm)\nM-1;mixer;15;970\nV-2;fan;4;1450"
    expect: {positions: [{inputs: {power: 15, speed: 970}}, {inputs: {power: 4, speed: 1450}}]}
  - name: A job a column
    ask: "\tInfeed\tOutfeed\nLength (m)\t6\t12\nWidth (mm)\t400\t600\nSpeed (m/min)\t20\t25\nLoad (kg/m2)\t15\t30\n\nBoth dry at 20 C"
    expect:
      positions:
        - {inputs: {length: 6, width: 400, speed: 20, product_load: 15, temp: 20}}
        - {inputs: {length: 12, width: 600, speed: 25, product_load: 30, temp: 20}}
  - name: A job after the list
    ask: |
      - belt for dough, dry, 25 °C
      - belt for baked rolls, dry, 90 °C

      We also need a coupling for a mixer, 11 kW at 1450 rpm.
    expect: {positions: [{inputs: {temp: 25}}, {inputs: {temp: 90}}, {topic: coupling, inputs: {power: 11}}]}
  - name: Both shafts are those of one job, and a job that lacks its figures is asked about
    ask: |
      Couplings:
      1. mixer, 15 kW, 970 rpm
      2. fan, 4 kW, 1450 rpm. Both shafts are 28 mm.
      3. a coupling for the crusher, data to follow
    expect:
      positions:
        - {inputs: {shaft1: null}}
        - {inputs: {shaft1: 28, shaft2: 28}}
        - {missing: [power, speed]}
  - name: A refused figure costs only its own position
    ask: "Pos. 1: coupling for a mixer, 15 kW, 0 rpm. Pos. 2: coupling for a fan, 4 kW, 1450 rpm"
    expect: {positions: [{error: speed}, {inputs: {power: 4}}]}

  - name: A list of one job's facts
    ask: |
      We need a belt for sausages:
      - runs wet
      - 11 °C in production
      - washed at 58 °C
    expect: {inputs: {wet: true, temp: 11, clean_temp: 58}}
  - ask: The old motor was 11 kW at 1450 rpm. The new motor is 15 kW at 970 rpm. It drives a mixer. Which coupling?
    expect: {inputs: {power: 15, speed: 970}}
  - ask: Centrifugal pump moving 90 °C water. Motor 15 kW, 2930 rpm. Pump room is 30 °C. Which coupling?
    expect: {inputs: {power: 15, temp: 30}}

  - name: An attachment that is not read is named
    file: enquiry.eml
    ask: |
      Content-Type: multipart/mixed; boundary=b

      --b

      Which belt for wet pork at 5 C?
      --b
      Content-Disposition: attachment; filename=layout.dwg

      AC1032
      --b--
    expect: {inputs: {temp: 5}, warnings: [attachment], says: [layout.dwg]}
  - name: A sentence on the goods does not open a belt job beside a coupling's
    ask: I am designing a bucket elevator for a grain terminal. The coupling turns at 75 rpm; the motor has 9.2 kW.
    expect: {topic: coupling, inputs: {power: 9.2}}
  - name: A figure that recurs is no heading
    ask: "Three questions on POM.\n\nA. Sodium hydroxide, 2%, at 50 °C\nB. Phosphoric acid, 3%, at 30 °C"
    expect: {positions: [{inputs: {concentration: 2, temp: 50}}, {inputs: {concentration: 3, temp: 30}}]}
  - ask: Wir brauchen zum einen eine Kupplung für einen Mischer mit 30 kW und 740 U/min, zum anderen eine für einen
      Ventilator mit 4 kW und 2900 U/min.
    expect: {positions: [{inputs: {power: 30}}, {inputs: {power: 4}}]}
  - name: A subject line is no job
    ask: "Subject: Belt for lettuce elevator\n\nWe need a belt to lift lettuce, wet, at 4 °C."
    expect: {inputs: {temp: 4}}
  - name: A fault on another product is a job of its own
    ask: "Belt for pork, wet at 3 °C.\n\nSeparately, is POM resistant to 2 % lye at 22 °C?\n\nThe Habix on their pump is vibrating."
    expect: {positions: [{topic: belt}, {topic: chemical}, {topic: diagnose}]}
  - ask: "Two questions, both for PP:\n* 3% caustic soda at 80 °C\n* 1% nitric acid at 40 °C"
    expect: {positions: [{inputs: {material: PP}}, {inputs: {material: PP}}]}
  - ask: Wir planen zwei Förderer, beide 400 mm breit und nass bei 12 °C. Der erste ist 8 m lang, läuft mit 15 m/min und
      trägt 30 kg/m². Der zweite ist 13 m lang, läuft mit 25 m/min und trägt 20 kg/m².
    expect: {positions: [{inputs: {length: 8, width: 400}}, {inputs: {length: 13, width: 400}}]}
  - name: A third question needs no word to announce it
    ask: "Belt for fish, wet, 3 °C.\n\nAlso, is POM resistant to 3 % citric acid at 50 °C?\n\nThe sprockets of line 2 wear fast. Why?"
    expect: {positions: [{topic: belt}, {topic: chemical}, {topic: diagnose, inputs: {chemical: null}}]}
  - name: A fault in a list of jobs is a job
    ask: "1) The belt keeps running off to one side.\n2) A conveyor, 8 m long, 300 mm wide, 18 m/min, 90 kg in total, dry, 20 °C.\n3) Coupling for a mixer, 15 kW, 970 rpm."
    expect: {positions: [{topic: diagnose}, {topic: conveyor}, {topic: coupling}]}
  - name: A further station for the same goods is no further job
    ask: Which belt for our biscuit packing line? It is dry, at 28 °C. The belt takes the biscuits through a metal detector.
    expect: {inputs: {detector: true, temp: 28}, no_warnings: [unread]}
  - name: A position gets the topic that its words would get alone
    ask: |
      1. Level conveyor 12 m long, 600 mm wide, cartons 25 kg/m², 20 m/min, dry, 20 °C
      2. Radius conveyor for crates, 400 mm wide, 3 m straight, 180° curve with inner radius 900 mm, then 2 m straight, 30 kg/m², 18 m/min, dry, 20 °C
    expect: {positions: [{topic: conveyor}, {topic: conveyor, inputs: {curve_angle: 180}, unread: []}]}
  - name: What stands between two things is one job
    ask: Habix coupling between a gearmotor 1.5 kW, 45 rpm output, and a belt conveyor drive shaft, both shafts 40 mm, 20 °C
    expect: {topic: coupling, inputs: {power: 1.5, shaft2: 40}}
  - name: Questions that are counted off in words
    ask: Zum einen möchte ich wissen, ob POM 2 % Natronlauge bei 70 °C aushält. Zum anderen suchen wir ein Band für Kartons, trocken bei -26 °C.
    expect: {positions: [{topic: chemical, inputs: {temp: 70}}, {topic: belt, inputs: {temp: -26, module: null}}]}
  - name: Another question in a postscript
    ask: "Could you size a drive for a potato conveyor, 6 t/h, 10 m/min, 9 m long, 500 mm wide, wet, 12 °C?\n\nPS: The sprockets on the old belt wear out every 3 months. Any idea why?"
    expect: {positions: [{topic: conveyor}, {topic: diagnose, inputs: {power: null}}]}
  - name: A machine beside it is no job
    ask: Welche Kupplung für einen Betonmischer mit 15 kW bei 980 U/min, der neben einem 90-kW-Brecher steht?
    expect: {missing: [power]}
  - name: A further stretch is no further conveyor
    ask: The conveyor runs 4 m level, then another 2 m. It takes 3 t/h of peas on a 400 mm belt at 20 m/min, dry, -18 °C.
    expect: {missing: [length]}
  - name: Two machines in one sentence
    ask: Couplings for our two centrifugal pumps, rated 9.2 kW and 18.5 kW and running at 1450 rpm and 2930 rpm respectively.
    expect: {positions: [{inputs: {power: 9.2, speed: 1450}}, {inputs: {power: 18.5, speed: 2930}}]}
  - name: The former and the latter
    ask: We need belts for two spots on the line, the blancher and the cooler. Both are wet. The former runs at 95 °C, the latter at 8 °C.
    expect: {positions: [{inputs: {temp: 95, process: blanching, temp_min: null}}, {inputs: {temp: 8, process: cooling}}]}
  - name: Two like belts with a summer and a winter
    ask: We have two belts for dry cartons, at 30 °C in summer and 8 °C in winter.
    expect: {inputs: {temp: 30, temp_min: 8}}
  - name: Roman numerals, and items that are named in different ways
    ask: "All belts run wet and must be blue.\n\n(i) Boning room, 7 °C\n(ii) Cooked ham, 55 °C"
    expect: {positions: [{inputs: {temp: 7, colour: blue}}, {inputs: {temp: 55, wet: true}}]}
  - name: Numbered questions
    ask: "Q1 - Is PE resistant to acetone at 20 °C?\nQ2 - Which belt material for dry tyres at 70 °C?"
    expect: {positions: [{topic: chemical}, {topic: belt, inputs: {module: null}}]}
  - name: A list of things to do
    ask: "[ ] Coupling for a mixer, 11 kW, 1450 rpm\n[ ] Belt for pork, wet, 6 °C"
    expect: {positions: [{topic: coupling}, {topic: belt}]}
  - name: A table whose longest label leaves one space
    ask: "Belts for cartons:\n\n            Belt A   Belt B\nCurve       no       yes\nCondition   dry      wet\nTemperature 25 °C    10 °C"
    expect: {positions: [{inputs: {temp: 25, wet: false}}, {inputs: {temp: 10, wet: true}}]}
  - name: Paragraphs that are wet and dry
    ask: "Ulm:\nZugkraft für einen Förderer, 11 m lang, 400 mm breit, 20 m/min, 32 kg/m², nass, 14 °C.\n\nLinz:\nBandwerkstoff für Wellpappe, trocken, 45 °C."
    expect: {positions: [{topic: conveyor, inputs: {goods: null}}, {topic: belt, inputs: {temp: 45}}]}
  - name: What is named again is the same job's
    ask: A belt conveyor is driven with 950 Nm at 72 rpm. I need the jaw coupling for it. The conveyor is 60 m long. Ambient goes up to 30 °C.
    expect: {topic: coupling, inputs: {temp: 30}, unread: [60 m]}
  - name: A table with two spaces between its columns
    ask: "Drive power for these, all wet at 10 °C:\n\nNo.  Length (m)  Width (mm)  Speed (m/min)  Load (kg/m²)\n1    6           500         10             20\n2    11          500         15             35"
    expect: {positions: [{inputs: {length: 6, product_load: 20, temp: 10}}, {inputs: {length: 11, speed: 15}}]}
  - name: The faults of a belt and of a coupling
    ask: An Linie 2 wandern die Stäbe aus dem Band. Des Weiteren ist an der Kupplung der Zahnkranz geschmolzen. Woran liegt das?
    expect: {positions: [{inputs: {symptom: [rods work out]}}, {inputs: {symptom: [spider melts]}}]}
  - name: Faults that are listed by their place
    ask: "Why is this?\n- Infeed: belt jumps over the sprocket teeth\n- Spiral: belt lifts in the curve"
    expect: {positions: [{topic: diagnose}, {topic: diagnose}]}
  - name: The symptoms of one belt
    ask: "Why is this?\n- Belt: runs off to the left\n- Sprockets: worn out"
    expect: {topic: diagnose, inputs: {symptom: [mistracking, sprocket wear]}}
  - name: Two conveyors in one sentence, and what is said of both
    ask: The infeed conveyor is 5 m long, while the outfeed conveyor is 13 m long. Both are 450 mm wide, with 20 kg/m² at 24 m/min, dry, 20 °C.
    expect: {positions: [{inputs: {length: 5, width: 450}}, {inputs: {length: 13, width: 450}}]}
  - name: Two symptoms of one coupling
    ask: Die Kupplung macht Geräusche, und der Zahnkranz verschleißt schnell. Was kann die Ursache sein?
    expect: {topic: diagnose, inputs: {symptom: [coupling is noisy, spider wears]}}
  - name: A belt, and a calculation for another conveyor
    ask: "Which belt for shrimp, wet, 5 °C?\n\nWhat motor for a conveyor 14 m long, 750 mm wide, 14 m/min, 39 kg/m², dry, 20 °C?"
    expect: {positions: [{topic: belt}, {topic: conveyor, inputs: {goods: null}}]}
  - name: A belt, and the calculation for it
    ask: "Which belt for shrimp, wet, 5 °C?\n\nWhat motor for the conveyor? It is 14 m long, 750 mm wide, 14 m/min, 39 kg/m²."
    expect: {topic: conveyor, inputs: {goods: shrimp, temp: 5}}
  - name: An existing conveyor that is to be checked
    ask: "Zum einen suchen wir ein Band für Lachs, nass, 2 °C. Zum anderen soll ein vorhandener Förderer nachgerechnet werden: 9 m lang, 400 mm breit, 20 m/min, 18 kg/m², trocken, 20 °C."
    expect: {positions: [{topic: belt}, {topic: conveyor, inputs: {length: 9}}]}
  - name: A fault as another matter
    ask: "Conveyor 7 m long, 600 mm wide, 14 m/min, 22 kg/m², dry, 20 °C.\n\nAnother matter: in hall 2 the belt jumps over the sprocket teeth."
    expect: {positions: [{topic: conveyor}, {topic: diagnose}]}
  - name: Two belts are counted, and then told of
    ask: Bei uns stehen zwei Bänder zum Tausch an, beide laufen nass. Das Band nach dem Brüher sieht 58 °C. Das Band in der Zerlegung läuft bei 7 °C.
    expect: {positions: [{inputs: {temp: 58, wet: true}}, {inputs: {temp: 7, wet: true}}]}
  - name: What is said with the count goes to each
    ask: We need two belts for potatoes, both wet. One sits under the washer at 15 °C, the other goes through the blancher at 88 °C.
    expect: {positions: [{inputs: {temp: 15, wet: true}}, {inputs: {temp: 88, wet: true, goods: potatoes}}]}
  - name: A paragraph that is given by the one before
    ask: "Conveyor 9 m long, 600 mm wide, 20 m/min, 25 kg/m², dry, 20 °C.\n\nWe also need a second conveyor, the same except that it is 15 m long."
    expect: {positions: [{inputs: {length: 9}}, {inputs: {length: 15, width: 600}}]}
  - name: A forwarded list under a subject that names the goods
    ask: "FW: list from the sausage factory\n\n> 1. New belt for sausages, wet, 6 °C.\n> 2. Coupling for the mixer, 9.2 kW, 1460 rpm."
    expect: {positions: [{topic: belt}, {topic: coupling}]}
  - name: A new coupling, and the fault of another
    ask: "Coupling for a centrifugal pump, 4 kW, 1445 rpm.\n\nOn the existing compressor the spider wears out within weeks. Why?"
    expect: {positions: [{topic: coupling}, {topic: diagnose, inputs: {power: null}}]}
  - name: Lines that are only talked about
    ask: We need a belt for chicken at 8 °C, wet. Line 1 is washed every night. Line 2 is washed every night.
    expect: {topic: belt, inputs: {temp: 8, washed: true}}
  - name: A lone bar below a table
    ask: "Belt for pork, wet, 8 °C\n\n| a | b | c |\n|"
    expect: {inputs: {temp: 8}}
