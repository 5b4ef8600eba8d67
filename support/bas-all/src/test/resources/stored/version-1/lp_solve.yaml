# LP basis, down to "# end"
version: 1
name: SIDES
iterations: 7
rowCount: 13
columnCount: 17
dialect: lp_solve
rowSides: rhs
comments:
  - " größe: a note"
columns:
  XLE: basic
  XGE: basic
  XEQP: basic
  XEQN: basic
  XLRLO: basic
  XLRUP: basic
  XGRLO: basic
  XGRUP: basic
  XEPLO: basic
  XEPUP: basic
  XENLO: basic
  XENUP: basic
  XUP: upper
rows:
  LE: lower
  GE: lower
  EQP: lower
  EQN: lower
  LRLO: upper
  LRUP: lower
  GRLO: lower
  GRUP: upper
  EPLO: lower
  EPUP: upper
  ENLO: upper
  ENUP: lower
# end
