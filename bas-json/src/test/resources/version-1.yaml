# LP basis, down to "# end"
version: 1
name: "every key"
iterations: 12
rowCount: 2
columnCount: 5
dialect: xpress
rowSides: slack
complete: true
comments:
  - " Users have stored documents like this one. Never edit it; add another for a later version."
columns:
  b: basic
  l: lower
  u: upper
  f: free
  s: superbasic
rows:
  tight: upper
  loose: basic
columnValues:
  b: 4
  s: -1.5e-7
rowValues:
  tight: 0.25
# end
