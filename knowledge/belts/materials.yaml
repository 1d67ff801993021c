tables:
  # `use` tells the guide's three material tables apart: PP as a belt part is not PP as a sprocket.
  # `approvals` is empty where the cell is empty, and null where the guide has no such cell.
  material_data:
    source: habasit-6031/belt-materials
    says: "{material} ({name}): {description}"
    key: [material, use]
    refers: {properties: property, approvals: approval}
    found_through: {temperature_range: [material]}
    columns: [material, use, name, approvals, properties, density g/cm³, description]
    rows:
      - [PP, belt, polypropylene, [eu, fda, 3a], [], 0.90, "the economical all-rounder, very resistant to acids and alkalis. 3-A covers white PP only."]
      - [PE, belt, polyethylene, [eu, fda], [], 0.94, "for deep cold and impact, very resistant to acids and alkalis, but not to abrasion."]
      - [POM, belt, acetal, [eu, fda], [], 1.42, "strong, low in friction and hard to cut; good in oil and alkalis, but not in strong acids or chlorine."]
      - [POM+IM, belt, impact-resistant acetal, [eu, fda], [], 1.42, "a surface improved against cuts and blows, for meat cutting and heavy loads."]
      - [TPE, belt, thermoplastic elastomer, [fda], [], 1.12, "the soft, high-friction pad of GripTop belts, in 50 or 65 Shore A."]
      - [PA+US, belt, polyamide for the US market, [eu, fda], [], 1.14, "strong and wear-resistant, for heavy, dry and warm duty."]
      - [PA, belt, polyamide, [eu], [], 1.14, "strong and wear-resistant, for heavy, dry and warm duty."]
      - [POM+EC, belt, conductive acetal, [], [conductive], 1.42, "low surface and volume resistance; otherwise like POM."]
      - [PP+AS, belt, antistatic polypropylene, [], [antistatic], 0.90, "lower surface resistance, against dust and charging."]
      - [POM+AS, belt, antistatic acetal, [], [antistatic], 1.42, "lower surface resistance, against dust and charging; hard to scratch."]
      - [PP+DE, belt, detectable polypropylene, [fda], [detectable, conductive], 0.95, "found by X-ray and metal detectors; otherwise like PP."]
      - [POM+DE, belt, detectable acetal, [eu, fda], [detectable, conductive], 1.51, "found by X-ray and metal detectors, and hard to cut; otherwise like POM."]
      - [PP+GR, belt, submersible polypropylene, [eu, fda], [submersible], 1.24, "dense enough to sink, and fit to stay in boiling water."]
      - [POM+UV, belt, UV-stabilised acetal, [], [uv], 1.42, "for outdoor use; strong and low in friction."]
      - [TPU+UV, belt, UV-stabilised polyurethane, [], [uv], 1.24, "a cut-resistant GripTop pad for outdoor use."]
      - [POM+LU, belt, luminescent acetal, [], [luminescent], 1.42, "glows long after the light is off; strong and low in friction."]
      - [PBT+FR, belt, flame-retardant polybutylene terephthalate, [], [flame-retardant], 1.47, "stiff, hard and slow to wear; UL94 V0 and ISO 340."]
      - [PP+FR, belt, flame-retardant polypropylene, [], [flame-retardant], 1.05, "for general conveying; UL94 V0 and ISO 340."]
      - [TPE+FR, belt, flame-retardant elastomer, [], [flame-retardant], 1.25, "a soft grip pad of 50 Shore A; UL94 V0 and ISO 340."]
      - [PA+GF, belt, reinforced polyamide, [eu, fda], [], 1.41, "for heavy, dry and hot duty."]
      - [PA+HT, belt, reinforced high-temperature polyamide, [], [], 1.41, "very strong and tough, for heavy, dry and hot duty."]
      - [ST, belt, super-high-temperature material, [eu, fda], [flame-retardant], 1.65, "withstands heat and hydrolysis, under light loads; UL94 V0 and ISO 340."]
      - {row: [PBT, belt, polybutylene terephthalate, null, [], null, "a rod for wet, heavy duty."], source: habasit-6031/rods}
      - {row: [steel, belt, stainless steel, null, [], null, "a rod for heat and for stiffness."], source: habasit-6031/rods}
      - {row: [PP, sprocket, polypropylene, [eu, fda], [], 0.90, "for acids, alkalis and hot water; wears faster than POM."], source: habasit-6031/sprocket-materials}
      - {row: [POM, sprocket, acetal, [eu, fda], [], 1.42, "the standard sprocket, strong and slow to wear; not for strong acids or chlorine."], source: habasit-6031/sprocket-materials}
      - {row: [PA, sprocket, polyamide, [eu], [], 1.14, "for heavy, dry and abrasive duty, at its best above 40 °C; UL94 V2."], source: habasit-6031/sprocket-materials}
      - {row: [TPU, sprocket, polyurethane, [], [], 1.24, "least tooth wear in abrasive duty, wet or dry, at medium loads."], source: habasit-6031/sprocket-materials}
      - {row: [ST, sprocket, super-high-temperature material, [eu, fda], [flame-retardant], 1.65, "for heat, under light loads; UL94 V0."], source: habasit-6031/sprocket-materials}
      - {row: [PA+HT, sprocket, reinforced high-temperature polyamide, null, [], null, "for belts of the same material."], source: habasit-6031/sprocket-count}
      - {row: [UHMW-PE, strip, "PE 4000", null, [], 0.94, "for heavy loads, with the least wear."], source: habasit-6031/strip-materials}
      - {row: [HMW-PE, strip, "PE 1000", null, [], 0.95, "close to UHMW-PE, with a harder surface."], source: habasit-6031/strip-materials}
      - {row: [HDPE, strip, "PE 500", null, [], 0.95, "cheap, for moderate loads at low speed; not for static nose bars."], source: habasit-6031/strip-materials}
      - {row: [lubricated PA, strip, cast polyamide with lubricant, null, [], 1.13, "for heavy loads, high speed and abrasion; takes up moisture."], source: habasit-6031/strip-materials}
      - {row: [steel, strip, stainless steel, null, [], null, "for abrasion and high speed. The guide prints no temperature range for it."], source: habasit-6031/supports}
      - {row: [hardwood, strip, beech, null, [], null, "named in the friction table only, for dry duty."], source: habasit-6031/pull}

  cold_caution:
    source: habasit-6031/belt-materials
    says: "Below {below}, {advice}."
    key: [material]
    columns: [material, below °C, code, advice]
    rows:
      - [PP, 10, pp-cold, &pp "keep heavy loads and blows off PP"]
      - [PP+AS, 10, pp-cold, *pp]
      - [PP+DE, 10, pp-cold, *pp]
      - [PP+FR, 10, pp-cold, *pp]
      - [PE, -40, pe-shrinkage, "a PE belt shrinks so far that the sprockets need an adapted pitch diameter"]

  abrasion_ban:
    source: habasit-6031/belt-materials
    says: "{material} does not stand abrasive duty."
    columns: [material]
    rows:
      - [PE]

  rod_shortening:
    source: habasit-6031/length
    says: >-
      {rod} rods swell with moisture. Cut unconditioned rods {dry} short, or {humid} where the
      humidity reaches {humidity}; conditioned rods {conditioned_dry} and {conditioned_humid}.
    key: [rod]
    columns: [rod, humidity %, dry %, humid %, conditioned_dry %, conditioned_humid %]
    rows:
      - [PA, 60, 1, 2, 0, 1]
      - [PA+US, 60, 1, 2, 0, 1]
