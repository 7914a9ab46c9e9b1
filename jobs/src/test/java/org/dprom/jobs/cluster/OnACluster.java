package org.dprom.jobs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dprom.jobs.cli.Command;
import org.dprom.jobs.store.StoredResults;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What the one jar must do on each line of Spark. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnACluster {
    static final List<String> TWO_EXECUTORS = List.of(
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "--conf",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
            "--total-executor-cores",
            "2");

    private static final List<String> STANDALONE_SETTINGS = List.of(
            "--properties-file",
            Command.ROOT + "/cluster-conf/standalone.conf",
            "--driver-memory",
            "1g",
            "--executor-memory",
            "1g",
            "--executor-cores",
            "1");

    /** The small study, with its mesh in a file beside it. */
    private static final List<String> MESH_FILE =
            List.of("--set", "mesh={file: strip.inp, plane: strain, thickness: 0.2}", "--set", "sampling.samples=100");

    LocalCluster cluster;
    Path folder;
    private String embedded;

    abstract String sparkLine();

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException, InterruptedException {
        folder = temporary;
        cluster = new LocalCluster("standalone", sparkLine(), folder);
        Path inputs = Files.createDirectory(folder.resolve("inputs"));
        Files.copy(Command.SMALL_STUDY, inputs.resolve("small.yaml"));
        Files.writeString(inputs.resolve("strip.inp"), strip(300));
        embedded = Embedded.numbers(inputs.resolve("small.yaml"), folder.resolve("embedded"), MESH_FILE);
    }

    @AfterAll
    void stop() throws IOException, InterruptedException {
        if (cluster != null) {
            cluster.stop();
        }
    }

    /** A row of four-node elements, enough for several blocks. */
    private static String strip(int elements) {
        StringBuilder text = new StringBuilder("*NODE\n");
        for (int node = 0; node < 2 * elements + 2; node++) {
            int column = node / 2;
            text.append(node + 1 + ", " + 2.0 * column / elements + ", " + 0.05 * (node % 2) + "\n");
        }
        text.append("*ELEMENT, TYPE=CPE4\n");
        for (int e = 0; e < elements; e++) {
            text.append(
                    e + 1 + ", " + (2 * e + 1) + ", " + (2 * e + 3) + ", " + (2 * e + 4) + ", " + (2 * e + 2) + "\n");
        }
        return text.toString();
    }

    @Test
    void clientModeOnHdfsGivesTheEmbeddedRows() throws IOException, InterruptedException {
        cluster.hdfsShell("-put", "inputs", "/in");
        List<String> options = new ArrayList<>(TWO_EXECUTORS);
        options.addAll(STANDALONE_SETTINGS);
        options.addAll(List.of("--conf", "spark.hadoop.fs.defaultFS=" + cluster.hdfs("")));
        String output = cluster.submit(options, "run", "/in/small.yaml", "--out", "/client", MESH_FILE)
                .endsWith(0);
        StoredResults results = StoredResults.at(cluster.hdfs("/client"));
        assertThat(results.numbers()).isEqualTo(embedded);
        assertThat(results.json().getAsJsonObject("executorKernels").keySet()).containsExactly("0", "1");
        assertThat(results.json().getAsJsonObject("versions").get("spark").getAsString())
                .startsWith(sparkLine());
        assertThat(output).contains("modal_f1").doesNotContain("INFO TaskSetManager");
    }

    @Test
    void clusterModeWithKryoAndShippedFilesGivesTheEmbeddedRows() throws IOException, InterruptedException {
        List<Object> options = List.of(
                STANDALONE_SETTINGS,
                "--deploy-mode",
                "cluster",
                "--files",
                folder.resolve("inputs/small.yaml") + "," + folder.resolve("inputs/strip.inp"),
                "--conf",
                "spark.standalone.submit.waitAppCompletion=true",
                "--conf",
                "spark.master.rest.enabled=false",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer");
        cluster.submit(options, "run", "small.yaml", "--out", cluster.hdfs("/cluster"), MESH_FILE)
                .endsWith(0);
        assertThat(StoredResults.at(cluster.hdfs("/cluster")).numbers()).isEqualTo(embedded);
    }
}
