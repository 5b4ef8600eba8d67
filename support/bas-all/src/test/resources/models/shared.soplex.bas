NAME  soplex.bas
 XU B              A
 XL A              B
 UL R1
ENDATA
