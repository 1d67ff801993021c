# INVENTED ratings for a chemical that the guide's table lacks.
tables:
  supplier_rating:
    source: invented/supplier
    add:
      # chemical, up to %, polymer, up to °C, rating
      - [peracetic acid, 0.5, PP, 40, good]
      - [peracetic acid, 0.5, PE, 40, limited]
      - [peracetic acid, 0.5, POM, 40, poor]

vocabulary:
  chemical:
    words:
      peracetic acid: [Examplex 15]

cases:
  - name: A supplier's rating counts like the guide's
    topic: belt
    inputs: {wet: true, temp: 20, chemical: Examplex 15}
    expect:
      top: {module: PP, rod: PP, resistance: good}
      has: {rejected: [{module: PP, rod: POM}]}
      no_warnings: [chemical-unknown]
  - name: Beyond the supplier's test there is no rating
    topic: chemical
    inputs: {name: peracetic acid, material: PP, temp: 41}
    expect: {has: {ratings: [{rating: not-rated}]}}
