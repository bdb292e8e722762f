# The loads of C. R. Lashway, dissertation, Florida International University, 2017. The defaults are its
# bench resistors of 32, 55.4 and 8.7 Ω. Its table of powers is base: 105 W, radar: 0.587, railgun: 3.661.
format: 1
scenario: Shipboard loads
description: A steady hotel load, a radar and a railgun. The block around them must end them.
params:
  base: 32 Ω # the hotel load, which is 1 pu
  radar: ${32 / 55.4}
  railgun: ${32 / 8.7}
  scale: 1
  sample: 1 Hz
sample: $sample
steps:
  - parallel:
      - { load: 1 pu, base: $base, scale: $scale }
      - { load: $radar pu, base: $base, scale: $scale, frequency: 0.5 Hz, duty: 50 % }
      - { load: $railgun pu, base: $base, scale: $scale, frequency: 0.05 Hz, duty: 25 % }
