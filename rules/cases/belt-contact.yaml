# Whether a chemical acts all day or in cleaning, and what everyday words say of a duty.
topic: belt
cases:
  - ask: fish, wet, 4 °C, hypochlorite 200 ppm after each shift
    expect: {inputs: {cleaner: [sodium hypochlorite 0.02 %]}}
  - ask: Band für Fisch, nass, 4 °C, täglich 200 ppm Chlor
    expect: {inputs: {cleaner: [chlorine 0.02 %]}}
  - name: A daily chemical keeps its hours
    ask: belt for fish, wet, 10 °C, in 200 ppm chlorine 8 hours daily
    expect: {inputs: {clean_time: 480}}
  - name: Nor is one that cannot clean
    ask: belt for cheese, wet, 10 °C, brine daily
    expect: {inputs: {chemical: [brine]}}
  - ask: belt for washed lettuce, 4 °C, wash water contains 50 ppm chlorine
    expect: {inputs: {chemical: [chlorine 0.005 %]}}
  - ask: belt for chicken, wet, 8 °C, wash water with 200 ppm chlorine every night
    expect: {inputs: {cleaner: [chlorine 0.02 %]}}
  - ask: belt for fish, wet, 8 °C, continuous belt sanitising with 50 ppm chlorine
    expect: {inputs: {chemical: [chlorine 0.005 %]}}
  - ask: belt for fish, wet, 8 °C, runs continuously and is cleaned with 50 ppm chlorine
    expect: {inputs: {cleaner: [chlorine 0.005 %]}}
  - ask: Band für Gewürzgurken in Essiglake, nass, 20 °C
    expect: {inputs: {chemical: [Essiglake]}, says: [vinegar, brine]}
  - ask: Modulband für Tiefkühlpizza im Kurvenförderer bei -25 °C, trocken
    expect: {inputs: {curve: true}}
  - ask: belt for castings with burrs, dry, 40 °C
    expect: {top: {module: POM, rod: PA}}
  - ask: belt for machined parts dripping with coolant, 30 °C
    expect: {top: {module: POM}, no_warnings: [chemical-unknown]}
  - ask: belt for green peas, wet, 15 °C
    expect: {never_says: [green]}
  - ask: operators walk on the belt in a car assembly line, antistatic, dry, 20 °C
    expect: {topic: belt, says: [Non Slip]}
  - ask: Band für Fischfilets, nass, 4 °C, Dauerkontakt mit Blubberex
    expect: {warnings: [chemical-unknown]}
  - ask: belt comes into contact with unwrapped sausages, wet, 8 °C
    expect: {no_warnings: [chemical-unknown]}
  - ask: Band für Kisten, trocken, 20 °C. Bitte nehmen Sie Kontakt mit dem Einkauf auf.
    expect: {no_warnings: [chemical-unknown]}
  - ask: belt resistant to abrasion, dry, 20 °C
    expect: {topic: belt, inputs: {abrasive: true}}
  - ask: cut resistant belt for pork, wet, 8 °C
    expect: {inputs: {cutting: true}}
