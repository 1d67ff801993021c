# Everyday duties, in a consultant's words.
cases:
  # Weight and blows
  - ask: Belt for pallets of 900 kg, dry, 20 °C
    expect: {inputs: {goods_weight: 900}, unread: [], top: {module: POM}, has: {assumptions: [{input: load, value: high}]}}
  - ask: Belt for sacks of 50 kg, dry, 20 °C
    expect: {has: {assumptions: [{input: load, value: high}]}}
  - ask: Belt for cartons up to 49 kg, dry, 20 °C
    expect: {unread: [], has: {assumptions: [{input: load, value: normal}]}}
  - ask: Belt for 900 kg pallets, normal load, dry, 20 °C
    expect: {inputs: {load: normal}, top: {module: PP}}
  - ask: Frozen cod blocks of 5 kg are dropped onto the belt, wet, -28 °C
    expect: {top: {module: PE, belts: [{code: M5010}]}}
  - ask: Frozen cod blocks of 4.9 kg are dropped onto the belt, wet, -28 °C
    expect: {top: {module: PE, belts: [{code: M2510}]}}
  - ask: Pork is dropped onto the belt, wet, 4 °C
    expect: {top: {belts: [{code: M5010}]}}
  - ask: Crisps are dropped onto the belt, dry, 20 °C
    expect: {top: {belts: [{code: M2510}]}}
  # 12.5 m × (60 + 2 × 15) kg/m² × 9.81 × 0.275 is 3,035 N/m, just over 0.3 × 10,000.
  - ask: Conveyor for crates, 12.5 m long, 800 mm wide, 12 m/min, 60 kg/m², wet, 5 °C
    expect: {top: {module: POM}, has: {assumptions: [{input: load, value: high}]}}
  - ask: Conveyor for crates, 25 m long, 800 mm wide, 12 m/min, 60 kg/m², wet, 10 °C
    expect: {top: {module: PP}}
  # Twice that length, at 0.6 × 10,000
  - ask: Conveyor for crates, 25 m long, 800 mm wide, 12 m/min, 60 kg/m², wet, 9 °C
    expect: {top: {module: POM}}
  - ask: Conveyor for crates, 24 m long, 800 mm wide, 12 m/min, 60 kg/m², wet, 6 °C
    expect: {top: {module: PP}}
  - ask: Conveyor for crates, 12 m long, 800 mm wide, 12 m/min, 60 kg/m², wet, 5 °C
    expect: {top: {module: PP}}

  # What the belt must do
  - ask: Belt for salted peanuts, dry, 20 °C, and nothing may fall through
    expect: {inputs: {function: [retain], impact: null}, top: {belts: [{open_area: 0}]}, has: {belts_ruled_out: [{code: closed}]}}
  - ask: Dewatering cut lettuce, 12 °C, fine pieces must not go through the belt
    expect: {unread: [], top: {belts: [{style: Mesh Top}]}, no_warnings: [function-overruled]}
  - ask: Belt for diced onions, wet, 12 °C. The water must drain, and the dice must not fall through.
    expect: {top: {belts: [{style: Mesh Top}]}}
  - ask: Verpackte Schokoriegel, sehr kleine Übergaben, trocken, 18 °C
    expect: {inputs: {tight_transfer: true}}
  - ask: Vacuum packed hams, wet, 20 °C, go on to the air knives. Which belt?
    expect: {inputs: {cutting: null}}
  - ask: Belt for cartons, dry, 20 °C. The cartons must arrive squarely aligned.
    expect: {unread: [], says: ["'must arrive squarely aligned' is not taken into account"]}
  - ask: Belt for cartons, dry, 20 °C. We must decide quickly.
    expect: {never_says: [not taken into account]}
  - ask: Cartons climb a 15 degree incline without slipping, dry, 20 °C. Which belt?
    expect: {inputs: {incline: 15, sloped: true}}

  # Heat, cold and liquids
  - ask: Glazing belt for fish portions, product at -25 °C passes through a 1 °C water bath
    expect: {inputs: {temp: 1, temp_min: -25}}
  - ask: Belt through a shrink tunnel, air at 160 °C, belt itself reaches around 110 °C
    expect: {inputs: {temp: 110, temp_min: null}, warnings: [standstill]}
  - ask: Belt for nuggets, dry, -20 °C, wash once a week
    expect: {inputs: {washed: true}}
  - ask: Lettuce is washed daily, wet, 8 °C. Which belt?
    expect: {inputs: {washed: null}}
  - ask: Käselaibe kommen aus dem Salzbad, nass, 12 °C. Welches Modulband passt?
    expect: {inputs: {immersed: null}}
  - ask: Band für Gurkengläser im Pasteur, 85 °C, Essigaufguss auf dem Band
    expect: {inputs: {chemical: [vinegar]}, top: {module: PP, practice: usual}, warnings: [dosed-water]}
  - ask: Band für Kartons, trocken, 20 °C, Acetonlappen liegen herum
    expect: {unread: [Acetonlappen]}
  - ask: Is PP resistant to diesel and Zorbex?
    expect: {unread: [Zorbex]}

  # Topics and further names
  - ask: Mozzarella balls, whey and cold water, direct food contact
    expect: {topic: belt, missing: [temp]}
  - ask: Apple inspection table, hosed down with cold water
    expect: {topic: belt, missing: [wet, temp]}
  - ask: Mussels with broken shell on a washing conveyor, wet all day
    expect: {topic: belt, missing: [temp]}
  - ask: Belt for chicken legs and onions, wet, 6 °C
    expect: {unread: [], says: ["'onions' is not taken as the goods"]}
  - ask: Belt for cartons and loose tomatoes, dry, 6 °C
    expect: {unread: [cartons], inputs: {goods: tomatoes, packing: null}, has: {assumptions: [{input: food_contact, value: true}]}}
  - ask: Belt for beef and pork in crates, dry, 6 °C
    expect: {inputs: {packing: crates}}

  # Conveyors
  - ask: Conveyor for cartons, 16 m long, 400 mm wide, 5 m/min, 20 kg/m², dry, 20 °C, half the length accumulating
    expect: {inputs: {length: 16, accumulation: 8}}
  - ask: Laundry conveyor 8 m long, 900 mm wide, 12 m/min, carrying six 60 kg batches, PP belt, dry
    expect: {inputs: {speed: 12, pieces: 6, piece_mass: 60}}

  # Couplings. 11 kW at 1450 rpm are 72 Nm, or 127 Nm in class S, and a 42 mm shaft needs size 38 with its 190 Nm.
  - ask: Coupling for a pump, 11 kW, 1450 rpm, shafts 42 and 35 mm
    expect: {top: {size: 38}, has: {warnings: [{code: class-open, level: note}, {code: din-740, level: note}]}}
  # 290 Nm: size 55 carries 410 Nm, enough for S = 1.25 and not for 1.75.
  - ask: Is the installed Habix 55 enough for a pump with 45 kW at 1480 rpm?
    expect: {status: none-fits, says: [in class M it carries the torque], has: {warnings: [{code: class-open, level: caution}]}}
  - ask: Coupling for a screw conveyor, 5.5 kW, 60 rpm, moderate shocks
    expect: {has: {warnings: [{code: peak-unknown, level: note}]}}
  - ask: Coupling for a conveyor, 7.5 kW, 1450 rpm
    expect: {values: {service_factor: 1.25}}
  - ask: Meat grinder drive, 30 kW, 1475 rpm, shafts 55 mm and 60 mm
    expect: {warnings: [machine-unknown], values: {service_factor: 1.75}}
  - ask: Coupling for a fan, 22 kW, 1470 rpm, with taper bushes so that the hubs come off without a puller
    expect: {top: {type: HWT}}
  - ask: Kupplung für Gurtförderer, 11 kW, 1460 U/min, getriebeseitig Taper-Spannbuchse und motorseitig Fertigbohrung 42 mm
    expect: {top: {type: HWNT}, warnings: [bush-side]}
  - ask: Kupplung für Kolbenkompressor, 18,5 kW, 1465 U/min, der Zahnkranz soll ohne Verschieben des Motors wechselbar sein
    expect: {top: {type: HWT}}

  # Faults
  - ask: The belt squeals, dry line running at 45 m/min
    expect: {says: ["Check first: The belt runs dry or dirty"]}
  - ask: The belt buckles once it is up to temperature
    expect: {says: ["Check first: The warm belt has widened"]}
  - ask: Die Zahnräder wandern auf der Vierkantwelle und greifen nicht mehr ins Band ein
    expect: {says: ["Check first: The sprockets have left their places"]}
  - ask: Das Kurvenband hebt sich in der Kurve außen an und quietscht. Kartontransport, trocken, 24 °C.
    expect: {topic: diagnose}
  - ask: Black dust is building up on the belt. It runs dry, with cartons, at 25 °C.
    expect: {topic: diagnose, inputs: {symptom: [belt wear]}}
  - ask: Das Modulband läuft nach einer Seite, und die Module sind schon abgenutzt
    expect: {says: ["Check first: The belt rubs on its side guides"]}

  # Whose figure it is
  - ask: Mitfahrband 45 m lang, 1000 mm breit, 5 m/min, 12 Werker à 100 kg, trocken, 20 °C
    expect: {inputs: {pieces: 12, piece_mass: 100, total_load: null}, top: {belts: [{style: Non Slip}]}}
  - ask: Cheese conveyor 16 m long, 450 mm wide, 10 m/min, 20 kg blocks at 500 mm pitch, wet, 10 °C
    expect: {inputs: {piece_mass: 20, piece_spacing: 500, pitch: null}}
  - ask: Cheese conveyor 16 m long, 450 mm wide, 10 m/min, 20 kg blocks, wet, 10 °C
    expect: {missing: [pieces], inputs: {total_load: null}}
  - ask: Conveyor for cartons, 16 m long, 450 mm wide, 10 m/min, 20 kg/m², 50.8 mm pitch, dry, 20 °C
    expect: {inputs: {pitch: 50.8, piece_spacing: null}}
  - ask: "Radius conveyor, 400 mm wide: 5 m straight, a 90 degree curve, then 3 m to the drive. 20 m/min, 10 kg/m, dry, 22 °C"
    expect: {inputs: {straight_drive: 3, length: null}}
  - ask: Belt for cured tyres, tyres about 100 °C, belt around 70 °C, dry
    expect: {inputs: {goods_temp: 100, temp: 70, temp_min: null}}
  - ask: Band für Spritzgussteile. Teile ca. 70 °C, Band etwa 40 °C, trocken
    expect: {inputs: {goods_temp: 70, temp: 40}}

  # Wishes in a sentence
  - ask: Belt for small biscuits, so the transfers must be tight. 25 °C, dry
    expect: {inputs: {tight_transfer: true}}
  - ask: Belt for dough pieces, 26 °C, dry. Good release is the main thing.
    expect: {inputs: {function: [release]}}
  - ask: Belt for apples, 12 °C, wet. Must be gentle to avoid bruising.
    expect: {inputs: {function: [gentle]}}
  - ask: Chocolate bars through a cooling tunnel at 10 °C, dry, with knife-edge transfers
    expect: {top: {belts: [{code: M1220, style: Flat Top}]}}
  - ask: Elevator for potato crisps, 35 °C, dry
    expect: {says: [with flights], warnings: [slope-unknown]}
  - ask: Does hydraulic oil attack the spider of a Habix coupling?
    expect: {topic: chemical, status: none-fits, says: ["resistant to oil, ozone and ageing"], no_warnings: [unread]}
  - ask: Elevator for potato crisps, 35 °C, dry, without flights
    expect: {has: {warnings: [{code: slope-unknown, level: alert}]}}
  - ask: Incline conveyor at 20 degrees for cardboard boxes, dry
    expect: {missing: [temp], inputs: {incline: 20}}
  - ask: coupling for a 7.5 kW mixer, turning at a third of the motor's 1440 rpm
    expect: {inputs: {speed: 480}}
  - ask: coupling, 22 kW, 1470 rpm, service factor not to be below 1.8
    expect: {inputs: {service_factor: 1.8}}
  - ask: |
      We need the drive power for a conveyor 13 m long and 600 mm wide, POM, dry, 18 m/min, 40 kg/m².

      Our cleaners want to use 3 % phosphoric acid at 50 °C. Is polypropylene resistant to that?

      Finally, the belt in the dispatch area keeps running off to the right. What could be the cause?
    expect: {positions: [{topic: conveyor}, {topic: chemical}, {topic: diagnose}]}

  # Oil, cold and the drive
  - ask: Belt for steel parts covered in cutting oil, wet, 40 °C
    expect: {top: {module: POM, rod: PBT, practice: usual}, no_warnings: [chemical-open], never_says: [changes nothing]}
  - ask: Belt for steel parts covered in cutting oil, dry, 61 °C
    expect: {no_warnings: [usual-practice]}
  - ask: Conveyor for fish fillets, 15 m long, 900 mm wide, 5 m/min, 20 kg/m², dry, -25 °C
    expect: {says: ["seals and grease for starting at -25 °C"], warnings: [expansion]}
  - ask: Conveyor for fish fillets, 15 m long, 900 mm wide, 5 m/min, 20 kg/m², dry, 0 °C
    expect: {never_says: [seals and grease], no_warnings: [expansion]}
  # 2.2 kW × 0.86 at 96.8 rpm are 187 Nm, and a 25 mm shaft of stainless steel takes 184 Nm.
  - ask: Conveyor for crates, 20 m long, 400 mm wide, 0.5 m/s, total load 600 kg, dry, 20 °C, frequent starts and stops
    expect: {checks: {motor-torque: pass}, never_says: [Torque limiter], warnings: [soft-start]}
  - ask: POM modules are cracking and turning white, we clean with 500 ppm bleach every night
    expect: {says: [Either keep chlorine off the belt]}
  - ask: The belt jumps the sprockets, and their teeth wear fast
    expect: {says: ["more than one symptom: The sprockets' teeth are not in line"]}
  - ask: Band für Fleischkisten in der Zerlegung, nass, 8 °C
    expect: {has: {assumptions: [{input: cutting, value: false}]}}
  - ask: Belt for stacks of corrugated board, dry, 20 °C, operators walk across it
    expect: {unread: [walk across]}
  - ask: Steigförderer für Tiefkühlgemüse bei -25 °C, trocken, 40 Grad Steigung, mit Mitnehmern
    expect: {top: {belts: [{style: Flat Top}]}}
  - ask: Is PP resistant to caustic soda and nitric acid?
    expect: {warnings: [first-chemical]}
