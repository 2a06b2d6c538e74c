package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FormCorpusTest {
  @TestFactory
  Stream<DynamicTest> formsAnswerAsTheBrowserDoes() {
    List<CaseGroup> groups = new ArrayList<>();
    for (Path file : CorpusForms.files(".cases.json")) {
      groups.addAll(
          CaseGroup.read(
              file,
              file.endsWith("contract-italy.cases.json") ? CorpusForms.OPTIONS : CaseGroup.FORM,
              CorpusForms.WITH_OPERATOR));
    }
    return Conformance.of(groups);
  }

  @Test
  void noPointerStandsInForAConditionOrRule() {
    for (CaseGroup group : CorpusForms.underRemoteProfile()) {
      for (SourceFile source :
          new InMemoryProject(
                  List.of(group.file()), Map.of(group.file(), group.schema()), group.options())
              .generate("p")
              .sources()) {
        assertThat(source.text())
            .as(group.description())
            .doesNotContain("the schema at", "a long condition", "nothing would do");
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> theRemoteProfileAnswersAsRemotesAppsDo() {
    return Conformance.of(CorpusForms.underRemoteProfile());
  }
}
