format: 1
scenario: Pulsed load
description: Pulses on top of a steady load, with each module held to its model.
bench: sps-battery-string
params:
  steady: 50 W
  pulse: 300 W
  frequency: 0.1 Hz
  duty: 50 %
  time: 30 min
  bus_tolerance: ${5 % * device.max_voltage}
  model_error: 1.5 % # RMS, of each module's full voltage
sample: 2 Hz
steps:
  - Rest for 5 s
  - parallel:
      - load: $steady
      - { load: $pulse, frequency: $frequency, duty: $duty }
    for: $time
    until: cutoff
    tag: load
  - Rest for 1 min
checks:
  - name: Serves the load for the whole time
    during: load
    expect: delta(time) >= 99.9 % * $time
  - name: The bus holds
    always: abs(bus.voltage - device.max_voltage) <= $bus_tolerance
  - name: Follows its model
    expect: rms(each.voltage - each.model.voltage) <= $model_error * each.max_voltage
