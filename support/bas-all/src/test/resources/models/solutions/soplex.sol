
Primal solution (name, value):
x	3.000000000
y	5.000000000
z	2.000000000
w	2.333333333
u	1.000000000
All other variables are zero (within 1.0e-16).
