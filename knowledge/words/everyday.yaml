# An unknown word raises no alert, so only two kinds of everyday word are listed.
grammar:
  filler:
    # These would be taken for a slip, a form or a compound of a word of the trade.
    [all the time, all day, all year, asked, common, data sheet, direct, easily, easy to clean, everywhere, "i'll",
     "we'll", "we'd", "they're", "you're", "let's", "he's", like this, mainly, making, monthly, noted, open to, past,
     am building, are building, is building, be building, preferably, preferred, rebuilding, regarding, regularly, smaller, sometimes, somewhere, standard, straight away,
     such, throughout, trying, understand, weekly, wondering, we produce, they produce, producing, produced,
     we process, we make, we run, producer, breaded, turns at, turn out, going on, go with, goes with, carried, allem,
     allen, bereits, darauf, Daten, Fragebogen, diesem, diesen, dieser, direkt, fragen, frisch, gar, groß, große,
     kein Problem, kurze, mehrere, möchte, sagen, transportiert, umbauen, unserem, unserer, vielleicht, wäre, wären,
     weiter, wenig, wer, wissen, Bitte um, kommen vor, taking, puts out, putting out, engineering, workers, Mittwoch,
     darüber, Stoffe, fast,
     # These may stand between a figure or a name and the word that says what it is.
     again, already, completely, constantly, continuously, directly, either, even, exactly, fairly, fully, generally,
     ideally, maybe, once, otherwise, perhaps, probably, rather, than, them, typically, up, via, whole, fresh, raw,
     cooked, loose, unpacked, unpackaged, unwrapped, am, an, beim, beträgt, betragen, dabei, dann, diese, dieses,
     dort, durch, einmal, genau, ihr, ihre, ins, meistens, roh, rohe, frische, um, unverpackt, wurde, wurden]
