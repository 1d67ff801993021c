tables:
  # The 17 columns of the resistance table, left to right. A column serves temperatures over the one before it.
  resistance_column:
    source: habasit-6031/chemical-resistance
    says: "Column {position} is {polymer} at {temp}."
    key: [position]
    columns: [position, polymer, over °C, temp °C]
    bands: {over: over, up_to: temp, per: [polymer]}
    rows:
      - [1, PP, -273, 20]
      - [2, PP, 20, 60]
      - [3, PE, -273, 20]
      - [4, PE, 20, 60]
      - [5, POM, -273, 20]
      - [6, POM, 20, 60]
      - [7, PA, -273, 20]
      - [8, PA, 20, 60]
      - [9, ST, -273, 20]
      - [10, ST, 20, 65]
      - [11, ST, 65, 93]
      - [12, TPU, -273, 20]
      - [13, TPU, 20, 60]
      - [14, TPE, -273, 20]
      - [15, TPE, 20, 60]
      - [16, PBT, -273, 20]
      - [17, PBT, 20, 60]

  # `cells` counts the columns of each polymer. Marks and their ratings run from best to worst.
  resistance_key:
    source: habasit-6031/chemical-resistance
    says: "The marks {marks} stand for {ratings}."
    key: [marks]
    columns: [marks, signs, ratings, cells]
    rows:
      - [■▼❑, [■, ▼, ❑], [good, limited, poor], [2, 2, 2, 2, 3, 2, 2, 2]]

  # `covered` is whether the column's head names the material.
  polymer_of:
    source: habasit-6031/chemical-resistance
    says: "{material} is read from the column for {polymer}."
    key: [material]
    refers: {material: material}
    columns: [material, polymer, covered]
    rows:
      - [PP, PP, true]
      - [PP+FR, PP, true]
      - [PP+AS, PP, true]
      - [PP+DE, PP, true]
      - [PP+GR, PP, false]
      - [PE, PE, true]
      - [HDPE, PE, true]
      - [UHMW-PE, PE, true]
      - [HMW-PE, PE, false]
      - [POM, POM, true]
      - [POM+AS, POM, true]
      - [POM+EC, POM, true]
      - [POM+DE, POM, true]
      - [POM+UV, POM, true]
      - [POM+LU, POM, true]
      - [POM+IM, POM, false]
      - [PA, PA, true]
      - [PA+US, PA, true]
      - [PA+GF, PA, true]
      - [PA+HT, PA, true]
      - [lubricated PA, PA, false]
      - [ST, ST, true]
      - [TPU, TPU, true]
      - [TPU+UV, TPU, true]
      - [TPE, TPE, true]
      - [TPE+FR, TPE, true]
      - [PBT, PBT, true]
      - [PBT+FR, PBT, true]

  # For a user's folder: a supplier's ratings, each good up to its concentration and temperature.
  supplier_rating:
    source: policy/chemical-reading
    says: "{polymer} is {rating} in {chemical} up to {concentration} and {temp}."
    key: [chemical, concentration, polymer, temp]
    refers: {chemical: chemical, polymer: polymer, rating: rating}
    columns: [chemical, concentration %, polymer, temp °C, rating]
    within: {concentration: [0, 100], temp: [-273, 1000]}
    rows: []

vocabulary:
  polymer:
    from: [{table: resistance_column, value: polymer}]
  rating:
    words: {good: [], limited: [], poor: []}
