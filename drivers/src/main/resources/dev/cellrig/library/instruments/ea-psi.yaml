format: 1
profile: EA PSI 9000
extends: ea-psb
sources: EA's Modbus and SCPI programming guide, revision 24, and its register list for the PSI 9000 (KE2.29)
unverified:
  - That registers 1 to 20 hold a name with "PSI" in it
  - The PSI 10000, whose register list was not compared
  - The accuracy, which differs between models
  - Its connection monitoring, which is defined for SCPI only, so that no watchdog is armed
kind: supply
accuracy: { voltage: 0.1 % * rating.voltage, current: 0.2 % * rating.current }
points:
  set_sink_power:
  set_sink_current:
  sinking:
  max_sink_current:
  current: { holding: 508, scale: rating.current / 52428 }
  power: { holding: 509, scale: rating.power / 52428 }
identity:
  model: { contains: PSI }
protect:
  max_sink_current:
modes:
  charge: { set_voltage: voltage, set_current: current, set_power: rating.power }
  charge_power: { set_power: power, set_current: current, set_voltage: voltage }
  discharge:
  discharge_power:
  hold:
