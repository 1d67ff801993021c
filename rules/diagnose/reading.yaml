# How people speak of the inputs. docs/reading.md describes the keys.
topic: diagnose

reading:
  symptom: {names: [Symptom]}
  hot: {names: [heat, high temperature, heiß, Hitze]}
  fast: {names: [high speed, hohe Geschwindigkeit]}
  rpm: {takes: [rpm], names: [speed, Drehzahl]}
  backlash: {names: [play, Spiel, Verdrehspiel]}
  elongation: {names: [stretched by, elongated by, longer, Längung, Dehnung, gelängt um],
               words: [grown, has grown, grown by, stretched, stretch, elongated, gelängt]}
  machine_group: {only_named: true}
  variant: {only_named: true}
