# What a process asks of its belt. A stated input overrules all of it.
since: 2
tables:
  process_needs:
    source: policy/functions
    says: "{because}"
    refers: {process: process, function: function}
    key: [process, function]
    columns: [process, function, because]
    rows:
      - [cooling, airflow, &air Air must reach the underside of the goods.]
      - [giblets cooling line, drain, &water Water must run off the goods.]
      - [tunnel freezing, airflow, *air]
      - [spiral freezing, airflow, *air]
      - [freezing, airflow, *air]
      - [drying, airflow, *air]
      - [oven, airflow, Heat and steam must leave the underside of the goods.]
      - [proofing, airflow, Warm and moist air must move around the dough.]
      - [shrink tunnel, airflow, Hot air must reach the film under the pack.]
      - [cooling line horizontal, drain, *water]
      - [cooling line incline, drain, *water]
      - [dip tank, drain, The liquid must pass through the belt.]
      - [blanching, drain, &through Hot water must pass through the belt.]
      - [scalding, drain, *through]
      - [washing, drain, *water]
      - [dewatering, drain, *water]
      - [thawing, drain, *water]
      - [glazing, drain, What does not stay on the goods must run off.]
      - [frying, drain, Oil must run off the goods.]
      - [dough handling, closed, &dough Soft dough would sink into openings.]
      - [dividing and rounding, closed, *dough]
      - [sheeting and moulding, closed, *dough]
      - [oven infeed, closed, *dough]
      - [topping, closed, Toppings must stay on the belt until they are collected.]
      - [mincing, closed, &mince Mince would press into openings.]
      - [forming, closed, *mince]
      - [pasteurising, comb, &combs Containers are pushed off over finger plates.]
      - [pasteurising, drain, &spray The spray must run through the belt.]
      - [warming or cooling tunnel, comb, *combs]
      - [warming or cooling tunnel, drain, *spray]
      - [depalletising, accumulate, A whole layer is swept on and waits for the line.]
      - [accumulation, accumulate, &backs Goods back up while the belt runs on.]
      - [single filing, accumulate, Containers slide against each other into one lane.]
      - [filling, accumulate, Containers queue before the filler.]
      - [case packing, accumulate, Containers queue in lanes before the packer.]
      - [palletising, accumulate, Packs back up while a layer is formed.]

  # The medium is given only where it is certain.
  process_runs:
    source: policy/functions
    says: "{because}"
    refers: {process: process}
    key: [process]
    columns: [process, wet, because]
    rows:
      - [pasteurising, true, A tunnel pasteuriser sprays water.]
      - [warming or cooling tunnel, true, The containers are sprayed with water.]
      - [blanching, true, Blanching is done in hot water or steam.]
      - [scalding, true, Scalding is done in hot water.]
      - [washing, true, The goods are washed on the belt.]
      - [dewatering, true, The goods arrive wet.]
      - [thawing, true, Thawing goods shed water.]
      - [container washing, true, Containers leave the washer or rinser wet.]
      - [filling, true, A filler spills and is rinsed while it runs.]
      - [dip tank, true, The belt runs through the tank.]
      - [mixing outfeed, true, Rubber leaves the mixer wet with release agent.]
      - [evisceration, true, &blood Blood and rinse water wet the belt.]
      - [paunch removal, true, *blood]
      - [giblets cooling line, true, Giblets are cooled in water.]
      - [injection or marinating, true, Brine or marinade wets the belt.]
      - [shrink tunnel, false, A shrink tunnel works with hot air.]
      - [depanning, false, &baked Baked goods are dry.]
      - [pan handling, false, Baking pans run dry.]
      - [bread slicing and bagging, false, *baked]
      - [palletising, false, Finished packs are dry.]

  # `carries` is a kind of goods, `series` a use of series_purpose, and `likes` the surfaces
  # that come first. ~ leaves it to the goods.
  process_setting:
    source: policy/functions
    says: "{because}"
    refers: {process: process, industry: industry, likes: surface}
    key: [process]
    columns: [process, industry, carries, series, likes, because]
    rows:
      # Bakery, from dough to packing
      - [dough handling, bakery, dough, ~, ~, Bulk dough goes from the mixer to the divider.]
      - [dividing and rounding, bakery, dough, tight, ~, Soft dough pieces need small gaps between belts.]
      - [sheeting and moulding, bakery, dough, tight, ~, A dough sheet needs small gaps between belts.]
      - [proofing, bakery, ~, ~, ~, Proofing is a bakery's process.]
      - [topping, bakery, ~, ~, [flat top], A flat top can be scraped clean of toppings.]
      - [oven infeed, bakery, dough, tight, ~, Unbaked pieces need a small gap to the oven's band.]
      - [depanning, bakery, baked, ~, [flush grid], Crumbs and heat leave through a grid.]
      - [pan handling, bakery, pan, heavy, ~, Strapped pans are heavy and hard on a belt.]
      - [bread slicing and bagging, bakery, baked, ~, [flat top], Sliced bread needs an even support.]
      - [glazing, ~, ~, ~, [flush grid], A grid lets the most glaze through.]
      # Bottling, from depalletiser to shrink tunnel
      - [depalletising, beverage, container, bottling, ~, Empty containers are swept off the pallet.]
      - [container washing, beverage, container, bottling, ~, Containers go to and from the washer.]
      - [container inspection, beverage, container, bottling, ~, Containers pass the inspector in one lane.]
      - [single filing, beverage, container, bottling, ~, Containers are brought into one lane.]
      - [filling, beverage, container, bottling, ~, Containers go to and from the filler.]
      - [capping, beverage, container, bottling, ~, Filled containers are closed.]
      - [pasteurising, beverage, container, pasteuriser, ~, A tunnel pasteuriser treats closed containers.]
      - [warming or cooling tunnel, beverage, container, pasteuriser, ~, The tunnel is built like a pasteuriser.]
      - [container labelling, beverage, container, bottling, ~, Closed containers pass the labeller.]
      - [mass conveying, beverage, container, bottling, ~, Containers travel side by side.]
      - [case packing, ~, ~, bottling, [flat top], Goods must stand steady in the packer's lanes.]
      - [shrink tunnel, packaging, film pack, ~, [flush grid], Wrapped packs need a grid that lets hot air through.]
      - [palletising, packaging, carton, ~, ~, Only finished packs are palletised.]
      # Others
      - [live bird receiving, poultry, livestock, heavy, [flat top], "Feet must not catch in openings, and the loads are heavy."]
      - [tunnel freezing, ~, ~, ~, [flush grid], A grid lets the most air through.]
      - [checkweigher, ~, ~, tight, ~, A weighing belt is short and has small transfers.]

  # For processes that no brochure covers in the industry.
  process_choice:
    source: policy/functions
    says: "{because}"
    refers: {process: process, belts: belt}
    key: [process]
    columns: [process, belts, because]
    rows:
      - {row: [pasteurising, [M5131 Raised Rib], The guide names M5131 for pasteurisers.], source: habasit-6031/features}
      - [spiral freezing, &spiral [M2540 Radius Flush Grid, M3840 Radius Flush Grid], &spirals These are the belts that Habasit names for spiral freezers in meat and poultry.]
      - [spiral, *spiral, *spirals]

  process_hazard:
    source: policy/functions
    says: "{because}"
    refers: {process: process}
    key: [process, hazard]
    columns: [process, hazard, because]
    rows:
      - [metal detector, detector, The belt runs through a metal detector.]
      - [x-ray, detector, The belt runs through an X-ray detector.]
      - {row: [pasteurising, halogen, &dosed Its water is often dosed with chlorine or bromine.], source: mbaa}
      - {row: [warming or cooling tunnel, halogen, *dosed], source: mbaa}
      - [shrink tunnel, standstill, A belt that stops in the tunnel takes on the heat of its air.]
      - {row: [oven, flame, &flame "Acetal burns with a flame that is hard to see, so belt makers advise against it near an oven."], source: sheppard}
      - {row: [oven infeed, flame, *flame], source: sheppard}
      - [cooling line incline, slope, &slope This process runs on a slope.]
      - [finished tyre incline or decline, slope, *slope]
      - [tyre transport incline or decline, slope, *slope]
      - [elevating, slope, *slope]

vocabulary:
  function:
    words:
      drain: [drains, draining, drainage, drip off, drips off, dripping off, drip conveyor, run off, to run off, runs off, run off through, run-off,
              drain off, drain away, self-draining, abläuft, abtropft, abtropfen, ablaufen, abfließen, wasserdurchlässig,
              abtrocknen, shower, deluge, Dusche]
      airflow: [air through the belt, air flow, air circulation, air through, ventilation, ventilated, Luftdurchlass, luftdurchlässig, Belüftung, Luftstrom]
      closed: []
      accumulate: [accumulation, accumulating, accumulates, back up, backs up, backing up, backed up, queue, queuing, pile up, Stau, Staubetrieb, stauen, staut, gestaut, Rückstau, aufstauen,
                   Staustrecke, Stauzone]
      comb: [combs, finger plates, finger transfer, comb plates, Kamm, Kämme, Fingerplatten, Übergabekamm]

  process:
    words:
      oven: [oven outfeed, oven discharge, oven exit, out of the oven, from the oven, after the oven, Ofenauslauf, Ofenausgang, aus dem Ofen, nach dem Ofen]
      oven infeed: [oven loader, oven loading, into the oven, oven entry, Ofeneinlauf, Ofenbeschickung, Ofenzuführung]
      dough handling: [dough transport, dough feed, dough chunker, Teigtransport, Teigzuführung]
      dividing and rounding: [divider, dough divider, rounder, Teigteiler, Rundwirker, Teigteilung]
      sheeting and moulding: [sheeting, sheeter, laminator, laminating, moulder, molder, make-up line, Ausrollen, Laminieren, Langwirker]
      proofing: [proving, proof box, Gärraum, Gären, Gärstrecke, Gärband]
      topping: [seeding, decorating, depositing, depositor, Bestreuen, Belegen, Dekorieren]
      glazing: [glazer, enrobing, enrober, icing, Glasieren, Überziehen]
      depanning: [depanner, Ausformen, Entformen]
      pan handling: [pan return, tin return, tray return, Blechtransport, Blechrückführung]
      bread slicing and bagging: [bread slicer, bread slicing, bread bagger, Brotschneidemaschine]
      frying: [fryer, frier, fryer outfeed, Fritteuse, Frittieren]
      cooling: [cool down, cooling tunnel, cooling conveyor, Abkühlen, Auskühlen, Kühlstrecke, Kühltunnel, Kühlband]
      freezing: [spiral freezer outfeed, spiral freezer infeed, spiral freezer discharge, IQF, hardening tunnel, Frosten, Schockfroster]
      spiral: [cooling spiral, proofing spiral, Kühlspirale, Gärspirale, Spiralkühler]
      spiral freezing: [freezing spiral, Gefrierspirale]
      washing: [washer, washing line, wash tank, wash line, flume, crate washer, tray washer, box washer, tote washer,
                Waschanlage, Wäsche, Waschband, Kastenwascher, Kistenwaschanlage, Kistenwäscher]
      dewatering: [de-watering, drip belt, Entwässerung, Entwässern, Abtropfband]
      thawing: [defrosting, Auftauen]
      sorting: [grading, picking table, sorting table, Sortieren, Sortierung, Verlesen, Verleseband]
      elevating: [elevator, incline conveyor, Steigband, Steigförderer, Schrägförderer]
      live bird receiving: [live bird, live receiving, live hang, Lebendannahme]
      mixing outfeed: [mixer outfeed, mixer discharge, batch-off, Mischerauslauf]
      mixing infeed: [mixer infeed, mixer feed, Mischerbeschickung]
      extrusion outfeed: [extruder outfeed, extruder takeaway]
      extrusion infeed: [extruder infeed, extruder feed]
      depalletising: [depalletiser, depalletizer, depalletizing, depal, Entpalettierer, Entpalettierung, Abschieber]
      container washing: [bottle washer, bottle washing, rinser, can rinser, Flaschenwaschmaschine, Flaschenreinigung]
      container inspection: [bottle inspection, bottle inspector, Flascheninspektion]
      single filing: [single filer, combiner, inliner, pressureless combiner, Vereinzelung, Zusammenführung]
      filling: [filler, filler infeed, filler outfeed, Füller, Abfüller]
      capping: [capper, seamer, crowner, Verschließer]
      pasteurising: [Pasteurisieren, Pasteurisierung]
      warming or cooling tunnel: [can warmer, bottle warmer, can cooler, bottle cooler, spray cooler, warmer tunnel, Rückkühler, Dosenwärmer]
      container labelling: [labeller, labeler, Etikettierer, Etikettiermaschine]
      accumulation: [accumulation table, accumulator, buffer table, bi-di table, bi-directional table, Stautisch, Puffertisch, Pufferstrecke]
      mass conveying: [pasteuriser outfeed, pasteurizer outfeed, mass flow, mass transport, bottle table, Massentransport]
      case packing: [case packer, tray packer, cartoner, crater, Einpacker, Kartonierer]
      shrink tunnel: [shrink wrapper, shrink wrapping, heat tunnel, Schrumpftunnel]
      palletising: [palletiser, palletizer, palletizing, Palettierer, Palettierung]
