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
  rest: 1 h
  step_rate: ${min(1C, device.discharge_current)} # from one level to the next
  levels: [100 %, 90 %, 80 %, 70 %, 60 %, 50 %, 40 %, 30 %, 20 %, 10 %]
  min_pulses: 9 # whole discharge pulses; the voltage limit may cut the last one short
  resistance_tolerance: 15 %
  model_error: ${0.6 % * device.max_voltage} # RMS
variants: # --set variant=ev; the first is the default
  phev: {}
  freedomcar: {}
  ev: { pulse_time: 30 s }
sample: 10 s
steps:
  - include: full-charge
    with: { rest: 1 s }
  - for_each: { level: $levels }
    steps:
      # The stop counts the pulses' charge too. At 100 % there is nothing to remove.
      - do: Discharge at $step_rate until $level SOC or until ${device.min_voltage}
        sample: 2 s
      - Rest for $rest
      - sample: 10 Hz
        steps:
          - do: Discharge at $pulse for $pulse_time or until ${device.min_voltage}
            tag: pulse
          - Rest for $gap
          - do: Charge at $regen to ${device.max_voltage} for $regen_time
            tag: regen
          - Rest for $gap (1 s period)
  - Discharge at $step_rate until ${device.min_voltage} (2 s period)
  - Rest for $rest
checks:
  - name: Voltage follows the model
    expect: rms(voltage - model.voltage) <= $model_error
  - name: Resistance is as modelled
    expect: max(abs(hppc.r10 / hppc.model_r10 - 1)) <= $resistance_tolerance
  - name: Delivers its discharge pulses
    expect: count(hppc.discharge_power) >= $min_pulses
