vocabulary:
  soiling:
    words:
      usual: [usual soiling, normal soiling, light soiling, übliche Verschmutzung]
      heavy: [heavy soiling, heavily soiled, very dirty, dirty, starke Verschmutzung, stark verschmutzt]
    cued:
      usual: [usual, normal, light, üblich]
      heavy: [heavy, stark]

  product:
    words:
      glass: [glass bottles, jars, glass jars, Glas, Glasflaschen]
      metal: [tins, metal cans, steel cans, Metall, Dosen]
      plastic: [PET, PET bottles, plastic bottles, plastic crates, plastic trays, Kunststoffkisten]
      cardboard: [carton, boxes, cardboard boxes, Karton, Pappe]
    cued:
      plastic: [plastic, Kunststoff]
      metal: [steel, aluminium, Stahl]

  drive:
    words:
      head: [head drive, end drive, standard drive, Kopfantrieb]
      lower-head: [lower head drive, unterer Kopfantrieb, unterem Kopfantrieb]
      centre: [centre drive, center drive, central drive, centre driven, center driven, Mittelantrieb, Zentralantrieb]
      push: [push drive, pusher drive, Schubantrieb]
      push-reversing: [reversing push drive, push-pull drive, Reversierschubantrieb]
      nosebar: [nose bar, nose bar drive, Messerkante]
      nosebar-both: [nose bars at both ends, nose bar at both ends, nosebar at both ends, nose bar both ends,
                     two nose bars]
    cued:
      head: [head]
      centre: [centre, center]
      push: [push]

  sprocket:
    from:
      - {table: sprocket_size, value: sprocket}

  shaft:
    from:
      - {table: shaft_section, value: shaft}
    words:
      round-20: [20 mm round, round 20 mm, rund 20]
      round-25: [25 mm round, round 25 mm, rund 25]
      round-40: [40 mm round, round 40 mm, round shaft 40 mm, rund 40]
      round-60: [60 mm round, round 60 mm, round shaft 60 mm, rund 60]
      round-90: [90 mm round, round 90 mm, rund 90]
      square-25: [25 mm square, square 25 mm, Vierkant 25]
      square-40: [40 mm square, square 40 mm, square shaft 40 mm, 40 square, Vierkant 40, 40 mm Vierkant,
                  Vierkantwelle 40 mm]
      square-60: [60 mm square, square 60 mm, square shaft 60 mm, 60 square, Vierkant 60, 60 mm Vierkant,
                  Vierkantwelle 60 mm]
      square-90: [90 mm square, square 90 mm, Vierkant 90]
      square-1in: ['1" square', 1 in square]
      square-1.5in: ['1.5" square', 1.5 in square, '1 1/2" square', 1.5 inch square]
      square-2.5in: ['2.5" square', 2.5 in square, '2 1/2" square', 2.5 inch square]
      square-3.5in: ['3.5" square', 3.5 in square, '3 1/2" square']

  shaft_material:
    words:
      carbon-steel: [mild steel, St 37, Kohlenstoffstahl, Baustahl]
      stainless: [AISI 304, AISI 316]
      stainless-high-strength: [high-strength stainless, high-strength stainless steel, AISI 301, hochfester Edelstahl]
      aluminium: [aluminum]
    cued:
      carbon-steel: [steel, carbon, Stahl]
      stainless: [stainless, stainless steel, Edelstahl, 304, 316]
      stainless-high-strength: [301]
