# Choosing module and rod materials: the guide's pairs, temperature limits, food and properties.
topic: belt
cases:
  # The guide's pair for each duty
  - name: POM rods are at their wet limit
    inputs: {industry: poultry, wet: true, temp: 60}
    expect:
      top: {module: PP, rod: POM, belts: [{code: M2510}], sprockets: [{material: POM}], wear_strips: [{material: UHMW-PE}]}
      warnings: [at-limit, accessory-limit]
      has: {recommendations: [{module: PP, rod: PP}]}
      says: [PP / PP has room]
  - name: One degree more rules POM rods out
    inputs: {industry: poultry, wet: true, temp: 61}
    expect:
      top: {module: PP, rod: PP, sprockets: [{material: PP}]}
      no_warnings: [at-limit]
      has: {rejected: [{module: PP, rod: POM, reasons: [{code: too-hot}]}]}
      says: ["Rods: POM is rated from -40 °C to 60 °C when wet"]
  - name: 140 °F is the same limit
    inputs: {industry: poultry, wet: true, temp: 140F}
    expect: {inputs: {temp: 60}, top: {module: PP, rod: POM}, warnings: [at-limit]}
  - name: Wet under high load
    inputs: {wet: true, temp: 20, load: high}
    expect: {top: {module: POM, rod: PBT}, no_warnings: [not-named-for]}
  - name: General dry duty, with PA rods to be cut short
    inputs: {wet: false, temp: 20}
    expect: {top: {module: PP, rod: PA}, warnings: [shorten-rods, other-industries]}
  - name: Dry under high load
    inputs: {wet: false, temp: 20, load: high}
    expect: {top: {module: POM, rod: PA, sprockets: [{material: POM}]}}
  - name: Wet and cold
    inputs: {wet: true, temp: -30}
    expect: {top: {module: PE, rod: PE}, no_warnings: [pe-shrinkage]}
  - name: Impact calls for PE
    inputs: {wet: true, temp: 20, impact: true}
    expect: {top: {module: PE, rod: PE}, no_warnings: [not-named-for]}
  - name: Meat cutting in the chill room
    inputs: {industry: meat, wet: true, temp: 4, cutting: true}
    expect: {top: {module: POM+IM, rod: PE}, warnings: [grade-availability]}
  - name: Deboning meat implies cutting
    inputs: {industry: meat, process: deboning, wet: true, temp: 4}
    expect: {top: {module: POM+IM, rod: PE}, has: {assumptions: [{input: cutting, value: true}]}}
  - name: A bakery oven
    inputs: {industry: bakery, wet: false, temp: 140}
    expect:
      top: {module: PA+GF}
      has: {recommendations: [{module: PA+GF, rod: steel}]}
      lacks: {recommendations: [{module: PA+HT}, {module: PA}]}
      warnings: [at-limit, moisture]
  - name: Wet abrasion takes TPU sprockets and no PE
    inputs: {wet: true, temp: 20, abrasive: true}
    expect:
      top: {module: PP, rod: POM, sprockets: [{material: TPU}], wear_strips: [{material: steel}]}
      lacks: {recommendations: [{module: PE}, {rod: PE}]}
  - name: Wet abrasion under high load is more than TPU sprockets are meant for
    inputs: {wet: true, temp: 20, abrasive: true, load: high}
    expect: {top: {module: POM, rod: PBT}, warnings: [sprocket-load]}
  - name: TPU sprockets end at 50 °C
    inputs: {wet: true, temp: 51, abrasive: true}
    expect: {top: {sprockets: [{material: POM}]}}
  - name: Dry abrasion
    inputs: {wet: false, temp: 20, abrasive: true}
    expect: {top: {module: POM, rod: PA, sprockets: [{material: PA}]}}
  - name: A high load too hot for POM goes to PA
    inputs: {wet: false, temp: 100, load: high}
    expect: {top: {module: PA, rod: PA, sprockets: [{material: PA}]}, no_warnings: [not-named-for]}
  - name: In hot water only PP is left, and it is not named for high loads
    inputs: {wet: true, temp: 80, load: high}
    expect: {top: {module: PP, rod: PP, wear_strips: [{material: steel}]}, warnings: [not-named-for]}
  - name: Nor is it named for impact
    inputs: {wet: true, temp: 80, impact: true}
    expect: {top: {module: PP, rod: PP}, warnings: [not-named-for]}

  # Upper limits, from both sides
  - name: 5 K below a limit is near it
    inputs: {wet: true, temp: 55}
    expect: {top: {rod: POM}, warnings: [at-limit]}
  - name: 6 K below it is not
    inputs: {wet: true, temp: 54}
    expect: {top: {rod: POM}, no_warnings: [at-limit]}
  - name: PE at 65 °C
    inputs: {wet: true, temp: 65}
    expect: {has: {recommendations: [{module: PE}]}}
  - name: No PE at 66 °C
    inputs: {wet: true, temp: 66}
    expect: {lacks: {recommendations: [{module: PE}]}}
  - name: Dry POM at 90 °C, the lower of the guide's two limits
    inputs: {wet: false, temp: 90, load: high}
    expect: {top: {module: POM, rod: PA}, warnings: [at-limit]}
  - name: No dry POM at 91 °C
    inputs: {wet: false, temp: 91, load: high}
    expect: {lacks: {recommendations: [{module: POM}, {rod: POM}]}}
  - name: PP at 105 °C
    inputs: {wet: true, temp: 105}
    expect: {top: {module: PP, rod: PP}, warnings: [at-limit]}
  - name: Nothing wet at 106 °C
    inputs: {wet: true, temp: 106}
    expect: {status: none-fits}
  - name: Wet at 115 °C leaves only ST on request
    inputs: {wet: true, temp: 115}
    expect:
      status: none-fits
      warnings: [on-request]
      has: {rejected: [{module: ST, rod: steel, reasons: [{code: on-request}]}]}
      says: [Nearest is PP / PP]
  - name: PA at 130 °C
    inputs: {wet: false, temp: 130}
    expect: {top: {module: PA, rod: PA}, warnings: [at-limit]}
  - name: Over 130 °C under a high load, which rules ST out
    inputs: {wet: false, temp: 146, load: high}
    expect: {status: none-fits, top: {module: PA+HT, sprockets: [{material: PA+HT}]}, lacks: {recommendations: [{module: PA}]}}
  - name: Food at 145 °C
    inputs: {wet: false, temp: 145, food_contact: true}
    expect: {top: {module: PA+GF}}
  - name: Food at 146 °C needs ST
    inputs: {wet: false, temp: 146, food_contact: true}
    expect: {top: {module: ST, sprockets: [{material: ST}], wear_strips: [{material: steel}]}, warnings: [light-loads]}
  - name: PA+HT at 170 °C
    inputs: {wet: false, temp: 170, module: PA+HT}
    expect: {top: {module: PA+HT}, says: [no belt for this job is listed]}
  - name: ST at 171 °C
    inputs: {wet: false, temp: 171}
    expect: {top: {module: ST}}
  - name: ST at 200 °C
    inputs: {wet: false, temp: 200}
    expect: {top: {module: ST}, warnings: [at-limit]}
  - name: Nothing at 201 °C
    inputs: {wet: false, temp: 201}
    expect: {status: none-fits, says: [Nearest is ST]}
  - name: PA stands 160 °C briefly
    inputs: {wet: false, temp: 120, temp_peak: 160}
    expect: {top: {module: PA, rod: PA}}
  - name: But not 161 °C
    inputs: {wet: false, temp: 120, temp_peak: 161}
    expect: {lacks: {recommendations: [{module: PA}]}}
  - name: POM has no short-time allowance
    inputs: {wet: true, temp: 20, temp_peak: 61}
    expect: {top: {module: PP, rod: PP}}

  # Lower limits, from both sides
  - name: PP at 10 °C needs no caution
    inputs: {wet: true, temp: 10}
    expect: {top: {module: PP}, no_warnings: [pp-cold]}
  - name: PP at 5 °C is brittle, and PE is the way out
    inputs: {wet: true, temp: 5}
    expect: {top: {module: PP}, warnings: [pp-cold, at-limit], says: ["For anything colder, PE / PE has room"]}
  - name: No PP if the line drops to 4 °C
    inputs: {wet: true, temp: 20, temp_min: 4}
    expect: {top: {module: PE}, has: {rejected: [{module: PP, rod: POM, reasons: [{code: too-cold}]}]}}
  - name: Each end of a range names its own pair with room
    inputs: {wet: true, temp: 60, temp_min: 6}
    expect: {says: [PP / PP has room, "For anything colder, PE / PE has room"]}
  - name: POM at -40 °C
    inputs: {wet: true, temp: -40, load: high}
    expect: {top: {module: POM, rod: PBT}, warnings: [at-limit]}
  - name: At -41 °C PE shrinks, and no sprocket is rated wet
    inputs: {wet: true, temp: -41, load: high}
    expect: {top: {module: PE, rod: PE}, warnings: [pe-shrinkage, no-sprocket]}
  - name: PE at -70 °C
    inputs: {wet: false, temp: -70}
    expect: {top: {module: PE}, warnings: [at-limit]}
  - name: Nothing at -71 °C, and ST is no way out
    inputs: {wet: true, temp: -71}
    expect: {status: none-fits, no_warnings: [on-request], says: [Nearest is PE / PE]}
  - name: Steel rods have no printed lower limit
    inputs: {wet: false, temp: 2, module: PA+GF, rod: steel}
    expect: {warnings: [limit-unknown]}

  # Food approval
  - name: PBT rods on food are an open point, not a refusal
    inputs: {industry: meat, wet: true, temp: 20, load: high}
    expect: {top: {module: POM, rod: PBT}, warnings: [approval-open]}
  - name: So they are where an approval is required without food contact
    inputs: {wet: true, temp: 20, load: high, approval: [fda], food_contact: false}
    expect: {top: {rod: PBT}, warnings: [approval-open]}
  - name: PA rods are approved in the EU only
    inputs: {industry: bakery, wet: false, temp: 20}
    expect: {top: {module: PP, rod: PA}, warnings: [one-approval]}
  - name: So FDA rules them out
    inputs: {wet: false, temp: 20, approval: [fda]}
    expect:
      top: {module: PP, rod: POM}
      lacks: {recommendations: [{rod: PA}]}
      has: {assumptions: [{input: food_contact, value: true}]}
  - name: PA+US replaces PA for FDA, but PA sprockets lack that approval
    inputs: {wet: false, temp: 110, approval: [fda]}
    expect: {top: {module: PA+US, rod: PA+US}, warnings: [approval-open], says: [no fda approval for PA sprockets]}
  - name: PA+US ends at 116 °C, the lower of the guide's two limits
    inputs: {wet: false, temp: 117, approval: [fda]}
    expect: {lacks: {recommendations: [{module: PA+US}]}}
  - name: 3-A covers PP only
    inputs: {wet: true, temp: 20, approval: [3a]}
    expect: {top: {module: PP}, warnings: [3a], lacks: {recommendations: [{module: POM}, {module: PE}]}}
  - name: USDA rests on the open hinge
    inputs: {industry: meat, wet: true, temp: 20, approval: [usda]}
    expect: {warnings: [usda], has: {belts_ruled_out: [{belt: M5020 Flat Top Heavy Duty, code: usda}]}}

  # Modified grades
  - name: A detectable grade takes PP's place, but the rods are not detectable
    inputs: {industry: meat, wet: true, temp: 20, need: [detectable]}
    expect: {top: {module: PP+DE, rod: POM}, warnings: [modules-only, grade-availability], lacks: {recommendations: [{module: PP}]}}
  - name: PP+DE has no EU approval
    inputs: {industry: meat, wet: true, temp: 20, need: [detectable], approval: [eu]}
    expect: {top: {module: POM+DE}}
  - name: No antistatic grade is approved for food
    inputs: {industry: bakery, wet: false, temp: 20, need: [antistatic]}
    expect: {status: none-fits}
  - name: POM+EC is rated dry only
    inputs: {wet: true, temp: 20, need: [conductive]}
    expect: {lacks: {recommendations: [{module: POM+EC}]}}
  - name: A belt that must sink in hot water
    inputs: {wet: true, temp: 95, need: [submersible]}
    expect: {top: {module: PP+GR, rod: PP}, warnings: [grade-availability]}
  - name: PBT+FR stands in no pair, but is not forgotten
    inputs: {wet: true, temp: -10, need: [flame-retardant]}
    expect: {status: none-fits, warnings: [grade-without-rods]}
  - name: No grade has both properties
    inputs: {wet: false, temp: 20, need: [uv, luminescent]}
    expect: {status: none-fits}

  # Missing and wrong input
  - name: Medium and temperature are required
    inputs: {industry: poultry}
    expect: {missing: [wet, temp]}
  - name: An unknown industry gets the nearest match
    inputs: {industry: poltry, wet: true, temp: 20}
    expect: {error: poultry}
  - name: Not a number
    inputs: {wet: true, temp: nan}
    expect: {error: temp}
  - name: A length as a temperature
    inputs: {wet: true, temp: 60 mm}
    expect: {error: temp}
  - name: A minimum above the maximum
    inputs: {wet: true, temp: 20, temp_min: 30}
    expect: {error: 30 °C is above the highest temperature}
  - name: A peak below the maximum
    inputs: {wet: true, temp: 60, temp_peak: 40}
    expect: {error: 40 °C is below the running temperature}

  # Questions in words
  - ask: which belt and rods for wet poultry at 60 °C
    expect: {topic: belt, top: {module: PP, rod: POM}, warnings: [at-limit]}
  - name: A figure that is not understood is shown
    ask: which belt for wet poultry at 60 °C, zorblax 40 kW
    expect: {unread: [40 kW], warnings: [unread]}
  - name: A word that can lose nothing is no alarm
    ask: which belt for wet poultry at 60 °C zorblax
    expect: {unread: [], no_warnings: [unread]}
  - name: A mended spelling is shown
    ask: which belt for wet pultry at 60 °C
    expect: {inputs: {industry: poultry}, warnings: [read-as]}
  - name: A contradiction is asked about
    ask: which belt for wet and dry poultry at 60 °C
    expect: {missing: [wet]}
