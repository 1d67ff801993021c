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
      # A chemical that nobody has rated may stop the line.
      - [chemical-open, first page]
      - [last-resort, first page]
      - [pads-open, first page]
      # So may a cell of the customer's sheet that was not read. As a note, it is left out.
      - [survey, first page]
      - [next-question, question]
      # The sender settles these with the maker, and until then the position is to be confirmed.
      - [no-belt, maker]
      - [other-industries, maker]
      - [spiral, maker]
      - [sprocket-load, maker]
      - [limit-unknown, maker]
      - [approval-open, maker]
      - [3a, maker]
      - [grade-availability, maker]
      - [unlisted-pair, maker]
      - [not-named-for, maker]
      - [flights-open, maker]
      - [on-request, maker]
      - [concentration-open, maker]
      - [near-pilot-bore, maker]
      - [small-bore, maker]
      - [din-740, maker]
      - [torsional-vibration, maker]
      - [above-iec, maker]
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
      - [newer-types, aside]

  # Of what is to be confirmed, the customer is asked these. The rest is for the makers.
  proposal_query:
    private: true
    source: policy/proposal
    says: "The customer is asked about: {about}."
    columns: [about]
    rows: [[flights], [side guards], [straights], [bars], [strips], [take-up], [gearmotor]]

  proposal_subject:
    private: true
    source: policy/proposal
    says: "On the first page, a position is told by its {input}."
    columns: [place, input]
    rows: [[1, goods], [2, machine], [3, process], [4, chemical]]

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
