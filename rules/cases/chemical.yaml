# Ratings worked out from the printed marks (■ good, ▼ limited, ❑ poor), given above each group.
topic: chemical
cases:
  # Sodium hypochlorite 5 %: ■▼■▼❑❑▼▼▼▼■▼
  - name: PP in bleach at 20 °C
    inputs: {name: bleach, concentration: 5, material: PP, temp: 20}
    expect: {has: {ratings: [{material: PP, temp: 20, rating: good}]}, no_warnings: [pp-chlorine]}
  - name: One degree more takes the 60 °C column
    inputs: {name: bleach, concentration: 5, material: PP, temp: 21}
    expect: {has: {ratings: [{rating: limited}]}}
  - name: PP in bleach at 40 °C
    inputs: {name: NaOCl, concentration: 5, material: PP, temp: 40}
    expect: {has: {ratings: [{temp: 40, rating: limited}]}, warnings: [pp-chlorine]}
  - name: The last tested temperature
    inputs: {name: bleach, material: PP, temp: 140F}
    expect: {has: {ratings: [{temp: 60, rating: limited}], assumptions: [{input: concentration, value: 5}]}}
  - name: Hotter than tested
    inputs: {name: bleach, material: PP, temp: 61}
    expect: {has: {ratings: [{rating: not-rated}]}}
  - name: Stronger than tested
    inputs: {name: bleach, concentration: 5.1, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}}
  - name: A strength in ppm
    inputs: {name: bleach, concentration: 200 ppm, material: PP, temp: 20}
    expect: {inputs: {concentration: 0.02}, has: {ratings: [{rating: good}]}}
  - name: POM in bleach is unresolved, and barred by its description
    inputs: {name: bleach, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: poor, guide: unresolved, basis: inferred, likely: poor}]}, warnings: [prohibited]}
  - name: A doubt does not vanish beyond the tests
    inputs: {name: bleach, concentration: 10, material: PA, temp: 20}
    expect: {has: {ratings: [{guide: not-rated, rating: poor}]}}
  - name: The whole grid
    inputs: {name: Natriumhypochlorit}
    expect:
      has: {ratings: [{material: PP, temp: 20, rating: good}, {material: PP, temp: 60, rating: limited}, {material: ST, temp: 93}, {material: PBT, temp: 60}]}
      warnings: [chemical-inferred]

  # Sodium hydroxide 60 %: ■■■■■■❑❑■■■▼▼❑
  - name: POM in caustic soda
    inputs: {name: caustic soda, concentration: 60, material: POM, temp: 60}
    expect: {has: {ratings: [{guide: good, rating: limited}]}, no_warnings: [prohibited]}
  - name: A grade that the column's head does not name
    inputs: {name: lye, material: POM+IM, temp: 20}
    expect: {has: {ratings: [{guide: good, basis: inferred}]}, warnings: [chemical-borrowed]}
  - name: A grade that it does name
    inputs: {name: NaOH, material: POM+DE, temp: 20}
    expect: {has: {ratings: [{guide: good}]}, no_warnings: [chemical-borrowed]}
  - name: Steel has no column
    inputs: {name: caustic, material: steel, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}, warnings: [material-unknown]}

  # Sulphuric acid 10 %: ■■■■■❑❑❑■▼❑▼■■■, 50 %: ■■■■❑❑❑❑▼❑❑▼■▼, 70 %: ■▼■▼❑❑❑❑❑❑❑▼❑
  - name: Nothing is good in 98 % sulphuric acid
    inputs: {name: sulfuric acid, concentration: 98}
    expect: {lacks: {ratings: [{rating: good}, {rating: limited}]}, has: {ratings: [{material: PP, rating: not-rated}]}}
  - name: What was poor stays poor beyond the tests
    inputs: {name: sulphuric acid, concentration: 98, material: PA, temp: 20}
    expect: {has: {ratings: [{rating: poor}]}}
  - name: 50 % takes its own row
    inputs: {name: sulphuric acid, concentration: 50, material: PP, temp: 60}
    expect: {has: {ratings: [{rating: good}]}}
  - name: 51 % takes the next stronger row
    inputs: {name: sulphuric acid, concentration: 51, material: PP, temp: 60}
    expect: {has: {ratings: [{rating: limited}]}}
  - name: Without a strength, the strongest row
    inputs: {name: sulphuric acid, material: PP, temp: 60}
    expect: {has: {ratings: [{rating: limited}], assumptions: [{input: concentration, value: 70}]}}
  - name: A nearly full row leaves no doubt
    inputs: {name: sulphuric acid, concentration: 10, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good, basis: certain}]}}
  - name: The 70 % row leaves open what the 10 % row has settled
    inputs: {name: sulphuric acid, concentration: 70, material: PA, temp: 20}
    expect: {has: {ratings: [{guide: unresolved, rating: poor}]}, warnings: [poor-when-milder]}

  # Silver cyanide: ■■
  - name: A short row rates PP only
    inputs: {name: silver cyanide, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}}
  - name: A row without a strength cannot vouch for one
    inputs: {name: silver cyanide, concentration: 10, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good}]}, warnings: [concentration-open]}

  # Diethyl ether: ❑❑❑❑▼▼■■■■■■▼ and ▼▼■■■❑
  - name: Of two rows for one chemical, the worse counts
    inputs: {name: ethyl ether, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: poor}]}}

  # Names and families
  - name: A plain salt falls under its family
    inputs: {name: sodium chloride, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good}]}, warnings: [chemical-family]}
  - name: Sodium chlorite has its own row
    inputs: {name: sodium chlorite, material: PP, temp: 60}
    expect: {has: {ratings: [{rating: limited}]}, no_warnings: [chemical-family]}
  - name: Near names are suggested, not applied
    inputs: {name: sodium chloryte, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}, warnings: [chemical-unknown], says: [sodium chlorite]}
  - name: Peracetic acid is not acetic acid
    inputs: {name: peracetic acid}
    expect: {warnings: [chemical-unknown], lacks: {ratings: [{rating: good}]}}
  - name: Hydrofluoric acid is not hydrochloric acid
    inputs: {name: hydrofluoric acid, material: PP, temp: 20}
    expect: {warnings: [chemical-unknown], has: {ratings: [{rating: not-rated}]}}
  - name: Quaternary ammonium is no plain ammonium compound
    inputs: {name: quaternary ammonium, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}, no_warnings: [chemical-family]}
  - name: The chlorine warnings hold without a row
    inputs: {name: chlorine dioxide}
    expect: {warnings: [chemical-unknown, prohibited, pp-chlorine]}
  - {inputs: {name: muriatic acid}, expect: {inputs: {name: hydrochloric acid}}}
  - {inputs: {name: IPA}, expect: {inputs: {name: isopropyl alcohol}}}
  - {inputs: {name: H2O2}, expect: {inputs: {name: hydrogen peroxide}}}
  - {inputs: {name: brine}, expect: {no_warnings: [chemical-unknown]}}
  - ask: is POM resistant to 60 % caustic soda at 60 °C
    expect: {topic: chemical, has: {ratings: [{material: POM, guide: good}]}}

  # Missing and wrong input
  - name: No chemical
    inputs: {material: PP}
    expect: {missing: [name]}
  - name: More than 100 %
    inputs: {name: bleach, concentration: 101}
    expect: {error: concentration}
  - name: No strength at all
    inputs: {name: bleach, concentration: 0}
    expect: {error: concentration}
  - name: A material that the guide does not use
    inputs: {name: bleach, material: PVC}
    expect: {error: PVC}
