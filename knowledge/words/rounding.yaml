since: 2
tables:
  rounding:
    private: true
    source: policy/inputs
    says: "Two figures in {place} are one if they differ by no more than a share of {share}. {because}"
    key: [place]
    columns: [place, share, because]
    rows:
      - [a sentence, 0.02, A figure that is restated in another unit is rounded.]
      - [a row, 0.04, "Lists pair standard ratings, such as 4 kW with 5.5 hp."]
