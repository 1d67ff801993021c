# Words for the faults that the guide's table lacks, and for what is seen beside a fault.
since: 2
vocabulary:
  symptom:
    words:
      belt cracks: [Bandbruch, Modulbruch, Bandriss]
      belt lifts in a curve: []
      belt pulses: [polygon effect, Polygoneffekt]
      goods slip: []
      belt drags: []
      belt buckles: []
      belt is noisy: []
      spider wears: [spider wear, Sternverschleiß]
      spider melts: []
      jaws break: [Klauenbruch, Nockenbruch]
      coupling is noisy: []
      hub is loose: []
      coupling runs hot: []
    patterns:
      belt cracks:
        - - [belt, module, chain, hinge, link, flight, cleat, Band, Module, Scharnier, Scharniere, Mitnehmer]
          - [crack, cracked, cracking, break, breaking, broke, is broken, broken belt, snap, snapped, snapping, shatter,
             shattering, brittle, chalky, chipping, crumbling, brechen, bricht, gebrochen, Bruch, reißt, reißen, gerissen,
             Risse, spröde, kreidig]
        - [[module, hinge, link, Module], [broken]]
      belt lifts in a curve:
        - - [belt lifts, lifts in, lifts up, lifts out, lifts off, lift, lifting, lifted, rises, rising, climbs, rides up,
             pops out, jumps out, comes out, hebt, abheben, steigt, springt]
          - [curve, bend, corner, turn, Kurve, Bogen]
      belt pulses:
        - [[surge, surging, pulse, pulsing, pulsate, pulsating, jerks, jerking, jerky, jerkily, judder, juddering, stutters,
            stuttering, pulsiert, ruckelt, ruckt, ruckeln]]
      goods slip:
        - [[slide back, slides back, sliding back, slip back, slips back, slipping back, roll back, rolls back, rolling back,
            slide down, slides down, sliding down, slip down, slipping down, zurückrutschen, rutschen zurück, rutscht zurück]]
        - - [goods, product, box, carton, pack, crate, tray, bag, case, tyre, tire, parcel, Produkt, Karton, Ware, Kiste,
             Beutel, Packung, Pakete, Reifen]
          - [slip, slipping, slide, sliding, rutscht, rutschen]
          - [slope, incline, decline, ramp, uphill, Steigung, Schräge, Steigband, Gefälle]
        - [[rutscht, rutschen], [zurück, herunter, runter]]
      belt drags:
        - [[drag, dragging, runs heavy, running heavy, runs heavily, runs stiff, hard to pull, labouring, laboring, labours,
            pulling harder, pulls harder, schwergängig, läuft schwer, schwerer]]
        - - [motor current, current draw, drive current, the current, amps, amperage, power draw, belt pull, drive torque,
             motor load, Motorstrom, Stromaufnahme, Strom, Bandzug]
          - [rise, rising, risen, rose, climb, climbing, climbed, creeping, creeps, crept, going up, goes up, gone up,
             went up, is up, are up, increase, increasing, increased, higher, high, more, doubled, steigt, gestiegen,
             höher, hoch, mehr, erhöht, nimmt]
        - - [motor, drive, gearmotor, inverter, VFD, overload, conveyor, Motorschutz, Motorschutzschalter, Umrichter, Antrieb]
          - [trips, tripping, tripped, stalls, stalling, struggles, struggling, overheats, overheating, cuts out, löst aus,
             ausgelöst, löst, überlastet, Überlast, Überstrom]
      belt buckles:
        - - [belt, chain, Band]
          - [buckle, buckling, buckled, bulge, bulging, bows, bowing, humps, arches, tenting, binds, binding, jams, wölbt,
             klemmt, wellt, beult]
      belt is noisy:
        - - [belt, chain, Band, Modulband]
          - [squeal, squealing, squeak, squeaking, screech, screeching, is noisy, very noisy, become noisy, loud noise,
             quietscht, quietschen, kreischt, ist laut, sehr laut]
      spider wears:
        - - &spider [spider, star, insert, elastomer, element, coupling rubber, Stern, Sterne, Zahnkranz, Zahnkränze,
                     Kupplungsstern, Kupplungsgummi]
          - [wear, wearing, worn, worn out, wears out, wear out, crumble, crumbling, crumbled, disintegrate, disintegrating,
             disintegrated, shredded, shreds, chewed, fail, failing, failed, cracked, cracking, breaks, breaks up, broken,
             only last, lasts only, dust, powder, crumbs, get through, go through, going through, eats, eating, eaten,
             destroyed, falls apart, falling apart, in pieces, squashed, flattened, hardened, brittle, swollen, swells,
             Verschleiß, verschleißt, verschlissen, bröselt, zerbröselt, zerfällt, abgenutzt, kaputt, gebrochen, zerrieben,
             zerstört, hält nur, Abrieb, gequollen, aufgequollen, spröde, rissig, torn, split, gerissen, reißt,
             eingerissen]
        - - *spider
          - [replace, replacing, replaced, change, changing, new, tauschen, wechseln, getauscht, neuen]
          - [every, again, keep, third, alle, wieder, ständig]
        - - &coupling [coupling, jaw coupling, claw coupling, coupler, Habix, Kupplung, Klauenkupplung]
          - [rubber dust, dust, powder, crumbs, shavings, Abrieb, Gummiabrieb, Krümel]
      spider melts:
        - [*spider, [melt, melted, melting, molten, gooey, soft, softened, sticky, weich, schmilzt, geschmolzen, angeschmolzen]]
      jaws break:
        - - [jaw, claw, lug, dog, Klaue, Klauen, Nocken]
          - [break, breaking, broke, broken, snap, snapped, sheared, shear, cracked, torn off, came off, smashed, gebrochen,
             abgebrochen, ausgebrochen, brechen, bricht, abgerissen, abgeschert, gerissen]
      coupling is noisy:
        - - *coupling
          - [noise, noisy, rattle, rattling, clunk, clunking, knock, knocking, clatter, clattering, click, clicking, bangs,
             banging, squeaks, vibrate, is vibrating, started vibrating, vibration, lot of play, lot of backlash,
             too much play, Geräusch, Geräusche, klappert, klackert, klackt, klopft, knallt, rattert, vibriert, schlägt,
             laut, viel Spiel, viel Verdrehspiel]
      coupling runs hot:
        - - *coupling
          - [runs hot, running hot, gets hot, getting hot, is hot, runs warm, gets warm, heats up, heating up, overheats,
             overheating, wird heiß, wird warm, läuft heiß, erhitzt, erwärmt]
      hub is loose:
        - - [hub, coupling half, set screw, grub screw, taper bush, Nabe, Naben, Kupplungsnabe, Kupplungshälfte,
             Gewindestift, Madenschraube, Stellschraube]
          - &loose [loose, loosens, loosening, rocks, rocking, wobble, wobbling, slips, slipping, slid, slides, spins, spinning,
                    moves, moved, walks, walked, creeps, wanders, fretting, fretted, play on, backs out, locker, lose, löst,
                    gelöst, wackelt, wandert, rutscht, Passungsrost]
        - - *coupling
          - *loose
          - [shaft, Welle]
        - - &key [key, keyway, key way, keyseat, Passfeder, Passfedernut, Nut, Keil, Keilnut]
          - &battered [worn, wear, wearing, wallowed, wallowed out, hammered, hammered out, flogged, flogged out, battered,
                       widened, sheared, shears, shearing, rolled, chewed, damaged, sloppy, loose, ausgeschlagen, abgeschert,
                       ausgeleiert, verschlissen, eingeschlagen]

  observation:
    patterns:
      build-up:
        - [[builds up, build up, built up, building up, buildup, deposit, caked, caking, crust, crusted, residue, gummed up,
            clogged, packed with, scale on, Ablagerung, Ablagerungen, Belag, verkrustet, verklebt, zugesetzt, lagert]]
      lubrication lost:
        - - [lube, lubricant, lubrication, soap, spray, nozzle, Schmierung, Bandschmierung, Seife, Düse, Düsen]
          - [stopped, switched off, turned off, shut off, changed, failed, blocked, reduced, cut back, ran out, abgestellt,
             ausgefallen, umgestellt, reduziert, verstopft, abgeschaltet]
      a jam:
        - [[jam, jammed, blockage, seized, stalled, foreign body, blockiert, blockierte, Blockade, festgefahren, Fremdkörper]]
      worse under load:
        - [[under load, fully loaded, when loaded, full load, is loaded, more product, heavier, unter Last, Volllast,
            beladen, Beladung]]
      at starts or reversals:
        - [[on start-up, at start-up, at every start, on every start, each start, when starting, on starting, when it starts, starts and stops, stop-start, reverses,
            reversal, reversing, Anfahren, Anlauf, Reversierbetrieb, Richtungswechsel]]
      after work on it:
        - - [since, after, seit, nach]
          - [motor change, motor swap, new motor, new pump, motor was replaced, motor was changed, changed the motor,
             replaced the motor, swapped the motor, overhaul, rebuild, repair, refitted, rejoined, maintenance, Motortausch,
             Motorwechsel, Reparatur, Wartung, Umbau]
      smooth grip pads:
        - - [pad, rubber, grip, insert, friction top, Gummi, Auflage]
          - [shiny, glazed, smooth, polished, worn smooth, glatt, speckig]
      worn strips:
        - - [wear strip, wearstrip, strips, rail, Gleitleiste, Gleitleisten]
          - [grooved, grooves, scored, worn, rough, embedded, eingelaufen, verschlissen, rau]
      frozen goods:
        - [[frozen, deep-frozen, gefroren, gefrorene, tiefgekühlt, tiefgekühlte]]
      chalky modules:
        - [[chalky, chalking, gone white, turned white, turning white, powdery, kreidig]]
      worn edges:
        - - [edge, Kante, Kanten, Bandkante, Bandkanten, Bandrand, Innenkante]
          - [wear, wearing, worn, chewed, scuffed, Verschleiß, verschleißt, verschleißen, verschlissen, abgenutzt]
      broken flights:
        - - [flight, cleat, Mitnehmer]
          - [break, breaking, broke, broken, snap, snapped, snapping, crack, cracked, cracking, brechen, bricht, gebrochen, abgebrochen]
      wandering sprockets:
        - - [sprocket, Zahnrad, Zahnräder, Kettenrad, Kettenräder]
          - [wander, wandering, drift, drifting, move, moving, moved, slide, sliding, slid, migrate, wandert, wandern]
          - [shaft, Welle, Vierkantwelle, Antriebswelle]
      squeal:
        - [[squeal, squealing, squeak, squeaking, screech, screeching, quietscht, quietschen]]
      worse when warm:
        - [[up to temperature, when hot, when warm, once hot, once warm, warms up, heats up, when cold, im warmen Zustand,
            wenn es warm, bei Betriebstemperatur]]
      swollen:
        - [[swollen, swells, swelled, gequollen, aufgequollen]]
      molten inside:
        - - [melt, melted, melting, molten, schmilzt, geschmolzen, angeschmolzen]
          - [inside, from within, internally, core, in the middle, innen, Kern]
      worn keyway:
        - [*key, *battered]
      play:
        - [[lot of play, lot of backlash, too much play, some play, free play, has play, slop, sloppy, back and forth, to and fro,
            viel Spiel, viel Verdrehspiel, hat Spiel, etwas Spiel, hin und her]]
      grit:
        - [[sand on, sand in, grit on, grit in, soil on, glass on, Sand auf, Sand im]]
      long and slow:
        - [[long, lang, lange, langen, langer], [slow, slowly, langsam, langsamen, langsamer]]
        - [[very slow, low speed, creep speed, crawling, sehr langsam, Schleichgang]]
