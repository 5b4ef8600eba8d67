objective value:                    -17.6666666666667
x                                                   3 	(obj:-3)
y                                                   5 	(obj:-2)
z                                                   2 	(obj:-1)
w                                    2.33333333333333 	(obj:1)
u                                                   1 	(obj:1)
