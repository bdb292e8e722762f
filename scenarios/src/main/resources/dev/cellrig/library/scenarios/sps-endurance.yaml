format: 1
scenario: Shipboard endurance
description: >-
  Test II of Lashway (2017): a steady load and pulses until a module is at its cut-off, with or without
  rolling charging. The source gives no rhythm for the pulses, so they take the railgun's.
bench: sps-battery-string
params:
  rolling: true
  steady: 52 W
  pulse: 320 W
  frequency: 0.05 Hz
  duty: 25 %
  turn: 5 min
  plain_time: 164 min # the least that it must last: what the source measured
  rolling_time: 207 min
  bus_tolerance: ${5 % * device.max_voltage}
  model_error: 1.5 % # RMS, of each module's full voltage
sample: 5 s
steps:
  - parallel:
      - load: $steady
      - { load: $pulse, frequency: $frequency, duty: $duty }
    until: cutoff
    for: 48 h
    beside:
      - { strategy: rolling, if: $rolling, with: { turn: $turn } }
checks:
  - { name: Lasts, unless: $rolling, expect: last(time) >= $plain_time }
  - { name: Lasts with rolling charging, if: $rolling, expect: last(time) >= $rolling_time }
  - name: The bus holds
    always: abs(bus.voltage - device.max_voltage) <= $bus_tolerance
  - name: Follows its model
    expect: rms(each.voltage - each.model.voltage) <= $model_error * each.max_voltage
