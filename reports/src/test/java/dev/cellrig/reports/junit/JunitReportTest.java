package dev.cellrig.reports.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.reports.html.ExampleRun;
import dev.cellrig.reports.verdict.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class JunitReportTest {
  @TempDir Path folder;
  private final ExampleRun run = new ExampleRun();

  @Test
  void hasACaseForTheRunAndOneForEachCheck() throws Exception {
    assertThat(read("//testcase/@name")).containsExactly("The run itself", "Follows the model");
    assertThat(read("//failure | //error | //skipped")).isEmpty();
    assertThat(read("//testsuite/@time")).containsExactly("1.25");
    assertThat(read("//testsuite/@timestamp")).containsExactly("2025-03-14T09:26:53");
    assertThat(read("//property[@name='mode']/@value")).containsExactly("virtual");
  }

  @ParameterizedTest
  @EnumSource(Verdict.class)
  void isGreenExactlyWhenTheExitCodeIsZero(Verdict runVerdict) throws Exception {
    run.runVerdict = runVerdict;
    for (Verdict checkVerdict : Verdict.values()) {
      for (boolean off : List.of(true, false)) {
        run.checks.set(0, ExampleRun.residual("Check", checkVerdict, 0.01, 1));
        run.confirmedOff = off;

        assertThat(read("//failure | //error").isEmpty()).isEqualTo(run.result().exitCode() == 0);
        assertThat(read("//skipped")).isEmpty();
      }
    }
  }

  @Test
  void countsFailAsAFailureAndTheRestAsErrors() throws Exception {
    run.checks.clear();
    for (Verdict verdict : Verdict.values()) {
      run.checks.add(ExampleRun.residual(verdict.name(), verdict, 0.01, 1));
    }

    assertThat(read("//failure/@type")).containsExactly("FAIL");
    assertThat(read("//error/@type")).containsExactly("INCONCLUSIVE", "ABORTED", "ERROR");
    assertThat(read("//@tests")).containsExactly("6", "6");
    assertThat(read("//@failures")).containsExactly("1", "1");
    assertThat(read("//@errors")).containsExactly("3", "3");
  }

  @Test
  void saysThatTheBenchWasNotConfirmedOff() throws Exception {
    run.confirmedOff = false;

    assertThat(read("//testcase[1]/error/@message").get(0)).contains("NOT confirmed off");
  }

  @Test
  void givesChecksOfOneNameCasesOfTheirOwn() throws Exception {
    run.checks.add(ExampleRun.residual("Follows the\nmodel", Verdict.FAIL, 1, 1));
    run.checks.add(ExampleRun.residual("The run itself", Verdict.PASS, 0, 1));

    assertThat(read("//testcase/@name")).hasSize(4).doesNotHaveDuplicates();
  }

  @Test
  void keepsUsersTextAsTextAndReplacesWhatXmlForbids() throws Exception {
    run.everywhere(ExampleRun.AWKWARD + "\uFFFF");
    run.wallSeconds = Double.NaN;

    String shown = "</script><!-- <b id=\"x\">'&amp;]]>\uFFFD\uFFFD\u2028\uFFFD \uD83D\uDD0B\uFFFD";
    assertThat(read("//failure/@message")).containsExactly(shown);
    assertThat(read("//failure").get(0)).contains("Expected: " + shown);
    assertThat(read("//@time")).containsOnly("0");
  }

  private List<String> read(String path) throws Exception {
    Path file = folder.resolve("junit.xml");
    JunitReport.write(run.result(), file);
    Document xml =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, xml, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
