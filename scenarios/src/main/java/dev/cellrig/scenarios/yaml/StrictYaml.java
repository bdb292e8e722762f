package dev.cellrig.scenarios.yaml;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds {@link Node}s from a YAML parser's events, so that YAML never guesses a type. */
public final class StrictYaml {
  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_VALUES = 100_000;
  private static final int MOST_DEPTH = 40;
  private static final int LONGEST_SEARCHED = 1000;
  private static final String BACKSLASH_MEND =
      "a backslash is special inside \"double quotes\", so use 'single quotes'";

  private static final Pattern TRUTH_WORD = Pattern.compile("(?i)on|off|yes|no");
  // Text copied from a web page has no-break spaces, which YAML does not count as spaces.
  private static final Pattern LAYOUT = Pattern.compile("(?m)(?:^|[-:,])[ \u00A0]++");
  private static final Pattern OCTAL = Pattern.compile("[-+]?0[0-9]+");

  /** An anchored value, with the number of values and the depth that each use of it adds. */
  private record Anchored(Node node, int values, int depth) {}

  private final String file;
  private final StreamReader reader;
  private final Parser parser;
  private final Problems problems;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private StrictYaml(String file, String text, Problems problems) {
    this.file = file;
    this.reader = new StreamReader(text);
    this.parser = new ParserImpl(reader, new LoaderOptions());
    this.problems = problems;
  }

  /**
   * Reads one of cellrig's files, and takes its {@code format} key out.
   *
   * @throws BadInputException if nothing more can be read; lesser errors go to {@code problems}
   */
  public static Node.Mapping read(Source source, Inputs inputs, Problems problems) {
    Node.Mapping root =
        parse(source.name(), inputs.text(source, MOST_BYTES, problems), problems).mapping();
    Map<String, Node.Entry> entries = new LinkedHashMap<>(root.entries());
    Node.Entry format = entries.remove("format");
    if (format != null) {
      int version = Fields.count(format.value().text(), 1, Integer.MAX_VALUE);
      if (version > FORMAT) {
        throw new BadInputException(
            format.value().at(),
            "this file has format %s, but this cellrig reads only format %s; use a newer cellrig"
                .formatted(version, FORMAT));
      }
    }
    return new Node.Mapping(root.at(), entries);
  }

  /** Reads YAML text of any shape. */
  public static Node parse(String file, String text, Problems problems) {
    refuseControlCharacters(file, text);
    String spaced = LAYOUT.matcher(text).replaceAll(run -> run.group().replace('\u00A0', ' '));
    StrictYaml yaml = new StrictYaml(file, spaced, problems);
    try {
      return yaml.document();
    } catch (MarkedYAMLException e) {
      throw new BadInputException(yaml.place(e.getProblemMark()), explain(e, text));
    } catch (NumberFormatException e) {
      // The parser lets this out for an escape beyond the range of an int.
      throw new BadInputException(
          yaml.place(yaml.reader.getMark()),
          "not valid YAML: this escape is no character; " + BACKSLASH_MEND);
    } catch (YAMLException e) {
      throw new BadInputException(new Position(file, 1, 1), "not valid YAML: " + e.getMessage());
    }
  }

