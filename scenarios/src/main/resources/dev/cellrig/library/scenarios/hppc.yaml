format: 1
scenario: Hybrid pulse power characterisation (HPPC)
description: >-
  A discharge pulse and a regeneration pulse at each 10 % of charge, after an hour's rest.
  Modelled on the FreedomCAR and USABC manuals.
params:
  pulse: ${min(1C, device.discharge_current)}
  regen: ${min(0.75 * pulse, device.charge_current)}
  pulse_time: 10 s
  gap: 40 s
  regen_time: 10 s
  pulse_sample: 10 Hz
  rest: 1 h
  step_rate: ${min(1C, device.discharge_current)} # from one level to the next
  levels: [90 %, 80 %, 70 %, 60 %, 50 %, 40 %, 30 %, 20 %, 10 %] # after the pulses at full
  min_pulses: 9 # whole discharge pulses; the voltage limit may cut the last one short
  min_health: 80 % # of the rated capacity
  resistance_tolerance: 10 % # RMS over the pulses
  model_error: ${0.6 % * device.max_voltage} # RMS
variants: # --set variant=ev; the first is the default
  phev: {}
  freedomcar: {}
  ev: { pulse_time: 30 s }
sample: 10 s
steps:
  - tag: levels
    steps:
      - include: full-charge
        with: { rest: $rest }
      - &pulses
        include: hppc-pulses
        with:
          pulse: $pulse
          regen: $regen
          pulse_time: $pulse_time
          gap: $gap
          regen_time: $regen_time
          pulse_sample: $pulse_sample
      - for_each: { level: $levels }
        steps:
          # Stopping on the state of charge counts the pulses' own charge too.
          - Discharge at $step_rate until $level SOC or until ${device.min_voltage} (2 s period)
          - Rest for $rest
          - *pulses
  - Discharge at $step_rate until ${device.min_voltage} (2 s period)
  - Rest for $rest
checks:
  - name: Voltage follows the model
    # Past the last level the curve is so steep that voltage tells the capacity, not the circuit.
    during: levels
    expect: rms(voltage - model.voltage) <= $model_error
  - name: Resistance is as modelled
    # Not the worst pulse: the one at full also measures the bend in the open-circuit voltage.
    expect: rms(hppc.r10 / hppc.model_r10 - 1) <= $resistance_tolerance
  - name: Delivers its discharge pulses
    expect: count(hppc.discharge_power) >= $min_pulses
  - name: State of health
    expect: last(capacity.soh) >= $min_health
