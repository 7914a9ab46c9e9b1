package org.dprom.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
    @Test
    void readsJsonWithTabsAndYamlWithAnchors() {
        assertThat(Setting.parse("{\n\t\"a\": {\"b\": [70e9, 1]}\n}")
                        .get("a")
                        .get("b")
                        .numbers())
                .containsExactly(70e9, 1);
        assertThat(Setting.parse("one: &base {x: 1, y: 2}\ntwo: {<<: *base, y: 3}")
                        .get("two")
                        .plain())
                .isEqualTo(Map.of("x", 1L, "y", 3L));
    }

    @Test
    void keepsWordsThatOlderYamlTakesForBooleans() {
        assertThat(Setting.parse("{y: no, n: 010}").plain()).isEqualTo(Map.of("y", "no", "n", 10L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a: 1~a: 2            | study.yaml:2: the key 'a' is given twice
            a: [1, 2~b: 3        | this is not valid YAML
            a: 1~---~b: 2        | study.yaml:3: a second document
            a: {b:1}             | 'b:1' stands alone
            a: &x [*x]           | no anchor '&x' ends before
            a:~ - 1~ -           | study.yaml:3: a list has an empty item
            "# nothing"          | the file is empty
            """)
    void pointsAtTheLineOfAFault(String text, String expected) {
        assertThatThrownBy(() -> Setting.parse(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void refusesAliasesThatMultiplyAndNestingWithoutEnd() {
        StringBuilder text = new StringBuilder("a0: &a0 [1, 1]\n");
        IntStream.range(1, 60)
                .forEach(k -> text.append("a" + k + ": &a" + k + " [*a" + (k - 1) + ", *a" + (k - 1) + "]\n"));

        assertThatThrownBy(() -> Setting.parse(text.toString())).hasMessageContaining("5000000 values");
        assertThatThrownBy(() -> Setting.parse("[".repeat(10_000))).hasMessageContaining("nested deeper");
    }

    @Test
    void overridesReplaceAddAndRemove() {
        Setting setting = Setting.parse(
                "list: [{name: a, v: 1}, {name: b, v: 2}]\ngone: 1",
                Source.of(Path.of("s.yaml")),
                List.of("list.b.v=5", "list[0]=null", "more.deep=[1, x=y]", "gone=null", "absent=null"));

        assertThat(setting.plain())
                .isEqualTo(Map.of(
                        "list", List.of(Map.of("name", "b", "v", 5L)), "more", Map.of("deep", List.of(1L, "x=y"))));
        assertThat(setting.get("more").where()).isEqualTo("--set more.deep=[1, x=y]: more");
    }

    /** The parser reads its text in pieces of 1,024 characters. */
    @Test
    void anEmojiIsReadWhereverItFalls() {
        for (int length = 1000; length < 1040; length++) {
            String name = "x".repeat(length) + "\uD83D\uDE00";
            assertThat(Setting.parse("name: " + name).get("name").text()).isEqualTo(name);
            assertThat(Setting.parse("# " + name + "\nname: a").get("name").text())
                    .isEqualTo("a");
        }
    }
}
