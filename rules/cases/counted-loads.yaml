# A load stands only if nothing beside it counts more of the same.
cases:
  # 10 × 60 × 25 kg
  - ask: Conveyor 8 m long, 600 mm wide, 24 m/min, dry, 15 °C, for 25 kg sacks, ten a minute.
    expect: {inputs: {throughput: 15000}}
  # 27 kg × 16
  - name: A sample of one metre is not the whole load
    ask: On one metre of the old belt we weighed 27 kg. The new one is 16 m long, 600 mm wide, 12 m/min, dry, 25 °C.
    expect: {missing: [total_load], has: {questions: [{choices: [432 kg, 27 kg]}]}}
  - ask: Je laufendem Meter liegen bei uns etwa 35 kg Hering auf dem Band. 13 m lang, 700 mm breit, 16 m/min, nass, 4 °C.
    expect: {inputs: {line_load: 35, total_load: null}}
  - name: The crate and what is in it
    ask: A crate weighs 2 kg and we fill it with 18 kg of apples. 15 crates stand on it at once. 10 m long, 400 mm wide, 15 m/min, dry, 12 °C.
    expect: {missing: [piece_mass], has: {questions: [{choices: [20 kg, 2 kg]}]}}
  # 30 × 60 × (20 × 0.15 + 0.1)
  - name: A count and a tare together
    ask: Trays of twenty 150 g pots, and the cardboard adds another 100 g. 30 trays a minute, 16 m long, 400 mm wide, 18 m/min, dry, 6 °C.
    expect: {missing: [throughput], unread: [pots], has: {questions: [{choices: [5580 kg/h, 5400 kg/h, 270 kg/h]}]}}
  # 18 × 120 × 60 × 0.011
  - name: A count across the belt is no width
    ask: Biscuits, 18 across, 120 rows a minute, 11 g each. The conveyor is 42 m by 1000 mm, 9 m/min, dry, 40 °C.
    expect: {inputs: {width: 1000}, says: [18 across]}
  - name: A stock elsewhere is no count on the belt
    ask: Käselaibe von 35 kg, alle 70 cm einer. 21 m lang, 625 mm breit, 6 m/min, trocken, 13 °C. Im Lager liegen 12000 Laibe.
    expect: {status: answered, inputs: {piece_spacing: 700, pieces: null}, unread: ['12000']}
  - name: Nor is another machine's pace
    ask: Loaves of 800 g, one every 400 mm. 25 m long, 400 mm wide, 3 m/min, dry, 40 °C. The slicer handles 60 a minute.
    expect: {inputs: {piece_spacing: 400, throughput: null}, unread: [60 a minute]}
  - name: Nor a vehicle's weight
    ask: It holds five pallets of 650 kg, 9 m long, 1200 mm wide, 8 m/min, dry, 18 °C. The forklift is a 2.5 tonne model.
    expect: {inputs: {pieces: 5, piece_mass: 650, total_load: null}, unread: [2.5 tonne]}
  - ask: Conveyor 30 m long, 1200 mm wide, 4 m/min, dry, 25 °C. Worst case is 10 people on it at 100 kg each.
    expect: {inputs: {pieces: 10, piece_mass: 100, goods: people}}
  - ask: Belt pull for 10 m x 500 mm at 15 m/min, dry, 20 °C, carrying double the present 20 kg/m2?
    expect: {inputs: {product_load: 40}}
  - name: One doubt makes one question
    ask: Conveyor 10 m by 600 mm, 12 m/min, wet, 35 °C. Jars travel in six lanes, twelve jars to the metre, at 620 g each.
    expect: {missing: [line_load]}
