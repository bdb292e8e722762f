format: 1
scenario: Drive cycle
description: >-
  A car follows a table of speeds, and the device gives a share of its power, from full to nearly
  empty. The car's road load is that in Gu's thesis, McMaster 2016; its drivetrain is illustrative.
device: nmc-cell
params:
  speeds: town-and-road
  mass: 1570 kg
  rolling_resistance: 0.0267
  drag_coefficient: 0.31
  frontal_area: 1.75 m²
  air_density: 1.23 kg/m³
  efficiency: 90 %
  regeneration: 60 %
  auxiliary_power: 500 W
  stop_charging: 0 kW
  # With these speeds braking returns less than half of this, so both stay inside the device's currents.
  peak: ${min(device.discharge_current, 2 * device.charge_current) * device.min_voltage}
  depth: 80 % # of the rated capacity
  model_error: ${0.6 % * device.max_voltage} # RMS
sample: 1 Hz
steps:
  - include: full-charge
  - repeat: until ${depth * device.capacity}
    until: < ${device.min_voltage}
    tag: drive
    steps:
      - profile: $speeds
        vehicle:
          mass: $mass
          rolling_resistance: $rolling_resistance
          drag_coefficient: $drag_coefficient
          frontal_area: $frontal_area
          air_density: $air_density
          efficiency: $efficiency
          regeneration: $regeneration
          auxiliary_power: $auxiliary_power
          stop_charging: $stop_charging
        peak: $peak
        taper_at: ${device.max_voltage}
checks:
  - name: Reaches the depth of discharge
    during: drive
    # The 0.01 % allows for rounding in the record.
    expect: -delta(charge) / device.capacity >= $depth - 0.01 %
  - name: Voltage follows the model
    during: drive
    expect: rms(voltage - model.voltage) <= $model_error
