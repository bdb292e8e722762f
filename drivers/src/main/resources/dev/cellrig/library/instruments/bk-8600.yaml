format: 1
profile: B&K Precision 8600
sources: mbA2D/Test_Equipment_Control, and other public drivers and notes that follow B&K Precision's 8600 series programming manual
unverified:
  - The baud rate as shipped, and the terminator
  - The undervoltage backstop, which is from drivers of the related ITECH IT8800, and the overcurrent protection; one that refuses them runs with none
  - The alarm bits, which are from a summary of the maker's manual
  - The rate and the accuracy
kind: load
protocol: scpi
link: { baud: 9600, gap: 5 ms, setting_gap: 20 ms, timeout: 1 s, rate: 4 Hz, settle: 500 ms }
# For another of the series, the bench gives the model and the rating.
rating: { voltage: 120 V, current: 30 A, power: 150 W }
# 0.05 % of the reading and of the range, which is 18 V or 120 V.
accuracy: { voltage: "max(0.4 % * reading, 11 mV)", current: 0.05 % * reading + 0.05 % * rating.current }
params:
  model: 8600
points:
  model: { query: "*IDN?", type: text }
  output: { query: "INP?", command: "INP {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
  function:
    query: "FUNC?"
    command: "FUNC {}"
    states: { current: [CURR, CURRENT], voltage: [VOLT, VOLTAGE], power: [POW, POWER], resistance: [RES, RESISTANCE] }
  set_current: { query: "CURR:LEV?", command: "CURR:LEV {}", scale: 1 A }
  set_power: { query: "POW?", command: "POW {}", scale: 1 W, decimals: 2 }
  set_resistance: { query: "RES?", command: "RES {}", scale: 1 Ω }
  voltage: { query: "MEAS:VOLT:DC?", scale: 1 V }
  current: { query: "MEAS:CURR:DC?", scale: -1 A }
  on_voltage: { query: "VOLT:ON?", command: "VOLT:ON {}", scale: 1 V, optional: true }
  latch: { query: "VOLT:LATC?", command: "VOLT:LATC {}", states: { false: ["OFF", 0], true: ["ON", 1] }, optional: true }
  max_current: { query: "CURR:PROT:LEV?", command: "CURR:PROT:LEV {}", scale: 1 A, optional: true }
  current_protection: { query: "CURR:PROT:STAT?", command: "CURR:PROT:STAT {}", states: { false: ["OFF", 0], true: ["ON", 1] }, optional: true }
  overcurrent: { query: "STAT:QUES:COND?", mask: 0x2 }
  overpower: { query: "STAT:QUES:COND?", mask: 0x8 }
  overtemperature: { query: "STAT:QUES:COND?", mask: 0x10 }
  overvoltage: { query: "STAT:QUES:COND?", mask: 0x1000 }
  shut_down: { query: "STAT:QUES:COND?", mask: 0x2000 }
  program: { query: "FUNC:MODE?", command: "FUNC:MODE {}", states: { fixed: [FIX, FIXED], list: [LIST] } }
  short: { query: "INP:SHOR:STAT?", command: "INP:SHOR:STAT {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
identity:
  model: { contains: [", $model,", ",$model,"], hint: "for another of the series, give its model under \"with\", and its rating" }
control: "SYST:REM"
setup: { program: fixed, short: false }
protect:
  on_voltage: limits.min_voltage
  latch: false
  max_current: min(limits.discharge_current, rating.current)
  current_protection: true
modes:
  discharge: { function: current, set_current: current }
  discharge_power: { function: power, set_power: power }
  discharge_resistance: { function: resistance, set_resistance: resistance }
switch_on: { output: true }
safe: { output: false }
release: "SYST:LOC"
alarms:
  overcurrent: overcurrent
  overpower: too much power
  overtemperature: that it is too hot
  overvoltage: overvoltage
  shut_down: that a protection has switched it off
errors: { query: "SYST:ERR?" }
