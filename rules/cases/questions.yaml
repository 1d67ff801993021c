# Questions in plain words. A case fails if any word is left unread that it does not list.
cases:
  # Belts
  - {ask: Which belt for a wet turkey line at 55°C?, expect: {topic: belt, inputs: {industry: poultry, wet: true, temp: 55}, top: {module: PP, rod: POM}}}
  - {ask: "BROILERS, HOSED DOWN, 149F", expect: {inputs: {temp: 65}, top: {module: PP, rod: PP}}}
  - {ask: which rods work for wet salmon at 20 degrees, expect: {topic: belt, inputs: {industry: seafood, temp: 20}}}
  - {ask: "beef boning with knives, washdown, 39 F", expect: {inputs: {cutting: true}, top: {module: POM+IM, rod: PE}}}
  - {ask: "dry bakery 60-120°C", expect: {inputs: {temp_min: 60, temp: 120}}}
  - {ask: "wet shrimp from −25 to 8 °C", expect: {inputs: {temp_min: -25, temp: 8}, top: {module: PE}}}
  - {ask: "wet meat -30 to -10 C", expect: {inputs: {temp_min: -30, temp: -10}}}
  - {ask: "wet meat from 10 down to -30 C", expect: {inputs: {temp_min: -30, temp: 10}}}
  - {ask: "wet meat, 10 to -30 C", expect: {inputs: {temp_min: -30, temp: 10}}}
  - {ask: "wet fish between 41 and 104 F", expect: {inputs: {temp_min: 5, temp: 40}}}
  - {ask: "wet fish, min 6 °C, max 50 °C", expect: {inputs: {temp_min: 6, temp: 50}}}
  - {ask: "meat freezer, wet, minus 40", expect: {inputs: {temp: -40}, warnings: [read-as]}}
  - {ask: "dry pizza, 20 °C below zero", expect: {inputs: {temp: -20}}}
  - {ask: "dry bakery 120 C, briefly 150 C", expect: {inputs: {temp: 120, temp_peak: 150}}}
  - {ask: "wet meat 12 C, washdown at 80 C", expect: {inputs: {temp: 12, clean_temp: 80}, top: {rod: PP}}}
  - {ask: "tires, not wet, non-abrasive, heavily loaded, 30 C", expect: {inputs: {wet: false, abrasive: false, load: high}, top: {module: POM, rod: PA}}}
  - {ask: "wet poultry 20 C, no bleach or caustic", expect: {top: {rod: POM}}}
  - {ask: "wet poultry 20 C without curves", expect: {inputs: {curve: false}}}
  - {ask: "poultry packaging line, dry, 12 C, with a 90° curve", expect: {inputs: {industry: poultry, curve: true, temp: 12}}}
  - {ask: "metal detectable belt for wet fish, 12 C, FDA", expect: {inputs: {need: [detectable], approval: [fda]}}}
  - {ask: "Delrin chain with nylon pins, dry, 30 C", expect: {inputs: {module: POM, rod: PA}}}
  - {ask: "modules PP rods acetal, wet 30 C", expect: {inputs: {module: PP, rod: POM}}}
  - {ask: "PP/POM wet 70 C", expect: {status: none-fits, inputs: {module: PP, rod: POM}}}
  - {ask: "is M5010 ok for wet poultry at 50 C", expect: {inputs: {belt: M5010 Flat Top}}}
  - {ask: "wet meat at 12 °C, cleaned with lye 2% at 70 C", expect: {inputs: {temp: 12, clean_temp: 70}, has: {materials_ruled_out: [{material: POM}]}}}
  - {ask: "wet meat cleaned with lye at 70 C", expect: {missing: [temp]}}
  - {ask: "wet meat 12 C with 5% bleach and 2% caustic", expect: {inputs: {chemical: [sodium hypochlorite 5 %, sodium hydroxide 2 %]}}}
  - {ask: "wet meat 12 C, bleach, 200ppm", expect: {inputs: {chemical: [sodium hypochlorite 0.02 %]}}}
  # German
  - {ask: "Welche Stäbe für Gefluegel, nasse Umgebung, 61 Grad?", expect: {inputs: {industry: poultry, wet: true}, top: {rod: PP}}}
  - {ask: "Geflügelband nass 62,5 °C", expect: {inputs: {industry: poultry, temp: 62.5}}}
  - {ask: "Fleisch, nass, von -30 bis 10 °C, hohe Last, Kurve", expect: {inputs: {temp_min: -30, load: high, curve: true}}}
  - {ask: "Band für Obst, nicht nass, 20 °C, kein Chlor", expect: {inputs: {wet: false}, top: {rod: PA}}}
  - {ask: "Ist POM beständig gegen 35 % Salzsäure?", expect: {topic: chemical, inputs: {name: hydrochloric acid, concentration: 35}}}
  - {ask: "Kupplung für Rührwerk, zähe Flüssigkeit, 2,2 kW, 1.420 1/min", expect: {inputs: {power: 2.2, speed: 1420}, values: {load_class: M}}}
  - {ask: "Förderer 12 m lang, 600 mm breit, 20 m/min, Produktlast 40 kg/m², Bandgewicht 8,5 kg/m², PP, nass", expect: {topic: conveyor, inputs: {belt_weight: 8.5}}}
  - {ask: Das Band läuft schief, expect: {inputs: {symptom: [mistracking]}}}
  # What is not understood is shown, and a chemical is never guessed at.
  - {ask: wet poultri at 20 C, expect: {inputs: {industry: poultry}, says: ["'poultri' read as 'poultry'"]}}
  - {ask: wet meat 12 C with bleech, expect: {unread: [bleech], warnings: [unread]}}
  - {ask: wet meat 12 C without POM, expect: {unread: [without POM]}}
  - {ask: wet meat 12 C with peracetic, expect: {inputs: {chemical: [peracetic acid]}, warnings: [chemical-unknown]}}
  - {ask: wet meat 12 C with benzoyl peroxide, expect: {inputs: {chemical: [benzoyl peroxide]}, warnings: [chemical-unknown]}}
  - {ask: wet meat 12 C cleaned with Zorbex Plus, expect: {warnings: [chemical-unknown]}}
  - {ask: "Fleisch nass 12 °C mit Glorbinsäure", expect: {warnings: [chemical-unknown]}}
  # Contradictions and doubtful figures are asked about.
  - {ask: wet and dry poultry at 60 C, expect: {missing: [wet]}}
  - {ask: wet poultry at 60 C and 80 C, expect: {missing: [temp]}}
  - {ask: wet poultry - 20 C, expect: {missing: [temp], says: [a minus sign]}}
  - {ask: coupling 1.450 rpm 7.5 kW mixer, expect: {missing: [speed]}}
  - {ask: "coupling 1,500 kW 1450 rpm mixer", expect: {missing: [power]}}
  # 41 and 66 Nm both lie between the 35 Nm of size 24 and the 95 Nm of size 28.
  - {ask: coupling 5 kW 900-1450 rpm mixer, expect: {inputs: {speed: 900}, says: [The advice is the same for 1450 rpm]}}
  # 41 and 199 Nm do not.
  - {ask: coupling 5 kW 300-1450 rpm mixer, expect: {missing: [speed]}}
  # Chemicals
  - {ask: "does polypropylene resist 30% nitric acid at 140F", expect: {topic: chemical, inputs: {material: PP, concentration: 30, temp: 60}}}
  - {ask: is nylon resistant to diesel, expect: {topic: chemical, inputs: {name: diesel, material: PA}}}
  - {ask: can PE handle hydrofluoric acid, expect: {topic: chemical, warnings: [chemical-unknown]}}
  # Couplings
  - {ask: "coupler 45kW 1485 r/min mixer 50C 225M", expect: {inputs: {frame: 225M}, top: {size: 65}}}
  - {ask: "coupling 500 in-lbs 1750 rpm class M red spider", expect: {inputs: {torque: 56.49, load_class: M, spider: 98A}}}
  - {ask: "100 ft-lbs at 900 rpm, service factor 1.5, shafts 38 and 42 mm", expect: {inputs: {torque: 135.6, shaft1: 38, shaft2: 42}}}
  - {ask: '15HP 1,170 rpm auger, 1 5/8" shafts', expect: {inputs: {power: 11.19, speed: 1170, shaft1: 41.275, shaft2: 41.275}}}
  - {ask: "centrifugal pump for water, 11 kW, 2900 rpm", expect: {values: {load_class: G}}}
  - {ask: "extruder for plastics, 30 kW, 980 rpm", expect: {values: {load_class: M}}}
  - {ask: "4-cylinder diesel, 20 hp, 1800 rpm, piston pump", expect: {values: {service_factor: 2}}}
  - {ask: "zero backlash coupling 2 kW 3000 rpm packaging machine, motor shaft 19 mm, driven shaft 24 mm", expect: {top: {type: HPN}, inputs: {shaft2: 24}}}
  - {ask: "coupling 5 kW 1450 rpm mixer, radial misalignment 0.1 mm, 0.2° angular", expect: {inputs: {radial: 0.1, angular: 0.2}}}
  - {ask: coupling for a flux capacitor 5 kW 1450 rpm, expect: {warnings: [machine-unknown]}}
  # Conveyors
  - {ask: "12M x 600mm conveyor at 0.3 m/s, load 40 kg/m2, belt 8 kg/m2, POM", expect: {topic: conveyor, inputs: {length: 12, width: 600, speed: 18, belt_weight: 8}}}
  - {ask: 'conveyor 40 ft long 24" wide 60 fpm 3000 lb on the belt, belt weighs 1.6 lb/ft2, acetal', expect: {inputs: {width: 609.6, speed: 18.29, total_load: 1361}}}
  - {ask: "belt pull for length 12 m width 600 mm speed 20 m/min load 40 kg/m2 belt weight 8 kg/m2 friction 0.3 rise 2 m centre drive", expect: {inputs: {rise: 2, friction: 0.3, drive: centre}}}
  # Faults
  - {ask: the rods keep coming out, expect: {topic: diagnose, inputs: {symptom: [rods work out]}}}
  - {ask: belt jumps teeth, expect: {inputs: {symptom: [sprockets do not mesh]}}}
  - {ask: our chain drifts to the left, expect: {inputs: {symptom: [mistracking]}}}
  - {ask: "sprockets are worn out, sandy area", expect: {inputs: {symptom: [sprocket wear], abrasive: true}}}
  - {ask: "belt is stretching, it runs at 90 C", expect: {inputs: {symptom: [belt stretches], temp: 90}}}
  - {ask: my belt has a problem, expect: {topic: diagnose, missing: [symptom]}}
  # What is denied, and what is not
  - {ask: "wet meat 20C, not only bleach but also nitric acid", expect: {inputs: {chemical: [sodium hypochlorite, nitric acid]}}}
  - {ask: "dry packaging 25C, no need for antistatic", expect: {top: {module: PP}, unread: []}}
  - {ask: "dry packaging 25C, antistatic is not required", expect: {top: {module: PP}, unread: []}}
  - {ask: "belt does not need to run wet, bakery 30C", expect: {inputs: {wet: false}}}
  - {ask: "bakery 30C, wet: no, curve: no", expect: {inputs: {wet: false, curve: false}}}
  - {ask: "wet meat 20C heavy loads, chlorine-free", expect: {top: {module: POM}}}
  - {ask: "wet meat 20C, anything but acetal", expect: {unread: [anything but acetal]}}
  - {ask: "coupling 15 kW 1450 rpm mixer, not the red spider", expect: {top: {spider: 92A}, unread: [not the red]}}
  - {ask: sprockets not worn but belt mistracks, expect: {inputs: {symptom: [mistracking]}}}
  - {ask: "the pins aren't walking out but the sprockets are worn", expect: {inputs: {symptom: [sprocket wear]}}}
  - {ask: the belt is not running straight, expect: {inputs: {symptom: [mistracking]}}}
  - {ask: sprockets are not meshing, expect: {inputs: {symptom: [sprockets do not mesh]}}}
  # Figures that look like another input's
  - {ask: wet fish 10 degrees below freezing, expect: {inputs: {temp: -10}}}
  - {ask: Fisch nass 18 Grad minus, expect: {inputs: {temp: -18}}}
  - {ask: wet poultry 55 ± 10 °C, expect: {inputs: {temp: 65, temp_min: 45}}}
  - {ask: wet poultry 60 C (142 F), expect: {missing: [temp]}}
  - {ask: wet poultry 60 C (140 F), expect: {inputs: {temp: 60}}}
  - {ask: coupling 11 kW (15 hp) 1450 rpm mixer, expect: {inputs: {power: 11.19}}}
  - {ask: dry bakery -20/+40°C, expect: {inputs: {temp: 40, temp_min: -20}}}
  - {ask: dry bakery on a 30 degree incline, expect: {inputs: {incline: 30}, missing: [temp]}}
  - {ask: "coupling 15 kW (20 hp) 1450 rpm mixer 0.5 degrees misalignment", expect: {inputs: {power: 15, angular: 0.5}}}
  - {ask: "coupling 11 kW 1450 rpm, mixer shaft 38 mm, motor shaft 42 mm", expect: {inputs: {shaft1: 42, shaft2: 38}, values: {load_class: M}}}
  - {ask: "coupling 11 kW 1450 rpm mixer shafts 42 and 38 mm", expect: {inputs: {shaft1: 42, shaft2: 38}, values: {load_class: M}}}
  - {ask: "conveyor 12 ft 6 in long, 600 mm wide, 5 t/h, boxes of 20 kg each", expect: {status: needs-input, inputs: {length: 3.81, throughput: 5000, piece_mass: 20}}}
  - {ask: "coupling 11 kW 1450 rpm mixer, 1 3/8 shafts", expect: {inputs: {shaft1: 34.925}, warnings: [inch-bore]}}
  # A word before a chemical does not hide it
  - {ask: "dry tyre plant, heavy loads, 30C, concentrated nitric acid", expect: {has: {materials_ruled_out: [{material: POM}]}, inputs: {chemical: [nitric acid 100 %]}}}
  - {ask: acetal vs bleach, expect: {topic: chemical, inputs: {name: sodium hypochlorite}}}
  # The topic
  - {ask: "belt for cardboard boxes, dry, 25C", expect: {topic: belt, inputs: {goods: cartons}}}
  - {ask: modules are cracking at -20C, expect: {topic: diagnose, inputs: {symptom: [belt cracks]}}}
  - {ask: is the spider resistant to diesel, expect: {status: none-fits, says: [have DESCH confirm it]}}
  # Comparisons, and what is not covered
  - ask: PP or PE for wet peas at 80 C?
    expect: {inputs: {shortlist: [PP, PE]}, top: {module: PP}, says: [PP fits, PE is not on offer]}
  - {ask: "PP+AS or POM for dry cartons at 20 C?", expect: {inputs: {shortlist: [PP+AS, POM]}}}
  - {ask: "buns slide back on the slope, dry, 25 C", expect: {warnings: [slope-unknown], inputs: {sloped: true}}}
  - {ask: "is POM resistant to ethanol and hydrochloric acid 10 %?", expect: {inputs: {name: ethanol, others: [hydrochloric acid 10 %]}, warnings: [further-chemical]}}
  - {ask: our PVC belt frays at the edges, expect: {status: none-fits, says: [are not covered]}}
  - {ask: "wet pork at 8 C, we get carryback", expect: {warnings: [not-covered], top: {rod: POM}}}
