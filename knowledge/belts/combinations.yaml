tables:
  combination:
    source: habasit-6031/rods
    says: "Row {row} of the rod table, for {duty}: {module} modules with rods of {rods}."
    key: [row]
    refers: {module: module, rods: rod}
    columns: [row, duty, module, rods]
    rows:
      - [1, general dry duty, PP, [PA]]
      - [2, general wet duty, PP, [POM]]
      - [3, chemical resistance, PP, [PP]]
      - [4, impact or low temperatures, PE, [PE]]
      - {row: [5, dry duty under high load, POM, [PA]], name: dry_high_load}
      - {row: [6, wet duty under high load, POM, [PBT]], name: wet_high_load}
      - [7, meat cutting at low temperatures, POM+IM, [PE]]
      - [8, abrasive wet duty up to 60 °C, PP, [POM]]
      - [9, abrasive wet duty up to 60 °C under high load, POM, [PBT]]
      - [10, abrasive dry duty, POM, [PA]]
      - [11, wet duty from 60 to 105 °C, PP, [PP]]
      - [12, hot dry duty under high load, POM, [PA]]
      - {row: [13, heat up to 130 °C, PA, [PA]], name: dry_heat}
      - [14, food contact up to 145 °C, PA+GF, [ST, steel]]
      - [15, heat up to 170 °C, PA+HT, [ST, steel]]
      - [16, food contact or heat up to 200 °C, ST, [ST, steel]]

  sprocket_compatibility:
    source: habasit-6031/sprocket-compatibility
    says: "Sprockets of series {sprockets} on belts of series {belts}: {fit}."
    inferred: "The sprocket compatibility table has lost its column heads; its marks are placed by the order of the series."
    key: [belts, sprockets]
    columns: [belts, sprockets, fit]
    rows:
      - [M1100, M1100, recommended]
      - [M1100, M1200, restricted]
      - [M1200, M1200, recommended]
      - [M2400, M2400, recommended]
      - [M2500, M2500, recommended]
      - [M2500-C2, M2500, possible]
      - [M2500-C2, M2500-C2, recommended]
      - [M2600, M2600, recommended]
      - [M3800, M3800, recommended]
      - [M5000, M5000, recommended]
      - [M5100, M5100, recommended]
      - [M6300, M6300, recommended]
      - [M6400, M6400, recommended]

  matching_sprocket:
    source: habasit-6031/sprocket-count
    says: "A belt of {module} should run on sprockets of the same material."
    columns: [module]
    rows:
      - [PA+HT]
      - [ST]
