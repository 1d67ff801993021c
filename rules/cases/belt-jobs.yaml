# The belt for the job: goods, process, functions and slope.
topic: belt
cases:
  # Goods
  - name: Chicken portions that must drain, cleaned with bleach
    inputs: {goods: chicken portions, wet: true, temp: 8, function: drain, clean_temp: 55, cleaner: bleach}
    expect:
      top: {module: PP, rod: PP, belts: [{code: M2533, path: straight, open_area: 35}]}
      has: {assumptions: [{input: industry, value: poultry}, {input: food_contact, value: true}]}
      warnings: [pp-cold, usual-practice]
      no_warnings: [pads-open]
      says: [so it drains]
  - name: Chilled meat gets a plain closed belt
    inputs: {industry: meat, wet: true, temp: 2}
    expect: {top: {module: PE, belts: [{style: Flat Top}, {style: Flat Top}, {style: Flat Top}]}}
  - name: Chocolates are food
    inputs: {goods: Pralinen, wet: false, temp: 18}
    expect: {has: {assumptions: [{input: food_contact, value: true}]}, top: {belts: [{open_area: 0}]}}
  - name: Unknown goods are food, even in a car plant
    inputs: {goods: zorblax, industry: automotive, wet: false, temp: 20}
    expect: {has: {assumptions: [{input: food_contact, value: true}]}, warnings: [goods-unknown]}
  - name: Closed bottles are not food, and slide on POM
    inputs: {goods: glass bottles, wet: true, temp: 20}
    expect: {has: {assumptions: [{input: food_contact, value: false}]}, top: {module: POM, rod: PBT, belts: [{code: M2420}]}}
  - name: Nor is packed meat
    inputs: {goods: sausages, packing: vacuum packs, wet: false, temp: 8}
    expect: {has: {assumptions: [{input: food_contact, value: false}, {input: industry, value: meat}]}}
  - name: A stated food contact overrules the goods
    inputs: {goods: cartons, food_contact: true, wet: false, temp: 20, need: antistatic}
    expect: {status: none-fits, says: [Do without the property antistatic]}

  # Processes
  - name: The guide's pasteuriser belt, with combs
    inputs: {industry: beverage, process: pasteuriser, wet: true, temp: 75, load: high}
    expect: {top: {module: PP, rod: PP, belts: [{code: M5131}]}, warnings: [combs], no_warnings: [process-unknown, closed-hinge]}
  - name: Dewatering is wet, and offal needs small openings
    inputs: {goods: poultry offal, process: dewatering, temp: 20}
    expect:
      top: {belts: [{code: M5011}]}
      has: {assumptions: [{input: wet, value: true}, {input: function, value: drain}], belts_ruled_out: [{belt: M5010 Flat Top, code: drain}]}
      warnings: [openings]
  - name: A shrink tunnel is dry and needs air
    inputs: {process: shrink tunnel, temp: 160}
    expect: {top: {belts: [{code: M2585-S0}]}, has: {assumptions: [{input: wet, value: false}, {input: industry, value: packaging}]}}
  - name: Dough pieces take a closed belt of small pitch
    inputs: {process: divider, wet: false, temp: 25}
    expect: {top: {belts: [{code: M1220, style: Flat Top}]}}
  - name: No acetal at an oven's outfeed
    inputs: {goods: bread, process: oven outfeed, wet: false, temp: 80, load: high}
    expect: {top: {module: PP, belts: [{style: Flush Grid, path: straight}]}, says: [Acetal burns]}
  - name: Unless it is asked for
    inputs: {goods: bread, process: oven outfeed, wet: false, temp: 80, module: POM}
    expect: {warnings: [acetal-fire]}
  - name: A stated function overrules the process, with a word
    inputs: {goods: biscuits, process: cooling, function: closed, wet: false, temp: 40}
    expect: {top: {belts: [{open_area: 0}]}, warnings: [function-overruled]}
  - name: So does a stated surface
    inputs: {goods: biscuits, process: cooling, surface: flat top, wet: false, temp: 40}
    expect: {top: {belts: [{style: Flat Top}]}, warnings: [function-overruled]}
  - name: A function that does not clash is added
    inputs: {goods: biscuits, process: cooling, function: accumulate, wet: false, temp: 40}
    expect: {top: {belts: [{code: M2533}]}, has: {assumptions: [{input: function, value: airflow}]}}
  - name: A tyre process on a slope asks for the angle
    inputs: {process: cooling line incline, wet: true, temp: 40}
    expect: {warnings: [slope-unknown], has: {assumptions: [{input: industry, value: tyre}]}}

  # Detectors
  - name: No steel rods through a metal detector
    inputs: {industry: bakery, process: metal detector, wet: false, temp: 110}
    expect: {top: {module: ST, rod: ST}, lacks: {recommendations: [{rod: steel}]}, warnings: [metal-strips]}
  - name: Nor a belt that has only those
    inputs: {belt: M2585-S0, process: metal detector, wet: false, temp: 20}
    expect: {status: none-fits, says: [Steel cannot run through]}
  - name: A detectable belt may set the detector off
    inputs: {industry: meat, process: metal detector, wet: true, temp: 10, need: [detectable]}
    expect: {warnings: [belt-detected]}

  # Slopes: plain plastic holds 4.5° dry and 2.5° wet, a grip top 20° and 15°
  - name: Cartons hold on a plain belt at 4.5°
    inputs: {goods: cartons, incline: 4.5, wet: false, temp: 20}
    expect: {top: {belts: [{style: Flat Top}]}, lacks: {belts_ruled_out: [{code: flights}]}}
  - name: And on a grip top at 20°, downhill too
    inputs: {goods: cartons, incline: -20, wet: false, temp: 20}
    expect: {top: {belts: [{style: GripTop}]}, warnings: [grip-open], has: {belts_ruled_out: [{belt: M2420 Flat Top, code: flights}]}}
  - name: Beyond that they need flights
    inputs: {goods: cartons, incline: 21, wet: false, temp: 20}
    expect: {top: {belts: [{code: M2520, style: Flat Top}]}, has: {assumptions: [{input: flights, value: true}]}, says: [with flights], no_warnings: [flights-open]}
  - name: Wet, a grip top ends at 15°
    inputs: {goods: crates, incline: 16, wet: true, temp: 20}
    expect: {has: {assumptions: [{input: flights, value: true}]}}
  - name: Loose food takes flights where a grip top would do for packs
    inputs: {goods: peas, incline: 10, wet: true, temp: 20}
    expect: {top: {belts: [{code: M2510}]}, says: [M2510 Flat Top with flights], warnings: [flights-open]}
  - name: A steep slope without flights
    inputs: {goods: cartons, incline: 30, flights: false, wet: false, temp: 20}
    expect: {status: none-fits, says: [Allow flights]}
  - name: Nothing accumulates on a slope
    inputs: {goods: cartons, incline: 12, function: accumulate, wet: false, temp: 20}
    expect: {status: none-fits, says: [a level belt of their own]}
  - name: Nor on a grip top
    inputs: {belt: M2520 GripTop, function: accumulate, wet: false, temp: 20}
    expect: {status: none-fits, says: [cannot back up]}

  # The order
  - name: A straight bakery line under high load
    inputs: {industry: bakery, wet: false, temp: 25, load: high}
    expect: {top: {belts: [{code: M5010}, {path: straight}, {path: straight}]}}
  - name: Belts that are printed in the grade come first
    inputs: {industry: automotive, wet: false, temp: 25, load: high, need: [antistatic]}
    expect:
      top: {module: POM+AS, belts: [{code: M2623}, {code: M5023}, {code: M5020}]}
      no_warnings: [grade-availability]
  - name: A belt with no mark for special grades is not offered in one
    inputs: {wet: false, temp: 25, belt: M2420, module: POM+DE}
    expect: {warnings: [belt-not-listed]}
  - name: POM+EC is the conductive grade
    inputs: {industry: automotive, wet: false, temp: 25, need: [conductive]}
    expect: {top: {module: POM+EC}}
  - name: POM+IM is described for impact and high loads
    inputs: {industry: meat, process: primal cutting, wet: true, temp: 4, load: high, impact: true}
    expect: {top: {module: POM+IM, belts: [{style: Flat Top}]}, no_warnings: [not-named-for], says: [stands knives]}
  - name: Pairs without a belt are not offered
    inputs: {industry: corrugated, wet: false, temp: 25, load: high}
    expect: {top: {module: POM, belts: [{code: M2620}]}, lacks: {recommendations: [{belts: []}]}}
  - name: The corrugated table has PP in grip and radius belts only
    inputs: {industry: corrugated, wet: false, temp: 25}
    expect: {top: {module: POM, belts: [{code: M2420}]}, says: [has no plainer belt]}
  - name: Another industry's belt, where the own table has none
    inputs: {industry: tyre, wet: false, temp: 120}
    expect: {top: {module: PA, belts: [{code: M2533}]}, warnings: [other-industries]}
