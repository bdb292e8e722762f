package dev.cellrig.reports.junit;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.RunResult;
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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A run as one JUnit test suite, in the dialect that both Jenkins and GitLab read. */
public final class JunitReport {
  // The complement of production 2 of XML 1.0. The JDK's writer would let these through.
  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
  // Ant's schema allows neither a zone nor a fraction.
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final XMLStreamWriter xml;
  private final RunResult result;
  private final List<Case> cases;
  private final Set<String> names = new HashSet<>();

  private JunitReport(XMLStreamWriter xml, RunResult result) {
    this.xml = xml;
    this.result = result;
    this.cases = Case.of(result);
  }

  /** Writes the report, in place of any that is there. */
  public static void write(RunResult result, Path file) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitReport(xml, result).document();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException("cannot write " + file, e);
    }
    Files.writeString(file, text + "\n");
  }

  private void document() throws XMLStreamException {
    Manifest manifest = result.manifest();
    String suite = manifest.scenario() + " on " + manifest.device().name();
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    attribute("name", "cellrig");
    counts();
    open(1, "testsuite");
    attribute("name", suite);
    counts();
    attribute("skipped", "0");
    Optional<String> timestamp = timestamp(manifest.started());
    if (timestamp.isPresent()) {
      attribute("timestamp", timestamp.get());
    }
    properties(manifest);
    for (Case each : cases) {
      // Jenkins splits a class name into package and class at its last dot.
      testCase(each, "cellrig." + suite.replace('.', '_'));
    }
    close(1);
    close(0);
    xml.writeEndDocument();
  }

  private void counts() throws XMLStreamException {
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", Long.toString(cases.stream().filter(Case::failure).count()));
    attribute("errors", Long.toString(cases.stream().filter(Case::error).count()));
    time(result.ending().wallSeconds());
  }

  private void properties(Manifest manifest) throws XMLStreamException {
    open(2, "properties");
    property("mode", manifest.mode().name().toLowerCase(Locale.ROOT));
    property("device", manifest.device().name());
    if (manifest.actual() != null) {
      property("actual", manifest.actual());
    }
    if (!manifest.abused().isEmpty()) {
      property("abused", String.join(", ", manifest.abused()));
    }
    property("seed", Long.toString(manifest.seed()));
    property("version", manifest.version());
    close(2);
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
