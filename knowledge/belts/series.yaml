since: 2
tables:
  # `uses` are our tags for the guide's purpose.
  series_purpose:
    source: habasit-6031/features
    says: "Series {series} is for {purpose}."
    key: [series]
    columns: [series, uses, purpose]
    rows:
      - [M1100, [tight], very tight transfers]
      - [M1200, [tight], tight transfers]
      - [M2400, [bottling, corrugated], bottling and corrugated board]
      - [M2500, [general], general conveying]
      - [M2500-C2, [general], general conveying]
      - [M2600, [bottling, heavy], bottling and heavy loads]
      - [M3800, [heavy], heavy loads in curves]
      - [M5000, [heavy], heavy loads]
      - [M5100, [pasteuriser], pasteurisers]
      - [M6300, [heavy], heavy loads]
      - [M6400, [extreme], extreme loads]

  # The marks have lost their columns, so only their number is left.
  extras:
    source: habasit-6031/range
    says: "The table of special grades, flights and side guards has {marks} marks for {belt}."
    inferred: "The table of special grades and flights has lost its columns; only a row with no mark is taken as a refusal."
    key: [belt]
    refers: {belt: belt}
    columns: [belt, marks]
    rows:
      - [M1185 Flush Grid, 2]
      - [M1220 Flat Top, 1]
      - [M1220 GripTop, 0]
      - [M1220 HighGrip-L, 0]
      - [M1230 Flush Grid, 0]
      - [M1233 Flush Grid, 2]
      - [M1234 Nub Top Flush Grid, 0]
      - [M2420 Flat Top, 0]
      - [M2470 Flat Top, 0]
      - [M2510 Flat Top, 8]
      - [M2511 Mesh Top, 8]
      - [M2514 Nub Top, 8]
      - [M2516 Diamond Top, 8]
      - [M2520 Flat Top, 13]
      - [M2520 GripTop, 0]
      - [M2520 Roller Top, 0]
      - [M2527 Minirib, 0]
      - [M2531 Raised Rib, 1]
      - [M2533 Flush Grid, 10]
      - [M2533 GripTop, 0]
      - [M2533 Roller Top, 0]
      - [M2540 Radius Flush Grid, 7]
      - [M2540 Radius GripTop, 0]
      - [M2540 Roller Top, 0]
      - [M2543 Tight Radius, 0]
      - [M2585-P0 Flush Grid, 4]
      - [M2585-S0 Flush Grid, 4]
      - [M2586 Raised Rib, 0]
      - [M2620 Flat Top Heavy Duty, 1]
      - [M2620 GripTop, 0]
      - [M2623 Non Slip, 3]
      - [M2670 Flat Top Heavy Duty MTW, 0]
      - [M3840 Radius Flush Grid, 2]
      - [M3840 Roller Top, 0]
      - [M3843 Tight Radius, 1]
      - [M3843 Tight Radius GripTop, 0]
      - [M5010 Flat Top, 13]
      - [M5010 Roller Top, 0]
      - [M5011 Perforated Flat Top, 13]
      - [M5013 Cone Top, 13]
      - [M5014 Nub Top, 13]
      - [M5015 Flat Top, 13]
      - [M5015 GripTop, 0]
      - [M5020 Flat Top Heavy Duty, 13]
      - [M5021 Perforated Flat Top, 0]
      - [M5023 Non Slip, 3]
      - [M5032 Flush Grid Heavy Duty, 13]
      - [M5032 Roller Top, 0]
      - [M5032 Roller Top 0°, 0]
      - [M5032 Roller Top 45°, 0]
      - [M5032 Roller Top 90°, 0]
      - [M5033 Flush Grid, 11]
      - [M5033 Roller Top, 0]
      - [M5060 Flat Top, 8]
      - [M5064 Nub Top, 8]
      - [M5131 Raised Rib, 2]
      - [M6360 Flat Top, 3]
      - [M6420 Flat Top Heavy Duty, 1]

  extras_grades:
    source: habasit-6031/range
    says: "That table's first columns are for {grades}."
    columns: [grades]
    rows: [[[PA, PA+GF, PA+HT, ST, POM+DE, POM+AS, POM+EC, PP+AS]]]

  flush_grid_area:
    source: habasit-6031/glossary
    says: "Belts for washing and cooling usually have over {over} open area."
    columns: [over %]
    rows: [[20]]

  slope_limit:
    source: chain-manual
    says: "When {medium}, goods hold up to about {plain} on plain plastic and {grip} on a grip top."
    key: [medium]
    columns: [medium, plain °, grip °]
    rows:
      - [wet, 2.5, 15]
      - [dry, 4.5, 20]

  described_for:
    source: habasit-6031/belt-materials
    says: "The guide describes {material} as a material for {demand}."
    columns: [material, tag, demand]
    rows:
      - [POM+IM, high load, high loads]
      - [POM+IM, impact or cold, impact]

  grade_for_need:
    source: habasit-6031/belt-materials
    says: "{because}"
    key: [need]
    refers: {need: property, grade: module}
    columns: [need, grade, because]
    rows:
      - [conductive, POM+EC, POM+EC is the only conductive grade whose resistance the guide states.]
