HiGHS_basis_file v2
Valid
# Columns 5
coal_winter 1
coal_summer 1
gas_winter 0
gas_summer 1
wind_winter 2
# Rows 3
demand_winter 0
demand_summer 0
emission_cap 2
