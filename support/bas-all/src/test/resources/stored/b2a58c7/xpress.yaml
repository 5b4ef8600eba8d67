# LP basis, down to "# end"
version: 1
name: FLAGS
dialect: xpress
rowSides: slack
columns:
  x: upper
  f: superbasic
  "y": basic
  z: basic
  w: basic
rows:
  lim: lower
  need: upper
  band: upper
columnValues:
  f: 0
# end
