# Products, and usual practice beside the ratings.
topic: chemical
cases:
  # Sodium hydroxide 60 %: ■■■■■■❑❑■■■▼▼❑
  - inputs: {name: caustic soda, concentration: 2, material: PP, temp: 70}
    expect:
      has: {ratings: [{rating: not-rated, practice: usual}], assumptions: [{input: clean_time, value: 15}]}
      says: ["good in sodium hydroxide at 60 °C and 60 %, 30 times the strength"]
  - {inputs: {name: caustic soda 6%, material: PP, temp: 70}, expect: {has: {ratings: [{rating: not-rated, practice: null}]}}}
  - {inputs: {name: caustic soda 2%, material: PP, temp: 86}, expect: {has: {ratings: [{practice: null}]}}}
  - {inputs: {name: caustic soda 4%, material: PP, temp: 70, clean_time: 2 h}, expect: {has: {ratings: [{practice: null}]}}}
  - name: Practice loosens no temperature limit
    inputs: {name: caustic soda 2%, material: PE, temp: 70}
    expect: {has: {ratings: [{practice: null}]}, warnings: [too-hot]}
  # Phosphoric acid 30 %: ■■■■▼❑❑❑❑■❑
  - inputs: {name: phosphoric acid, concentration: 2, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: limited}]}, warnings: [acid-on-acetal], no_warnings: [prohibited], says: [Rexnord]}
  - {inputs: {name: bleach 200 ppm, material: POM, temp: 20}, expect: {has: {ratings: [{rating: poor, practice: usual}]}, no_warnings: [prohibited]}}
  - inputs: {name: bleach 200 ppm, material: POM, temp: 20, rinsed: false}
    expect: {has: {ratings: [{rating: poor, practice: avoid}]}, warnings: [prohibited]}
  - ask: is acetal ok with 200 ppm chlorine all day at 20 °C?
    expect: {inputs: {rinsed: false}, has: {ratings: [{practice: avoid}]}}
  # Brine 10 %: ■■■■■■
  - inputs: {name: sea water, temp: 20}
    expect:
      has: {ratings: [{material: PP, rating: good}, {material: POM, rating: good}, {material: PA, practice: null}]}
      no_warnings: [chemical-unknown]
      says: [row for brine]
  - {inputs: {name: tap water, material: PE, temp: 20}, expect: {has: {ratings: [{rating: good, practice: usual}]}, says: [row for brine]}}
  - {ask: "is POM resistant to water?", expect: {inputs: {name: water}}}
  - {inputs: {name: soap, material: POM, temp: 20}, expect: {has: {ratings: [{rating: good}]}, says: [row for detergents]}}
  - {inputs: {name: vegetable oil, material: POM, temp: 20}, expect: {has: {ratings: [{rating: good}]}, says: [linseed oil]}}
  # Sodium hypochlorite 5 %: ■▼■▼❑❑▼▼▼▼■▼
  - name: A product is rated as its worst component
    inputs: {name: chlorinated alkaline foam, material: PP, temp: 50}
    expect: {has: {ratings: [{rating: limited, practice: usual}]}}
  - {inputs: {name: peracetic acid 200 ppm, material: PP, temp: 20}, expect: {has: {ratings: [{rating: not-rated, practice: usual}]}}}
  - {inputs: {name: peracetic acid 15%, material: POM, temp: 20}, expect: {warnings: [prohibited, concentrate]}}
  - name: Each part of a mixture must be usual
    inputs: {name: soap with acetone, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good, practice: null}]}}
  - name: An unknown substance is not cleared by a known word in its name
    inputs: {name: benzoyl peroxide, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: not-rated, practice: null}]}, warnings: [chemical-unknown]}
  - {inputs: {name: Zorbex water, material: PP, temp: 20}, expect: {has: {ratings: [{practice: null}]}, warnings: [chemical-unknown]}}

  - {ask: "can we soak POM belts in 200 ppm bleach at 20 °C?", expect: {has: {ratings: [{practice: avoid}]}}}

  # The answer in a sentence
  - {inputs: {name: caustic soda 3%, material: PP, temp: 85, rinsed: false}, expect: {says: ["It can be used on PP, within the limits of usual practice"]}}
  - {inputs: {name: olive oil, material: PE, temp: 40}, expect: {says: ["It can be used on PE: rated good.", "up to 90 °C or the material's own limit"]}}
  - {inputs: {name: olive oil, material: PE, temp: 66}, expect: {says: [Keep PE out of it.], never_says: [It can be used on]}}
  - {inputs: {name: bleach 200 ppm, material: POM, temp: 20}, expect: {says: ["POM only within the limits of usual practice"], never_says: [It can be used on]}}
  - inputs: {name: peracetic acid 0.3%, material: POM}
    expect: {says: ["At 20 °C: Do not count on POM. PE or PP would do."], lacks: {ratings: [{material: PP}]}}
  - {inputs: {name: phosphoric acid 3%, material: PA, temp: 40}, expect: {says: [PE or PP would do., limited in phosphoric acid from 1 %]}}
