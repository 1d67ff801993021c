cases:
  - name: a corrected value counts, and the answer says that it departs from the words
    ask: wet poultry at 60 °C
    corrected: {temp: 70}
    expect: {top: {module: PP, rod: PP}, warnings: [corrected], says: ["words have it: temperature"]}
  - name: a value that is only added is no departure
    ask: wet poultry at 60 °C
    corrected: {curve: true}
    expect: {no_warnings: [corrected]}
