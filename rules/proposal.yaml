# What a proposal does with an answer's warnings and open inputs.
since: 3

tables:
  # A warning that is not listed stands among the conditions.
  proposal_warning:
    private: true
    source: policy/proposal
    says: "In a proposal, the warning {code} goes to: {place}."
    key: [code]
    columns: [code, place]
    rows:
      # These go to the first page too, since a chemical that nobody has rated may stop the line.
      - [chemical-open, unrated]
      - [last-resort, unrated]
      - [pads-open, unrated]
      - [next-question, question]
      - [cleaner-kind, cleaning]
      - [usual-practice, cleaning]
      - [chemical-inferred, cleaning]
      - [chemical-borrowed, cleaning]
      - [pp-chlorine, cleaning]
      - [second-opinion, cleaning]
      - [acid-on-acetal, cleaning]
      - [steel-grade, cleaning]
      - [acts-all-day, cleaning]
      # As notes, these only tell the consultant how the answer was come by.
      - [chemical-rows, aside]
      - [cleaning-stands, aside]
      - [corrected, aside]
      - [flat-keyway, aside]
      - [read-as, aside]
      - [survey, aside]

  # Of what is to be confirmed, the customer is asked these. The rest is for the makers.
  proposal_query:
    private: true
    source: policy/proposal
    says: "The customer is asked about: {about}."
    columns: [about]
    rows: [[flights], [side guards], [bars], [take-up], [gearmotor]]

  proposal_question:
    private: true
    source: policy/proposal
    says: "For the topic {topic}, without any of {inputs}, a proposal asks: {question}"
    columns: [topic, inputs, question]
    rows:
      - [belt, [width], "How wide is the belt, and how long is the conveyor?"]
      - [belt, [cleaner, clean_temp, washed, chemical], &cleaning "How is the belt cleaned: with which products, how hot, and for how long?"]
      - [conveyor, [cleaner, clean_temp, washed, chemical], *cleaning]
      - [coupling, [shaft1, frame], "What is the diameter of the driving shaft?"]
      - [coupling, [shaft2], "What is the diameter of the driven shaft?"]
      - [coupling, [temp], "How warm does it get around the coupling?"]
