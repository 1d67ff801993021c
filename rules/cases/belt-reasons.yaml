# The words of an answer: the table of limits, what is assumed, and why a part or a belt is out.
topic: belt
cases:
  # The table of limits
  - name: Each part shows its range, the duty and the room at the nearer end
    inputs: {wet: true, temp: 40, temp_min: 12, module: PP, rod: POM}
    # PP: 12 - 5 = 7 K against 105 - 40 = 65 K. POM: 60 - 40 = 20 K against 12 + 40 = 52 K.
    expect: {says: ["PP modules | 5 to 105 °C | 12 to 40 °C | 7 K", "POM rods | -40 to 60 °C | 12 to 40 °C | 20 K"]}
  - name: A steady temperature is shown once
    inputs: {wet: true, temp: 15, module: PE}
    # 65 - 15 = 50 K
    expect:
      says: ["PE modules | -70 to 65 °C | 15 °C | 50 K", never to get colder than 15 °C]
      never_says: [stand idle]
      has: {assumptions: [{input: incline, value: 0}]}
  - name: Steel rods show an upper limit only
    inputs: {wet: false, temp: 150, module: ST, rod: steel}
    # 200 - 150 = 50 K
    expect: {says: ["steel rods | up to 200 °C | 150 °C | 50 K", to stand idle at 20 °C]}
  - name: A good rating is met
    inputs: {wet: true, temp: 20, chemical: sodium hypochlorite 5%, module: PP, rod: PP}
    expect: {says: ["PP modules | good | sodium hypochlorite, 20 °C | met"]}
  - name: A limited rating is to be tested
    inputs: {wet: true, temp: 60, chemical: sodium hypochlorite 5%, module: PP, rod: PP}
    expect: {says: ["PP modules | limited | sodium hypochlorite, 60 °C | to test"]}

  # Parts that are out
  - name: Modules and rods are ruled out under their own names, and other parts are not listed
    inputs: {wet: true, temp: 70}
    expect:
      has:
        materials_ruled_out:
          - {material: PBT, name: PBT (too hot)}
          - {material: PA, name: PA (not wet)}
          - {material: ST, name: ST (wet on request)}
      lacks: {materials_ruled_out: [{material: TPU}, {material: UHMW-PE}, {material: TPE}]}
      never_says: ["Modules: PBT", "Rods: POM+IM"]

  # Belts that are out
  - name: A closed belt does not drain
    inputs: {wet: true, temp: 20, function: drain}
    expect:
      says: ["M2510 Flat Top is closed, so nothing drains through it.", "35 % open, so it drains."]
      never_says: [air passes]
  - name: Nor does it let air through
    inputs: {wet: false, temp: 20, function: airflow}
    expect: {says: ["M2510 Flat Top is closed, so no air passes through it.", "35 % open, so air passes."]}
  - name: An open belt is out where nothing may fall through
    inputs: {wet: false, temp: 20, function: closed}
    expect: {says: ["M2533 Flush Grid is 35 % open, and a closed belt is needed."]}
  - name: Flights and combs do not go together
    inputs: {wet: false, temp: 20, function: comb, flights: true, belt: M5131}
    expect: {status: none-fits, says: [Flights cannot pass a comb.], never_says: [between flights]}
  - name: A tight transfer names the pitch that it needs
    inputs: {wet: false, temp: 20, tight_transfer: true}
    expect: {says: ['M2510 Flat Top has a pitch of 1". A tight transfer needs a pitch of 0.5".']}

  # Wear strips
  - name: Stated steel strips are stainless
    inputs: {wet: true, temp: 20, wear_strip: steel}
    expect: {says: ["The wear strips are of stainless steel, as stated."]}
  - name: PP stays on the standard strip, where another is only a little smoother
    inputs: {wet: false, temp: 20, module: PP, rod: PA}
    # 0.13 on UHMW-PE, against 1.5 × 0.11 = 0.165 on HDPE
    expect: {top: {wear_strips: [{material: UHMW-PE}]}, no_warnings: [strip-friction], never_says: [slides on]}

  # Inputs
  - name: A chemical hotter than any duty is refused, with the range
    inputs: {wet: true, temp: 20, chemical: caustic soda 2% at 1050 C}
    expect: {error: at -200 to 1000 °C}
  - name: A chemical that stays on the belt in water makes it wet
    inputs: {temp: 20, chemical: brine}
    expect: {has: {assumptions: [{input: wet, value: true}]}}
  - name: A solvent does not say whether the belt is wet
    inputs: {temp: 20, chemical: acetone}
    expect: {missing: [wet]}
  - name: Alcohol is wiped on cold, while the foam beside it has the cleaning temperature
    inputs: {wet: true, temp: 20, clean_temp: 50, cleaner: [ethanol, caustic soda 2%]}
    expect: {says: ["ethanol, 20 °C", "sodium hydroxide, 50 °C"], never_says: ["ethanol, 50 °C"]}
  - name: Alcohol under a trade name leaves the belt dry too
    inputs: {wet: false, temp: 20, cleaner: Zorbex ethanol}
    expect: {lacks: {assumptions: [{input: clean_temp}]}}

  # The guide names POM / PBT for a high wet load, and PE / PE for impact. The load weighs more.
  - name: Of two pairs named for the duty, the later one hears which demand decided
    inputs: {industry: meat, wet: true, temp: 20, impact: true, load: high}
    expect:
      says: ["It comes after POM / PBT, which the guide names for the hardest demand here: wet duty under high load"]
      never_says: [slide more easily]
