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
    says: Your own knowledge has a supplier's rating of {polymers} in {chemical}.
    source: policy/chemical-reading
