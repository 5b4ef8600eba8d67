# LP basis, down to "# end"
version: 1
name: MIX
dialect: xpress
rowSides: slack
comments:
  - " Names escaped using: @"
columns:
  x[a,1]: upper
  "e1": basic
  "@_2nd": basic
  w-x: basic
  "u:1": basic
  "vé": basic
rows:
  lim[0]: lower
  eq: upper
  "@_3rd": upper
  q+r: lower
  "f:1": upper
# end
