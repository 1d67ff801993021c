topic: belt
about:
  title: Belt and rod selection
  help: Choose module and rod materials, and a belt, for a duty.
  example: expert belt --industry poultry --wet --temp 60 --chemical bleach
  words: [which belt, what belt, belt for, Band für, which rods, what rods, which chain, welches Band, welche Stäbe, belting, modular belt, plastic belt, conveyor belt, chain, Band, Bänder, Gurt, Modulband, Förderband, Transportband, Kette]
  knows: [portions, slices, chunks, cubes, lumps, halves, strands, balls, rings, sticks, slabs, granules, flakes,
          Portionen, Scheiben, Würfel, Stücke,
          work, works, combination, surface, pair, pairing, stand, withstand, cope, modules, rods, pins, sprockets, wear strips, temperature, temp, ambient, Habasit, HabasitLINK, modular, plastic, type, conveyor, cleaned, cleaning, clean, daily, ok, okay, approved, approval,
          Module, Stab, Stäbe, Gelenkstäbe, Zahnräder, Gleitleisten, Temperatur, Reinigung, gereinigt, täglich, Zulassung, Förderer]
  includes: [chemical]
  leads_to: {conveyor: {flights: $flights}}

inputs:
  industry:
    question: Which industry is the line in?
    why: The guide lists belts by industry, and food needs approved materials.
    choices: industry
    shows: "{value}"
    ask: true
  process:
    question: Which process does the belt serve?
    choices: process
    shows: "{value}"
  wet:
    question: Does the belt run wet?
    why: Several materials stand less heat when wet, and some are not for wet duty at all.
    kind: flag
    required: true
    off: dry
    shows_no: dry
  temp:
    question: What is the highest temperature in operation?
    why: Each material has an upper and a lower temperature limit.
    label: temperature
    shows: "{value}"
    required: true
    unless: [goods_temp]
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
  temp_min:
    question: What is the lowest temperature?
    label: lowest temperature
    shows: "down to {value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
  temp_peak:
    question: What is the highest temperature for short times?
    label: short-time temperature
    shows: "briefly {value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
  load:
    question: Is the load normal or high?
    why: A high load calls for stronger modules and a heavier series.
    choices: load
    shows: "{value} load"
    default: normal
    assumption: The load is taken as normal.
    ask: true
  abrasive:
    question: Is there sand, grit or another abrasive?
    kind: flag
    shows_no: not abrasive
    default: false
    assumption: The duty is taken as not abrasive.
  impact:
    question: Do products drop onto the belt?
    kind: flag
    default: false
    assumption: No impacts are assumed.
  cutting:
    question: Is there cutting on the belt?
    kind: flag
    default: false
    assumption: No cutting on the belt is assumed.
  food_contact:
    question: Does unpacked food touch the belt?
    kind: flag
    default: false
    assumption: No food industry is named, so no food approval is required.
  approval:
    question: Which food approvals are required?
    choices: approval
    many: true
    shows: "{value} approval"
  chemical:
    question: Which chemicals or liquids touch the belt while it runs?
    why: A chemical can rule a material out whatever its temperature limits.
    choices: chemical
    many: true
    open: true
    parts: {concentration: "%", temp: °C, time: min}
    shows: "{value}[[ {concentration}]][[ at {temp}]][[ for {time}]]"
    examples: [caustic soda 2% at 70 C, bleach]
    ask: true
  need:
    question: Which special properties are needed?
    label: property
    choices: property
    many: true
    shows: "{value}"
  curve:
    question: Does the belt run through a curve?
    why: Only radius belts run through a curve.
    kind: flag
    shows_no: straight
    default: false
    assumption: The conveyor is taken as straight.
    ask: true
  tight_transfer:
    question: Is there a tight transfer over a nose bar?
    kind: flag
  surface:
    question: Which belt surface is needed?
    choices: surface
    shows: "{value} surface"
  belt:
    question: Which belt type is to be checked?
    choices: belt
    shows: "{value}"
  module:
    question: Which module material is to be checked?
    choices: module
    shows: "{value} modules"
  rod:
    question: Which rod material is to be checked?
    choices: rod
    shows: "{value} rods"
  wear_strip:
    question: What are the wear strips made of?
    choices: strip
    shows: "{value} wear strips"

answer:
  sections:
    recommendations:
      of: offer
      keys: [module, rod, resistance, practice]
      order: [place]
      name: "{module} / {rod}[[ ({grade})]]"
      display: lead
      label: Also fits
      most: 3
      verdict: fits
      parts:
        belts: &belts
          of: placed
          on: [module, rod]
          keys: [code, style, path, open_area]
          order: [place]
          name: "{code} {style}"
          display: names
          label: Belts
          most: 3
          parts:
            why: {of: merit, on: [belt], cites: true}
        sprockets: {of: sprocket_for, on: [module, rod], keys: [material], name: "{material}", display: names, label: Sprockets}
        wear_strips: {of: strip_for, on: [module, rod], keys: [material], name: "[[{grade} ]]{material}", display: names, label: Wear strips}
        why: {of: why, on: [module, rod], order: [order], label: Why, cites: true}
        when: {of: prefer_when, on: [module, rod], display: when}
    rejected:
      of: rejected
      keys: [module, rod, resistance, practice]
      name: "{module} / {rod}"
      display: hidden
      verdict: ruled out
      parts:
        belts: *belts
        sprockets: {of: sprocket_for, on: [module, rod], display: hidden}
        wear_strips: {of: strip_for, on: [module, rod], display: hidden}
        why: {of: why, on: [module, rod], display: hidden}
        reasons: {of: reason, on: [module, rod], keys: [code], cites: true}
    materials_ruled_out:
      of: ruled_out
      keys: [material]
      distinct: [material]
      name: "{material} ({label})"
      display: names
      label: Ruled out
      verdict: ruled out
      cites: true
    belts_ruled_out: {of: belt_out, keys: [belt, code], name: "{belt}", display: hidden, verdict: ruled out, cites: true}
    passed_over: {of: passed_over, keys: [names], display: hidden, verdict: not offered}
    temperature_ranges:
      of: range_shown
      keys: [material, min, max]
      order: [max, material]
      name: "{material}"
      display: hidden
  charts:
    - {title: Temperature range of each material against the duty, section: temperature_ranges, low: min, high: max, lines: [temp, temp_min, temp_peak, clean_temp, goods_temp]}
