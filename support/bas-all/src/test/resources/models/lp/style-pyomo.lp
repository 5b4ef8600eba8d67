\ Laid out as Pyomo writes.
\* Source Pyomo model name=unknown *\

max 
x1:
+7 ONE_VAR_CONSTANT
+3 x2
+2 x3
+1 x4

s.t.

r_l_x5_:
+1 x2
+1 x3
+1 x4
>= -5

r_u_x5_:
+1 x2
+1 x3
+1 x4
<= 10

c_l_x6_:
+1 x2
-1 x3
>= -2

bounds
   1 <= ONE_VAR_CONSTANT <= 1
   0 <= x2 <= 3
   -inf <= x3 <= +inf
   0 <= x4 <= +inf
end
