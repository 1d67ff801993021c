# An answer says where it rests on ratings that the user has added.
topic: chemical
since: 3

rules:
  - id: chemical.own-ratings-used
    when:
      - contact: [chemical, material]
      - polymer_of: [material, polymer]
      - supplier_rating: [chemical, polymer]
      - list: {polymers: polymer}
        per: [chemical]
    then: {warning: {code: own-rating, about: $chemical, level: note}}
    says: A supplier's rating is used for {polymers} in {chemical}.
    source: policy/chemical-reading
