status = OPTIMAL
status OPTIMAL
	Value = -53/3
VARS:
x = 3
y = 5
z = 2
w = 7/3
u = 1
REDUCED COST:
x = -3
u = 1
PI:
lim = -1
need = 1
band = 1/3
SLACK:
loose = 46
