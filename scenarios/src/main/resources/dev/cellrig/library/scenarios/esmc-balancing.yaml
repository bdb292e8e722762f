format: 1
scenario: Balancing by pulsed charging
description: >-
  Two batteries pulse-charge, the emptier with the longer duty, while the other two serve the load.
  After the array tests of Lashway (2017).
bench: lead-array
params:
  load: 0.9 A
  frequency: 0.25 Hz
  time: 90 min
  tolerance: 1 % # of charge, between the two at the end
  bus_tolerance: ${5 % * device.max_voltage}
sample: 10 s
steps:
  - load: $load
    for: $time
    until: cutoff
    beside:
      - strategy: balancing
        with: { modules: [lead1, lead2], frequency: $frequency, least_duty: 25 %, most_duty: 75 % }
checks:
  - name: They start apart
    expect: first(abs(lead1.soc - lead2.soc)) >= 2 * $tolerance
  - name: They end together
    expect: last(abs(lead1.soc - lead2.soc)) <= $tolerance
  - name: Both gain charge
    expect: min(delta(lead1.soc), delta(lead2.soc)) > 0 %
  - name: The bus holds
    always: abs(bus.voltage - device.max_voltage) <= $bus_tolerance
