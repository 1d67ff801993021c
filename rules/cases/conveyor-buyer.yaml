# What a buyer must be able to read off the parts list.
topic: conveyor
cases:
  # 6 m / cos 30° = 6.928 m, and 6 m × cos 30° = 5.196 m.
  - name: On a slope, the length is said to be that on the floor
    inputs: {belt: M5010, module: PP, length: 6, incline: 30, width: 500, speed: 10, product_load: 20, flights: true}
    expect: {warnings: [horizontal-length], says: [the shafts are 6.928 m apart, on the floor that is 5.196 m, Its shafts are 6.928 m apart along the slope]}
  # A rise of 3 m over 5 m of slope leaves 4 m on the floor.
  - name: A stated rise stays when the length is measured the other way
    inputs: {belt: M5010, module: PP, length: 5, rise: 3, width: 500, speed: 10, product_load: 20, flights: true}
    expect: {says: [on the floor that is 4 m]}
  # 1 / cos 8° = 1.0098, and 1 / cos 9° = 1.0125.
  - name: A slight slope needs no word on it
    inputs: {belt: M5010, module: PP, length: 6, incline: 8, width: 500, speed: 10, product_load: 20, flights: true}
    expect: {no_warnings: [horizontal-length]}
  - name: A degree more does
    inputs: {belt: M5010, module: PP, length: 6, incline: 9, width: 500, speed: 10, product_load: 20, flights: true}
    expect: {warnings: [horizontal-length]}

  # 400 / 150 + 1 makes four above, and there are two below: six of 5 m.
  - name: Return strips keep clear of grip pads
    inputs: {belt: M2520 GripTop, module: PP, length: 5, width: 400, speed: 10, product_load: 20}
    expect: {has: {parts: [{item: wear strips, quantity: 30}]}, says: ["lie at the edges, clear of the pads."]}
  # 900 / 150 + 1 makes seven above, and still two below.
  - name: A wide grip top returns on rollers in its middle
    inputs: {belt: M2520 GripTop, module: PP, length: 5, width: 900, speed: 10, product_load: 20}
    expect: {has: {parts: [{item: wear strips, quantity: 45}]}, says: [carry the middle on rollers]}
  - name: Flights leave an indent for them
    inputs: {belt: M5010, module: PP, length: 5, width: 600, speed: 10, product_load: 20, flights: true}
    expect:
      says: ["It is 500 mm long, which leaves an indent of 50 mm", "lie at the edges, clear of the flights."]
      never_says: [Leave a gap of, Return rollers may serve]
  - name: Wide flights leave a gap for the third strip
    inputs: {belt: M5010, module: PP, length: 5, width: 800, speed: 10, product_load: 20, flights: true}
    expect: {says: [It is 700 mm long, Leave a gap of 50 mm in its middle, "and in the middle, clear of the flights."]}
  - name: On a narrow belt the indent is a fifth of the width
    inputs: {belt: M5010, module: PP, length: 5, width: 150, speed: 10, product_load: 20, flights: true}
    expect: {says: ["It is 90 mm long, which leaves an indent of 30 mm"]}

  # 15 kg/m × 0.6 m. The belt is 24 m and π × 98.6 mm long, and 3 % of that is 729.3 mm.
  - name: A high load gets a take-up
    inputs: {belt: M2510, module: POM, length: 12, width: 600, speed: 10, product_load: 40, load: high}
    expect:
      has: {parts: [{item: take-up, quantity: 1}]}
      lacks: {to_confirm: [{about: take-up}]}
      says: ["Gravity take-up, pulling with 9 kg", Wear adds up to 730 mm]
  - name: So does a fast belt that starts often
    inputs: {belt: M2510, module: PP, length: 8, width: 600, speed: 31, product_load: 10, start_stop: true}
    expect: {has: {parts: [{item: take-up}]}}
  - name: At 30 m/min it is only asked about
    inputs: {belt: M2510, module: PP, length: 8, width: 600, speed: 30, product_load: 10, start_stop: true}
    expect: {lacks: {parts: [{item: take-up}]}, has: {to_confirm: [{about: take-up}]}}
  - name: A slow, light belt has neither
    inputs: {belt: M2510, module: PP, length: 8, width: 600, speed: 10, product_load: 10}
    expect: {lacks: {parts: [{item: take-up}], to_confirm: [{about: take-up}]}}
  # (2 × 10 + 30) × 5 × 0.2 × 9.81 × 0.5 m × 1.1 = 269.8 N
  - name: A push drive cannot do without one
    inputs: {belt: M2510, module: PP, length: 5, width: 500, speed: 10, product_load: 30, belt_weight: 10, friction: 0.2, drive: push}
    expect: {has: {parts: [{item: take-up, quantity: 1}]}, says: ["for the push drive, set to 269.8 N"]}

  - name: A conveyor in feet and inches gets 60 Hz and an inch shaft
    inputs: {belt: M2420, module: POM, length: 20 ft, width: 18 in, speed: 15, product_load: 30}
    expect: {values: {shaft: square-1in}, has: {assumptions: [{input: mains, value: 60}]}, says: [ANSI B17.1, of NEMA motors]}
  - name: Stated mains overrule the units
    inputs: {belt: M2420, module: POM, length: 20 ft, width: 18 in, speed: 15, product_load: 30, mains: 50}
    expect: {values: {shaft: square-25}, never_says: [NEMA]}
  - name: An inch width alone is no sign, as some belts are made in them
    inputs: {belt: M2420, module: POM, length: 6, width: 18 in, speed: 15, product_load: 30}
    expect: {values: {shaft: square-25}, has: {assumptions: [{input: mains, value: 50}]}}
  - name: Mains of 60 Hz get an inch shaft
    inputs: {belt: M2420, module: POM, length: 6, width: 450, speed: 15, product_load: 30, mains: 60}
    expect: {values: {shaft: square-1in}}
  - name: So does a shaft end in inches
    inputs: {belt: M5010, module: PP, length: 6, width: 450, speed: 15, product_load: 30, journal: 1 1/4 in}
    expect: {values: {shaft: square-1.5in}}
  - name: A metric end keeps the shaft metric
    inputs: {belt: M5010, module: PP, length: 6, width: 450, speed: 15, product_load: 30, journal: 30, mains: 60}
    expect: {values: {shaft: square-40}}
