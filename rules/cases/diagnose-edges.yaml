# What points to a cause and what does not, and the question that is asked next.
topic: diagnose
cases:
  # Couplings
  # 9550 × 45 / 1485 = 289 Nm, against 190 Nm.
  - name: Too much torque points to a coupling that is too small
    inputs: {symptom: jaws break, size: 38, power: 45, rpm: 1485}
    expect: {has: {causes: [{cause: The coupling is too small for the duty, supported: true}]}, no_warnings: [spider-colour]}
  - name: 95 °C is within the range of a Habix plus spider
    inputs: {symptom: spider melts, type: HPN, temp: 95}
    expect: {never_says: [breaks a limit], warnings: [spider-colour]}
  - name: A Habix spider ends at -20 °C
    inputs: {symptom: spider wears, temp: -25}
    expect: {says: ["Check first: The coupling breaks a limit", A Habix spider works from]}
  # 0.35 / 0.28
  - name: A radial offset alone is set against the radial limit alone
    inputs: {symptom: coupling is noisy, size: 38, radial: 0.35}
    expect: {says: [1.25 times what Habix 38 allows]}

  # Wear strips. Dry POM: 0.14 on steel is 1.4 times the 0.10 on UHMW-PE.
  - name: Strips with less than half as much friction again are no poor partner
    inputs: {symptom: belt drags, module: POM, wear_strip: steel}
    expect: {lacks: {causes: [{supported: true}]}}
  - name: A poor partner is compared with a usual strip
    inputs: {symptom: belt drags, module: PE, wear_strip: UHMW-PE}
    expect: {says: [and on steel at 0.11]}

  # Slopes
  - name: With neither slope nor surface given, no cause of slipping is ruled out
    inputs: {symptom: goods slip}
    expect:
      has:
        causes:
          - &plain {cause: Plain plastic cannot hold the goods on this slope}
          - &steep {cause: The slope is too steep for any grip top}
          - &pads {cause: The grip pads are worn or glazed}
      never_says: ["For 'goods slip'"]
  - name: A grip top rules out plain plastic, and leaves the slope and the pads
    inputs: {symptom: goods slip, surface: grip}
    expect: {lacks: {causes: [*plain]}, has: {causes: [*steep, *pads]}}

  # The next question
  - name: Two causes that the load supports alike still call for a question
    inputs: {symptom: sprocket wear, load: high}
    expect: {warnings: [next-question]}
  # The load bears on two of the seven causes; dirt, speed and teeth on one each.
  - name: The question is the one that comes nearest to halving the causes
    inputs: {symptom: sprocket wear}
    expect: {says: ["To tell the causes apart: Is it worse when the belt is fully loaded"]}
  # Misalignment bears on causes 4 and 1, and shocks on causes 3 and 2.
  - name: Of two questions that part as many causes, that on the earliest cause is asked
    inputs: {symptom: [hub is loose, coupling runs hot]}
    expect: {says: ["To tell the causes apart: How far are the shafts out of line", "For 'hub is loose'"]}

  # Temperature
  # 0.09 mm/m·K × 40 K
  - name: Without a material, the shrinkage is that of POM, the least
    inputs: {symptom: sprockets do not mesh, temp: -20}
    expect: {says: [even POM shrinks by 3.6 mm]}
  - name: Shrinkage counts only below 0 °C
    inputs: {symptom: sprockets do not mesh, temp: 0}
    expect: {never_says: [has shrunk]}
  - name: At room temperature TPU sprockets stay a remedy, with a note on food
    inputs: {symptom: sprocket wear, abrasive: true, temp: 20}
    expect: {says: [use TPU sprockets, have no food approval], never_says: [usual remedy does not suit]}
  # POM ends at 60 °C wet, and at 90 °C dry.
  - name: Wet or dry is asked where the material may be the cause
    inputs: {symptom: belt wear, module: POM, temp: 70}
    expect: {warnings: [wet-unknown]}
  - name: Wet or dry is not asked where no cause lies in the material
    inputs: {symptom: mistracking, module: POM, temp: 70}
    expect: {no_warnings: [wet-unknown]}

  # Chemicals
  - name: Soap is no suspect on POM, and the detectable grades are named
    inputs: {symptom: belt cracks, module: POM, temp: 20, chemical: [soap]}
    expect: {lacks: {causes: [{supported: true}]}, says: [PP+DE, POM+DE]}
  - name: Soap is no suspect on an unknown material
    inputs: {symptom: belt cracks, temp: 20, chemical: [soap]}
    expect: {lacks: {causes: [{supported: true}]}, never_says: [attacks POM]}
  # Toluene: ❑❑ for PP.
  - name: A poor rating alone points to the material
    inputs: {symptom: belt wear, module: PP, temp: 20, chemical: [toluene]}
    expect: &material {says: ["Check first: The belt's material is wrong for the duty"]}
  - name: So does the guide's bar on chlorine for POM, without any rating
    inputs: {symptom: belt wear, module: POM, temp: 20, chemical: [chlorine dioxide]}
    expect: *material

  # The polygon effect is 4.9 % with 10 teeth and 3.4 % with 12; over 4 % it shows.
  - name: Ten teeth make the belt pulse
    inputs: {symptom: belt pulses, sprocket: M50S10}
    expect: {says: ["Check first: The polygon effect", 4.9 %]}
  - name: Twelve teeth are no suspect
    inputs: {symptom: belt pulses, sprocket: M50S12}
    expect: {lacks: {causes: [{supported: true}]}}
  - name: The headline names the cause that heads the list
    inputs: {symptom: [goods slip, belt drags], incline: 10, observed: [a jam]}
    expect: {never_says: ["Check first: Plain plastic"]}
  - name: A belt that runs off is not one that drains
    ask: Our modular belt runs off to one side and the edge is wearing
    expect: {inputs: {symptom: [mistracking]}, unread: []}
