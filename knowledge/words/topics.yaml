# How the topic is told from a question, and what is not covered.
since: 2
grammar:
  # What is asked for. The table topic_signs reads these.
  asks_belt: [what suits, what would suit, which belt, what belt, belt for, which material, what material, which rods, what rods, which chain,
              which modular belt, need a belt, new belt, recommend a belt, belt recommendation, belt enquiry,
              belt selection, something better, last longer, looking for, replacement belt, go plastic, should we use, belt type,
              alternative, welches Band, welches Material, welche Stäbe, welcher Werkstoff, welche Werkstoffe, welches Modulband, Band für,
              Modulband für, neues Band, neues Modulband, Bandauswahl, Bandanfrage, Ersatz, suchen ein, suchen wir ein,
              suche ein, what would you fit, what would you use, what do you recommend, what would you recommend,
              could we put it, could i put it, what do i order, what should i order, what do i quote, which plastic,
              what plastic, best material, was empfehlen Sie, was empfehlt ihr, was nehmen wir, was nehme ich,
              was nehm ich, Werkstoffempfehlung]
  asks_cause: [what else could it be, what could it be, what can it be, what might it be, what could be, why, cause, causes, causing,
               "what's wrong", what is wrong, reason, fix, remedy, troubleshoot, troubleshooting, diagnosis, diagnose,
               what can we do, what should we check, what should i check, what should i be looking for, what should i look for,
               complaint, warum, wieso, woran, Ursache, Abhilfe, Diagnose,
               was tun, Reklamation, any ideas, any idea, what is going on, "what's going on", what is happening,
               how do we stop, how to stop, how do i stop, what do we do, what to do, what should we do,
               what do i check, was ist los, was kann das sein, was können wir tun, weshalb, Grund, Fehlersuche,
               Fehlerbild, Störmeldung, fault report, what the fault could be, what the fault is]
  asks_figures: [belt pull, pull, calculate, calculation, calc, drive power, motor size, what motor, shaft torque,
                 shaft deflection, strong enough, run the numbers, belt tension, Bandzug, Bandzugkraft, Zugkraft,
                 size the drive, how big a drive, what size drive, Antrieb auslegen, Antriebsauslegung,
                 groß muss der Antrieb, size a drive, size the motor, drive sizing, berechnen, Berechnung, nachrechnen, nachgerechnet, Antriebsleistung]
  asks_gear: [gearmotor, gear motor, geared motor, gearbox, gear unit, reducer, Getriebemotor, Getriebe]
  asks_resistance: [resistance, resistant, resist, withstand, stand, tolerate, compatible, compatibility, ok with,
                    okay with, ok in, ok for, ok on, safe on, safe for, safe with, attack, harm, hurt, damage, affect,
                    survive, cope, is it safe, is that safe, cope with, hold up, rating, vs, versus, can i use, can we use, any problem, take that, take it,
                    handle, Beständigkeit, beständig, verträgt, vertragen, verträglich, greift, angreifen, schadet,
                    aushalten, hält, support this, eat, eats, degrade, corrode, destroy, ruin, react, reacts, bad for,
                    put up with, live with, be alright, suitable for use with, resistent, angegriffen, Verträglichkeit,
                    schädigt, schädlich, zerstört, aushält, standhalten, swell, swells, quillt, aufquellen, fest gegen,
                    darf man, stress crack, discolour, discolor, mitmachen, verkraftet, verkraften, übersteht,
                    überstehen, greift das, greift es]
  asks_size: [size a, size one, size a coupling, coupling for, which coupling, what coupling, what size, which size, need a coupling,
              needs a coupling, coupling sized, coupling size, coupling sizing, quote, price, Kupplung für,
              welche Kupplung, welche Größe, auslegen, Auslegung, Angebot, anbieten]
  asks_leave: &leave [can i, can we, may i, may we, ok to, safe to, kann ich, kann man, können wir, darf ich, darf man, dürfen wir]
  filler: *leave
  asks_comparison: [compare, comparison, which is better, which of the two, vergleichen, Vergleich, was ist besser]
  ours: [modular, modular belt, plastic belt, go plastic, HabasitLINK, Habix, jaw coupling, claw coupling, Modulband,
         Kunststoffband, Klauenkupplung]

