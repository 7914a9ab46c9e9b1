package org.dprom.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dprom.core.input.InputException;
import org.dprom.core.input.Source;
import org.dprom.core.simulation.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static final Path BEAM = Path.of(System.getProperty("dprom.root"), "data-samples/paper/beam.yaml");

    private static Study beam(String... overrides) {
        return StudyReader.read(Source.of(BEAM), List.of(overrides), warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            reducton={}                                   | unknown key 'reducton'. Did you mean 'reduction'?
            reduction.variant=n2                          | 'n2' is not known here
            reduction.modes=2                             | the analyses use mode 3, which the basis lacks
            reduction.modes=5000                          | the model has only 630 unknowns
            reduction.modes=60                            | need about
            reduction.tolerance=0                         | from 1e-8 to below 1
            analyses.sag.load=pusj                        | Did you mean 'push'?
            analyses.rign=null                            | Did you mean 'ring'?
            materials.0.poisson=0.5                       | no material has a Poisson ratio of 0.5
            materials.0.density=-1                        | expected a number above 0, but found '-1'
            materials.0.young=7,5                         | a decimal point and no comma
            materials.0={density: 1, cubic: {c11: 1, c12: 2, c44: 1}} | not positive definite
            materials.0={young: 1, poisson: 0,3, density: 1} | '3' stands alone
            materials=[]                                  | 80 elements have no material
            materials.3.young=1                           | a position from 0 to 0
            supports=[{box: {x: 3}}]                      | supports[0]
            supports=null                                 | translation along x, translation along y, rotation about z
            supports=[{box: {x: 0}, fix: [x]}]            | is free in translation along y.
            supports=[{at: [0, 0]}]                       | is free in rotation about z.
            supports=[{box: {x: 0}, fix: [z]}]            | 'z' is not known here
            defects.arch.shape.y=log(x)                   | log(x)
            defects.arch.shape.y=sin(x                    | sin(x
            loads.push.at=[0, 0]                          | this load moves nothing
            loads.push.pressure=1                         | exactly one of force, pressure and acceleration
            mesh.size=[1e-5, 1e-5]                        | size
            """)
    void namesTheCauseOfBadInput(String override, String expected) {
        assertThatThrownBy(() -> beam(override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {min: [3, 0], max: [4, 1]}       | the loose body with element
            {min: [1, 0.05], max: [1.1, 0.1]} | NONE
            {min: [2, 0.05], max: [2.1, 0.1]} | at a point or along an edge only
            """)
    void findsLooseAndHingedBodies(String block, String expected) {
        String blocks = "mesh.blocks=[{min: [0, 0], max: [2, 0.05]}, " + block + "]";
        if (expected.equals("NONE")) {
            assertThat(beam(blocks, "supports=[{box: {x: 0}}]").mesh().elementCount())
                    .isEqualTo(84);
        } else {
            assertThatThrownBy(() -> beam(blocks, "supports=[{box: {x: 0}}]")).hasMessageContaining(expected);
        }
    }

    @Test
    void aSolidHeldAlongALineTurnsAboutIt() {
        assertThatThrownBy(() -> Solved.study("""
                mesh: {element: hex8, size: [1, 1, 1], blocks: [{min: [0, 0, 0], max: [2, 2, 2]}]}
                materials: [{young: 1, poisson: 0, density: 1}]
                supports: [{box: {x: 2, z: 2}}]
                """))
                .hasMessageContaining(
                        "study.yaml:3: supports: the supports leave a rigid motion: the structure is free in rotation about y.");
    }

    @Test
    void fingerprintsChangeWithWhatTheyStandFor() {
        Study study = beam();

        assertThat(beam("sampling.samples=9", "limits=null", "name=other").simulationFingerprint())
                .isEqualTo(study.simulationFingerprint());
        assertThat(beam("materials.0={density: 2.7e3, poisson: 0.33, young: 70000000000}")
                        .modelFingerprint())
                .isEqualTo(study.modelFingerprint());
        assertThat(beam("damping.alpha=1").modelFingerprint()).isEqualTo(study.modelFingerprint());
        assertThat(beam("damping.alpha=1").simulationFingerprint()).isNotEqualTo(study.simulationFingerprint());
        for (String change : List.of(
                "mesh.plane=stress",
                "mesh.thickness=1",
                "loads.push.force=[0, 1]",
                "defects.0.shape.y=x",
                "reduction.order=3")) {
            assertThat(beam(change).modelFingerprint()).as(change).isNotEqualTo(study.modelFingerprint());
        }
        assertThat(beam("reduction=null", "sampling.samples=9").modelFingerprint())
                .isEqualTo(beam("reduction=null").modelFingerprint())
                .isNotEqualTo(
                        beam("reduction=null", "defects.0.distribution.std=0.3").modelFingerprint());
    }

    @Test
    void aDefectInTheWrongUnitsIsNoCrash() {
        Study study = beam(
                "mesh.size=[0.25, 0.05]",
                "reduction=null",
                "defects.arch.shape={etch: {}}",
                "analyses={modal: {type: modal, modes: 1}}");

        assertThat(Solved.of(study).model().warnings())
                .anyMatch(warning -> warning.contains("'arch'") && warning.contains("units"));
    }

    private static String entries(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(", ", "{", "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        analyses | {type: modal, modes: 1}
        derived  | modal_f1
        probes   | {at: [1, 0], direction: y}
        loads    | {at: [1, 0], force: [0, 1]}
        """)
    void tooManyEntriesAreRefused(String key, String value) {
        assertThatThrownBy(() -> beam(key + "=" + entries(1001, i -> "n" + i + ": " + value)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(key, "1001 entries, and the limit is 1000");
    }

    @Test
    void tooManyColumnsAreRefused() {
        assertThatThrownBy(() -> beam(
                        "probes=" + entries(200, i -> "p" + i + ": {at: [1, 0], direction: y}"),
                        "analyses.modal.modes=100"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("20100 columns, and the limit is 20000");
    }

    @Test
    void theLongestChainOfDerivedColumnsIsRead() {
        Study study = beam("derived=" + entries(1000, i -> "d" + i + ": 1 + " + (i < 999 ? "d" + (i + 1) : "arch")));
        double[] row = study.specification()
                .complete(
                        new double[] {0.5},
                        new double[study.analyses().columns().size()]);
        assertThat(row[study.specification().columns().indexOf("d0")]).isEqualTo(1000.5);
    }

    @ParameterizedTest
    @CsvSource({"beam.yaml, n1", "gyroscope.yaml, n1-v"})
    void thePapersStudiesAreTheFirstSamplesInAnotherVariant(String file, String variant) {
        Source paper = Source.of(BEAM.resolveSibling(file));
        List<String> overrides = List.of("reduction.variant=" + variant, "name=paper-" + file.replace(".yaml", ""));
        assertThat(StudyReader.read(paper, List.of(), warning -> {}).written())
                .isEqualTo(StudyReader.read(paper.sibling("../" + file), overrides, warning -> {})
                        .written());
    }
}
