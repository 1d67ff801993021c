# A diameter in whole sixteenths of an inch is that of an inch shaft, and is ordered as such.
formulas:
  in_sixteenths:
    gives: n
    is: floor(d / 25.4 * 16 + 0.5)
    symbols: {d mm: diameter}
    source: policy/inputs

  is_inch_size:
    gives: yes_or_no
    is: d != floor(d) and abs(d - n * 25.4 / 16) < 0.03
    symbols: {d mm: diameter, n: the nearest number of sixteenths}
    source: policy/inputs

  inch_fraction:
    gives: fraction
    is: >-
      translate(n % 16, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
      ['', '1/16', '1/8', '3/16', '1/4', '5/16', '3/8', '7/16', '1/2', '9/16', '5/8', '11/16', '3/4', '13/16', '7/8', '15/16'])
    symbols: {n: number of sixteenths}
    source: policy/inputs
