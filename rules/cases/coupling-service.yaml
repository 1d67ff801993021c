# Installed couplings, open classes, NEMA frames, shocks and parts.
# The mixer needs 1.25 × 9550 × 45 / 1485 = 361.7 Nm.
topic: coupling
cases:
  - name: Size 48 carries 310 Nm
    inputs: {power: 45, speed: 1485, machine: mixer, size: 48}
    expect: {status: none-fits, checks: {torque: fail, speed: pass, temperature: pass, peak: open}, top: {size: 55},
             says: ["With the 98 Shore A spider (red) it would carry 525 Nm"]}
  - name: With the harder spider, 525 Nm
    inputs: {power: 45, speed: 1485, machine: mixer, size: 48, spider: 98A, shaft1: 48, shaft2: 48, radial: 0.2, peak_torque: 600}
    expect: {checks: {torque: pass, bore: pass, misalignment: pass, peak: pass}, top: {size: 48}, says: [Keep Habix HWN 48]}
  - name: A larger one than needed is kept
    inputs: {power: 45, speed: 1485, machine: mixer, size: 75}
    expect: {top: {size: 75, spider: 92A}}
  - {inputs: {power: 45, speed: 1485, machine: mixer, size: 55, temp: 90}, expect: {status: none-fits, checks: {temperature: fail}}}
  - {inputs: {power: 45, speed: 1485, machine: mixer, size: 50}, expect: {error: The sizes are}}

  - name: Where both classes give one size, nothing is asked
    inputs: {power: 7.5, speed: 1450, machine: centrifugal pump, frame: 132M, shaft2: 32, type: HWT}
    expect: {top: {type: HWT, size: 42}, has: {classes: [{class: G, size: 42}, {class: M, size: 42}]}}
  - name: 289, 362 and 506 Nm
    inputs: {power: 45, speed: 1485, machine: gear pump}
    expect: {has: {classes: [{class: G, size: 48}, {class: M, size: 55}, {class: S, size: 65}]}}
  - ask: 20HP electric motor 1800 RPM to a rotary pump, motor shaft 2.0 inches, pump 1.75 inches, room temperature
    expect: {inputs: {shaft1: 50.8, shaft2: 44.45}, values: {load_class: S}}

  - name: A 254T has a shaft of 1.625 in
    inputs: {power: 15 hp, speed: 1765, machine: mixer, frame: 254T}
    expect: {top: {hubs: [{bore: 41.275}]}, warnings: [inch-bore]}
  - {inputs: {power: 15 hp, speed: 1765, machine: mixer, frame: 254TZ}, expect: {error: 254T}}

  - name: "KTR's example: 3751 Nm at their S_T of 1.45, so 3104 Nm at DESCH's 1.2"
    inputs: {power: 160, speed: 1485, load_class: G, temp: 40, peak_torque: 2058, inertia_drive: 2.9, inertia_load: 6.8, starts: 6, shock: medium}
    expect: {values: {required_peak_torque: 3107}, top: {size: 90}}
  - name: Unknown inertias and shocks are taken at their worst; 500 × 2.2 × 1.2 + 289.4
    inputs: {power: 45, speed: 1485, machine: mixer, peak_torque: 500, starts: 150, shock_on_load: true}
    expect: {values: {required_peak_torque: 1609.4}, top: {size: 75}}
  - {inputs: {power: 45, speed: 1485, machine: mixer, peak_torque: 400, shock: light}, expect: {values: {required_peak_torque: 600}}}
  - {inputs: {power: 45, speed: 1485, machine: mixer, peak_torque: 400, starts: 900}, expect: {warnings: [many-starts]}}
  - {inputs: {power: 45, speed: 1485, machine: mixer, starts: 20}, expect: {warnings: [peak-unknown]}}
  - name: Size 65 takes 163 Nm alternating, and size 55 only 107
    inputs: {power: 45, speed: 1485, machine: mixer, alternating_torque: 150}
    expect: {top: {size: 65}, warnings: [alternating]}
  - {ask: "coupling for a mixer, 45 kW, 1485 rpm, 16 hours a day", expect: {inputs: {hours: 16}, warnings: [hours], top: {size: 55}}}

  - name: The parts
    inputs: {power: 45, speed: 1485, machine: mixer, shaft1: 55, shaft2: 50}
    expect: {has: {parts: [{item: hub}, {item: spider}]}, says: [DIN 6885/1, fit the hubs 30 mm apart]}
  - ask: how much gap do I leave between the hubs of a jaw coupling?
    expect: {topic: coupling, has: {fitting_gaps: [{size: 19, gap: 16}, {size: 90, gap: 45}]}}

  - name: frequent shocks take a peak through DIN 740, 1200 x 2.2 x 1.5 against 1370
    topic: coupling
    inputs: {size: 55, spider: 98A, power: 22, speed: 1460, machine: mixer, peak_torque: 1200, shocks: true, temp: 60}
    expect: {checks: {shock: fail}, says: [3960 Nm]}
  - name: a peak that only a cold spider takes stays open
    topic: coupling
    inputs: {size: 55, spider: 98A, power: 22, speed: 1460, machine: mixer, peak_torque: 1200, temp: 60}
    expect: {checks: {peak: open}}
  - ask: Is our Habix HWN 42 big enough for a 22 kW mixer at 1460 rpm?
    expect: {inputs: {size: 42, type: HWN}, checks: {torque: pass}}
  - ask: Coupling for a 50 hp motor at 1775 rpm, driving a centrifugal slurry pump
    expect: {values: {load_class: M}}

  # Size 42 with the 92A spider: 265 Nm, 0.32 mm radial, bores to 55 mm.
  # 9550 × 22 / 1470 × 1.25 × 1.5 = 268 Nm
  - name: A failed torque hides no misalignment, which comes first
    topic: coupling
    inputs: {size: 42, power: 22, speed: 1470, machine: centrifugal pump, temp: 60, radial: 0.6}
    expect: {checks: {misalignment: fail, torque: fail}, says: ["Failed: misalignment and torque", Align the shafts]}
  - name: Nor a bore
    topic: coupling
    inputs: {size: 42, power: 45, speed: 1470, load_class: M, shaft1: 60, shaft2: 40, alternating_torque: 10}
    expect: {checks: {bore: fail, torque: fail, alternating: open}}
  - name: Heat hides neither
    topic: coupling
    inputs: {size: 42, power: 4, speed: 1470, load_class: M, temp: 95, radial: 0.6}
    expect: {checks: {temperature: fail, misalignment: fail, torque: open}}
  - name: The mend for misalignment is to align, and no other size
    topic: coupling
    inputs: {size: 42, power: 15, speed: 1460, load_class: M, radial: 0.4}
    expect: {checks: {misalignment: fail}, top: {size: 42}, says: [once the shafts are aligned]}
  - topic: coupling
    inputs: {power: 55, speed: 1800, machine: centrifugal pump, driver: diesel engine}
    expect: {has: {assumptions: [{input: driver, value: piston-1-3}]}, warnings: [torsional-vibration]}
  - topic: coupling
    inputs: {power: 55, speed: 1800, load_class: G, driver: 6-Zylinder-Dieselmotor}
    expect: {inputs: {driver: piston-4-6}, warnings: [torsional-vibration]}
  - topic: coupling
    inputs: {power: 55, speed: 1800, load_class: G, driver: motor}
    expect: {inputs: {driver: electric}, no_warnings: [torsional-vibration]}
  - ask: Habix 28, 7.5 kW, 1450 rpm, fan, 25 °C, 0.1 mm radial offset and 0.2 degrees
    expect: {inputs: {angular: 0.2}}
