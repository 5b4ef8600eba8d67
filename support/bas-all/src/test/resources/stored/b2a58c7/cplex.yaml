# LP basis, down to "# end"
version: 1
name: band.mps
iterations: 3
rowCount: 4
columnCount: 6
dialect: cplex
rowSides: slack
comments:
  - " ENCODING=ISO-8859-1"
columns:
  "y": basic
  z: basic
  w: basic
  x: upper
rows:
  lim: lower
  need: upper
  band: lower
# end
