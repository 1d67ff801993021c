# Publications beside the catalogues. None of them may loosen a limit of Habasit's or DESCH's.
since: 2
sources:
  chain-manual:
    title: "A conveyor chain engineering manual, maker not known, 'Applications: inclined and declined conveyors', p. 40"
    cite: A chain maker's manual, p. 40 (not Habasit's)
  ashworth:
    title: Ashworth, cleaning protocol for conveyor belts
    cite: Ashworth cleaning protocol (not Habasit's)
  sheppard:
    title: "F.N. Sheppard, 'Playing it safe with acetal belting'"
    cite: F.N. Sheppard (not Habasit's)
  habasit-4488:
    title: Habasit, brochure 4488BRO.MOD-en0620 (spirals), pp. 8-9
    cite: Habasit brochure 4488 (2020)
