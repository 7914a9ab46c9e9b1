package org.dprom.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dprom.jobs.cli.Command.small;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.dprom.jobs.store.StoredResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path out;

    @Test
    void runWritesEveryResult() {
        Command run = Command.run("run", Command.ROOT.resolve("data-samples/beam.yaml"), "--out", out)
                .succeeds();
        StoredResults results = StoredResults.in(out);
        JsonObject json = results.json();
        assertThat(json.get("status").getAsString()).isEqualTo("complete");
        // 40 by 2 quad8 elements have 325 nodes, of which 10 are clamped.
        assertThat(json.get("dofs").getAsInt()).isEqualTo(2 * (325 - 10));
        assertThat(json.keySet()).contains("coordinates", "kernel", "yield", "study", "versions");
        assertThat(json.getAsJsonObject("seconds").keySet())
                .contains("basis", "projection", "simulation", "verification", "total");
        assertThat(json.getAsJsonObject("samples").get("ok").getAsInt()).isEqualTo(1024);
        assertThat(results.folder().samples().files()).hasSize(16);
        assertThat(results.folder().tableNames())
                .contains("model", "samples", "statistics", "sensitivity", "curves", "verification");
        assertThat(results.csv("samples")).startsWith("sample,arch,status,message,modal_f1,");
        assertThat(out.resolve("shapes.vtu")).content().contains("arch");
        assertThat(run.out()).contains("modal_f1", "worst error");
        assertThat(run.err()).contains("simulating").doesNotContain("INFO");
        assertThat(run.out() + run.err()).doesNotContainIgnoringCase("warning");
        assertThat(run.out()).containsPattern("modal_mode2_mid +node line\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"moving", "rom-d", "fom-d"})
    void everyKindOfModelIsStoredAndReadBack(String variant) {
        Object[] options = {"--set", "reduction.variant=" + variant, "--set", "sampling.samples=3"};
        small("run", out.resolve("direct"), options).succeeds();
        small("reduce", out.resolve("stored"), options).succeeds();
        small("simulate", out.resolve("stored"), options).succeeds();
        assertThat(StoredResults.in(out.resolve("stored")).csv("samples"))
                .isEqualTo(StoredResults.in(out.resolve("direct")).csv("samples"));
    }

    @Test
    void aFailedSampleIsARow() {
        small(
                        "run",
                        out,
                        "--set",
                        "defects=[{name: thin, shape: {y: -y}, distribution: {type: uniform, min: 0, max: 0.1}}]",
                        "--set",
                        "sampling={method: list, points: [[0], [2]]}",
                        "--set",
                        "reduction.variant=fom-d",
                        "--set",
                        "require={failed: 0}")
                .endsWith(3);
        assertThat(StoredResults.in(out).column("samples", "modal_f1")[1]).isNaN();
        assertThat(StoredResults.in(out)
                        .json()
                        .getAsJsonObject("samples")
                        .get("failed")
                        .getAsInt())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"DOUBLE, snappy", "FLOAT, zstd", "'DECIMAL(5,3)', gzip", "'DECIMAL(30,3)', uncompressed"})
    void aLotIsReadFromAnotherProgramsParquet(String type, String codec) throws SQLException {
        Path lot = out.resolve("lot.parquet");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duck.createStatement()) {
            sql.execute(
                    "COPY (SELECT 'die ' || i AS die, CAST(i / 8 - 0.125 AS " + type + ") AS arch FROM range(3) t(i))"
                            + " TO '" + lot + "' (FORMAT parquet, COMPRESSION " + codec + ")");
        }
        small("run", out, "--set", "sampling={method: list, file: '" + lot + "'}", "--set", "verify.samples=0")
                .succeeds();
        assertThat(StoredResults.in(out).column("samples", "arch")).containsExactly(-0.125, 0, 0.125);
    }

    @Test
    void checkAndInitReadAMesh() throws IOException {
        Path mesh = Files.writeString(out.resolve("plate.inp"), """
                *NODE
                1, 0, 0
                2, 3, 0
                3, 3, 2
                4, 0, 2
                *ELEMENT, TYPE=CPS4
                1, 1, 2, 3, 4
                *NSET, NSET=LEFT
                1, 4
                """);
        JsonObject json = JsonParser.parseString(
                        Command.run("check", mesh, "--json").succeeds().out())
                .getAsJsonObject();
        assertThat(json.get("volume").getAsDouble()).isCloseTo(6, within(1e-12));
        assertThat(Command.run("init", mesh).succeeds().out()).containsIgnoringCase("left");
        Command.run("run", mesh).isRefused("is a mesh", "dprom init");
        Command.run("check", Files.writeString(out.resolve("part.stl"), "solid part\n"))
                .isRefused("Gmsh");
    }

    @Test
    void checkAppliesOverrides() {
        assertThat(Command.run("check", Command.SMALL_STUDY, "--json", "--set", "name=other")
                        .succeeds()
                        .out())
                .contains("\"other\"");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Command.run("--help").succeeds().out())
                .contains("run", "reduce", "simulate", "verify", "report", "check", "init", "export");
        assertThat(Command.run("simulate", "--help").succeeds().out()).contains("--model", "--overwrite", "--set");
        assertThat(Command.run("--version").succeeds().out()).startsWith("dprom ");
    }

    @Test
    void misuseIsStatusTwoWithARemedy() {
        Command.run().isRefused("Usage");
        Command.run("simulat", "x.yaml").isRefused("simulate");
        Command.run("run").isRefused("STUDY");
        Command.run("run", out.resolve("absent.yaml")).isRefused("absent.yaml");
        Command.run("report", out).isRefused("run.json");
        small("run", out, "--overwirte").isRefused("--overwrite");
        small("run", out, "--master", "local[0]").isRefused("local[N]");
        small("run", out, "--set", "reduction.varient=n0").isRefused("variant");
        small("simulate", out).isRefused("no model", "reduce");
        Command.run("run", Command.SMALL_STUDY, "--out", "").isRefused("empty");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aNameCannotLeadOutOfTheResultsFolder() {
        assertThat(StudyOptions.folderName("../a/b")).isEqualTo("_._a_b");
        assertThat(StudyOptions.folderName("ring 2 µm")).isEqualTo("ring 2 µm");
    }

    @Test
    void aLongSeedIsRecordedWithAllItsDigits() {
        String seed = "1734567890123456789";
        Command.small("run", out, "--set", "sampling={samples: 2, seed: " + seed + "}", "--set", "verify.samples=0")
                .succeeds();
        assertThat(out.resolve("run.json")).content().contains("\"seed\": " + seed);
        Command.run("report", out).succeeds();
        assertThat(out.resolve("report.html")).content().contains("seed: " + seed);
    }

    @Test
    void aWarningIsPrintedOnce() {
        Command run = Command.small("run", out, "--set", "verify={samples: 1, tolerance: 1e-9}")
                .succeeds();
        String warning = StoredResults.in(out)
                .json()
                .getAsJsonObject("verification")
                .get("warning")
                .getAsString();
        assertThat(run.out() + run.err()).containsOnlyOnce(warning);
        assertThat(run.err()).contains("warning: " + warning);
    }

    /** By symmetry, the middle of an arch does not move along it under a central load, or across it in mode 2. */
    @Test
    void readingsOnANodeLineAreShownAsSuch() {
        Command run = Command.small(
                        "run",
                        out,
                        "--set",
                        "probes.along={at: [1, 0.05], direction: x}",
                        "--set",
                        "derived={slip: sag_along / sag_mid, sum: sag_along + sag_mid, faint: 1e-20 * sag_mid}",
                        "--set",
                        "limits.slip={max: 1}",
                        "--set",
                        "verify.samples=0")
                .succeeds();
        assertThat(run.out()
                        .lines()
                        .filter(line -> line.contains("  node line"))
                        .map(line -> line.split(" ", 2)[0]))
                .containsExactly(
                        "modal_mode1_along",
                        "modal_mode2_mid",
                        "sag_along",
                        "ring_along_max",
                        "ring_along_final",
                        "ring_along_rms",
                        "slip");
        assertThat(run.out()).contains("slip is read on a node line");
        assertThat(StoredResults.in(out).csv("sensitivity")).containsPattern("sag_along,arch,,,.*on a node line");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("node line", "time history at mid")
                .doesNotContain("time history at along");
    }
}
