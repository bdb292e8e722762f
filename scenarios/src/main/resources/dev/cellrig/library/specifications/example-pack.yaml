# Illustrative: every limit. Take yours from the data sheet and from what the customer asks for.
format: 1
specification: Design verification of a 14.4 V, 2.6 Ah pack
identifier: EXAMPLE-001
# laboratory, place, customer and authorised_by are printed as "Not stated" until you give them.
item:
  bench: bms-pack
  description: Four NMC 18650 cells in series, behind a BMS with a contactor
  condition: New
deviations:
  - The protection tests are modelled on IEC 62619, 8.2, with this design's own thresholds.
rule: non-binary
requirements:
  - id: CAP-1
    text: It delivers at least 95 % of its rated capacity at 1C and 25 °C.
    source: Example data sheet, capacity
    scenario: capacity
    set: &health { min_health: 95 % }
    check: State of health
    samples: 3
  - id: CAP-2
    text: It delivers at least 35 Wh at 1C and 25 °C.
    source: Example data sheet, energy
    scenario: capacity
    set: *health
    expect: min(capacity.discharge_energy) >= 35 Wh
    samples: 3
  - id: CAP-3
    text: It delivers at least 2.2 Ah at 1C and 10 °C.
    source: Example data sheet, operating temperature
    scenario: capacity
    set: { cycles: 1 }
    temperature: 10 °C
    expect: min(capacity.discharge) >= 2.2 Ah
  - id: THM-1
    text: No cell passes 40 °C while it cycles at 1C and 25 °C.
    source: Example data sheet, operating temperature
    scenario: capacity
    set: *health
    expect: max(temperature) <= 40 °C
    samples: 3
  - id: RES-1
    text: Its 10 s resistance is at most 200 mΩ, from full down to 20 % charge.
    source: Example data sheet, internal resistance
    scenario: hppc
    set: &levels { levels: [80 %, 60 %, 40 %, 20 %], min_pulses: 5 }
    expect: max(hppc.r10) <= 200 mΩ
    samples: 3
  - id: PWR-1
    text: Its 10 s pulse power capability is at least 130 W, down to 20 % charge.
    source: Example data sheet, pulse power
    scenario: hppc
    set: *levels
    expect: min(hppc.discharge_power) >= 130 W and count(hppc.discharge_power) >= 5
    samples: 3
  - id: BMS-1
    text: The BMS stops an overcharge before any cell reaches 4.25 V.
    source: Modelled on IEC 62619, 8.2.2
    scenario: bms-overvoltage
    check: [The BMS trips, No cell reaches its limit]
  - id: BMS-2
    text: The BMS stops 120 % of the greatest charge current within 1 s.
    source: Modelled on IEC 62619, 8.2.3
    scenario: bms-overcurrent
    check: [The BMS trips, The current falls in time]
  - id: BMS-3
    text: The BMS lets no charge flow above 46 °C.
    source: Modelled on IEC 62619, 8.2.4
    scenario: bms-overheat
    check: [The BMS trips, No charge flows when it is too hot]
