tables:
  industry_table:
    source: habasit-6031/applications
    says: "The guide covers {industry} in its {table} table."
    key: [industry]
    refers: {industry: industry}
    columns: [industry, table]
    rows:
      - [meat, meat]
      - [poultry, poultry and seafood]
      - [seafood, poultry and seafood]
      - [bakery, bakery]
      - [snacks, snack and produce]
      - [fruit-vegetables, snack and produce]
      - [automotive, automotive and ski]
      - [ski, automotive and ski]
      - [tyre, tyre]
      - [packaging, packaging and textile]
      - [textile, packaging and textile]
      - [corrugated, paper and mail]
      - [print, paper and mail]
      - [mail, paper and mail]
      - [beverage, beverage and canning]
      - [canning, beverage and canning]
      - [glass, glass and PET]
      - [pet, glass and PET]

  food_industry:
    source: policy/inputs
    says: "{industry} is a food industry."
    refers: {industry: industry}
    columns: [industry]
    rows: [[meat], [poultry], [seafood], [bakery], [snacks], [fruit-vegetables], [beverage], [canning], [dairy], [food]]
