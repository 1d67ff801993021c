tables:
  # `layout` numbers the ways in which a type's two hubs can be fitted.
  coupling_hubs:
    source: desch-habix/dimensions
    says: "{type} has a {fit1} hub on the driving shaft and a {fit2} hub on the driven one."
    key: [type, layout]
    columns: [type, layout, family, fit1, fit2]
    rows:
      - [HWN, 1, Habix, keyway, keyway]
      - [HWT, 1, Habix, taper, taper]
      - [HWNT, 1, Habix, keyway, taper]
      - [HWNT, 2, Habix, taper, keyway]
      - [HPN, 1, Habix plus, keyway, keyway]
      - [HPK, 1, Habix plus, clamp, clamp]

  coupling_family:
    source: desch-habix/technical-data
    says: "{family} has hubs of {hubs}[[ and needs fine balancing above {balance_above}]]."
    key: [family]
    columns: [family, backlash_free, balance_above rpm, hubs]
    rows:
      - [Habix, false, null, cast iron EN-GJL-250]
      - [Habix plus, true, 10000, aluminium or steel]

  misalignment_conditions:
    source: desch-habix/misalignment
    says: "The tabled misalignments hold singly, up to {speed} and {temp}."
    columns: [speed rpm, temp °C]
    rows: [[1500, 30]]

  finished_bore:
    source: desch-habix/dimensions
    says: "HW 07 puts the smallest finished bore {allowance} above the pilot bore."
    columns: [allowance mm]
    rows: [[2]]

  # Part 1 of these sizes has no pilot bore, and only HW 07 prints a smallest one.
  smallest_bore:
    source: desch-habix/dimensions
    says: "HW 07 bores part 1 of size {size} from {bore}."
    key: [size]
    columns: [size, bore mm]
    rows: [[19, 6], [24, 9], [28, 10]]
