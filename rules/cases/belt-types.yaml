# Belt types for an industry, process and layout, and checking a choice already made.
topic: belt
cases:
  # Industry and process
  - name: A meat spiral freezer gets a POM radius belt, since none is listed in PE
    inputs: {industry: meat, process: spiral freezer, wet: true, temp: -30}
    expect:
      top: {module: POM, belts: [{code: M2540, style: Radius Flush Grid}, {code: M3840, style: Radius Flush Grid}]}
      warnings: [spiral, newer-types]
      says: [The usual PE / PE has no listed belt]
  - name: The process goes before how often a belt is named
    inputs: {industry: meat, process: marinating, wet: true, temp: 20}
    expect: {top: {module: PP, belts: [{code: M2510}]}}
  - name: The one belt for paunch removal is listed in POM only
    inputs: {industry: meat, process: paunch removal, wet: true, temp: 20}
    expect: {top: {module: POM, belts: [{code: M5013}]}}
  - name: Only a newer type is named for slicing poultry
    inputs: {industry: poultry, process: slicing, wet: true, temp: 20}
    expect: {warnings: [not-for-process, newer-types], says: [M0870]}
  - name: Nothing is known of sorting belts
    inputs: {industry: bakery, process: sorting, wet: false, temp: 35}
    expect: {warnings: [process-unknown]}
  - name: The meat table has no radius belt for 140 °C
    inputs: {industry: meat, wet: false, temp: 140, curve: true}
    expect: {status: none-fits, top: {module: PA+GF, belts: []}, warnings: [no-belt]}
  - name: Nor has any table one in ST
    inputs: {wet: false, temp: 190, curve: true}
    expect: {status: none-fits, top: {module: ST, belts: []}, warnings: [no-belt]}
  - name: Dairy has no table
    inputs: {industry: dairy, wet: true, temp: 20}
    expect: {top: {module: PP, belts: [{style: Flat Top}]}, warnings: [other-industries], says: ["covers this trade (dairy)"]}
  - name: Belts from other industries are marked as such
    inputs: {industry: dairy, wet: true, temp: 20, curve: true}
    expect: {warnings: [other-industries], no_warnings: [no-belt]}

  # Layout and surface
  - name: A curve needs a radius belt
    inputs: {industry: poultry, wet: true, temp: 20, curve: true}
    expect: {top: {belts: [{code: M2540, path: radius}]}, has: {belts_ruled_out: [{belt: M5010 Flat Top, code: curve}]}}
  - name: A tight transfer needs the half-inch pitch
    inputs: {industry: poultry, wet: true, temp: 20, tight_transfer: true}
    expect: {top: {belts: [{code: M1185}]}, has: {belts_ruled_out: [{belt: M2510 Flat Top, code: tight-transfer}]}}
  - name: No radius belt has that pitch
    inputs: {wet: true, temp: 20, curve: true, tight_transfer: true}
    expect: {status: none-fits, no_warnings: [on-request], says: [Nothing fits. Every belt type]}
  - name: Grip pads at their limit, on food
    inputs: {industry: poultry, wet: false, temp: 60, surface: grip}
    expect: {warnings: [at-limit, pad-hardness], says: [TPE grip pads are at their upper limit]}
  - name: Grip pads one degree over it
    inputs: {industry: poultry, wet: false, temp: 61, surface: grip}
    expect: {status: none-fits, says: [TPE is rated from -40 °C to 60 °C]}
  - name: Grip pads have no EU approval
    inputs: {industry: poultry, wet: true, temp: 20, approval: [eu]}
    expect: {has: {belts_ruled_out: [{belt: M1220 GripTop, code: pads}]}}
  - name: Outdoor grip pads are of TPU, which stands 80 °C dry
    inputs: {wet: false, temp: 80, surface: grip, need: [uv]}
    expect: {top: {module: POM+UV}}

  # A choice already made
  - name: A sound choice is confirmed
    inputs: {industry: poultry, wet: true, temp: 20, belt: M5010, module: PE, rod: PE}
    expect: {top: {module: PE, rod: PE, belts: [{code: M5010}]}, lacks: {recommendations: [{module: PP}]}}
  - name: A failing choice gets an alternative
    inputs: {wet: true, temp: 70, module: PP, rod: POM}
    expect: {status: none-fits, warnings: [alternative], says: [This choice does not fit, PP modules with PP rods would fit]}
  - name: So does a failing rod alone
    inputs: {wet: true, temp: 70, rod: POM}
    expect: {status: none-fits, warnings: [alternative], says: [This choice does not fit]}
  - name: A pair that the guide does not name
    inputs: {wet: true, temp: 20, module: POM, rod: POM}
    expect: {top: {module: POM, rod: POM}, warnings: [unlisted-pair]}
  - name: A named grade takes its base polymer's rods
    inputs: {wet: false, temp: 20, module: PP+AS}
    expect: {top: {module: PP+AS, rod: PA}}
  - name: The guide names no rod for PBT+FR
    inputs: {wet: false, temp: 20, module: PBT+FR}
    expect: {missing: [rod]}
  - name: Nor a module for PA+GF rods
    inputs: {wet: false, temp: 20, rod: PA+GF}
    expect: {missing: [module]}
  - name: A straight belt in a curve
    inputs: {wet: true, temp: 20, belt: M5010, curve: true}
    expect: {status: none-fits, says: [runs straight only]}
  - name: M2585-S0 takes steel rods only
    inputs: {wet: true, temp: 20, belt: M2585-S0, module: PP, rod: POM}
    expect: {status: none-fits, says: [made for steel rods]}
  - name: The poultry table lists it in PP, so it can run wet
    inputs: {industry: poultry, wet: true, temp: 80, belt: M2585-S0}
    expect: {top: {module: PP, rod: steel}, warnings: [unlisted-pair]}
  - name: A belt that no table lists in the material
    inputs: {wet: false, temp: 180, belt: M5010, module: ST, rod: ST}
    expect: {warnings: [belt-not-listed]}
  - name: A closed hinge on poultry, from another industry's table
    inputs: {industry: poultry, wet: true, temp: 20, belt: M2620}
    expect: {warnings: [closed-hinge, belt-not-for-industry]}
  - name: A belt newer than the guide is not checked
    inputs: {wet: true, temp: 20, belt: M5290}
    expect: {warnings: [newer-belt], no_warnings: [no-belt]}
  - name: An unknown belt
    inputs: {wet: true, temp: 20, belt: M9999}
    expect: {error: M9999}

  # Wear strips already fitted
  - name: HDPE strips at 65 °C
    inputs: {wet: true, temp: 65, wear_strip: HDPE}
    expect:
      top: {module: PP, wear_strips: [{material: HDPE}]}
      has: {rejected: [{module: PE, reasons: [{code: strip-pairing}]}]}
  - name: HDPE strips at 66 °C
    inputs: {wet: true, temp: 66, wear_strip: HDPE}
    expect: {status: none-fits, says: ["Wear strips: HDPE is rated"]}
  - name: Hardwood has no printed limits
    inputs: {wet: false, temp: 120, wear_strip: hardwood}
    expect: {warnings: [limit-unknown]}
