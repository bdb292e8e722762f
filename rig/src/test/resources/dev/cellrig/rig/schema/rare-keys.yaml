# Keys and words that no file of the library or the manual uses, so that the loaders are asked about them too.
# They need only suit the schemas, and not run.
bench: sps-battery-string
analyses: [rests]
steps:
  - repeat: { until: voltage < 3 V }
    steps: [Rest for 1 s]
  - parallel: [Rest for 1 s]
  - { load: 1 A, direction: charge, for: 1 s }
  - { profile: dst-cycle, peak: 1 W, positive: discharge }
  - { fault: stuck_relay, relay: bypass, for: 1 s }
---
steps:
  - profile: log.csv
    log: { dates: dmy, decimal: comma }
---
device: Proposed limits
limits:
  { voltage: [2 V, 5 V], charge_current: 1 A, discharge_current: 1 A, temperature: [0 °C, 50 °C], needs_data_sheet: true }
---
bench: Every wired fault
simulated: true
devices:
  cell: { file: nmc-cell, count: 2, mode: normal }
circuit:
  series: [{ series: [cell] }]
instruments:
  meter:
    profile: example-meter
    connect: modbus-tcp://127.0.0.1:1
    wired_to: bus
    measures: [voltage]
    calibration: { certificate: C-1, date: "2026-01-05", due: "2027-01-05" }
faults:
  external_short: { relay: a }
  internal_short: { relay: b }
  open_circuit: { relay: c }
  lost_cooling: { relay: d }
  charger_overcurrent: { supply: e }
---
profile: Rare words
extends: example-meter
link: { flow: none }
points:
  spare: { holding: 90, type: u32, word_order: low_first, function: 16 }
---
specification: One requirement
identifier: S-1
rule: simple
item: { device: nmc-cell }
requirements:
  - { id: A, text: It holds its charge., source: Data sheet, scenario: capacity, check: State of health }
