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
      - {row: [goods slip, 1, [steep], The slope is too steep for the belt's surface, "Fit a belt with flights, or flatten the slope"], source: habasit-6031/inclined}
      - [goods slip, 2, [lubricated], "Water, fat or dirt lowers the friction", "Keep the belt clean and dry, or fit flights"]
      - {row: [spider wears, 1, [misaligned], &misaligned "The shafts are misaligned, by loose bolts, a broken mount, thermal growth or a changed gap", &align "Mend the cause, align the shafts and reset the gap"], source: ktr}
      - {row: [spider wears, 2, [spider heat], It runs too hot or too cold, "Measure the temperature at the coupling, and shield it or choose another spider"], source: ktr}
      - {row: [spider wears, 3, [agent], An aggressive liquid or ozone attacks the spider, "Keep it off, or ask DESCH about the liquid"], source: ktr}
      - [spider wears, 4, [undersized], &small The coupling is too small for the duty, &resize "Check it with 'expert coupling --size', and fit the size that it gives"]
      - {row: [spider melts, 1, [pulsating], Vibration in the drive heats the spider from inside, "Find the source of the vibration; have DESCH check the drive to DIN 740"], source: ktr}
      - {row: [spider melts, 2, [spider heat], It runs too hot, "Measure the temperature at the coupling, and shield it or choose another spider"], source: ktr}
      - {row: [spider melts, 3, [misaligned], *misaligned, *align], source: policy/diagnosis}
      - {row: [jaws break, 4, [misaligned], *misaligned, *align], source: policy/diagnosis}
      - {row: [jaws break, 1, [worn out], It ran on after the spider wore out, "Replace the whole coupling, and inspect the spider regularly"], source: ktr}
      - {row: [jaws break, 2, [pulsating], Shock or overload broke them, "Replace the whole coupling, and find what overloads it"], source: ktr}
      - {row: [jaws break, 3, [undersized], *small, *resize], source: ktr}
      - {row: [coupling is noisy, 1, [misaligned], *misaligned, *align], source: ktr}
      - {row: [coupling is noisy, 2, [worn out], "The spider is worn, so that the jaws touch", "Replace the spider, and inspect the jaws"], source: ktr}
      - {row: [coupling is noisy, 3, [], The hubs' screws are loose, Check the alignment and tighten them], source: ktr}

  coupling_symptom:
    private: true
    source: policy/diagnosis
    says: "'{symptom}' is a fault of the coupling."
    refers: {symptom: symptom}
    columns: [symptom]
    rows: [[spider wears], [spider melts], [jaws break], [coupling is noisy]]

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

vocabulary:
  symptom:
    words:
      belt cracks: [Bandbruch, Modulbruch, Bandriss]
      belt lifts in a curve: []
      belt pulses: [polygon effect, Polygoneffekt]
      goods slip: []
      spider wears: [spider wear, Sternverschleiß]
      spider melts: []
      jaws break: [Klauenbruch, Nockenbruch]
      coupling is noisy: []
    patterns:
      belt cracks:
        - - [belt, module, chain, hinge, link, flight, Band, Module, Scharnier, Scharniere]
          - [crack, cracked, cracking, break, breaking, broke, is broken, broken belt, snap, snapped, snapping, shatter, shattering, brittle, chalky, chipping, brechen, bricht, gebrochen, Bruch, reißt, reißen, gerissen, Risse, spröde, kreidig]
        - [[module, hinge, link, Module], [broken]]
      belt lifts in a curve:
        - [[belt lifts, lifts in, lifts up, lifts out, lifts off, lift, lifting, lifted, rises, rising, climbs, rides up, pops out, jumps out, comes out, hebt, abheben, steigt, springt], [curve, bend, corner, Kurve, Bogen]]
      belt pulses:
        - [[surge, surging, pulse, pulsing, pulsate, pulsating, jerks, jerking, jerky, judder, juddering, stutters, stuttering, pulsiert, ruckelt, ruckt, ruckeln]]
      goods slip:
        - [[slide back, slides back, sliding back, slip back, slips back, slipping back, roll back, rolls back, rolling back, slide down, slides down, sliding down, zurückrutschen, rutschen zurück, rutscht zurück]]
        - [[goods, product, box, carton, pack, Produkt, Karton, Ware], [slip, slipping, slide, sliding, rutscht, rutschen], [slope, incline, ramp, Steigung, Schräge]]
      spider wears:
        - - &spider [spider, insert, elastomer, element, Stern, Sterne, Zahnkranz, Kupplungsstern]
          - [wear, wearing, worn, worn out, wears out, wear out, crumble, crumbling, crumbled, disintegrate, disintegrating, shredded, chewed, fail, failing, failed, cracked, cracking, breaks, broken, only last, dust,
             Verschleiß, verschleißt, verschlissen, bröselt, zerbröselt, zerfällt, abgenutzt, kaputt, gebrochen]
        - [&coupling [coupling, coupler, Habix, Kupplung], [rubber dust, dust, crumbs, shavings, Abrieb, Gummiabrieb]]
      spider melts:
        - [*spider, [melt, melted, melting, molten, gooey, schmilzt, geschmolzen]]
      jaws break:
        - [[jaws are, jaws have, jaws broke, jaws keep, broken jaws, broken jaw, sheared jaws, claw, lug, Klaue, Klauen, Nocken], [are, have, broke, keep, broken jaws, broken jaw, sheared jaws, broken, sheared, gebrochen, abgebrochen, brechen]]
      coupling is noisy:
        - [*coupling, [noise, noisy, rattle, rattling, clunk, clunking, knock, knocking, vibrate, is vibrating, started vibrating, vibration, Geräusch, Geräusche, klappert, rattert, vibriert, schlägt, laut]]
