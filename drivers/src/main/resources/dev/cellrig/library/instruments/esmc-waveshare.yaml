format: 1
profile: ESMC of five Waveshare relays
sources: Waveshare's wiki page on the Modbus RTU Relay, and transcriptions of its frames
unverified:
  - A relay's state after a loss of power, and its rating for direct current
  - That a board with no inputs refuses the registers of its relays' modes, and does not stay silent
kind: esmc
protocol: modbus
link: { unit: 1, baud: 9600, gap: 5 ms, timeout: 500 ms, rate: 5 Hz, settle: 50 ms }
params:
  first: 1 # the first of its five relays, as printed on the board
  normally_closed: 1 # 1 if the two bus relays are wired so, and otherwise 0
# True is a closed contact. These read back the coils, and so cannot see a weld.
points:
  bus_a: { coil: $first - 1, states: { false: $normally_closed, true: 1 - $normally_closed } }
  bus_b: { coil: $first, states: { false: $normally_closed, true: 1 - $normally_closed } }
  bypass: { coil: $first + 1 }
  charge_a: { coil: $first + 2 }
  charge_b: { coil: $first + 3 }
  bus_a_mode: { holding: 4095 + $first, optional: true }
  bus_b_mode: { holding: 4096 + $first, optional: true }
  bypass_mode: { holding: 4097 + $first, optional: true }
  charge_a_mode: { holding: 4098 + $first, optional: true }
  charge_b_mode: { holding: 4099 + $first, optional: true }
identity:
  bus_a_mode: { is: 0, hint: in that mode the relay follows its input }
  bus_b_mode: { is: 0, hint: in that mode the relay follows its input }
  bypass_mode: { is: 0, hint: in that mode the relay follows its input }
  charge_a_mode: { is: 0, hint: in that mode the relay follows its input }
  charge_b_mode: { is: 0, hint: in that mode the relay follows its input }
safe: { charge_a: false, charge_b: false, bus_a: false, bus_b: false, bypass: false }
