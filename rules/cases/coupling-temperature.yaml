# Both sides of every edge of the temperature bands, which include their upper end.
topic: coupling
cases:
  # Habix
  - name: Habix at -20 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: -20}
    expect: {top: {type: HWN}, values: {temperature_factor: 1}}
  - name: Habix at 30 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 30}
    expect: {top: {type: HWN}, values: {temperature_factor: 1}}
  - name: Habix at 30.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 30.1}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.2}}
  - name: Habix at 40 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 40}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.2}}
  - name: Habix at 40.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 40.1}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.5}}
  - name: Habix at 60 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 60}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.5}}
  - name: Habix at 60.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 60.1}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.8}}
  - name: Habix at 80 °C
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 80}
    expect: {top: {type: HWN}, values: {temperature_factor: 1.8}}
  - name: Above 80 °C, Habix plus takes over
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 80.1}
    expect:
      top: {type: HPN, size: 38, spider: 98A}
      values: {temperature_factor: 2}
      says: [is ruled out. Its spider works from -20 °C to 80 °C]
  - name: Below -20 °C too
    inputs: {torque: 100, speed: 1000, load_class: G, temp: -20.1}
    expect: {top: {type: HPN, size: 28, spider: 98A}, values: {temperature_factor: 1.5}}
  - name: Within 5 K of the spider's limit
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 75}
    expect: {warnings: [at-limit]}
  - name: Further from it
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 74}
    expect: {no_warnings: [at-limit]}

  # Habix plus with the 98A spider
  - name: 98A at -30 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: -30}
    expect: {values: {temperature_factor: 1.5}}
  - name: 98A at -10 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: -10}
    expect: {values: {temperature_factor: 1.5}}
  - name: 98A at -9.9 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: -9.9}
    expect: {values: {temperature_factor: 1}}
  - name: 98A at 30 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 30}
    expect: {values: {temperature_factor: 1}}
  - name: 98A at 30.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 30.1}
    expect: {values: {temperature_factor: 1.2}}
  - name: 98A at 40 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 40}
    expect: {values: {temperature_factor: 1.2}}
  - name: 98A at 40.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 40.1}
    expect: {values: {temperature_factor: 1.4}}
  - name: 98A at 60 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 60}
    expect: {values: {temperature_factor: 1.4}}
  - name: 98A at 60.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 60.1}
    expect: {values: {temperature_factor: 1.7}}
  - name: 98A at 80 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 80}
    expect: {values: {temperature_factor: 1.7}}
  - name: 98A at 80.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 80.1}
    expect: {values: {temperature_factor: 2}}
  - name: 98A at 100 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 98A, temp: 100}
    expect: {values: {temperature_factor: 2}}

  # Habix plus with the 64D spider
  - name: 64D at -30 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: -30}
    expect: {values: {temperature_factor: 1.7}}
  - name: 64D at -10 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: -10}
    expect: {values: {temperature_factor: 1.7}}
  - name: 64D at -9.9 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: -9.9}
    expect: {values: {temperature_factor: 1}}
  - name: 64D at 30 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 30}
    expect: {values: {temperature_factor: 1}}
  - name: 64D at 30.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 30.1}
    expect: {values: {temperature_factor: 1.1}}
  - name: 64D at 40 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 40}
    expect: {values: {temperature_factor: 1.1}}
  - name: 64D at 40.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 40.1}
    expect: {values: {temperature_factor: 1.3}}
  - name: 64D at 60 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 60}
    expect: {values: {temperature_factor: 1.3}}
  - name: 64D at 60.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 60.1}
    expect: {values: {temperature_factor: 1.5}}
  - name: 64D at 80 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 80}
    expect: {values: {temperature_factor: 1.5}}
  - name: 64D at 80.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 80.1}
    expect: {values: {temperature_factor: 1.8}}
  - name: 64D at 100 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 100}
    expect: {values: {temperature_factor: 1.8}}
  - name: 64D at 100.1 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 100.1}
    expect: {values: {temperature_factor: 2.4}}
  - name: 64D at 120 °C
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, spider: 64D, temp: 120}
    expect: {values: {temperature_factor: 2.4}}

  # Ranges, and the ends of the catalogue
  - name: Over a range, the cold may decide
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, temp: 50, temp_min: -15}
    expect: {values: {temperature_factor: 1.5}}
  - name: Or the heat
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPN, temp: 70, temp_min: -15}
    expect: {values: {temperature_factor: 1.7}}
  - name: Only a lowest temperature, and that a warm one
    inputs: {torque: 100, speed: 1000, load_class: G, temp_min: 35}
    expect: {values: {temperature_factor: 1.2}, has: {assumptions: [{input: temp, value: 35}]}}
  - name: Above 100 °C only the hard spider is left
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 100.1}
    expect: {top: {type: HPN, size: 38, spider: 64D}, values: {required_torque: 240}}
  - name: Too hot for every spider
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 120.1}
    expect: {status: none-fits, says: ["Habix plus 64D, works from -30 °C to 120 °C"]}
  - name: Too cold for every spider
    inputs: {torque: 100, speed: 1000, load_class: G, temp: -30.1}
    expect: {status: none-fits}
  - name: Too hot for the type asked for
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWN, temp: 85}
    expect: {status: none-fits, says: [No Habix coupling of type HWN fits]}
