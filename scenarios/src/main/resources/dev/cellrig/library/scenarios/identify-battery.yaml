format: 1
scenario: Identify a battery
description: >-
  Two small discharges, whose recoveries suggest the chemistry and the count of cells. They are held
  against what the battery is taken for, and a person confirms that. Nothing is charged. After
  C. R. Lashway, dissertation, Florida International University, 2017.
device: lead-110ah
params:
  lead_acid: 1 # 0 for lithium-ion
  cells: 6
  rate: C/10
  pulse: 50 s
  rest: 150 s
  rest_sample: 200 Hz
  # R0 + Rp may drop this much at 1C. The source's sound 21 Ah units drop 1.1 and 4.3 V, and its
  # damaged ones 13 and 17.6 V.
  most_drop: 8 V
  scripted_answer: true # taken only on a virtual or simulated bench
variants:
  lead-acid: {}
  lithium-ion: { lead_acid: 0, cells: 3 }
start: { soc: 80 % }
sample: 10 Hz
steps:
  - Rest for 10 s
  - repeat: 2
    steps:
      - Discharge at $rate for $pulse
      - do: Rest for $rest
        sample: $rest_sample
  - ask: Do its label and build show a $variant battery of $cells cells?
    scripted_answer: $scripted_answer
checks:
  - name: Each pulse shows a recovery
    expect: count(recovery.tau) == 2
  - name: Chemistry
    expect: mean(recovery.lead_acid) == $lead_acid
  - name: Count of cells
    expect: min(recovery.cells) == $cells and max(recovery.cells) == $cells
  - name: Resistance
    expect: max(recovery.r0 + recovery.rp) <= ${most_drop * 1 h / device.capacity}
