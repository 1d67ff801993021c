# Cleaners, lubricants and everyday liquids. Limits are the guide's: PP from 5 °C, and no blows under
# 10 °C; PE to 65 °C; POM and PBT to 60 °C wet.
topic: belt
cases:
  - name: Chilled fish with rinsed chlorine gets POM sprockets, as usual practice
    inputs: {goods: fish fillets, wet: true, temp: 4, cleaner: [sodium hypochlorite 0.02%], clean_temp: 40}
    expect:
      top: {module: PE, rod: PE, practice: usual, sprockets: [{material: POM}]}
      has: {assumptions: [{input: clean_time, value: 15}, {input: rinsed, value: true}]}
      warnings: [usual-practice]
      no_warnings: [no-sprocket, pp-chlorine]
      says: [up to 200 ppm]
  - name: Not rinsed, it acts all day; the headline has the two ways out
    inputs: {goods: fish fillets, wet: true, temp: 4, cleaner: [sodium hypochlorite 0.02%], clean_temp: 40, rinsed: false}
    expect:
      top: {sprockets: []}
      warnings: [no-sprocket]
      says: ["But no sprocket stands this duty", "For PP sprockets: Keep the belt 1 K warmer", "only as a cleaner, at up to 200 ppm"]
  - name: A soak is long contact
    inputs: {wet: true, temp: 4, cleaner: [bleach 200 ppm], clean_time: 31}
    expect: {top: {sprockets: []}, says: [over 30 min as long]}
  - name: Thirty minutes are not
    inputs: {wet: true, temp: 4, cleaner: [bleach 200 ppm], clean_time: 30}
    expect: {top: {sprockets: [{material: POM}]}, no_warnings: [last-resort]}
  - name: Over 200 ppm is strong
    inputs: {wet: true, temp: 4, cleaner: [bleach 201 ppm]}
    expect: {top: {sprockets: []}}
  - name: A cleaner's own time counts for it alone
    inputs: {wet: true, temp: 4, cleaner: [caustic soda 2% for 45 min, bleach 200 ppm for 5 min]}
    expect: {top: {sprockets: [{material: POM}]}, no_warnings: [no-sprocket]}
  - name: The same chlorine as a process liquid is not excused by the cleaning
    inputs: {wet: true, temp: 4, chemical: [bleach 200 ppm at 4 C], cleaner: [bleach 200 ppm at 4 C]}
    expect: {says: [POM sprockets are wear parts], warnings: [last-resort]}
  - name: A time without a cleaner changes nothing, and says so
    inputs: {wet: true, temp: 4, chemical: [bleach 200 ppm], clean_time: 10}
    expect: {says: [POM sprockets are wear parts], warnings: [acts-all-day]}
  - {inputs: {wet: true, temp: 4, cleaner: "bleach 200 ppm, not rinsed"}, expect: {inputs: {rinsed: false}, top: {sprockets: []}}}
  - name: Too hot for POM sprockets and too cold for PP ones
    inputs: {wet: true, temp: 4, clean_temp: 65}
    expect: {top: {module: PE}, says: ["For POM sprockets: Clean 5 K cooler, at 60 °C."]}

  - name: Soap leaves a bottling belt in POM
    inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], chemical: [soap solution]}
    expect: &bottling
      top: {module: POM, rod: PBT, practice: usual, sprockets: [{material: POM}], wear_strips: [{material: UHMW-PE}]}
      no_warnings: [chemical-unknown, chemical-open, chemical-inferred]
      never_says: [chemical test]
  - {inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], lubricant: [soap solution]}, expect: *bottling}
  - {inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], chemical: [water]}, expect: *bottling}
  - {inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], lubricant: [silicone oil]}, expect: *bottling}
  - {inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], lubricant: [Seifenschmierung]}, expect: *bottling}
  - name: Alkali rules PBT rods out, and the modules stay acetal
    inputs: {industry: bottling, wet: true, temp: 22, function: [accumulate], cleaner: [alkaline foam 2%]}
    expect: {top: {module: POM, rod: PP, sprockets: [{material: POM}]}, warnings: [unlisted-pair], lacks: {recommendations: [{module: POM+IM}]}}
  - name: A watery lubricant keeps PA off a dry line
    inputs: {wet: false, temp: 20, lubricant: [soap]}
    expect: {top: {module: PP, rod: POM}, lacks: {recommendations: [{rod: PA}]}}
  - name: Alcohol does not
    inputs: {wet: false, temp: 20, cleaner: [ethanol 70%]}
    expect: {top: {module: PP, rod: PA}, lacks: {assumptions: [{input: clean_temp}]}, no_warnings: [wetted]}
  - {inputs: {temp: 20, chemical: [brine]}, expect: {has: {assumptions: [{input: wet, value: true}]}}}

  - name: Any name that holds chlorine is caustic with hypochlorite
    inputs: {industry: poultry, wet: true, temp: 12, cutting: true, cleaner: [chlorinated alkaline foam cleaner], clean_temp: 50}
    expect: &no-acetal
      top: {module: PP, rod: PP}
      lacks: {recommendations: [{module: POM}, {module: POM+IM}, {rod: POM}]}
      no_warnings: [chemical-unknown]
      says: [sodium hydroxide and sodium hypochlorite]
  - {inputs: {industry: poultry, wet: true, temp: 12, cutting: true, cleaner: [chloralkalisch]}, expect: *no-acetal}
  - {inputs: {industry: poultry, wet: true, temp: 12, cutting: true, cleaner: [chlorhaltiger Schaumreiniger 3%]}, expect: *no-acetal}
  - name: A trade name is no ground for a rating, nor against the practice
    inputs: {wet: true, temp: 12, cutting: true, cleaner: [Zorbex 66 chlorinated foam 3%]}
    expect: {top: {module: PP, resistance: not-rated, practice: usual}, warnings: [chemical-name], says: [zorbex]}
  - name: What a name denies is not in it
    inputs: {wet: true, temp: 12, cutting: true, cleaner: [chlorine-free alkaline foam]}
    expect: {top: {module: POM+IM}}
  - name: Where nothing else serves, POM is a last resort
    inputs: {wet: true, temp: 2, cleaner: [chlorinated foam 3%]}
    expect: {top: {module: PE, sprockets: [{material: POM}]}, warnings: [last-resort], says: [keep free chlorine at up to 200 ppm]}
  - name: So it is when it is asked for
    inputs: {wet: true, temp: 20, module: POM, rod: POM, cleaner: [acid descaler 2%]}
    expect: {top: {module: POM, practice: avoid}, says: [seldom and briefly]}

  - name: Peracetic concentrate
    inputs: {industry: meat, wet: true, temp: 6, cutting: true, cleaner: [peracetic acid 15%]}
    expect:
      top: {module: PE, rod: PE}
      lacks: {recommendations: [{module: POM}, {module: POM+IM}, {module: PP}]}
      warnings: [concentrate]
      says: [only after a chemical test]
  - name: At 200 ppm it is usual, and no rating is claimed
    inputs: {industry: meat, wet: true, temp: 6, cutting: true, cleaner: [peracetic acid 200 ppm]}
    expect: {top: {module: POM+IM, resistance: not-rated, practice: usual}, no_warnings: [chemical-unknown, concentrate]}
  - name: An unknown chemical gets the most resistant material
    inputs: {industry: meat, wet: true, temp: 12, cutting: true, cleaner: [Zorbex]}
    expect: {top: {module: PP, rod: PP, resistance: not-rated}, warnings: [chemical-unknown]}
  - name: Quats move no strips, and wet steel is stainless
    inputs: {industry: poultry, wet: true, temp: 4, cleaner: [quat 0.03%, caustic soda 2%]}
    expect: {top: {module: PE, practice: usual, wear_strips: [{material: steel, name: stainless steel}]}, never_says: [chemical test]}
  - {inputs: {wet: true, temp: 4, chemical: [sea water]}, expect: {top: {wear_strips: [{material: steel}]}, warnings: [steel-grade]}}
  - {inputs: {wet: true, temp: 80, chemical: [hydrochloric acid 5%]}, expect: {says: [does not rate stainless steel]}}
  - {inputs: {wet: true, temp: 20, module: POM, rod: POM, chemical: [phosphoric acid 2%]}, expect: {warnings: [acid-on-acetal]}}

  - name: A hot rinse and blows in the cold
    inputs: {industry: meat, wet: true, temp: 8, impact: true, clean_temp: 82}
    expect: {status: none-fits, says: ["Nearest is PE / PE", "Clean 17 K cooler, at 65 °C", "at 10 °C at least"]}
  - {inputs: {wet: true, temp: 10, impact: true, clean_temp: 82}, expect: {top: {module: PP}}}
  - {inputs: {wet: true, temp: 9, load: high}, expect: {lacks: {recommendations: [{module: PP}]}}}
  - name: Knives on cold PP, where nothing else stands the rinse
    inputs: {wet: true, temp: 8, cutting: true, clean_temp: 82, cleaner: [Zorbex]}
    expect: {top: {module: PP}, warnings: [knives]}

  - ask: fish line, wet, 4 °C, 200 ppm chlorine for 10 minutes, then rinsed
    expect: {inputs: {cleaner: [chlorine 0.02 %], clean_time: 10, rinsed: true}, top: {sprockets: [{material: POM}]}}
  - ask: poultry, wet, 12 °C, runs 16 hours a day, foamed every 8 hours with an alkaline chlorinated foam
    expect: {has: {assumptions: [{input: clean_time, value: 15}]}, lacks: {recommendations: [{rod: POM}]}}
  - ask: Band für Fisch, nass, 8 °C, täglich chloralkalischer Schaumreiniger, Einwirkzeit 20 Minuten
    expect: {inputs: {cleaner: [chlorinated cleaner], clean_time: 20}}

  - name: Of several cleaners, only the one that is left on acts all day
    ask: patties, wet, 4 °C. Sanitation uses chlorinated caustic foam, a rinse, then 300 ppm quat left on.
    expect: {inputs: {chemical: [quaternary ammonium 0.03 %], cleaner: [chlorinated alkaline cleaner]}, top: {sprockets: [{material: POM}]}}
