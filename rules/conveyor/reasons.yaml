# What the short answer, the explanation and the drawing show of a conveyor.
topic: conveyor
since: 2

answer:
  brief:
    lines: 45
    figures: [friction, product_friction, adjusted_pull, absolute_pull, admissible_pull, shaft_torque, shaft_speed, drive_power, motor_power, gear_ratio, output_torque,
              gear_service_factor, min_radius]
    factors: [effective_pull, service_factor, shaft_load, sag_tension]
    # The parts list says what these assumptions say, and the notes are for the detailed design.
    minor: [bearing_span, install_temp, shaft_material, driver, journal, sprocket, bearings, temp_factor, colour,
            newer-types, other-industries, flat-keyway, inch-bore, return-way, sag-position, sag-unknown, take-up, strip-gap, shorten-rods]
    # The sizes are listed whenever a coupling is wanted, also where none fits.
    only_with:
      sizes: [load_class, coupling_service_factor, temperature_factor, drive_torque, required_torque]
  side_view: {run: length, rise: rise, angle: incline, width: width, speed: speed, accumulation: accumulation, diameter: pitch_diameter, drive: drive}
  sections:
    limits: belt.limits
