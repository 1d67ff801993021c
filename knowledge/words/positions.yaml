# How the separate jobs of one enquiry are told apart.
since: 3
tables:
  # A passage is a job if it gives two of `subjects`; the topic's own words, or `asked_by`, count as one.
  # A symptom is enough by itself. Those in `naming` say what the job is mainly about.
  # A product that stands `apart` is no part of a conveyor.
  # With `product`, the topic's own words name what is sold.
  job_signs:
    private: true
    source: policy/inputs
    says: "A {topic} job is told by {subjects}."
    key: [topic]
    columns: [topic, subjects, naming, apart, product, asked_by]
    rows:
      - [belt, [goods, process, wet, temp, curve, cutting, impact, incline, need], [goods, process], false, true, [asks_belt]]
      - [conveyor, [length, width, speed, product_load, total_load, line_load, throughput], [length], false, true, [asks_figures]]
      - [coupling, [machine, power, torque, speed, replaces], [machine, power, torque, replaces], true, true, []]
      - [chemical, [name, material, concentration], [name], false, false, [asks_resistance]]
      - [diagnose, [symptom, belt, elongation], [belt], false, false, [asks_cause]]

  # Two passages are two jobs if the points of their signs add up to more than 0. The points were set by
  # judgement, and then moved in whole steps to fit model-labelled mails: see docs/reading.md.
  two_job_signs:
    private: true
    source: policy/inputs
    says: "The sign '{sign}' counts {points} towards two jobs."
    key: [sign]
    columns: [sign, points]
    rows:
      # How the author has set them apart: "Pos. 1", a list or table, paragraphs, or not at all.
      - [numbered positions, 10]
      - [list, 1]
      - [paragraphs, -2]
      - [sentences, -4]
      - [beside a list, -3]
      # The opening says "two belts", "belts", or "a single belt". Or read as one, the text has a topic that no passage has.
      - [counted, 4]
      - [several are wanted, 1]
      - [said to be one, -4]
      - [said to be apart, 8]
      - [another topic as a whole, -2]
      # What they are about. Belt and conveyor are akin; a chemical is a look-up. A fault is often the reason
      # for a choice, and seldom for a calculation.
      - [one topic, -1]
      - [akin topics, -4]
      - [two topics, -1]
      - [a look-up and a job, -1]
      - [a whole look-up, 2]
      - [a fault and a choice, -1]
      - [a fault and another question, 1]
      - [two faults, -4]
      # Counted for each of the two. A fault with no complaint may be only a likeness of words.
      # An earlier state is settled if nothing is wanted for it.
      - [a fragment, -4]
      - [no subject, -4]
      - [many subjects, 1]
      - [a question, 1]
      - [an earlier state, -4]
      - [settled, -5]
      - [only cleaning, -5]
      - [no complaint, -1]
      # Both show it. A complete one has all required inputs.
      - [both name their topic, 1]
      - [both complete, 2]
      - [both have a question mark, 1]
      - [a line each, 1]
      # They name other things: belt and coupling, "line 2" and "line 5", "Infeed:" and "Outfeed:", "on the packer" and
      # "in despatch". With one of these, two faults are in two places.
      - [other product, 4]
      - [other number, 2]
      - [other heading, 2]
      - [other scene, 0]
      - [faults in two places, 8]
      # Their subjects, compared. Up to two figures count. "Names another" is for passages of unlike topics, and
      # "opposite" for wet against dry. They are alike in form if both give two subjects that the other gives.
      - [other name, 1]
      - [names another, 3]
      - [same name, -4]
      - [other figure, 2]
      - [opposite, 3]
      - [nothing differs, -6]
      - [alike in form, 2]
      # The second sets itself off: "the same, but", "another", "the second", "also", "a conveyor".
      - [likened, 9]
      - [announced, 5]
      - [an ordinal, 3]
      # The first counts two products, and the second is "the other"; or it brings "a second belt".
      - [the other of two, 10]
      - [added, 3]
      - [introduced, 2]
      # It goes on with the first: "the conveyor", "the pouches", "the same belt", "It …", "… clean it", "a further 4 m".
      - [a known product, -2]
      - [goes on, -2]
      - [the same one, -2]
      - [opens with a pronoun, -3]
      - [speaks of it, -2]
      - [a further stretch, -7]
      # It tells of the first one's cleaning; "its cleaner" if it is too little for a question of its own.
      - [of cleaning, -1]
      - [its cleaner, -6]
      # It is a line in the report of a fault; or only its figures would fit another topic.
      - [its particulars, -6]
      - [a topic that it does not name, -6]
      # It asks what stands a chemical that it does not name, or names one and asks nothing.
      - [a look-up of its chemical, -6]
      # One is only background: "next to it", "thanks for the last one", "we only need", "so we want", "a replacement".
      - [beside it, -3]
      - [the first is settled, -1]
      - [only this is needed, -2]
      - [a consequence, -5]
      - [a successor, -3]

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
      # These announce another matter; and these add something, which may be a fact of the same job.
      - [another, [new job, next job, neuer Auftrag, neue Anfrage, another, the other, a different, different subject, nothing to do with, meanwhile, dagegen, hingegen, anderer, nichts zu tun,
                   one more, a further, other matter, on a different, separately, separate, unrelated,
                   apart from that, on top of that, something else, whereas, then there, as for, lastly, finally, same question,
                   weitere, weiteres, weiteren, noch ein, noch eine, noch einen, die andere, das andere, der andere, anderes,
                   unabhängig davon, abgesehen davon, wohingegen, schließlich, zuletzt, zum schluss, gleiche frage]]
      - [also, [auch, also, furthermore, as well, too, in addition, additionally, besides, plus, next, while, by the way, ps, p s, außerdem,
                ausserdem, zudem, zusätzlich, des weiteren, weiterhin, ferner, ebenfalls, ebenso, daneben, darüber hinaus,
                und dann, noch, übrigens, nachtrag]]
      - [all, [all, both, each, every one, everything, everywhere, throughout, the lot, none of them, whole, entire, either, same, common,
               alle, allen, aller, alles, beide, beiden, beides, jeweils, jedes, jede, jeder, überall, sämtliche,
               gesamte, gesamten, ganze, ganzen, gemeinsam, generell, allgemein, general]]
      - [everything, [everything, everywhere, alles, überall]]
      - [whole, [whole, entire, ganze, ganzen]]
      - [one_of, [one, eins, eines, einmal]]
      - [they, [they, their, these, diese]]
      - [apiece, [each, jeweils, jedes, jede, jeder]]
      # After a word for all, these still speak of one job.
      - [within, [shaft, shafts, side, sides, end, ends, hub, hubs, bore, bores, edges, directions, ways, day, night, year,
                  evening, morning, shift, week, time, hour, together, they, we, you, stainless, piece, weighs, weighing,
                  wellen, wellenenden, seiten, enden, naben, bohrungen, richtungen, tag, nacht, jahr, schicht, woche, zeit]]
      # Beside those for an item, these stand before a position's number in a sentence about it.
      - [counted, ["no", nos, nr, "#", number, nummer, positionen, conveyor, belt, coupling, förderer, band, bänder, kupplung, kupplungen]]
      - [through, [to, through, bis]]
      - [except, [except, excepting, excluding, apart from, other than, but not, all but, with the exception of,
                  außer, ausser, ausgenommen, bis auf, mit ausnahme, nicht bei]]
      # An item is given by another: before its name, or for the one above. `yet` opens what differs.
      - [like, [same as, as, as for, as per, like, identical to, similar to, copy of, repeat of, wie, wie bei, analog,
                analog zu, baugleich mit, baugleich zu, identisch mit, entspricht]]
      - [ditto, [just like it, same question, gleiche frage, ditto, dito, dto, desgleichen, as above, as previous, wie oben, wie vor, wie zuvor,
                 sonst gleich, noch so, differs only, only differs,
                 unterscheidet sich nur]]
      # These do so before `yet`, or before one of `alike`: "same data", but not "same hall".
      - [same, [dasselbe, derselbe, dieselbe, same, identical, gleiche, gleichen, gleicher, gleiches, selbe, selben, dieselben, identisch, baugleich]]
      # These do so where they open a sentence.
      - [the_same, [das gleiche, dasselbe]]
      - [being, [is, is the, ist, ist der, ist die, ist das]]
      - [alike, [bitte, noch einmal, nochmal, kind, type, again, job, belt job, data, duty, figures, spec, conditions, thing, in every way, in every respect, otherwise, daten, werte, bedingungen]]
      - [yet, [but, except that, except, apart from, only, just, with, aber, nur, jedoch, außer, bis auf, mit]]
      # It is put before what differs, and is a word of correction in either language.
      - [change, [update]]
      # A sentence that opens with one of these goes on about the last one's subject.
      - [back, [it, its, they, their, these, those, which, that, es, sie, er, diese, dieser, dieses, dabei, davon, deren, dessen]]
      # A noun before one of these is a new thing, though it was named before: "the belt for the freezer".
      - [which_one, [for, in, at, on, after, behind, before, under, from, that, with, between, für, im, am, an, nach, hinter, vor,
                     unter, vom, mit, zwischen, der, des, zum, zur]]
      # Rival figures are those of several jobs: after a count of these, or with one of the others.
      - [several, [spots, places, sites, lines, machines, drives, positions, things, issues, problems, faults, jobs, items,
                   enquiries, requests, topics, stellen, linien, anlagen, anlage, maschinen, maschine, antrieb, anliegen,
                   störungen, probleme, themen, anfragen, sachen, dinge, projects, projekte, umbauten, vorhaben, positionen, baustellen]]
      - [respectively, [respectively, the latter, beziehungsweise, bzw, letztere, letzterer, letzteres]]
      - [for_each, [for each, for both, für beide, für jeden, für jede, für jedes]]
      # With a number, these name the place of a job.
      - [place, [unit, line, hall, plant, conveyor, belt, station, machine, linie, halle, werk, anlage, förderer, band, maschine]]
      # After a fault, these ask for what is to take the place of the faulty part.
      - [successor, [replace, replacement, instead, better, successor, ersatz, ersetzen, stattdessen, besser, besseres, nachfolger]]
      - [beside, [next to, beside, alongside, next door, upstream, downstream, before it, behind it, after it, neben,
                  nebenan, davor, dahinter]]
      - [needing, [need, needs, want, require, which, what, also, one for, belt for, coupling for, brauchen, braucht,
                   benötigen, suchen, auch, band für, kupplung für]]
      - [where, [on, at, in, behind, after, under, before, am, an, im, hinter, nach, unter, vor, beim]]
      - [of_it, [it, its, that belt, this belt, that coupling, this coupling, dazu, dafür, dabei, damit, es]]
      - [only, [only, just, nur, einzig, lediglich]]
      - [settled, [thanks, thank you, arrived, not your concern, by others, stays, danke, dank, angekommen, bleibt, behält]]
      - [therefore, [so we, so i, so please, so now, so the, so what, so which, therefore, hence, that is why, deshalb, daher, darum, deswegen]]
      - [single, [one conveyor, single, einziges, einziger, einzige]]
      - [indefinite, [a, an, another, ein, einen, einem, eine, einer]]
      - [plural, [belts, couplings, conveyors, bänder, modulbänder, kupplungen]]
      # A job may begin at one of the first before one of the second, with no comma: "also one for".
      - [and_also, [also, plus, auch, außerdem]]
      - [one, [one, a, an, ein, eine, einen, eins, eines]]
      - [for, [for, für]]
      # Between two statements about different jobs.
      - [turn, [and, but, while, whereas, und, aber, während]]
      - [one_hand, [on the one hand, one is, one takes, one runs, one carries, das eine, der eine, die eine, zum einen, einerseits]]
      - [the_other, [on the other, zum anderen, andererseits, the other, the second, die andere, das andere, der andere, die zweite, das zweite, der zweite]]
      - [on_their_own, [each has its own, each with its own, their own drives, separate belts, separate drives, separate conveyors,
                        jeweils eigenen, jeweils eigenem, getrennte Antriebe, getrennten Antrieben, getrennte Bänder]]
      # Before an adjective, these lend a figure: "just as wide".
      - [equally, [just as, equally, genauso, ebenso, gleich]]
      # All that follows one of these in its sentence is an earlier order.
      - [supplied, [you supplied, you sent, you delivered, you sold, we bought, we ordered, Sie haben uns, Sie hatten uns]]
      # These add a fact, though they begin as those for another matter do.
      - [afterthought, [another thing, another point, another detail, one more thing, one more point, one more detail,
                        weiterer Punkt, noch ein Hinweis, noch ein Punkt, noch eine Sache]]
      - [joint, [and, plus, und, sowie]]
      - [opening, [could you, can you, können Sie, könnten Sie, kannst du, we need, we want, on, am, beim, a, an, one, another, the, for, then, also, ein, eine, einen, eines, einer, eins, einmal, die, der, das, für, dann, noch]]
