format: 1
profile: Rigol DP800
sources: libsigrok's scpi-pps driver, mbA2D/Test_Equipment_Control, and public drivers that name the channel in each command
unverified:
  - The TCP port, 5555, the terminators and the gap
  - The rate and the accuracy
  - What it reads as its voltage while it is off
kind: supply
protocol: scpi
link: { baud: 9600, serial_terminator: CRLF, gap: 10 ms, timeout: 1 s, rate: 3 Hz, network_rate: 10 Hz, settle: 1 s, seamless: true }
# Channel 1 or 2 of a DP832. For any other, the bench gives the rating.
rating: { voltage: 30 V, current: 3 A, power: 90 W }
accuracy: { voltage: 0.05 % * reading + 10 mV, current: 0.15 % * reading + 5 mA }
params:
  channel: 1
# Every command names its channel, since the selected one can be changed at the front panel.
points:
  model: { query: "*IDN?", type: text }
  output: { query: ":OUTP? CH$channel", command: ":OUTP CH$channel,{}", states: { false: ["OFF"], true: ["ON"] } }
  set_voltage: { query: ":SOUR$channel:VOLT?", command: ":SOUR$channel:VOLT {}", scale: 1 V }
  set_current: { query: ":SOUR$channel:CURR?", command: ":SOUR$channel:CURR {}", scale: 1 A }
  voltage: { query: ":MEAS:VOLT? CH$channel", scale: 1 V }
  current: { query: ":MEAS:CURR? CH$channel", scale: 1 A }
  max_voltage: { query: ":OUTP:OVP:VAL? CH$channel", command: ":OUTP:OVP:VAL CH$channel,{}", scale: 1 V }
  max_current: { query: ":OUTP:OCP:VAL? CH$channel", command: ":OUTP:OCP:VAL CH$channel,{}", scale: 1 A }
  voltage_protection: { query: ":OUTP:OVP? CH$channel", command: ":OUTP:OVP CH$channel,{}", states: { false: ["OFF"], true: ["ON"] } }
  current_protection: { query: ":OUTP:OCP? CH$channel", command: ":OUTP:OCP CH$channel,{}", states: { false: ["OFF"], true: ["ON"] } }
  overvoltage: { query: ":OUTP:OVP:QUES? CH$channel", states: { false: [0, "NO"], true: [1, "YES"] } }
  overcurrent: { query: ":OUTP:OCP:QUES? CH$channel", states: { false: [0, "NO"], true: [1, "YES"] } }
identity:
  model: { contains: [DP832, DP831, DP822, DP821, DP813, DP811] }
control: ":SYST:REM"
setup:
  - ":OUTP:OVP:CLEAR CH$channel"
  - ":OUTP:OCP:CLEAR CH$channel"
protect:
  max_voltage: min(limits.max_voltage, 1.1 * rating.voltage)
  max_current: min(limits.charge_current, 1.1 * rating.current)
  voltage_protection: true
  current_protection: true
modes:
  charge: { set_voltage: voltage, set_current: current }
switch_on: { output: true }
safe: { output: false }
release: ":SYST:LOC"
alarms:
  overvoltage: that its overvoltage protection has tripped
  overcurrent: that its overcurrent protection has tripped
errors: { query: ":SYST:ERR?" }
