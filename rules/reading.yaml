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
      - maybe: {choices: [input, choices]}
    then: {missing: [input, order: turn.unclear, choices]}
    says: "{@unclear}"
    source: policy/inputs

  - id: reading.unread
    when:
      - left_over: $phrases
    then: {warning: {code: unread, level: alert}}
    says: "Not understood, and so not taken into account: {phrases}."
    source: policy/inputs

  - id: reading.taken
    when:
      - taken: [input, value, words, phrase]
    then: {assumption: [input, value]}
    says: "{phrase} (from '{words}')"
    source: policy/inputs

  - id: reading.not-covered
    when:
      - uncovered: [thing, text]
      - not: declined
    then: {warning: [code: not-covered, about: $thing, level: alert]}
    says: "{text}"
    source: policy/inputs

  - id: reading.declined
    when:
      - declined
      - uncovered: [text]
      - count: things
    then: {none_fits: not-covered}
    says: "{@uncovered}"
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
      - maybe: {doubt: [text, level: $weight]}
      - branch:
          - {if: known(weight), code: survey}
          - {code: read-as}
      - let: {level: "otherwise(weight, 'note')"}
    then: {warning: [code, about: $text, level]}
    says: "{text}"
    source: policy/inputs

  - id: reading.corrected
    when:
      - corrected: [label]
      - list: {labels: label}
    then: {warning: {code: corrected, level: note}}
    says: "Changed after the enquiry was read, and so not as its words have it: {labels}."
    source: policy/inputs

  - id: reading.skipped
    when:
      - skipped: [text, level]
    then: {warning: [code: attachment, about: $text, level]}
    says: "{text}"
    source: policy/inputs

  - id: reading.several-jobs
    when:
      - positions: $names
      - let: {number: len(names)}
    then: {missing: [input: position, order: turn.unclear, choices: $names]}
    says: The enquiry holds {number} separate jobs, and each has its own answer. Which one is it to be?
    source: policy/inputs

  - id: reading.several-topics
    when:
      - topics: $names
    then: {missing: [input: topic, order: turn.unclear, choices: $names]}
    says: "The words fit more than one topic: {names:or}. Which one is meant?"
    source: policy/inputs
