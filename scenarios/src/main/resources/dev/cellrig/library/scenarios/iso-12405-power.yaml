format: 1
scenario: Pulse power, modelled on ISO 12405-4
description: >-
  The pulse for high-energy packs: 120 s of discharge at two levels, a rest and 20 s of charge,
  at five states of charge.
params:
  pulse: ${device.discharge_current}
  regen: ${min(0.75 * pulse, device.charge_current)}
  step_rate: ${min(C/3, device.discharge_current)} # from one level to the next
  levels: [90 %, 70 %, 50 %, 35 %, 20 %]
  rest: 1 h
  pulse_sample: 10 Hz
  min_points: 40 # of 14 for each level; a voltage limit may cut pulses short near full or empty
  resistance_tolerance: 15 %
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 10 s
steps:
  - include: full-charge
  - for_each: { level: $levels }
    steps:
      - Discharge at $step_rate until $level SOC or until ${device.min_voltage}
      - Rest for $rest
      - sample: $pulse_sample
        steps:
          - until: < ${device.min_voltage}
            tag: pulse
            steps:
              - Discharge at $pulse for 18 s
              - Discharge at ${0.75 * pulse} for 102 s
          - Rest for 40 s
          - do: Charge at $regen to ${device.max_voltage} for 20 s
            tag: regen
          - Rest for 40 s (1 s period)
checks:
  - name: Voltage follows the model
    expect: rms(voltage - model.voltage) <= $model_error
  - name: Resistance is as modelled
    expect: max(abs(iso12405.resistance / iso12405.model_resistance - 1)) <= $resistance_tolerance
  - name: Delivers its pulses
    expect: count(iso12405.resistance) >= $min_points
