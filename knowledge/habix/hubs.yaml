tables:
  # For parts 1 and 2 min_bore is the pilot bore, which is not a finished bore: HW 07 puts the smallest bore 2 mm above it.
  # Of two hub diameters the larger is the safer, since it decides the clearance.
  # Weights are for a medium bore and include the bush. Habix plus has no weight by hub: see plus_outline.
  hub:
    source: desch-habix/dimensions
    says: "The {family} {size} hub (part {part}, {fit} fit) takes bores up to {max_bore}, and is {diameter} across and {length} long."
    key: [family, size, part]
    columns: [family, size, part, fit, min_bore mm, max_bore mm, bush, diameter mm, length mm, weight kg]
    rows:
      - {row: [Habix, 19, 1, keyway, null, 19, null, 32, 25, 0.16], disputed: "For part 1 of size 19, HW 07 gives a smallest bore of 6 mm where the other printings give no pilot bore."}
      - {row: [Habix, 19, 2, keyway, 17, 24, null, 40, 25, 0.21], disputed: "For part 2 of size 19, HW 07 gives a smallest bore of 19 mm where the other printings give a pilot bore of 17 mm, and a hub diameter of 40 mm against their 39.5 mm; the pilot bore and the larger diameter are used."}
      - {row: [Habix, 24, 1, keyway, null, 24, null, 40, 30, 0.40], disputed: "For part 1 of size 24, HW 07 gives a smallest bore of 9 mm where the other printings give no pilot bore."}
      - {row: [Habix, 24, 2, keyway, 22, 28, null, 48, 30, 0.40], disputed: "For part 2 of size 24, HW 07 gives a smallest bore of 24 mm where the other printings give a pilot bore of 22 mm; the pilot bore is used."}
      - {row: [Habix, 24, 3, taper, 10, 25, 1008, 55, 22, 0.39], disputed: "For part 3 of size 24, HW 07 gives a hub diameter of 55 mm and the other printings 54.5 mm; the larger is used."}
      - {row: [Habix, 24, 4, taper, 10, 25, 1008, 55, 22, 0.39], disputed: "For part 4 of size 24, HW 07 gives a hub diameter of 55 mm and the other printings 54.5 mm; the larger is used."}
      - {row: [Habix, 28, 1, keyway, null, 28, null, 48, 35, 0.52], disputed: "For part 1 of size 28, HW 07 gives a smallest bore of 10 mm where the other printings give no pilot bore."}
      - {row: [Habix, 28, 2, keyway, 26, 38, null, 65, 35, 0.76], disputed: "For part 2 of size 28, HW 07 gives a smallest bore of 28 mm where the other printings give a pilot bore of 26 mm, and a hub diameter of 65 mm against their 64.5 mm; the pilot bore and the larger diameter are used."}
      - {row: [Habix, 28, 3, taper, 10, 28, 1108, 65, 22, 0.55], disputed: "For part 3 of size 28, HW 07 gives a hub diameter of 65 mm and the other printings 64.5 mm; the larger is used."}
      - {row: [Habix, 28, 4, taper, 10, 28, 1108, 65, 22, 0.55], disputed: "For part 4 of size 28, HW 07 gives a hub diameter of 65 mm and the other printings 64.5 mm; the larger is used."}
      - {row: [Habix, 38, 1, keyway, 10, 38, null, 66, 45, 1.1], disputed: "For part 1 of size 38, HW 07 gives a smallest bore of 12 mm where the other printings give a pilot bore of 10 mm; the pilot bore is used."}
      - {row: [Habix, 38, 2, keyway, 36, 45, null, 78, 45, 1.4], disputed: "For part 2 of size 38, HW 07 gives a smallest bore of 38 mm where the other printings give a pilot bore of 36 mm; the pilot bore is used."}
      - [Habix, 38, 3, taper, 10, 28, 1108, 78, 22, 0.86]
      - [Habix, 38, 4, taper, 10, 28, 1108, 78, 22, 0.86]
      - {row: [Habix, 42, 1, keyway, 12, 42, null, 75, 50, 1.7], disputed: "For part 1 of size 42, HW 07 gives a smallest bore of 14 mm where the other printings give a pilot bore of 12 mm; the pilot bore is used."}
      - {row: [Habix, 42, 2, keyway, 40, 55, null, 94, 50, 2.3], disputed: "For part 2 of size 42, HW 07 gives a smallest bore of 42 mm where the other printings give a pilot bore of 40 mm; the pilot bore is used."}
      - [Habix, 42, 3, taper, 14, 42, 1610, 94, 25, 1.4]
      - [Habix, 42, 4, taper, 14, 42, 1610, 94, 25, 1.4]
      - {row: [Habix, 48, 1, keyway, 13, 48, null, 85, 56, 2.8], disputed: "For part 1 of size 48, HW 07 gives a smallest bore of 15 mm where the other printings give a pilot bore of 13 mm; the pilot bore is used."}
      - {row: [Habix, 48, 2, keyway, 46, 60, null, 104, 56, 3.1], disputed: "For part 2 of size 48, HW 07 gives a smallest bore of 48 mm where the other printings give a pilot bore of 46 mm; the pilot bore is used."}
      - [Habix, 48, 3, taper, 14, 42, 1615, 104, 38, 2.5]
      - [Habix, 48, 4, taper, 14, 42, 1615, 104, 38, 2.5]
      - {row: [Habix, 55, 1, keyway, 18, 55, null, 98, 65, 3.7], disputed: "For part 1 of size 55, HW 07 gives a smallest bore of 20 mm where the other printings give a pilot bore of 18 mm; the pilot bore is used."}
      - {row: [Habix, 55, 2, keyway, 53, 70, null, 118, 65, 4.6], disputed: "For part 2 of size 55, HW 07 gives a smallest bore of 55 mm where the other printings give a pilot bore of 53 mm; the pilot bore is used."}
      - [Habix, 55, 3, taper, 14, 50, 2012, 118, 32, 2.7]
      - [Habix, 55, 4, taper, 14, 50, 2012, 118, 32, 2.7]
      - {row: [Habix, 65, 1, keyway, 20, 65, null, 115, 75, 5.7], disputed: "For part 1 of size 65, HW 07 gives a smallest bore of 22 mm where the other printings give a pilot bore of 20 mm; the pilot bore is used."}
      - {row: [Habix, 65, 2, keyway, 63, 75, null, 135, 75, 7.0], disputed: "For part 2 of size 65, HW 07 gives a smallest bore of 65 mm where the other printings give a pilot bore of 63 mm, and a hub diameter of 135 mm against their 134 mm; the pilot bore and the larger diameter are used."}
      - [Habix, 65, 3, taper, 14, 50, 2012, 126, 32, 3.4]
      - [Habix, 65, 4, taper, 16, 60, 2517, 134, 45, 4.8]
      - {row: [Habix, 75, 1, keyway, 28, 75, null, 135, 85, 8.8], disputed: "For part 1 of size 75, HW 07 gives a smallest bore of 30 mm where the other printings give a pilot bore of 28 mm; the pilot bore is used."}
      - {row: [Habix, 75, 2, keyway, 73, 90, null, 160, 85, 11], disputed: "For part 2 of size 75, HW 07 gives a smallest bore of 75 mm where the other printings give a pilot bore of 73 mm, and a hub diameter of 160 mm against their 158 mm; the pilot bore and the larger diameter are used."}
      - [Habix, 75, 3, taper, 16, 60, 2517, 158, 45, 6.8]
      - [Habix, 75, 4, taper, 25, 75, 3020, 158, 51, 7.3]
      - {row: [Habix, 90, 1, keyway, 38, 90, null, 160, 100, 15], disputed: "For part 1 of size 90, HW 07 gives a smallest bore of 40 mm where the other printings give a pilot bore of 38 mm; the pilot bore is used."}
      - {row: [Habix, 90, 2, keyway, 88, 100, null, 200, 100, 15], disputed: "For part 2 of size 90, HW 07 gives a smallest bore of 90 mm where the other printings give a pilot bore of 88 mm, and a hub diameter of 200 mm against their 180 mm; the pilot bore and the larger diameter are used."}
      - [Habix, 90, 3, taper, 25, 75, 3020, 160, 51, 9.5]
      - [Habix, 90, 4, taper, 35, 90, 3535, 180, 89, 16]
      - [Habix plus, 19, keyway, keyway, 8, 25, null, 42, 25, null]
      - [Habix plus, 19, clamp, clamp, 8, 25, null, 42, 25, null]
      - [Habix plus, 24, keyway, keyway, 12, 32, null, 56, 30, null]
      - [Habix plus, 24, clamp, clamp, 12, 32, null, 56, 30, null]
      - [Habix plus, 28, keyway, keyway, 19, 38, null, 66.5, 35, null]
      - [Habix plus, 28, clamp, clamp, 19, 38, null, 66.5, 35, null]
      - [Habix plus, 38, keyway, keyway, 20, 45, null, 82, 45, null]
      - [Habix plus, 38, clamp, clamp, 20, 45, null, 82, 45, null]
      - [Habix plus, 48, keyway, keyway, 28, 60, null, 102, 50, null]
      - [Habix plus, 48, clamp, clamp, 28, 60, null, 102, 50, null]
      - [Habix plus, 65, keyway, keyway, 32, 80, null, 136.5, 65, null]
      - [Habix plus, 65, clamp, clamp, 32, 80, null, 136.5, 65, null]

  # For a medium bore, bush included. None is printed for Habix plus.
  hub_inertia:
    source: desch-habix/dimensions
    says: "Part {part} of Habix {size} has a moment of inertia of {inertia}."
    key: [size, part]
    columns: [size, part, inertia kgm2]
    rows:
      - [19, 1, 0.00003]
      - [19, 2, 0.00005]
      - [24, 1, 0.00011]
      - [24, 2, 0.00015]
      - [24, 3, 0.00017]
      - [24, 4, 0.00017]
      - [28, 1, 0.00024]
      - [28, 2, 0.00049]
      - [28, 3, 0.00032]
      - [28, 4, 0.00032]
      - [38, 1, 0.00087]
      - [38, 2, 0.0013]
      - [38, 3, 0.00074]
      - [38, 4, 0.00074]
      - [42, 1, 0.0018]
      - [42, 2, 0.0031]
      - [42, 3, 0.0017]
      - [42, 4, 0.0017]
      - [48, 1, 0.0031]
      - [48, 2, 0.0052]
      - [48, 3, 0.0037]
      - [48, 4, 0.0037]
      - {row: [55, 1, 0.0062], corrected: "HW 07, German printing A and the English printing give 0.062; German printing B gives 0.0062, which lies between sizes 48 and 65."}
      - [55, 2, 0.010]
      - [55, 3, 0.0054]
      - [55, 4, 0.0054]
      - [65, 1, 0.013]
      - [65, 2, 0.019]
      - [65, 3, 0.0082]
      - {row: [65, 4, 0.0012], doubtful: "All four printings give 0.0012, although the lighter part 3 has 0.0082."}
      - [75, 1, 0.027]
      - [75, 2, 0.041]
      - [75, 3, 0.023]
      - [75, 4, 0.026]
      - [90, 1, 0.068]
      - [90, 2, 0.090]
      - [90, 3, 0.044]
      - [90, 4, 0.081]

  # u and s keep their catalogue letters because the drawing that defines them is lost.
  habix_outline:
    source: desch-habix/dimensions
    says: "Habix {size} has an outer diameter of {outer_diameter}; dimension u is {u} and dimension s is {s}."
    key: [size]
    columns: [size, outer_diameter mm, u mm, s mm]
    rows:
      - [19, 40, 5, 16]
      - [24, 55, 6, 18]
      - [28, 65, 7, 20]
      - [38, 80, 8, 24]
      - [42, 95, 10, 26]
      - [48, 105, 11, 28]
      - [55, 120, 13, 30]
      - [65, 135, 14, 35]
      - [75, 160, 16, 40]
      - [90, 200, 19, 45]

  # l1 to l4 keep their catalogue letters because the drawings are lost.
  plus_outline:
    source: desch-habix/dimensions
    says: "Habix plus {type} {size} has {hub_material} hubs, is {outer_diameter} across and {length} long, and weighs {weight}."
    key: [type, size]
    columns: [type, size, outer_diameter mm, length mm, weight kg, l1 mm, l2 mm, l3 mm, l4 mm, hub_material]
    rows:
      - [HPN, 19, 42, 66, 0.15, 25, 19, 8.5, 12, aluminium]
      - [HPN, 24, 56, 78, 0.35, 30, 22, 10, 14, aluminium]
      - [HPN, 28, 66.5, 90, 0.6, 35, 26, 12, 15, aluminium]
      - [HPN, 38, 82, 114, 1.1, 45, 32, 15, 18, aluminium]
      - [HPN, 48, 102, 126, 1.7, 50, 37, 17.5, 20, aluminium]
      - [HPN, 65, 136.5, 162, 11, 65, 43, 23, 25, steel]
      - [HPK, 19, 42, 66, 0.15, 25, 39, 8.5, null, aluminium]
      - [HPK, 24, 56, 78, 0.35, 30, 46, 10, null, aluminium]
      - [HPK, 28, 66.5, 90, 0.6, 35, 52.5, 12, null, aluminium]
      - [HPK, 38, 82, 114, 1.1, 45, 66, 15, null, aluminium]
      - [HPK, 48, 102, 126, 1.7, 50, 73, 17.5, null, aluminium]
      - [HPK, 65, 136.5, 162, 11, 65, 93.5, 23, null, steel]

  # Only the printed bores, which do not reach the ends of every bore range. An added key raises the torque by an unstated amount.
  clamp_torque:
    source: desch-habix/dimensions
    says: "The clamp hub of Habix plus {size} holds {torque} on a {bore} shaft."
    key: [size, bore]
    columns: [size, bore mm, torque Nm]
    rows:
      - [19, 8, 20]
      - [19, 16, 35]
      - [19, 19, 45]
      - [19, 25, 60]
      - [24, 16, 50]
      - [24, 19, 80]
      - [24, 25, 100]
      - [24, 30, 110]
      - [24, 32, 120]
      - [28, 19, 120]
      - [28, 25, 160]
      - [28, 30, 180]
      - [28, 32, 200]
      - [28, 35, 220]
      - {row: [38, 19, 200], doubtful: "The torque is printed for a 19 mm bore, but the bore range of this hub starts at 20 mm."}
      - [38, 25, 230]
      - [38, 30, 300]
      - [38, 32, 350]
      - [38, 35, 380]
      - [38, 45, 420]
      - [48, 30, 420]
      - [48, 32, 480]
      - [48, 35, 510]
      - [48, 45, 600]
      - [48, 50, 660]
      - [48, 55, 750]
      - [48, 60, 850]
      - [65, 35, 700]
      - [65, 45, 750]
      - [65, 50, 800]
      - [65, 55, 835]
      - [65, 60, 865]
      - [65, 65, 900]
      - [65, 70, 925]
      - [65, 75, 950]
      - [65, 80, 1000]
