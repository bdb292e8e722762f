format: 1
profile: Rigol DL3021
sources: Rigol's DL3000 programming guide, ulikoehler/LabInstruments, mbA2D/Test_Equipment_Control and other public drivers
unverified:
  - The TCP port, 5555, and the terminators
  - The undervoltage backstop, which is defined for constant current only and needs "Von Latch" switched off at the front panel
  - The alarm bits, which are from a summary of the maker's manual
  - The rate and the accuracy
kind: load
protocol: scpi
link: { baud: 9600, serial_terminator: CRLF, gap: 2 ms, setting_gap: 50 ms, timeout: 1 s, rate: 5 Hz, network_rate: 10 Hz, settle: 500 ms }
rating: { voltage: 150 V, current: 40 A, power: 200 W }
accuracy: { voltage: 0.05 % * reading + 0.02 % * rating.voltage, current: 0.05 % * reading + 0.05 % * rating.current }
params:
  range: MAX # MIN is 4 A
points:
  model: { query: "*IDN?", type: text }
  output: { query: ":SOUR:INP:STAT?", command: ":SOUR:INP:STAT {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
  program:
    query: ":SOUR:FUNC:MODE?"
    command: ":SOUR:FUNC:MODE {}"
    states: { fixed: [FIX], list: [LIST], wave: [WAV], battery: [BATT] }
    optional: true
  function:
    query: ":SOUR:FUNC?"
    command: ":SOUR:FUNC {}"
    states: { current: [CURR, CC], voltage: [VOLT, CV], power: [POW, CP], resistance: [RES, CR] }
  set_current: { query: ":SOUR:CURR:LEV:IMM?", command: ":SOUR:CURR:LEV:IMM {}", scale: 1 A }
  set_power: { query: ":SOUR:POW:LEV:IMM?", command: ":SOUR:POW:LEV:IMM {}", scale: 1 W }
  set_resistance: { query: ":SOUR:RES:LEV:IMM?", command: ":SOUR:RES:LEV:IMM {}", scale: 1 Ω }
  voltage: { query: ":MEAS:VOLT?", scale: 1 V }
  current: { query: ":MEAS:CURR?", scale: -1 A }
  on_voltage: { query: ":SOUR:CURR:VON?", command: ":SOUR:CURR:VON {}", scale: 1 V }
  # Each function has a current limit of its own.
  max_current: { query: ":SOUR:CURR:ILIM?", command: ":SOUR:CURR:ILIM {}", scale: 1 A, optional: true }
  power_current_limit: { query: ":SOUR:POW:ILIM?", command: ":SOUR:POW:ILIM {}", scale: 1 A, optional: true }
  resistance_current_limit: { query: ":SOUR:RES:ILIM?", command: ":SOUR:RES:ILIM {}", scale: 1 A, optional: true }
  overcurrent: { query: ":STAT:QUES:COND?", mask: 0x2 }
  overpower: { query: ":STAT:QUES:COND?", mask: 0x8 }
  overvoltage: { query: ":STAT:QUES:COND?", mask: 0x1000 }
  shut_down: { query: ":STAT:QUES:COND?", mask: 0x2000 }
identity:
  model: { contains: DL3021 }
setup:
  - program: fixed
  - ":SOUR:CURR:RANG $range"
protect:
  on_voltage: limits.min_voltage
  max_current: min(limits.discharge_current, 1.1 * rating.current)
  power_current_limit: min(limits.discharge_current, 1.1 * rating.current)
  resistance_current_limit: min(limits.discharge_current, 1.1 * rating.current)
modes:
  discharge: { function: current, set_current: current }
  discharge_power: { function: power, set_power: power }
  discharge_resistance: { function: resistance, set_resistance: resistance }
switch_on: { output: true }
safe: { output: false }
alarms:
  overcurrent: overcurrent
  overpower: too much power
  overvoltage: overvoltage
  shut_down: that a protection has switched it off
errors: { query: ":SYST:ERR?" }
