format: 1
profile: Riden RD6018
extends: riden-rd6006
rating: { current: 18 A, power: 1080 W }
params:
  milliamps: 10
identity:
  model: { is: 60181, hint: "each model has its own scales; 60061 and 60062 are an RD6006" }
