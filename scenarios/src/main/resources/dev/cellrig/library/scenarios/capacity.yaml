format: 1
scenario: Static capacity
description: CC-CV charge, rest and constant-current discharge, repeated to show that the results agree.
params:
  rate: ${min(1C, device.discharge_current)} # C/3 is usual for vehicle packs
  cycles: 3
  rest: 1 h
  min_health: 80 % # of the rated capacity
  agreement: 2 %
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 5 s
steps:
  - repeat: $cycles
    steps:
      - include: full-charge
        with: { rest: $rest }
      - do: Discharge at $rate until ${device.min_voltage}
        tag: discharge
      - Rest for $rest (10 s period)
checks:
  - name: State of health
    expect: min(capacity.soh) >= $min_health
  - name: The cycles agree
    expect: (max(capacity.discharge) - min(capacity.discharge)) / mean(capacity.discharge) <= $agreement
  - name: Voltage follows the model
    during: discharge
    expect: rms(voltage - model.voltage) <= $model_error
