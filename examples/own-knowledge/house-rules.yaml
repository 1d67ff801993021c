# An INVENTED house rule.
topic: belt
rules:
  - id: house.no-acetal-rods-when-hot
    when:
      - duty: {medium: wet, temp: $temp}
      - test: temp > 50
    then: {banned: {material: POM, role: rod}}
    says: We fit no POM rods in water over 50 °C, and this duty reaches {temp}.
    source: invented/house

cases:
  - name: The house rule overrules the guide's usual pair
    inputs: {industry: poultry, wet: true, temp: 60}
    expect: {top: {module: PP, rod: PP}, says: [We fit no POM rods]}
