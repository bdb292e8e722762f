format: 1
scenario: Fault on the charging bus
description: >-
  Three batteries charge and one serves the load, until the charger's current runs away. Every charge
  relay must open, and the bus must not move. After the array tests of Lashway (2017).
bench: lead-array
params:
  load: 0.9 A
  fault_current: 13.5 A
  settle: 1 s
  before: 10 s
  fault_time: 10 s
  response: 1 s
  no_current: 0.2 A
  bus_movement: ${1 % * device.max_voltage}
  sample: 20 Hz
sample: $sample
steps:
  - { switch: [lead1, lead2, lead3], to: charging }
  - Rest for $settle
  - fault: charger_overcurrent
    name: runaway
    current: $fault_current
    after: $before
    for: $fault_time
    beside:
      - load: $load
checks:
  - { name: The fault is seen, trip: charging_bus, after: runaway, within: $response }
  - name: The charge currents fall to zero
    expect: max(abs(lead1.current), abs(lead2.current), abs(lead3.current)) <= $no_current
    after: runaway
    within: $response
  - name: They stay there
    always: max(abs(lead1.current), abs(lead2.current), abs(lead3.current)) <= $no_current
    after: runaway
    from: $response
  - name: The bus does not move
    always: abs(bus.voltage - device.max_voltage) <= $bus_movement
    after: runaway
  - name: The load is served
    always: -bus.current >= 90 % * $load
    during: runaway
