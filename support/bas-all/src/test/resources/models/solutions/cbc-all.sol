Optimal - objective value -17.66666667
      0 lim                   10                      -1
      1 need                  -2                       1
      2 band                   7              0.33333333
      3 loose                  4                       0
      0 x                      3                      -3
      1 y                      5                       0
      2 z                      2                       0
      3 w              2.3333333                       0
      4 u                      1                       1
      5 f                      0                       0
