# The types that a firm does not sell, from the table house_ban.
topic: coupling
since: 3

rules:
  - id: coupling.barred-type
    when:
      - house_ban: [types]
      - each: {type: types}
      - candidate: [type, size, spider]
    then: {reason: [type, size, spider, code: house-rule, gap: 0]}
    says: "{@house_ban}"
    source: policy/house-bans
