c Problem:    FLAGS
c Rows:       4
c Columns:    6
c Non-zeros:  8
c Status:     OPTIMAL
c Objective:  obj = -17.66666667 (MINimum)
c
s bas 4 6 f f -17.6666666666667
i 1 u 10 -1
i 2 l -2 1
i 3 l 7 0.333333333333333
i 4 b 4 0
j 1 u 3 -3
j 2 b 5 0
j 3 b 2 0
j 4 b 2.33333333333333 0
j 5 l 1 1
j 6 f 0 0
e o f
