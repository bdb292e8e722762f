package dev.cellrig.rig.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.record.Json;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordTail;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.watch.Watch;
import dev.cellrig.rig.control.Mailbox;
import dev.cellrig.rig.control.Presence;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One run as its viewers see it. However many they are, its record is read once, and one reply
 * serves them all.
 */
final class View implements Closeable {
  private static final long KEEP_NANOS = 200_000_000;
  private static final long ROWS_AT_A_TIME = 100_000;

  private final Shelf shelf;
  private final RunFolder folder;
  private final Manifest manifest;
  private final Watch watch;
  private final RecordTail tail;
  private final CompletableFuture<Optional<Forecast>> forecast;
  private final long pid;
  private final long begunMillis;
  private @Nullable Reply reply;
  private long madeNanos;
  private volatile boolean finished;
  private volatile long judgedMillis;
  private boolean closed;

  View(Shelf shelf, Path run, Executor rehearsals) {
    this.shelf = shelf;
    this.folder = new RunFolder(run);
    this.pid = pid(run);
    this.begunMillis = millis(folder.manifestFile());
    this.manifest = folder.manifest();
    this.watch = new Watch(manifest);
    this.tail = new RecordTail(folder, manifest);
    this.forecast =
        CompletableFuture.supplyAsync(() -> Forecast.of(folder, manifest, pid != 0), rehearsals);
  }

  private static long pid(Path run) {
    return new Mailbox(run).presence().map(Presence::pid).orElse(0L);
  }

  private static long millis(Path file) {
    return file.toFile().lastModified();
  }

  /** Whether the run has since been resumed, judged again, or replaced by another of its name. */
  boolean isOutdated() {
    long now = pid(folder.path());
    return (now != 0 && now != pid)
        || millis(folder.manifestFile()) != begunMillis
        || (finished && millis(folder.resultFile()) != judgedMillis);
  }

  synchronized Reply reply() throws IOException {
    if (closed) {
      throw new Refusal(503, "the console is busy; ask again");
    }
    if (reply == null || System.nanoTime() - madeNanos > KEEP_NANOS) {
      reply = Reply.json(200, read());
      madeNanos = System.nanoTime();
    }
    return reply;
  }

  private JsonNode read() throws IOException {
    // The state comes first: a run that is finished by then has written its whole record.
    Optional<Presence> presence = new Mailbox(folder.path()).presence();
    JsonNode result =
        presence.isPresent() ? Json.MAPPER.missingNode() : shelf.jsonIn(folder.resultFile());
    ObjectNode json = shelf.state(Json.MAPPER.createObjectNode(), folder.path(), presence, result);
    boolean whole =
        finished || tail.read(watch, ROWS_AT_A_TIME / (1 + manifest.roster().members().size()));
    watch.preview(presence.filter(said -> whole).map(Presence::reading).orElse(new double[0]));
    if (json.has("verdict")) {
      json.put("message", result.at("/run/message").asText())
          .set("cautions", result.get("cautions"));
      if (whole && !finished) {
        judgedMillis = millis(folder.resultFile());
        finished = true;
        watch.finish();
      }
    }
    json.put("id", shelf.id(folder.path()))
        .put("path", Walk.name(shelf.root(), folder.path()))
        .put("catching_up", !whole)
        .setAll(watch.json());
    Optional<Forecast> known =
        forecast.exceptionally(failure -> Optional.empty()).getNow(Optional.empty());
    known.ifPresent(rehearsed -> json.set("layout", rehearsed.layout()));
    presence.ifPresent(
        said -> {
          json.putPOJO("instruments", said.instruments());
          if (said.prompt() > 0) {
            json.putObject("prompt").put("number", said.prompt()).put("question", said.question());
          }
          double left = known.map(rehearsed -> rehearsed.secondsLeft(watch)).orElse(Double.NaN);
          if (whole && left + watch.workedSeconds() > 0) {
            json.put("left_s", left)
                .put("progress", watch.workedSeconds() / (watch.workedSeconds() + left));
          }
        });
    return json;
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    forecast.cancel(false);
    tail.close();
  }
}
