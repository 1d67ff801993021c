tables:
  halogen_report:
    source: mbaa
    says: >-
      {polymer} belts in tunnel pasteurisers have degraded and broken early under as little as
      {least} of free halogen.
    columns: [polymer, least ppm]
    rows: [[PP, 3]]

  warm_exposure:
    source: policy/chemical-families
    says: "The field reports give no temperature; from {from} an exposure counts as warm."
    columns: [from °C]
    rows: [[30]]

  prohibition:
    source: habasit-6031/belt-materials
    says: "The guide rules out long contact of {polymer} with {kind} at high strength."
    columns: [polymer, kind]
    rows:
      - [POM, chlorine]
      - [POM, strong acid]
