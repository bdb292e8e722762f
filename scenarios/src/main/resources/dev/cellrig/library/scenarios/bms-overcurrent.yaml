format: 1
scenario: BMS against too much charge current
description: >-
  A charge at the greatest allowed current, which the BMS must let pass, and then at 120 % of it, which
  it must stop. Modelled on IEC 62619, 8.2.3.
bench: bms-pack
params:
  allowed: ${device.charge_current}
  excess: ${120 % * allowed}
  response: 1 s
start: { soc: 50 % }
sample: 20 Hz
steps:
  - do: Charge at $allowed for 10 s
    tag: allowed
  - do: Charge at $excess for 10 s
    tag: excess
checks:
  - name: It lets the allowed current pass
    always: bms.closed == 1
    during: allowed
  - { name: The BMS trips, trip: bms.overcurrent, after: excess, within: $response }
  - name: The current falls in time
    expect: current <= $allowed / 2
    after: excess
    within: $response
  - name: It stays down
    always: current <= $allowed
    after: excess
    from: $response
  - name: It reads the current truly
    expect: mean(abs(bms.current - current)) <= 2 % * $allowed
    during: allowed
