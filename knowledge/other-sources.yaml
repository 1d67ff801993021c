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
  buerkle:
    title: "Bürkle, chemical resistance list, read from a third party's copy that has lost its marks for estimated values"
    cite: Bürkle resistance list (not Habasit's)
  din-740:
    title: "DIN 740-2, as KTR, Chiaravalli (GIFLEX GE-T) and Mayr (ROBA-ES) print it; the standard itself was not seen"
    cite: DIN 740-2, after KTR, Chiaravalli and Mayr (not DESCH's)
  ktr:
    title: "KTR, ROTEX operating instructions KTR-N 40210 p. 24, 40215 p. 14 and 45510 p. 32"
    cite: KTR ROTEX instructions (not DESCH's)
  hydraulic-institute:
    title: Hydraulic Institute, engineering data library, NEMA frame dimensions
    cite: Hydraulic Institute (not DESCH's)
  dolin:
    title: "Dolin, gearmotor catalogue, service factors"
    cite: Dolin gearmotor catalogue
  rossi:
    title: "Rossi, gear reducer catalogue, service factor by frequency of starting"
    cite: Rossi gear reducer catalogue
  soga:
    title: "SOGA, list of standard motor powers"
    cite: SOGA motor list
  rotex:
    title: "KTR, ROTEX GS operating instructions KTR-N 45510, sheet 5; for 92 Shore A from size 65, Rathi's RRJ series, which is sold as a match for the plain ROTEX"
    cite: KTR ROTEX GS and Rathi RRJ (not DESCH's)
  rathi-l:
    title: "Rathi, L series jaw couplings, sold as a match for Lovejoy's, whose own figures were not seen"
    cite: Rathi L series (not DESCH's)
