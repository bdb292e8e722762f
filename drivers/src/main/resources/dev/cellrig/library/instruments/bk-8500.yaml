format: 1
profile: B&K Precision 8500
sources: B&K Precision's 8500 series manual, libsigrok's itech-it8500 driver for the scales and the status bits, and ITECH's IT8500+ manual for the backstop
unverified:
  - That the adapter needs no change to DTR and RTS
  - The undervoltage backstop, which is a command of the related ITECH loads; one that refuses it runs with none
  - Its load-on timer as a watchdog, so that none is armed
  - The accuracy
kind: load
protocol: frames
# At 9600 baud an exchange takes 54 ms. A poll is one, and a setting with its read-back two.
link: { unit: 0, baud: 9600, gap: 5 ms, timeout: 500 ms, rate: 5 Hz, settle: 500 ms }
# For another of the series, the bench gives the model and the rating.
rating: { voltage: 120 V, current: 30 A, power: 300 W }
accuracy: { voltage: 0.02 % * reading + 0.025 % * rating.voltage, current: 0.1 % * reading + 0.1 % * rating.current }
params:
  model: 8500
points:
  model: { read: 0x6A, type: text, length: 5 }
  remote: { write: 0x20 }
  output: { write: 0x21 }
  max_voltage: { write: 0x22, read: 0x23, type: u32, scale: 1 mV }
  max_current: { write: 0x24, read: 0x25, type: u32, scale: 0.1 mA }
  function: { write: 0x28, read: 0x29, states: { current: 0, voltage: 1, power: 2, resistance: 3 } }
  set_current: { write: 0x2A, read: 0x2B, type: u32, scale: 0.1 mA }
  set_power: { write: 0x2E, read: 0x2F, type: u32, scale: 1 mW }
  set_resistance: { write: 0x30, read: 0x31, type: u32, scale: 1 mΩ }
  on_voltage: { write: 0x10, read: 0x11, type: u32, scale: 1 mV, optional: true }
  latch: { write: 0x0E, read: 0x0F, optional: true }
  voltage: { read: 0x5F, at: 3, type: u32, scale: 1 mV }
  current: { read: 0x5F, at: 7, type: u32, scale: -0.1 mA }
  running: { read: 0x5F, at: 15, mask: 0x08 }
  reversed: { read: 0x5F, at: 16, mask: 0x01 }
  overvoltage: { read: 0x5F, at: 16, mask: 0x02 }
  overcurrent: { read: 0x5F, at: 16, mask: 0x04 }
  overpower: { read: 0x5F, at: 16, mask: 0x08 }
  overtemperature: { read: 0x5F, at: 16, mask: 0x10 }
identity:
  model: { contains: $model, hint: "for another of the series, give its model under \"with\", and its rating" }
control: { remote: true }
protect:
  max_voltage: min(limits.max_voltage, rating.voltage)
  max_current: min(limits.discharge_current, rating.current)
  on_voltage: limits.min_voltage
  latch: false
modes:
  discharge: { function: current, set_current: current }
  discharge_power: { function: power, set_power: power }
  discharge_resistance: { function: resistance, set_resistance: resistance }
switch_on: { output: true }
safe: { output: false }
release: { remote: false }
alarms:
  reversed: a reversed voltage
  overvoltage: overvoltage
  overcurrent: overcurrent
  overpower: too much power
  overtemperature: that it is too hot
