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