tables:
  # The first line that holds gives the topic: it has all of `words`, none of `unless`, and at
  # least `least` of `inputs`. Words are roles of the grammar, or a topic's own words. An entry
  # of `inputs` with several names counts once, for any of them; with "!", a mere suggestion does not.
  topic_signs:
    private: true
    source: policy/inputs
    says: "Line {line} leads to the topic {topic}."
    key: [line]
    columns: [line, topic, words, inputs, least, unless]
    rows:
      - [1, diagnose, [asks_cause], [symptom], 1, []]
      - [2, conveyor, [], &sizes [length, width, speed, product_load total_load line_load throughput piece_mass], 4, []]
      - [3, conveyor, [], [length, width, speed, belt_weight], 4, []]
      - [4, conveyor, [asks_figures], *sizes, 2, []]
      - [5, conveyor, [asks_figures], [total_load line_load piece_mass, friction], 2, []]
      - [6, conveyor, [asks_gear], [hours, starts, shock], 1, [coupling]]
      - [7, coupling, [coupling, asks_size], &drive [power torque, speed], 2, [asks_figures]]
      - [7.5, coupling, [coupling, seeking], *drive, 2, [asks_cause, asks_figures]]
      - [8, coupling, [], [replaces], 1, [asks_cause]]
      - [9, diagnose, [coupling], [symptom!], 1, [asks_size]]
      - [9.5, diagnose, [], [symptom!, observed], 2, [asks_belt, seeking, replacing, asks_resistance]]
      - [10, belt, [], [sloped curve need approval surface, wet, temp, goods industry], 4, []]
      - [11, belt, [seeking], &job [wet, temp, goods industry process], 3, []]
      - [12, diagnose, [], [symptom!], 1, [asks_belt, asks_resistance, replacing]]
      - [12.5, diagnose, [], [elongation], 1, [asks_belt, asks_figures]]
      - [13, coupling, [], *drive, 2, []]
      - [14, diagnose, [coupling, trouble], [], 0, [asks_size, seeking, replacing]]
      - [14.5, diagnose, [coupling, asks_cause], [], 0, [asks_size, seeking, replacing]]
      - [14.7, diagnose, [coupling], [hot], 1, [asks_size, seeking, replacing]]
      - [15, diagnose, [diagnose], [symptom], 1, [asks_size, asks_belt, seeking, replacing, asks_resistance]]
      - [15.5, belt, [asks_belt], [wet!], 1, [asks_size, asks_figures, asks_resistance]]
      - [16, coupling, [coupling], [power torque speed machine load_class type frame fitting_gap], 1, []]
      - [17, conveyor, [], *sizes, 3, [asks_belt]]
      - [17.5, chemical, [], [name!, material, concentration], 3, [asks_belt, seeking, belt, cleaning, periodic]]
      - [18, belt, [], *job, 3, [asks_resistance]]
      - [18.5, belt, [], [belt, wet, temp], 3, [asks_cause]]
      - [19, chemical, [asks_resistance], [name, material], 2, [asks_belt]]
      - [19.5, chemical, [asks_leave, cleaning], [name], 1, [asks_belt]]
      - [20, chemical, [diagnose], [name, material], 2, [asks_cause]]
      - [21, belt, [], [need, wet temp goods], 2, [asks_cause, asks_resistance]]
      - [21.5, belt, [], [wet, goods, process], 3, [asks_cause, asks_resistance]]
      - [22, diagnose, [diagnose], [], 0, [asks_belt, seeking, asks_resistance, replacing]]
      - [23, belt, [asks_belt], [wet, goods industry process], 1, []]
      - [23.5, belt, [asks_belt], [temp, chemical], 2, [asks_resistance]]
      - [24, belt, [], *job, 3, []]
      - [25, diagnose, [not_covered], [], 0, [asks_belt, seeking, replacing, old, asks_resistance, coupling]]
      - [26, chemical, [asks_resistance], [name], 1, []]
      - [27, chemical, [], [name, material, concentration], 3, [asks_belt]]
      - [28, belt, [], [wet!, temp, goods industry process], 2, []]
      - [29, chemical, [], [name, material], 2, []]
      - [30, diagnose, [], [symptom], 1, [asks_belt]]
      - [31, coupling, [coupling], [], 0, []]
      - [32, conveyor, [conveyor], *sizes, 2, []]
      - [33, conveyor, [asks_figures], [], 0, []]
      - [34, coupling, [], [power torque speed, machine driver], 2, [belt]]
      - [34.5, belt, [], [goods process, wet washed cleaner clean_temp function food_contact], 2, [asks_resistance]]
      - [35, chemical, [], [name], 1, [belt]]
      - [36, chemical, [asks_resistance, chemical], [material], 1, [asks_belt]]
      - [37, chemical, [asks_resistance, cleaning], [material], 1, [asks_belt]]
      - [38, belt, [belt], [], 0, []]
      - [39, belt, [], [wet, temp, goods industry process, belt module rod, surface need], 1, []]
      - [40, coupling, [], *drive, 1, []]
      - [41, conveyor, [conveyor], [], 0, []]
      - [42, conveyor, [], *sizes, 2, []]
      - [43, chemical, [chemical], [], 0, []]
      - [44, diagnose, [not_covered], [], 0, []]
      - [45, diagnose, [], [symptom], 1, []]

  # A rival is another kind of product than the ones that we advise on.
  not_covered:
    private: true
    source: policy/inputs
    says: "{text}"
    key: [thing]
    columns: [thing, rival, text]
    rows:
      - [fabric belts, true,
         "Fabric, PU, PVC and rubber belts are not covered: only Habasit's plastic modular belts are."]
      - [metal belts, true, "Wire mesh and steel belts are not covered: only Habasit's plastic modular belts are."]
      - [drive belts, true, "Timing belts, V-belts and roller chains are not covered."]
      - [other couplings, true,
         "Gear, disc, grid, tyre and fluid couplings are not covered: only DESCH's Habix jaw couplings are."]
      - [scrapers, false, "Scrapers and carryback are not covered: the guide says nothing of them."]

vocabulary:
  not_covered:
    words:
      fabric belts: [ply, TPU belt, PU belt, PVC belt, rubber belt, flat belt, monolithic belt, polyurethane belt,
                     Gewebeband, Gewebegurt, PVC-Band, PVC-Gurt, PU-Band, PU-Gurt, Gummigurt]
      metal belts: [wire belt, wire mesh belt, wire mesh, steel mesh belt, steel mesh, steel belt, Drahtgurt,
                    Drahtgeflechtgurt, Drahtband, Stahlband]
      drive belts: [timing belt, V-belt, toothed belt, roller chain, Zahnriemen, Keilriemen, Rollenkette]
      other couplings: [gear coupling, disc coupling, grid coupling, tyre coupling, fluid coupling, cardan shaft,
                        Zahnkupplung, Lamellenkupplung, Strömungskupplung, Gelenkwelle]
      scrapers: [carryback, carry-back, Abstreifer]
