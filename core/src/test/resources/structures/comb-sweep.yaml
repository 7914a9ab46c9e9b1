# The comb, swept past the resonances of all its fingers.
mesh:
  element: quad8
  plane: stress
  thickness: 20
  size: [20, 25]
  blocks:
    - {name: bar, min: [0, -20], max: [183, 0]}
    - {min: [0, 0], max: [3, 400]}
    - {min: [20, 0], max: [23, 360]}
    - {min: [40, 0], max: [43, 320]}
    - {min: [60, 0], max: [63, 280]}
    - {min: [80, 0], max: [83, 250]}
    - {min: [100, 0], max: [103, 220]}
    - {min: [120, 0], max: [123, 190]}
    - {min: [140, 0], max: [143, 160]}
    - {min: [160, 0], max: [163, 140]}
    - {min: [180, 0], max: [183, 120]}
materials: [{young: 160e3, poisson: 0.22, density: 2.33e-15}]
supports: [{box: {y: -20}}]
defects:
  - {name: etch, shape: {etch: {axis: z}}, distribution: {type: normal, std: 0.05}}
damping: {quality: 20}
loads:
  g: {acceleration: [9.81e6, 0]}
probes:
  long: {at: [0, 400], direction: x}
  mid: {at: [120, 190], direction: x}
  short: {at: [160, 140], direction: x}
analyses:
  sweep: {type: frequency-response, load: g, scale: 1, mode: 1, range: [0.5, 12], harmonics: 1}
sampling: {method: list, points: [[0]]}
