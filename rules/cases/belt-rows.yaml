# Which row of the rod table speaks for a duty, and why one pair comes before another.
topic: belt
cases:
  # The rows
  - name: Wet sand takes PP with POM rods
    inputs: {wet: true, temp: 40, abrasive: true}
    expect: {top: {module: PP, rod: POM}, says: [The guide pairs PP with POM rods for abrasive wet duty up to 60 °C.]}
  - name: Dry sand under a high load is named as abrasive duty
    inputs: {wet: false, temp: 25, abrasive: true, load: high}
    expect: {top: {module: POM, rod: PA}, says: [The guide pairs POM with PA rods for abrasive dry duty.]}
  - name: Above 60 °C the rows for wet abrasion are no reason for a pair
    inputs: {wet: false, temp: 63, abrasive: true, load: high}
    expect:
      top: {module: POM, rod: PA}
      says:
        - The guide pairs POM with PA rods for abrasive dry duty.
        - The guide pairs POM with PBT rods for wet duty under high load.
        - The guide pairs PP with POM rods for general wet duty.
      never_says: [abrasive wet duty]
  - name: Just above 60 °C a wet belt takes the row for hot water
    inputs: {wet: true, temp: 63}
    expect:
      top: {module: PP, rod: PP}
      says: [The guide pairs PP with PP rods for wet duty from 60 to 105 °C., "It comes after PP / PP, as the guide does not name it for this duty."]
      never_says: [The usual]
  - name: Blows call for PE as long as it stands the water, to 65 °C
    inputs: {wet: true, temp: 63, impact: true}
    expect: {top: {module: PE, rod: PE}, never_says: [It comes after PP / PP, The usual]}
  - name: Just above 60 °C a dry high load counts as hot
    inputs: {wet: false, temp: 63, load: high}
    expect: {top: {module: POM, rod: PA}, says: [The guide pairs POM with PA rods for hot dry duty under high load.]}
  - name: Just above the limit of PP the row for PA applies
    inputs: {wet: false, temp: 110}
    expect: {top: {module: PA, rod: PA}, says: [The guide pairs PA with PA rods for heat up to 130 °C.]}
  - name: Just above the limit of PA the row for PA+HT applies
    inputs: {wet: false, temp: 135, module: PA+HT, rod: steel}
    expect: {says: [The guide pairs PA+HT with steel rods for heat up to 170 °C.]}
  - name: And so does the row for ST
    inputs: {wet: false, temp: 135, module: ST, rod: steel}
    expect: {says: [The guide pairs ST with steel rods for food contact or heat up to 200 °C.]}

  # Acetal without its PBT rods
  - name: Under a high load with blows, acetal with PE rods stands in where alkali rules out PBT
    inputs: {wet: true, temp: 20, load: high, impact: true, cleaner: caustic soda 2%}
    expect: {top: {module: POM+IM, rod: PE}, says: [The load wants acetal]}
  - name: On a dry belt, the guide's own pair stays ahead of that stand-in
    inputs: {wet: false, temp: 40, load: high, chemical: ammonia}
    expect: {top: {module: POM, rod: PA}, has: {recommendations: [{module: POM+IM, rod: PE}]}}
  - name: A normal load does not ask for acetal
    inputs: {wet: true, temp: 20, cleaner: caustic soda 2%}
    expect: {top: {module: PP}, never_says: [The load wants acetal]}

  # One pair against another
  - name: The second pair says why it is second, and the first names the belts that it lacks
    inputs: {wet: false, temp: 20}
    expect:
      top: {module: PP, rod: PA}
      has:
        recommendations:
          - {module: PP, rod: POM, why: [{}, {text: "It comes after PP / PA, as the guide names it for wet duty, and this belt runs dry."}]}
      says: ["does not list it for the first choice, PP / PA."]
  - name: Goods at 95 °C put PP before the usual acetal, with the reason
    inputs: {wet: true, temp: 20, load: high, goods_temp: 95}
    expect: {top: {module: PP}, says: [The usual POM / PBT comes later. The goods arrive at 95 °C]}
  - name: In a cold room, goods 1 K too hot for PE put acetal first, and the guide's pair for cold stays on offer
    inputs: {wet: false, temp: -20, goods_temp: 66}
    expect: {top: {module: POM}, has: {recommendations: [{module: PE, rod: PE}]}}
  - name: PP stays on offer in warm chlorine, as no belt for combs is listed in PE
    inputs: {wet: true, temp: 55, function: comb, chemical: sodium hypochlorite 0.001%}
    expect: {top: {module: PP, rod: PP}, says: [warm chlorine or bromine shortens its life]}
  - name: The pair that would fit instead is one with a listed belt
    inputs: {wet: false, temp: 140, module: POM}
    # The row for PA+HT weighs more, but no table lists a belt in it.
    expect: {status: none-fits, says: [ST modules with ST rods would fit.]}
  - name: A comparison says why a material that is a last resort is not offered
    inputs: {wet: true, temp: 20, cleaner: bleach, shortlist: [POM+IM, PP]}
    expect: {says: [POM+IM is not on offer for this job. POM+IM / PE is not offered]}
  - name: The usual pair gives way where its rating in petrol is unresolved
    inputs: {wet: false, temp: 20, abrasive: true, chemical: petrol}
    expect: {says: [The usual POM / PA is rated worse in the chemicals.]}
  - name: PP is not withheld for the sake of a pair that ranks below it
    inputs: {wet: false, temp: 95, chemical: bleach}
    expect: {has: {recommendations: [{module: PP, rod: PP}]}}
