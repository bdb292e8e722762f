format: 1
profile: Riden RD6006
sources: The register notes and driver in Baldanos/rd6006, and libsigrok's rdtech-dps driver
unverified:
  - The gap, the rate and the settling time, which no source gives
  - The accuracy
  - What it reads as its voltage while it is off
kind: supply
protocol: modbus
# Lost replies are routine, and the Python driver allows half a second.
link: { unit: 1, baud: 115200, gap: 10 ms, timeout: 500 ms, rate: 10 Hz, settle: 1 s, seamless: true, bridge: 4 }
rating: { voltage: 60 V, current: 6 A, power: 360 W }
accuracy: { voltage: 0.3 % * reading + 30 mV, current: 0.5 % * reading + 5 * $milliamps mA, temperature: 3 K }
params:
  milliamps: 1 # in one count of current
points:
  model: { holding: 0 }
  set_voltage: { holding: 8, scale: 10 mV, function: 16 }
  set_current: { holding: 9, scale: $milliamps mA, function: 16 }
  voltage: { holding: 10, scale: 10 mV }
  current: { holding: 11, scale: $milliamps mA }
  overvoltage: { holding: 16, mask: 0x1 }
  overcurrent: { holding: 16, mask: 0x2 }
  output: { holding: 18, function: 16 }
  # The external probe.
  below_zero: { holding: 34 }
  temperature: { holding: 35, scale: 1 K, negative_when: below_zero }
  max_voltage: { holding: 82, scale: 10 mV, function: 16 }
  max_current: { holding: 83, scale: $milliamps mA, function: 16 }
identity:
  model: { is: [60061, 60062], hint: "each model has its own scales; 60181 is an RD6018, and 60065 an RD6006P" }
protect:
  max_voltage: min(limits.max_voltage, 1.01 * rating.voltage)
  max_current: min(limits.charge_current, 1.01 * rating.current)
modes:
  charge: { set_voltage: voltage, set_current: current }
switch_on: { output: true }
safe: { output: false }
alarms:
  overvoltage: that its overvoltage protection has tripped
  overcurrent: that its overcurrent protection has tripped
