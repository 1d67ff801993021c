# What a firm does not sell, from the table house_ban.
topic: belt
since: 3

rules:
  - id: belt.barred-type
    when:
      - duty
      - house_ban: [thing, belts]
      - belt_type: [belt, code, series]
      - test: belt in belts or thing in (code, series)  # Also a style that comes out later.
    then: {belt_out: [belt, code: house-rule]}
    says: "{@house_ban}"
    source: policy/house-bans

  - id: belt.barred-newer-type
    when:
      - belt: $belt
      - house_ban: [belts]
      - test: belt in belts
      - not: {belt_type: [belt]}
    then: {warning: {code: house-rule, about: $belt, level: alert}}
    says: "{@house_ban}"
    source: policy/house-bans

  - id: belt.barred-material
    when:
      - duty
      - house_ban: [materials, maybe role]
      - each: {material: materials}
    then: {banned: [material, role]}
    says: "{@house_ban}"
    source: policy/house-bans
