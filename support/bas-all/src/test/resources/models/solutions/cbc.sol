Optimal - objective value -17.66666667
      0 x                      3                      -3
      1 y                      5                       0
      2 z                      2                       0
      3 w              2.3333333                       0
      4 u                      1                       1
      5 f                      0                       0
