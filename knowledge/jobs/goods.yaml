# Everyday goods. Goods that are not here are taken as food.
since: 2
tables:
  # `likes` are the surfaces that come first, `hold` what keeps the goods on a slope, `underside`
  # their column in the friction table, and `series` a use of series_purpose.
  goods_kind:
    source: policy/goods
    says: "{because}"
    key: [kind]
    refers: {likes: surface, underside: product}
    columns: [kind, food, likes, hold, underside, series, because]
    rows:
      - [flesh, true, [flat top], flights, ~, ~, A flat top suits raw meat and fish.]
      - [offal, true, [flat top, perforated], flights, ~, ~, Soft scraps would catch in a grid.]
      - [dough, true, [flat top], flights, ~, ~, Dough sticks least to a flat top.]
      - [baked, true, [], grip, ~, ~, Baked goods are firm and dry.]
      - [small, true, [flat top, mesh top, perforated], flights, ~, ~, Small pieces would catch in a grid.]
      - [produce, true, [], flights, ~, ~, Fruit and vegetables roll.]
      - [soft, true, [flat top], flights, ~, ~, Soft food needs an even support.]
      - [pan, true, [], grip, metal, ~, "Pans are open, so food may touch the belt."]
      - [livestock, false, [flat top], flights, ~, ~, Feet must not catch in openings.]
      - [people, false, [non-slip], grip, ~, heavy, People need a surface that they cannot slip on.]
      - [container, false, [flat top], grip, ~, bottling, &stand Containers stand steadiest on a flat top.]
      - [glass container, false, [flat top], grip, glass, bottling, *stand]
      - [metal container, false, [flat top], grip, metal, bottling, *stand]
      - [plastic container, false, [flat top], grip, plastic, bottling, *stand]
      - [carton, false, [flat top], grip, cardboard, ~, &packs Packs slide on and off a flat top without catching.]
      - [film pack, false, [flat top], grip, plastic, ~, *packs]
      - [pack, false, [flat top], grip, ~, ~, *packs]
      - [plastic crate, false, [], grip, plastic, ~, &crates Crates run on any plain belt.]
      - [crate, false, [], grip, ~, ~, *crates]
      - [board, false, [flat top], grip, cardboard, corrugated, A flat top leaves no marks on board.]
      - [paper, false, [flat top], grip, ~, ~, Thin sheets would catch in a grid.]
      - [rubber, false, [], grip, ~, ~, Rubber runs on any plain belt.]
      - [metal, false, [], grip, metal, ~, Metal parts run on any plain belt.]
      - [glass, false, [], grip, glass, ~, Glass runs on any plain belt.]
      - [plastic, false, [], grip, plastic, ~, Plastic parts run on any plain belt.]
      - [other, false, [], grip, ~, ~, These goods run on any plain belt.]

  # Containers and packs are goods of their own, and can also hold other goods.
  packings:
    source: policy/goods
    says: "{packing} are goods of the kind '{kind}'."
    key: [packing]
    refers: {industry: industry}
    columns: [packing, industry, kind, words]
    rows:
      - [bottles, beverage, container, [bottled, beer bottles, water bottles, milk bottles, Flasche, Flaschen, Bierflasche, Wasserflasche, Leergut,
                                        juice bottles, orange juice bottles, Saftflasche, Mineralwasserflasche,
                                        Milchflasche, bottled water, bottles of water, water in bottles,
                                        water in PET, Wasser in Flaschen, Flaschenwasser]]
      - [glass bottles, beverage, glass container, [wine bottles, Glasflasche, Glasflaschen, Weinflasche]]
      - [PET bottles, beverage, plastic container, [plastic bottles, jugs, milk jugs, HDPE bottles, PET-Flasche, Kunststoffflasche, Plastikflasche]]
      - [jars, canning, glass container, [glass jars, jarred, Gläser, Konservenglas, Konservengläser, Einmachgläser]]
      - [cans, canning, metal container, [canned, can line, can conveyor, tins, tinned, metal cans, steel cans, tin cans, food cans, Dose, Dosen, Konserven, Konservendose]]
      - [beverage cans, beverage, metal container, [drink cans, drinks cans, beer cans, soda cans, aluminium cans, aluminum cans, Getränkedose, Bierdose, Aludose]]
      - [aerosol cans, packaging, metal container, [aerosols, spray cans, Spraydose]]
      - [kegs, beverage, metal, [beer kegs, casks, Bierfass, Bierfässer]]
      - [barrels, packaging, other, [drums, Fässer, Fass]]
      - [cups, packaging, plastic container, [tubs, pots, Becher]]
      - [canisters, packaging, plastic container, [jerry cans, jerrycans, pails, buckets, Kanister, Eimer]]
      - [drink cartons, beverage, carton, [milk cartons, juice cartons, gable tops, Getränkekarton]]
      - [cartons, packaging, carton, [boxes, boxed, cases, cardboard boxes, cardboard cartons, cardboard cases, shipping cases, cartoned, Karton, Kartonagen, Schachtel, Faltschachtel]]
      - [shrink packs, packaging, film pack, [shrink-wrapped, multipacks, six-packs, sixpacks, Gebinde, eingeschweißt, foliert]]
      - [vacuum packs, packaging, film pack, [vacuum-packed, vacuum packed, vac-packed, vakuumiert, vakuumverpackt]]
      - [pouches, packaging, film pack, [sachets, plastic bags, flow packs, flow-wrapped, blisters, blister packs, Beutel, Schlauchbeutel]]
      - [sealed trays, packaging, film pack, [MAP trays, tray-sealed, sealed packs, Siegelschale]]
      - [trays, packaging, pack, [Schale, Tablett]]
      - [bags, packaging, pack, [bagged, sacks, paper sacks, Sack, Säcke, Säcken, Tüte, abgesackt]]
      - [packs, packaging, pack, [packed, packaged, packets, packages, wrapped, prepacked, Packung, verpackt, abgepackt]]
      - [plastic crates, packaging, plastic crate, [totes, tote boxes, plastic boxes, plastic trays, E2 crates, Kunststoffkiste, Kunststoffkisten, E2-Kiste, KLT, Kunststoffbehälter]]
      - [bottle crates, beverage, plastic crate, [beer crates, Getränkekiste, Getränkekasten, Bierkiste, Bierkästen, Getränkekästen]]
      - [crates, packaging, crate, [crated, Kiste, Kasten, Kästen]]
      - [pallets, packaging, other, [palletised, palletized, Palette]]

  goods_list:
    source: policy/goods
    says: "{goods}: {industry} industry, goods of the kind '{kind}'."
    key: [goods]
    refers: {industry: industry}
    columns: [goods, industry, kind, words]
    rows:
      # Meat
      - [beef, meat, flesh, [beef cuts, beef quarters, brisket, veal, Rind, Rindfleisch, Kalbfleisch, beef briskets,
                             sirloin, ribeye, rump, Rinderhälfte, Rinderteile, Rinderfilet, Kalb, Gulasch]]
      - [pork, meat, flesh, [pork cuts, pork bellies, pork loins, pork shoulders, Schwein, Schweinefleisch, Schweinebauch, Schweinebäuche,
                             bellies, hams and shoulders, pork ribs, pork legs, pork trim, Schweineteile,
                             Schweineschulter, Kassler, Haxe, Eisbein]]
      - [lamb, meat, flesh, [mutton, lamb legs, Lamm, Lammfleisch]]
      - [game, meat, flesh, [venison, Wildfleisch]]
      - [meat cuts, meat, flesh, [raw meat, fresh meat, frozen meat, chilled meat, meat pieces, meat blocks, primals, primal cuts, loins, Frischfleisch, Fleischstücke, Teilstücke,
                                  roasts, joints of meat, tenderloins]]
      - [carcasses, meat, flesh, [half carcasses, pig halves, Schlachtkörper, Schweinehälfte, Rinderviertel]]
      - [steaks, meat, flesh, [chops, cutlets, spare ribs, Kotelett, Schnitzel, Rippchen]]
      - [ham, meat, flesh, [gammon, Schinken, Kochschinken]]
      - [bacon, meat, flesh, [rashers, Speck]]
      - [sausages, meat, flesh, [hot dogs, frankfurters, salami, bratwurst, chorizo, Wurst, Würste, Würstchen, Bratwürste, Wurstwaren,
                                 brats, wieners, bangers, hotdogs, pepperoni, black pudding, kielbasa, Wiener,
                                 Cervelat, Landjäger, Frankfurter, Weißwurst, Brühwurst, Rohwurst, Krainer]]
      - [cold cuts, meat, flesh, [Leberkäse, Fleischkäse, sliced meat, deli meat, Aufschnitt]]
      - [burgers, meat, flesh, [patties, hamburgers, meatballs, kebabs, Frikadelle, Bulette, Fleischbällchen, Döner,
                                beef patties, beef burgers, Fleischlaibchen, Cevapcici]]
      - [mince, meat, offal, [minced meat, minced beef, ground beef, ground meat, ground pork, Hackfleisch, Brät, Mett,
                              minced pork, minced lamb, hamburger meat, Faschiertes, Gehacktes]]
      - [trimmings, meat, offal, [meat trim, fat trimmings, Abschnitte, Schwarte]]
      - [offal, meat, offal, [guts, viscera, intestines, livers, tripe, kidneys, Innereien, Därme, Schlachtabfälle]]
      - [bones, meat, flesh, [Knochen]]
      - [jerky, meat, small, [biltong, Trockenfleisch]]
      # Poultry
      - [chicken, poultry, flesh, [whole birds, whole chickens, broilers, chicken carcasses, raw chicken, Hähnchen, Huhn, Hühner, Hühnchen, Hähnchenfleisch, Geflügelfleisch,
                                   birds, hens, fowl, Poulet, Hendl, Brathähnchen, Masthähnchen, Suppenhühner]]
      - [chicken portions, poultry, flesh, [chicken pieces, chicken parts, poultry portions, poultry parts, chicken meat, poultry meat, Hähnchenteile, Geflügelteile]]
      - [chicken fillets, poultry, flesh, [chicken breasts, breast fillets, chicken tenders, Hähnchenbrust, Hähnchenfilet,
                                           Pouletbrust, Hühnerbrust]]
      - [chicken legs, poultry, flesh, [drumsticks, thighs, chicken thighs, leg quarters, Hähnchenschenkel, Hähnchenkeule,
                                        Pouletschenkel, Hühnerkeule, Hendlkeule]]
      - [chicken wings, poultry, flesh, [wings, Hähnchenflügel]]
      - [nuggets, poultry, flesh, [chicken nuggets, chicken strips, goujons]]
      - [turkey, poultry, flesh, [turkey breasts, Pute, Putenbrust, Putenfleisch, Truthahn, Truten, Putenschnitzel,
                                  Putenkeule, Puten]]
      - [duck, poultry, flesh, [goose, geese, quail, Ente, Gans, Gänse]]
      - [poultry offal, poultry, offal, [giblets, chicken offal, gizzards, chicken livers, chicken feet, feathers, Geflügelinnereien, Federn]]
      - [live birds, poultry, livestock, [live chickens, chicks, Lebendgeflügel, Küken]]
      - [eggs, food, produce, [Eier]]
      # Fish and seafood
      - [fish, seafood, flesh, [whole fish, fresh fish, raw fish, frozen fish, Fisch, carp, eel, perch, pike,
                                Karpfen, Aal, Zander, Barsch, Felchen]]
      - [fish fillets, seafood, flesh, [fish portions, fish blocks, fish fingers, fish sticks, fish cakes, Fischfilet, Fischstäbchen,
                                        surimi, fishcakes, Backfisch, Schlemmerfilet]]
      - [salmon, seafood, flesh, [salmon fillets, smoked salmon, trout, Lachs, Forelle, char, Saibling, Räucherlachs]]
      - [white fish, seafood, flesh, [cod, haddock, pollock, hake, tilapia, catfish, plaice, sea bass, Kabeljau, Dorsch, Seelachs, Scholle,
                                      whiting, pollack, halibut, sole fillets, flounder, bream, pangasius, swordfish,
                                      mahi, Rotbarsch, Heilbutt, Dorade, Wels]]
      - [oily fish, seafood, flesh, [herring, Matjes, mackerel, sardines, anchovies, sprats, Hering, Makrele,
                                     kippers, pilchards, Sardine, Sprotte, Rollmops]]
      - [tuna, seafood, flesh, [Thunfisch]]
      - [shrimp, seafood, small, [prawns, scampi, krill, Garnele, Garnelen, Krabben, langoustines, crawfish,
                                  Crevetten, Shrimps]]
      - [crab, seafood, flesh, [crab legs, lobsters, crayfish, Krebs, Hummer]]
      - [shellfish, seafood, produce, [mussels, oysters, clams, scallops, Muschel, Auster, cockles, whelks,
                                       Miesmuschel, Jakobsmuschel]]
      - [squid, seafood, flesh, [calamari, octopus, Tintenfisch]]
      - [fish offal, seafood, offal, [fish waste, fish heads, fish guts, Fischabfälle]]
      # Bakery
      - [dough, bakery, dough, [dough pieces, dough balls, raw dough, pizza dough, bread dough, puff pastry, Teig, Teigling, Blätterteig, Pizzateig]]
      - [bread, bakery, baked, [loaf, loaves, sliced bread, toast, baked goods, Brot, Laib, Toastbrot, Backwaren,
                                sourdough, brioche, Zopf, Toastscheiben, soda bread]]
      - [baguettes, bakery, baked, [ciabatta, Stangenbrot]]
      - [buns, bakery, baked, [Laugengebäck, Laugenbrezel, Laugenbrezeln, bread rolls, burger buns, hamburger buns, hot dog buns, bagels, Brötchen, Semmel,
                               baps, dinner rolls, hoagies, teacakes, hot cross buns, English muffins, Weckerl,
                               Weggli, Schrippen, Kaisersemmel, Laugenstange]]
      - [croissants, bakery, baked, [pastries, pastry, danishes, strudel, Gebäck, Plunder, Hörnchen, eclairs,
                                     cinnamon rolls, turnovers, Gipfeli, Kipferl, Teilchen, Zimtschnecke]]
      - [doughnuts, bakery, baked, [donuts, Berliner, Krapfen]]
      - [cakes, bakery, baked, [muffins, cupcakes, brownies, scones, sponges, Kuchen, Torte, cheesecakes, flapjacks,
                                swiss rolls, madeleines, Biskuit, Törtchen, Gugelhupf, Christstollen]]
      - [pies, bakery, baked, [tarts, quiches, pasties, sausage rolls, Pastete, pork pies, mince pies, meat pies,
                               Wähe]]
      - [biscuits, bakery, baked, [cookies, cookie, shortbread, gingerbread, Keks, Kekse, Plätzchen, Lebkuchen,
                                   digestives, biscotti, macarons, meringues, Guetzli, Spekulatius]]
      - [crackers, bakery, baked, [crispbread, rusks, breadsticks, Knäckebrot, Zwieback]]
      - [wafers, bakery, baked, [waffles, pancakes, crumpets, Waffel, Pfannkuchen]]
      - [pizza, bakery, baked, [pizza bases, pizza crusts, Pizzen, Pizzaboden, Pizzaböden]]
      - [flatbread, bakery, baked, [tortillas, pitta, pita, naan, Fladenbrot, wraps, chapatis, focaccia, taco shells,
                                    Flammkuchen]]
      - [breadcrumbs, bakery, small, [crumbs, croutons, Paniermehl]]
      - [baking pans, bakery, pan, [baking trays, baking tins, bread pans, bread tins, pans, Backblech, Backform, Kastenform]]
      # Snacks and sweets
      - [crisps, snacks, small, [chips, potato chips, potato crisps, tortilla chips, corn chips, nachos, Kartoffelchips,
                                 kettle chips, tortilla crisps, pork rinds, pork scratchings, Tortillachips]]
      - [pretzels, snacks, small, [Brezel, Brezeln, Salzstange]]
      - [nuts, snacks, small, [peanuts, almonds, hazelnuts, walnuts, cashews, pistachios, Nüsse, Erdnüsse, Mandel, Haselnüsse,
                               pecans, macadamias, Walnüsse, Pistazien]]
      - [popcorn, snacks, small, [extruded snacks, corn puffs, Erdnussflips, cheese puffs, cheese curls, puffs,
                                  rice cakes, Flips]]
      - [cereals, snacks, small, [cornflakes, granola, muesli, oats, Müsli, Haferflocken]]
      - [snack bars, snacks, soft, [cereal bars, protein bars, granola bars, Riegel, Müsliriegel]]
      - [chocolates, snacks, small, [pralines, truffles, chocolate bars, Schokolade, Pralinen, Schokoriegel]]
      - [sweets, snacks, small, [candy, gummies, gummy bears, wine gums, toffees, marshmallows, liquorice, chewing gum, lollipops, Bonbon, Süßwaren, Fruchtgummi, Gummibärchen,
                                 candies, jelly beans, mints, fudge, caramels, nougat, marzipan, jellies, Lakritz,
                                 Zuckerl, Lutscher]]
      # Fruit and vegetables
      - [potatoes, fruit-vegetables, produce, [potato, sweet potatoes, Kartoffel, Kartoffeln, spuds, taters, tatties,
                                               tubers, Erdäpfel, Erdapfel, Süßkartoffel]]
      - [fries, fruit-vegetables, small, [french fries, potato wedges, hash browns, croquettes, Pommes, Pommes frites, Krokette,
                                          tater tots, oven chips, Rösti, Kartoffelpuffer]]
      - [carrots, fruit-vegetables, produce, [Karotte, Möhre, baby carrots, Rüebli, Mohrrübe]]
      - [root vegetables, fruit-vegetables, produce, [parsnips, beets, beetroot, sugar beet, turnips, radishes, celeriac, Rote Bete, Rote Beete, Rübe, Zuckerrübe, Radieschen,
                                                      swedes, yams, ginger, rutabaga, Pastinake, Kohlrabi,
                                                      Rettich]]
      - [onions, fruit-vegetables, produce, [garlic, shallots, Zwiebel, Knoblauch, scallions, spring onions]]
      - [leeks, fruit-vegetables, produce, [Lauch, Porree]]
      - [tomatoes, fruit-vegetables, produce, [tomato, Tomate, Paradeiser]]
      - [peppers, fruit-vegetables, produce, [bell peppers, chillies, aubergines, eggplants, Paprika]]
      - [cucumbers, fruit-vegetables, produce, [gherkins, pickles, courgettes, zucchini, pumpkins, Gurke, Kürbis,
                                                squash, butternut, Zucchetti]]
      - [brassicas, fruit-vegetables, produce, [cabbage, Kohl, broccoli, cauliflower, sprouts, Brokkoli, Blumenkohl, Weißkohl, Rosenkohl,
                                                cabbages, Brussels sprouts, Sauerkraut, Rotkohl, Wirsing,
                                                Karfiol, Grünkohl]]
      - [asparagus, fruit-vegetables, produce, [celery, Spargel, Sellerie, artichokes, fennel, rhubarb, okra,
                                                Fenchel, Rhabarber]]
      - [lettuce, fruit-vegetables, produce, [salad, salad leaves, leafy greens, spinach, kale, herbs, Salat, Spinat, Kräuter,
                                              romaine, iceberg, rocket, arugula, baby leaf, baby spinach, watercress,
                                              endive, chard, basil, parsley, Rucola, Feldsalat, Nüsslisalat,
                                              Petersilie]]
      - [mushrooms, fruit-vegetables, produce, [Pilz, Champignon]]
      - [frozen vegetables, fruit-vegetables, small, [mixed vegetables, diced vegetables, Tiefkühlgemüse, TK-Gemüse, Mischgemüse]]
      - [peas, fruit-vegetables, small, [sugar snap peas, sugar snaps, Erbse]]
      - [beans, fruit-vegetables, small, [green beans, lentils, chickpeas, Bohne, Linse, edamame, Fisolen,
                                          Kichererbse]]
      - [sweetcorn, fruit-vegetables, small, [sweet corn, corn, Mais]]
      - [diced vegetables, fruit-vegetables, small, [Gemüsewürfel]]
      - [apples, fruit-vegetables, produce, [pears, apple slices, Apfel, Äpfel, Birne]]
      - [citrus fruit, fruit-vegetables, produce, [citrus, oranges, lemons, limes, mandarins, grapefruit, Orangen, Zitrone, Zitrusfrüchte,
                                                   clementines, tangerines, satsumas, Mandarine, Apfelsine, Limette]]
      - [stone fruit, fruit-vegetables, produce, [peaches, plums, apricots, nectarines, Pfirsich, Pflaume, Aprikose,
                                                  prunes, figs, Marille, Zwetschge, Zwetschke, Nektarine, Feige,
                                                  Dattel]]
      - [tropical fruit, fruit-vegetables, produce, [bananas, mangoes, mango, pineapples, avocados, melons, kiwis, Banane, Ananas, Melone,
                                                     watermelons, cantaloupes, papayas, coconuts, pomegranates,
                                                     Wassermelone]]
      - [berries, fruit-vegetables, small, [strawberries, blueberries, raspberries, cranberries, cherries, grapes, olives, raisins, Beere, Erdbeere, Heidelbeere, Himbeere, Kirsche, Traube, Rosine,
                                            blackberries, currants, blackcurrants, gooseberries, sultanas, Brombeere,
                                            Johannisbeere, Blaubeere, Weintraube, Trockenobst, Trockenfrüchte,
                                            dried fruit]]
      # Other food
      - [cheese, dairy, soft, [cheese blocks, cheese wheels, cheddar, mozzarella, curd, Käse, Käselaib, Käseblöcke,
                               gouda, camembert, feta, parmesan, Emmentaler, Bergkäse, Quark, halloumi, paneer,
                               ricotta]]
      - [butter, dairy, soft, [butter blocks, margarine]]
      - [ice cream, dairy, soft, [ice lollies, Speiseeis, Eiscreme, popsicles, ice pops, choc ices, Eis am Stiel,
                                  Glace]]
      - [yoghurt, dairy, plastic container, [yogurt, Joghurt, Joghurtbecher, Quarkbecher]]
      - [pasta, food, small, [noodles, spaghetti, ravioli, tortellini, gnocchi, Nudel, Teigwaren, Spätzle]]
      - [rice, food, small, [Reis]]
      - [grain and seeds, food, small, [grain, seeds, coffee beans, cocoa beans, tea leaves, Getreide, Kaffeebohne]]
      - [prepared food, food, soft, [dumplings, spring rolls, samosas, falafel, tofu, sushi, sandwiches, omelettes, ready meals, lasagne, lasagna, Knödel, Maultasche, Frühlingsrolle, Fertiggericht]]
      - [pet food, food, small, [kibble, dog food, cat food, dog treats, animal feed, Tierfutter, Tiernahrung, Hundefutter,
                                 Trockenfutter, Nassfutter]]
      # Not food
      - [tyres, tyre, rubber, [tires, Reifen, car tyres, car tires, truck tyres, truck tires, cured tyres, cured tires, Autoreifen,
                               Pneus, Lkw-Reifen, Pkw-Reifen]]
      - [green tyres, tyre, rubber, [green tires, Reifenrohling]]
      - [rubber compound, tyre, rubber, [rubber, rubber sheet, rubber slabs, rubber bales, masterbatch, treads, Gummi, Kautschuk, Gummimischung, Laufstreifen,
                                         tread strips, Gummifell]]
      - [car bodies, automotive, metal, [skids, Karosserie]]
      - [car parts, automotive, metal, [engine blocks, brake discs, wheel rims, Autoteile, Bremsscheibe, Felge,
                                        door panels, car doors, car door, body panels, bumpers, car seats,
                                        dashboards, cylinder heads, gearbox housings, crankshafts, brake pads,
                                        alloy wheels, Stoßfänger, Autositze, Motorblock, Motorblöcke, Zylinderkopf,
                                        Karosserieteile, Autotür]]
      - [metal parts, automotive, metal, [steel parts, castings, stampings, pressings, forgings, sheet metal, Metallteile, Blechteile, Gussteile, Stanzteile,
                                          machined parts, turned parts, aluminium parts, screws, bolts, fasteners,
                                          engine parts, scrap metal, Drehteile, Frästeile, Schmiedeteile, Stahlteile, Schrauben]]
      - [batteries, automotive, plastic, [car batteries, Batterie]]
      - [vehicles, automotive, rubber, [finished cars, Fahrzeug]]
      - [people, automotive, people, [ride-on belt, ride on the belt, people mover, worker belt, man rider, moving walkway,
                                      walk on the belt, walking on the belt, stand on the belt, Mitfahrband, Werkermitfahrband, Werkerband,
                                      Personenband, begehbar]]
      - [skiers, ski, other, [skis, Skifahrer]]
      - [plastic parts, packaging, plastic, [mouldings, moldings, moulded parts, bottle caps, closures, Kunststoffteile, Spritzgussteile,
                                             plastic caps, molded parts, injection moulded parts, Verschlusskappen,
                                             Kunststoffdeckel, caps, lids]]
      - [circuit boards, packaging, other, [PCBs, electronics, electronic parts, electronic components, Leiterplatte, Platine, Elektronik,
                                            control units, Steuergerät, Steuergeräte, Baugruppen]]
      - [household goods, packaging, other, [washing powder, detergent powder, detergent tablets, cosmetics, toiletries, Waschpulver, Kosmetik]]
      - [timber, packaging, other, [planks, lumber, chipboard, Bretter, Spanplatte]]
      - [ceramics, packaging, other, [tiles, pavers, concrete blocks, bricks, Fliese, Ziegel]]
      - [textiles, textile, other, [garments, laundry, linen, towels, yarn, nonwovens, carpet, Stoffbahn, Kleidung, Vlies, Garn,
                                    fabric rolls, linen cakes, sheets and towels, clothing, Wäschestücke, Stoffrolle, bobbins,
                                    Spulen]]
      - [corrugated board, corrugated, board, [corrugated sheets, board stacks, cardboard, cardboard sheets, cardboard stacks, Wellpappe, Pappe, Wellpappstapel]]
      - [paper rolls, print, paper, [paper reels, paper stacks, tissue, toilet rolls, Papierrolle, Papierstapel]]
      - [newspapers, print, paper, [magazines, books, brochures, Zeitung, Zeitschrift, Bücher, booklets, leaflets,
                                    catalogues, Broschüre]]
      - [parcels, mail, carton, [Paket, Päckchen]]
      - [letters, mail, paper, [envelopes, mailbags, Briefe]]
      - [luggage, mail, other, [baggage, suitcases, Gepäck, Koffer]]
      - [glassware, glass, glass, [glass sheets, glass panes, vials, drinking glasses, Glasscheibe, Hohlglas]]
      - [preforms, pet, plastic, [PET preforms, Vorformling]]

vocabulary:
  packing:
    from: [{table: packings, value: packing, words: [words]}]
  goods:
    include: [packing]
    from: [{table: goods_list, value: goods, words: [words]}]
