#!/usr/bin/env python3
"""Runs one of the paper's two studies in every variant, plots it, and prints its table. Needs matplotlib."""

import argparse
import csv
import io
import json
import subprocess
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from matplotlib.figure import Figure

ROOT = Path(__file__).resolve().parents[2]
COLOURS = {"rom-d": "black", "n0": "#d55e00", "n1t": "#009e73", "n1": "#0072b2"}
BEAM_HEIGHT = 0.05
ARCHES = [0, 0.25, 0.5, 0.75, 1]
WALL_ANGLES = [0, 0.5, 1]
TAPERS = [0, 0.005, 0.01, 0.015, 0.02]
GYROSCOPE_VARIANTS = ["n0", "n1t", "n1", "n0-v", "n1t-v", "n1-v"]


@dataclass(frozen=True)
class Run:
    """The stored rows and curve points of one variant."""

    samples: list[dict[str, str]]
    points: list[dict[str, str]]

    def value(self, sample: int, column: str) -> float:
        return float(self.samples[sample][column])

    def curve(self, sample: int, analysis: str, probe: str) -> list[dict[str, str]]:
        wanted = (str(sample), analysis, probe)
        return [point for point in self.points if (point["sample"], point["analysis"], point["probe"]) == wanted]


def dprom(*words: object) -> str:
    command = [str(ROOT / "dprom"), *map(str, words)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def run(options: argparse.Namespace, variant: str, points: list[list[float]], analyses: dict[str, object]) -> Run:
    """A run that has finished before is not repeated, because dprom reuses its stored samples."""
    folder = options.out / f"{options.study}-{variant}"
    settings = {
        "reduction.variant": variant,
        "analyses": analyses,
        "sampling": {"method": "list", "points": points},
        "verify": {"samples": 0},
        "derived": None,
        "limits": None,
    }
    overrides = [f"{key}={json.dumps(value)}" for key, value in settings.items()] + options.set
    study = ROOT / "data-samples" / "paper" / f"{options.study}.yaml"
    dprom("run", study, "--out", folder, *(word for override in overrides for word in ("--set", override)))
    samples, curves = (list(csv.DictReader(io.StringIO(dprom("export", folder, table)))) for table in ("samples", "curves"))
    for sample in samples:
        if sample["status"] != "ok":
            raise SystemExit(f"{folder}: sample {sample['sample']} failed: {sample['message']}")
    return Run(sorted(samples, key=lambda sample: int(sample["sample"])), curves)


def detuning(frequency: float, natural: float) -> float:
    return 100 * (frequency / natural - 1)


def draw(axes, points: list[dict[str, str]], natural: float, unit: float, **style: object) -> None:
    """Draws a curve against its detuning, with its unstable stretches faint."""
    x = [detuning(float(point["x"]), natural) for point in points]
    y = [float(point["y"]) / unit for point in points]
    start = 0
    for unstable, stretch in groupby(points, key=lambda point: point["stability"] == "unstable"):
        end = start + len(list(stretch))
        axes.plot(x[max(0, start - 1) : end], y[max(0, start - 1) : end], alpha=0.35 if unstable else 1, **style)
        start = end


def line(variant: str) -> dict[str, object]:
    width = 2.2 if variant == "rom-d" else 1.1
    dashed = variant.startswith("n") and not variant.endswith("-v")
    return {"color": COLOURS[variant.removesuffix("-v")], "linewidth": width, "linestyle": "--" if dashed else "-"}


def legend(figure: Figure, variants: list[str]) -> None:
    axes = figure.axes[0]
    for variant in variants:
        axes.plot([], [], label=variant, **line(variant))
    figure.legend(*axes.get_legend_handles_labels(), loc="upper right", ncol=7, frameon=False)


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for cells in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(cells) + " |")


