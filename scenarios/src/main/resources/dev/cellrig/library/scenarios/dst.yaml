format: 1
scenario: Dynamic Stress Test (DST)
description: >-
  A 360 s cycle of discharge and regeneration power, repeated from full to nearly empty.
  Modelled on the USABC manual.
params:
  # Its regeneration peaks at half of this, so both stay inside the device's operating currents.
  peak: ${min(device.discharge_current, 2 * device.charge_current) * device.min_voltage}
  depth: 80 % # of the rated capacity
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 1 Hz
steps:
  - include: full-charge
  - repeat: until ${depth * device.capacity}
    until: < ${device.min_voltage}
    tag: dst
    steps:
      - profile: dst-cycle
        peak: $peak
        taper_at: ${device.max_voltage}
  - Rest for 10 minutes
checks:
  - name: Reaches the depth of discharge
    during: dst
    # A little under the stop's own figure, which is all that rounding in the record can take off it.
    expect: -delta(charge) / device.capacity >= $depth - 0.01 %
  - name: Voltage follows the model
    during: dst
    expect: rms(voltage - model.voltage) <= $model_error
