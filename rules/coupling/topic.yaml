topic: coupling
about:
  title: Coupling selection
  help: Size a DESCH Habix coupling for a drive.
  example: expert coupling --power 45 --speed 1485 --machine mixer --temp 50 --frame 225M
  words: [coupler, jaw coupling, claw coupling, flexible coupling, Habix, spider, Kupplung, Klauenkupplung, Wellenkupplung,
          size a coupling, coupling for, which coupling, what coupling, need a coupling, needs a coupling,
          coupling sized, coupling size, coupling sizing, Kupplung für, welche Kupplung, cplg]
  knows: [motor, drive, drives, driving, driven, powered, turning, size, sizing, jaw, flexible, DESCH, IEC, shaft, hub, speed, power, torque, temperature, ambient, machine, misalignment, type, liquid, pumping, side, diameter,
          Antrieb, treibt, angetrieben, an, Größe, auslegen, Auslegung, elastische, Welle, Drehzahl, Leistung, Temperatur, Maschine, Versatz]

inputs:
  power:
    question: What is the motor's power?
    why: Power and speed give the torque that the coupling must carry.
    shows: "{value}"
    required: true
    unless: [torque, fitting_gap, replaces]
    waived_by: [no_duty]
    unit: kW
    above: 0
    max: 100000
    usual: [0.03, 999]
  torque:
    question: What torque does the drive deliver?
    unit: Nm
    above: 0
    max: 10000000
    usual: [5, 50000]
  speed:
    question: How fast does the coupling turn?
    why: The torque follows from it, and each size has a highest speed.
    shows: "{value}"
    required: true
    unless: [fitting_gap]
    waived_by: [like_for_like, no_duty]
    unit: rpm
    above: 0
    max: 200000
    usual: [20, 30000]
  machine:
    question: Which machine is driven?
    why: The machine sets the load class, and with it the service factor.
    choices: machine
    open: true
    required: true
    unless: [load_class, service_factor, fitting_gap]
    waived_by: [like_for_like, no_duty]
    shows: "{value}"
  variant:
    question: What does the machine handle?
    choices: machine_variant
    shows: "{value} kind"
  machine_group:
    question: Which industry group is the machine in?
    choices: machine_group
    shows: "group {value}"
  load_class:
    question: Is the load class G, M or S?
    choices: load_class
  service_factor:
    question: Which service factor is to be used?
    min: 1
    max: 10
    usual: [1, 10]
  driver:
    question: What drives it?
    why: A piston engine needs a larger service factor than an electric motor.
    choices: driver
    shows: "{value} driver"
    default: electric
    unless: [service_factor, combustion]
    assumption: The driver is taken to be an electric motor.
    ask: true
  combustion:
    question: Is the driver a piston engine?
    kind: flag
    label: piston engine
  temp:
    question: What is the highest ambient temperature?
    why: The spider carries less when it is warm.
    label: temperature
    shows: "{value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
    ask: true
    examples: [20, 50, 90]
  temp_min:
    question: What is the lowest ambient temperature?
    label: lowest temperature
    shows: "down to {value}"
    unit: °C
    min: -200
    max: 1000
    usual: [-100, 300]
  frame:
    question: What is the motor's IEC or NEMA frame?
    choices: frame
  shaft1:
    question: What is the diameter of the driving shaft?
    why: The hub must have a bore for it, which can call for a larger size.
    label: driving shaft
    unit: mm
    above: 0
    max: 1000
    usual: [4, 200]
    ask: true
    examples: [19, 60]
  shaft2:
    question: What is the diameter of the driven shaft?
    why: The hub must have a bore for it, which can call for a larger size.
    label: driven shaft
    unit: mm
    above: 0
    max: 1000
    usual: [4, 200]
    ask: true
    examples: [19, 60]
  type:
    question: Which type of coupling is wanted?
    choices: coupling_type
  spider:
    question: Which spider is wanted?
    choices: spider
    shows: "{value} spider"
  backlash_free:
    question: Must the coupling be free of backlash?
    kind: flag
    label: backlash-free
    shows_no: backlash allowed
  peak_torque:
    question: What is the peak torque?
    unit: Nm
    above: 0
    max: 10000000
    usual: [5, 50000]
  shocks:
    question: Are there frequent shocks or load reversals?
    kind: flag
    label: frequent shocks
  radial:
    question: What is the radial misalignment?
    label: radial misalignment
    unit: mm
    min: 0
    max: 100
    usual: [0, 10]
  axial:
    question: What is the axial misalignment?
    label: axial misalignment
    unit: mm
    min: 0
    max: 100
    usual: [0, 10]
  angular:
    question: What is the angular misalignment?
    label: angular misalignment
    unit: °
    min: 0
    max: 45
    usual: [0, 10]
  misalignment_factor:
    question: What is X, from the catalogue's diagram of misalignment against speed?
    label: X
    above: 0
    max: 1
    usual: [0, 1]

values:
  class_used: Load class
  factor_used: Service factor S
  temperature_factor: Temperature factor S_T
  drive_torque Nm: Drive torque T_AN
  required_torque Nm: Required torque T_KN
  shortfall Nm: Shortfall

answer:
  values: {load_class: class_used, service_factor: factor_used}
  sections:
    recommendations:
      of: offer
      keys: [type, size, spider, nominal_torque, reserve]
      order: [place]
      name: "{type} {size} {spider}"
      display: lead
      label: Also fits
      verdict: fits
      parts:
        hubs: &hubs {of: hub_offered, on: [type, size, spider], keys: [side, part, fit, bore, bush], order: [side], label: Hubs, minor: true}
        outline: &outline {of: outline, on: [type, size, spider], keys: [outer_diameter, length, weight], label: Outline, minor: true}
        why: &why {of: why, on: [type, size, spider], order: [order], label: Why, cites: true}
        when: {of: better_for, on: [type, size, spider], display: when}
    rejected:
      of: rejected
      keys: [type, size, spider, nominal_torque, reserve]
      name: "{type} {size} {spider}"
      display: hidden
      verdict: ruled out
      parts:
        hubs: *hubs
        outline: *outline
        why: *why
        reasons: {of: reason, on: [type, size, spider], keys: [code], cites: true}
    passed_over:
      of: passed_over
      keys: [type, size, spider]
      name: "{type} {size} {spider}"
      display: hidden
      verdict: not offered
    sizes:
      of: size_shown
      keys: [size, nominal_torque]
      order: [size]
      name: "{type} {size} {spider}"
      display: hidden
  charts:
    - {title: Nominal torque of each size against the torque required, section: sizes, high: nominal_torque, lines: [required_torque], log: true}
