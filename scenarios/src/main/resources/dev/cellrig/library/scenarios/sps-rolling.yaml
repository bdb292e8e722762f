format: 1
scenario: Rolling charging under shipboard loads
description: >-
  Tests I and V of Lashway (2017). After a turn for nobody, each battery in its turn leaves the string
  to charge between the railgun's pulses. In Test V a supercapacitor also leaves whenever it is low.
bench: $bench
params:
  bench: sps-battery-string
  order: [none, li1, li2, lead1, lead2]
  time: 20 min
  turn: 4 min
  lead: 200 ms
  least_charging: 0.2 A # that each module must take at some time; one that is nearly full takes little
  sample: 1 Hz
  bus_tolerance: ${5 % * device.max_voltage}
  model_error: 1.5 % # RMS, of each module's full voltage
variants:
  test-1: {}
  test-5: { bench: sps-hybrid-string, order: [none, li1, li2, lead], time: 25 min, turn: 375 s }
steps:
  - include: shipboard-loads
    with: { sample: $sample }
    for: $time
    until: cutoff
    beside:
      - strategy: rolling
        sample: $sample
        with: { order: $order, turn: $turn, lead: $lead }
checks:
  - name: Serves the loads for the whole time
    expect: last(time) >= $time
  - name: Charges in its turn
    expect: max(each.current) >= $least_charging
  - name: The bus holds
    always: abs(bus.voltage - device.max_voltage) <= $bus_tolerance
  - name: Follows its model
    expect: rms(each.voltage - each.model.voltage) <= $model_error * each.max_voltage
