# LP basis, down to "# end"
version: 1
name: SIDES
dialect: soplex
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
# end
