format: 1
profile: Waveshare Modbus relay
sources: Waveshare's wiki page on the Modbus RTU Relay, and transcriptions of its frames
unverified:
  - That a board with no inputs refuses the register of the relay's mode, and does not stay silent
  - A relay's state after a loss of power
  - Its timed pulse as a watchdog, so that none is armed
  - Firmware from before September 2021, which is not standard Modbus
kind: relay
protocol: modbus
# Ethernet boards speak RTU over TCP, on port 4196.
link: { unit: 1, baud: 9600, gap: 5 ms, timeout: 500 ms, rate: 5 Hz, settle: 50 ms }
params:
  relay: 1 # as printed on the board
points:
  output: { coil: $relay - 1 }
  mode: { holding: 4095 + $relay, optional: true }
identity:
  mode: { is: 0, hint: "in that mode the relay follows its input, whatever it is told" }
switch_on: { output: true }
safe: { output: false }
