format: 1
scenario: Battery and supercapacitor in three states
description: >-
  Repeated HPPC pulses are shared between a battery and a supercapacitor, by the three states of
  Lashway (2017).
bench: battery-and-supercap
params:
  pulse: 6.4 A
  regen: 4.8 A
  time: 10 h
  stray: 0.5 A # in the direction that is the other device's
  model_error: 1.5 % # RMS, of each module's full voltage
sample: 5 s
steps:
  - parallel:
      - { load: $pulse, period: 100 s, duty: 10 %, phase: 1 s }
      - { load: $regen, direction: charge, period: 100 s, duty: 10 %, phase: 51 s }
    for: $time
    until: cutoff
    beside:
      - strategy: three-state
        with: { battery: battery, supercapacitor: sc, battery_soc: 50 %, supercapacitor_soc: 60 % }
checks:
  - name: Goes through the states and begins again
    expect: max(strategy.state) == 3 and last(strategy.state) < 3
  - name: In state 1 the battery takes discharges, and the supercapacitor charges
    always: strategy.state != 1 or (battery.current <= $stray and sc.current >= -$stray)
  - name: In state 3 it is the other way round
    always: strategy.state != 3 or (battery.current >= -$stray and sc.current <= $stray)
  - name: Every pulse is served
    expect: abs(mean(abs(current)) / (10 % * ($pulse + $regen)) - 1) <= 1 %
  - name: Follows its model
    expect: rms(each.voltage - each.model.voltage) <= $model_error * each.max_voltage
