# Bürkle's list beside the guide, and what is said where there is no data.
topic: chemical
cases:
  - {inputs: {name: hydrogen peroxide 30%, material: POM, temp: 20}, expect: {has: {ratings: [{rating: poor}]}, says: [Bürkle]}}
  - {inputs: {name: sulphuric acid 5%, material: POM, temp: 20}, expect: {has: {ratings: [{rating: poor}]}}}
  - {inputs: {name: citric acid 10%, material: POM, temp: 50}, expect: {has: {ratings: [{rating: poor}]}}}
  - name: Below its temperature, it is a caution
    inputs: {name: citric acid 10%, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: good, guide: good}]}, warnings: [second-opinion]}
  - name: So it is where no strength is stated
    inputs: {name: ozone, material: PA, temp: 20}
    expect: {lacks: {ratings: [{guide: poor}]}, warnings: [second-opinion]}
  - name: The row for 10 % goes before the guide's words on acids, which stay as a caution
    inputs: {name: sulphuric acid 0.5%, material: POM, temp: 20}
    expect: {has: {ratings: [{rating: good}]}, warnings: [acid-on-acetal, second-opinion], no_warnings: [prohibited]}
  - {inputs: {name: acetic acid 3%, material: PP, temp: 20}, expect: {says: [acetic acid up to 5 %]}}
  - {inputs: {name: bleach 20%, material: PE, temp: 20}, expect: {says: [too strong]}}
  - {inputs: {name: acetone, material: PP, temp: 90}, expect: {says: [too hot]}}
  - {inputs: {name: peracetic acid, material: POM}, expect: {warnings: [ask-supplier, material-in-general], says: [no row]}}
  - {inputs: {name: "Chlorwasser (0,4% CI)"}, expect: {inputs: {name: chlorine water, concentration: 0.4}}}
  - {inputs: {name: "Kaliumiodid (3% Jod)"}, expect: {inputs: {name: potassium iodide}}}
  - {inputs: {name: Alkohole – alle Arten}, expect: {inputs: {name: alcohols}}}
  - ask: is POM resistant to a soap-based chain lubricant?
    expect: {inputs: {name: soap-based lubricant}}
  - ask: daily foam with 1% potassium hydroxide at 55 C and then quat sanitizer, is that OK for POM belts?
    expect: {has: {ratings: [{material: POM, temp: 55, rating: good}]}, warnings: [chemical-unknown]}

  - name: a temperature beyond the material's own limit is said, though no rating goes that far
    topic: chemical
    inputs: {name: caustic soda, concentration: 2, material: PE, temp: 80}
    expect: {warnings: [too-hot], says: [PE belts end at 65 °C]}
  - name: the second source is quoted where the guide has no rating
    topic: chemical
    inputs: {name: sodium hypochlorite, concentration: 13, material: PP, temp: 50}
    expect: {warnings: [second-opinion]}
