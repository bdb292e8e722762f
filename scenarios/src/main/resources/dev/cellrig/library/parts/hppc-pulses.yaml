format: 1
scenario: HPPC pulse set
description: A discharge pulse, a rest and a regeneration pulse, each kept inside the voltage window.
params:
  pulse: ${min(1C, device.discharge_current)}
  regen: ${min(0.75 * pulse, device.charge_current)}
  pulse_time: 10 s
  gap: 40 s
  regen_time: 10 s
  pulse_sample: 10 Hz
sample: $pulse_sample
steps:
  - do: Discharge at $pulse for $pulse_time or until ${device.min_voltage}
    tag: pulse
  - Rest for $gap
  - do: Charge at $regen to ${device.max_voltage} for $regen_time
    tag: regen
  - Rest for $gap (1 s period)
