# LP basis, down to "# end"
version: 1
name: SIDES
dialect: clp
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
  XMI: upper
rows:
  LE: upper
  GE: lower
  EQP: lower
  EQN: lower
  LRLO: lower
  LRUP: upper
  GRLO: lower
  GRUP: upper
  EPLO: lower
  EPUP: upper
  ENLO: lower
  ENUP: upper
columnValues:
  XLE: 10
  XGE: 10
  XEQP: 10
  XEQN: 10
  XLRLO: 7
  XLRUP: 10
  XGRLO: 10
  XGRUP: 13
  XEPLO: 10
  XEPUP: 13
  XENLO: 7
  XENUP: 10
  XUP: 4
  XMI: 5
# end
