package org.dprom.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final StringWriter shown = new StringWriter();
    private long seconds;

    /** One percent is done each second. */
    private String progress(boolean interactive) {
        Terminal terminal = new Terminal(new PrintWriter(shown), interactive, () -> TimeUnit.SECONDS.toNanos(seconds));
        for (seconds = 0; seconds <= 100; seconds++) {
            terminal.step("simulating", 20 * seconds, 2000);
        }
        terminal.step("simulating", 2000, 2000);
        terminal.end("stopped");
        terminal.note("too late");
        return shown.toString();
    }

    @Test
    void aLogGetsAPlainLineEveryTenSeconds() {
        assertThat(progress(false))
                .contains("Z simulating: 400 of 2,000 (20%), about 1 min 20 s left", "2,000 done in 1 min 40 s")
                .doesNotContain("\u001b", "too late")
                .hasLineCount(11);
    }

    @Test
    void aTerminalGetsOneLineThatIsRedrawn() {
        assertThat(progress(true)).contains("\r\u001b[Ksimulating: 1,500 of 2,000 (75%), about 25 s left\r");
    }

    @Test
    void briefRoundsOfOneStageShareALine() {
        Terminal terminal = new Terminal(new PrintWriter(shown), false, () -> TimeUnit.SECONDS.toNanos(seconds));
        for (seconds = 0; seconds < 15; seconds++) {
            terminal.step("builds", 0, 1);
            terminal.step("builds", 1, 1);
        }
        terminal.step("checks", 2, 2);
        assertThat(shown.toString()).hasLineCount(3).contains("checks: 2 done");
    }
}
