tables:
  # The Habix torques assume a keyed seat. A Habix plus clamp hub may carry less: see clamp_torque.
  # No alternating torque is printed for Habix plus, which needs fine balancing above 10000 rpm.
  coupling_rating:
    source: desch-habix/technical-data
    says: "{family} {size} with the {spider} spider is rated for {nominal}, with peaks of {peak}, at up to {max_speed}."
    key: [family, size, spider]
    found_through: {hub: [family, size]}
    columns: [family, size, spider, nominal Nm, peak Nm, alternating Nm, max_speed rpm]
    rows:
      - [Habix, 19, 92A, 10, 20, 2.6, 19000]
      - [Habix, 19, 98A, 17, 34, 4.4, 19000]
      - [Habix, 24, 92A, 35, 70, 9, 14000]
      - [Habix, 24, 98A, 60, 120, 16, 14000]
      - [Habix, 28, 92A, 95, 190, 25, 11800]
      - [Habix, 28, 98A, 160, 320, 42, 11800]
      - [Habix, 38, 92A, 190, 380, 49, 9500]
      - [Habix, 38, 98A, 325, 650, 85, 9500]
      - [Habix, 42, 92A, 265, 530, 69, 8000]
      - [Habix, 42, 98A, 450, 900, 117, 8000]
      - [Habix, 48, 92A, 310, 620, 81, 7100]
      - [Habix, 48, 98A, 525, 1050, 137, 7100]
      - [Habix, 55, 92A, 410, 820, 105, 6300]
      - [Habix, 55, 98A, 685, 1370, 178, 6300]
      - [Habix, 65, 92A, 625, 1250, 163, 5600]
      - [Habix, 65, 98A, 940, 1880, 245, 5600]
      - [Habix, 75, 92A, 1280, 2560, 333, 4750]
      - [Habix, 75, 98A, 1920, 3840, 499, 4750]
      - [Habix, 90, 92A, 2400, 4800, 624, 3750]
      - [Habix, 90, 98A, 3600, 7200, 936, 3750]
      - [Habix plus, 19, 98A, 17, 34, null, 19000]
      - [Habix plus, 19, 64D, 21, 42, null, 19000]
      - [Habix plus, 24, 98A, 60, 120, null, 14000]
      - [Habix plus, 24, 64D, 75, 150, null, 14000]
      - [Habix plus, 28, 98A, 160, 320, null, 11500]
      - [Habix plus, 28, 64D, 200, 400, null, 11500]
      - [Habix plus, 38, 98A, 325, 650, null, 9500]
      - [Habix plus, 38, 64D, 405, 810, null, 9500]
      - [Habix plus, 48, 98A, 530, 1060, null, 8000]
      - [Habix plus, 48, 64D, 660, 1350, null, 8000]
      - {row: [Habix plus, 65, 98A, 950, 1900, null, 4000], corrected: "German printing A prints the speed as '000'; German printing B and the English printing give 4000 rpm."}
      - {row: [Habix plus, 65, 64D, 1100, 2150, null, 4000], corrected: "German printing A prints the speed as '000'; German printing B and the English printing give 4000 rpm."}

  # Habix limits are printed by size, so both spiders share them. They hold singly, up to 1500 rpm and 30 °C.
  # Habix plus limits come with no such conditions, and the axial one is printed as ±.
  coupling_misalignment:
    source: desch-habix/technical-data
    says: "{family} {size} with the {spider} spider tolerates a misalignment of {radial} radial, {axial} axial or {angular} angular."
    key: [family, size, spider]
    columns: [family, size, spider, radial mm, axial mm, angular °]
    rows:
      - [Habix, 19, 92A, 0.20, 1.2, 1.2]
      - [Habix, 19, 98A, 0.20, 1.2, 1.2]
      - [Habix, 24, 92A, 0.22, 1.4, 0.9]
      - [Habix, 24, 98A, 0.22, 1.4, 0.9]
      - [Habix, 28, 92A, 0.25, 1.5, 0.9]
      - [Habix, 28, 98A, 0.25, 1.5, 0.9]
      - [Habix, 38, 92A, 0.28, 1.8, 1.0]
      - [Habix, 38, 98A, 0.28, 1.8, 1.0]
      - [Habix, 42, 92A, 0.32, 2.0, 1.0]
      - [Habix, 42, 98A, 0.32, 2.0, 1.0]
      - [Habix, 48, 92A, 0.36, 2.1, 1.1]
      - [Habix, 48, 98A, 0.36, 2.1, 1.1]
      - [Habix, 55, 92A, 0.38, 2.2, 1.1]
      - [Habix, 55, 98A, 0.38, 2.2, 1.1]
      - [Habix, 65, 92A, 0.42, 2.6, 1.2]
      - [Habix, 65, 98A, 0.42, 2.6, 1.2]
      - [Habix, 75, 92A, 0.48, 3.0, 1.2]
      - [Habix, 75, 98A, 0.48, 3.0, 1.2]
      - [Habix, 90, 92A, 0.50, 3.4, 1.2]
      - [Habix, 90, 98A, 0.50, 3.4, 1.2]
      - [Habix plus, 19, 98A, 0.1, 2, 1]
      - {row: [Habix plus, 19, 64D, 0.08, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}
      - [Habix plus, 24, 98A, 0.12, 2, 1]
      - {row: [Habix plus, 24, 64D, 0.1, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}
      - [Habix plus, 28, 98A, 0.15, 2, 1]
      - {row: [Habix plus, 28, 64D, 0.12, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}
      - [Habix plus, 38, 98A, 0.18, 2, 1]
      - {row: [Habix plus, 38, 64D, 0.14, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}
      - [Habix plus, 48, 98A, 0.2, 2, 1]
      - {row: [Habix plus, 48, 64D, 0.18, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}
      - [Habix plus, 65, 98A, 0.25, 2, 1]
      - {row: [Habix plus, 65, 64D, 0.2, 2, 0.8], inferred: "The axial ±2 mm is printed once for the size and is read as covering both spiders."}

  # For Habix plus the text names 100 and 120 °C without the spider; the temperature factors show which is which.
  spider_data:
    source: desch-habix/technical-data
    says: "The {spider} spider of {family} is {colour}, has a hardness of {hardness} and works from {min} to {max}."
    key: [family, spider]
    columns: [family, spider, hardness, colour, min °C, max °C]
    rows:
      - {row: [Habix, 92A, 92 Shore A, white, -20, 80], disputed: "HW 07 allows -40 to +90 °C, and 120 °C briefly; the narrower range of the other three printings is used."}
      - {row: [Habix, 98A, 98 Shore A, red, -20, 80], disputed: "HW 07 allows -40 to +90 °C, and 120 °C briefly; the narrower range of the other three printings is used."}
      - [Habix plus, 98A, 98 Shore A, orange, -30, 100]
      - [Habix plus, 64D, 64 Shore D, green, -30, 120]
