format: 1
profile: Keysight 34461A
sources: The Keysight 344xxA driver in microsoft/Qcodes
unverified:
  - The TCP port, 5025
  - The rate and the accuracy
kind: meter
protocol: scpi
# One power-line cycle and its zero take 40 ms at 50 Hz.
link: { timeout: 1 s, rate: 10 Hz, settle: 100 ms }
rating: { voltage: $range V }
accuracy: { voltage: 0.0045 % * reading + 0.001 % * rating.voltage }
params:
  range: 10 # 1, 10, 100 or 1000, in volts
points:
  model: { query: "*IDN?", type: text }
  quantity: { query: "SENS:FUNC?", command: 'SENS:FUNC "{}"', states: { direct_voltage: [VOLT] } }
  range: { query: "SENS:VOLT:DC:RANG?", command: "SENS:VOLT:DC:RANG {}", scale: 1 V, decimals: 1 }
  cycles: { query: "SENS:VOLT:DC:NPLC?", command: "SENS:VOLT:DC:NPLC {}", decimals: 0 }
  voltage: { query: "READ?", scale: 1 V }
identity:
  model: { contains: 34461A }
setup:
  - "*RST" # or a null or a scaling that was left on would change every reading
  - { quantity: direct_voltage, range: $range V, cycles: 1 }
  - TRIG:SOUR IMM
  - SAMP:COUN 1
errors: { query: "SYST:ERR?" }
