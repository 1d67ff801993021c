since: 3
units:
  min: {kind: time, pint: minute, words: [mins, minutes, Minuten]}
  h: {kind: time, pint: hour, words: [hr, hrs, hours, Std, Stunde, Stunden]}
  s: {kind: time, pint: second, words: [sec, secs, seconds, Sek, Sekunde, Sekunden]}
