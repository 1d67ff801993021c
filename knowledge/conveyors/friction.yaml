# Laboratory values, which the guide forbids using without a soiling factor. ~ is not printed, or "on request".
tables:
  friction_group:
    source: habasit-6031/pull
    says: "{module} stands in the friction tables under {group}."
    key: [module]
    refers: {module: module}
    columns: [module, group]
    rows:
      - [PP, PP]
      - [PP+AS, PP]
      - [PP+DE, PP]
      - [PE, PE]
      - [POM, POM]
      - [POM+AS, POM]
      - [POM+EC, POM]
      - [POM+UV, POM]
      - [POM+DE, POM]
      - [POM+IM, POM]
      - [PA, PA]
      - [PA+US, PA]
      - [PA+HT, reinforced PA]
      - [PA+GF, reinforced PA]
      - [ST, ST]
      - [PBT+FR, PBT+FR]
      - [PP+FR, PP+FR]
      - [PP+GR, PP+GR]

  strip_friction:
    source: habasit-6031/pull
    says: "Laboratory friction of {group} on {strip}, {medium}: {friction}."
    key: [group, medium, strip]
    columns: [group, medium]
    across: {column: strip, cell: friction, heads: [UHMW-PE, HDPE, lubricated PA, steel, hardwood]}
    rows:
      - [PP, dry, 0.13, 0.11, 0.13, 0.25, 0.22]
      - [PP, wet, 0.11, 0.10, &no not recommended, 0.20, *no]
      - [PE, dry, 0.32, *no, 0.12, 0.11, 0.16]
      - [PE, wet, 0.25, *no, *no, 0.12, *no]
      - [POM, dry, 0.10, 0.08, 0.10, 0.14, 0.12]
      - [POM, wet, 0.10, 0.08, *no, 0.12, *no]
      - [PA, dry, 0.14, 0.14, 0.12, 0.18, 0.20]
      - [PA, wet, *no, *no, *no, *no, *no]
      - [reinforced PA, dry, 0.14, 0.15, 0.16, 0.16, 0.18]
      - [reinforced PA, wet, *no, *no, *no, *no, *no]
      - [ST, dry, *no, *no, *no, 0.23, *no]
      - [ST, wet, ~, ~, *no, 0.23, *no]
      - [PBT+FR, dry, 0.11, 0.10, 0.10, 0.18, 0.20]
      - [PBT+FR, wet, 0.11, 0.10, *no, 0.18, *no]
      - [PP+FR, dry, 0.18, 0.19, 0.17, 0.27, 0.26]
      - [PP+FR, wet, 0.19, 0.19, *no, 0.27, *no]
      - [PP+GR, dry, 0.15, 0.15, 0.17, 0.20, 0.24]
      - [PP+GR, wet, 0.15, 0.15, *no, 0.20, *no]

  # The glass values are for new glass; recycled glass is usually higher.
  friction_on_product:
    source: habasit-6031/pull
    says: "Laboratory friction of {group} against {product}, {medium}: {friction}."
    key: [group, medium, product]
    columns: [group, medium]
    across: {column: product, cell: friction, heads: [glass, metal, plastic, cardboard]}
    rows:
      - [PP, dry, 0.19, 0.32, 0.17, 0.22]
      - [PP, wet, 0.17, 0.30, 0.15, ~]
      - [PE, dry, 0.10, 0.13, 0.10, 0.15]
      - [PE, wet, 0.08, 0.11, 0.08, ~]
      - [POM, dry, 0.15, 0.20, 0.18, 0.20]
      - [POM, wet, 0.13, 0.18, 0.15, ~]
      - [PA, dry, 0.17, 0.19, 0.12, 0.17]
      - [reinforced PA, dry, 0.13, 0.20, 0.13, 0.20]
      - [ST, dry, 0.12, 0.23, 0.13, 0.21]
      - [PBT+FR, dry, 0.14, 0.18, 0.12, 0.17]
      - [PP+FR, dry, 0.18, 0.25, 0.21, 0.24]

  soiling_factor:
    source: habasit-6031/pull
    says: "With {soiling} soiling, friction is {low} to {high} times the laboratory value."
    key: [soiling]
    columns: [soiling, low, high]
    rows:
      - [usual, 1.5, 2.5]
      - [heavy, 2.5, 3.5]
