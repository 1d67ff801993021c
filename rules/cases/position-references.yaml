# A sentence beside the positions goes to those that it names, and to no other.
cases:
  - name: Several by number
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nItems 1 and 3 are washed at 75 °C."
    expect: {positions: [{inputs: {clean_temp: 75}}, {inputs: {clean_temp: null}}, {inputs: {clean_temp: 75}}]}
  - name: A range
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nPos. 2 to 3 get hosed down at 45 °C."
    expect: {positions: [{inputs: {clean_temp: null}}, {inputs: {clean_temp: 45}}, {inputs: {clean_temp: 45}}]}
  - name: In German
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nDie Positionen 1 und 2 werden mit 50 °C gereinigt."
    expect: {positions: [{inputs: {clean_temp: 50}}, {inputs: {clean_temp: 50}}, {inputs: {clean_temp: null}}]}
  - name: All but one
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nAll belts except no. 2 are cleaned at 75 °C."
    expect: {positions: [{inputs: {clean_temp: 75}}, {inputs: {clean_temp: null}}, {inputs: {clean_temp: 75}}]}
  - name: All but one, in German
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nAlle Bänder außer Pos. 3 werden bei 55 °C gereinigt."
    expect: {positions: [{inputs: {clean_temp: 55}}, {inputs: {clean_temp: 55}}, {inputs: {clean_temp: null}}]}
  - name: By its goods
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nThe salmon belt is cleaned at 65 °C."
    expect: {positions: [{inputs: {clean_temp: null}}, {inputs: {clean_temp: null}}, {inputs: {clean_temp: 65}}]}
  - name: All but one that is named by its goods
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nAll are cleaned at 65 °C, apart from the carton belt."
    expect: {positions: [{inputs: {clean_temp: 65}}, {inputs: {clean_temp: null}}, {inputs: {clean_temp: 65}}]}
  - name: An exception of another kind
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nAll are cleaned at 65 °C, except at weekends."
    expect: {positions: [{inputs: {clean_temp: 65}}, {inputs: {clean_temp: 65}}, {inputs: {clean_temp: 65}}]}
  - name: A figure after a product's name is no position
    ask: "1. Belt for pork, wet, 6 °C.\n2. Belt for cartons, dry, 20 °C.\n3. Belt for salmon, wet, 7 °C.\n\nFor each belt 2 % caustic soda is used, cleaning at 60 °C."
    expect: {positions: [{inputs: {clean_temp: 60}}, {inputs: {clean_temp: 60}}, {inputs: {clean_temp: 60}}]}
  - name: An item that is given by another
    ask: "Couplings, ambient 35 °C:\na) centrifugal pump, 7.5 kW, 2900 rpm\nb) concrete mixer, 30 kW, 980 rpm\nc) same as a), but 15 kW"
    expect: {positions: [{inputs: {power: 7.5}}, {inputs: {power: 30}}, {inputs: {power: 15, speed: 2900, temp: 35}}]}
  - name: By the other's own name
    ask: "1) Antrieb für Band A berechnen: 10 m lang, 400 mm breit, 18 m/min, 25 kg/m², trocken, 20 °C.\n2) Band B wie Band A, nur 16 m lang."
    expect: {positions: [{inputs: {length: 10, product_load: 25}}, {inputs: {length: 16, width: 400, product_load: 25}}]}
  - name: By the one above
    ask: "1. Belt for pork, wet, 6 °C.\n2. Ditto, at 70 °C."
    expect: {positions: [{inputs: {temp: 6}}, {inputs: {temp: 70, wet: true, goods: pork}}]}
  - name: An article names no item
    ask: "a) Coupling for a pump, 7.5 kW, 2900 rpm\nb) Coupling for something like a mixer, 30 kW, 980 rpm"
    expect: {positions: [{inputs: {power: 7.5}}, {inputs: {power: 30, machine: mixer}}]}
  - name: The jobs' own word heads their numbers
    ask: "Line 1: buns, dry, 45 °C\nLine 2: trays, dry, 80 °C\nLine 3: dough, dry, 24 °C\n\nLines 1 and 3 are washed weekly at 50 °C."
    expect: {positions: [{inputs: {clean_temp: 50}}, {inputs: {clean_temp: null}}, {inputs: {clean_temp: 50}}]}
  - name: One sentence says one thing of some jobs, and another of the rest
    ask: "Band 1: nass, 85 °C\nBand 2: nass, 20 °C\nBand 3: trocken, 15 °C\n\nBand 1 und 2 werden bei 70 °C gereinigt, Band 3 wird nicht nass gereinigt."
    expect: {positions: [{inputs: {clean_temp: 70}}, {inputs: {clean_temp: 70}}, {inputs: {clean_temp: null}}]}
  - name: A tag with a hyphen is excepted
    ask: "Ref;Product;Wet;Temp\nT-01;apples;yes;18 °C\nT-02;pears;yes;40 °C\nT-03;cartons;no;25 °C\n\nAll except T-03 have flights."
    expect: {positions: [{inputs: {flights: true}}, {inputs: {flights: true}}, {inputs: {flights: null}}]}
  - name: A closing sentence calls an earlier job
    ask: We need a belt for pasta, wet, 86 °C. We need another belt for cartons, dry, 2 °C. Only the first belt is washed, at 70 °C.
    expect: {positions: [{inputs: {clean_temp: 70, temp_min: null}}, {inputs: {clean_temp: null}}]}
  - name: Two machines are called in one sentence
    ask: "Couplings:\n- hammer mill, 90 kW, 1480 rpm\n- centrifugal fan, 11 kW, 2930 rpm\n- centrifugal pump, 4 kW, 720 rpm\n\nThe mill and the fan stand in a basement at 45 °C."
    expect: {positions: [{inputs: {temp: 45}}, {inputs: {temp: 45}}, {inputs: {temp: null}}]}
  - name: The room behind a sentence with both jobs is that of both
    ask: We have two centrifugal pumps, one with 7.5 kW at 2900 rpm, the other with 37 kW at 1475 rpm. The plant room reaches 38 °C.
    expect: {positions: [{inputs: {temp: 38}}, {inputs: {temp: 38}}]}
  - name: Just as wide
    ask: "Belt pull for the infeed conveyor: 9 m long, 800 mm wide, 15 m/min, 50 kg/m².\n\nThe second conveyor is just as wide, but 17 m long, at 20 m/min with 30 kg/m²."
    expect: {positions: [{inputs: {width: 800}, missing: [temp, wet]}, {inputs: {width: 800, length: 17}, missing: [temp, wet]}]}
