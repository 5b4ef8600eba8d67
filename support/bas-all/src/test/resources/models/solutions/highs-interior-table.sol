Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0                   0            3            3           -3  x
        1                   0          inf            5  4.50373e-10  y
        2                   0          inf            2  2.83716e-10  z
        3                   0          inf      2.33333  1.69674e-09  w
        4                   1          inf            1            1  u
        5                -inf          inf            0            0  f
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                -inf           10           10           -1  lim
        1                  -2          inf           -2            1  need
        2                   7           10            7     0.333333  band
        3                -inf           50            4 -3.75022e-11  loose

Model status: Optimal

Objective value: -17.6666666507452
