# A solid cube, whose factor is large for its few elements.
name: cube
mesh:
  element: hex8
  size: [0.0625, 0.0625, 0.0625]
  blocks:
    - {name: cube, min: [0, 0, 0], max: [1, 0.875, 0.75]}
materials:
  - {young: 70e9, poisson: 0.33, density: 2700}
supports:
  - box: {x: 0}
defects:
  - name: stretch
    shape: {x: 0.01 * x}
    distribution: {type: normal, mean: 0, std: 1}
reduction: {variant: fom-d, modes: 1}
analyses:
  modal: {type: modal, modes: 1}
sampling: {method: sobol, samples: 4, seed: 1}
verify: {samples: 0}
