# The gyroscope of gyroscope.yaml under a shock of 5,000 g and 10 us along its drive axis. How far does the mass move?
# Units: um, kg, s, uN, MPa. With `size: [5, 5, 7]` the mesh is as large as the paper's.
name: gyroscope-shock

mesh:
  element: hex20
  size: [20, 20, 10]
  blocks:
    - {name: mass, min: [-200, -120, 0], max: [200, 120, 20]}
    - {name: springs, min: [-124, -380, 0], max: [-120, -120, 20]}
    - {name: turns, min: [-144, -390, 0], max: [-120, -380, 20]}
    - {name: springs, min: [-144, -380, 0], max: [-140, -140, 20]}
    - {name: turns, min: [-164, -140, 0], max: [-140, -130, 20]}
    - {name: springs, min: [-164, -400, 0], max: [-160, -140, 20]}
    - {name: anchors, min: [-200, -440, -2], max: [-140, -400, 20]}
    - {name: springs, min: [-124, 120, 0], max: [-120, 380, 20]}
    - {name: turns, min: [-144, 380, 0], max: [-120, 390, 20]}
    - {name: springs, min: [-144, 140, 0], max: [-140, 380, 20]}
    - {name: turns, min: [-164, 130, 0], max: [-140, 140, 20]}
    - {name: springs, min: [-164, 140, 0], max: [-160, 400, 20]}
    - {name: anchors, min: [-200, 400, -2], max: [-140, 440, 20]}
    - {name: springs, min: [120, -380, 0], max: [124, -120, 20]}
    - {name: turns, min: [120, -390, 0], max: [144, -380, 20]}
    - {name: springs, min: [140, -380, 0], max: [144, -140, 20]}
    - {name: turns, min: [140, -140, 0], max: [164, -130, 20]}
    - {name: springs, min: [160, -400, 0], max: [164, -140, 20]}
    - {name: anchors, min: [140, -440, -2], max: [200, -400, 20]}
    - {name: springs, min: [120, 120, 0], max: [124, 380, 20]}
    - {name: turns, min: [120, 380, 0], max: [144, 390, 20]}
    - {name: springs, min: [140, 140, 0], max: [144, 380, 20]}
    - {name: turns, min: [140, 130, 0], max: [164, 140, 20]}
    - {name: springs, min: [160, 140, 0], max: [164, 400, 20]}
    - {name: anchors, min: [140, 400, -2], max: [200, 440, 20]}

materials:
  - {young: 148e3, poisson: 0.23, density: 2.33e-15}

supports:
  - box: {z: -2}

defects:
  - name: wall_angle                # degrees
    shape: {x: z * tan(pi / 180)}
    distribution: {type: normal, mean: 0, std: 0.3, min: -1.5, max: 1.5}
  - name: taper                     # width lost at the middle of a spring, as a fraction
    shape:
      - {box: {x: [-124, -120], y: [-380, -140]}, x: (-122 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [-144, -140], y: [-380, -140]}, x: (-142 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [-164, -160], y: [-380, -140]}, x: (-162 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [-124, -120], y: [140, 380]}, x: (-122 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [-144, -140], y: [140, 380]}, x: (-142 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [-164, -160], y: [140, 380]}, x: (-162 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [120, 124], y: [-380, -140]}, x: (122 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [140, 144], y: [-380, -140]}, x: (142 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [160, 164], y: [-380, -140]}, x: (162 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [120, 124], y: [140, 380]}, x: (122 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [140, 144], y: [140, 380]}, x: (142 - x) * sin(pi * (abs(y) - 140) / 240)}
      - {box: {x: [160, 164], y: [140, 380]}, x: (162 - x) * sin(pi * (abs(y) - 140) / 240)}
    distribution: {type: uniform, min: 0, max: 0.02}

damping: {alpha: 105, beta: 0}

loads:
  g: {acceleration: [9.81e6, 0, 0]}

probes:
  u: {at: [0, 0, 10], direction: x}
  w: {at: [0, 0, 10], direction: z}

analyses:
  modal: {type: modal, modes: 3}
  shock: {type: transient, load: g, scale: 5000, signal: {type: pulse, width: 1e-5, shape: half-sine}, duration: 2e-4, steps: 1000}

limits:
  shock_u_max: {max: 6}
  shock_w_max: {max: 0.08}

sampling: {method: sobol, samples: 4096, seed: 1}
