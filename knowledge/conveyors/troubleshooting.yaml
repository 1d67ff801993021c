tables:
  # `signs` are the project's own: the facts that would point to a cause.
  fault:
    source: habasit-6031/troubleshooting
    says: "{cause}."
    key: [symptom, number]
    refers: {symptom: symptom}
    columns: [symptom, number, signs, cause, remedy]
    rows:
      - [mistracking, 1, [odd teeth], &timing The sprockets' teeth are not in line, &marks "Line them up by their timing marks, which matters unless the number of teeth divides by 4"]
      - [mistracking, 2, [loose sprocket], &fixed "The fixed sprocket on the drive or idler shaft is loose, misplaced or out of line with the other", &middle "Line up the middle sprockets of both shafts, see that they mesh, and secure their retainers"]
      - [mistracking, 3, [], The frame is not level and square, Measure the frame and true it]
      - [mistracking, 4, [], The drive and idler shafts are not level and square to each other, Measure the shafts and true them]
      - [mistracking, 5, [disturbed], The belt's ends are badly joined, Inspect the joint]
      - [sprockets do not mesh, 1, [], &height The shaft's dimensions A and C are wrong, &reset Set the shaft to the dimensions A and C of the design guide]
      - [sprockets do not mesh, 2, [odd teeth], *timing, *marks]
      - [sprockets do not mesh, 3, [slack, high load, fast], The belt has too little tension, Set the belt's length so that its sag is as recommended]
      - [sprockets do not mesh, 4, [], The belt wraps the sprockets too little, "Provide about 150° of wrap; in hard cases add a roller for 180° or more"]
      - [sprocket wear, 1, [abrasive], &grit Abrasive material gets into the belt, "Clean more thoroughly or fit guards, and use TPU sprockets"]
      - [sprocket wear, 2, [high load], There are too few sprockets, Fit at least the recommended number]
      - [sprocket wear, 3, [odd teeth], *timing, *marks]
      - [sprocket wear, 4, [], *height, *reset]
      - [sprocket wear, 5, [], *fixed, *middle]
      - [sprocket wear, 6, [fast], &speed The belt runs fast, &slower "Slow it down if you can; short conveyors suffer most"]
      - [sprocket wear, 7, [high load], The belt's tension is high, "Check that the sag is as recommended, and use TPU sprockets"]
      - [belt wear, 1, [abrasive], *grit, &guards Clean more thoroughly or fit guards]
      - [belt wear, 2, [wrong material], The belt's material is wrong for the duty, &ask "Check the material against the duty, and ask Habasit's technical service"]
      - [belt wear, 3, [wrong strips, rough strips], The wear strips' material is wrong, *ask]
      - [belt wear, 4, [], The wear strips are badly arranged, "Try another pattern, such as a chevron"]
      - [belt wear, 5, [impact], The way that product is fed wears the belt, "Put the products closer together on the belt; if they slide, check the belt's material"]
      - [belt wear, 6, [fast], *speed, *slower]
      - [belt stretches, 1, [abrasive], *grit, *guards]
      - [belt stretches, 2, [slack], The belt's tension is wrong, Adjust it]
      - [belt stretches, 3, [wrong material, high load], The module or rod material is wrong, "Check the pair, and have Habasit confirm it"]
      - [belt stretches, 4, [hot], Heat lengthens the belt, "See that the sag can take up the extra length, or fit a gravity or pneumatic take-up"]
      - [rods work out, 1, [], The rods are not seated in their locks, "Look for damaged rod heads and edge modules, replace them, and refit with care"]
      - [rods work out, 2, [hot, high load, swelling], The rods grow longer under high load or heat, "Shorten and refit the rods, or fit new, shorter ones"]
      - [rods work out, 3, [], The rods lock too loosely or too tightly, Check on the data sheet that they are the right rods]
      - [rods work out, 4, [], A rod cannot be taken out, "With Smart Fit rods, put the screwdriver between the modules"]
