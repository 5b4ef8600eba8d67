\ Laid out as linopy writes.
max

obj:

+3.0 x0
+2.0 x1
+1.0 x2


s.t.

c0:
+1.0 x0
+1.0 x1
+1.0 x2
<= 10.0
c1:
+1.0 x0
-1.0 x1
>= -2.0


bounds

+0.0 <= x0 <= +3.0
-inf <= x1 <= +inf
+0.0 <= x2 <= +inf
+0.0 <= x3 <= +1.0
end
