# A bridge with an off-centre lump, whose backbone needs more than three harmonics.
mesh:
  element: quad8
  plane: strain
  thickness: 20
  size: [16, 2]
  blocks:
    - {min: [0, 0], max: [400, 2]}
    - {min: [130, 2], max: [170, 6]}
materials: [{young: 160e3, poisson: 0.22, density: 2.33e-15}]
supports: [{box: {x: 0}}, {box: {x: 400}}]
probes:
  mid: {at: [200, 0], direction: y}
defects:
  - {name: bow, shape: {y: (1 - cos(2*pi*x/400))/2}, distribution: {type: normal, std: 0.4}}
reduction: {variant: rom-d, order: 4}
analyses:
  bend: {type: backbone, mode: 1, probe: mid, amplitudes: [2], harmonics: 3}
verify: {tolerance: 1e-3}
