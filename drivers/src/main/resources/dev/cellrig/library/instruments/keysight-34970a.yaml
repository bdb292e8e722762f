format: 1
profile: Keysight 34970A
sources: Keysight's 34970A and 34972A user's guide, and zohrath/PiMakers
unverified:
  - That it ships at 57600 baud
  - That an open thermocouple reads 9.9E37, and that each measurement selects degrees Celsius
  - The rate and the accuracy
kind: meter
protocol: scpi
link: { baud: 57600, flow: xonxoff, serial_terminator: CRLF, gap: 5 ms, timeout: 2 s, rate: 2 Hz, settle: 500 ms }
rating: { voltage: $range V }
accuracy: { voltage: 0.0045 % * reading + 0.001 % * rating.voltage, temperature: 1.5 K }
params:
  temperature_channel: 101
  thermocouple: T
  voltage_channel: 102
  range: 10 # 1, 10, 100 or 300, in volts
# Each query sets its own channel up. There is one scan list, which two entries of a bench would fight over.
points:
  model: { query: "*IDN?", type: text }
  temperature: { query: "MEAS:TEMP? TC,$thermocouple,(@$temperature_channel)", scale: 1 K }
  voltage: { query: "MEAS:VOLT:DC? $range,(@$voltage_channel)", scale: 1 V }
identity:
  model: { contains: [34970A, 34972A] }
errors: { query: "SYST:ERR?" }
