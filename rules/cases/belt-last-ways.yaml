# Duties that the guide's plain pairs and sprockets do not cover.
topic: belt
cases:
  # The guide's curve strengths are for POM / PA, PP / POM and PP / PA.
  - name: A cold, foamed curve gets stiff rods, and the way to a listed pair
    inputs: {wet: true, temp: 3, curve: true, cleaner: caustic foam}
    expect:
      top: {module: POM, rod: POM}
      says: [curve strength is printed for PA rods, "Without the alkaline cleaner, the guide's POM / PBT would serve"]
  - name: A warmer one gets a pair with a printed curve strength
    inputs: {wet: true, temp: 15, curve: true, cleaner: caustic foam}
    expect: {top: {module: PP, rod: POM}, warnings: [curve], no_warnings: [curve-rods]}
  - name: Even where the goods must slide
    inputs: {goods: bottles, function: accumulate, wet: true, temp: 20, curve: true, cleaner: caustic foam}
    expect: {top: {module: PP, rod: POM}}
  - name: Where only soft rods stand the heat, the headline says what they cost
    inputs: {wet: true, temp: 80, curve: true}
    expect: {top: {module: PP, rod: PP}, says: [PP rods carry less in a curve]}
  - name: Behind a graver proviso, a caution says so
    inputs: {wet: true, temp: 70, curve: true, chemical: bleach 10 ppm}
    expect: {top: {module: PP, rod: PP}, has: {warnings: [{code: curve-rods, level: caution}]}}
  - name: PBT rods are the guide's own, and get a note only
    inputs: {wet: true, temp: 3, curve: true}
    expect: {top: {module: POM, rod: PBT}, has: {warnings: [{code: curve-rods, level: note}]}}

  # PP sprockets need 5 °C.
  - name: Weak chlorine all day in the cold leaves POM sprockets as wear parts
    inputs: {goods: fish fillets, wet: true, temp: 4, chemical: chlorine 200 ppm}
    expect:
      top: {module: PE, rod: PE, sprockets: [{material: POM}]}
      warnings: [last-resort]
      no_warnings: [no-sprocket]
      lacks: {recommendations: [{module: POM}]}
  - name: Chlorinated water of no stated strength is held to the same limit
    inputs: {wet: true, temp: 2, chemical: chlorine water}
    expect: {top: {sprockets: [{material: POM}]}, says: [keep free chlorine at 200 ppm at most]}
  - {inputs: {wet: true, temp: 4, chemical: chlorine 201 ppm}, expect: {top: {sprockets: []}}}
  - {inputs: {wet: true, temp: 4, chemical: bleach}, expect: {top: {sprockets: []}}}
  - {inputs: {wet: true, temp: 5, chemical: chlorine 200 ppm}, expect: {top: {sprockets: [{material: PP}]}}}
  - name: A rinse too hot for POM is not excused
    inputs: {wet: true, temp: 4, chemical: chlorine 80 ppm, clean_temp: 63}
    expect: {top: {sprockets: []}}

  # PP ends at 105 °C; ST is rated to 200 °C dry, and wet on request.
  - name: Hot goods on a washed belt lead to the belt that is made on request
    inputs: {goods: crisps, wet: false, temp: 120, cleaner: caustic foam}
    expect:
      status: none-fits
      warnings: [on-request, belt-temperature]
      says: [Ask Habasit for M2585-S0 Flush Grid in ST with steel rods, for wet cleaning on request]
  - name: No radius belt is listed in ST
    inputs: {wet: true, temp: 120, curve: true}
    expect: {status: none-fits, never_says: [Ask Habasit for M]}
  - name: A rinse that is too hot is mended by a cooler rinse
    inputs: {wet: true, temp: 8, impact: true, clean_temp: 82}
    expect: {status: none-fits, never_says: [Ask Habasit for M]}
  # Wet, PE stands 65 °C, but POM sprockets only 60 °C; PP sprockets are out below 5 °C.
  - name: The way out of a hot rinse in a cold room leaves a sprocket
    inputs: {goods: turkey, wet: true, temp: 3, clean_temp: 82}
    expect: {status: none-fits, says: ["Clean 22 K cooler, at 60 °C. That is for the POM sprockets."]}
  - name: And it works
    inputs: {goods: turkey, wet: true, temp: 3, clean_temp: 60}
    expect: {top: {module: PE, rod: PE}, no_warnings: [no-sprocket]}
