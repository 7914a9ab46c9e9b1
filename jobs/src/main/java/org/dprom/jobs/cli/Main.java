package org.dprom.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dprom.jobs.spark.SparkSettings;
import org.dprom.jobs.spark.YarnApplication;

/** The entry point of the launcher and of spark-submit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.getProperties().putIfAbsent(Commands.LOG_LEVEL_PROPERTY, "off");
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        Terminal terminal = new Terminal(err, Boolean.getBoolean("dprom.terminal"), System::nanoTime);
        AtomicBoolean finished = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!finished.get()) {
                // As Spark stops, Scala prints the traces of tasks that outlive their thread pools.
                System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
                terminal.end("stopped; the same command goes on from what is stored");
            }
        }));
        YarnApplication yarn = SparkSettings.isYarnClusterMode()
                ? new YarnApplication(List.of(arguments).contains("--verbose"))
                : null;
        int status = Commands.execute(arguments, out, terminal);
        finished.set(true);
        // YARN takes a driver that calls exit for one that crashed, whatever its status.
        if (yarn == null) {
            System.exit(status);
        } else if (status == ExitStatus.DONE) {
            yarn.succeed();
        } else {
            throw yarn.fail(
                    "dprom ended with status " + status + ".\n" + terminal.lastWords(), status == ExitStatus.FAULT);
        }
    }
}
