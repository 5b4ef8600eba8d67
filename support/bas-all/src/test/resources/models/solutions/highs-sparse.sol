Model status
Optimal

# Primal solution values
Feasible
Objective -17.6666666666667
# Columns -5 sparse
x 3 0
y 5 1
z 2 2
w 2.3333333333333 3
u 1 4
