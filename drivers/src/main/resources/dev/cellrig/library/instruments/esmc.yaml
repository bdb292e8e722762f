format: 1
profile: ESMC board
sources: cellrig's own protocol, in docs/esmc.md. The ranges are those of C. R. Lashway, dissertation, Florida International University, 2017.
unverified:
  - Everything, since no board with this protocol has been built
kind: esmc
protocol: esmc
link: { unit: 1, baud: 115200, timeout: 200 ms, rate: 20 Hz, settle: 50 ms }
rating: { voltage: 29.6 V, current: 36 A }
accuracy: { voltage: 0.05 % * rating.voltage, current: 0.1 % * rating.current, temperature: 1 K }
params:
  # Seconds. Longer than the guardian needs, so that it can switch the loads off before relays open.
  watchdog: 5
points:
  model: { holding: 0 }
  version: { holding: 1 }
  serial: { holding: 2, type: u32 }
  voltage: { holding: 16, type: i32, scale: 1 mV }
  current: { holding: 18, type: i32, scale: 1 mA }
  temperature: { holding: 20, type: i16, scale: 0.01 K }
  contacts: { holding: 21, mask: 0x1F }
  failed: { holding: 22, mask: 0x1F }
  charge_tripped: { holding: 23, mask: 0x1 }
  timed_out: { holding: 23, mask: 0x2 }
  sensor_fault: { holding: 23, mask: 0x4 }
  mode: { holding: 24 }
  pulse_frequency: { holding: 25, type: u32, scale: 0.000001 Hz }
  pulse_duty: { holding: 27, scale: 0.01 % }
  pulse_phase: { holding: 28, scale: 0.01 % }
  charge_limit: { holding: 29, scale: 10 mA }
  watchdog: { holding: 30, scale: 1 ms }
  acknowledge: { holding: 31, read_back: false }
identity:
  model: { is: 17747, hint: that is 0x4553 }
  version: { is: 1 }
  serial: {}
setup: { acknowledge: 1 }
protect:
  charge_limit: min(limits.charge_current, rating.current)
safe: { mode: 3 } # isolated
watchdog:
  arm: { watchdog: $watchdog s }
  disarm: { watchdog: 0 s }
alarms:
  timed_out: that its watchdog has opened every relay
  sensor_fault: that a sensor is open or out of range
