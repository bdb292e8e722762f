# On hardware this damages the cell for good, and may set it on fire.
format: 1
scenario: External short circuit
description: >-
  A half-full cell is shorted for 150 s and then watched for six hours, after Energies 2022, 15, 1775.
  The pass marks are modelled on UN 38.3, T.5. The virtual cell has no thermal runaway.
device: nmc-cell
params:
  resistance: 80 mΩ
  time: 150 s
  watch: 6 h
  hottest: 170 °C
abuse:
  voltage: [-0.5 V, "${102 % * device.max_voltage}"]
  discharge_current: ${2 * device.max_voltage / resistance}
  temperature: [-20 °C, 300 °C]
start: { soc: 50 %, temperature: 20 °C }
sample: 10 Hz
steps:
  - Rest for 5 s
  - { fault: external_short, name: short, resistance: $resistance, for: $time }
  - Rest for $watch (30 s period)
  - ask: Is the cell whole, with no rupture and no fire?
    scripted_answer: true
checks:
  - { name: The short draws current, expect: current <= -5C, after: short, within: 1 s }
  - { name: The case stays cool enough, expect: max(temperature) <= $hottest }
