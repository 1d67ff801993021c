# What other publishers say of jaw couplings and motors. None of it loosens a limit of DESCH's.
since: 2
tables:
  # The frames with a C face have the same shaft. One that ends in Z has a special shaft.
  nema_shaft:
    source: hydraulic-institute
    says: 'A frame {frame} motor has a shaft of {inches}".'
    key: [frame]
    columns: [frame, inches, words]
    rows:
      - [NEMA 42, 0.375, []]
      - [NEMA 48, 0.5, [48H]]
      - [NEMA 56, 0.625, [56H, 56C]]
      - [143T, 0.875, [NEMA 143T, 143TC]]
      - [145T, 0.875, [NEMA 145T, 145TC]]
      - [182T, 1.125, [NEMA 182T, 182TC]]
      - [184T, 1.125, [NEMA 184T, 184TC]]
      - [213T, 1.375, [NEMA 213T, 213TC]]
      - [215T, 1.375, [NEMA 215T, 215TC]]
      - [254T, 1.625, [NEMA 254T, 254TC]]
      - [256T, 1.625, [NEMA 256T, 256TC]]
      - [284T, 1.875, [NEMA 284T, 284TC]]
      - [284TS, 1.625, [NEMA 284TS, 284TSC]]
      - [286T, 1.875, [NEMA 286T, 286TC]]
      - [286TS, 1.625, [NEMA 286TS, 286TSC]]
      - [324T, 2.125, [NEMA 324T, 324TC]]
      - [324TS, 1.875, [NEMA 324TS, 324TSC]]
      - [326T, 2.125, [NEMA 326T, 326TC]]
      - [326TS, 1.875, [NEMA 326TS, 326TSC]]
      - [364T, 2.375, [NEMA 364T, 364TC]]
      - [364TS, 1.875, [NEMA 364TS, 364TSC]]
      - [365T, 2.375, [NEMA 365T, 365TC]]
      - [365TS, 1.875, [NEMA 365TS, 365TSC]]
      - [404T, 2.875, [NEMA 404T, 404TC]]
      - [404TS, 2.125, [NEMA 404TS, 404TSC]]
      - [405T, 2.875, [NEMA 405T, 405TC]]
      - [405TS, 2.125, [NEMA 405TS, 405TSC]]
      - [444T, 3.375, [NEMA 444T, 444TC]]
      - [444TS, 2.375, [NEMA 444TS, 444TSC]]
      - [445T, 3.375, [NEMA 445T, 445TC]]
      - [445TS, 2.375, [NEMA 445TS, 445TSC]]
      - [447T, 3.375, [NEMA 447T, 447TC]]
      - [447TS, 2.375, [NEMA 447TS, 447TSC]]
      - [449T, 3.375, [NEMA 449T, 449TC]]
      - [449TS, 2.375, [NEMA 449TS, 449TSC]]

  start_factor:
    source: din-740
    says: "Up to {starts} starts an hour, S_Z is {factor}."
    key: [starts]
    columns: [starts, factor]
    rows: [[100, 1.0], [200, 1.2], [400, 1.4], [800, 1.6]]

  # Chiaravalli's figures; Mayr's are lower.
  shock_factor:
    source: din-740
    says: "For {shock} shocks, S_A is {factor}."
    key: [shock]
    columns: [shock, factor]
    rows: [[light, 1.5], [medium, 1.8], [heavy, 2.2]]

  wear_limit:
    source: ktr
    says: "Up to size {size}, KTR allows {backlash} of backlash."
    key: [size]
    columns: [size, backlash mm]
    rows: [[38, 3], [48, 4], [65, 5], [75, 6], [90, 8]]

vocabulary:
  frame:
    from: [{table: nema_shaft, value: frame, words: [words]}]
  shock_level:
    words:
      light: [light shocks, leichte Stöße]
      medium: [medium shocks, moderate shocks, mittlere Stöße]
      heavy: [heavy shocks, severe shocks, schwere Stöße, starke Stöße]
