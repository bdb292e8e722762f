format: 1
profile: Watlow F4
sources: Espec North America's ChamberConnectLibrary, and TestEquity's chamber manuals
unverified:
  - The gap, the rate and the accuracy
  - The event that powers the chamber, which is its maker's choice and is never switched
kind: chamber
protocol: modbus
link: { unit: 1, baud: 9600, gap: 10 ms, timeout: 1 s, rate: 1 Hz, seamless: true }
accuracy: { temperature: 1.5 K }
params:
  decimals: 1
  safe_celsius: 25 # where a run leaves it
points:
  temperature: { holding: 100, type: i16, scale: 1 K, decimal_places: $decimals }
  sensor_fault: { holding: 101 }
  set_temperature: { holding: 300, type: i16, scale: 1 K, decimal_places: $decimals }
  decimals: { holding: 606 }
  units: { holding: 901, states: { fahrenheit: 0, celsius: 1 } }
identity:
  decimals: { is: $decimals, hint: "give its decimals under \"with\"" }
  units: { is: celsius, hint: set it to °C at its front panel }
modes:
  temperature: { set_temperature: temperature }
safe: { set_temperature: $safe_celsius °C }
alarms:
  sensor_fault: a fault of its sensor
