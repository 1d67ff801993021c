# In a curve the pull gathers at the outer edge, so the rods matter more than on a straight.
topic: belt
since: 3

facts:
  soft_in_curve: [module, rod]
  # The guide's pair for wet acetal, where only these chemicals are against it.
  acetal_but_for: [rod, chemicals]

tables:
  radius_pair:
    private: true
    source: habasit-6031/pull
    says: "The guide gives the strength of radius belts for {module} modules with {rod} rods."
    columns: [module, rod]
    rows: [[POM, PA], [PP, POM], [PP, PA]]

  soft_rod:
    private: true
    source: policy/spare-rods
    says: "{rod} rods bend more than those of PA or POM."
    columns: [rod]
    rows: [[PE], [PP]]

rules:
  - id: belt.soft-in-curve
    when:
      - curve: true
      - fits: [module, rod]
      - soft_rod: $rod
    then: {soft_in_curve: [module, rod]}
    says: "{@soft_rod} A curve pulls on their outer ends."
    source: policy/spare-rods

  - id: belt.soft-rods-come-later
    when:
      - soft_in_curve: [module, rod]
    then: {drawback: [module, rod, kind: rods]}
    says: "{@soft_in_curve}"
    source: policy/spare-rods

  - id: belt.spare-rods-come-later
    when:
      - curve: true
      - load: normal
      - spare_rod: $rod
      - fits: [module: POM, rod]
    then: {drawback: [module: POM, rod, kind: pair]}
    says: The guide prints no curve strength for POM / {rod}.
    source: habasit-6031/pull

  - id: belt.acetal-but-for
    when:
      - curve: true
      - combination: [row: combination.wet_high_load, rods]
      - finding: [material: $rod, role: rod, code: chemical, about: $chemical, ok: false]
      - test: rod in rods
      - not: {finding: [material: $rod, role: rod, code, ok: false]}
        where: code != 'chemical'
      - list: {chemicals: chemical}
        per: [rod]
    then: {acetal_but_for: [rod, chemicals]}
    says: "Without the {chemicals}, the guide's POM / {rod} would serve."
    source: habasit-6031/rods

  - id: belt.proviso-of-soft-rods
    when:
      - soft_in_curve: [module, rod]
      - first_belt: [module, rod]
    then: {proviso: [module, rod, order: gravity_of.curve]}
    says: But {rod} rods carry less in a curve than the guide's PA or POM ones, so have Habasit confirm the pull.
    source: policy/spare-rods

  - id: belt.proviso-of-acetal-rods
    when:
      - curve: true
      - spare_rod: $rod
      - first_belt: [module: POM, rod]
      - maybe: {acetal_but_for: [chemicals]}
    then: {proviso: [module: POM, rod, order: gravity_of.curve]}
    says: >-
      But its curve strength is printed for PA rods, which do not stand this duty: have Habasit confirm
      the pull. {@acetal_but_for}
    source: policy/spare-rods

  - id: belt.curve-design
    when:
      - curve: true
      - first: [module, rod]
      - first_belt: [module, rod]
      - not: conveyor.curved
      - maybe: {process: $process}
      - not: {process_implies: [process: $spiral, feature: spiral]}
        where: spiral == otherwise(process, '')
    then: {warning: {code: curve, level: note}}
    says: A curve needs hold-down guides or tabs on both edges, and an inner radius of at least the belt's collapse factor times its width.
    source: habasit-6031/curves

  - id: belt.curve-strength-of-other-rods
    when:
      - curve: true
      - first: [module, rod]
      - first_belt: [module, rod]
      - not: {proviso: [module, rod, order: gravity_of.curve]}
      - polymer_of: [material: $module, polymer: $of_module]
      - maybe: {polymer_of: [material: $rod, polymer: $of_rod]}
      - not: {radius_pair: [module: $listed, rod: $its_rod]}
        where: listed == of_module and its_rod == otherwise(of_rod, rod)
    then: {warning: {code: curve-rods, level: note}}
    says: The guide's curve strengths are for other rods than {rod}. Ask Habasit for that of {module} / {rod}.
    source: habasit-6031/pull

  - id: belt.soft-rods-behind-graver-proviso
    when:
      - first: [module, rod]
      - proviso: [module, rod, order: gravity_of.curve]
      - lead_proviso: [module, rod, order]
      - test: order != gravity_of.curve
    then: {warning: {code: curve-rods, level: caution}}
    says: The guide prints no curve strength for {module} / {rod}, and it may be lower. Have Habasit confirm the pull.
    source: policy/spare-rods
