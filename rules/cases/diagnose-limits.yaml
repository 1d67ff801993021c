# Faults beyond the guide's table, and limits that come first.
topic: diagnose
cases:
  - name: POM in chlorine
    inputs: {symptom: modules crack, module: POM, wet: true, temp: 50, chemical: [bleach]}
    expect: {says: ["Check first: Chemicals or temperature attack", chlorine]}
  - name: PP at 2 °C, whatever the symptom
    inputs: {symptom: mistracking, module: PP, temp: 2}
    expect: {says: ["Check first: The belt's material breaks a limit"]}
  - {inputs: {symptom: glows green, module: PP, temp: 2}, expect: {warnings: [symptom-unknown]}}
  - {inputs: {symptom: modules crack, module: PP, temp: 7}, expect: {says: ["Check first: The material is brittle"]}}
  - {inputs: {symptom: belt wear, module: POM, cleaner: caustic 1%, clean_temp: 80}, expect: {says: [It is cleaned at 80 °C]}}
  - {inputs: {symptom: belt lifts in the curve, curve: true, belt: M2540}, expect: {says: [hold-down guides]}}
  - {inputs: {symptom: belt surges and pulses, sprocket: M50S06}, expect: {says: ["Check first: The polygon effect", 13.4 %]}}
  - {inputs: {symptom: boxes slide back, incline: 12, wet: true}, expect: {says: ["Check first: Plain plastic"]}}
  - name: PE shrinks by 0.2 × 55 mm a metre
    inputs: {symptom: belt jumps on the sprockets, temp: -35, module: PE, wet: false}
    expect: {says: ["Check first: The belt has shrunk", 11 mm for each 1 m of belt]}
  - name: TPU ends at 50 °C
    inputs: {symptom: sprocket wear, abrasive: true, wet: true, temp: 80, module: PP, industry: fruit-vegetables}
    expect: {never_says: [use TPU sprockets], warnings: [remedy-limit]}
  - {inputs: {symptom: sprocket wear, temp: 20, chemical: formic acid}, expect: {never_says: [use TPU sprockets]}}
  - {inputs: {elongation: 3}, expect: {says: [Replace the belt]}}
  - {inputs: {symptom: belt stretches, elongation: 2.9}, expect: {says: [Keep the belt]}}

  # Couplings
  - name: An undersized coupling
    inputs: {symptom: broken jaws, size: 38, power: 45, speed: 1485 rpm, temp: 25, temp_min: 5}
    expect: {says: ["Check first: The coupling breaks a limit", 190 Nm]}
  - {inputs: {symptom: broken jaws, speed: 980}, expect: {missing: [rpm]}}
  - {inputs: {symptom: spider melted, temp: 95}, expect: {says: ["Check first: The coupling breaks a limit", not at 95 °C]}}
  - {inputs: {symptom: spider melted, combustion: true}, expect: {says: ["Check first: Vibration"]}}
  - {inputs: {symptom: spider worn, chemical: acetone}, expect: {says: ["Check first: An aggressive liquid"]}}
  - {inputs: {symptom: coupling rattles, size: 38, radial: 0.5}, expect: {says: ["Check first: The shafts are misaligned"]}}
  - {inputs: {symptom: coupling rattles, size: 42, backlash: 4.5}, expect: {warnings: [replace-spider]}}
  - {inputs: {symptom: coupling rattles, size: 55, backlash: 4.5}, expect: {no_warnings: [replace-spider]}}

  # In words
  - ask: The spiders in our jaw couplings are crumbling, it's hot here. Why?
    expect: {topic: diagnose, says: ["Check first: It runs too hot"]}
  - ask: how worn can a coupling spider get before I have to replace it?
    expect: {topic: diagnose, says: [DESCH prints no wear limit]}
  - ask: rubber dust under the jaw coupling
    expect: {topic: diagnose, inputs: {symptom: [spider wears], machine_group: null}}
  - ask: We keep finding broken belt modules in our chicken. What's causing it?
    expect: {inputs: {symptom: [belt cracks]}, warnings: [detectable]}
  - ask: our acetal belts turn chalky after the sanitizer
    expect: {topic: diagnose, inputs: {curve: null}, says: [it does not stand strong acids or chlorine]}

  - ask: The white spider in our Habix 38 wears out every two months. 22 kW, 1460 rpm, on a crusher, ambient 35 C.
    expect: {inputs: {size: 38}, says: ["Check first: The coupling breaks a limit"]}
  - name: a curve under 2.2 x 600 mm comes before the speed
    ask: our M2540 belt lifts in the curve, 600 mm wide, inner radius 800 mm, 35 m/min
    expect: {says: ["Check first: The curve is tighter", 1320 mm], no_warnings: [class-open]}
  - name: misalignment is mended by aligning, not by a larger size
    topic: diagnose
    inputs: {symptom: spider wears, size: 38, torque: 100, rpm: 1500, load_class: G, radial: 0.35}
    expect: {says: ["Check first: The shafts are misaligned"], never_says: [would fit]}
  - name: a belt that is too hot is not simply kept
    topic: diagnose
    inputs: {symptom: belt stretches, elongation: 2, module: PE, temp: 75, wet: true}
    expect: {says: [Its material breaks a limit], never_says: [Keep the belt]}
  - ask: Wet crates slide back on our 18 degree incline, it's already a GripTop belt
    expect: {says: [with flights], never_says: [or a grip top]}
  - name: PP that cracks in the cold is told of PE
    inputs: {symptom: belt cracks, module: PP, temp: 2}
    expect: {warnings: [tougher-material], says: [the guide names PE]}
  - name: Not where the line also runs over PE's 65 °C
    inputs: {symptom: belt cracks, module: PP, temp: 80, temp_min: 2}
    expect: {no_warnings: [tougher-material]}
  - name: But not where the cleaning is too hot for PE
    inputs: {symptom: belt cracks, module: PP, temp: 2, clean_temp: 80}
    expect: {no_warnings: [tougher-material]}
