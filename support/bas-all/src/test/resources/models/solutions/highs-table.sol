Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB            0            3            3           -3  x
        1     BS            0          inf            5            0  y
        2     BS            0          inf            2            0  z
        3     BS            0          inf      2.33333            0  w
        4     LB            1          inf            1            1  u
        5     FR         -inf          inf            0            0  f
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB         -inf           10           10           -1  lim
        1     LB           -2          inf           -2            1  need
        2     LB            7           10            7     0.333333  band
        3     BS         -inf           50            4           -0  loose

Model status: Optimal

Objective value: -17.6666666666667
