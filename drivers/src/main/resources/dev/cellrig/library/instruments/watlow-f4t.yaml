format: 1
profile: Watlow F4T
extends: watlow-f4
unverified:
  - That 15 stands for degrees Celsius
  - Its word order and data map, which are settings that are not checked; this is map 1, low word first
  - Its sensor errors, which are not read
  - The gap, the rate and the accuracy
  - The event that powers the chamber, which is its maker's choice and is never switched
params:
  decimals:
  temperature_register: 27586 # as TestEquity wires it; Espec's first loop has 2820
  word_order: low_first
points:
  temperature: { holding: $temperature_register, type: f32, word_order: $word_order, scale: 1 K }
  set_temperature: { holding: 2782, type: f32, word_order: $word_order, scale: 1 K }
  sensor_fault:
  decimals:
  units:
  # Each interface has units of its own. Both are checked, since a gateway hides which is in use.
  ethernet_units: { holding: 6730, states: { fahrenheit: 30, celsius: 15 } }
  serial_units: { holding: 14080, states: { fahrenheit: 30, celsius: 15 }, optional: true }
identity:
  decimals:
  units:
  ethernet_units: { is: celsius, hint: set the display units of Ethernet to °C at its front panel }
  serial_units: { is: celsius, hint: set the display units of Modbus RTU to °C at its front panel }
alarms:
