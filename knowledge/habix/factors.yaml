tables:
  # The piston rows count cylinders, and assume a cyclic irregularity of 1:100 to 1:200 (4-6) or up to 1:100 (1-3).
  coupling_service_factor:
    source: desch-habix/factors
    says: "Row {driver}, column {class}: {factor}."
    key: [driver, class]
    complete: [driver, class]
    columns: [driver, class, factor]
    rows:
      - [electric, G, 1]
      - [electric, M, 1.25]
      - [electric, S, 1.75]
      - [turbine, G, 1]
      - [turbine, M, 1.25]
      - [turbine, S, 1.75]
      - [hydraulic, G, 1]
      - [hydraulic, M, 1.25]
      - [hydraulic, S, 1.75]
      - [piston-4-6, G, 1.25]
      - {row: [piston-4-6, M, 1.5], corrected: "The Spanish page of HW 07 prints '21,5'; its other four pages, German printing A and the English printing give 1.5."}
      - {row: [piston-4-6, S, 2], corrected: "The German page of HW 07 prints '23,5'; its other four pages, German printing A and the English printing give 2."}
      - [piston-1-3, G, 1.5]
      - [piston-1-3, M, 2]
      - [piston-1-3, S, 2.5]

  # A band includes its upper end. Habix has one printed column, so both spiders share it.
  coupling_temperature_factor:
    source: desch-habix/factors
    says: "{family} {spider}, {over:n} to {up_to}: {factor}."
    key: [family, spider, over]
    bands: {over: over, up_to: up_to, per: [family, spider]}
    columns: [family, spider, over °C, up_to °C, factor]
    rows:
      - [Habix, 92A, -20, 30, 1.0]
      - [Habix, 92A, 30, 40, 1.2]
      - [Habix, 92A, 40, 60, 1.5]
      - [Habix, 92A, 60, 80, 1.8]
      - [Habix, 98A, -20, 30, 1.0]
      - [Habix, 98A, 30, 40, 1.2]
      - [Habix, 98A, 40, 60, 1.5]
      - [Habix, 98A, 60, 80, 1.8]
      - [Habix plus, 98A, -30, -10, 1.5]
      - [Habix plus, 98A, -10, 30, 1.0]
      - [Habix plus, 98A, 30, 40, 1.2]
      - [Habix plus, 98A, 40, 60, 1.4]
      - [Habix plus, 98A, 60, 80, 1.7]
      - [Habix plus, 98A, 80, 100, 2.0]
      - [Habix plus, 64D, -30, -10, 1.7]
      - [Habix plus, 64D, -10, 30, 1.0]
      - [Habix plus, 64D, 30, 40, 1.1]
      - [Habix plus, 64D, 40, 60, 1.3]
      - [Habix plus, 64D, 60, 80, 1.5]
      - [Habix plus, 64D, 80, 100, 1.8]
      - [Habix plus, 64D, 100, 120, 2.4]
