# Running, cleaning and standing; and what is said when nothing fits.
topic: belt
cases:
  - name: A dry belt that is washed gets no PA rods
    inputs: {goods: chocolates, flights: true, wet: false, temp: 18, washed: true}
    expect: {lacks: {recommendations: [{rod: PA}]}, has: {assumptions: [{input: clean_temp, value: 55}]}, says: [is cleaned wet]}
  - name: And meets the wet limits, 60 °C for POM
    inputs: {wet: false, temp: 20, load: high, clean_temp: 61}
    expect: {lacks: {recommendations: [{module: POM}, {rod: POM}]}}
  - name: While it runs to the dry ones
    inputs: {wet: false, temp: 85, load: high, clean_temp: 50}
    expect: {top: {module: POM, rod: PBT}}
  - name: A cleaner is rated at the cleaning temperature
    inputs: {wet: true, temp: 10, clean_temp: 40, cleaner: bleach}
    expect: {top: {resistance: limited}, says: [sodium hypochlorite at 40 °C]}
  - name: Or at its own
    inputs: {wet: true, temp: 10, clean_temp: 40, cleaner: bleach at 20 C}
    expect: {top: {resistance: good}}
  - name: Cold rinsing counts against the lower limit
    inputs: {wet: true, temp: 20, clean_temp: 4}
    expect: {lacks: {recommendations: [{module: PP}]}}
  - name: Dry cleaning at a wet temperature
    inputs: {wet: false, temp: 20, washed: false, clean_temp: 50}
    expect: {error: describes wet cleaning}
  - name: A food line is told what cleaning it stands
    inputs: {industry: poultry, wet: true, temp: 20}
    expect: {says: ["stands washing at up to 60 °C, but no long contact with chlorine or strong acid"]}
  - name: Or that it stands none
    inputs: {industry: bakery, wet: false, temp: 20}
    expect: {says: [for dry cleaning only]}
  - name: A hot belt stands idle at room temperature
    inputs: {wet: true, temp: 95}
    expect: {has: {assumptions: [{input: temp_min, value: 20}]}}
  - name: No hint points to PA on a line that is washed with caustic
    inputs: {industry: poultry, process: freezing, wet: false, temp: -30, temp_peak: 60, chemical: [caustic soda 2% at 55 C]}
    expect: {warnings: [at-limit], lacks: {recommendations: [{module: PA}, {rod: PA}]}, never_says: [PA / PA has room]}

  - name: No radius belt is listed for 140 °C
    inputs: {industry: bakery, wet: false, temp: 140, curve: true}
    expect: {status: none-fits, says: [no radius belt, "Run 35 K cooler, at 105 °C"], never_says: [Use PA]}
  - name: Nor one for a poultry spiral at -45 °C
    inputs: {industry: poultry, process: spiral freezing, wet: true, temp: 10, temp_min: -45}
    expect: {status: none-fits, warnings: [no-belt], says: [Nothing listed fits, 5 K warmer], never_says: [Use PE]}
  - name: PP needs 5 °C, and PE ends at 65 °C
    inputs: {goods: pork, wet: true, temp: 4, clean_temp: 70}
    expect: {status: none-fits, says: ["Clean 10 K cooler, at 60 °C", 1 K warmer]}
  - name: ST is no answer to heavy rubber batches
    inputs: {goods: rubber, process: mixer outfeed, wet: false, temp: 180, load: high}
    expect: {status: none-fits, lacks: {recommendations: [{module: ST}]}}
  - name: PA+HT stands them as a peak
    inputs: {goods: rubber, process: mixer outfeed, wet: false, temp: 90, temp_peak: 180, load: high}
    expect: {status: none-fits, top: {module: PA+HT}}
