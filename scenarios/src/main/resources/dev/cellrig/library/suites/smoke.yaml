format: 1
suite: Smoke
description: One quick run of each kind.
runs:
  - hppc
  - capacity
  - dst
  - supercap-capacitance
  - esmc-charger-fault
  - bms-overcurrent
