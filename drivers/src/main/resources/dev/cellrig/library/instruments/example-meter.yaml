format: 1
profile: Example meter
sources: cellrig's own example map, which is no vendor's. Copy it, and put in the addresses and scales of your meter.
unverified:
  - Everything, since no meter has this map
kind: meter
protocol: modbus
link: { unit: 1, baud: 115200, timeout: 250 ms, rate: 20 Hz }
rating: { voltage: 60 V, current: 200 A }
accuracy: { voltage: 0.05 % * reading + 1 mV, current: 0.1 % * reading + 2 mA, temperature: 1 K }
points:
  model: { holding: 0 }
  voltage: { input: 0, type: i32, scale: 0.1 mV }
  current: { input: 2, type: i32, scale: 0.1 mA }
  temperature: { input: 4, type: i16, scale: 0.01 K }
identity:
  model: { is: 19796, hint: "this map is only an example; write the profile of your own meter" }
