# Chemicals in belt selection. Comments give the marks of the guide's row.
topic: belt
cases:
  # ■▼■▼❑❑▼▼▼▼■▼
  - name: Bleach rules POM rods out
    inputs: {wet: true, temp: 20, chemical: [bleach]}
    expect:
      top: {module: PP, rod: PP, resistance: good, sprockets: [{material: PP}]}
      has: {rejected: [{module: PP, rod: POM, reasons: [{code: chemical}, {code: prohibited}]}]}
      warnings: [chemical-inferred]
      no_warnings: [pp-chlorine]
  - name: Warm bleach is limited, and has broken PP belts
    inputs: {wet: true, temp: 40, chemical: [bleach]}
    expect: {top: {module: PE, rod: PE, resistance: limited}, warnings: [chemical-open], lacks: {recommendations: [{module: PP}]}}
  - name: Where only PP stands the heat, the headline says so
    inputs: {wet: true, temp: 70, chemical: [bleach 10 ppm]}
    expect: {top: {module: PP, rod: PP}, warnings: [pp-chlorine]}
  - name: Every chemical counts, and the worst decides
    inputs: {wet: true, temp: 20, chemical: [caustic soda 2%, bleach 200 ppm]}
    expect: {top: {module: PP, rod: PP}, lacks: {recommendations: [{module: POM}, {rod: POM}]}}
  - name: Hot cleaning counts against the temperature limits
    inputs: {wet: true, temp: 20, chemical: [caustic soda 4% at 70 C]}
    expect:
      top: {module: PP, rod: PP, resistance: not-rated}
      lacks: {recommendations: [{module: PE}, {rod: POM}]}
      says: [only after a chemical test]
  - name: Hot cleaning on a chilled line leaves nothing
    inputs: {industry: meat, wet: true, temp: 4, chemical: [caustic soda 2% at 70 C]}
    expect: {status: none-fits}
  - name: Hot cleaning wets a dry line
    inputs: {wet: false, temp: 20, load: high, chemical: [detergents at 70 C]}
    expect: {lacks: {recommendations: [{module: POM}]}}
  - name: Cold brine counts against the lower limits
    inputs: {wet: true, temp: 20, chemical: [brine 10% at -5 C]}
    expect: {top: {module: PE}, lacks: {recommendations: [{module: PP}]}}
  # ▼❑■▼❑❑❑❑❑▼❑
  - name: A poor rating rules PP out
    inputs: {wet: true, temp: 40, chemical: [nitric acid 50%]}
    expect: {top: {module: PE}, has: {rejected: [{module: PP, rod: PP, reasons: [{code: chemical}]}]}}
  - name: PA, poor in 10 % sulphuric acid, is not offered in 70 %
    inputs: {wet: false, temp: 20, chemical: [sulphuric acid 70%]}
    expect: {top: {module: PP, rod: PP}, lacks: {recommendations: [{module: PA}, {rod: PA}]}}
  - name: No pair is good in 98 % sulphuric acid
    inputs: {wet: true, temp: 20, chemical: [sulphuric acid 98%]}
    expect: {warnings: [chemical-open], lacks: {recommendations: [{resistance: good}]}, says: [only after a chemical test]}
  # ■■■■■■❑❑■■■▼▼❑
  - name: POM+IM borrows its rating from POM
    inputs: {wet: true, temp: 4, cutting: true, chemical: [caustic soda 2%]}
    expect: {top: {module: POM+IM, rod: PE}, warnings: [chemical-borrowed]}
  - name: PA rods on a dry line that is cleaned with a liquid
    inputs: {wet: false, temp: 20, module: PP, rod: PA, chemical: [detergents]}
    expect: {warnings: [wetted]}
  - name: A chemical without data is never dropped
    inputs: {industry: poultry, wet: true, temp: 20, chemical: [peracetic acid]}
    expect: {top: {resistance: not-rated}, warnings: [chemical-unknown], says: [only after a chemical test]}
  - name: The ban on chlorine holds without a row
    inputs: {wet: true, temp: 20, chemical: [chlorine dioxide]}
    expect: {warnings: [chemical-unknown], lacks: {recommendations: [{rod: POM}, {module: POM}]}}
  - name: More than 100 %
    inputs: {wet: true, temp: 20, chemical: [nitric acid 130%]}
    expect: {error: 100 %}
  - name: Grip pads among the next belts are an open point too
    inputs: {industry: bakery, wet: true, temp: 20, chemical: bleach, function: closed, tight_transfer: true}
    expect: {warnings: [pads-open]}
