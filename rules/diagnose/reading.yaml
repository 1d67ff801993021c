# How people speak of the inputs. docs/reading.md describes the keys.
topic: diagnose

reading:
  symptom: {names: [Symptom], words: [Fehlerbild, Schadensbild, Fehlerbeschreibung]}
  observed: {names: [observation, Beobachtung]}
  hot: {names: [heat, high temperature, heiß, Hitze]}
  fast: {names: [high speed, hohe Geschwindigkeit],
         words: [runs fast, run fast, running fast, is fast, läuft schnell, läuft sehr schnell]}
  rpm: {takes: [rpm], names: [speed, Drehzahl]}
  backlash: {names: [play, Spiel, Verdrehspiel]}
  elongation: {growth_of: length,
               names: [stretched by, elongated by, longer, Längung, Dehnung, gelängt um, länger, länger als neu, longer than new],
               words: [grown, has grown, grown by, stretched, stretch, elongated, gelängt, gedehnt, original length,
                       on its original length, an Länge, Neuzustand]}
  # The belt with the fault is the one to look at, even where another is to follow it.
  belt: {sought: false}
  module: {sought: false}
  rod: {sought: false}
  # In a fault's story, a size or a count is more often that of the damage.
  width: {takes: []}
  shaft1: {takes: []}
  pieces: {counts: []}
  function: {only_named: true}
  machine_group: {only_named: true}
  variant: {only_named: true}
