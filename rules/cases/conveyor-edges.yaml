# The smallest figure that counts, and what each input asks for when it stands alone.
topic: conveyor
cases:
  - name: A level conveyor has no slip to check, and nothing backs up
    inputs: {length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2}
    expect: {lacks: {checks: [{name: product-slip}]}, has: {assumptions: [{input: accumulation, value: 0}, {input: rise, value: 0}]}}
  # atan(0.1 / 10) = 0.57°, under the 2.5° that wet goods hold.
  - name: The slightest slope is checked
    inputs: {length: 10, rise: 0.1, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, flights: false}
    expect: {checks: {product-slip: pass}}
  - name: With their own friction, it is these goods that slide
    inputs: {belt: M2510, module: PP, product: cardboard, length: 5, incline: 25, width: 500, speed: 10, product_load: 20, flights: false}
    expect: {checks: {product-slip: fail}, says: [The goods slide beyond], never_says: [No goods in the guide]}
  # The guide's first band, from 0 to 20°, adds 0.2.
  - name: Any angle makes a Z
    inputs: {belt: M5010, module: PP, length: 5, z_angle: 0.5, width: 400, speed: 20, product_load: 10}
    expect:
      values: {service_factor: 1.2}
      checks: {z-width: open}
      says: [no rise is given, Spring take-up]
      never_says: [gravity take-up]
      lacks: {assumptions: [{input: rise}]}
  - name: But 0° makes none
    inputs: {belt: M5010, module: PP, length: 5, z_angle: 0, width: 400, speed: 20, product_load: 10}
    expect: {values: {service_factor: 1}, says: [gravity take-up], has: {assumptions: [{input: rise, value: 0}]}}
  # atan(2 / 5) = 21.8°
  - name: A Z may be a degree flatter than its rise needs
    inputs: {belt: M5010, module: PP, length: 5, rise: 2, z_angle: 21, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {no_warnings: [z-geometry], says: [That depends on the belt and its load]}
  - name: But no more
    inputs: {belt: M5010, module: PP, length: 5, rise: 2, z_angle: 20.5, width: 400, speed: 5, product_load: 10, flights: true}
    expect: {warnings: [z-geometry]}
  # ((20 + 80) × 5 × 0.2 + 80 × 1) × 9.81 × 1.4 = 2472 N/m. The table's last row allows 800 mm or more.
  - name: An overloaded Z still has its width checked
    inputs: {belt: M5010, module: PP, length: 5, rise: 1, z_angle: 30, width: 400, speed: 5, product_load: 80, belt_weight: 10, friction: 0.2,
             flights: true, nominal_strength: 2000, temp_factor: 1, speed_factor: 1}
    expect: {values: {adjusted_pull: 2472.1}, checks: {belt-strength: fail, z-width: pass}}
  # The goods alone: 100 × (10 × 0.0999 − 1) × 9.81 is just under 0.
  - name: An estimated weight holds no load back
    inputs: {module: PP, length: 10, rise: -1, width: 500, speed: 10, product_load: 100, friction: 0.0999, flights: true}
    expect: {says: [drives the belt downhill]}
  - name: A little more friction does
    inputs: {module: PP, length: 10, rise: -1, width: 500, speed: 10, product_load: 100, friction: 0.10005, flights: true}
    expect: {never_says: [drives the belt downhill]}

  # 1.2² × 2 × 9.81 / (8 × 150) = 23.5 mm, under the guide's 25.
  - name: A very light belt cannot tension itself
    inputs: {belt: M2510, length: 4, width: 400, speed: 5, product_load: 10, belt_weight: 2, friction: 0.2}
    expect: {says: [may hang 23 mm at most. That is too shallow]}
  # 1.2² × 10 × 9.81 / (8 × 0.05) = 353 N/m, over the 250 that any pitch needs.
  - name: With the sag given, only the sprockets are left to estimate
    inputs: {belt: M5010, module: PP, length: 4, width: 400, speed: 5, product_load: 10, belt_weight: 10, sag_length: 1.2, sag_height: 50,
             nominal_strength: 20000, temp_factor: 1, speed_factor: 1}
    expect: {values: {sag_tension: 353.2}, says: [The number of sprockets is an estimate], never_says: [The sag is not checked]}
  - name: Without a belt, the tension needed is a range
    inputs: {length: 4, width: 400, speed: 5, product_load: 10, belt_weight: 10, friction: 0.2, sag_length: 1.2, sag_height: 50}
    expect: {checks: {sag-tension: pass}, says: [That depends on its pitch]}
  # 600 / 200 mm
  - name: An odd number of sprockets needs no remark
    inputs: {belt: M2510, module: PP, length: 3, width: 600, speed: 5, product_load: 10, sprocket_load: 2000, sprocket_spacing_min: 50, sprocket_spacing_max: 200}
    expect: {values: {sprocket_count: 3}, never_says: [An odd number is better]}
  - name: A fast, dry belt hears nothing of wet duty
    inputs: {module: PP, wet: false, wear_strip: UHMW-PE, length: 5, width: 400, speed: 45, product_load: 10}
    expect: {warnings: [high-speed-strips], never_says: [not for wet duty]}
  - name: A small pitch leaves the nose bar open until the belt is named
    inputs: {sprocket: M12S24, drive: nosebar, length: 3, width: 400, speed: 5, product_load: 10, belt_weight: 5, friction: 0.2}
    expect: {checks: {nose-bar: open}}
  - name: Half a metre of goods backs up on a grip top
    inputs: {belt: M2520 GripTop, module: PP, length: 5, width: 400, speed: 5, product_load: 10, accumulation: 0.5, product_friction: 0.8}
    expect: {warnings: [grip-accumulation]}
  - name: Any backed-up load asks for its length
    inputs: {length: 10, width: 500, speed: 10, product_load: 0.2, belt_weight: 10, friction: 0.2, accumulated_load: 0.5}
    expect: {missing: [accumulation]}
  - name: A straight at the drive implies a curve
    inputs: {length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, straight_drive: 2}
    expect: {values: {service_factor: 1.6}}
  - name: So does one at the idler
    inputs: {length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2, straight_idler: 2}
    expect: {values: {service_factor: 1.6}}

  # A calculation needs no duty, but a demand on the materials does.
  - name: Goods and a module are a calculation
    inputs: {goods: cartons, module: PP, length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10}
    # (20 + 20) × 10 × 0.13 × 2.5 × 9.81
    expect: {values: {effective_pull: 1275.3}}
  - name: An industry and a module are a job
    inputs: {industry: bakery, module: PP, length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10}
    expect: {missing: [wet, temp]}
  - name: A chemical asks for the duty
    inputs: {chemical: [citric acid], wet: true, length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2}
    expect: {missing: [temp]}
  - name: So does a property
    inputs: {need: [antistatic], wet: false, length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2}
    expect: {missing: [temp]}
  - name: A named module must stand the heat, whatever the friction
    inputs: {module: PE, wet: false, temp: 90, length: 10, width: 500, speed: 10, product_load: 20, belt_weight: 10, friction: 0.2}
    expect: {status: none-fits}
  - name: With nothing to calculate from, only what is lacking is asked
    inputs: {wet: true, length: 10, width: 500, speed: 10, product_load: 20}
    expect: {missing: [temp], says: [Or name the modules' material], never_says: [Does the belt run wet]}
  - name: The soiling is assumed for a job, also with its friction given
    inputs: {industry: bakery, wet: false, temp: 20, length: 10, width: 500, speed: 10, product_load: 20, friction: 0.2}
    expect: {has: {assumptions: [{input: soiling, value: usual}]}}
  # 25.4 mm and 8 % are 27.43 mm.
  - name: A pitch at the edge of its play
    topic: belt
    inputs: {industry: poultry, wet: true, temp: 20, pitch: 27.4}
    expect: {top: {belts: [{code: M2510}]}}
