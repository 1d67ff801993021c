# Open points of the first choice.
topic: coupling

facts:
  shock_duty: []

tables:
  thin_reserve:
    private: true
    source: policy/thin-reserve
    says: With shocks, a reserve of under {reserve} is small.
    columns: [reserve %]
    rows: [[10]]

rules:
  - id: coupling.shafts-not-checked
    when:
      - not: unwanted
      - first: [type]
      - side: [side, shaft: null]
      - coupling_hubs: [type, layout: 1, fit1: $fit]
      - list: {sides: side}
        per: [fit]
      - branch:
          - {if: len(sides) > 1, open: "The bore is not checked on either side, as no shaft diameter is given."}
          - {if: side.driving in sides, open: "The bore is not checked on the driving side, as no shaft diameter is given."}
          - {open: "The bore is not checked on the driven side, as no shaft diameter is given."}
      - branch: [{if: fit == 'clamp', clamp: Nor is the clamping torque.}]
    then: {warning: {code: shaft-unknown, level: caution}}
    says: "{open}[[ {clamp}]]"
    source: desch-habix/dimensions

  - id: coupling.bore-near-pilot
    when:
      - not: unwanted
      - first: [type, size, family: Habix]
      - hub_of: [type, size, side, part, fit: keyway]
      - side: [side, shaft]
      - hub: [family: Habix, size, part, min_bore: $pilot]
      - finished_bore: $allowance
      - test: shaft < pilot + allowance
    then: {warning: {code: near-pilot-bore, level: caution}}
    says: "The {shaft} shaft is close to the pilot bore of {pilot}. {@finished_bore} Confirm it with DESCH."
    source: desch-habix/dimensions

  - id: coupling.bore-below-smallest
    when:
      - not: unwanted
      - first: [type, size, family: Habix]
      - hub_of: [type, size, side, part: 1]
      - side: [side, shaft]
      - smallest_bore: [size, bore: $least]
      - test: shaft < least
    then: {warning: {code: small-bore, about: $shaft, level: caution}}
    says: "{@smallest_bore} Confirm the {shaft} shaft with DESCH."
    source: desch-habix/dimensions

  - id: coupling.flat-keyway
    when:
      - not: incidental
      - offer: [type, size]
      - hub_of: [type, size, side, bush]
      - side: [side, shaft]
      - taper_bush: [bush, flat_keyway: $flat]
      - test: shaft in flat
      - let: {about: "(bush, shaft)"}
    then: {warning: [code: flat-keyway, about, level: note]}
    says: Taper bush {bush} has a flat keyway (DIN 6885/3) at a bore of {shaft}.
    source: desch-habix/taper-bushes

  - id: coupling.misalignment-open
    when:
      - first: [family, size, spider]
      - misaligned: [family, size, spider, kinds]
      - not: misalignment_factor
      - not: out_of_line
      - speed: $speed
      - ambient: {high: $temp}
      - misalignment_conditions: {speed: $most_speed, temp: $most_temp}
      - test: kinds > 1 or speed > most_speed or temp > most_temp
      - branch:
          - {if: family != 'Habix', borrowed: "That note is printed for Habix, and taken to hold for {family} too."}
    then: {warning: {code: misalignment-open, level: caution}}
    says: >-
      {@misaligned} {@misalignment_conditions} Beyond that they shrink by a factor X, whose diagram
      is lost: get X from DESCH and give it as misalignment_factor.[[ {borrowed}]]
    source: desch-habix/misalignment

  - id: coupling.fine-balancing
    when:
      - first: [family]
      - coupling_family: [family, balance_above: $limit]
      - speed: $speed
      - test: speed > limit
    then: {warning: {code: fine-balancing, level: caution}}
    says: Above {limit}, {family} needs fine balancing.
    source: desch-habix/technical-data

  - id: coupling.side-of-the-bush
    when:
      - first: [type: HWNT]
    then: {warning: {code: bush-side, level: caution}}
    says: The taper bush is put on the driven shaft. To have it on the driving one, exchange the two diameters.
    source: policy/inputs

  - id: coupling.din-740
    when:
      - first
      - not: peak_needed
      - maybe: {shocks: $shocks}
      - maybe: {class_used: $load_class}
      - maybe: {peak_torque: $peak}
      - test: "otherwise(shocks, otherwise(load_class, '') == 'S' or known(peak))"
      # Class S that is only assumed tells of no shocks.
      - maybe: {class_open: $open}
        where: open == 'S'
      - let: {level: "'note' if known(open) and not (known(shocks) or known(peak)) else 'caution'"}
    then: {warning: [code: din-740, level]}
    says: >-
      With frequent shocks or reversals, have DESCH check to DIN 740. They need both machines and
      their powers, the speed, shock and exciting torques, the inertia of each side, starts per
      hour and the ambient temperature.
    source: desch-habix/selection

  - id: coupling.shock-duty
    routine: true
    when:
      - offer: [place: 1]
      - maybe: {class_used: $load_class}
      - maybe: {class_open: $open}
        where: open == load_class
      - maybe: {driver: $driver}
      - maybe: {machine: $machine}
      - maybe: {shocks: $shocks}
      - test: >-
          otherwise(load_class, '') == 'S' and not known(open) or otherwise(shocks, false)
          or 'piston' in otherwise(driver, '') or 'piston' in otherwise(machine, '')
    then: shock_duty
    says: The drive has shocks.
    source: policy/thin-reserve

  - id: coupling.thin-reserve
    when:
      - not: unwanted
      - shock_duty
      - offer: [type, size, spider, nominal_torque: $nominal, reserve, place: 1]
      - thin_reserve: $least
      - test: reserve < least
      - fits: [type, size: $next_size, spider: $next_spider, family, nominal: $more, required]
      - test: next_size >= size and more >= required * (1 + least / 100)
      - spider_data: [family, spider: $next_spider, hardness, colour]
      - lowest: [next_size, more]
    then: {warning: {code: thin-reserve, level: caution}}
    says: >-
      The reserve is small for a drive with shocks. The next step is {type} {next_size} with the
      {hardness} spider ({colour}), which carries {more}.
    source: policy/thin-reserve

  - id: coupling.near-temperature-limit
    when:
      - first: [family, spider]
      - ambient: [low, high]
      - spider_data: [family, spider, min, max]
      - limit_margin: $margin
      - test: max - high <= margin or low - min <= margin
    then: {warning: {code: at-limit, about: spider, level: caution}}
    says: "The spider is on or near a limit of its range, {min} to {max}."
    source: desch-habix/technical-data

  - id: coupling.torsional-vibration
    when:
      - subject
      - driver: $driver
      - test: driver in ('piston-1-3', 'piston-4-6')
    then: {warning: {code: torsional-vibration, level: caution}}
    says: >-
      A piston engine excites torsional vibration, which the service factor does not cover, and which
      can melt a spider. Have DESCH calculate the drive to DIN 740, with the engine's speed range.
    source: policy/piston-engines
