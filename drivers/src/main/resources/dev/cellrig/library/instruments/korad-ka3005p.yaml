format: 1
profile: Korad KA3005P
sources: libsigrok's korad-kaxxxxp driver, and the sigrok wiki's page on the series
unverified:
  - Clones, one of which needs a setting gap of 530 ms
  - What it reads as its voltage while it is off
  - The accuracy
kind: supply
protocol: scpi
# It ignores a command that comes too soon, and acknowledges none.
link: { baud: 9600, terminator: none, gap: 80 ms, timeout: 500 ms, rate: 2 Hz, settle: 1 s, seamless: true }
rating: { voltage: 30 V, current: 5 A, power: 150 W }
accuracy: { voltage: 0.5 % * reading + 20 mV, current: 0.5 % * reading + 10 mA }
points:
  model: { query: "*IDN?", type: text }
  output: { command: "OUT{}", states: { false: 0, true: 1 } }
  running: { query: "STATUS?", type: u8, mask: 0x40 }
  set_voltage: { query: "VSET1?", command: "VSET1:{}", scale: 1 V, decimals: 2, width: 5, reply_bytes: 5 }
  set_current: { query: "ISET1?", command: "ISET1:{}", scale: 1 A, decimals: 3, width: 5, reply_bytes: 5 }
  voltage: { query: "VOUT1?", scale: 1 V, decimals: 2, reply_bytes: 5 }
  current: { query: "IOUT1?", scale: 1 A, decimals: 3, reply_bytes: 5 }
identity:
  model: { contains: KA3005P }
# Its protections have no thresholds but the settings themselves, so they would end every charge.
setup: [OVP0, OCP0]
modes:
  charge: { set_voltage: voltage, set_current: current }
switch_on: { output: true }
safe: { output: false }
