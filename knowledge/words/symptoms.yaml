# A pattern matches where the text has one word of each of its groups, in any order.
vocabulary:
  symptom:
    words:
      mistracking: [tracking, mistracks, tracking problem, Führungsprobleme, Schieflauf]
      sprockets do not mesh: []
      sprocket wear: [Zahnradverschleiß]
      belt wear: [Bandverschleiß]
      belt stretches: [elongation, Banddehnung, Längung]
      rods work out: []
    patterns:
      mistracking:
        - [[mistracking, mistrack, mistracked, tracking, track, off-track, not running straight, not run straight, "doesn't run straight", "won't run straight", läuft nicht gerade, veer, veering, skew, skewed, skewing, crooked, sideways, off-centre, off-center, one side, to the side, to the left, to the right, schief, seitlich, einer Seite, eine Seite, zur Seite, verläuft, Schieflauf]]
        - [[belt, chain, Band], [wander, wandering, drift, drifting, drifted]]
      sprockets do not mesh:
        - [[jump, jumping, jumped, skip, skipping, skipped, ratchet, ratcheting, springt, springen, überspringt, überspringen]]
        - - &sprocket [sprocket, teeth, tooth, cog, Zahnrad, Zahnräder, Zahnrädern, Zahn, Zähne, Kettenrad, Kettenräder,
                       Antriebsrad, Antriebsräder, Ritzel, drive wheel]
          - [slip, slipping, mesh, meshing, engage, engaging, engagement, disengage, disengaging, climb, climbing,
             ride up, rides up, riding up, ride over, riding over, rides on top, riding on top, greift, greifen, Eingriff, rutscht]
      sprocket wear:
        - - *sprocket
          - &wear [wear, wear out, wears out, wearing, wearing out, worn, worn out, worn down, wear down, wears down,
                   chewed, abraded, eroded, Verschleiß, verschleißt, verschleißen, verschlissen, abgenutzt]
      belt wear:
        - [[belt, chain, module, underside, hinge, Band, Module, Unterseite], *wear]
      belt stretches:
        - [[stretch, stretching, stretched, elongated, elongate, elongating, elongation, sagging, sags, too much sag, excessive sag, droop, drooping, too long, dehnt, gedehnt, längt, gelängt, hängt durch, Durchhang]]
        - [[belt, chain, Band], [longer, growing, grows, slack, länger]]
      rods work out:
        - - [rod, pin, hinge pin, Stab, Stäbe, Gelenkstab, Gelenkstäbe, Stift, Stifte]
          - [come out, comes out, coming out, wont stay in, "won't stay in", not stay in, "don't stay in", out, loose,
             walk, walking, migrate, migrating, creep, creeping, protrude, protruding, stuck, missing, remove, removed,
             sideways, seitlich, heraus, raus, wandern, wandert, lösen, löst, locker]
