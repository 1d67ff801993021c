# Where the table's rows end, how rows and sources are weighed, and what is said of each rating.
topic: chemical
cases:
  # Beyond the tests. Sulphuric acid 10 % and 50 % are both ■■ for PP.
  - name: Too hot, the next stronger row is quoted, with its whole multiple of the strength
    inputs: {name: sulphuric acid, concentration: 20, material: PP, temp: 70}
    expect:
      has: {ratings: [{rating: not-rated}]}
      says: ["good in sulphuric acid at 60 °C and 50 %, 2 times the strength", "Test it, or ask Habasit."]
  - name: At the tested strength, no multiple is quoted
    inputs: {name: sulphuric acid, concentration: 10, material: PP, temp: 70}
    expect: {says: [It is good in sulphuric acid at 60 °C.], never_says: [times the strength]}
  - name: Too strong, the column for the stated temperature is quoted
    inputs: {name: acetic acid, concentration: 20, material: PP, temp: 20}
    expect: {says: [no test goes beyond 5 %, It is good in acetic acid at 20 °C.]}
  # Formic acid 85 %: POM is ■ or ▼ at 20 °C, and may be ❑ at 60 °C.
  - name: A column that may be poor is quoted before a better one
    inputs: {name: formic acid, concentration: 50, material: POM, temp: 70}
    expect: {says: [In formic acid at 60 °C it may already be poor]}
  # Sulphamic acid 20 %: ■■❑❑, so PE is ■ or ❑.
  - name: Where a weaker test may be poor, a stronger bath is not counted on
    inputs: {name: sulphamic acid, concentration: 30, material: PE, temp: 40}
    expect: {has: {ratings: [{rating: not-rated}]}, says: [Do not count on PE]}
  # PE is ■ or ▼ in 30 % nitric acid, and may be ❑ only in 50 %.
  - name: A doubt about a stronger test does not fall on a weaker bath
    inputs: {name: nitric acid, concentration: 10, material: PE, temp: 63}
    expect: {says: ["For PE, it takes a test"]}

  # What a damaged row leaves open
  - name: Two possible ratings are both named, with the likely one
    inputs: {name: sulphamic acid, concentration: 20, material: PE, temp: 20}
    expect: {says: [It may be good or poor. It is likely poor.], no_warnings: [chemical-inferred]}
  - name: One possible rating needs no guess and no advice
    inputs: {name: sulphuric acid, concentration: 10, material: PP, temp: 20}
    expect:
      has: {ratings: [{rating: good, basis: certain, name: "20 °C: good"}]}
      never_says: [It may be, It is likely, Test it, Avoid it]
  - name: Without a temperature the star is explained, as a caution
    inputs: {name: acetone, material: PP}
    expect: {has: {warnings: [{code: chemical-inferred, level: caution}]}}
  - name: A chemical without a row has no star, since nothing is read from the table
    inputs: {name: PTFE lubricant, temp: 20}
    expect: {has: {ratings: [{material: PP, name: "20 °C: not-rated, usual"}]}, never_says: [Test it]}
  - name: An unknown chemical has no grid, and an alert
    inputs: {name: Zorbex}
    expect: {lacks: {ratings: [{material: PP}]}, has: {warnings: [{code: chemical-unknown, level: alert}]}}

  # The worst of several rows. Sodium compounds, ■■■■, end before POM.
  - name: A part without a rating outweighs one that is limited
    inputs: {name: acetone with sodium carbonate, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: not-rated}]}}
  - name: A part that may be poor outweighs one without a rating
    inputs: {name: sodium carbonate with sulphur dioxide, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: unresolved}]}}
  # PP is ■ in every reading of isopropyl alcohol, but not of detergents.
  - name: A mixture is no more certain than its least certain part
    inputs: {name: soap with isopropyl alcohol, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good, basis: inferred}]}}
  # PP is ■ in 30 % nitric acid, and ▼ in 50 %.
  - name: A cleaner without a strength is read from the weakest rows
    inputs: {name: acid cleaner, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good}]}, says: [is rated by the worst of the rows for]}
  - name: The rows of its companions do not rate peracetic acid
    inputs: {name: peracetic acid, concentration: 0.1, material: PP, temp: 20}
    expect: {says: [has no rating of its own]}

  # The second source
  - name: Its objection to a component holds for the product
    inputs: {name: chlorinated cleaner, material: POM, temp: 20}
    expect:
      has: {ratings: [{rating: poor, guide: unresolved, detail: "at 20 °C: poor by another source or test, unresolved in the guide's table"}]}
      says: [poor in sodium hypochlorite even when dilute]
  - name: Rinsing does not save POM from a strong acid over 0.5 %
    inputs: {name: sulphuric acid, concentration: 5, material: POM, temp: 20, rinsed: true}
    expect: {has: {ratings: [{rating: poor, guide: good, practice: null}]}, says: [poor in sulphuric acid from 1 %, Keep POM out of it]}
  - name: Where both sources say limited, there is no second opinion to give
    inputs: {name: bleach, concentration: 2, material: PP, temp: 50}
    expect: {has: {ratings: [{rating: limited}]}, no_warnings: [second-opinion], says: [Expect a shorter life of PP]}
  # It rates PP limited in vegetable oil at 50 °C.
  - name: Its doubt stands beside usual practice that is hot and lasts all day
    inputs: {name: vegetable oil, material: PP, temp: 60}
    expect: {has: {ratings: [{practice: usual}]}, warnings: [second-opinion]}
  - name: Its doubt about hot oil is left out where the oil is cool
    inputs: {name: vegetable oil, material: PP, temp: 20}
    expect: {no_warnings: [second-opinion]}
  # From 1 % at 20 °C, POM is poor in nitric acid and limited in phosphoric.
  - name: Of two doubts under the same conditions, the worse is quoted
    inputs: {name: acid, concentration: 0.5, material: POM, temp: 20}
    expect: {says: [rates POM poor in nitric acid from 1 %]}

  # Usual practice
  - name: A stated time alone makes it a cleaner that is rinsed off
    inputs: {name: acetone, material: PP, temp: 20, clean_time: 10}
    expect: {has: {assumptions: [{input: rinsed, value: true}]}}
  - name: Chlorine on POM is usual when cool, given in ppm, and to be avoided at 60 °C
    inputs: {name: bleach 200 ppm, material: POM}
    expect:
      has: {warnings: [{code: usual-practice}, {code: chemical-inferred, level: note}], ratings: [{temp: 60, practice: avoid}]}
      says: ["at up to 200 ppm, up to 55 °C, for 30 min at most", Avoid it where another material serves]
  - name: A practice that ends within the material's own limit does not mention that limit
    inputs: {name: caustic soda, concentration: 2, material: POM, temp: 50}
    expect: {says: ["at up to 5 %, up to 60 °C, for 30 min at most"], no_warnings: [usual-practice]}
  - name: A foam at 30 % is taken to be the concentrate
    inputs: {name: alkaline cleaner, concentration: 30, material: PP, temp: 20}
    expect: {warnings: [concentrate]}
  - name: Strong caustic soda has a row of its own, and is not taken for a concentrate
    inputs: {name: caustic soda, concentration: 30, material: PP, temp: 20}
    expect: {has: {ratings: [{rating: good}]}, no_warnings: [concentrate]}
  - name: Where the use is usual at every temperature, the star is only a note
    inputs: {name: soap, material: PP}
    expect: {has: {warnings: [{code: chemical-inferred, level: note}]}}
  - name: A family's row is only a note where the use is usual
    inputs: {name: ethanol, material: PP, temp: 20}
    expect: {has: {warnings: [{code: chemical-family, level: note}]}}
  - name: Water keeps PA out
    inputs: {name: water, material: PA, temp: 20}
    expect: {says: [The guide keeps PA out of wet duty]}
  - name: A solvent is not wet duty for PA
    inputs: {name: heptane, material: PA, temp: 20}
    expect: {says: ["It can be used on PA: rated good"]}

  # Further chemicals
  - name: A further chemical that is usual practice is a note
    inputs: {name: acetone, others: [soap], material: PP, temp: 20}
    expect: {has: {warnings: [{code: further-chemical, level: note}]}}
  - name: A further chemical that is poor is an alert
    inputs: {name: acetone, others: [toluene], material: PP, temp: 20}
    expect: {has: {warnings: [{code: further-chemical, level: alert}]}}
