\ Laid out as PuLP writes, with an empty row.
\* plan *\
Maximize
OBJ: 3 x + 2 y + z
Subject To
_C1: x + y + z <= 10
_dummy: __dummy = 0
_C10: __dummy >= -1
_C2: x - y >= -2
Bounds
 __dummy = 0
 x <= 3
End
