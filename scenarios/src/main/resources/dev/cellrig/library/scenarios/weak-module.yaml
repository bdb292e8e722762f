format: 1
scenario: Find a weak module
description: >-
  Under heavy pulses a weak battery sags more than its model says, and the check that fails names it.
  After the array tests of Lashway (2017). With inject=true one module is made weak.
bench: lead-array
params:
  pulse: 9 A
  frequency: 0.1 Hz
  duty: 50 %
  time: 30 min
  extra_sag: 0.4 % # of a module's full voltage: half of what the default one sags when sound
  inject: false
  weak: lead3
sample: 2 Hz
steps:
  - Rest for 10 s
  - load: $pulse
    frequency: $frequency
    duty: $duty
    for: $time
    until: cutoff
    beside:
      - { fault: weak_cell, device: $weak, if: $inject }
checks:
  - name: Sags no more than its model
    expect: p99(each.model.voltage - each.voltage) <= $extra_sag * each.max_voltage
  - name: Carries the pulses
    expect: min(each.current) <= -$pulse / 2