  private static void refuseControlCharacters(String file, String text) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (!StreamReader.isPrintable(c)) {
        throw new BadInputException(
            new Position(file, line, column),
            "the character U+%04X has no place in a text file; remove it".formatted(c));
      }
      line += c == '\n' ? 1 : 0;
      column = c == '\n' ? 1 : column + 1;
    }
  }

  private static String explain(MarkedYAMLException e, String text) {
    String line = text.lines().skip(e.getProblemMark().getLine()).findFirst().orElse("");
    String mend;
    if (line.matches(" *\t.*")) {
      mend = "indent with spaces, not tabs";
    } else if (line.startsWith("```")) {
      mend = "remove the ``` lines, which are Markdown";
    } else if (e.getProblem().contains("escape")) {
      mend = BACKSLASH_MEND;
    } else if (line.length() < LONGEST_SEARCHED && line.matches(".*[\\[{].*\\$\\{.*")) {
      mend = "inside [ ] or { }, write $name, or put the value in quotes";
    } else if (e.getContextMark() != null
        && String.valueOf(e.getContext()).matches(".*(flow|quoted).*")) {
      mend = "close the bracket or quote that opens on line " + (e.getContextMark().getLine() + 1);
    } else {
      mend = "check the indentation, and quote text that holds \": \" or starts with a symbol";
    }
    // The parser gives this advice for any character that it does not expect.
    String cause = e.getProblem().replaceFirst("\\. \\(Do not use .* for indentation\\)", "");
    return "not valid YAML: " + Spelling.oneLine(cause) + "; " + mend;
  }

  private Node document() {
    parser.getEvent();
    if (parser.checkEvent(Event.ID.StreamEnd)) {
      throw new BadInputException(
          new Position(file, 1, 1), "the file is empty; \"cellrig new\" copies one to start from");
    }
    parser.getEvent();
    Node root = node(1);
    parser.getEvent();
    while (parser.checkEvent(Event.ID.DocumentStart)) {
      Position at = place(parser.getEvent().getStartMark());
      if (!(node(1) instanceof Node.Scalar rest && rest.content().value().isEmpty())) {
        problems.add(at, "a second document starts here; keep one in each file");
      }
      parser.getEvent();
    }
    return root;
  }

  private Node node(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Position at = place(event.getStartMark());
    if (event instanceof AliasEvent) {
      Anchored anchored = anchors.get(event.getAnchor());
      if (anchored == null) {
        throw new BadInputException(
            at,
            "no complete value before this has the anchor " + Spelling.quote(event.getAnchor()));
      }
      count(anchored.values(), depth + anchored.depth(), at);
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, at);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), at);
      node = scalar(scalar, at);
    } else {
      refuseTag(((CollectionStartEvent) event).getTag(), at);
      node = event.is(Event.ID.SequenceStart) ? sequence(at, depth) : mapping(at, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(int more, int depth, Position at) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > MOST_VALUES) {
      throw new BadInputException(
          at,
          "with its aliases written out, the file passes the limit of " + MOST_VALUES + " values");
    }
    if (depth > MOST_DEPTH) {
      throw new BadInputException(at, "this is nested past the limit of " + MOST_DEPTH + " levels");
    }
  }

  private void refuseTag(@Nullable String tag, Position at) {
    if (tag != null) {
      problems.add(
          at, "YAML tags have no meaning here; remove the tag, or quote text that starts with !");
    }
  }

  private Node scalar(ScalarEvent event, Position at) {
    String value = event.getValue();
    // Other YAML tools would read these as false or as 8, and save them back so.
    if (event.isPlain() && TRUTH_WORD.matcher(value).matches()) {
      problems.add(
          at,
          "YAML may read %s as true or false; write \"%s\" in quotes for the word, or else true or false"
              .formatted(value, value));
    } else if (event.isPlain() && OCTAL.matcher(value).matches()) {
      problems.add(
          at,
          "YAML may read %s as an octal number; drop the leading zero, or put it in quotes if it is text"
              .formatted(Spelling.quote(value)));
    }
    Mark end = event.getEndMark();
    if (end.getLine() != event.getStartMark().getLine()) {
      return new Node.Scalar(new Text(value, offset -> at, ""));
    }
    return new Node.Scalar(Text.of(value, event.isPlain() ? at : at.plus(1)));
  }

  private Node sequence(Position at, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(at, items);
  }

  private Node mapping(Position at, int depth) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node keyNode = node(depth + 1);
      Node value = node(depth + 1);
      problems.attempt(keyNode::text).ifPresent(key -> put(entries, new Node.Entry(key, value)));
    }
    parser.getEvent();
    return new Node.Mapping(at, entries);
  }

  private void put(Map<String, Node.Entry> entries, Node.Entry entry) {
    Node.Entry earlier = entries.putIfAbsent(entry.key().value(), entry);
    if (earlier != null) {
      problems.add(
          entry.key().start(),
          "the key %s is repeated from line %s; keep one"
              .formatted(Spelling.quote(entry.key().value()), earlier.key().start().line()));
    }
  }

  private Position place(Mark mark) {
    return new Position(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
