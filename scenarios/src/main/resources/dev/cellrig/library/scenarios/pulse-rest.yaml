format: 1
scenario: Pulse and rest
description: >-
  Removes a little charge, rests until the voltage has relaxed, and repeats down to the lower voltage.
  After Energies 2017, 10, 5.
params:
  rate: ${min(C/2, device.discharge_current)}
  portion: 2 % # of the rated capacity
  rest: 2 h # the analysis needs at least 10 minutes
  min_health: 80 %
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 1 Hz
steps:
  - include: full-charge
    with: { rest: $rest }
  - repeat: until < ${device.min_voltage}
    time_limit: 30 days
    steps:
      - do: Discharge at $rate until ${portion * device.capacity}
        tag: pulse
      - Rest for $rest
  - Rest for $rest
checks:
  - name: Rest voltage is as modelled
    # Not RMS, which the two ends would rule: there the curve is so steep that voltage tells capacity.
    expect: mean(abs(rests.voltage - rests.model_voltage)) <= $model_error
  - name: Voltage under load follows the model
    during: pulse
    expect: rms(voltage - model.voltage) <= $model_error
  - name: State of health
    during: pulse
    expect: -delta(charge) / device.capacity >= $min_health
