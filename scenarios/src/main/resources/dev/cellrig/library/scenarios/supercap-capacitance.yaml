format: 1
scenario: Supercapacitor capacitance and ESR
description: >-
  A hold at the rated voltage, and then a discharge at constant current. Modelled on IEC 62391-1.
device: supercap-25f
params:
  charge_rate: ${device.charge_current}
  rate: ${device.discharge_current}
  hold: 30 min
  end_voltage: ${30 % * device.max_voltage} # the analysis needs the fall to 40 %
  discharge_sample: 100 Hz
  # A usual end of life: a fifth of the capacitance lost, or the default part's 25 mΩ doubled.
  min_capacitance: ${80 % * device.capacity / device.max_voltage}
  max_esr: 50 mΩ
  model_error: ${1 % * device.max_voltage} # RMS
start: { soc: 5 % }
sample: 1 Hz
steps:
  - Charge at $charge_rate to ${device.max_voltage} until > ${99 % * device.max_voltage}
  - Hold at ${device.max_voltage} for $hold
  - do: Discharge at $rate until $end_voltage
    sample: $discharge_sample
    tag: discharge
checks:
  - name: Capacitance
    expect: min(supercap.capacitance) >= $min_capacitance
  - name: ESR
    expect: max(supercap.esr) <= $max_esr
  - name: Voltage follows the model
    during: discharge
    expect: rms(voltage - model.voltage) <= $model_error
