package org.dprom.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.dprom.api.ToleranceModel;
import org.dprom.core.fingerprint.Fingerprinted;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(
                    ToleranceModel.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void coreHasNoSparkOrHadoop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..")
                .check(CORE);
    }

    @Test
    void packagesDependOnEachOtherOneWay() {
        slices().matching("org.dprom.core.(*)..").should().beFreeOfCycles().check(CORE);
    }

    /** A field that a form leaves out would let a study reuse the results of another. */
    @Test
    void theFormOfARecordReadsAllItsFields() {
        List<JavaClass> records = CORE.stream()
                .filter(type -> type.isRecord() && type.isAssignableTo(Fingerprinted.class))
                .toList();
        assertThat(records).isNotEmpty();
        for (JavaClass type : records) {
            assertThat(type.getMethod("form").getFieldAccesses().stream().map(access -> access.getName()))
                    .as("fields in %s.form(); add a new one by Form.withUnless", type.getSimpleName())
                    .containsAll(type.getFields().stream()
                            .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                            .map(field -> field.getName())
                            .toList());
        }
    }
}
