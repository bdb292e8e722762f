format: 1
profile: EA EL 9000 B
extends: ea-psi
sources: EA's Modbus and SCPI programming guide, revision 24, and its register list for the EL 9000 B (KE2.29)
unverified:
  - That registers 1 to 20 hold a name with "EL 9" or "ELR" in it
  - The ELR 10000, whose register list was not compared
  - The accuracy, which differs between models
  - Its connection monitoring, which is defined for SCPI only, so that no watchdog is armed
kind: load
points:
  current: { holding: 508, scale: -1 * rating.current / 52428 }
  power: { holding: 509, scale: -1 * rating.power / 52428 }
  min_voltage: { holding: 559, scale: rating.voltage / 52428 }
  undervoltage_action: { holding: 560 }
identity:
  # Not "EL" alone, which the maker's name holds.
  model: { contains: [EL 9, EL9, ELR] }
protect:
  max_current: min(limits.discharge_current, 1.1 * rating.current)
  min_voltage: limits.min_voltage
  undervoltage_action: 3 # an alarm, which switches the input off
# It sinks only while the terminals are above its set voltage.
modes:
  charge:
  charge_power:
  discharge: { set_voltage: voltage, set_current: current, set_power: rating.power }
  discharge_power: { set_power: power, set_current: current, set_voltage: voltage }
