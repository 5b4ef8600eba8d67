NAME  soplex.bas
 XU OIL_1          CAP_1
 XL OIL_2          NEED_1
 UL GAS_1
ENDATA