def beam(options: argparse.Namespace) -> None:
    amplitudes = [0.01, 0.025, 0.05]
    response = {"type": "frequency-response", "load": "push", "range": [0.8, 1.35], "harmonics": 7}
    backbone = {"type": "backbone", "probe": "mid", "amplitudes": amplitudes, "harmonics": 7}
    analyses = {"low": {**response, "scale": 0.25}, "high": response, "bend": {**backbone, "amplitudes": [*amplitudes, 0.055]}}
    points = [[arch] for arch in ARCHES]
    runs = {variant: run(options, variant, points, analyses) for variant in ("rom-d", "n0", "n1")}
    shooting = {**backbone, "method": "shooting", "harmonics": 5}
    full = run(options, "fom-d", points, {"modal": {"type": "modal", "modes": 1}, "bend": shooting})

    figure = Figure(figsize=(11, 6.5))
    panels = figure.subplots(2, 3, sharex=True, sharey=True).flatten()
    rows = []
    for sample, arch in enumerate(ARCHES):
        natural = full.value(sample, "modal_f1")
        exact = [full.value(sample, f"bend_f{k + 1}") for k in range(len(amplitudes))]
        for variant, results in runs.items():
            for analysis in analyses if variant != "n0" else ["bend"]:
                draw(panels[sample], results.curve(sample, analysis, "mid"), natural, BEAM_HEIGHT, **line(variant))
            draw(panels[-1], results.curve(sample, "bend", "mid"), natural, BEAM_HEIGHT, **line(variant))
        for axes in (panels[sample], panels[-1]):
            label = "fom-d, shooting" if axes is panels[0] else None
            x = [detuning(frequency, natural) for frequency in exact]
            axes.plot(x, [a / BEAM_HEIGHT for a in amplitudes], "o", color="#cc79a7", label=label)
        panels[sample].set_title(f"arch {arch}", fontsize=10)
        errors = [
            max((detuning(results.value(sample, f"bend_f{k + 1}"), f) for k, f in enumerate(exact)), key=abs)
            for results in runs.values()
        ]
        rows.append([str(arch), f"{natural:.3f}", *(f"{f:.3f}" for f in exact), *(f"{e:+.2f}%" for e in errors)])
    panels[-1].set_title("all backbones", fontsize=10)
    legend(figure, list(runs))
    save(figure, "first harmonic at mid-span / beam height", options.out / "paper-beam.png")
    print_table(["arch", "f1", *(f"at {a} m" for a in amplitudes), *runs], rows)


def gyroscope(options: argparse.Namespace) -> None:
    analyses = {
        "modal": {"type": "modal", "modes": 1},
        "sweep": {"type": "frequency-response", "load": "drive", "range": [0.97, 1.08], "harmonics": 5},
        "bend": {"type": "backbone", "probe": "u", "amplitudes": [15], "harmonics": 5},
    }
    points = [[angle, taper] for angle in WALL_ANGLES for taper in TAPERS]
    runs = {variant: run(options, variant, points, analyses) for variant in ["rom-d", *GYROSCOPE_VARIANTS]}
    reference = runs["rom-d"]
    for probe in ("u", "w"):
        figure = Figure(figsize=(12, 6.5))
        panels = figure.subplots(len(WALL_ANGLES), len(TAPERS), sharex=True, sharey="row").flatten()
        for sample, (angle, taper) in enumerate(points):
            natural = reference.value(sample, "modal_f1")
            for variant, results in runs.items():
                draw(panels[sample], results.curve(sample, "sweep", probe), natural, 1, **line(variant))
            draw(panels[sample], reference.curve(sample, "bend", probe), natural, 1, color="grey", linewidth=0.6)
            panels[sample].set_title(f"{angle}\N{DEGREE SIGN}, {100 * taper:g}%", fontsize=10)
            panels[sample].set_xlim(-1, 4)
        if probe == "w":
            # With upright walls w is rounding noise, which a scale of its own would magnify.
            panels[0].set_ylim(panels[len(TAPERS)].get_ylim())
        legend(figure, list(runs))
        save(figure, f"first harmonic of {probe} (\N{MICRO SIGN}m)", options.out / f"paper-gyroscope-{probe}.png")

    def worst(variant: str, column: str) -> str:
        samples = [sample for sample, (angle, _) in enumerate(points) if angle > 0 or "_w_" not in column]
        errors = (detuning(runs[variant].value(s, column), reference.value(s, column)) for s in samples)
        return f"{max(errors, key=abs):+.3f}%"

    columns = ["modal_f1", "sweep_u_peak_frequency", "sweep_u_peak", "sweep_w_peak"]
    print_table(["variant", *columns], [[v, *(worst(v, column) for column in columns)] for v in GYROSCOPE_VARIANTS])


def save(figure: Figure, amplitude: str, path: Path) -> None:
    figure.supxlabel("detuning from the defective structure's first frequency (%)", fontsize=10)
    figure.supylabel(amplitude, fontsize=10)
    figure.tight_layout(rect=(0, 0, 1, 0.95))
    figure.savefig(path, dpi=100)
    print(f"Wrote {path}")


if __name__ == "__main__":
    studies = {"beam": beam, "gyroscope": gyroscope}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", choices=studies)
    parser.add_argument("--out", type=Path, default=Path("results/paper"), help="the folder for results and plots")
    parser.add_argument("--set", action="append", default=[], metavar="PATH=VALUE", help="passed on to dprom")
    arguments = parser.parse_args()
    studies[arguments.study](arguments)
