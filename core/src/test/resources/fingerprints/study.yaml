mesh:
  element: quad8
  size: [0.5, 0.05]
  plane: strain
  thickness: 0.2
  blocks:
    - {name: beam, min: [0, 0], max: [2, 0.05]}
materials:
  - {young: 70e9, poisson: 0.33, density: 2700}
supports:
  - box: {x: 0}
defects:
  - {name: arch, shape: {y: 0.05 * sin(pi * x / 2)}, distribution: {type: normal, std: 0.2}}
  - {name: taper, shape: {y: x * y}, distribution: {type: uniform, min: -0.01, max: 0.02}}
damping: {quality: 100}
loads:
  push: {at: [2, 0.05], force: [0, 40]}
probes:
  tip: {at: [2, 0.05], direction: y}
analyses:
  modal: {type: modal, modes: 2}
