# The goods' own heat, sticking and marking, run-off and baths.
topic: belt
cases:
  - {inputs: {industry: tyre, goods: green tyres, wet: false, temp: 35}, expect: {top: {belts: [{style: Roller Top}]}}}
  - name: An industry's own name is goods of that industry
    inputs: {goods: meat, wet: true, temp: 8}
    expect: {top: {belts: [{style: Flat Top}]}, has: {assumptions: [{input: industry, value: meat}]}, no_warnings: [goods-unknown]}
  - {inputs: {goods: Geflügel, wet: true, temp: 8}, expect: {has: {assumptions: [{input: industry, value: poultry}]}}}
  - {inputs: {goods: packaging, wet: false, temp: 20}, expect: {has: {assumptions: [{input: food_contact, value: false}]}}}
  - ask: washed trout climb an 18° slope at 9 °C, and the water must drain off
    expect: {top: {belts: [{code: M2533}]}, says: [with flights]}
  - {inputs: {goods: fish, wet: true, temp: 8, incline: 20}, expect: {warnings: [pooling]}}
  - ask: what surface for greased dough that tends to stick to the belt at 26 C
    expect: {inputs: {chemical: [oil]}, top: {belts: [{style: Diamond Top}]}, says: [cottonseed oil]}
  - {inputs: {goods: sticky dough, wet: false, temp: 24, function: closed}, expect: {inputs: {function: [closed, release]}}}
  - {inputs: {goods: sweets, temp: 24, function: release, curve: true}, expect: {warnings: [surface-open]}}
  - ask: cheese must not get any marks, wet, 12 °C
    expect: {inputs: {function: [gentle]}, top: {belts: [{style: Flat Top}]}}

  # PP ends at 105 °C, POM at 90 °C dry, PA+GF at 145 °C and TPE at 60 °C.
  - ask: dry belt for buns that arrive at 125 °C from the oven and cool to 35 °C on it
    expect: {inputs: {goods_temp: 125, temp: 35}, top: {module: PA+GF}, says: [modules stand the goods' 125 °C]}
  - name: Without its own temperature, the whole belt takes the goods'
    inputs: {goods: bread, wet: false, goods_temp: 120}
    expect: {has: {assumptions: [{input: temp, value: 120}]}, lacks: {recommendations: [{module: PP}]}}
  - {inputs: {goods: bread, wet: false, temp: 30, goods_temp: 105}, expect: {top: {module: PP}, lacks: {recommendations: [{module: POM}]}}}
  - name: Where no material stands them, the belt's own temperature decides
    inputs: {goods: crisps, wet: false, washed: true, temp: 55, goods_temp: 110}
    expect: {top: {module: PP}, lacks: {recommendations: [{module: PE}]}, warnings: [goods-temperature], says: [must stay at 55 °C]}
  - {inputs: {goods: fish, wet: true, temp: 12, goods_temp: -25}, expect: {top: {module: PE}}}
  - {inputs: {goods: cartons, wet: false, temp: 20, goods_temp: 70, incline: 12}, expect: {says: [with flights]}}

  # PP weighs 0.90 g/cm³, PE 0.94, PP+GR 1.24 and POM 1.42.
  - {inputs: {goods: peas, temp: 92, immersed: true}, expect: {top: {module: PP+GR}, lacks: {recommendations: [{module: PP}]}}}
  - {inputs: {goods: fish, temp: 2, immersed: true}, expect: {top: {module: POM}, says: [so it drains]}}
  - {inputs: {process: dip tank, temp: 40}, expect: {top: {module: PP+GR}}}
  - {inputs: {temp: -50, immersed: true}, expect: {top: {module: PE}, warnings: [floats]}}
  - {inputs: {goods: peas, process: blanching, temp: 92}, expect: {top: {module: PP}, warnings: [floats]}}

  - {inputs: {goods: minced pork portions, wet: true, temp: 8}, expect: {inputs: {goods: mince}, top: {belts: [{style: Flat Top}]}}}
  - name: A washer drains, and its strips do not run at their limit of 65 °C
    inputs: {process: crate washer, goods: plastic crates, temp: 65}
    expect: {top: {belts: [{style: Flush Grid}], wear_strips: [{material: steel}]}}
  - {ask: "belt to lift carrots, wet, 12 °C, rinsed with cold water", expect: {inputs: {sloped: true, clean_temp: 20}}}
