package dev.cellrig.reports.junit;

import dev.cellrig.reports.history.SuiteResult;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import dev.cellrig.scenarios.units.Display;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Runs as JUnit test suites, in the dialect that both Jenkins and GitLab read. */
public final class JunitReport {
  // The complement of production 2 of XML 1.0. The JDK's writer would let these through.
  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
  // Ant's schema allows neither a zone nor a fraction.
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final XMLStreamWriter xml;
  private final Set<String> names = new HashSet<>();

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Writes a run's report, in place of any that is there. */
  public static void write(RunResult result, Path file) throws IOException {
    write("cellrig", List.of(TestSuite.of(result)), file);
  }

  /** Writes a suite's, with a test suite for each of its runs. */
  public static void write(SuiteResult result, Path file) throws IOException {
    Stream<TestSuite> notes =
        result.notes().stream()
            .map(
                note ->
                    new TestSuite(
                        "history",
                        "",
                        0,
                        Map.of(),
                        List.of(new Case("The history", Verdict.INCONCLUSIVE, note, "", 0))));
    write(
        result.name(),
        Stream.concat(result.standings().stream().map(TestSuite::of), notes).toList(),
        file);
  }

  private static void write(String name, List<TestSuite> suites, Path file) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitReport(xml).document(name, suites);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException("cannot write " + file, e);
    }
    Files.writeString(file, text + "\n");
  }

  private void document(String name, List<TestSuite> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    attribute("name", name);
    counts(suites);
    for (TestSuite suite : suites) {
      suite(suite);
    }
    close(0);
    xml.writeEndDocument();
  }

  private void suite(TestSuite suite) throws XMLStreamException {
    open(1, "testsuite");
    attribute("name", suite.name());
    counts(List.of(suite));
    attribute("skipped", "0");
    Optional<String> timestamp = timestamp(suite.started());
    if (timestamp.isPresent()) {
      attribute("timestamp", timestamp.get());
    }
    open(2, "properties");
    for (Map.Entry<String, String> property : suite.properties().entrySet()) {
      property(property.getKey(), property.getValue());
    }
    close(2);
    names.clear();
    for (Case each : suite.cases()) {
      // Jenkins splits a class name into package and class at its last dot.
      testCase(each, "cellrig." + suite.name().replace('.', '_'));
    }
    close(1);
  }

  private void counts(List<TestSuite> suites) throws XMLStreamException {
    List<Case> cases = suites.stream().flatMap(suite -> suite.cases().stream()).toList();
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", Long.toString(cases.stream().filter(Case::failure).count()));
    attribute("errors", Long.toString(cases.stream().filter(Case::error).count()));
    time(suites.stream().mapToDouble(TestSuite::seconds).filter(Double::isFinite).sum());
  }

  private void property(String name, String value) throws XMLStreamException {
    indent(3);
    xml.writeEmptyElement("property");
    attribute("name", name);
    attribute("value", value);
  }

  private void testCase(Case each, String className) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", className);
    attribute("name", unique(each.name()));
    time(each.seconds());
    if (each.failure() || each.error()) {
      open(3, each.failure() ? "failure" : "error");
      attribute("type", each.verdict().name());
      attribute("message", each.message());
    } else {
      open(3, "system-out");
    }
    // GitLab shows the body and not the message, so the body repeats it.
    xml.writeCharacters(legal(each.verdict() + ": " + each.message() + "\n" + each.context()));
    xml.writeEndElement();
    close(2);
  }

  /** GitLab keeps only one of several cases with the same name. */
  private String unique(String name) {
    // A parser reads a tab or a line break in an attribute as a space.
    String read = legal(name).replaceAll("\\r\\n|\\s", " ");
    String unique = read;
    for (int n = 2; !names.add(unique); n++) {
      unique = read + " (" + n + ")";
    }
    return unique;
  }

  private void time(double seconds) throws XMLStreamException {
    double millis = Double.isFinite(seconds) ? Math.rint(seconds * 1000) : 0;
    attribute("time", Display.number(millis / 1000, 12));
  }

  private void open(int depth, String element) throws XMLStreamException {
    indent(depth);
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    indent(depth);
    xml.writeEndElement();
  }

  private void indent(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value));
  }

  private static String legal(String text) {
    return ILLEGAL.matcher(text).replaceAll("\uFFFD");
  }

  private static Optional<String> timestamp(String started) {
    try {
      return Optional.of(TIMESTAMP.format(Instant.parse(started)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
