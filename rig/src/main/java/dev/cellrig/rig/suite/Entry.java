package dev.cellrig.rig.suite;

import dev.cellrig.rig.plan.Request;
import dev.cellrig.scenarios.input.Position;
import java.util.List;
import java.util.Optional;

/**
 * One cell of a suite's matrix.
 *
 * @param id safe as a folder's name, and the same from night to night
 * @param request with paths that work from any folder; for a live entry, as yet without its bench
 * @param benches for a live entry, those that it may use; empty for a virtual one
 */
public record Entry(
    Position at,
    String id,
    String title,
    List<String> tags,
    Request request,
    List<String> benches) {

  public boolean isLive() {
    return !benches.isEmpty();
  }

  /** The request on one of its benches. The bench file then names the device. */
  Request on(String bench, boolean live, boolean allowAbuse) {
    return new Request(
        request.scenario(),
        Optional.empty(),
        request.settings(),
        request.soc(),
        Optional.empty(),
        Optional.of(bench),
        live,
        allowAbuse,
        request.temperature());
  }
}
