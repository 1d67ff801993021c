# Warnings and provisos that go with the first choice.
topic: belt
cases:
  # Near a limit
  - name: Acetal washed as usual comes near its limit, which is only noted
    inputs: {wet: true, temp: 20, load: high, clean_temp: 55}
    expect:
      top: {module: POM, rod: PBT}
      has: {warnings: [{code: at-limit, level: note}, {code: accessory-limit}]}
      lacks: {warnings: [{code: at-limit, level: caution}]}
      says: [POM modules are close to their upper limit of 60 °C. That is in cleaning., The POM sprockets are on or near their limit of 60 °C.]
      never_says: [The POM modules are on or near]
  - name: Washed hotter than usual, it is a caution
    inputs: {wet: true, temp: 20, load: high, clean_temp: 58}
    expect: {has: {warnings: [{code: at-limit, level: caution}]}, lacks: {warnings: [{code: at-limit, level: note}]}}
  - name: Running near the limit is a caution, however mild the washing
    inputs: {wet: true, temp: 57, load: high, clean_temp: 40}
    expect:
      has: {warnings: [{code: at-limit, level: caution}]}
      lacks: {warnings: [{code: at-limit, level: note}]}
      never_says: [That is in cleaning]
  - name: A rinse 1 K above the lower limit of PP is only noted
    inputs: {wet: true, temp: 20, clean_temp: 6, module: PP, rod: PP}
    expect: {has: {warnings: [{code: at-limit, level: note}]}, says: [close to their lower limit of 5 °C. That is in cleaning]}
  - name: A rinse at that limit is a caution
    inputs: {wet: true, temp: 20, clean_temp: 5, module: PP, rod: PP}
    expect: {has: {warnings: [{code: at-limit, level: caution}]}, says: [are at their lower limit of 5 °C. That is in cleaning]}
  - name: On a dry line without food, the hint for more heat points to PA
    inputs: {wet: false, temp: 103}
    expect: {top: {module: PP}, says: ["For anything hotter, PA / PA has room."]}
  - name: On a food line it does not, since the belt will be washed
    inputs: {wet: false, temp: 103, food_contact: true, module: PP, rod: PP}
    expect: {warnings: [at-limit], never_says: [PA / PA has room]}

  # Cold
  - name: Cold PP modules are kept from loads and blows, which covers their sprockets
    inputs: {wet: true, temp: 70, temp_min: 7}
    expect:
      top: {module: PP, sprockets: [{material: PP}]}
      says: ["Below 10 °C, keep heavy loads and blows off PP."]
      never_says: [sprockets are for normal loads only]

  # Sprockets
  - name: TPU sprockets are not meant for a high load
    inputs: {wet: true, temp: 20, abrasive: true, load: high}
    expect: {top: {sprockets: [{material: TPU}]}, says: [TPU sprockets are meant for medium loads.]}
  - name: POM sprockets are
    inputs: {wet: true, temp: 20, load: high}
    expect: {top: {sprockets: [{material: POM}]}, no_warnings: [sprocket-load]}

  # Approvals
  - name: A belt with both approvals throughout leaves nothing open
    inputs: {wet: true, temp: 20, food_contact: true}
    expect: {top: {module: PP, rod: POM}, no_warnings: [approval-open, one-approval]}
  - name: Nor when one is asked for, and no special grade is tried for it
    inputs: {wet: true, temp: 20, approval: fda}
    expect:
      top: {module: PP, rod: POM}
      no_warnings: [approval-open, grade-availability]
      lacks: {recommendations: [{module: PP+DE}, {module: POM+DE}, {module: PP+GR}]}
  - name: PBT rods and TPU sprockets have no stated approval, and wear strips need none
    inputs: {wet: true, temp: 20, food_contact: true, abrasive: true, load: high}
    expect:
      says: [no food approval for PBT rods, no food approval for TPU sprockets]
      never_says: [no food approval for steel, no food approval for POM]
  - name: PA rods have the EU approval only
    inputs: {wet: false, temp: 20, food_contact: true, module: PP, rod: PA}
    expect: {says: [PA has one food approval only], never_says: [PP has one food approval only], no_warnings: [approval-open]}

  # Properties
  - name: An antistatic belt has plain rods, and is looked up under its base polymer
    inputs: {wet: true, temp: 20, need: antistatic, module: PP+AS, rod: POM, belt: M2533}
    expect:
      says: ["stated for the modules, not for the POM rods", The belts are looked up under PP. Confirm]
      never_says: [not for the PP+AS modules]
  - name: A conductive belt may set a detector off too
    inputs: {process: metal detector, wet: false, temp: 20, need: conductive}
    expect: {top: {module: POM+EC}, says: [POM+EC is detectable or conductive], never_says: [PA is detectable]}
  - name: A plain belt does not
    inputs: {process: metal detector, wet: true, temp: 20}
    expect: {no_warnings: [belt-detected]}
  - name: Only the grades with the property are named as lost to food contact
    inputs: {wet: false, temp: 20, food_contact: true, need: conductive}
    expect: {says: ["narrows the choice: POM+EC would have it"]}

  # Provisos in the headline
  - name: Cold PP under knives
    inputs: {wet: true, temp: 7, cutting: true, module: PP, rod: PP}
    expect: {says: ["But knives may crack PP in this cold"], no_warnings: [knives]}
  - name: PA on a dry belt that meets a liquid
    inputs: {wet: false, temp: 20, chemical: milk, module: PA, rod: PA}
    expect: {says: ["But use it only if the belt stays dry"]}
  - name: PP in warm chlorinated water
    inputs: {wet: true, temp: 60, chemical: sodium hypochlorite 0.001%, module: PP, rod: PP}
    expect: {says: ["But warm chlorine or bromine shortens its life"]}
  - name: PP in a bath
    inputs: {immersed: true, temp: 20, module: PP, rod: PP}
    expect: {says: ["But it floats: hold it down"], no_warnings: [floats]}
  - name: Acetal at an oven
    inputs: {process: oven outfeed, wet: false, temp: 80, module: POM, rod: PA}
    expect: {says: ["But keep it well clear of the oven's flames"]}
  - name: A lesser proviso becomes a warning when the headline has a graver one
    inputs: {immersed: true, temp: 60, chemical: sodium hypochlorite 0.001%, module: PP, rod: PP}
    expect: {says: ["But warm chlorine or bromine shortens its life"], warnings: [floats]}
  - name: Sprockets that are a last resort are named, with the dose that they stand
    inputs: {wet: true, temp: 2, cleaner: peracetic acid}
    # PP sprockets need 5 °C, so POM is left. Usual practice on it is 0.05 %.
    expect: {top: {module: PE}, says: ["But use peracetic acid at up to 500 ppm", That is for the sake of the POM sprockets.]}

  # Hints and notes
  - name: No hint points to a material in which no belt is listed
    inputs: {wet: false, temp: 140, load: high}
    expect: {top: {module: PA+GF}, warnings: [at-limit], never_says: [has room]}
  - name: Usual practice is only noted where no rating speaks against it
    inputs: {wet: true, temp: 20, cleaner: chlorinated alkaline cleaner, module: PP, rod: PP}
    expect: {has: {warnings: [{code: usual-practice, level: note}]}, never_says: [Keep to that]}
  - name: Where it is too cold for every sprocket, the warning gives the limit
    inputs: {wet: true, temp: -45}
    expect: {says: [No sprocket material in the guide suits this duty. POM is rated from -40 °C]}
  - name: Where acid rules out the last sprocket, the warning gives the guide's bar without the rating
    inputs: {wet: false, temp: 40, temp_min: -20, chemical: nitric acid 5%}
    expect: {says: [suits this duty. Nitric acid falls under], never_says: ["as strong. POM in nitric acid 5 % at 40 °C"]}
  - name: Where each sprocket breaks a limit of its own, the warning gives them all
    inputs: {wet: true, temp: 63, temp_min: -45}
    expect: {warnings: [no-sprocket], says: [suits this duty. POM is rated from -40 °C to 60 °C when wet.]}
