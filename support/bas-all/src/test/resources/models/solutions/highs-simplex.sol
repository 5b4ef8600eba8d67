Model status
Optimal

# Primal solution values
Feasible
Objective -17.6666666666667
# Columns 6
x 3
y 5
z 2
w 2.3333333333333
u 1
f 0
# Rows 4
lim 10
need -2
band 7
loose 4

# Dual solution values
Feasible
# Columns 6
x -3
y 0
z 0
w 0
u 1
f 0
# Rows 4
lim -1
need 1
band 0.3333333333333
loose 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 6
x 2
y 1
z 1
w 1
u 0
f 3
# Rows 4
lim 2
need 0
band 0
loose 1
