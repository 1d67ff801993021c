# From the drive to the required torque: machines, factors, motors and bad input.
topic: coupling
cases:
  - name: The catalogue's example
    inputs: {power: 45, speed: 1485, machine: mixer, temp: 50, frame: 225M}
    expect:
      top: {type: HWN, size: 65, spider: 92A, nominal_torque: 625, hubs: [{side: 1, part: 1, bore: 60}]}
      values: {load_class: M, service_factor: 1.25, temperature_factor: 1.5, drive_torque: 289.4, required_torque: 542.6}
      has: {recommendations: [{type: HWN, size: 55, spider: 98A}, {type: HWT, size: 65, spider: 92A}]}
      says: [132.6 Nm short, allots size 65]
      no_warnings: [above-iec, frame-power, din-740]
  - name: The same in US units
    inputs: {power: 60.346 hp, speed: 1485, machine: mixer, temp: 122F}
    expect: {top: {type: HWN, size: 65, spider: 92A}, values: {required_torque: 542.6}}
  - name: Power and torque disagree, so the higher counts
    inputs: {power: 10, torque: 50, speed: 955, load_class: G}
    expect: {values: {drive_torque: 100}, warnings: [two-torques]}
  - name: Power and torque agree
    inputs: {power: 10, torque: 99, speed: 955, load_class: G}
    expect: {values: {drive_torque: 100}, no_warnings: [two-torques]}

  # The driven machine
  - name: A German name
    inputs: {torque: 100, speed: 1000, machine: Kolbenpumpen}
    expect: {values: {load_class: S, required_torque: 175}, warnings: [din-740]}
  - name: A French name
    inputs: {torque: 100, speed: 1000, machine: Mélangeurs}
    expect: {values: {load_class: M}}
  - name: An extruder's class depends on its industry
    inputs: {torque: 100, speed: 1000, machine: extruder}
    expect: {values: {load_class: S}, warnings: [class-open], says: [(plastics) is class M, (rubber) is class S]}
  - name: A rubber extruder
    inputs: {torque: 100, speed: 1000, machine: extruder, machine_group: rubber}
    expect: {values: {load_class: S}}
  - name: A plastics extruder
    inputs: {torque: 100, speed: 1000, machine: extruder, machine_group: plastics}
    expect: {values: {load_class: M}}
  - name: A centrifugal pump's class depends on its liquid
    inputs: {torque: 100, speed: 1000, machine: centrifugal pump}
    expect: {values: {load_class: M}, warnings: [class-open], says: [light liquids, viscous liquids]}
  - name: Water is a light liquid
    inputs: {torque: 100, speed: 1000, machine: centrifugal pump, variant: water}
    expect: {values: {load_class: G}, no_warnings: [other-variant]}
  - name: Slurry is not
    inputs: {torque: 100, speed: 1000, machine: centrifugal pump, variant: slurry}
    expect: {values: {load_class: M}}
  - name: The machine's name and its liquid disagree
    inputs: {torque: 100, speed: 1000, machine: centrifugal pump (light liquids), variant: slurry}
    expect: {warnings: [other-variant]}
  - name: A machine that its group does not list
    inputs: {torque: 100, speed: 1000, machine: mixer, machine_group: paper}
    expect: {values: {load_class: M}, warnings: [other-group]}
  - name: An unknown machine gets a size for each class; 100, 125 and 175 Nm
    inputs: {torque: 100, speed: 1000, machine: flux capacitor}
    expect: {values: {load_class: S}, warnings: [machine-unknown], has: {classes: [{class: G, size: 38}, {class: S, size: 38}]}}
  - name: A stated class below the machine's
    inputs: {torque: 100, speed: 1000, load_class: G, machine: mixer}
    expect: {values: {service_factor: 1}, warnings: [class-below-catalogue]}
  - name: A stated class below that of every extruder
    inputs: {torque: 100, speed: 1000, load_class: G, machine: extruder}
    expect: {warnings: [class-below-catalogue]}
  - name: A stated class that one extruder has
    inputs: {torque: 100, speed: 1000, load_class: M, machine: extruder}
    expect: {no_warnings: [class-below-catalogue]}

  # Service factors
  - name: Turbine, class M
    inputs: {torque: 100, speed: 1000, load_class: M, driver: turbine}
    expect: {values: {service_factor: 1.25}}
  - name: Hydraulic motor, class S
    inputs: {torque: 100, speed: 1000, load_class: S, driver: hydraulic}
    expect: {values: {service_factor: 1.75}}
  - name: Four to six cylinders, class M
    inputs: {torque: 100, speed: 1000, load_class: M, driver: piston-4-6}
    expect: {values: {service_factor: 1.5}}
  - name: Four to six cylinders, class S
    inputs: {torque: 100, speed: 1000, load_class: S, driver: piston-4-6}
    expect: {values: {service_factor: 2}}
  - name: One to three cylinders, class S
    inputs: {torque: 100, speed: 1000, load_class: S, driver: piston-1-3}
    expect: {values: {service_factor: 2.5}}
  - name: An engine of unknown cylinders takes the harsher row
    inputs: {torque: 100, speed: 1000, load_class: G, combustion: true}
    expect: {values: {service_factor: 1.5}, has: {assumptions: [{input: driver, value: piston-1-3}]}}
  - name: No engine means an electric motor
    inputs: {torque: 100, speed: 1000, load_class: G, combustion: false}
    expect: {values: {service_factor: 1}, has: {assumptions: [{input: driver, value: electric}]}}
  - name: An engine and an electric motor at once
    inputs: {torque: 100, speed: 1000, load_class: G, combustion: true, driver: electric}
    expect: {warnings: [two-drivers]}
  - name: A stated factor is used as it is
    inputs: {torque: 100, speed: 1000, service_factor: 1.4}
    expect: {values: {required_torque: 140}, no_warnings: [factor-below-catalogue]}
  - name: A stated factor below the machine's
    inputs: {torque: 100, speed: 1000, service_factor: 1.1, machine: mixer}
    expect: {values: {required_torque: 110}, warnings: [factor-below-catalogue]}
  - name: A stated factor below any for the driver
    inputs: {torque: 100, speed: 1000, service_factor: 1.2, driver: piston-1-3}
    expect: {warnings: [factor-below-catalogue], says: [at least 1.5]}

  # The motor's frame
  - name: A two-pole 225M has the thinner shaft
    inputs: {power: 45, speed: 2950, load_class: G, frame: 225M}
    expect: {top: {size: 42, hubs: [{part: 2, bore: 55}]}, says: [allots size 55]}
  - name: 1800 rpm is still a four-pole motor
    inputs: {power: 45, speed: 1800, load_class: G, frame: 225M}
    expect: {top: {size: 48, hubs: [{bore: 60}]}}
  - name: 1801 rpm is not
    inputs: {power: 45, speed: 1801, load_class: G, frame: 225M}
    expect: {top: {size: 42, hubs: [{bore: 55}]}}
  - name: Heavy duty needs more than the motor table allots
    inputs: {power: 45, speed: 1485, load_class: S, temp: 50, frame: 225M}
    expect: {top: {size: 75}, values: {required_torque: 759.7}, warnings: [above-iec]}
  - name: A motor to which the table allots nothing
    inputs: {power: 355, speed: 1490, load_class: G, frame: 400L}
    expect: {top: {size: 90, spider: 92A, hubs: [{part: 2, bore: 100}]}, warnings: [above-iec]}
  - name: A stated shaft wins over the frame's
    inputs: {power: 45, speed: 1485, load_class: G, frame: 225M, shaft1: 48}
    expect: {top: {size: 48, hubs: [{bore: 48}]}, warnings: [frame-shaft]}
  - name: A power that the frame does not have
    inputs: {power: 4, speed: 1485, load_class: G, frame: 225M}
    expect: {warnings: [frame-power]}
  - name: A speed that no mains motor has
    inputs: {power: 4, speed: 60, load_class: G, frame: 112M}
    expect: {warnings: [not-motor-speed]}

  # Missing and bad input
  - name: No power
    inputs: {speed: 1000, load_class: G}
    expect: {missing: [power]}
  - name: No speed
    inputs: {power: 10, load_class: G}
    expect: {missing: [speed]}
  - name: No machine
    inputs: {power: 10, speed: 1000}
    expect: {missing: [machine]}
  - name: Zero power
    inputs: {power: 0, speed: 1000, load_class: G}
    expect: {error: power}
  - name: Negative power
    inputs: {power: -5, speed: 1000, load_class: G}
    expect: {error: power}
  - name: Zero speed
    inputs: {power: 10, speed: 0, load_class: G}
    expect: {error: speed}
  - name: Negative speed
    inputs: {power: 10, speed: -1000, load_class: G}
    expect: {error: speed}
  - name: A belt speed is no shaft speed
    inputs: {power: 10, speed: 20 m/min, load_class: G}
    expect: {error: speed}
  - name: A service factor below 1
    inputs: {torque: 100, speed: 1000, load_class: G, service_factor: 0.9}
    expect: {error: service_factor}
  - name: The lowest temperature above the highest
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 20, temp_min: 30}
    expect: {error: is above the highest temperature}
  - name: A spider that the type is not made with
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWN, spider: 64D}
    expect: {error: not made with the 64D spider}
  - name: An entry's own name settles it, though a rubber machine answers to it too
    inputs: {power: 5, speed: 1450, machine: kneading machine}
    expect: {values: {load_class: M}}
