# What a drawing and an order need beyond the calculation.
since: 2
tables:
  keyway:
    source: habasit-6031/sprockets
    says: "On {shaft}, the sprocket's keyway is {width} wide and {depth} deep ({standard})."
    key: [shaft]
    refers: {shaft: shaft}
    columns: [shaft, width mm, depth mm, standard]
    # Of the printed diameters, those of the tabled shafts. Inches are converted.
    rows:
      - [round-20, 6, 2.8, DIN 6885]
      - [round-25, 8, 3.3, DIN 6885]
      - [round-40, 12, 3.3, DIN 6885]
      - [round-60, 18, 4.4, DIN 6885]
      - [round-90, 25, 5.4, DIN 6885]
      - [round-0.75in, 4.7625, 2.4892, ANSI B17.1]
      - [round-1in, 6.35, 3.302, ANSI B17.1]
      - [round-1.5in, 9.525, 4.9022, ANSI B17.1]
      - [round-2.5in, 15.875, 8.1026, ANSI B17.1]
      - [round-3.5in, 22.225, 10.8966, ANSI B17.1]

  sprocket_fixing:
    source: habasit-6031/sprockets
    says: "Fix only the middle one (of two, that on the drive side), with {play} of play."
    columns: [play mm, tolerance]
    rows: [[0.3, ISO 286-2 h12]]

  sprocket_pair:
    source: habasit-6031/sprockets
    says: "For closer tracking, fix a pair with a {plate} plate between."
    key: [codes]
    columns: [codes, plate mm]
    rows:
      - [[M5010, M5011, M5013, M5014], 20]
      - [[M5060, M5064], 14]

  chevron_spacing:
    source: habasit-6031/supports
    says: "Laid in a V, they are {spacing} apart at most, at up to {angle}."
    key: [inches]
    columns: [inches, spacing mm, angle °]
    rows:
      - [0.5, 50, 45]
      - [1, 50, 45]
      - [2, 100, 45]

  side_clearance:
    source: habasit-6031/supports
    says: "The belt needs {least:n} to {most} at each side, at its hottest."
    columns: [least mm, most mm]
    rows: [[2, 3]]

  # Those of the strips for high speed whose friction the guide prints.
  fast_strip:
    private: true
    source: habasit-6031/supports
    says: "At high speed, {polymer} belts may run on {strip}."
    columns: [polymer, strip]
    rows: [[POM, lubricated PA], [POM, steel], [PP, lubricated PA], [other, lubricated PA], [other, steel]]

  collapse_printed:
    source: habasit-4488
    says: "The brochure gives {code} a collapse factor of {factor}."
    columns: [code, factor]
    rows: [[M2540, 2.2]]

  strip_profile:
    source: habasit-6031/supports
    says: "Profile {profile} clips onto a bar of {thinnest:n} to {thickest}."
    columns: [profile, thinnest mm, thickest mm]
    rows: [[MB 01, 2.2, 5.2]]

  profile_suffix:
    private: true
    source: habasit-6031/supports
    says: "That sets their order suffix: X for {X}, A for {A}, B for {B}, C for {C}, D for {D}."
    columns: [X mm, A mm, B mm, C mm, D mm]
    rows: [[2.2, 2.7, 3.2, 4.5, 5.2]]

  curve_guide:
    source: habasit-6031/supports
    says: 'Profile {profile} holds down {inches}" radius belts.'
    key: [inches]
    columns: [inches, profile]
    rows: [[1, MB 02], [1.5, MB 02U]]

  curve_rule:
    source: habasit-6031/curves
    says: "A belt takes {most} curves at most. Over {wide}, its return strand is held down at both edges."
    columns: [most, wide mm]
    rows: [[2, 600]]

  transfer_rule:
    source: habasit-6031/transfers
    says: "Combs may be fixed on belts of up to {fixed}. A plate stands {step} above the belt's surface at the infeed, and as far below it at the discharge."
    columns: [fixed mm, step mm]
    rows: [[300, 1]]

  grip_indent:
    source: habasit-6031/features
    says: "The grip top ends {indent} from each edge."
    key: [belts]
    refers: {belts: belt}
    columns: [belts, indent mm]
    rows:
      - [[M1220 GripTop], 50]
      - [[M2520 GripTop], 50]
      - [[M2540 Radius GripTop], 21]
      - [[M2620 GripTop], 42]
      - [[M3843 Tight Radius GripTop], 30]
      - [[M5015 GripTop], 75]

  grip_colour:
    source: habasit-6031/range
    says: "It comes {colours}."
    key: [module]
    refers: {module: module}
    columns: [module, colours]
    rows:
      - [PP, "grey with black pads, or white with white ones"]
      - [POM, "dark grey with black pads, or white with either"]

  length_rule:
    source: habasit-6031/length
    says: "Play in the hinges adds about {play}. A take-up travels {reserve} more than the thermal change."
    columns: [play %, reserve %]
    rows: [[1, 20]]

  belt_life:
    source: habasit-6031/admissible-pull
    says: "A belt is replaced when it is {most} longer than after its first hour."
    columns: [most %]
    rows: [[3]]

  roller_spacing:
    source: habasit-6031/horizontal
    says: "Space return rollers {wide} and {narrow} apart in turn."
    columns: [over m, wide mm, narrow mm]
    rows: [[4, 1200, 900]]
