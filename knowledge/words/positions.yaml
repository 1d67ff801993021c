# How the separate jobs of one enquiry are told apart.
since: 3
tables:
  # A passage is a job if it gives two of `subjects`; the topic's own words, or `asked_by`, count as one. Two
  # passages are two jobs if they give the same subjects otherwise, and more surely so if that
  # is one of `naming`. A job about a product that stands `apart` is never part of another job.
  # With `product`, the topic's own words name what is sold.
  job_signs:
    private: true
    source: policy/inputs
    says: "A {topic} job is told by {subjects}."
    key: [topic]
    columns: [topic, subjects, naming, apart, product, asked_by]
    rows:
      - [belt, [goods, process, wet, temp, curve, cutting, impact, incline], [goods, process], false, true, [asks_belt]]
      - [conveyor, [length, width, speed, product_load, total_load, line_load, throughput], [length], false, true, [asks_figures]]
      - [coupling, [machine, power, torque, speed, replaces], [machine, power, torque, replaces], true, true, []]
      - [chemical, [name, material, concentration], [name], false, false, [asks_resistance]]
      - [diagnose, [symptom, belt, elongation], [belt], false, false, [asks_cause]]

  position_words:
    private: true
    source: policy/inputs
    says: "These words are of the kind '{kind}': {words}."
    key: [kind]
    columns: [kind, words]
    rows:
      # Before a number, these leave no doubt that a position begins.
      - [item, [pos, position, item, posten, lot, los, job, enquiry, inquiry, anfrage, frage, question, projekt, project]]
      # Above a column, these say that its cells only name the rows.
      - [tag, ["no", nr, "#", id, tag, ref, reference, line, linie, number, nummer, lfd nr, kennzeichen, code, unit, anlage]]
      - [heading, [subject, betreff, re, aw, fw, fwd, wg]]
      - [first, [first, firstly, former, erstens, erste, ersten, erster, erstes, zuerst, zunächst, zum einen]]
      - [second, [second, secondly, zweitens, zweite, zweiten, zweiter, zweites, zum anderen]]
      - [third, [third, thirdly, drittens, dritte, dritten, dritter, drittes]]
      - [fourth, [fourth, fourthly, viertens, vierte, vierten, vierter, viertes]]
      - [further, [apart from that, besides, abgesehen davon, whereas, wohingegen, ps, p s, nachtrag, by the way, übrigens, also need, also needs, also want, also like, also looking, also ask, also have, also,
                   another, on a different, other matter, the other, one more, a further, in addition, additionally, separately, separate, unrelated,
                   as well, too, lastly, finally, next, then there, while, plus, außerdem, ausserdem, zudem,
                   zusätzlich, des weiteren, weiterhin, ferner, weitere, weiteres, weiteren, noch ein, noch eine, noch einen,
                   die andere, das andere, der andere, ebenfalls, ebenso, schließlich, zuletzt, zum schluss,
                   unabhängig davon, daneben, darüber hinaus, und dann]]
      - [all, [all, both, each, every one, everything, everywhere, throughout, whole, entire, either, same, common,
               alle, allen, aller, alles, beide, beiden, beides, jeweils, jedes, jede, jeder, überall, sämtliche,
               gesamte, gesamten, ganze, ganzen, gemeinsam, generell, allgemein, general]]
      # After a word for all, these still speak of one job.
      - [within, [shaft, shafts, side, sides, end, ends, hub, hubs, bore, bores, edges, directions, ways, day, night, year,
                  evening, morning, shift, week, time, hour, stainless, box, tray, piece, crate, carton, weighs, weighing,
                  wellen, wellenenden, seiten, enden, naben, bohrungen, richtungen, tag, nacht, jahr, schicht, woche, zeit]]
      # Beside those for an item, these stand before a position's number in a sentence about it.
      - [counted, ["no", nos, nr, "#", number, nummer, positionen, conveyor, belt, coupling, förderer, band, bänder, kupplung, kupplungen]]
      - [through, [to, through, bis]]
      - [except, [except, excepting, excluding, apart from, other than, but not, all but, with the exception of,
                  außer, ausser, ausgenommen, bis auf, mit ausnahme, nicht bei]]
      # An item is given by another: before its name, or for the one above. `yet` opens what differs.
      - [like, [same as, as, as for, as per, like, identical to, similar to, copy of, repeat of, wie, wie bei, analog,
                analog zu, baugleich mit, baugleich zu, identisch mit, entspricht]]
      - [ditto, [ditto, the same except, the same but, the same in every way, otherwise the same, sonst gleich, is identical, is the same, ist baugleich, ist identisch, as above, same as above, same again, as previous, dito, desgleichen,
                 wie oben, wie vor, wie zuvor, das gleiche, dasselbe]]
      - [yet, [but, except, only, with, aber, nur, jedoch, mit]]
      # It is put before what differs, and is a word of correction in either language.
      - [change, [update]]
      # A sentence that opens with one of these goes on about the last one's subject.
      - [back, [it, its, they, their, these, those, which, that, es, sie, er, diese, dieser, dieses, dabei, davon, deren, dessen]]
      # A noun before one of these is a new thing, though it was named before: "the belt for the freezer".
      - [which_one, [for, in, at, on, after, behind, before, under, from, that, with, between, für, im, am, an, nach, hinter, vor,
                     unter, vom, mit, zwischen, der, des, zum, zur]]
      # Rival figures are those of several jobs: after a count of these, or with one of the others.
      - [place, [spots, places, sites, lines, machines, drives, positions, stellen, linien, anlagen, anlage, maschinen, maschine, antrieb]]
      - [respectively, [respectively, the latter, beziehungsweise, bzw, letztere, letzterer, letzteres]]
      - [for_each, [for each, for both, für beide, für jeden, für jede, für jedes]]
      - [beside, [next to, beside, alongside, next door, upstream, downstream, before it, behind it, after it, neben,
                  nebenan, davor, dahinter]]
      - [needing, [need, needs, want, require, which, what, also, one for, belt for, coupling for, brauchen, braucht,
                   benötigen, suchen, auch, band für, kupplung für]]
      - [indefinite, [a, an, another, ein, einen, einem, eine, einer]]
      - [contrast, [whereas, wohingegen]]
      - [joint, [and, plus, und, sowie]]
      - [opening, [a, an, one, another, the, for, then, also, ein, eine, einen, eins, einmal, die, der, das, für, dann, noch]]
