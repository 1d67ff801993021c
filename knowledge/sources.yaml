sources:
  habasit-6031:
    title: "Habasit, HabasitLINK plastic modular belts, engineering guide, media no. 6031BRO.MOD-de0609 (German)"
    cite: Habasit guide 6031
    sections:
      features: Features of modular belts
      range: Product range
      belt-materials: Belt materials
      sprocket-materials: Sprocket materials
      strip-materials: Wear strip materials
      applications: Applications
      rods: Rods
      sprocket-compatibility: Sprocket compatibility
      horizontal: Horizontal conveyors
      inclined: Inclined conveyors
      curves: Radius belts
      spirals: Spiral conveyors
      sprockets: Sprocket selection
      supports: Slider supports
      transfers: Product transfer
      pull: Calculation step 1
      service-factor: Calculation step 2
      admissible-pull: Calculation step 3
      strength: Calculation step 4
      shafts: Calculation step 5
      sprocket-count: Calculation step 6
      sag: Calculation step 7
      length: Calculation step 8
      power: Calculation step 9
      chemical-resistance: Chemical resistance
      troubleshooting: Troubleshooting
      glossary: Glossary
  habasit-2030:
    title: "Habasit, brochure 2030BRO.FOD-en0318 (meat and poultry)"
    cite: Habasit brochure 2030 (2018)
    sections:
      meat: pages 18-19
      poultry: pages 20-21
  habasit-2036:
    title: "Habasit, brochure 2036BRO.AUT-en0418 (tyre)"
    cite: Habasit brochure 2036 (2018)
    sections:
      tyre: pages 20-21
  desch-habix:
    title: "DESCH, Habix HWN/HWT and Habix plus HPN/HPK flexible couplings (two German printings and an English one), and Habix HWN/HWT, catalogue HW 07"
    cite: DESCH Habix catalogue
    sections:
      description: Type HWN, description
      technical-data: Technical data
      dimensions: Dimensions
      taper-bushes: Taper bushes
      misalignment: Allowable misalignments
      iec-motors: Allocation to IEC motors
      selection: Selection
      load-classes: Load classes
      factors: Operating and temperature factors
  mbaa:
    title: "Master Brewers Association of the Americas, conference abstracts: mbaa.com/meetings/archive/2016/Proceedings/Pages/166.aspx and mbaa.com/meetings/archive/2017/proceedings/Pages/17.aspx"
    cite: MBAA conference abstracts 2016 and 2017
  policy:
    title: "conveyor-expert, its own policy where the catalogues are silent"
    cite: Project policy
    policies:
      inputs: A question needs some inputs; for others a usual value is assumed, and listed so that it can be challenged.
      proposal: A customer is told all that could stop the line, and is asked only what the plant alone can know.
      weakest-part: A belt is no better than its weakest part, so one broken limit rules the whole pair out.
      belt-ranking: Advice must be something one can buy, then something that lasts in the chemicals, then what the guide prefers for the duty.
      goods: The guide speaks of industries, and people of goods. Goods are tied to an industry and a kind here; those that we do not know may be food.
      functions: No table ties bakery or bottling processes to belts. Each process is tied here to what the belt must do, with the reason.
      belt-order: The guide lists many belts for an industry. The plainest one that is made for the load and the trade comes first, as it is the cheapest to buy and to clean.
      states: A belt runs, is cleaned and stands idle, and each part must last in all three.
      duty-rows: The guide names duties in words. They are tied to inputs here, and the row that says most about the duty wins.
      grades: A modified grade is its base polymer with an additive, so it takes that polymer's pairs and belts; whether it is stocked stays an open point.
      spare-rods: The guide pairs POM with PA and PBT rods, which water and alkalis rule out. It uses PP and PE as rods elsewhere, so those take their place, to be confirmed; a curve gets the stiffer POM.
      wear-parts: The guide bars POM from long contact with strong chlorine, and PP from the cold. Where weak, cold chlorine leaves no other sprocket, one that is inspected and changed serves better than none.
      margin: Process temperatures wander, so a part within 5 K of a limit is pointed out.
      accessories: The guide describes sprocket and wear strip materials but orders them only in part; the standard material comes first unless the duty names another.
      chemical-reading: The resistance table has lost its empty cells, so a rating is only as good as the worst reading of its row allows.
      chemical-families: A substance borrows a family's row only if it is a plain member of it. An acid or a source of chlorine falls under the guide's words on its kind, unless its own row rates it.
      products: The tables rate substances, and plants buy mixtures. A product is rated by the worst of its usual components, and a name counts for all that it holds.
      usual-practice: The tables are for constant contact and lack the common sanitisers. What plants do daily without harm is allowed within stated limits, and never called a rating.
      coupling-ranking: The catalogue's example takes the smallest keyed coupling with the softer spider, which damps best.
      motor-speeds: The motor table has four speed columns; a running speed is assigned to the one whose motors run at it on 50 or 60 Hz.
      conveyor-defaults: Where the guide gives a range, or the user no value, the calculation takes the less favourable or the usual one, and says so.
      belt-weight: The guide prints no weights. A solid slab of the belt's thickness weighs more than the hollow belt, so it is safe for pull and shafts, but not for the sag.
      shaft-fit: The guide prints no table of bores. The few that it prints leave 16 mm or more between shaft and belt, so we propose none under 10 mm, and refuse one under 5 mm.
      heavy-pieces: The guide puts no figure on a heavy piece. What one person cannot lift presses hard on few modules, and a few kilograms dropped crack a thin one.
      heavy-pull: The guide puts no figure on a heavy load. We scale one figure by the guide's words on each series and material; it orders the choice, and passes no check.
      data-sheets: A belt's strength depends on its type, modules and rods, so a sheet's figures are used for that one belt alone.
      gearmotor: The sources give service factors for gearmotors, but no range to pick one from. The figures are on the safe side, and are a specification for its maker, who has the last word.
      standard-widths: Sheets print widths rounded, in millimetres or in inches, so a width that is very near a standard one is taken for it.
      house-bans: What a firm does not sell is not offered. A belt's code stands for all its styles, and a base material for its grades.
      own-entries: A slip of the unit or the decimal mark in a data sheet would go into every later answer, so a figure that is far from those of plastic belts is questioned once.
      estimates: Counts and spacings are on data sheets that we lack. They are estimated on the safe side from other makers' belts, and marked.
      steel-grade: The guide rates shafts of AISI 304 and 316 alike. Salt and chlorine pit 304, so they call for 316.
      spares: A stopped line costs more than a few parts on the shelf, so those that wear or break are stocked.
      colour: Hardly any food is blue, so blue chips are found. Elsewhere grey shows dirt least.
      curve-geometry: A conveyor's length is taken along the middle of its belt, so arcs and straights must add up to it.
      narrowest: The guide prints no widths. A belt narrower than one sprocket with its hub cannot be driven, so such a figure is a slip of the unit.
      replacing: Sizes of different makers are not interchangeable. With no duty given, the new part must carry at least what the old one was rated for.
      product-slip: Goods slide beyond the angle whose tangent is their friction. The guide's laboratory value is the safe one here, and another maker's angles may only tighten it.
      sanitisers: No ratings were found for the common sanitisers. What is known of their kind, from Bürkle and from Rexnord's run-dry guide for plastic chains, is told and never turned into a rating.
      piston-engines: DESCH gives engines a service factor, and refers to DIN 740 for exciting torques. Resonance depends on the whole drive, so no factor can rule it out.
      thin-reserve: A service factor stands for an average machine of its class. Pistons and heavy shocks vary most, and the next step costs little.
      alternating: A spider heats up under an alternating torque. A size with no printed limit is held to the share of its nominal torque that the rated sizes take.
      open-class: A coupling that is too large costs little, and one that is too small stops the plant, so an open load class is taken at its heaviest.
      diagnosis: The guide lists causes in no order. Those that the stated facts support are the first to check.
