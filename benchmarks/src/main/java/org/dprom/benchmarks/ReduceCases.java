package org.dprom.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dprom.core.input.Setting;

/** Whole {@code dprom reduce} processes on the gyroscope. The cases share their yardsticks, which take minutes. */
final class ReduceCases {
    private static final String PAPER_VARIANT = "n1-v";
    private static final double SAME_MESH = 1e-4;
    /** The paper's mesh is itself about this far from converged. */
    private static final double FINER_MESH = 1e-2;

    private static final String MILLION_MESH = "mesh.size=[3,3,4.1]";
    private static final String SMALL_MILLION_MESH = "mesh.size=[14,14,10]";

    private final List<Calculix.Run> calculix = new ArrayList<>();
    private final List<Reduction> paperReductions = new ArrayList<>();

    /** The paper's variant. */
    void reduce(Bench bench) throws IOException {
        List<Reduction> runs = compare(bench, PAPER_VARIANT, Target.atMost(0.6));
        paperReductions.addAll(runs);
        bench.report("peak memory, GB", Series.of(runs, run -> run.process().gigabytes()), Target.atMost(6));
    }

    void moving(Bench bench) throws IOException {
        List<Reduction> runs = compare(bench, "moving", Target.atMost(4));
        bench.report("peak memory, GB", Series.of(runs, run -> run.process().gigabytes()));
    }

    /** The whole of a verified run under a shock of 5,000 g and 10 us, which rings the springs. */
    void shock(Bench bench) throws IOException {
        List<Program.Run> runs = new ArrayList<>();
        for (int repeat = 0; repeat < bench.repeats(); repeat++) {
            runCalculix(bench, repeat);
            try (ResultsFolder folder = new ResultsFolder(
                    bench, Bench.root().resolve("data-samples/gyroscope-shock.yaml"), Gyroscope.paperMesh(bench))) {
                runs.add(folder.run("run"));
                Setting record = folder.runRecord();
                Setting verified = record.get("verification");
                CaseFailure.require(
                        record.get("warnings").items().isEmpty() && !verified.has("warning"),
                        "the run ended in a warning");
                CaseFailure.require(verified.get("unchecked").items().isEmpty(), "some columns went unchecked");
                bench.report(
                        "verified error, %",
                        Series.of(100 * verified.get("worstError").number()), Target.atMost(0.1));
            }
        }
        Series theirs = Series.of(calculix, run -> run.process().seconds());
        bench.report("CalculiX, three modes, s", theirs);
        bench.report("whole process, s", Series.of(runs, Program.Run::seconds));
        bench.report(
                "whole process, over CalculiX's",
                Series.of(runs, Program.Run::seconds).over(theirs),
                Target.atMost(10));
        bench.report("peak memory, GB", Series.of(runs, Program.Run::gigabytes));
    }

    private void runCalculix(Bench bench, int repeat) throws IOException {
        if (calculix.size() == repeat) {
            calculix.add(Calculix.run(bench.scratch(), Gyroscope.paperMesh(bench)));
        }
    }

    private List<Reduction> compare(Bench bench, String variant, Target target) throws IOException {
        List<Reduction> runs = new ArrayList<>();
        for (int repeat = 0; repeat < bench.repeats(); repeat++) {
            runCalculix(bench, repeat);
            Reduction run = Reduction.run(bench, Gyroscope.paperMesh(bench), variant);
            run.requireFrequencies(calculix.get(repeat).frequencies(), SAME_MESH);
            runs.add(run);
        }
        Series theirs = Series.of(calculix, run -> run.process().seconds());
        bench.report("CalculiX, three modes, s", theirs);
        describe(bench, runs);
        bench.report(
                "whole process, over CalculiX's",
                Series.of(runs, run -> run.process().seconds()).over(theirs),
                target);
        return runs;
    }

    /** A mesh of a million unknowns, once, against the paper's size. */
    void million(Bench bench) throws IOException {
        String paperMesh = Gyroscope.paperMesh(bench);
        if (paperReductions.isEmpty()) {
            paperReductions.add(Reduction.run(bench, paperMesh, PAPER_VARIANT));
        }
        String mesh = bench.small() ? SMALL_MILLION_MESH : MILLION_MESH;
        Reduction run = Reduction.run(bench, mesh, PAPER_VARIANT);
        run.requireFrequencies(paperReductions.get(0).frequencies(), FINER_MESH);
        bench.report("unknowns, millions", Series.of(run.unknowns() / 1e6), Target.atLeast(1));
        describe(bench, List.of(run));
        bench.report("peak memory, GB", Series.of(run.process().gigabytes()));
        Series paperPerElement =
                Series.of(paperReductions, Reduction::projectionSeconds).times(1.0 / elements(bench, paperMesh));
        bench.report(
                "projection time per element, over the paper's size",
                Series.of(run.projectionSeconds() / elements(bench, mesh)).over(paperPerElement),
                Target.atMost(1.2));
    }

    /** Counted by the launcher, since this JVM's heap would be refused a study of a million unknowns. */
    private static double elements(Bench bench, String mesh) throws IOException {
        List<String> words = List.of("check", Gyroscope.file().toString(), "--json", "--set", mesh);
        return Setting.parse(Program.dprom(bench.scratch(), words).output())
                .get("elements")
                .get("hex20")
                .number();
    }

    private static void describe(Bench bench, List<Reduction> runs) {
        bench.report("whole process, s", Series.of(runs, run -> run.process().seconds()));
        bench.report("of which the basis, s", Series.of(runs, Reduction::basisSeconds));
        bench.report("of which the projection, s", Series.of(runs, Reduction::projectionSeconds));
    }
}
