topic: coupling
cases:
  - name: The smallest Habix with the old torque, even with the harder spider
    inputs: {replaces: Rotex 38 98A}
    expect:
      top: {type: HWN, size: 38, spider: 98A}
      values: {required_torque: 325}
      says: [Replace both hubs and the spider]
      lacks: {recommendations: [{size: 55}], assumptions: [{input: replaces}]}
      no_warnings: [old-element]
  - name: ROTEX 19 is rated for 21 Nm, and Habix 19 for 17 only
    inputs: {replaces: ROTEX GS 19 98 Shore A}
    expect: {top: {size: 24, spider: 92A}}
  - name: It must take the shafts too
    inputs: {replaces: rotex 28 92A, shaft1: 42, shaft2: 28}
    expect: {top: {size: 38, spider: 92A}, values: {required_torque: 95}}
  - name: An element that is not named is the usual one, and a harder one is pointed out
    inputs: {replaces: L095}
    expect: {top: {size: 24, spider: 92A}, values: {required_torque: 21.1}, says: [Hytrel element is rated for 52.8 Nm]}
  - name: Named, it counts
    inputs: {replaces: Lovejoy L-100 Hytrel}
    expect: {top: {size: 28, spider: 98A}, values: {required_torque: 116}}
  - name: The spider that is wanted is taken to be the old one's too
    inputs: {replaces: ROTEX 42, spider: 92A, type: HWT}
    expect: {top: {type: HWT, size: 42, spider: 92A}, values: {required_torque: 265}}
  - name: Beyond the largest Habix
    inputs: {replaces: Rotex 90 64D}
    expect: {status: none-fits}
  # 9550 × 15 / 1470 × 1.25
  - name: With a duty, the duty decides, and the old one is called too small
    inputs: {replaces: L100, power: 15, speed: 1470, machine: mixer}
    expect: {top: {size: 38, spider: 92A}, values: {required_torque: 121.8}, says: [too small for this duty]}
  - name: Or large enough
    inputs: {replaces: Rotex 65 92A, power: 15, speed: 1470, machine: mixer}
    expect: {top: {size: 38}, says: [That was enough]}
  - name: Half a duty is asked about
    inputs: {replaces: L100, power: 15}
    expect: {missing: [speed, machine]}
  - name: An unknown coupling has no rating
    inputs: {replaces: Bowex 32}
    expect: {missing: [speed, machine, torque]}
  - name: With a duty, that does not matter
    inputs: {replaces: Bowex 32, power: 15, speed: 1470, machine: mixer}
    expect: {top: {size: 38}, says: [the duty alone decides]}
  - ask: replace a Rotex 38 64D, shafts 38 and 42 mm
    expect: {inputs: {replaces: ROTEX 38, shaft1: 38, shaft2: 42}, top: {size: 42, spider: 98A}, values: {required_torque: 405}}
  - ask: Ersatz für Lovejoy L095 mit Hytrel
    expect: {values: {required_torque: 52.8}}

  # Inch shafts
  - name: A NEMA shaft gets an inch bore and its own key
    inputs: {power: 20 hp, speed: 1765, machine: mixer, frame: 256T, shaft2: 1 in}
    expect:
      says: [a shaft of 1 5/8 in, a shaft of 1 in, the shaft's own key]
      never_says: [with a keyway to DIN 6885]
      has: {parts: [{item: spider, unit: piece, spares: 1, estimated: false}, {item: hub, spares: 0}]}
  - name: A metric shaft near an inch size stays metric
    inputs: {power: 1, speed: 1765, machine: mixer, shaft1: 19, shaft2: 5/8 in}
    expect: {says: ["a shaft of 19 mm. Bored H7", a shaft of 5/8 in]}
