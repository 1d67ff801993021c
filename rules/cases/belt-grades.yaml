# Special grades only where they are needed, baths, unnamed cleaners and back pressure.
topic: belt
cases:
  - name: A freezer that is foamed gets plain acetal on rods that stand the cold
    inputs: {goods: pizza, process: spiral freezing, wet: false, temp: -30, cleaner: caustic foam}
    expect: {top: {module: POM, rod: POM}, lacks: {recommendations: [{module: POM+IM}]}}
  - name: From 10 °C those rods are of PP
    inputs: {wet: true, temp: 10, function: accumulate, cleaner: caustic foam}
    expect: {top: {module: POM, rod: PP}}
  - name: Below it they are of PE
    inputs: {wet: true, temp: 9, function: accumulate, cleaner: caustic foam}
    expect: {top: {module: POM, rod: PE}}
  - name: Where PBT rods serve, no other rods are offered
    inputs: {wet: true, temp: 20, function: accumulate, lubricant: soap}
    expect: {top: {module: POM, rod: PBT}, lacks: {recommendations: [{module: POM, rod: PP}, {module: POM+IM}]}}
  - name: Acetal that is asked for is kept, on other rods
    inputs: {wet: true, temp: 20, module: POM, cleaner: caustic foam}
    expect: {top: {module: POM, rod: PP}}
  - name: Knives still get the impact grade
    inputs: {wet: true, temp: 8, cutting: true, cleaner: caustic foam}
    expect: {top: {module: POM+IM, rod: PE}}
  - name: The impact grade is checked when it is named
    inputs: {wet: true, temp: 20, module: POM+IM}
    expect: {top: {module: POM+IM, rod: PE}}
  - name: The grade that sinks says why it is taken
    inputs: {immersed: true, temp: 15}
    expect: {top: {module: PP+GR}, says: [plain PP will do]}
  - name: Goods that only drain need no such grade
    inputs: {goods: cheese, wet: true, temp: 15, function: drain, chemical: brine}
    expect: {top: {module: PP}, lacks: {recommendations: [{module: PP+GR}]}}

  - name: Chlorine in a cold bath keeps acetal out
    inputs: {goods: lettuce, immersed: true, temp: 3, chemical: chlorine 60 ppm}
    expect:
      top: {module: PE, rod: PE}
      lacks: {recommendations: [{module: POM}, {module: POM+IM}]}
      warnings: [floats]
      says: [keep the shafts above the bath]
  - name: It does so too where it is given as a cleaner at the bath's temperature
    inputs: {goods: lettuce, immersed: true, temp: 3, cleaner: chlorine 60 ppm, clean_temp: 3}
    expect: {top: {module: PE}, lacks: {recommendations: [{module: POM}, {module: POM+IM}]}, warnings: [acts-all-day]}
  - name: Another cleaner's minutes are not the bath's
    inputs: {immersed: true, temp: 3, cleaner: [chlorine 60 ppm at 3 C, caustic foam]}
    expect: {top: {module: PE}, lacks: {recommendations: [{module: POM}, {module: POM+IM}]}}
  - name: With a time, it is a cleaner after all
    inputs: {immersed: true, temp: 3, cleaner: chlorine 60 ppm, clean_temp: 3, clean_time: 10}
    expect: {top: {module: POM}, no_warnings: [acts-all-day]}
  - name: A liquid that acts all day cannot be rinsed off the sprockets
    inputs: {goods: chicken, immersed: true, temp: 2, chemical: peracetic acid 150 ppm}
    expect: {top: {module: PE}, says: [keep the shafts out of it], never_says: [But use peracetic acid]}

  - name: A foam of no named kind counts as alkaline
    inputs: {wet: true, temp: 20, function: accumulate, cleaner: foam cleaner}
    expect:
      top: {module: POM, rod: PP}
      has: {warnings: [{code: cleaner-kind, level: caution}]}
      no_warnings: [chemical-unknown]
  - name: Without acetal, its kind hardly matters
    inputs: {wet: true, temp: 20, cleaner: foam cleaner}
    expect: {top: {module: PP, rod: PP}, has: {warnings: [{code: cleaner-kind, level: note}]}}
  - name: An unnamed sanitiser is usual on PP
    inputs: {wet: true, temp: 20, cleaner: sanitiser}
    expect: {top: {module: PP, rod: PP}, no_warnings: [chemical-unknown]}
  - name: One with a trade name may be anything
    inputs: {wet: true, temp: 20, cleaner: Zorbex sanitiser}
    expect: {warnings: [chemical-unknown]}
  - name: PP in warm chlorine is not advised and forbidden at once
    inputs: {process: pasteurising, temp: 70, chemical: chlorine 4 ppm}
    expect: {top: {module: PP}, says: [But warm chlorine or bromine shortens its life]}

  - name: Cartons back up on rollers
    inputs: {goods: cartons, wet: false, temp: 20, function: low back pressure}
    expect: {top: {belts: [{style: Roller Top LBP}]}}
  - name: Bottles would tip on them
    inputs: {goods: bottles, wet: true, temp: 20, function: low back pressure}
    expect: {top: {module: POM, belts: [{style: Flat Top}]}}
  - name: Cans that back up in a cold room slide on acetal
    inputs: {goods: cans, wet: true, temp: 3, function: accumulate}
    expect: {top: {module: POM}}
  - name: With blows, PE goes first
    inputs: {wet: true, temp: 3, function: accumulate, impact: true}
    expect: {top: {module: PE}}
  - name: A slope to a palletiser holds its cartons
    inputs: {goods: cartons, process: palletising, temp: 20, incline: 14}
    expect: {top: {belts: [{style: GripTop}]}}
  - name: An accumulation table cannot slope
    inputs: {goods: cartons, process: accumulation, wet: false, temp: 20, incline: 14}
    expect: {status: none-fits}

  - name: Strongly chlorinated drips in the cold leave no sprocket
    inputs: {goods: chicken, wet: true, temp: 2, chemical: chlorine 400 ppm}
    expect: {top: {module: PE}, says: [keep it off the shafts]}
  - name: Oil on food is edible
    inputs: {goods: chicken, wet: true, temp: 15, chemical: oil}
    expect: {no_warnings: [chemical-unknown], has: {assumptions: [{input: chemical, value: vegetable oil}]}}
  # PP is limited in mineral oil at 20 °C and poor at 60 °C; POM is good at both.
  - name: On other goods it is mineral
    ask: oily steel stampings, dry, 50 °C
    expect: {top: {module: POM}, no_warnings: [chemical-unknown], has: {assumptions: [{input: chemical, value: mineral oil}]}}
  - name: Grease is a fat on food, and a lubricant elsewhere
    ask: belt for greasy engine parts, dry, 30 °C
    expect: {has: {assumptions: [{input: chemical, value: lubricating oil}]}}
  - name: Without goods it may be any
    inputs: {wet: false, temp: 15, chemical: oil}
    expect: {warnings: [chemical-unknown]}
  - name: Cool PP gets one caution, not two
    inputs: {wet: true, temp: 8}
    expect: {warnings: [pp-cold], lacks: {warnings: [{code: at-limit, level: caution}]}}
