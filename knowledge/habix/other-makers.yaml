# Other makers' jaw couplings, for replacing one.
since: 3
vocabulary:
  old_coupling:
    exact: true
    from:
      - {table: old_size, value: name, words: [words]}

tables:
  old_size:
    source: rotex
    says: "{name} takes a bore of up to {bore}."
    key: [name]
    columns: [name, bore mm, usual_element, words]
    rows:
      - [ROTEX 14, 16, 98A, [ROTEX 14, ROTEX GS 14, KTR ROTEX 14, KTR 14, ROTEX size 14, ROTEX Größe 14]]
      - [ROTEX 19, 24, 98A, [ROTEX 19, ROTEX GS 19, KTR ROTEX 19, KTR 19, ROTEX size 19, ROTEX Größe 19]]
      - [ROTEX 24, 28, 98A, [ROTEX 24, ROTEX GS 24, KTR ROTEX 24, KTR 24, ROTEX size 24, ROTEX Größe 24]]
      - [ROTEX 28, 38, 98A, [ROTEX 28, ROTEX GS 28, KTR ROTEX 28, KTR 28, ROTEX size 28, ROTEX Größe 28]]
      - [ROTEX 38, 45, 98A, [ROTEX 38, ROTEX GS 38, KTR ROTEX 38, KTR 38, ROTEX size 38, ROTEX Größe 38]]
      - [ROTEX 42, 55, 98A, [ROTEX 42, ROTEX GS 42, KTR ROTEX 42, KTR 42, ROTEX size 42, ROTEX Größe 42]]
      - [ROTEX 48, 62, 98A, [ROTEX 48, ROTEX GS 48, KTR ROTEX 48, KTR 48, ROTEX size 48, ROTEX Größe 48]]
      - [ROTEX 55, 74, 98A, [ROTEX 55, ROTEX GS 55, KTR ROTEX 55, KTR 55, ROTEX size 55, ROTEX Größe 55]]
      - [ROTEX 65, 80, 98A, [ROTEX 65, ROTEX GS 65, KTR ROTEX 65, KTR 65, ROTEX size 65, ROTEX Größe 65]]
      - [ROTEX 75, 95, 98A, [ROTEX 75, ROTEX GS 75, KTR ROTEX 75, KTR 75, ROTEX size 75, ROTEX Größe 75]]
      - [ROTEX 90, 110, 98A, [ROTEX 90, ROTEX GS 90, KTR ROTEX 90, KTR 90, ROTEX size 90, ROTEX Größe 90]]
      - {row: [L035, 10, rubber, [L035, Lovejoy L035, Lovejoy 035, L35]], source: rathi-l}
      - {row: [L050, 16, rubber, [L050, Lovejoy L050, Lovejoy 050, L50]], source: rathi-l}
      - {row: [L070, 20, rubber, [L070, Lovejoy L070, Lovejoy 070, L70]], source: rathi-l}
      - {row: [L075, 22, rubber, [L075, Lovejoy L075, Lovejoy 075, L75]], source: rathi-l}
      - {row: [L095, 28, rubber, [L095, Lovejoy L095, Lovejoy 095, L95]], source: rathi-l}
      - {row: [L099, 30, rubber, [L099, Lovejoy L099, Lovejoy 099, L99]], source: rathi-l}
      - {row: [L100, 35, rubber, [L100, Lovejoy L100, Lovejoy 100]], source: rathi-l}
      - {row: [L110, 42, rubber, [L110, Lovejoy L110, Lovejoy 110]], source: rathi-l}
      - {row: [L150, 48, rubber, [L150, Lovejoy L150, Lovejoy 150]], source: rathi-l}
      - {row: [L190, 60, rubber, [L190, Lovejoy L190, Lovejoy 190]], source: rathi-l}
      - {row: [L225, 65, rubber, [L225, Lovejoy L225, Lovejoy 225]], source: rathi-l}

  old_rating:
    source: rotex
    says: "{name} with the {element} element is rated for {torque}."
    key: [name, element]
    columns: [name]
    across: {column: element, cell: torque Nm, heads: [92A, 98A, 64D, rubber, urethane, Hytrel]}
    rows:
      - [ROTEX 14, 7.5, 12.5, 16, ~, ~, ~]
      - [ROTEX 19, 12, 21, 26, ~, ~, ~]
      - [ROTEX 24, 35, 60, 75, ~, ~, ~]
      - [ROTEX 28, 95, 160, 200, ~, ~, ~]
      - [ROTEX 38, 190, 325, 405, ~, ~, ~]
      - [ROTEX 42, 265, 450, 560, ~, ~, ~]
      - [ROTEX 48, 310, 525, 655, ~, ~, ~]
      - [ROTEX 55, 410, 685, 825, ~, ~, ~]
      - [ROTEX 65, 625, 940, 1175, ~, ~, ~]
      - [ROTEX 75, 1280, 1920, 2400, ~, ~, ~]
      - [ROTEX 90, 2400, 3600, 4500, ~, ~, ~]
      - {row: [L035, ~, ~, ~, 0.38, 0.6, 1], source: rathi-l}
      - {row: [L050, ~, ~, ~, 2.8, 4.2, 7], source: rathi-l}
      - {row: [L070, ~, ~, ~, 4.9, 7.4, 12.3], source: rathi-l}
      - {row: [L075, ~, ~, ~, 9.8, 14.7, 24.5], source: rathi-l}
      - {row: [L095, ~, ~, ~, 21.1, 31.7, 52.8], source: rathi-l}
      - {row: [L099, ~, ~, ~, 46.4, 69, 116], source: rathi-l}
      - {row: [L100, ~, ~, ~, 46.4, 69, 116], source: rathi-l}
      - {row: [L110, ~, ~, ~, 89, 133, 222], source: rathi-l}
      - {row: [L150, ~, ~, ~, 141, 211, 354], source: rathi-l}
      - {row: [L190, ~, ~, ~, 190, 285, 475], source: rathi-l}
      - {row: [L225, ~, ~, ~, 265, 397, 662], source: rathi-l}

  old_element:
    private: true
    source: policy/inputs
    says: "{words:or} name the element {element}."
    key: [element]
    columns: [element, words]
    rows:
      - [92A, ["92"]]
      - [98A, ["98", "95"]]
      - [64D, ["64"]]
      - [rubber, [rubber, NBR, SOX, Buna, nitrile, Gummi]]
      - [urethane, [urethane, polyurethane, PU]]
      - [Hytrel, [Hytrel]]
