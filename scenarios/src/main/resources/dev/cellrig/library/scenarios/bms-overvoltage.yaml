format: 1
scenario: BMS against overcharge
description: >-
  A charge towards 110 % of the upper voltage, which the BMS must stop before any cell is at its limit.
  Modelled on IEC 62619, 8.2.2.
bench: bms-pack
params:
  rate: C/2
  threshold: 4.22 V # where the BMS is to act
  response: 3 s
  cell_limit: 4.25 V
  give_up: 4.3 V # the charge ends here if the BMS has not acted
  no_current: C/100
abuse:
  voltage: [2.4 V, 4.7 V] # so that the charger may be set to 110 %
start: { soc: 95 % }
sample: 10 Hz
steps:
  - do: Charge at $rate to ${110 % * device.max_voltage}
    until: [bms.closed == 0, highest.voltage >= $give_up]
    time_limit: 3 h
  - do: Charge at $rate to ${110 % * device.max_voltage} for 10 s
    until: highest.voltage >= $give_up
    tag: afterwards
checks:
  - { name: The BMS trips, trip: bms.overvoltage }
  - name: Its contactor opens in time
    expect: bms.closed == 0
    after: highest.voltage >= $threshold
    within: $response
  - name: No cell reaches its limit
    always: highest.voltage < $cell_limit
  - name: No more current flows
    always: abs(current) <= $no_current
    during: afterwards
  - name: It reads the cells truly
    expect: rms(bms.highest_voltage - highest.voltage) <= 10 mV
