package dev.cellrig.rig.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.rig.control.Child;
import dev.cellrig.rig.control.Mailbox;
import dev.cellrig.rig.control.Presence;
import dev.cellrig.scenarios.input.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs and suites in the console's folder. A run's id is its path there, with {@code ~} for
 * each slash.
 */
final class Shelf {
  private static final int DEPTH = 4;
  private static final int MOST_LISTED = 300;
  private static final long KEEP_NANOS = 500_000_000;

  private record Found(Path path, long millis, boolean running) {}

  private final Workspace inside;
  private final Path root;
  private final Optional<Path> only;
  private Map<Found, JsonNode> rows = Map.of();
  private @Nullable Reply listing;
  private long keptUntilNanos;

  Shelf(Setup setup) {
    this.inside = Workspace.of(setup.runs(), List.of());
    this.root = inside.root();
    this.only = setup.only().map(name -> root.resolve(name));
  }

  Path root() {
    return root;
  }

  String id(Path run) {
    return Walk.name(root, run).replace("~", "~~").replace("/", "~");
  }

  /** The folder of a run, which need not be there yet. */
  Path run(String id) {
    return file(
        Pattern.compile("~~?")
            .matcher(id)
            .replaceAll(mark -> mark.group().length() == 1 ? "/" : "~"));
  }

  /** Refuses whatever leads out of the folder, by any link. */
  Path file(String name) {
    try {
      Path path = root.resolve(name).normalize();
      if (inside.holds(path) && only.map(path::startsWith).orElse(true)) {
        return path;
      }
    } catch (InvalidPathException e) {
      // No file has such a name.
    }
    throw new Refusal(404, "there is no such run or file");
  }

  /** Those in progress, and then the newest. */
  synchronized Reply list(List<Path> starting) {
    long began = System.nanoTime();
    if (listing == null || began - keptUntilNanos > 0) {
      listing = Reply.json(200, read(starting));
      // A folder of many thousand runs must not keep a core busy.
      keptUntilNanos = began + KEEP_NANOS + 5 * (System.nanoTime() - began);
    }
    return listing;
  }

  private JsonNode read(List<Path> starting) {
    List<Found> found = new ArrayList<>();
    find(
        (path, inSuite) -> {
          boolean running = new Mailbox(path).presence().isPresent();
          if ((running || !inSuite || isUnjudgedLiveRun(path)) && !starting.contains(path)) {
            found.add(new Found(path, path.toFile().lastModified(), running));
          }
        });
    found.sort(Comparator.comparing(Found::running).thenComparingLong(Found::millis).reversed());
    Map<Found, JsonNode> now = new LinkedHashMap<>();
    for (Found one : found.subList(0, Math.min(MOST_LISTED, found.size()))) {
      JsonNode kept = rows.get(one);
      now.put(one, kept == null || one.running || isInDoubt(kept) ? row(one) : kept);
    }
    rows = now;
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("omitted", found.size() - now.size())
            .put("watching", only.map(this::id).orElse(null));
    ArrayNode runs = json.putArray("runs");
    starting.forEach(run -> runs.add(row(new Found(run, 0, true)).put("state", "starting")));
    runs.addAll(now.values());
    return json;
  }

  /** Its suite's summary may not be there to tell of its bench. */
  private static boolean isUnjudgedLiveRun(Path run) {
    return Files.exists(Child.logOf(run)) && !Files.exists(new RunFolder(run).resultFile());
  }

  /** A guardian may yet add to such a run's events, which does not touch its folder. */
  private static boolean isInDoubt(JsonNode row) {
    return !row.path("confirmed_off").asBoolean(true);
  }

  /** Each run and suite, and whether it lies in a suite. */
  void find(BiConsumer<Path, Boolean> each) {
    if (only.isPresent()) {
      each.accept(only.get(), false);
      return;
    }
    Walk.over(
        root,
        DEPTH,
        (path, folder) -> {
          boolean run = folder && Files.isDirectory(new RunFolder(path).inputs());
          if (run || (folder && isSuite(path))) {
            each.accept(path, isSuite(path.resolve("../..")));
          }
          return !run;
        });
  }

  /**
   * Whether a file lies in a run's or a suite's folder. No other is served, whatever else is kept
   * beside those.
   */
  boolean isOfARun(Path file) {
    return Stream.iterate(
            file.getParent(), folder -> folder != null && folder.startsWith(root), Path::getParent)
        .anyMatch(folder -> isSuite(folder) || new RunFolder(folder).isBegun());
  }

  private static boolean isSuite(Path folder) {
    return Files.exists(folder.resolve("suite.json"));
  }

  private ObjectNode row(Found one) {
    boolean suite = isSuite(one.path);
    JsonNode result = jsonIn(one.path.resolve(suite ? "summary.json" : "result.json"));
    JsonNode manifest = jsonIn(new RunFolder(one.path).manifestFile());
    ObjectNode row =
        Json.MAPPER
            .createObjectNode()
            .put("id", id(one.path))
            .put("path", Walk.name(root, one.path))
            .put("kind", suite ? "suite" : "run")
            .put(
                "name",
                suite ? result.path("suite").asText("") : manifest.path("scenario").asText(""))
            .put("device", manifest.at("/device/name").asText(""))
            .put("mode", manifest.path("mode").asText(""))
            .put("started", (suite ? result : manifest).path("started").asText(""));
    return state(row, one.path, new Mailbox(one.path).presence(), result);
  }

  /** Adds how a run stands. It has a verdict only once it has written one. */
  ObjectNode state(ObjectNode json, Path run, Optional<Presence> presence, JsonNode result) {
    Mailbox mailbox = new Mailbox(run);
    if (presence.isEmpty() && result.has("verdict")) {
      return json.put("state", "finished")
          .put("verdict", result.path("verdict").asText())
          .put("exit_code", result.path("exit_code").asInt());
    }
    RunFolder folder = new RunFolder(run);
    if (presence.isEmpty()
        && jsonIn(folder.manifestFile()).path("mode").asText().matches("live|simulated")) {
      json.put(
          "confirmed_off",
          inside.holds(folder.eventsFile()) && Aftermath.isConfirmedOff(folder.eventsFile()));
    }
    return json.put(
        "state",
        presence
            .map(
                said ->
                    !mailbox.isFresh()
                        ? "silent"
                        : said.prompt() > 0 ? "asking" : said.paused() ? "paused" : "running")
            .orElse("unfinished"));
  }

  /** A missing node for a file that is not there, or is damaged. */
  JsonNode jsonIn(Path file) {
    try {
      return inside.holds(file)
          ? Json.MAPPER.readTree(Files.readAllBytes(file))
          : Json.MAPPER.missingNode();
    } catch (IOException e) {
      return Json.MAPPER.missingNode();
    }
  }
}
