# The study behind every-analysis/, with each type of analysis and each kind of signal.
# every-analysis.csv holds the samples that the same release gave for sampling.samples=4.
name: every-analysis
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
  - box: {x: 2}
defects:
  - name: arch
    shape: {y: 0.05 * sin(pi * x / 2)}
    distribution: {type: uniform, min: 1.9, max: 2.1}
damping: {quality: 100}
loads:
  push: {at: [1, 0.05], force: [0, -4000]}
probes:
  mid: {at: [1, 0.05], direction: y}
analyses:
  modal: {type: modal, modes: 2}
  sag: {type: static, load: push, scale: 2}
  snap: {type: buckling, load: push, max_factor: 500}
  sine: {type: transient, load: push, frequency: {mode: 1}, periods: 1, steps: 20}
  step: {type: transient, load: push, signal: step, frequency: 70, periods: 1, steps: 20}
  box: {type: transient, load: push, signal: {type: pulse, width: 0.005}, duration: 0.01, steps: 20}
  bump: {type: transient, load: push, signal: {type: pulse, width: 0.005, shape: half-sine}, duration: 0.01, steps: 20}
  ramp: {type: transient, load: push, signal: {type: table, points: [[0, 0], [0.005, 1]]}, duration: 0.01, steps: 20}
  sweep: {type: frequency-response, load: push, scale: 0.02, range: [0.95, 1.05], harmonics: 3}
  bend: {type: backbone, probe: mid, amplitudes: [0.001, 0.002], harmonics: 3}
derived:
  ratio: modal_f2 / modal_f1
limits:
  ratio: {min: 1}
sampling: {method: sobol, samples: 2, seed: 1}
verify: {samples: 1}
