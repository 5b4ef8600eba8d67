# Objective value -17.666666666666668
x         3
y         5
z         2
w         2.3333333333333335
u         1
f         0
