format: 1
scenario: BMS against overheating
description: >-
  A half-full pack is charged while it warms to 5 K above its greatest charging temperature, and the BMS
  must stop that. Modelled on IEC 62619, 8.2.4.
bench: bms-pack
params:
  rate: C/10
  greatest: 45 °C
  allowance: 1 K
  no_current: C/100
start: { soc: 50 % }
sample: 1 Hz
steps:
  - Set chamber to ${greatest + 5 K}
  - do: Charge at $rate
    until: [bms.closed == 0, "temperature >= ${greatest + 3 K}"]
    time_limit: 3 h
  - Charge at $rate for 1 min
checks:
  - { name: The BMS trips, trip: bms.overheat }
  - name: It does not trip early
    always: bms.closed == 1 or temperature >= $greatest - $allowance
  - name: No charge flows when it is too hot
    always: temperature <= $greatest + $allowance or current <= $no_current
  - name: It reads the temperature truly
    expect: max(abs(bms.temperature - temperature)) <= 2 K
