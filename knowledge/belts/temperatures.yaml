tables:
  # `peak` is the short-time limit, where one is printed. A range printed without a medium holds for both.
  temperature_range:
    source: habasit-6031/belt-materials
    says: "{material} is rated[[ from {min}]] to {max}[[ ({peak} briefly)]] when {medium}."
    key: [material, use, medium]
    columns: [material, use, medium, min °C, max °C, peak °C]
    rows:
      - [PP, belt, wet, 5, 105, null]
      - [PP, belt, dry, 5, 105, null]
      - [PE, belt, wet, -70, 65, null]
      - [PE, belt, dry, -70, 65, null]
      - [POM, belt, wet, -40, 60, null]
      - {row: [POM, belt, dry, -40, 90, null], disputed: &pom "Dry POM is rated to 93 °C in the material tables and to 90 °C in the calculation chapter; the lower is used."}
      - [POM+IM, belt, wet, -40, 60, null]
      - {row: [POM+IM, belt, dry, -40, 90, null], disputed: *pom}
      - [TPE, belt, wet, -40, 60, null]
      - [TPE, belt, dry, -40, 60, null]
      - {row: [PA+US, belt, dry, -46, 116, 135], disputed: "PA+US is rated to 118 °C in the material table and to 116 °C in the calculation chapter; the lower is used."}
      - [PA, belt, dry, -46, 130, 160]
      - {row: [POM+EC, belt, dry, -40, 90, null], disputed: *pom}
      - [PP+AS, belt, wet, 5, 105, null]
      - [PP+AS, belt, dry, 5, 105, null]
      - [PP+DE, belt, wet, 5, 105, null]
      - [PP+DE, belt, dry, 5, 105, null]
      - [PP+GR, belt, wet, 5, 105, null]
      - [PP+GR, belt, dry, 5, 105, null]
      - [PP+FR, belt, wet, 5, 105, null]
      - [PP+FR, belt, dry, 5, 105, null]
      - [POM+AS, belt, wet, -40, 60, null]
      - {row: [POM+AS, belt, dry, -40, 90, null], disputed: *pom}
      - [POM+DE, belt, wet, -40, 60, null]
      - {row: [POM+DE, belt, dry, -40, 90, null], disputed: *pom}
      - [POM+UV, belt, wet, -40, 60, null]
      - {row: [POM+UV, belt, dry, -40, 90, null], disputed: *pom}
      - [POM+LU, belt, wet, -40, 60, null]
      - {row: [POM+LU, belt, dry, -40, 90, null], disputed: *pom}
      - [TPU+UV, belt, wet, -30, 50, null]
      - [TPU+UV, belt, dry, -30, 80, null]
      - [PBT+FR, belt, wet, -40, 60, null]
      - [PBT+FR, belt, dry, -40, 130, 150]
      - {row: [PBT, belt, wet, -40, 60, null], inferred: "Plain PBT has no row in the material table; the limits of PBT+FR are used."}
      - {row: [PBT, belt, dry, -40, 130, 150], inferred: "Plain PBT has no row in the material table; the limits of PBT+FR are used."}
      - [TPE+FR, belt, wet, -40, 60, null]
      - [TPE+FR, belt, dry, -40, 60, null]
      - [PA+GF, belt, dry, 0, 145, 175]
      - [PA+HT, belt, dry, 0, 170, 200]
      - [ST, belt, dry, 0, 200, 240]
      - {row: [steel, belt, wet, null, 200, 240], inferred: "Steel rods have no printed range; the guide pairs them with ST modules, so they get the upper limits of ST."}
      - {row: [steel, belt, dry, null, 200, 240], inferred: "Steel rods have no printed range; the guide pairs them with ST modules, so they get the upper limits of ST."}
      - {row: [PP, sprocket, wet, 5, 105, null], source: habasit-6031/sprocket-materials}
      - {row: [PP, sprocket, dry, 5, 105, null], source: habasit-6031/sprocket-materials}
      - {row: [POM, sprocket, wet, -40, 60, null], source: habasit-6031/sprocket-materials}
      - {row: [POM, sprocket, dry, -40, 90, null], source: habasit-6031/sprocket-materials, disputed: *pom}
      - {row: [PA, sprocket, dry, -46, 116, 135], source: habasit-6031/sprocket-materials}
      - {row: [TPU, sprocket, wet, -20, 50, null], source: habasit-6031/sprocket-materials}
      - {row: [TPU, sprocket, dry, -20, 50, null], source: habasit-6031/sprocket-materials}
      - {row: [ST, sprocket, dry, 0, 200, 240], source: habasit-6031/sprocket-materials, corrected: "The ST sprocket's lower limit is printed as 0 °C, but as -32 in the Fahrenheit column; that sign is a misprint, as the ST modules show."}
      - {row: [PA+HT, sprocket, dry, 0, 170, 200], source: habasit-6031/sprocket-materials, inferred: "PA+HT is missing from the sprocket table; its limits as a belt material are used."}
      - {row: [UHMW-PE, strip, wet, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [UHMW-PE, strip, dry, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [HMW-PE, strip, wet, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [HMW-PE, strip, dry, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [HDPE, strip, wet, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [HDPE, strip, dry, -70, 65, null], source: habasit-6031/strip-materials}
      - {row: [lubricated PA, strip, dry, -46, 120, null], source: habasit-6031/strip-materials}

  not_for_wet:
    source: habasit-6031/belt-materials
    says: "For {material} in wet duty the guide's verdict is: {verdict}."
    key: [material, use]
    columns: [material, use, code, verdict]
    rows:
      - [PA, belt, not-wet, not recommended]
      - [PA+US, belt, not-wet, not recommended]
      - [PA+GF, belt, not-wet, not recommended]
      - [PA+HT, belt, not-wet, not recommended]
      - [ST, belt, on-request, on request]
      - [POM+EC, belt, not-wet, rated dry only]
      - {row: [PA, sprocket, not-wet, not recommended], source: habasit-6031/sprocket-materials}
      - {row: [ST, sprocket, on-request, on request], source: habasit-6031/sprocket-materials}
      - [PA+HT, sprocket, not-wet, not recommended]
      - {row: [lubricated PA, strip, not-wet, not recommended], source: habasit-6031/pull}
      - {row: [hardwood, strip, not-wet, not recommended], source: habasit-6031/pull}
