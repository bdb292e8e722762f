format: 1
scenario: Shipboard loads on a string with a supercapacitor
description: >-
  Tests III and IV of Lashway (2017). Left in the string, the supercapacitor is soon empty. With
  rolling=true it leaves at 8 V to charge, and the run goes on until a battery is at its cut-off.
bench: sps-hybrid-string
params:
  rolling: false
  published_time: 520 s # without rolling
  time_tolerance: 15 %
  rolling_time: 2 h # the least; the source measured 195 min
  leave_at: 8 V
  bus_tolerance: ${5 % * device.max_voltage}
  model_error: 1.5 % # RMS, of each module's full voltage
steps:
  - include: shipboard-loads
    until: cutoff
    beside:
      - strategy: rolling
        if: $rolling
        with: { modules: [sc], leave_at: $leave_at }
checks:
  - name: Lasts as long as published
    unless: $rolling
    expect: abs(last(time) - $published_time) <= $time_tolerance * $published_time
  - name: The supercapacitor is what ends it
    unless: $rolling
    expect: last(sc.voltage) <= sc.min_voltage
  - name: Rolling keeps the string up
    if: $rolling
    expect: last(time) >= $rolling_time
  - name: The bus holds
    always: abs(bus.voltage - device.max_voltage) <= $bus_tolerance
  - name: Follows its model
    expect: rms(each.voltage - each.model.voltage) <= $model_error * each.max_voltage
