# What the reader could not settle reaches the answer of every topic.
refers: {warning.level: level}

vocabulary:
  level:
    words: {alert: [], caution: [], note: []}

scales:
  # When a missing input is asked for. Required inputs come between the first two, as declared.
  turn: {unclear: 0, symptom: 1, machine: 50, material: 80, friction: 81, layout: 82, sag: 83, pair: 90}

rules:
  - id: reading.unclear
    when:
      - unclear: [input]
    then: {missing: [input, order: turn.unclear]}
    says: "{@unclear}"
    source: policy/inputs

  - id: reading.unread
    when:
      - unread: $words
      - list: {all: words}
    then: {warning: {code: unread, level: alert}}
    says: "Not understood, and so not taken into account: {all}."
    source: policy/inputs

  - id: reading.unusual
    when:
      - unusual: $figure
    then: {warning: {code: unusual, about: $figure, level: alert}}
    says: "The {figure} is unusual. Check the figure and its unit."
    source: policy/inputs

  - id: reading.read-as
    when:
      - read_as: $text
    then: {warning: {code: read-as, about: $text, level: note}}
    says: "{text}"
    source: policy/inputs
