tables:
  return_way:
    source: habasit-6031/horizontal
    says: "Return way: {advice}."
    key: [over]
    columns: [over m, up_to m, advice]
    bands: {over: over, up_to: up_to}
    rows:
      - [0, 2, "no support is needed, but keep the shafts parallel"]
      - [2, 4, "support it on strips or rollers, with one sag after the drive"]
      - [4, null, "support it, and allow for several sags between unevenly spaced rollers"]

  speed_limit:
    source: habasit-6031/horizontal
    says: "A conveyor over {over}[[ and up to {up_to}]] long may run at {speed}."
    key: [over]
    columns: [over m, up_to m, speed m/min]
    bands: {over: over, up_to: up_to}
    rows:
      - [0, 15, 50]
      - [15, 25, 30]
      - [25, null, 15]

  take_up_rule:
    source: habasit-6031/horizontal
    says: "Over {speed} a sag alone may not hold the belt in mesh. A push drive is pre-tensioned to {push} of the pull."
    columns: [speed m/min, push %]
    rows: [[15, 110]]

  z_class:
    source: habasit-6031/inclined
    says: 'Belts of {inches}" pitch[[ with the code {code}]] stand in the column {column}.'
    key: [inches, code]
    columns: [inches, code, column]
    rows:
      - [2.5, null, 2 in]
      - [2, null, 2 in]
      - [1.5, null, 1.5 in]
      - [1, M2520, 1.5 in]
      - [1, null, 1 in]
      - [0.5, null, 0.5 in]

  # Without a hold-down in the belt's middle. `run` is the level section before the back-bend,
  # and `share` the most of the admissible pull that is used.
  z_width:
    source: habasit-6031/inclined
    says: "In the column {column}, with a run of up to {run} and up to {share} load, the width is at most {width}."
    key: [steep, run, share, column]
    complete: [run, share, column]
    columns: [steep, run mm, share %]
    across: {column: column, cell: width mm, heads: [2 in, 1.5 in, 1 in, 0.5 in]}
    rows:
      - [false, 800, 50, 1500, 1200, 800, 600]
      - [false, 800, 100, 1000, 800, 600, 500]
      - [false, 2000, 50, 1200, 1000, 600, 550]
      - [false, 2000, 100, 800, 600, ~, 400]
      - {row: [false, 2000, 100, ~, ~, 400, ~], disputed: "This Z-conveyor width is printed as 500 mm beside 16 in; the narrower 400 mm, which stands beside 16 in elsewhere, is used."}
      - [true, 800, 50, 1050, 850, 550, 500]
      - [true, 800, 100, 700, 550, 400, 350]

  z_rule:
    source: habasit-6031/inclined
    says: >-
      The width table holds below {speed}, and counts {steep} as steep. A back-bend needs {radius},
      or {wide_radius} with side guards or a central hold-down, which is made for pitches of {tab_pitches} inches.
    columns: [speed m/min, steep °, radius mm, wide_radius mm, two_tracks mm, tab_pitches, flights_support mm]
    rows: [[30, 50, 150, 250, 2000, [1, 2], 600]]

  tab_sprocket:
    source: habasit-6031/sprocket-count
    says: "Hold-down tabs need at least {teeth} teeth, with a bore of {bores}."
    key: [series]
    columns: [series, teeth, bores]
    rows:
      - [M2500, 10, "1 in square or 30 mm round (12 teeth for 40 mm square)"]
      - [M3800, 12, 40 or 60 mm square]

  slide_angle:
    source: habasit-6031/inclined
    says: "With a friction of {over} to {up_to}, the return strand slides down beyond {angle}."
    key: [over]
    columns: [over, up_to, angle °]
    bands: {over: over, up_to: up_to}
    rows:
      - [0, 0.15, 12]
      - [0.15, 0.2, 16]
      - [0.2, 0.3, 20]

  # `widths` is the least straight length in belt widths.
  straight_run:
    source: habasit-6031/curves
    says: "The straight run {place} is at least {widths} belt widths[[ and {least}]][[, better {better} widths]]."
    key: [run]
    columns: [run, place, widths, least m, better]
    rows:
      - [drive, at the drive, 1.5, 1, null]
      - [idler, at the idler, 1.5, null, null]
      - [between, between opposite curves, 1.5, null, 2]

  nose_bar:
    source: habasit-6031/transfers
    says: "Series {series} takes a nose bar of {diameter}, at least {least}, and back-bend rollers of {roller}."
    key: [series]
    columns: [series, diameter mm, least mm, roller mm]
    rows:
      - {row: [M1100, 12.7, 12.7, 75], disputed: "The nose bar of M1185 is 12 mm in the text and 12.7 mm in the table; the larger is used."}
      - [M1200, 18, 16, 75]

  fast_strips:
    source: habasit-6031/supports
    says: "Over {over}, run {polymer} belts on strips of {materials}."
    key: [polymer]
    columns: [polymer, over m/min, materials]
    rows:
      - [POM, 40, lubricated PA or stainless steel]
      - [PP, 40, POM or lubricated PA]
      - [other, 40, a lubricated material or stainless steel]

  strip_expansion:
    source: habasit-6031/supports
    says: "{strips} expand by {alpha} at up to {up_to}."
    key: [strips, up_to]
    refers: {strips: strip}
    columns: [strips, up_to °C, alpha mm/m·K]
    rows:
      - [[UHMW-PE, HDPE], 30, 0.14]
      - [[UHMW-PE, HDPE], 100, 0.20]
      - [[lubricated PA], 100, 0.06]
      - [[steel], 100, 0.01]
