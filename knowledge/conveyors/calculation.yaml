tables:
  gravity:
    source: habasit-6031/pull
    says: "Gravity is taken as {g}."
    columns: [g m/s²]
    rows: [[9.81]]

  # `shaft_factor` multiplies the belt pull to give the load on the drive shaft.
  drive_factor:
    source: habasit-6031/service-factor
    says: "A {drive} drive has the base factor {base}, and loads its shaft {shaft_factor} times."
    key: [drive]
    refers: {drive: drive}
    columns: [drive, base, shaft_factor, nosebar, pushes]
    rows:
      - [head, 1, 1, false, false]
      - [lower-head, 1.1, 1.5, false, false]
      - [push, 1.4, 2.2, false, true]
      - [push-reversing, 1.4, 3.2, false, true]
      - [centre, 1.2, 2, false, false]
      - {row: [nosebar, 1.6, 1.5, true, false], inferred: "No shaft load is printed for a nose bar at the head; that of the lower head drive, which it needs, is used."}
      - {row: [nosebar-both, 2, 2, true, false], inferred: "No shaft load is printed for nose bars at both ends; that of a centre drive, the less favourable layout, is used."}

  curve_factor:
    source: habasit-6031/service-factor
    says: "A {angle} curve with a drive of the kinds {drives} has the base factor {base}."
    key: [angle]
    columns: [angle °, base, drives]
    rows:
      - [90, 1.6, [head, lower-head]]

  start_stop_factor:
    source: habasit-6031/service-factor
    says: "Starting and stopping more than once an hour adds {addition}."
    columns: [addition]
    rows: [[0.2]]

  speed_addition:
    source: habasit-6031/service-factor
    says: "A belt speed over {over} adds {addition}."
    inferred: "The service factor's row for speed has three cells under seven columns; it is added for every drive."
    columns: [over m/min, addition]
    rows: [[30, 0.2]]

  # An angle on the edge of two bands takes the steeper one.
  z_factor:
    source: habasit-6031/service-factor
    says: "A Z-conveyor of {from} to {to} adds {shoes} with hold-down shoes only, and {tabs} with hold-down tabs."
    key: [from]
    columns: [from °, to °, shoes, tabs]
    bands: {over: from, up_to: to}
    rows:
      - [0, 20, 0.2, 0.3]
      - [20, 50, 0.4, 0.6]
      - [50, 70, 1.1, 1.4]
      - [70, 90, 1.8, 2.2]

  full_strength:
    source: habasit-6031/admissible-pull
    says: "Up to {up_to}, c_T is {factor}."
    columns: [up_to °C, factor]
    rows: [[20, 1]]

  shaft_section:
    source: habasit-6031/shafts
    says: "The shaft {shaft} has a second moment of area of {inertia}."
    key: [shaft]
    columns: [shaft, size mm, inertia mm⁴, metric]
    rows:
      - [round-20, 20, 7850, true]
      - [round-25, 25, 19170, true]
      - [square-25, 25, 32550, true]
      - [round-40, 40, 125660, true]
      - [square-40, 40, 213330, true]
      - [round-60, 60, 636170, true]
      - [square-60, 60, 1080000, true]
      - [round-90, 90, 3220620, true]
      - [square-90, 90, 5467500, true]
      # The inch shafts, from the printed in⁴ at 416231 mm⁴ each.
      - [square-1in, 25.4, 34547, false]
      - [square-1.5in, 38.1, 174817, false]
      - [square-2.5in, 63.5, 1352751, false]
      - [square-3.5in, 88.9, 5202888, false]
      - {row: [round-0.75in, 19.05, 6465, false], corrected: &round "The in⁴ printed for round inch shafts are about 2 % above π·d⁴/64; the formula's value is used."}
      - {row: [round-1in, 25.4, 20432, false], corrected: *round}
      - {row: [round-1.5in, 38.1, 103436, false], corrected: *round}
      - {row: [round-2.5in, 63.5, 798114, false], corrected: *round}
      - {row: [round-3.5in, 88.9, 3066034, false], corrected: *round}

  shaft_steel:
    source: habasit-6031/shafts
    says: "A {material} shaft has E = {modulus} and takes a shear stress of {shear}."
    key: [material]
    refers: {material: shaft_material}
    columns: [material, modulus N/mm², shear N/mm²]
    rows:
      - [carbon-steel, 206000, 60]
      - {row: [stainless, 195000, 60], disputed: "The guide's torque table assumes 90 N/mm² for stainless shafts, but its material table gives 60 N/mm² for AISI 304 and 316; the lower is used."}
      - [stainless-high-strength, 195000, 90]
      - [aluminium, 70000, 40]

  shaft_rule:
    source: habasit-6031/shafts
    says: "A shaft may deflect by {deflection}. An unknown bearing span is the belt's width plus {overhang}."
    columns: [deflection mm, overhang mm]
    rows: [[2.5, 100]]

  # By nominal pitch. The take-ups are for different cases: a weight on the level, a spring on an incline.
  by_pitch:
    source: habasit-6031/sag
    says: 'A {inches}" belt needs a sag tension of {sag_tension}; take-up {level_take_up} level, {incline_take_up} inclined.'
    key: [inches]
    columns: [inches, sag_tension N/m, level_take_up kg/m, incline_take_up kg/m]
    rows:
      - [0.5, 150, 15, 15]
      - [1, 150, 15, 15]
      - [1.5, 200, 20, 30]
      - [2, 200, 20, 30]
      - [2.5, 250, 25, 35]

  sag_rule:
    source: habasit-6031/length
    says: "A sag is {shortest} to {longest} long, and hangs at least {lowest}."
    columns: [shortest m, longest m, lowest mm]
    rows: [[0.9, 1.2, 25]]

  belt_expansion:
    source: habasit-6031/length
    says: "{modules} expand by {alpha}."
    key: [modules]
    refers: {modules: module}
    columns: [modules, alpha mm/m·K]
    rows:
      - [[PP, PP+AS, PP+DE, PP+FR, PP+GR], 0.13]
      - [[PE], 0.20]
      - [[POM, POM+AS, POM+DE, POM+EC, POM+IM, POM+LU, POM+UV], 0.09]
      - [[PBT+FR], 0.12]
      - [[PA, PA+US], 0.12]
      - [[PA+GF, PA+HT], 0.08]
      - [[ST], 0.05]
