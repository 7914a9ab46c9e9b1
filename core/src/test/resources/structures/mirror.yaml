# A mirror that tilts by 20 degrees. One vector of its first basis turns over in the corners of the defects' range.
mesh:
  element: hex20
  size: [100, 125, 20]
  blocks:
    - {name: plate, min: [-250, -250, 0], max: [250, 250, 20]}
    - {name: bars, min: [-650, -5, 0], max: [-250, 5, 20]}
    - {name: bars, min: [250, -5, 0], max: [650, 5, 20]}
materials:
  - {cubic: {c11: 165.7e3, c12: 63.9e3, c44: 79.6e3}, density: 2.33e-15, rotate_z: 45}
supports: [{box: {x: -650}}, {box: {x: 650}}]
defects:
  - {name: etch, shape: {etch: {axis: z}}, distribution: {type: normal, std: 0.1}}
  - {name: wall, shape: {etch: {axis: z, slope: true}}, distribution: {type: normal, std: 0.2}}
  - {name: thick, shape: {z: z / 20}, distribution: {type: normal, std: 0.3}}
damping: {quality: 1000}
loads:
  drive: {at: [0, 250, 10], force: [0, 0, 0.7]}
  tilt: {at: [0, 250, 10], force: [0, 0, 300]}
probes:
  edge: {at: [0, 250, 10], direction: z}
analyses:
  modal: {type: modal, modes: 3}
  bb: {type: backbone, mode: 1, probe: edge, amplitudes: [22, 43, 65, 85], harmonics: 3}
  fr: {type: frequency-response, load: drive, mode: 1, range: [0.97, 1.05], harmonics: 3}
sampling: {samples: 16}
