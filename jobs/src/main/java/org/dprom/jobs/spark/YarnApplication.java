package org.dprom.jobs.spark;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A command whose driver is YARN's application master, as in cluster mode. The master registers with YARN only once
 * Spark starts, and fails unless that happens soon. So Spark starts at once, whether or not the command needs it.
 */
public final class YarnApplication {
    private static final int MAX_MESSAGE_LENGTH = 8000;

    private final CompletableFuture<JavaSparkContext> starting;

    public YarnApplication(boolean verbose) {
        starting = Cluster.startShared(new SparkSettings(null, verbose));
    }

    /** Stops Spark. YARN records success if the main method then returns. */
    public void succeed() {
        stopSpark();
    }

    /**
     * Stops Spark, and returns what the main method must throw for YARN to record a failure with this message.
     *
     * @param mayPass whether another attempt could end otherwise
     */
    public RuntimeException fail(String message, boolean mayPass) {
        Failure failure = new Failure(message.substring(0, Math.min(message.length(), MAX_MESSAGE_LENGTH)));
        try {
            SparkContext spark = stopSpark();
            if (!mayPass) {
                forgoAttempts(spark, failure);
            }
        } catch (IOException | YarnException | RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    private SparkContext stopSpark() {
        SparkContext spark = Cluster.await(starting).sc();
        spark.stop();
        return spark;
    }

    /** YARN repeats a master that ends without unregistering, and Spark unregisters a failure only in the last attempt. */
    private static void forgoAttempts(SparkContext spark, Failure failure) throws IOException, YarnException {
        Configuration settings = new YarnConfiguration(spark.hadoopConfiguration());
        try (AMRMClient<AMRMClient.ContainerRequest> manager = AMRMClient.createAMRMClient()) {
            manager.init(settings);
            manager.start();
            manager.unregisterApplicationMaster(FinalApplicationStatus.FAILED, failure.getMessage(), "");
        }
        // Spark leaves the application's copies of the jars and files for the next attempt.
        String staging = System.getenv("SPARK_YARN_STAGING_DIR");
        if (staging != null && !spark.getConf().getBoolean("spark.yarn.preserve.staging.files", false)) {
            Path folder = new Path(staging);
            if (folder.getName().equals(spark.applicationId())) {
                folder.getFileSystem(settings).delete(folder, true);
            }
        }
    }

    /** It has no stack trace, which would bury the message in YARN's diagnostics. */
    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message, null, true, false);
        }
    }
}
