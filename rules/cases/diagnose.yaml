topic: diagnose
cases:
  # The six symptoms and their 30 causes, from plain words
  - inputs: {symptom: runs to one side}
    expect: {inputs: {symptom: [mistracking]}, says: [5 causes are known]}
  - inputs: {symptom: jumps teeth}
    expect: {inputs: {symptom: [sprockets do not mesh]}, says: [5 causes are known]}
  - inputs: {symptom: the sprockets are worn}
    expect: {inputs: {symptom: [sprocket wear]}, says: [7 causes are known]}
  - inputs: {symptom: the belt wears out}
    expect: {inputs: {symptom: [belt wear]}, says: [6 causes are known]}
  - inputs: {symptom: the belt sags}
    expect: {inputs: {symptom: [belt stretches]}, says: [4 causes are known]}
  - inputs: {symptom: pins walk out}
    expect: {inputs: {symptom: [rods work out]}, says: [4 causes are known], lacks: {causes: [{supported: true}]}}
  - name: With two symptoms, each cause says which it explains
    inputs: {symptom: [belt wear, mistracking]}
    expect: {says: ["For 'belt wear': The belt rubs on its side guides", "For 'mistracking': The frame is not level and square"]}
  - ask: the pins walk out at 80 °C
    expect: {topic: diagnose, says: ["Check first: The rods grow longer"]}

  # What is known of the duty moves causes to the top
  - name: Grit wears sprockets
    inputs: {symptom: sprocket wear, abrasive: true}
    expect: {says: ["Check first: Abrasive material", TPU sprockets]}
  - name: Heavy soiling counts as grit
    inputs: {symptom: belt stretches, soiling: heavy}
    expect: {says: ["Check first: Abrasive material"]}
  - name: Said to be hot
    inputs: {symptom: belt stretches, hot: true}
    expect: {says: ["Check first: Heat lengthens the belt"]}
  - name: 50 °C counts as hot
    inputs: {symptom: belt stretches, temp: 50}
    expect: {says: ["Check first: Heat lengthens the belt"]}
  - name: 49 °C does not
    inputs: {symptom: belt stretches, temp: 49}
    expect: &nothing {lacks: {causes: [{supported: true}]}}
  - name: Said to be fast
    inputs: {symptom: belt wear, fast: true}
    expect: {says: ["Check first: The belt runs fast"]}
  - name: 31 m/min is fast
    inputs: {symptom: sprocket wear, speed: 31}
    expect: {says: ["Check first: The belt runs fast"]}
  - name: 30 m/min is not
    inputs: {symptom: sprocket wear, speed: 30}
    expect: *nothing
  - name: A high load
    inputs: {symptom: sprocket wear, load: high}
    expect: {has: {causes: [{cause: There are too few sprockets, supported: true}, {cause: The belt's tension is high, supported: true}]}}
  - name: Product dropping on the belt
    inputs: {symptom: belt wear, impact: true}
    expect: {says: ["Check first: The way that product is fed"]}
  - name: Frequent starts
    inputs: {symptom: jumps teeth, start_stop: true}
    expect: &slack {says: ["Check first: The belt has too little tension"]}
  - name: A sag of 100.5 N/m is too slack for any belt
    inputs: {symptom: jumps teeth, sag_length: 1, sag_height: 122, belt_weight: 10}
    expect: *slack
  - name: 175 N/m is enough for a 1" belt
    inputs: {symptom: jumps teeth, sag_length: 1, sag_height: 70, belt_weight: 10, belt: M2510}
    expect: *nothing
  - name: But not for a 2" belt
    inputs: {symptom: jumps teeth, sag_length: 1, sag_height: 70, belt_weight: 10, belt: M5010}
    expect: *slack
  - name: Ten teeth can sit out of step on a square shaft
    inputs: {symptom: mistracking, sprocket: M50S10}
    expect: {says: ["Check first: The sprockets' teeth are not in line"]}
  - name: Twelve cannot
    inputs: {symptom: mistracking, sprocket: M50S12}
    expect: *nothing
  - name: Wet PA rods swell
    inputs: {symptom: pins walk out, rod: PA, wet: true}
    expect: {says: ["Check first: The belt's material breaks a limit", PA rods grow longer when wet]}

  # Materials that do not suit the duty
  - name: Wet POM at 61 °C
    inputs: {symptom: belt wear, module: POM, wet: true, temp: 61}
    expect: &material {says: ["Check first: The belt's material is wrong"]}
  - name: Wet POM at 60 °C
    inputs: {symptom: belt wear, module: POM, wet: true, temp: 60}
    expect: *nothing
  - name: POM at 80 °C, not known to be wet or dry
    inputs: {symptom: belt wear, module: POM, temp: 80}
    expect: {warnings: [wet-unknown], lacks: {causes: [{supported: true}]}}
  - name: A peak over the limit
    inputs: {symptom: belt wear, module: POM, wet: false, temp: 20, temp_peak: 120}
    expect: *material
  - name: A peak within the short-time limit
    inputs: {symptom: belt wear, module: PA, wet: false, temp: 20, temp_peak: 160}
    expect: *nothing
  - name: PP in frost
    inputs: {symptom: belt wear, module: PP, temp: 20, temp_min: -20}
    expect: *material
  - name: Wet PA
    inputs: {symptom: belt wear, module: PA, wet: true}
    expect: *material
  - name: PE rods in grit
    inputs: {symptom: belt wear, rod: PE, abrasive: true}
    expect: {has: {causes: [{cause: The belt's material is wrong for the duty, supported: true}]}}
  - name: POM cleaned with bleach
    inputs: {symptom: belt wear, module: POM, chemical: [bleach]}
    expect: *material
  - name: POM cleaned with cold caustic soda
    inputs: {symptom: belt wear, module: POM, chemical: [caustic soda]}
    expect: *nothing
  - name: POM cleaned too hot
    inputs: {symptom: belt wear, module: POM, chemical: [caustic soda 2% at 80 C]}
    expect: *material
  - name: A chemical without data is pointed out
    inputs: {symptom: belt wear, module: PP, chemical: [peracetic acid]}
    expect: {warnings: [chemical-unknown]}
  - name: PE modules on HDPE strips
    inputs: {symptom: belt wear, module: PE, wear_strip: HDPE}
    expect: &strips {says: ["Check first: The wear strips' material is wrong"]}
  - name: UHMW-PE strips over 65 °C
    inputs: {symptom: belt wear, wear_strip: UHMW-PE, wet: true, temp: 80}
    expect: *strips

  # Missing and wrong input
  - name: No symptom
    inputs: {temp: 20}
    expect: {missing: [symptom]}
  - name: A symptom that the guide does not know is not guessed at
    inputs: {symptom: it smells burnt}
    expect: {missing: [symptom]}
  - name: A minimum above the maximum
    inputs: {symptom: belt wear, temp: 20, temp_min: 50}
    expect: {error: 50 °C is above the highest temperature}
