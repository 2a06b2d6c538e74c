package dev.formwright.conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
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

  @TestFactory
  Stream<DynamicTest> theRemoteProfileAnswersAsRemotesAppsDo() {
    return Conformance.of(CorpusForms.underRemoteProfile());
  }
}
