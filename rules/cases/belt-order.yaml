# The order of the belts within a pair. Among equals, the one that a table names most often leads.
topic: belt
cases:
  - name: General belts come first, then the heavy ones, and none that needs steel rods
    inputs: {wet: false, temp: 20}
    # In PP: 13, 7, 5, 5 and 1 mentions, then M5010 with 10.
    expect:
      top: {module: PP, rod: PA, belts: [{code: M2533}, {code: M2520}, {code: M2510}, {code: M2585-P0}, {code: M2511}, {code: M5010}]}
      never_says: [lists M2585-S0 Flush Grid in PP]
  - name: For draining, belts with over 20 % open area lead their series
    inputs: {wet: true, temp: 20, function: drain}
    # General: 35, 48 and 16 %. Heavy: 34, 37, 25 and 18 %.
    expect:
      top:
        module: PP
        belts: [{code: M2533}, {code: M2585-P0}, {code: M2511}, {code: M5032}, {code: M5033}, {code: M5021}]
  - name: Under a high load, heavy belts lead, then the one for extreme loads, then the general one
    inputs: {industry: meat, wet: true, temp: 20, load: high, function: closed, module: PP, rod: PP}
    expect:
      top: {belts: [{code: M5010}, {code: M5060}, {code: M5015}, {code: M6360}, {code: M5020}, {code: M6420}, {code: M2510}]}
  - name: Without food, a high load takes a closed hinge
    inputs: {wet: true, temp: 20, load: high}
    # Both are heavy and have a closed hinge, with 12 and 11 mentions in POM.
    expect: {top: {module: POM, belts: [{code: M2670}, {code: M2620}]}, says: [Its closed hinge carries load and wear best.]}
  - name: Knives take a closed and heavy belt
    inputs: {industry: meat, wet: true, temp: 4, cutting: true}
    expect:
      top: {module: POM+IM, belts: [{code: M6360}, {code: M5010}, {code: M5060}, {code: M5020}]}
      says: [A closed and heavy belt stands knives.]
  - name: Raised ribs are no drawback where combs are needed
    inputs: {wet: true, temp: 20, function: comb}
    expect: {top: {belts: [{style: Raised Rib}]}, never_says: [raised rib surface is not needed]}
  - name: With steel rods the meat table has a belt, so no other table is searched
    inputs: {industry: meat, wet: false, temp: 160, module: ST, rod: steel}
    expect: {top: {belts: [{code: M2585-S0}]}, never_says: [lists M2533 Flush Grid in ST]}
