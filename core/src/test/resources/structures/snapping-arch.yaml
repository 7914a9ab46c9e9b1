# A shallow arch that snaps, under a static load and under a step.
mesh:
  element: quad8
  plane: stress
  thickness: 20
  size: [20, 3]
  blocks: [{min: [0, -1.5], max: [600, 1.5]}]
materials: [{young: 169e3, poisson: 0.22, density: 2.33e-15}]
supports: [{box: {x: 0}}, {box: {x: 600}}]
defects:
  - {name: rise, shape: {y: (1 - cos(2 * pi * x / 600)) / 2}, distribution: {type: normal, mean: 7, std: 0.5}}
  - {name: skew, shape: {y: sin(2 * pi * x / 600) * sin(pi * x / 600)}, distribution: {type: normal, std: 0.1}}
  - {name: etch, shape: {etch: {axis: z}}, distribution: {type: normal, std: 0.05}}
damping: {quality: 200}
loads:
  push: {at: [300, 1.5], force: [0, -100]}
probes:
  mid: {at: [300, 0], direction: y}
  quarter: {at: [150, 0], direction: y}
analyses:
  modal: {type: modal, modes: 3}
  snap: {type: buckling, load: push}
  near: {type: static, load: push, scale: 1.5}
  kick: {type: transient, load: push, scale: 1.7, signal: step, frequency: {mode: 1}, periods: 4}
  bb: {type: backbone, mode: 1, probe: mid, amplitudes: [0.5, 1.5]}
sampling: {samples: 32}
