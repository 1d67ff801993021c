# INVENTED figures. With them, a wet M5010 in PP with POM rods gets its strength check closed.
tables:
  rod_sheet:
    source: invented/sheet
    add:
      # belt, module, rod, weight kg/m², strength N/m
      - [M5010 Flat Top, PP, POM, 9, 18000]
  temperature_curve:
    source: invented/sheet
    add:
      # module, up to °C, c_T
      - [PP, 40, 0.9]
      - [PP, 60, 0.75]
      - [PP, 80, 0.6]
  belt_speed_curve:
    source: invented/sheet
    add:
      # belt, up to m/min, c_V
      - [M5010 Flat Top, 10, 1]
      - [M5010 Flat Top, 30, 0.9]
      - [M5010 Flat Top, 50, 0.8]

cases:
  - name: The data sheet closes the strength check
    topic: conveyor
    inputs: {belt: M5010, length: 12, width: 600, speed: 20, product_load: 40, wet: true, temp: 50}
    # 18000 × 0.75 × 0.9
    expect: {checks: {belt-strength: pass}, values: {admissible_pull: 12150}}
  - name: Beyond the curve nothing is guessed
    topic: conveyor
    inputs: {belt: M5010, length: 12, width: 600, speed: 20, product_load: 40, wet: true, temp: 90}
    expect: {checks: {belt-strength: open}}
