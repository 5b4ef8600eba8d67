# Solution for model FLAGS
# Objective value = -1.7666666666666668e+01
x 3
y 5
z 2
w 2.3333333333333335e+00
u 1
f 0
MPS_Rgband 3
