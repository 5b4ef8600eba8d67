* Names with blanks, which each solver spells in its own way.
NAME          BLANKS
ROWS
 N  COST
 L  CAP 1
 G  NEED 1
COLUMNS
    OIL 1     COST                -1   CAP 1                1
    OIL 2     COST                 1   NEED 1               1
    GAS 1     COST                -3   CAP 1                1
RHS
    RHS       CAP 1                9   NEED 1               2
BOUNDS
 UP BND       GAS 1                2
ENDATA
