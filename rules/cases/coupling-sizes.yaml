# Which size, spider and hubs. Class G at 20 °C makes the required torque the stated one.
topic: coupling
cases:
  # Each size carries its nominal torque and no more
  - name: 10 Nm is the limit of size 19
    inputs: {torque: 10, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 19, spider: 92A}}
  - name: Just over 10 Nm
    inputs: {torque: 10.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 24, spider: 92A}}
  - name: 35 Nm is the limit of size 24
    inputs: {torque: 35, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 24, spider: 92A}}
  - name: Just over 35 Nm
    inputs: {torque: 35.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 28, spider: 92A}}
  - name: 95 Nm is the limit of size 28
    inputs: {torque: 95, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 28, spider: 92A}}
  - name: Just over 95 Nm
    inputs: {torque: 95.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 38, spider: 92A}}
  - name: 190 Nm is the limit of size 38
    inputs: {torque: 190, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 38, spider: 92A}}
  - name: Just over 190 Nm
    inputs: {torque: 190.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 42, spider: 92A}}
  - name: 265 Nm is the limit of size 42
    inputs: {torque: 265, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 42, spider: 92A}}
  - name: Just over 265 Nm
    inputs: {torque: 265.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 48, spider: 92A}}
  - name: 310 Nm is the limit of size 48
    inputs: {torque: 310, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 48, spider: 92A}}
  - name: Just over 310 Nm
    inputs: {torque: 310.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 55, spider: 92A}}
  - name: 410 Nm is the limit of size 55
    inputs: {torque: 410, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 55, spider: 92A}}
  - name: Just over 410 Nm
    inputs: {torque: 410.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 65, spider: 92A}}
  - name: 625 Nm is the limit of size 65
    inputs: {torque: 625, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 65, spider: 92A}}
  - name: Just over 625 Nm
    inputs: {torque: 625.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 75, spider: 92A}}
  - name: 1280 Nm is the limit of size 75
    inputs: {torque: 1280, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 75, spider: 92A}}
  - name: Just over 1280 Nm
    inputs: {torque: 1280.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 90, spider: 92A}}
  - name: 2400 Nm is the limit of size 90
    inputs: {torque: 2400, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 90, spider: 92A}}
  - name: Just over 2400 Nm
    inputs: {torque: 2400.1, speed: 1000, load_class: G}
    expect: {top: {type: HWN, size: 90, spider: 98A}}
  - name: The most that Habix carries
    inputs: {torque: 3600, speed: 1000, load_class: G}
    expect: {top: {size: 90, spider: 98A}}
  - name: Beyond size 90
    inputs: {torque: 4000, speed: 1000, load_class: G}
    expect: {status: none-fits, values: {shortfall: 400}, says: [Nearest is HWN 90 98A]}
  - name: A harder spider that saves no size is not offered
    inputs: {torque: 90, speed: 1000, load_class: G}
    expect: {top: {size: 28}, lacks: {recommendations: [{spider: 98A}]}}
  - name: The spider asked for
    inputs: {torque: 300, speed: 1000, load_class: G, spider: 98A}
    expect: {top: {type: HWN, size: 38, spider: 98A}}

  # Speed and peaks
  - name: Size 90 at its top speed
    inputs: {torque: 1500, speed: 3750, load_class: G}
    expect: {top: {size: 90, spider: 92A}}
  - name: Any faster needs the smaller size with the harder spider
    inputs: {torque: 1500, speed: 3751, load_class: G}
    expect: {top: {size: 75, spider: 98A}, has: {rejected: [{type: HWN, size: 90, spider: 92A, reasons: [{code: speed}]}]}}
  - name: Too fast for every size
    inputs: {torque: 5, speed: 19001, load_class: G}
    expect: {status: none-fits, says: [It may run at 19000 rpm]}
  - name: Habix plus at 10000 rpm
    inputs: {torque: 100, speed: 10000, load_class: G, type: HPN}
    expect: {no_warnings: [fine-balancing]}
  - name: Any faster needs fine balancing
    inputs: {torque: 100, speed: 10001, load_class: G, type: HPN}
    expect: {top: {size: 28}, warnings: [fine-balancing]}
  - name: A peak at the limit of size 38
    inputs: {torque: 100, speed: 1000, load_class: G, peak_torque: 380}
    expect: {top: {size: 38}, warnings: [din-740], no_warnings: [low-peak]}
  - name: A peak just over it
    inputs: {torque: 100, speed: 1000, load_class: G, peak_torque: 381}
    expect: {top: {size: 42}}
  - name: A peak below the running torque
    inputs: {torque: 100, speed: 1000, load_class: G, peak_torque: 50}
    expect: {warnings: [low-peak]}
  - name: Frequent shocks
    inputs: {torque: 100, speed: 1000, load_class: G, shocks: true}
    expect: {warnings: [din-740], says: [starts per hour]}

  # Keyed hubs
  - name: No shafts given
    inputs: {torque: 100, speed: 1000, load_class: G}
    expect: {warnings: [shaft-unknown], says: [not checked on either side]}
  - name: The largest bores of parts 1 and 2
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 38, shaft2: 45}
    expect:
      top: {size: 38, hubs: [{part: 1}, {part: 2}], outline: [{outer_diameter: 80, weight: 2.5}]}
      no_warnings: [shaft-unknown, near-pilot-bore]
  - name: A thicker shaft needs the next size
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 38, shaft2: 45.1}
    expect: {top: {size: 42}}
  - name: A shaft as thin as the pilot bore
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 10}
    expect: {top: {size: 38}, warnings: [near-pilot-bore]}
  - name: A thinner one needs a smaller hub, and is below its printed bores
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 9.9}
    expect: {top: {size: 28, spider: 98A}, warnings: [small-bore]}
  - name: Two millimetres over the pilot bore
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 12}
    expect: {no_warnings: [near-pilot-bore]}
  - name: The thickest shaft of all
    inputs: {torque: 100, speed: 1000, load_class: G, shaft1: 100}
    expect: {top: {size: 90, hubs: [{part: 2}]}}
  - name: A shaft too thick is blamed, not the torque
    inputs: {torque: 25, speed: 1000, load_class: G, shaft1: 101}
    expect: {status: none-fits, says: [Nearest is HWN 90 92A. No hub takes the 101 mm driving shaft]}
  - name: A shaft too thin for the torque
    inputs: {torque: 2000, speed: 1000, load_class: G, shaft1: 20}
    expect: {status: none-fits, says: [the nearest has bores from 38 to 90 mm]}

  # Taper bushes
  - name: Stock bores, one with a flat keyway
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWT, shaft1: 28, shaft2: 25}
    expect: {top: {type: HWT, size: 38, hubs: [{bush: 1108}, {bush: 1108}]}, warnings: [flat-keyway]}
  - name: Stock bores with the usual keyway
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWT, shaft1: 25, shaft2: 25}
    expect: {no_warnings: [flat-keyway]}
  - name: Size 65 takes 60 mm only in part 4
    inputs: {torque: 600, speed: 1000, load_class: G, type: HWT, shaft1: 60, shaft2: 50}
    expect: {top: {size: 65, hubs: [{part: 4, bush: 2517}, {part: 3, bush: 2012}]}}
  - name: No bush is stocked for 27 mm
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWT, shaft1: 27}
    expect: {status: none-fits, says: [No taper bush in stock takes the 27 mm]}
  - name: The mixed type puts the keyed hub on the odd shaft
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWNT, shaft1: 25, shaft2: 27}
    expect: {top: {type: HWNT, size: 38, hubs: [{fit: taper}, {fit: keyway}]}}
  - name: Size 19 has no taper hub
    inputs: {torque: 5, speed: 1000, load_class: G, type: HWT}
    expect: {top: {size: 24}}

  # Habix plus
  - name: Free of backlash
    inputs: {torque: 100, speed: 1000, load_class: G, backlash_free: true}
    expect: {top: {type: HPN, size: 28, spider: 98A, outline: [{length: 90}]}, lacks: {recommendations: [{type: HWN}]}}
  - name: Too much torque to be free of backlash
    inputs: {torque: 1500, speed: 1000, load_class: G, backlash_free: true}
    expect: {status: none-fits, values: {shortfall: 400}, says: [Nearest is HPN 65 64D]}
  - name: Too much torque for the heat
    inputs: {torque: 1000, speed: 1000, load_class: G, temp: 90}
    expect: {status: none-fits, values: {required_torque: 1800, shortfall: 700}}
  - name: HWN is not free of backlash
    inputs: {torque: 100, speed: 1000, load_class: G, type: HWN, backlash_free: true}
    expect: {status: none-fits, says: [not free of backlash]}
  - name: A clamp holds 160 Nm on 25 mm
    inputs: {torque: 150, speed: 1000, load_class: G, type: HPK, shaft1: 25, shaft2: 25}
    expect: {top: {size: 28, spider: 98A}}
  - name: On 24 mm it counts as on 19 mm, 120 Nm
    inputs: {torque: 150, speed: 1000, load_class: G, type: HPK, shaft1: 25, shaft2: 24}
    expect: {top: {size: 38}, has: {rejected: [{size: 28, spider: 98A, reasons: [{code: clamp}]}]}}
  - name: The clamp must hold the peak too
    inputs: {torque: 100, speed: 1000, load_class: G, type: HPK, shaft1: 25, shaft2: 25, peak_torque: 200}
    expect: {top: {size: 38}}
  - name: A bore below the first tabled one
    inputs: {torque: 30, speed: 1000, load_class: G, type: HPK, shaft1: 14}
    expect: {status: none-fits, says: [No clamping torque is tabled]}
  - name: No clamp holds over 1000 Nm, whatever the shaft
    inputs: {torque: 1050, speed: 1000, load_class: G, type: HPK}
    expect: {status: none-fits, says: [50 Nm short]}

  # Misalignment
  - name: Radial, at the limit of size 38
    inputs: {torque: 100, speed: 1500, load_class: G, temp: 30, radial: 0.28}
    expect: {top: {size: 38}, no_warnings: [misalignment-open]}
  - name: Just over it
    inputs: {torque: 100, speed: 1000, load_class: G, radial: 0.29}
    expect: {top: {size: 42}}
  - name: Above 1500 rpm the limit is open
    inputs: {torque: 100, speed: 1501, load_class: G, radial: 0.1}
    expect: {warnings: [misalignment-open]}
  - name: Above 30 °C too
    inputs: {torque: 100, speed: 1000, load_class: G, temp: 31, radial: 0.1}
    expect: {warnings: [misalignment-open]}
  - name: Two kinds that add up to 1 are open
    inputs: {torque: 100, speed: 1000, load_class: G, radial: 0.14, angular: 0.5}
    expect: {top: {size: 38}, warnings: [misalignment-open]}
  - name: Two kinds that add up to more fail
    inputs: {torque: 100, speed: 1000, load_class: G, radial: 0.15, axial: 0.9}
    expect: {top: {size: 42}}
  - name: With X it is settled
    inputs: {torque: 100, speed: 1000, load_class: G, radial: 0.14, angular: 0.3, misalignment_factor: 0.75}
    expect: {top: {size: 42}, no_warnings: [misalignment-open]}
  - name: More than any size takes
    inputs: {torque: 100, speed: 1000, load_class: G, angular: 1.3}
    expect: {status: none-fits}
