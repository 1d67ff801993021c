# Faults in a fitter's words, and what is seen beside them.
topic: diagnose
cases:
  - ask: on the flat top belt of our 11° ramp the boxes slide back
    expect: {says: ["Check first: Plain plastic cannot hold", Fit a belt with a grip top], never_says: [too steep, pads are worn]}
  - {inputs: {symptom: goods slip, incline: 20}, expect: {says: ["Check first: Plain plastic"]}}
  - {inputs: {symptom: goods slip, incline: 21}, expect: {says: ["Check first: The slope is too steep"]}}
  - ask: boxes slip on the incline, and the grip pads are shiny
    expect: {says: ["Check first: The grip pads"], unread: []}
  - ask: the motor current is rising, and there is sugar building up on the strips
    expect: {inputs: {symptom: [belt drags]}, says: ["Check first: Soiled wear strips", 2.5 to 3.5], no_warnings: [next-question]}
  - ask: seit die Bandschmierung ausgefallen ist, steigt der Motorstrom
    expect: {says: ["Check first: The belt has lost its lubrication"]}
  # 0.13 mm/m·K × 60 K × 2 m = 15.6 mm, against 2 mm a side.
  - inputs: {symptom: belt drags, module: PP, width: 2000, temp: 80}
    expect: {says: ["Check first: The warm belt has widened", widen by 15.6 mm]}
  - {inputs: {symptom: mistracking, module: PP, width: 2000, temp: 80}, expect: {says: ["Check first: The warm belt has widened"]}}
  # 0.13 × 15 × 2 = 3.9 mm
  - {inputs: {symptom: mistracking, module: PP, width: 2000, temp: 35}, expect: {never_says: [widened]}}
  # Dry PE: 0.32 on UHMW-PE, 0.11 on steel.
  - {inputs: {symptom: belt drags, module: PE, wear_strip: UHMW-PE}, expect: {says: ["Check first: The wear strips", at 0.32]}}
  - {inputs: {symptom: sprockets do not mesh, elongation: 3}, expect: {says: ["Check first: The belt has stretched"]}}
  - {inputs: {symptom: belt cracks, cleaner: chlorinated foam}, expect: {says: [attacks POM]}}
  - {inputs: {symptom: belt cracks, module: POM, lubricant: bleach 1%}, expect: {says: ["Check first: Chemicals"]}}
  - ask: our coupling has a worn keyway, and the hub is loose on its shaft
    expect: {inputs: {symptom: [hub is loose]}, says: ["Check first: The bore or keyway", A new spider will not mend it]}
  - ask: two jaws snapped off the coupling when the mixer jammed
    expect: {says: ["Check first: Shock or overload"], warnings: [stop]}
  - ask: on an 11 kW fan at 1460 rpm, the star of the coupling crumbles after ten weeks
    expect:
      inputs: {symptom: [spider wears]}
      has: {causes: [{source: "KTR ROTEX instructions (not DESCH's)"}]}
      lacks: {causes: [{source: "Habasit guide 6031, Troubleshooting"}]}
      says: ["To tell the causes apart: How far are the shafts out of line"]
  - name: What is given is not asked
    inputs: {symptom: spider wears, radial: 0.05}
    expect: {says: ["To tell the causes apart: How hot"]}

  - {inputs: {symptom: sprocket wear, observed: [grit]}, expect: {says: ["Check first: Abrasive material"]}}
  - {inputs: {symptom: sprocket wear, observed: [it began on a Monday]}, expect: {warnings: [observation-unknown]}}
  - {inputs: {symptom: [mistracking, it smells]}, expect: {warnings: [symptom-unknown], has: {causes: [{symptom: mistracking}]}}}
  - {inputs: {symptom: the coupling gets hot, observed: [after work on it]}, expect: {says: ["Check first: The shafts are misaligned"]}}
  - {ask: a long and slow belt moves in jerks, expect: {says: ["Check first: A long, slow belt"]}}
