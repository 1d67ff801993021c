# How an offer is described: its reserve, hubs, parts and alternatives.
topic: coupling
cases:
  # 1.25 × 9550 × 45 / 1485 = 361.74 Nm, and 410 / 361.74 = 1.1334. The length is 65 + 30 + 65 mm.
  - name: The mixer's coupling, with its reserve, length, parts and alternatives
    inputs: {power: 45, speed: 1485, machine: mixer, shaft2: 40}
    expect:
      top: {type: HWN, size: 55, reserve: 13.34, outline: [{length: 160}], when: []}
      has:
        parts: [{item: hub, quantity: 1}, {item: spider, quantity: 1}]
        recommendations:
          - {type: HWN, size: 42, spider: 98A, when: [{text: where space is short}]}
          - {type: HWT, size: 55, spider: 92A, when: [{text: for fitting on taper bushes}]}
      lacks: {classes: [{class: M}], assumptions: [{input: load_class}]}
      says:
        - It carries 410 Nm, a reserve of 13 %
        - Size 48 is ruled out. It carries 310 Nm
        - "40 mm: part 1, bores from 18 to 55 mm"
        - Hub HWN 55, part 1, keyed
        - The bore is not checked on the driving side
  - name: Where taper bushes are asked for, the harder spider is offered for its size
    inputs: {power: 45, speed: 1485, machine: mixer, type: HWT}
    expect: {has: {recommendations: [{size: 42, spider: 98A, when: [{text: where space is short}]}]}}

  # With the 98A spider, size 28 carries 160 Nm and size 38 carries 325.
  - name: Free of backlash, the Habix of the same size is ruled out for that, and a clamp is the alternative
    inputs: {torque: 250, speed: 1450, load_class: G, backlash_free: true, shaft1: 35, shaft2: 35}
    expect:
      top: {type: HPN, size: 38, spider: 98A}
      has: {recommendations: [{type: HPK, size: 38, when: [{text: for a shaft without a key}]}]}
      says: [HWN 38 is ruled out. Habix is not free of backlash, clamp hub of Habix plus 38 holds 380 Nm on a 35 mm shaft]
  # Size 28 carries 200 Nm with the 64D spider. 325 / 180 = 1.806
  - name: A clamp's torque is quoted only for a shaft that is given
    inputs: {type: HPK, torque: 180, speed: 1450, load_class: G, shaft1: 35}
    expect:
      top: {size: 38, spider: 98A}
      has: {recommendations: [{size: 28, spider: 64D, when: [{text: where space is short}]}]}
      says:
        - Its spider carries 325 Nm, a reserve of 80 %
        - holds 380 Nm on a 35 mm shaft
        - "not checked on the driven side, as no shaft diameter is given. Nor is the clamping torque."
      never_says: [holds 420 Nm on a 45 mm shaft]

  # An extruder is class M in plastics and class S in rubber.
  - name: One machine in two industries asks for the industry, and not for the machine
    inputs: {power: 45, speed: 1485, machine: extruder}
    expect: {values: {load_class: S}, says: [The class depends on the industry], no_warnings: [machines-that-fit],
             never_says: [The name fits machines of several classes]}
