# shock/ is this study's model in format 1, which lacks the short finger's mode. ../format-2/shock/ is the same in format 2.
mesh:
  element: quad8
  plane: stress
  thickness: 20
  size: [20, 100]
  blocks:
    - {min: [0, -20], max: [43, 0]}
    - {min: [0, 0], max: [3, 400]}
    - {min: [20, 0], max: [23, 300]}
    - {min: [40, 0], max: [43, 100]}
materials: [{young: 160e3, poisson: 0.22, density: 2.33e-15}]
supports: [{box: {y: -20}}]
defects:
  - {name: etch, shape: {etch: {axis: z}}, distribution: {type: normal, std: 0.005}}
reduction: {modes: 1, order: 2}
loads:
  g: {acceleration: [9.81e6, 0]}
probes:
  long: {at: [0, 400], direction: x}
  short: {at: [40, 100], direction: x}
analyses:
  sag: {type: static, load: g}
  shock: {type: transient, load: g, scale: 500, signal: {type: pulse, width: 5e-7}, duration: 1e-5, steps: 200}
sampling: {samples: 2}
