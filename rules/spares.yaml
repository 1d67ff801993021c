since: 3
tables:
  spare_share:
    source: policy/spares
    says: "Of the item {item}, keep {share} in stock, and {least} at least."
    key: [item]
    columns: [item, share %, least]
    rows:
      - [belt, 10, 1]
      - [flights, 10, 2]
      - [side guards, 10, 1]
      - [sprockets, 20, 2]
      - [retainers, 0, 2]
      - [bearings, 0, 1]
      - [combs, 25, 0]
      - [hub, 0, 0]
      - [spider, 0, 1]
