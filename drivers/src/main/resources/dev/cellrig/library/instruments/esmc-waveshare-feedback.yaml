format: 1
profile: ESMC of five Waveshare relays, with feedback
extends: esmc-waveshare
unverified:
  - A relay's state after a loss of power, and its rating for direct current
  - That a board with no inputs refuses the registers of its relays' modes, and does not stay silent
  - That input 1 is discrete input 0
# Each relay's auxiliary contact goes to the input of the same number, which is on while it is closed.
points:
  bus_a_closed: { discrete: $first - 1 }
  bus_b_closed: { discrete: $first }
  bypass_closed: { discrete: $first + 1 }
  charge_a_closed: { discrete: $first + 2 }
  charge_b_closed: { discrete: $first + 3 }
