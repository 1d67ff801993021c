# The tables are for belts. A coupling's spider has only its maker's words.
topic: chemical
since: 3

inputs:
  on_spider:
    question: Is it a coupling's spider that meets it?
    why: The belt tables say nothing of a spider.
    kind: flag
    label: coupling's spider

reading:
  on_spider: {words: [spider, Habix, coupling, coupling element, Zahnkranz, Kupplungsstern, Kupplung]}

rules:
  - id: chemical.on-a-spider
    when:
      - on_spider: true
      - name: $chemical
    then: {none_fits: no-table}
    says: >-
      DESCH describes the Habix spider as resistant to oil, ozone and ageing, and prints no table of
      chemicals. Unless {chemical} is a plain oil, have DESCH confirm it, at its strength and temperature.
    source: desch-habix/description
