format: 1
scenario: Slow open-circuit voltage
description: >-
  A slow discharge and a slow charge, whose mean is the open-circuit voltage.
  After Energies 2016, 9, 900.
params:
  rate: C/20
  rest: 2 h
  min_health: 90 % # of the rated capacity
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 20 s
steps:
  - include: full-charge
    with: { rest: $rest }
  - do: Discharge at $rate until ${device.min_voltage}
    tag: discharge
  - Rest for $rest
  - do: Charge at $rate until ${device.max_voltage}
    tag: charge
  - Rest for $rest
checks:
  - name: Open-circuit voltage is as modelled
    expect: rms(ocv.voltage - ocv.model_voltage) <= $model_error
  - name: Capacity at a slow rate
    expect: min(capacity.soh) >= $min_health
