# The edges of a coupling's limits: shocks, misalignment, the motor's frame, and the nearest when none fits.
# 45 kW at 1485 rpm give 9550 × 45 / 1485 = 289.4 Nm.
topic: coupling
cases:
  # Temperature and torque
  - name: Without a temperature, the room's is taken
    inputs: {torque: 100, speed: 1450, load_class: G}
    expect: {has: {assumptions: [{input: temp, value: 20}]}, says: ["to 80 °C | 20 °C"]}
  - name: Cold below the spider's range leaves the torque open, though the highest temperature has a factor
    inputs: {size: 42, torque: 100, speed: 1450, load_class: G, temp: 20, temp_min: -25}
    expect: {checks: {temperature: fail, torque: open}}
  # 300 / 289.4 = 1.037
  - name: A torque 4 % above that of the power is pointed out, and used
    inputs: {power: 45, speed: 1485, torque: 300, load_class: G}
    expect: {warnings: [two-torques], values: {drive_torque: 300}}
  - name: A stated service factor does not make the driver a piston engine
    inputs: {power: 45, speed: 1485, service_factor: 1.5}
    expect: {no_warnings: [torsional-vibration]}

  # Shocks
  # 400 × 1.5 × 1.2 + 289.4 × 1.2
  - name: Warmth raises both the peak and the running load under it
    inputs: {power: 45, speed: 1485, load_class: G, temp: 40, peak_torque: 400, shock: light, shock_on_load: true}
    expect: {values: {required_peak_torque: 1067.3}, top: {size: 65}}
  # 400 × 1 × 2.2
  - name: One inertia calls for DIN 740, but gives no relief without the other
    inputs: {power: 45, speed: 1485, load_class: G, peak_torque: 400, inertia_drive: 0.4}
    expect: {values: {required_peak_torque: 880}}
  # 200 × 0.1 / (0.3 + 0.1) × 1.5
  - name: Habix plus has no printed hub inertia, so the two sides alone share the peak
    inputs: {torque: 100, speed: 1450, load_class: G, type: HPN, peak_torque: 200, shock: light, inertia_drive: 0.3, inertia_load: 0.1}
    expect: {values: {required_peak_torque: 75}}
  # 400 × 1.5 × 1.2
  - name: One start over 100 an hour takes the next factor
    inputs: {power: 45, speed: 1485, load_class: G, peak_torque: 400, shock: light, starts: 101}
    expect: {values: {required_peak_torque: 720}}
  - name: With up to 100 starts and no shocks, a missing peak is only a note
    inputs: {power: 45, speed: 1485, load_class: G, starts: 100}
    expect: {has: {warnings: [{code: peak-unknown, level: note}]}}
  - name: With more starts, a missing peak is an alert
    inputs: {power: 45, speed: 1485, load_class: G, starts: 150}
    expect: &peak-alert {has: {warnings: [{code: peak-unknown, level: alert}]}}
  - name: Few starts do not excuse a missing peak where the shocks are heavy
    inputs: {power: 45, speed: 1485, load_class: G, starts: 20, shock: heavy}
    expect: *peak-alert
  - name: Few starts do not excuse a missing peak where shocks are frequent
    inputs: {power: 45, speed: 1485, load_class: G, starts: 20, shocks: true}
    expect: *peak-alert
  - name: Starts that are not given do not count as few
    inputs: {power: 45, speed: 1485, load_class: G, inertia_drive: 0.4, inertia_load: 2}
    expect: *peak-alert
  # 150 × 1.2 = 180 Nm; size 65 takes 163 Nm, and size 75 takes 333.
  - name: Warmth raises the alternating torque too
    inputs: {power: 45, speed: 1485, load_class: G, temp: 40, alternating_torque: 150}
    expect: {top: {size: 75, spider: 92A}, says: ["163 Nm, not 180 Nm"]}

  # Misalignment
  # 0.1 / 0.25 + 0.3 / 1.5 + 0.45 / 0.9 = 1.1
  - name: Three misalignments, each within its limit, add up to too much
    inputs: {size: 28, torque: 50, speed: 1450, load_class: G, radial: 0.1, axial: 0.3, angular: 0.45}
    expect: {checks: {misalignment: fail}, says: [add up to 1.1 of, HWN 28 92A is out of line], never_says: [does not suit]}
  - name: A small axial shift alone passes, at up to 1500 rpm and 30 °C
    inputs: {size: 28, torque: 50, speed: 1500, load_class: G, temp: 30, axial: 0.5}
    expect: {checks: {misalignment: pass}, no_warnings: [misalignment-open]}
  - name: Over 1500 rpm the same shift stays open
    inputs: {size: 28, torque: 50, speed: 2900, load_class: G, axial: 0.5}
    expect: {checks: {misalignment: open}, warnings: [misalignment-open], never_says: [That note is printed for Habix]}
  - name: Habix plus borrows the conditions of Habix, and says so
    inputs: {type: HPN, torque: 50, speed: 2900, load_class: G, axial: 0.5}
    expect: {says: [taken to hold for Habix plus too]}

  # An installed coupling
  - name: A size that the stated type lacks is refused, with the sizes of that type
    inputs: {type: HPN, size: 42, torque: 100, speed: 1450, load_class: G}
    expect: {error: "The sizes are 19, 24, 28, 38, 48 and 65"}
  # Size 38 carries 190 Nm, and has bores to 45 mm.
  - name: Bores that fit pass, though the torque fails
    inputs: {size: 38, torque: 250, speed: 1450, load_class: G, shaft1: 38, shaft2: 35}
    expect: {checks: {torque: fail, bore: pass}, says: [does not suit this duty]}

  # The motor's frame
  # Small motors slip most. The motor table lists frame 71 with 0.12, 0.25 and 0.37 kW at 750, 1000 and 1500 rpm.
  - name: An eight-pole motor at 650 rpm is read in the column for 750
    inputs: {power: 0.12, speed: 650, load_class: G, frame: "71"}
    expect: &as-listed {no_warnings: [not-motor-speed, frame-power], says: [allots size 19 to this motor]}
  - name: A six-pole motor at 900 rpm is read in the column for 1000
    inputs: {power: 0.25, speed: 900, load_class: G, frame: "71"}
    expect: *as-listed
  - name: A four-pole motor at 1300 rpm is read in the column for 1500
    inputs: {power: 0.37, speed: 1300, load_class: G, frame: "71"}
    expect: *as-listed
  - name: No mains motor runs over 3600 rpm
    inputs: {power: 45, speed: 3700, load_class: G, frame: 225M}
    expect: {warnings: [not-motor-speed]}
  # At 1000 rpm a 132M is listed with 4 and 5.5 kW.
  - name: Of a frame's two powers, the nearer is compared
    inputs: {power: 5.5, speed: 960, load_class: G, frame: 132M}
    expect: {no_warnings: [frame-power]}
  # At 1500 rpm a 225M is listed with 45 kW, and a fifth more is 54 kW.
  - name: A power within a fifth of the frame's is accepted
    inputs: {power: 53.5, speed: 1485, load_class: G, frame: 225M}
    expect: {no_warnings: [frame-power]}
  - name: A power beyond a fifth of the frame's is questioned
    inputs: {power: 54.5, speed: 1485, load_class: G, frame: 225M}
    expect: {warnings: [frame-power]}

  # The nearest, when none fits
  - name: Too fast for all, the nearest is the fastest, at 19000 rpm
    inputs: {torque: 8, speed: 20000, load_class: G}
    expect: {status: none-fits, says: [Nearest is HWN 19 92A]}
  - name: With a peak too high for all, the nearest is the strongest, at 7200 Nm
    inputs: {torque: 1000, speed: 1450, load_class: G, peak_torque: 8000}
    expect: &strongest {status: none-fits, says: [Nearest is HWN 90 98A]}
  # 4000 × 2.2 = 8800 Nm
  - name: With shocks too hard for all, the nearest is the strongest
    inputs: {torque: 1000, speed: 1450, load_class: G, peak_torque: 4000, shock: heavy}
    expect: *strongest
  - name: With an alternating torque too high for all, the nearest is the strongest, at 936 Nm
    inputs: {torque: 1200, speed: 1450, load_class: G, alternating_torque: 1000}
    expect: *strongest
  # On 35 mm, the clamps of sizes 38, 48 and 65 hold 380, 510 and 700 Nm.
  - name: Where every clamp slips, the nearest is the one that holds most
    inputs: {type: HPK, torque: 300, speed: 1450, load_class: G, peak_torque: 750, shaft1: 35, shaft2: 35}
    expect: {status: none-fits, says: [Nearest is HPK 65, 50 Nm short of 750 Nm]}
  # The bush of size 24 ends at 25 mm, and that of size 28 at 28 mm.
  - name: For an inch shaft, the nearest taper bush is the first whose range holds it
    inputs: {type: HWT, torque: 20, speed: 1450, load_class: G, shaft1: 25.4}
    expect: {status: none-fits, says: [Nearest is HWT 28 92A, ask for another bore]}
  - name: A size with no printed alternating limit does not take any amplitude. 1000 Nm is beyond all
    inputs: {torque: 100, speed: 1450, load_class: G, alternating_torque: 1000}
    expect: {status: none-fits}
  # The least share among the rated sizes is 105 / 410 = 0.256, and 0.256 × 160 = 41 Nm.
  - name: Habix plus 28 is held to the share that the plain Habix takes
    inputs: {torque: 100, speed: 1450, load_class: G, backlash_free: true, alternating_torque: 42}
    expect: {top: {size: 38}, says: ["it takes 40.98 Nm, not 42 Nm"]}
  # 36 × 1.2 = 43.2 Nm
  - name: Warmth counts against that share
    inputs: {torque: 100, speed: 1450, load_class: G, backlash_free: true, alternating_torque: 36, temp: 40}
    expect: {says: ["it takes 40.98 Nm, not 43.2 Nm"]}
  - name: Just under that share it stays
    inputs: {torque: 100, speed: 1450, load_class: G, backlash_free: true, alternating_torque: 40}
    expect: {top: {size: 28}, warnings: [alternating]}
  - name: A bore of 27 sixteenths is an inch size
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 1 11/16 in, shaft2: 40.5}
    expect: {says: [a shaft of 1 11/16 in, a shaft of 40.5 mm]}

  - name: A misalignment is checked for the type and spider named, and no other
    inputs: {size: 38, type: HWN, spider: 98A, radial: 0.1}
    expect: {lacks: {sizes: [{name: HWN 38 92A}]}, never_says: [92A]}
