* Rows and columns share their names, and a column is called as lp_solve numbers a row.
NAME          SHARED
ROWS
 N  COST
 L  A
 G  B
COLUMNS
    B         COST                -1   A                    1
    A         COST                 1   B                    1
    R1        COST                -3   A                    1
RHS
    RHS       A                    9   B                    2
BOUNDS
 UP BND       R1                   2
ENDATA
