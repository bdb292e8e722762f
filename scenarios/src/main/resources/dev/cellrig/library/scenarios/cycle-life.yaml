format: 1
scenario: Cycle life
description: >-
  Charges and discharges again and again, and records each cycle's capacity.
  The rates are those of NASA's ageing cells.
params:
  cycles: 20
  charge: ${min(0.75C, device.charge_current)}
  taper: C/100
  discharge: ${min(1C, device.discharge_current)}
  rest: 10 minutes
  min_health: 80 % # of the rated capacity
  min_retention: 80 % # of the first cycle's capacity
  min_efficiency: 98 % # coulombic
sample: 30 s
steps:
  - repeat: $cycles
    steps:
      - include: full-charge
        with: { rate: $charge, taper: $taper, rest: $rest }
      - do: Discharge at $discharge until ${device.min_voltage}
        tag: discharge
      - Rest for $rest
checks:
  - name: State of health
    expect: min(capacity.soh) >= $min_health
  - name: Keeps its capacity
    expect: min(capacity.retention) >= $min_retention
  - name: Gives back its charge
    expect: mean(capacity.coulombic_efficiency) >= $min_efficiency
