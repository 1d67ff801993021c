# Goods at the edge of a limit, and duties that nothing fits.
topic: belt
cases:
  # The goods' own temperature
  - name: Goods 1 K above the limit of PE are pointed out
    inputs: {wet: true, temp: 20, goods_temp: 66, module: PE}
    expect: {warnings: [goods-temperature]}
  - name: And put PE behind PP, even under blows
    inputs: {wet: true, temp: 20, goods_temp: 66, impact: true}
    expect: {top: {module: PP}}
  - name: Goods within the range of the pads, -40 to 60 °C, leave a grip top on offer
    inputs: {wet: false, temp: 20, goods_temp: 50, surface: grip}
    expect: {lacks: {belts_ruled_out: [{code: pads}]}}
  - name: Hotter goods rule it out
    inputs: {wet: false, temp: 20, goods_temp: 70}
    expect: {has: {belts_ruled_out: [{belt: M2520 GripTop, code: pads}]}}

  # Slopes
  - name: Without flights, a slope of 10° leaves only the grip tops
    inputs: {goods: cartons, incline: 10, flights: false, wet: false, temp: 20}
    expect:
      has: {belts_ruled_out: [{belt: M2520 Flat Top, code: incline}]}
      lacks: {belts_ruled_out: [{belt: M2520 GripTop}]}
  - name: A single mark in the table of extras may be flights, so it is left to be confirmed
    inputs: {belt: M1220 Flat Top, flights: true, wet: false, temp: 20}
    expect: {warnings: [flights-open]}
  - name: A grip top is offered without flights, though other belts would need them
    inputs: {goods: cartons, incline: 10, wet: false, temp: 20, belt: M2520 GripTop}
    expect: {never_says: [GripTop with flights]}

  # What a filler carries
  - name: A cannery's filler carries containers
    inputs: {industry: canning, process: filling, temp: 20}
    expect: {has: {assumptions: [{input: food_contact, value: false}]}}
  - name: A meat line's filler may carry open food
    inputs: {industry: meat, process: filling, temp: 20}
    expect: {has: {assumptions: [{input: food_contact, value: true}]}}

  # Nothing fits
  - name: A named pair that is too hot is told how much
    inputs: {wet: true, temp: 70, module: PE, rod: PE}
    # PE ends at 65 °C. The rods are of the same material, so it is said once.
    expect: {status: none-fits, says: ["This choice does not fit: PE / PE. Modules: PE", "Run 5 K cooler, at 65 °C."]}
  - name: With only the modules named, the nearest pair is given
    inputs: {wet: true, temp: 70, module: POM}
    expect: {status: none-fits, says: [This choice does not fit. Nearest is POM / PBT.]}
  - name: With only the belt named, too
    inputs: {wet: true, temp: 110, belt: M2510}
    expect: {status: none-fits, says: [This choice does not fit. Nearest is PP / PP., "Run 5 K cooler, at 105 °C."]}
  - name: A missing approval is named in the way out
    inputs: {wet: false, temp: 20, approval: fda, module: PA, rod: PA}
    expect: {status: none-fits, says: [Do without the fda approval.]}
  - name: Without a named approval, the way out is to keep food off
    inputs: {wet: false, temp: 20, food_contact: true, module: POM+AS, rod: PA}
    expect: {status: none-fits, says: [Keep unpacked food off the belt.]}
  - name: PA within its dry range would fit a dry belt
    inputs: {wet: true, temp: 110, module: PA, rod: PA}
    expect: {status: none-fits, says: ["The smallest change that lets it fit: Keep the belt dry"]}
  - name: Above that range, keeping it dry is not offered
    inputs: {wet: true, temp: 140, module: PA, rod: PA}
    expect: {status: none-fits, never_says: [Keep the belt dry]}
  - name: Nor below it
    inputs: {wet: true, temp: -50, module: PA, rod: PA}
    expect: {status: none-fits, never_says: [Keep the belt dry]}
  - name: A belt for steel rods is within reach with steel rods
    inputs: {wet: false, temp: 210, belt: M2585-S0}
    # ST ends at 200 °C.
    expect: {status: none-fits, says: [Nearest is ST / steel., "Run 10 K cooler, at 200 °C."]}
  - name: Rods of the modules' material are not named a second time, and no second way is offered
    inputs: {wet: true, temp: 120, clean_temp: 70}
    expect:
      status: none-fits
      says: ["Nearest is PP / PP. Modules: PP is rated from 5 °C to 105 °C when wet. The duty reaches 120 °C. The smallest change"]
      no_warnings: [other-change]
  - name: The nearest pair is one in which the named belt is listed
    inputs: {wet: true, temp: 20, temp_min: 2, clean_temp: 70, belt: M5131}
    # Cooler cleaning would let PE fit, but M5131 is listed in PP only.
    expect: {status: none-fits, says: [Nearest is PP / PP., "Keep the belt 3 K warmer, at 5 °C"]}
  - name: Or one that the industry's own table lists, where Habasit names the belts for the process
    inputs: {industry: tyre, process: mixer outfeed, wet: true, temp: 67, temp_min: -5}
    # PE is only 2 K short, but the tyre table has none.
    expect: {status: none-fits, says: [The smallest change that lets it fit], never_says: [Nearest is PE]}
  - name: A curve 5 K too hot for PP is pointed to the pair for general dry duty
    inputs: {wet: false, temp: 110, curve: true}
    expect: {status: none-fits, says: ["lets PP / PA fit: Run 5 K cooler, at 105 °C."]}
  - name: Where one change mends either pair, the guide's earlier row is the nearest
    inputs: {wet: false, temp: 55, load: high, chemical: toluene, module: POM}
    expect: {status: none-fits, says: [Nearest is POM / PA., Do without the toluene.]}
