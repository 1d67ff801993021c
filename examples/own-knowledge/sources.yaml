# Every figure in this folder is INVENTED, to show the format. Never use one for real advice.
format: 1
sources:
  invented:
    title: Invented example data, not for real advice
    cite: INVENTED example
    sections:
      sheet: belt data sheet
      supplier: supplier's ratings
      house: house rules
