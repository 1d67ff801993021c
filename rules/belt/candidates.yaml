# The pairs to consider, and the parts that they are made of.
topic: belt

facts:
  guide_pair: [module, rod, row]
  pairing: [module, rod, row]
  wanted_grade: [grade]
  candidate: [module, rod]
  part: [material, role, use, noun]

scales:
  # The row of a pair that the user names and the guide does not.
  pair_row: {none: 0}

tables:
  stands_in:
    source: policy/grades
    says: "{grade} can take the place of {base}."
    refers: {grade: module, base: module}
    columns: [grade, base]
    rows:
      - [PP+AS, PP]
      - [PP+DE, PP]
      - [PP+FR, PP]
      - [PP+GR, PP]
      - [POM+AS, POM]
      - [POM+DE, POM]
      - [POM+DE, POM+IM]
      - [POM+EC, POM]
      - [POM+LU, POM]
      - [POM+UV, POM]
      - [PA+US, PA]

  pad_material:
    source: habasit-6031/belt-materials
    says: "Grip pads can be of {material}."
    key: [material]
    columns: [material, order]
    rows: [[TPE, 1], [TPE+FR, 2], [TPU+UV, 3]]

rules:
  - id: belt.guide-pair
    when:
      - combination: [row, duty, module, rods]
      - each: {rod: rods}
    then: {guide_pair: [module, rod, row]}
    says: The guide pairs {module} modules with {rod} rods for {duty}.
    source: habasit-6031/rods

  - id: belt.standard-pairing
    routine: true
    when:
      - duty
      - guide_pair: [module, rod, row]
    then: {pairing: [module, rod, row]}
    says: "{module} / {rod} stands in row {row}."
    source: habasit-6031/rods

  - id: belt.grade-for-property
    when:
      - duty
      - need: $need
      - material_data: [material: $grade, use: belt, properties]
      - test: need in properties
    then: {wanted_grade: $grade}
    says: "{grade} is {need}."
    source: habasit-6031/belt-materials

  - id: belt.grade-for-approval
    when:
      - duty
      - approval: $approval
      - stands_in: [grade, base]
      - material_data: {material: $grade, use: belt, approvals: $has}
      - material_data: {material: $base, use: belt, approvals: $base_has}
      - test: approval in has and approval not in base_has
    then: {wanted_grade: $grade}
    says: "{grade} has the {approval} approval that {base} lacks."
    source: habasit-6031/belt-materials

  - id: belt.grade-named
    when:
      - duty
      - module: $grade
    then: {wanted_grade: $grade}
    says: "{grade} is to be checked."
    source: policy/inputs

  - id: belt.grade-on-the-shortlist
    when:
      - duty
      - shortlist: $grade
    then: {wanted_grade: $grade}
    says: "{grade} is to be compared."
    source: policy/inputs

  - id: belt.grade-pairing
    when:
      - wanted_grade: $grade
      - stands_in: [grade, base]
      - guide_pair: [module: $base, rod: $base_rod, row]
      - material_data: [material: $grade, use: belt, properties]
      # A grade that differs by approval alone must replace a rod of its base polymer too.
      - let: {rod: "grade if base_rod == base and len(properties) == 0 else base_rod"}
    then: {pairing: [module: $grade, rod, row]}
    says: "{grade} takes the place of {base} in row {row}."
    source: policy/grades

  - id: belt.named-pairing
    when:
      - duty
      - module: $module
      - rod: $rod
    then: {pairing: [module, rod, row: pair_row.none]}
    says: "{module} / {rod} is to be checked."
    source: policy/inputs

  # The rod table pairs steel with the hot materials only, but such a belt is listed in others too.
  - id: belt.steel-rod-pairing
    when:
      - duty
      - belt: $belt
      - belt_type: [belt, rods: steel]
      - application: [belt, material: $module]
      - not: {guide_pair: [module, rod: steel]}
    then: {pairing: [module, rod: steel, row: pair_row.none]}
    says: "{belt} has steel rods. {@application}"
    source: habasit-6031/applications

  - id: belt.rod-needed
    when:
      - duty
      - module: $module
      - not: {pairing: [module]}
    then: {missing: {input: rod, order: turn.pair}}
    says: The guide names no rod for {module} modules. Which rod material is to be checked?
    source: habasit-6031/rods

  - id: belt.module-needed
    when:
      - duty
      - rod: $rod
      - not: {pairing: [rod]}
    then: {missing: {input: module, order: turn.pair}}
    says: The guide names no module for {rod} rods. Which module material is to be checked?
    source: habasit-6031/rods

  - id: belt.grade-without-rods
    when:
      - need: $need
      - not: module
      - material_data: [material: $grade, use: belt, properties]
      - test: need in properties
      - wanted_grade: $grade
      - not: {pairing: {module: $grade}}
      - not: {pad_material: {material: $grade}}
    then: {warning: {code: grade-without-rods, about: $grade, level: note}}
    says: "{grade} is {need} too, but the guide names no rod for it. Check it with --module and --rod."
    source: habasit-6031/belt-materials

  - id: belt.candidate
    routine: true
    when:
      - pairing: [module, rod]
    then: {candidate: [module, rod]}
    says: "{module} / {rod} is a candidate."
    source: habasit-6031/rods

  - id: belt.module-part
    routine: true
    when:
      - candidate: {module: $material}
    then: {part: [material, role: module, use: belt, noun: modules]}
    says: "{material} is considered for the modules."
    source: policy/weakest-part

  - id: belt.rod-part
    routine: true
    when:
      - candidate: {rod: $material}
    then: {part: [material, role: rod, use: belt, noun: rods]}
    says: "{material} is considered for the rods."
    source: policy/weakest-part

  - id: belt.pad-material
    when:
      - duty
      - pad_material: [material, order]
      - material_data: [material, use: belt, properties]
      - maybe: {need: $need}
        where: need in properties
      - lowest: [not known(need), order]
    then: {part: [material, role: pad, use: belt, noun: grip pads]}
    says: A GripTop or HighGrip belt would have pads of {material}.
    source: habasit-6031/belt-materials

  - id: belt.sprocket-part
    routine: true
    when:
      - duty
      - material_data: [material, use: sprocket]
    then: {part: [material, role: sprocket, use: sprocket, noun: sprockets]}
    says: "{material} is considered for the sprockets."
    source: habasit-6031/sprocket-materials

  - id: belt.strip-part
    routine: true
    when:
      - duty
      - strip_order: [material, duty: any]
      - not: wear_strip
    then: {part: [material, role: strip, use: strip, noun: wear strips]}
    says: "{material} is considered for the wear strips."
    source: habasit-6031/strip-materials

  - id: belt.named-strip-part
    when:
      - duty
      - wear_strip: $material
    then: {part: [material, role: strip, use: strip, noun: wear strips]}
    says: The wear strips are of {material}.
    source: policy/inputs
