format: 1
profile: Siglent SDL1000X
sources: One owner's notes and driver for an SDL1020X with firmware 1.1.1.23R4, in dgaff/siglent_sdl1020x
unverified:
  - Other models and firmware
  - The undervoltage backstop outside constant current; it also lets the load resume when the device recovers
  - The accuracy
kind: load
protocol: scpi
# A setting takes up to 250 ms, and a burst of them is garbled. It serves one client at a time.
link: { confirm: "*OPC?", gap: 1 ms, timeout: 1 s, rate: 3 Hz, network_rate: 10 Hz, settle: 500 ms }
# An SDL1030X takes 300 W, which the bench may say.
rating: { voltage: 150 V, current: 30 A, power: 200 W }
accuracy: { voltage: 0.05 % * reading + 0.02 % * rating.voltage, current: 0.05 % * reading + 0.05 % * $range A }
params:
  range: 30 # or 5, in amperes
points:
  model: { query: "*IDN?", type: text }
  output: { query: ":INP?", command: ":INP {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
  short: { query: ":SHOR?", command: ":SHOR {}", states: { false: ["OFF", 0], true: ["ON", 1] }, optional: true }
  function:
    query: ":FUNC?"
    command: ":FUNC {}"
    states: { current: [CURR, CURRENT], voltage: [VOLT, VOLTAGE], power: [POW, POWER], resistance: [RES, RESISTANCE] }
  current_range: { query: ":CURR:IRANG?", command: ":CURR:IRANG {}", decimals: 0 }
  power_range: { query: ":POW:IRANG?", command: ":POW:IRANG {}", decimals: 0 }
  resistance_range: { query: ":RES:IRANG?", command: ":RES:IRANG {}", decimals: 0 }
  set_current: { query: ":CURR?", command: ":CURR {}", scale: 1 A }
  set_power: { query: ":POW?", command: ":POW {}", scale: 1 W, decimals: 2 }
  set_resistance: { query: ":RES?", command: ":RES {}", scale: 1 Ω }
  voltage: { query: "MEAS:VOLT?", scale: 1 V }
  current: { query: "MEAS:CURR?", scale: -1 A }
  on_voltage: { query: ":VOLT:LEV:ON?", command: ":VOLT:LEV:ON {}", scale: 1 V }
  latch: { query: ":VOLT:LATC?", command: ":VOLT:LATC {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
  max_current: { query: ":CURR:PROT:LEV?", command: ":CURR:PROT:LEV {}", scale: 1 A }
  current_protection: { query: ":CURR:PROT:STAT?", command: ":CURR:PROT:STAT {}", states: { false: ["OFF", 0], true: ["ON", 1] } }
identity:
  model: { contains: [SDL1020X, SDL1030X] }
setup:
  short: false
protect:
  on_voltage: limits.min_voltage
  latch: false # latched, it would go on sinking below that voltage
  max_current: min(limits.discharge_current, rating.current)
  current_protection: true
modes:
  discharge: { function: current, current_range: $range, set_current: current }
  discharge_power: { function: power, power_range: $range, set_power: power }
  discharge_resistance: { function: resistance, resistance_range: $range, set_resistance: resistance }
switch_on: { output: true }
safe: { output: false }
errors: { query: "SYST:ERR?" }
