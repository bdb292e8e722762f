format: 1
profile: EA PSB 9000 and 10000
sources: EA's Modbus and SCPI programming guide, revision 24, and its register lists for the PSB 9000 (KE2.31) and PSB 10000 (KE3.02)
unverified:
  - That registers 1 to 20 hold a name with "PSB" in it
  - That the direction follows from the set voltage alone, as there is no mode command
  - The accuracy, which differs between models
  - Its connection monitoring, which is defined for SCPI only, so that no watchdog is armed
  - An undervoltage alarm while sinking, which the lists give for the source side only; the set voltage is the floor
kind: cycler
protocol: modbus
# Unit 0 works in both of its compliance modes. The rate is that of one block read; 5 ms is the
# guide's least gap, and it prefers 10 to 15 ms.
link: { unit: 0, baud: 115200, gap: 5 ms, timeout: 250 ms, rate: 100 Hz, settle: 50 ms, seamless: true, bridge: 1, word_coils: true }
accuracy: { voltage: 0.05 % * rating.voltage, current: 0.1 % * rating.current }
points:
  model: { holding: 1, type: text, length: 20 }
  nominal_voltage: { holding: 121, type: f32, scale: 1 V }
  nominal_current: { holding: 123, type: f32, scale: 1 A }
  nominal_power: { holding: 125, type: f32, scale: 1 W }
  remote: { coil: 402, read_back: false }
  output: { coil: 405 }
  acknowledge: { coil: 411, read_back: false, optional: true }
  stay_on_without_remote: { coil: 425, optional: true }
  # 52428 is 100 % of the rating.
  set_sink_power: { holding: 498, scale: rating.power / 52428 }
  set_sink_current: { holding: 499, scale: rating.current / 52428 }
  set_voltage: { holding: 500, scale: rating.voltage / 52428 }
  set_current: { holding: 501, scale: rating.current / 52428 }
  set_power: { holding: 502, scale: rating.power / 52428 }
  running: { holding: 505, type: u32, mask: 0x80 }
  sinking: { holding: 505, type: u32, mask: 0x1000 }
  alarm: { holding: 505, type: u32, mask: 0x8000 }
  voltage: { holding: 507, scale: rating.voltage / 52428 }
  current: { holding: 508, scale: rating.current / 52428, negative_when: sinking }
  power: { holding: 509, scale: rating.power / 52428, negative_when: sinking }
  max_voltage: { holding: 550, scale: rating.voltage / 52428 }
  max_current: { holding: 553, scale: rating.current / 52428 }
  max_sink_current: { holding: 569, scale: rating.current / 52428 }
identity:
  model: { contains: PSB }
  nominal_voltage: { is: rating.voltage, hint: correct the bench's rating }
  nominal_current: { is: rating.current, hint: correct the bench's rating }
  nominal_power: { is: rating.power, hint: correct the bench's rating }
control: { remote: true }
setup:
  acknowledge: true
  stay_on_without_remote: false
protect:
  max_voltage: min(limits.max_voltage, 1.1 * rating.voltage)
  max_current: min(limits.charge_current, 1.1 * rating.current)
  max_sink_current: min(limits.discharge_current, 1.1 * rating.current)
# It sources while its set voltage is above the terminals' and sinks while it is below. Each mode
# first closes the other side, and sets what bounds it before it widens the rest, so no state between is harmful.
modes:
  charge:
    set_sink_current: 0 A
    set_voltage: voltage
    set_current: current
    set_power: rating.power
  discharge:
    set_current: 0 A
    set_voltage: voltage
    set_sink_current: current
    set_sink_power: rating.power
  charge_power:
    set_sink_current: 0 A
    set_voltage: voltage
    set_power: power
    set_current: current
  discharge_power:
    set_current: 0 A
    set_voltage: voltage
    set_sink_power: power
    set_sink_current: current
  hold:
    set_voltage: voltage
    set_current: charge_current
    set_sink_current: discharge_current
    set_power: rating.power
    set_sink_power: rating.power
switch_on: { output: true }
safe: { output: false }
release: { remote: false }
alarms:
  alarm: an alarm, such as overvoltage, overcurrent or overtemperature
