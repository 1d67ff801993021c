# Clues that are read together.
topic: diagnose
cases:
  - ask: the spider has melted inside
    expect: {says: ["Check first: Vibration in the drive"]}
  - inputs: {symptom: spider melts, machine: piston pump}
    expect: {says: ["Check first: Vibration in the drive", in pulses]}
  - inputs: {symptom: jaws break, machine: crusher, machine_group: stone and clay}
    expect: {says: ["Check first: Shock or overload"]}
  - inputs: {symptom: spider melts, machine: mixer}
    expect: {says: [nothing that you said favours one]}
  - inputs: {symptom: [belt stretches, sprocket wear]}
    expect: {says: ["Check first: The belt has stretched", "At about 3 % longer, replace the belt"]}
  - inputs: {symptom: belt stretches, elongation: 1}
    expect: {no_warnings: [measure-elongation]}
  - inputs: {symptom: [mistracking, sprocket wear]}
    expect: {says: ["explains more than one symptom: The sprockets' teeth are not in line"]}
  - topic: coupling
    name: Two hubs of 45 mm and a gap of 24 mm
    inputs: {replaces: Rotex 38 98A}
    expect: {says: [80 mm across and about 114 mm long]}
  - ask: the belt's edges are wearing
    expect: {says: ["Check first: The belt rubs on its side guides"]}
  - ask: the belt squeals in the curve
    expect: {says: ["Check first: The curve presses"]}
  - ask: flights keep breaking off
    expect: {says: ["Check first: The flights strike"]}
  - ask: the sprockets wander sideways on the shaft
    expect: {says: ["Check first: The fixed sprocket"]}
  - inputs: {symptom: spider wears, size: 42, chemical: hydraulic oil}
    expect: {says: [resistant to oil, KTR allows 4 mm]}
  # 22 kW at 1500 rpm is frame 180 L, with a shaft of 48 mm; size 38 ends at 45 mm.
  - topic: coupling
    inputs: {power: 22, speed: 1470, load_class: G}
    expect: {top: {size: 38}, warnings: [motor-shaft], says: [a shaft of 48 mm, 45 mm at most]}
  - topic: coupling
    inputs: {power: 22, speed: 1470, load_class: G, shaft1: 40}
    expect: {no_warnings: [motor-shaft]}
