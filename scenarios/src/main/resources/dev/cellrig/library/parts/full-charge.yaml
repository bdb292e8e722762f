format: 1
scenario: Full charge
description: CC-CV charge to the device's upper voltage, then a rest.
params:
  rate: ${min(1C, device.charge_current)}
  taper: ${min(C/20, rate / 2)} # the current at which the charge ends
  rest: 1 h
sample: 10 s
steps:
  - do: Charge at $rate to ${device.max_voltage} until $taper
    tag: charge
  - Rest for $rest
