# What may be typed in a session, apart from facts.
since: 2
tables:
  # The first line that fits says what a reply is. The reply `is` a phrase, `opens` with one, or
  # `holds` one and no figure. Any other reply states facts, unless a question mark ends it.
  replies:
    private: true
    source: policy/inputs
    says: "Line {line} takes a reply for {kind}."
    key: [line]
    columns: [line, kind, fit, phrases]
    rows:
      - [1, quit, is, [quit, exit, q, bye, ende, beenden, tschüss]]
      - [2, help, is, [help, Hilfe]]
      - [3, back, is, [back, undo, go back, zurück, rückgängig]]
      - [4, refine, is, [refine, verfeinern]]
      - [5, unknown, is, [unknown, skip, "don't know", dont know, "i don't know", i dont know, no idea, not sure,
                          unbekannt, weiß nicht, ich weiß nicht, weiß ich nicht, keine Ahnung]]
      - [6, how, is, [how, explain, explain that, why, why that, why is that, why this, why this one, why so, how come,
                      why do you ask, why do you need that, why does it matter, why does that matter, what for,
                      wie, warum, wieso, weshalb, wozu, warum das, wieso das, erklären, Begründung, warum fragst du,
                      warum fragst du das, warum fragen Sie, warum fragen Sie das, warum ist das wichtig]]
      - [7, trace, is, [trace, proof, Beweis]]
      - [8, save, opens, [save as, save to, save, speichern unter, speichern, speichere, speicher]]
      - [9, smaller, holds, [smaller, size down, so big, so large, oversized, kleiner, kleinere, kleineren, kleineres,
                             so groß, überdimensioniert]]
      - [10, larger, holds, [larger, bigger, size up, so small, undersized, größer, größere, größeren, größeres,
                             so klein]]
      - [11, more, is, [more, all, other, further, belts, show more, show all, list all, list more, list belts,
                        show belts, list the belts, show the belts, mehr, alle, weitere, andere, Bänder, zeig mehr,
                        zeige mehr, zeig alle, zeige alle, zeige Bänder, zeige die Bänder]]
      - [12, more, holds, [more belts, other belts, further belts, all belts, all the belts, remaining belts,
                           alternatives, other options, more options, what else, which others, other sizes,
                           other couplings, weitere Bänder, weiteren Bänder, andere Bänder, anderen Bänder, mehr Bänder,
                           alle Bänder, übrigen Bänder, Alternativen, gibt es noch, was noch, andere Optionen]]
      - [13, why, opens, [why, how come, warum, wieso, weshalb]]
      - [14, what-if, opens, [what if, what about, how about, and if, if, suppose, supposing, what happens if,
                              what happens at, what happens when, what happens with, was wäre wenn, was wäre bei,
                              was wäre mit, was ist wenn, was ist bei, was ist mit, was wenn, was passiert wenn,
                              was passiert bei, wie wäre es mit, wie sieht es aus bei, und wenn, wenn, falls, angenommen,
                              mal angenommen]]
      - [15, look-up, opens, [what is, "what's", whats, what are, what does, tell me about, tell me more about, describe,
                              explain, define, look up, info on, show, compare, difference between, was ist, was sind,
                              was bedeutet, was heißt, erkläre, erklär, beschreibe, zeige, zeig, vergleiche,
                              Unterschied zwischen, Infos zu]]
      - [16, forget, opens, [forget about, forget, ignore, remove, leave out, vergiss, vergessen Sie, streiche,
                             ignoriere, entferne]]
      - [17, question, opens, [can i, can we, can you, can it, can the, can this, could, would, should, shall, will, does,
                               do i, do we, do you, is, are, which, what, how, kann, können, könnte, geht, hält,
                               reicht, passt, ist, sind, gibt es, brauche ich, brauchen wir, welche, welcher, welches,
                               wie]]
      # Between "why" and the thing that it asks about.
      - [18, filler, opens, [not, "no", is it, is, use, take, the, a, an, "can't i", "can't we", did you choose,
                             do you recommend, ist es, ist, nicht, kein, keine, keinen, der, die, das, ein, eine, geht]]
      # Before the figure that answers a question.
      - [19, hedge, opens, [about, approx, approximately, around, roughly, it is, "it's", up to, max, maximum, at most,
                            etwa, ca, circa, ungefähr, rund, bis, bis zu, maximal, höchstens, es sind]]

  # Right after a figure or before it, these make a change of it: "5 mm bigger", "plus 1 t/h".
  steps:
    private: true
    source: policy/inputs
    says: "A step of sign {sign}."
    key: [sign]
    columns: [sign, behind, before]
    rows:
      - [1, [more, bigger, larger, higher, extra, thicker, mehr, größer, höher, dicker, stärker], [plus, add, another, zusätzlich]]
      - [-1, [less, smaller, lower, thinner, dünner, weniger, kleiner, niedriger, tiefer], []]

  # "Twice as fast"
  multiples:
    private: true
    source: policy/inputs
    says: "{factor} times."
    key: [factor]
    columns: [factor, words]
    rows:
      - [0.5, [half, halve, halved, halb, halbe, halber, halben, Hälfte]]
      - [0.25, [quarter, Viertel]]
      - [0.1, [tenth, Zehntel]]
      - [0.333333333333, [third, Drittel]]
      - [1.5, [half as much again]]
      - [2, [twice, double, doubles, doubled, doppelt, doppelte, doppelter, doppelten, verdoppelt, verdoppeln]]
      - [3, [three times, triple, tripled, dreimal, dreifache, dreifacher]]

  # "What is POM" is answered from these, in this order.
  describing_tables:
    private: true
    source: policy/inputs
    says: "A thing is described from the table {table}."
    key: [line]
    columns: [line, table]
    rows:
      - [1, belt_type]
      - [2, hinge]
      - [3, material_data]
      - [4, temperature_range]
      - [5, coupling_family]
      - [6, coupling_hubs]
      - [7, spider_data]
      - [8, driven_machine]
      - [9, resistance]
