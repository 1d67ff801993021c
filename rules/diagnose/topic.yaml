topic: diagnose
about:
  title: Fault diagnosis
  help: Find the causes of a fault in a belt or coupling, and their remedies.
  example: expert diagnose "rods work out of the belt"
  words: [diagnosis, troubleshoot, troubleshooting, fault, problem, trouble, wrong, noise, noisy, squeaks, rattles, broke, broken, breaks, breaking, cracked, cracking, snapping, snapped, damaged, worn, brittle,
          surging, jerking, jerks, squeals, squealing, black dust, brechen, bricht, gebrochen, reißt, gerissen, ruckelt, quietscht, beschädigt, Fehler, Störung, Diagnose, Ursache]
  knows: [working, come, coming, came, fall, falling, back, backing, stick, sticking, poke, poking, pop, popping, slide, sliding, way, themselves, edge, teeth, fallen, fällt, kommen, kommt, Zähne, cause, fix, remedy, off, over, up, out, side, excessive, quickly, badly, constantly, again, time, happening, rapidly, prematurely, schnell, stark, nach, über, an]
  includes: [chemical]
  consults: [coupling]
  inherits:
    conveyor: all
  without: [goods_weight, mains, gearbox, motor_power, gearbox_shaft, coupled, colour, pitch, replaces, old_spider]

inputs:
  symptom:
    question: What is wrong?
    why: The causes are listed by symptom.
    choices: symptom
    many: true
    open: true
    required: true
    unless: [elongation]
    argument: true
    shows: "{value}"
  hot:
    question: Does the belt run hot?
    kind: flag
    shows_no: not hot
  fast:
    question: Does the belt run fast?
    kind: flag
    shows_no: not fast

answer:
  sections:
    outcome: {of: outcome, display: headline}
    causes:
      of: cause
      keys: [cause, remedy, symptom, supported]
      order: [against, symptom, number]
      label: Check
      cites: true
