# LP basis, down to "# end"
version: 1
complete: true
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
  XFREE: free
  XFIX: lower
  XLO: lower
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
  SLACK: basic
# end
