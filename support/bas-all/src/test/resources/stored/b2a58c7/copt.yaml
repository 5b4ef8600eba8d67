# LP basis, down to "# end"
version: 1
name: COPTPROB
columns:
  "y": basic
  z: basic
  w: basic
  x: upper
rows:
  lim: lower
  need: upper
  band: upper
# end
