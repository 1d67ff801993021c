since: 3
vocabulary:
  colour:
    cued:
      white: [white, weiß, weiße, weißes]
      blue: [blue, blau, blaue, blaues]
      grey: [grey, gray, grau, graue, graues]
      dark grey: [dark grey, dark gray, dunkelgrau]
      light grey: [light grey, light gray, hellgrau]
      natural: [natural, natur, naturfarben]
      black: [black, schwarz, schwarzes]
      brown: [brown, braun]
      dark brown: [dark brown, dunkelbraun]
      beige: [beige]
      red: [red, rot, rotes]
      yellow: [yellow, gelb, gelbes]
      green: [green, grün, grünes]
      dark green: [dark green, dunkelgrün]

tables:
  # By material. Which of them each belt type comes in is lost. Marbled and natural white count as their base colour.
  belt_colour:
    source: habasit-6031/belt-materials
    says: "{module} is made in {colours:or}."
    key: [module]
    refers: {module: module, colours: colour}
    columns: [module, colours]
    rows:
      - [PP, [white, grey, blue]]
      - [PE, [natural, black, brown, red]]
      - [POM, [blue, white, dark grey]]
      - [POM+IM, [white]]
      - [PA+US, [beige]]
      - [PA, [beige, dark grey, light grey]]
      - [POM+EC, [black]]
      - [PP+AS, [dark grey, yellow]]
      - [POM+AS, [dark grey, yellow]]
      - [PP+DE, [white]]
      - [POM+DE, [blue]]
      - [PP+GR, [grey]]
      - [POM+UV, [white, blue, dark grey]]
      - [POM+LU, [natural]]
      - [PBT+FR, [dark green, dark grey]]
      - [PP+FR, [white, dark grey]]
      - [PA+GF, [dark brown]]
      - [PA+HT, [natural, black]]
      - [ST, [beige, dark brown]]
