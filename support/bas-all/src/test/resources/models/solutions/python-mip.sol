Feasible solution - objective 0.0
0 x 3.0 -3.0
1 y 5.0 -2.0
2 z 2.0 -1.0
3 w 2.3333333333333335 1.0
4 u 1.0 1.0
