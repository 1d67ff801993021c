# Faults beyond the guide's troubleshooting table: from its design notes, and from KTR for couplings.
since: 2
tables:
  fault:
    source: policy/diagnosis
    add:
      - {row: [belt cracks, 1, [wrong material, sensitive], Chemicals or temperature attack the material, "Change the duty or the material; 'expert belt' picks one for the temperatures and cleaners"], source: habasit-6031/belt-materials}
      - {row: [belt cracks, 2, [brittle], The material is brittle in the cold, "Keep blows and heavy loads off PP when it is cold, or let 'expert belt --impact' pick a tougher material"], source: habasit-6031/belt-materials}
      - {row: [belt cracks, 3, [impact], Impact or knives break the modules, "Lower the drop, or let 'expert belt --impact' pick a tougher material that stands the cleaning too"], source: habasit-6031/belt-materials}
      - {row: [belt cracks, 4, [high load, shrinks], The belt is pulled beyond its strength, "Look for jams and a used-up sag, and check the pull with 'expert conveyor'"], source: habasit-6031/strength}
      - {row: [belt lifts in a curve, 1, [], Nothing holds the outer edge down, "Fit hold-down guides on both edges, or a belt with hold-down tabs"], source: habasit-6031/curves}
      - {row: [belt lifts in a curve, 2, [high load, fast], "Tension, speed or the curve's angle is high", "Lower the load or the speed, and put the curve near the idler"], source: habasit-6031/curves}
      - {row: [belt lifts in a curve, 3, [tight curve], The curve is tighter than the belt can bend, "Widen the curve, or fit a narrower or a tight-radius belt"], source: habasit-6031/curves}
      - {row: [belt pulses, 1, [few teeth], The polygon effect of a small sprocket, "Use sprockets with more teeth, or a belt of smaller pitch"], source: habasit-6031/features}
      - {row: [belt pulses, 2, [slack], The belt has too little tension after the drive, "Set the sag as recommended, or fit a take-up"], source: habasit-6031/horizontal}
      - [belt pulses, 3, [stick-slip, unlubricated, soiled, rough strips], "A long, slow belt sticks and slips on its strips", "Clean or lubricate the strips, or shorten the run"]
      - {row: [goods slip, 0, [needs grip], Plain plastic cannot hold the goods on this slope, "Fit a belt with a grip top, or with flights where goods are loose or greasy"], source: habasit-6031/inclined}
      - {row: [goods slip, 1, [steep], The slope is too steep for any grip top, "Fit a belt with flights, or flatten the slope"], source: habasit-6031/inclined}
      - [goods slip, 2, [lubricated, soiled], "Water, fat or dirt lowers the friction", "Keep the belt clean and dry, or fit flights"]
      - [goods slip, 101, [grip worn], The grip pads are worn or glazed, "Degrease them, and replace the modules whose pads stay smooth"]
      - {row: [belt drags, 1, [soiled, abrasive], Soiled wear strips raise the friction and with it the pull, "Clean the strips and the belt's underside, and keep them clean or wet with a spray"], source: habasit-6031/pull}
      - [belt drags, 2, [unlubricated], The belt has lost its lubrication, "Restore it, and clear blocked nozzles; to run dry, check the pull with 'expert conveyor --dry'"]
      - {row: [belt drags, 3, [binds, hot], &widens The warm belt has widened and binds between its guides, &room "Open the guides for its width when hottest"], source: habasit-6031/supports}
      - {row: [belt drags, 4, [rough strips, wrong strips], The wear strips are worn or are a poor partner for the belt, "Replace them; 'expert belt' names the material"], source: habasit-6031/pull}
      - {row: [belt drags, 5, [high load], More goods lie on the belt or back up on it, "Check the pull with 'expert conveyor', and do not just raise the motor's trip"], source: habasit-6031/pull}
      - {row: [belt drags, 6, [shrinks], The belt has used up its sag and is taut, Add rows until it sags as recommended], source: habasit-6031/sag}
      - [belt drags, 7, [jam], "Something rubs or is jammed, or a bearing or return roller is seizing", "Isolate the drive, open the belt, and turn each shaft and roller by hand"]
      - {row: [belt buckles, 1, [binds, hot], *widens, *room], source: habasit-6031/supports}
      - {row: [belt buckles, 2, [binds], "The outer sprockets cannot follow the belt's width", Fix the middle sprocket alone and let the others slide], source: habasit-6031/sprockets}
      - {row: [belt buckles, 3, [slack], The return way cannot take up the extra length, "Give the sag room, or fit a take-up"], source: habasit-6031/sag}
      - {row: [belt wear, 101, [binds], *widens, *room], source: habasit-6031/supports}
      - {row: [belt wear, 102, [curve], &pressed The curve presses the belt's inner edge hard against its guide, &ease "Fit a clean, smooth guide of UHMW-PE, check the radius, and lower the load before the curve"], source: habasit-6031/curves}
      - {row: [belt wear, 103, [edge wear], &rubs The belt rubs on its side guides, &centre "Give it clearance at its warmest, and line up the fixed sprockets so that it runs in the middle"], source: habasit-6031/supports}
      - [belt cracks, 101, [flights catch], "The flights strike the frame, a return support or trapped goods", "Follow one flight round the whole conveyor, carry the return strand at its free edges, and load the goods between the flights"]
      - [belt is noisy, 1, [soiled, abrasive, unlubricated], The belt runs dry or dirty on its strips, "Clean the strips and the belt's underside, and restore any lubrication"]
      - {row: [belt is noisy, 2, [rough strips, wrong strips], The wear strips are worn or are a poor partner for the belt, "Replace them; 'expert belt' names the material"], source: habasit-6031/pull}
      - {row: [belt is noisy, 3, [binds, hot], *widens, *room], source: habasit-6031/supports}
      - [belt is noisy, 4, [fast, few teeth], The belt runs fast over small sprockets, "Slow it down, or use sprockets with more teeth"]
      - [belt is noisy, 5, [jam], "Something rubs or is jammed, or a bearing or return roller is seizing", "Isolate the drive, open the belt, and turn each shaft and roller by hand"]
      - {row: [belt is noisy, 101, [curve], *pressed, *ease], source: habasit-6031/curves}
      - {row: [belt is noisy, 102, [edge wear], *rubs, *centre], source: habasit-6031/supports}
      - {row: [belt drags, 101, [curve], *pressed, *ease], source: habasit-6031/curves}
      - {row: [mistracking, 101, [binds], *widens, *room], source: habasit-6031/supports}
      - [mistracking, 102, [soiled], &caked Deposits on the sprockets or strips push the belt out of place, &scrub "Clean them, and see that the outer sprockets slide"]
      - [sprockets do not mesh, 101, [soiled], *caked, *scrub]
      - {row: [sprockets do not mesh, 103, [loose sprocket], The sprockets have left their places on the shaft, "Set them back into the belt's pockets, and secure the middle one with its retainers"], source: habasit-6031/sprockets}
      - {row: [sprockets do not mesh, 102, [stretched, worn together], &worn "The belt has stretched by wear in its hinges, and no longer fits the teeth", &renew "Measure the belt's elongation, and renew worn sprockets together with the belt"], source: habasit-6031/admissible-pull}
      - {row: [belt stretches, 101, [worn together], *worn, *renew], source: habasit-6031/admissible-pull}
      - {row: [sprocket wear, 101, [stretched, worn together], *worn, *renew], source: habasit-6031/admissible-pull}
      - {row: [hub is loose, 1, [disturbed], The set screw has worked loose, "Isolate the drive, and inspect key, keyway and bore; if they are sound, tighten the screw and lock it"], source: ktr}
      - [hub is loose, 2, [keyway worn], The bore or keyway is too loose a fit, "Replace hub and key, bored H7 for the shaft as measured, and repair the shaft if it is worn"]
      - [hub is loose, 3, [pulsating, jam], Shocks or reversals hammer the key, "Soften the starts, or fit a taper bush or a clamping hub"]
      - [hub is loose, 4, [misaligned], Misaligned shafts rock the hub, Align them once the hub is mended]
      - {row: [spider wears, 1, [misaligned, disturbed], &misaligned "The shafts are misaligned, by loose bolts, a broken mount, thermal growth or a changed gap", &align "Mend the cause, align the shafts and reset the gap"], source: ktr}
      - {row: [spider wears, 2, [spider heat], It runs too hot or too cold, "Measure the temperature at the coupling, and shield it or choose another spider"], source: ktr}
      - {row: [spider wears, 3, [agent], An aggressive liquid or ozone attacks the spider, "Keep it off, or ask DESCH about the liquid"], source: ktr}
      - [spider wears, 4, [undersized, pulsating], &small The coupling is too small for the duty, &resize "Check it with 'expert coupling --size', and fit the size that it gives"]
      - {row: [spider melts, 1, [pulsating, molten inside], Vibration in the drive heats the spider from inside, "Find the source of the vibration; have DESCH check the drive to DIN 740"], source: ktr}
      - {row: [spider melts, 2, [spider heat], It runs too hot, "Measure the temperature at the coupling, and shield it or choose another spider"], source: ktr}
      - {row: [spider melts, 3, [misaligned], *misaligned, *align], source: policy/diagnosis}
      - [coupling runs hot, 1, [misaligned, disturbed], *misaligned, *align]
      - [coupling runs hot, 2, [pulsating], Vibration in the drive heats the spider from inside, "Find the source of the vibration; have DESCH check the drive to DIN 740"]
      - [coupling runs hot, 3, [undersized], *small, *resize]
      - {row: [jaws break, 4, [misaligned], *misaligned, *align], source: policy/diagnosis}
      - {row: [jaws break, 1, [worn out, play], It ran on after the spider wore out, "Replace the whole coupling, and inspect the spider regularly"], source: ktr}
      - {row: [jaws break, 2, [pulsating, jam], Shock or overload broke them, "Replace the whole coupling, and find what overloads it"], source: ktr}
      - {row: [jaws break, 3, [undersized], *small, *resize], source: ktr}
      - {row: [coupling is noisy, 1, [misaligned, disturbed], *misaligned, *align], source: ktr}
      - {row: [coupling is noisy, 2, [worn out, play, pulsating], "The spider is worn, so that the jaws touch", "Replace the spider, and inspect the jaws"], source: ktr}
      - {row: [coupling is noisy, 3, [play], The hubs' screws are loose, Check the alignment and tighten them], source: ktr}

  # Beside the guide's own list, these causes are named only where something points to them.
  further_cause:
    private: true
    source: policy/diagnosis
    says: "Cause {number} of '{symptom}' is not in the guide's list."
    refers: {symptom: symptom}
    columns: [symptom, number]
    rows: [[belt wear, 101], [mistracking, 101], [mistracking, 102], [sprockets do not mesh, 101], [sprockets do not mesh, 103],
           [belt stretches, 101], [sprocket wear, 101], [belt wear, 102], [belt wear, 103], [belt cracks, 101],
           [belt is noisy, 101], [belt is noisy, 102], [belt drags, 101]]

  coupling_symptom:
    private: true
    source: policy/diagnosis
    says: "'{symptom}' is a fault of the coupling."
    refers: {symptom: symptom}
    columns: [symptom]
    rows: [[spider wears], [spider melts], [jaws break], [coupling is noisy], [hub is loose], [coupling runs hot]]

  # The guide's remedies that name a sprocket material, and what is left of them without it.
  remedy_without:
    private: true
    source: policy/diagnosis
    says: "This remedy calls for {material} sprockets."
    key: [symptom, number]
    columns: [symptom, number, material, remedy]
    rows:
      - [sprocket wear, 1, TPU, Clean more thoroughly or fit guards]
      - [sprocket wear, 7, TPU, Check that the sag is as recommended]
