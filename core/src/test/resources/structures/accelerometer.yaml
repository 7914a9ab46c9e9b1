# An accelerometer under 10,000 g, with a probe on a light stator that the lowest modes hardly hold.
mesh:
  element: quad8
  plane: stress
  thickness: 20
  size: [50, 40]
  blocks:
    - {name: mass, min: [-150, -100], max: [150, 100]}
    - {name: s, min: [-123, 100], max: [-120, 340]}
    - {name: s, min: [-143, 340], max: [-120, 348]}
    - {name: s, min: [-143, 120], max: [-140, 340]}
    - {name: s, min: [120, 100], max: [123, 340]}
    - {name: s, min: [120, 340], max: [143, 348]}
    - {name: s, min: [140, 120], max: [143, 340]}
    - {name: s, min: [-123, -340], max: [-120, -100]}
    - {name: s, min: [-143, -348], max: [-120, -340]}
    - {name: s, min: [-143, -340], max: [-140, -120]}
    - {name: s, min: [120, -340], max: [123, -100]}
    - {name: s, min: [120, -348], max: [143, -340]}
    - {name: s, min: [140, -340], max: [143, -120]}
    - {name: finger, min: [-2, 100], max: [2, 250]}
    - {name: stator, min: [5, 110], max: [8, 260]}
    - {name: stator, min: [-8, 110], max: [-5, 260]}
materials: [{young: 160e3, poisson: 0.22, density: 2.33e-15}]
supports: [{box: {y: 260, x: [-8, 8]}}, {box: {y: 120, x: [-143, -140]}}, {box: {y: 120, x: [140, 143]}}, {box: {y: -120, x: [-143, -140]}}, {box: {y: -120, x: [140, 143]}}]
defects:
  - {name: etch, shape: {etch: {axis: z}}, distribution: {type: normal, std: 0.05}}
damping: {quality: 50}
loads:
  gx: {acceleration: [9.81e6, 0]}
probes:
  mass: {at: [0, 0], direction: x}
  finger: {at: [0, 250], direction: x}
  stator: {at: [5, 110], direction: x}
analyses:
  shock: {type: transient, load: gx, scale: 10000, signal: {type: pulse, width: 1e-5, shape: half-sine}, duration: 1.5e-4, steps: 4000}
sampling: {samples: 8}
