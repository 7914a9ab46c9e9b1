package org.dprom.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.dprom.core.input.Source;
import org.dprom.core.study.Study;
import org.dprom.core.study.StudyReader;

/** The sample gyroscope, and the overrides that give its meshes. */
final class Gyroscope {
    static final String COARSE = "mesh.size=[20,20,10]";
    /** 268,347 unknowns. */
    private static final String PAPER_SIZE = "mesh.size=[5,5,7]";

    private Gyroscope() {}

    static Path file() {
        return Bench.root().resolve("data-samples/paper/gyroscope.yaml");
    }

    static String paperMesh(Bench bench) {
        return bench.small() ? COARSE : PAPER_SIZE;
    }

    static Study study(String... overrides) {
        return StudyReader.read(Source.of(file()), List.of(overrides), warning -> {});
    }
}
