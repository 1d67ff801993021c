# What a gearmotor's specification rests on. Its maker has the last word.
since: 3
units:
  Hz: {kind: frequency, pint: hertz, words: [hertz, cycles per second]}

vocabulary:
  gearbox:
    words:
      helical: [helical gear, helical gearbox, helical gearmotor, helical bevel, bevel gear, bevel gearbox, bevel gearmotor,
                Stirnradgetriebe, Stirnradgetriebemotor, Kegelradgetriebe, Kegelradgetriebemotor, Flachgetriebe]
      worm: [worm gear, worm gearbox, worm gearmotor, worm drive, worm reducer, Schneckengetriebe, Schneckengetriebemotor]

tables:
  standard_motor:
    source: soga
    says: "{power} is a standard motor."
    columns: [power kW]
    rows: [[0.25], [0.37], [0.55], [0.75], [1.1], [1.5], [2.2], [3], [4], [5.5], [7.5], [11], [15], [18.5], [22],
           {row: [0.12], source: &iec desch-habix/iec-motors}, {row: [0.18], source: *iec}, {row: [30], source: *iec},
           {row: [37], source: *iec}, {row: [45], source: *iec}, {row: [55], source: *iec}, {row: [75], source: *iec}]

  gear_duty_factor:
    source: dolin
    says: "With {shocks} load for up to {hours} hours a day, f_B is {factor}."
    key: [shocks, hours]
    complete: [shocks, hours]
    columns: [shocks]
    across: {column: hours, cell: factor, heads: [2, 10, 24]}
    rows:
      - [uniform, 1.0, 1.3, 1.6]
      - [moderate shock, 1.3, 1.6, 1.8]
      - [heavy shock, 1.6, 1.8, 2.0]

  gear_start_factor:
    source: rossi
    says: "Up to {starts} starts an hour raise it {factor} times."
    inferred: Rossi gives its factor for starts for its own base factors; here it is applied to Dolin's.
    key: [starts]
    columns: [starts, factor]
    rows: [[2, 1], [4, 1.06], [8, 1.12], [16, 1.18], [32, 1.25], [63, 1.32], [125, 1.4], [250, 1.5]]
