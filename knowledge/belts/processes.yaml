tables:
  # Belts are matched on code and style; M2585 stands for both its rod variants.
  # `newer` holds the types that the guide does not describe, and for which there is no material data.
  process_belts:
    source: habasit-2030/meat
    says: "For {industry}, {process}, the brochure names: {belts}."
    key: [industry, process]
    refers: {industry: industry, belts: belt}
    columns: [industry, process, belts, newer]
    rows:
      - [meat, paunch removal, [M5013 Cone Top], []]
      - [meat, evisceration, [M5060 Flat Top, M6360 Flat Top], []]
      - [meat, primal cutting, [M5010 Flat Top, M5060 Flat Top, M6360 Flat Top], []]
      - [meat, deboning and trimming, [M5010 Flat Top, M5013 Cone Top, M5060 Flat Top, M6360 Flat Top], []]
      - [meat, mincing, [M2510 Flat Top, M5010 Flat Top, M5013 Cone Top, M5060 Flat Top], [M1065 Flat Top HyCLEAN, M5065 Flat Top HyCLEAN]]
      - [meat, forming, [M1220 Flat Top, M2510 Flat Top, M5010 Flat Top, M5060 Flat Top], [M0876 Flat Top Diamond, M1065 Flat Top HyCLEAN]]
      - [meat, portion cutting, [M2510 Flat Top, M5010 Flat Top, M5060 Flat Top, M6360 Flat Top], []]
      - [meat, stuffing, [M2510 Flat Top, M5010 Flat Top, M5013 Cone Top, M5060 Flat Top, M6360 Flat Top], [M1065 Flat Top HyCLEAN, M5065 Flat Top HyCLEAN]]
      - {row: [meat, cooking, [M2510 Flat Top, M2533 Flush Grid, M2586 Raised Rib], []], corrected: &rib "The brochure calls M2586 a Flush Grid belt; the guide describes it as Raised Rib."}
      - [meat, spiral freezing, [M2540 Radius Flush Grid, M3840 Radius Flush Grid], [M2544 Tight Radius, M5290 Radius Flush Grid, M5293 Tight Radius]]
      - {row: [meat, tunnel freezing, [M1234 Nub Top Flush Grid, M2514 Nub Top, M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M2586 Raised Rib, M5014 Nub Top, M5033 Flush Grid], []], corrected: *rib}
      - [meat, slicing and packing, [], [M0870 Flat Top, M5065 Flat Top HyCLEAN]]
      - [meat, checkweigher, [M1185 Flush Grid, M1233 Flush Grid, M1234 Nub Top Flush Grid, M2540 Radius Flush Grid], [M0870 Flat Top, M0885 Flush Grid]]
      - {row: [meat, packing and labelling, [M1185 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M2586 Raised Rib], [M0870 Flat Top, M1065 Flat Top HyCLEAN]], corrected: *rib}
      - [meat, injection or marinating, [M2510 Flat Top], []]
      - [meat, metal detector, [M2510 Flat Top, M2533 Flush Grid, M2540 Radius Flush Grid, M5010 Flat Top], []]
      - [meat, x-ray, [M1220 Flat Top, M1233 Flush Grid, M2510 Flat Top, M2533 Flush Grid, M2540 Radius Flush Grid], [M0870 Flat Top]]
      - [meat, box conveyor, [M2533 Flush Grid, M2540 Radius Flush Grid, M3840 Radius Flush Grid, M5033 Flush Grid], [M2544 Tight Radius]]
      - [meat, storage and shipment, [M1220 Flat Top, M1233 Flush Grid, M2533 Flush Grid, M2540 Radius Flush Grid, M3840 Radius Flush Grid, M5033 Flush Grid], [M2544 Tight Radius]]
      - {row: [poultry, giblets cooling line, [M1234 Nub Top Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M2586 Raised Rib], []], source: habasit-2030/poultry, corrected: *rib}
      - {row: [poultry, cut up, [M5010 Flat Top, M5060 Flat Top], []], source: habasit-2030/poultry}
      - {row: [poultry, deboning and trimming, [M5010 Flat Top, M5060 Flat Top, M6360 Flat Top], []], source: habasit-2030/poultry}
      - {row: [poultry, portion cutting, [M5010 Flat Top, M5060 Flat Top, M6360 Flat Top], []], source: habasit-2030/poultry}
      - {row: [poultry, spiral freezing, [M2540 Radius Flush Grid, M3840 Radius Flush Grid], [M2544 Tight Radius, M5290 Radius Flush Grid, M5293 Tight Radius]], source: habasit-2030/poultry}
      - {row: [poultry, tunnel freezing, [M1233 Flush Grid, M1234 Nub Top Flush Grid, M2514 Nub Top, M5014 Nub Top, M5033 Flush Grid], []], source: habasit-2030/poultry}
      - {row: [poultry, cooling, [M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M2586 Raised Rib], []], source: habasit-2030/poultry, corrected: *rib}
      - {row: [poultry, mincing, [M2510 Flat Top, M5010 Flat Top, M5060 Flat Top], [M1065 Flat Top HyCLEAN]], source: habasit-2030/poultry}
      - {row: [poultry, oven, [M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M2586 Raised Rib], []], source: habasit-2030/poultry, corrected: *rib}
      - {row: [poultry, slicing, [], [M0870 Flat Top]], source: habasit-2030/poultry}
      - {row: [poultry, packing and labelling, [], [M0870 Flat Top, M0876 Flat Top Diamond, M0885 Flush Grid]], source: habasit-2030/poultry}
      - {row: [poultry, x-ray, [], [M0870 Flat Top]], source: habasit-2030/poultry}
      - {row: [poultry, storage and shipment, [M1220 Flat Top, M1233 Flush Grid, M2533 Flush Grid, M2540 Radius Flush Grid, M3840 Radius Flush Grid], [M2544 Tight Radius]], source: habasit-2030/poultry}
      - {row: [tyre, material preparation, [M2670 Flat Top Heavy Duty MTW, M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, mixing infeed, [M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, mixing outfeed, [M2670 Flat Top Heavy Duty MTW, M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, dip tank, [M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M5032 Flush Grid Heavy Duty, M5131 Raised Rib], []], source: habasit-2036/tyre}
      - {row: [tyre, wig wag, [M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, extrusion infeed, [M2670 Flat Top Heavy Duty MTW, M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, extrusion outfeed, [M1230 Flush Grid, M2520 Flat Top, M2533 Flush Grid], []], source: habasit-2036/tyre}
      - {row: [tyre, cooling line incline, [M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, cooling line horizontal, [M2533 Flush Grid, M2585-P0 Flush Grid, M2585-S0 Flush Grid, M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, calendering infeed, [M2670 Flat Top Heavy Duty MTW, M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, calendering outfeed, [M2670 Flat Top Heavy Duty MTW, M5010 Flat Top, M5020 Flat Top Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, rubber sheet cutting, [M2520 Flat Top, M5131 Raised Rib], []], source: habasit-2036/tyre}
      - {row: [tyre, green tyre transport, [M2470 Flat Top, M2533 Flush Grid, M2670 Flat Top Heavy Duty MTW], [M5182 Roller Top 90°, M5482 Roller Top]], source: habasit-2036/tyre}
      - {row: [tyre, trench conveyor, [], [M5182 Roller Top 90°, M5482 Roller Top]], source: habasit-2036/tyre}
      - {row: [tyre, finished tyre transport, [M2470 Flat Top, M2533 Flush Grid, M2670 Flat Top Heavy Duty MTW, M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, finished tyre transversal, [], [M5182 Roller Top 90°, M5482 Roller Top]], source: habasit-2036/tyre}
      - {row: [tyre, finished tyre incline or decline, [M2470 Flat Top, M2670 Flat Top Heavy Duty MTW, M5032 Flush Grid Heavy Duty], [M2470 GripTop, M2670 GripTop, M5010 GripTop]], source: habasit-2036/tyre}
      - {row: [tyre, inspection or test lines, [M2470 Flat Top, M2533 Flush Grid, M2670 Flat Top Heavy Duty MTW, M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, tyre transport horizontal, [M2470 Flat Top, M2533 Flush Grid, M2670 Flat Top Heavy Duty MTW, M5032 Flush Grid Heavy Duty], []], source: habasit-2036/tyre}
      - {row: [tyre, tyre transport incline or decline, [M2470 Flat Top, M2670 Flat Top Heavy Duty MTW, M5032 Flush Grid Heavy Duty], [M2470 GripTop, M2670 GripTop, M5010 GripTop]], source: habasit-2036/tyre}
      - {row: [tyre, tyre transport transversal, [], [M5182 Roller Top 90°, M5482 Roller Top]], source: habasit-2036/tyre}
