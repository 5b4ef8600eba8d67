\ Meet two seasons' demand at least cost, under a cap on emissions.
Minimize
 total_cost: 2 coal_winter + 2.5 coal_summer + 5 gas_winter + 4 gas_summer + 0.5 wind_winter
Subject To
 demand_winter: coal_winter + gas_winter + wind_winter >= 10
 demand_summer: coal_summer + gas_summer >= 8
 emission_cap: 3 coal_winter + 3 coal_summer + gas_winter + gas_summer <= 34
Bounds
 wind_winter <= 3
End
