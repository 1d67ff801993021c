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
