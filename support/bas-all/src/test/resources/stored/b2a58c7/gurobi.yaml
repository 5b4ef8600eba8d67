# LP basis, down to "# end"
version: 1
name: FLAGS
rowCount: 4
columnCount: 7
dialect: gurobi
rowSides: slack
columns:
  "y": basic
  z: basic
  w: basic
  x: upper
  MPS_Rgband: upper
rows:
  lim: lower
  need: lower
  band: lower
# end
