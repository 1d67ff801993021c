topic: chemical
about:
  title: Chemical resistance
  help: Look up how belt materials stand a chemical.
  example: expert chemical "caustic soda" --material POM --temp 60
  words: [resistance, resistant, resist, withstand, stand, tolerate, compatible, compatibility, ok with, okay with, ok in, attack, survive, cope with, rating,
          Chemikalie, Beständigkeit, beständig, verträgt, verträglich]
  knows: [ok, okay, safe, against, handle, hold up, solution, dilute, diluted, contact, plastic, belt, modules, rods, pins, sprockets, temperature, gegen, gegenüber, Lösung, verdünnt, Band, Temperatur]

inputs:
  name:
    question: Which chemical?
    why: The table rates each chemical by itself.
    label: chemical
    choices: chemical
    open: true
    required: true
    argument: true
    shows: "{value}"
  concentration:
    question: How strong is it?
    why: A rating holds only up to the strength that was tested.
    shows: "{value}"
    unit: "%"
    above: 0
    max: 100
    usual: [0.0001, 100]
    ask: true
    examples: [1, 50, 100]
  material:
    question: Which material?
    why: Each polymer has ratings of its own.
    choices: material
    shows: "{value}"
    ask: true
  temp:
    question: At what temperature?
    why: A rating holds only up to the temperature that was tested.
    label: temperature
    shows: "{value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
    ask: true
    examples: [20, 60]

answer:
  sections:
    ratings:
      of: shown
      keys: [material, temp, rating, guide, basis, possible, likely, practice]
      order: [position, temp]
      name: "{temp}: {rating}{mark}[[, {practice}]]"
      detail: "[[at {temp} may be {open:or}]][[at {temp}: {rating} by another source or test, {instead} in the guide's table]]"
      display: grid
      label: Resistance
      cites: true
