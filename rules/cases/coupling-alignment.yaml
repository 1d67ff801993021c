# Alignment without a duty, and small reserves.
topic: coupling
cases:
  # Size 42 allows 0.32 mm radially.
  - name: An offset is checked without a power
    inputs: {size: 42, radial: 0.25, speed: 1400, temp: 20}
    expect: {status: answered, checks: {misalignment: pass}, warnings: [part-answer], says: [is within its limit, 0.32 mm radial]}
  - name: Without a speed, the limit may be lower
    inputs: {size: 42, radial: 0.25}
    expect: {status: answered, checks: {misalignment: open}, says: [up to 1500 rpm]}
  - name: Over the limit it fails at any speed
    inputs: {size: 42, radial: 0.33}
    expect: {status: none-fits, checks: {misalignment: fail}}
  - name: A temperature that is given is checked too
    inputs: {size: 42, radial: 0.1, temp: 95}
    expect: {status: none-fits, checks: {temperature: fail}, never_says: [No Habix coupling]}
  - name: Who names the machine wants the torque checked
    inputs: {size: 42, radial: 0.25, speed: 1400, machine: mixer}
    expect: {missing: [power]}

  # 350 Nm × 1.75 = 612.5 Nm, against 625 and 940 Nm of size 65.
  - name: Heavy shocks on a small reserve get the next step
    inputs: {torque: 350, speed: 1000, load_class: S}
    expect: {top: {size: 65, spider: 92A}, warnings: [thin-reserve], says: ["HWN 65 with the 98 Shore A spider (red), which carries 940 Nm"]}
  # 324 Nm × 1.75 = 567 Nm leave 10.2 %, and 325 Nm leave 9.9 %.
  - name: A tenth in reserve is enough
    inputs: {torque: 324, speed: 1000, load_class: S}
    expect: {top: {size: 65}, no_warnings: [thin-reserve]}
  - name: A little less is not
    inputs: {torque: 325, speed: 1000, load_class: S}
    expect: {warnings: [thin-reserve]}
  - name: A uniform load may use the whole rating
    inputs: {torque: 620, speed: 1000, load_class: G}
    expect: {top: {size: 65}, no_warnings: [thin-reserve]}
  - name: A piston engine may not
    inputs: {torque: 310, speed: 1000, service_factor: 2, driver: piston-4-6}
    expect: {top: {size: 65}, warnings: [thin-reserve]}

  - name: A temperature alone is checked too
    inputs: {size: 38, temp: 75}
    expect: {status: answered, says: [The temperature is within its range]}
  - name: Beyond 80 °C it fails
    inputs: {size: 38, temp: 81}
    expect: {status: none-fits, checks: {temperature: fail}}
  - name: With a speed, the power is asked for
    inputs: {size: 38, temp: 75, speed: 1400}
    expect: {missing: [power, machine]}
  - name: A class that is only the heaviest possible is reserve enough
    inputs: {torque: 350, speed: 1000, machine: pump}
    expect: {top: {size: 65}, no_warnings: [thin-reserve]}
  - name: Past 1500 rpm the printed limits shrink, and the order says so
    inputs: {power: 11, speed: 2900, load_class: G, temp: 20}
    expect: {says: [align it more closely]}
  - inputs: {power: 11, speed: 1450, load_class: G, temp: 20}
    expect: {never_says: [align it more closely]}
