# The colour to order, and a pitch that the frame was built for.
topic: belt
since: 3

inputs:
  colour:
    question: Which colour is the belt to have?
    choices: colour
    shows: "{value} belt"
  pitch:
    question: Which nominal pitch must the belt have?
    unit: mm
    above: 0
    max: 200
    usual: [5, 100]
    shows: "pitch {value}"

facts:
  colour_used: [colour]

scales:
  nominal_pitch: {play_percent: 8}

rules:
  - id: belt.colour-stated
    when:
      - colour: $colour
    then: {colour_used: $colour}
    says: The belt is {colour}, as stated.
    source: policy/inputs

  - id: belt.usual-colour
    when:
      - not: colour
      - first: [module]
      - belt_colour: [module, colours]
      - each: {colour: colours}
      - food_contact: $food
      - maybe: {first_belt: [module, belt]}
      - maybe: {belt_type: [belt, surfaces]}
        where: known(belt) and 'grip' in surfaces
      - prefer:
          - {if: {approval: 3a}, where: colour == 'white'}
          - {unless: known(surfaces) and colour == 'blue'}  # No grip top is blue.
          - {if: food and colour == 'blue'}
          - {if: "food and colour in ('white', 'natural')"}
          - {if: "colour in ('grey', 'dark grey')"}
          - {lowest: colour}
    then: {colour_used: $colour}
    says: "{@belt_colour} {colour} is taken."
    source: policy/colour

  - id: belt.colour-made
    when:
      - colour: $colour
      - first: [module]
      - belt_colour: [module, colours]
      - branch:
          - {if: colour in colours, level: note, verdict: "Ask whether this belt is stocked in {colour}."}
          - {level: caution, verdict: "Another colour, such as {colour}, is made on request."}
    then: {warning: [code: colour, level]}
    says: "{@belt_colour} {verdict}"
    source: habasit-6031/belt-materials

  - id: belt.colour-against-3a
    when:
      - colour: $colour
      - approval: 3a
      - first: [module: PP]
      - test: colour != 'white'
    then: {warning: {code: colour, about: 3a, level: alert}}
    says: 3-A covers white PP only, not {colour}. Take white, or do without the approval.
    source: habasit-6031/belt-materials

  - id: belt.other-pitch
    when:
      - duty
      - pitch: $wanted
      - belt_type: [belt, inches]
      - let: {nominal mm: inches * inch.mm}
      - test: abs(nominal - wanted) > nominal * nominal_pitch.play_percent / 100
    then: {belt_out: [belt, code: pitch]}
    says: "{belt} has a nominal pitch of {nominal}, and the frame is built for {wanted}."
    source: habasit-6031/range

  - id: belt.sprockets-change-too
    when:
      - pitch: $wanted
      - first
    then: {warning: {code: new-sprockets, level: caution}}
    says: >-
      A pitch of {wanted} keeps the frame, but not the sprockets: they change with the belt's maker and
      series. Check the height of the shafts and the belt's thickness too.
    source: policy/replacing

