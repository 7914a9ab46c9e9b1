# ../beam.yaml with the paper's model, n1, in place of the default one. Verification tells how far off it is.
name: paper-beam

mesh:
  element: quad8
  size: [0.05, 0.025]
  plane: strain
  thickness: 0.2
  blocks:
    - {name: beam, min: [0, 0], max: [2, 0.05]}

materials:
  - {young: 70e9, poisson: 0.33, density: 2700}

supports:
  - box: {x: 0}
  - box: {x: 2}

defects:
  - name: arch                      # rise at mid-span, in beam heights
    shape: {y: 0.05 * sin(pi * x / 2)}
    distribution: {type: normal, mean: 0, std: 0.2}

reduction: {variant: n1, modes: 5}
damping: {alpha: 3.1, beta: 6.3e-6}

loads:
  push: {at: [1, 0.025], force: [0, 4000]}

probes:
  mid: {at: [1, 0.025], direction: y}

analyses:
  modal: {type: modal, modes: 3}
  sag: {type: static, load: push, scale: -12.5}
  ring: {type: transient, load: push, frequency: 70, periods: 10, steps: 100}

limits:
  modal_f1: {max: 74}

sampling: {method: sobol, samples: 1024, seed: 1}
