# LP basis, down to "# end"
version: 1
name: "TESTPROB  PUNCH/INSERT"
columns:
  ZTHREE: basic
  XONE: upper
rows:
  LIM2: upper
columnValues:
  ZTHREE: 6
  XONE: 4
# end
