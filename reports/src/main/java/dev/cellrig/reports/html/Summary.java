package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.reports.verdict.Verdict;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the first screen says. */
record Summary(RunResult result) {
  // As many as fit on a laptop's first screen.
  private static final int MOST_FINDINGS = 3;

  /** A bench that may still be on makes an error of any run, as it does in the exit code. */
  Verdict verdict() {
    return result.ending().mayBeOn() ? Verdict.ERROR : result.verdict();
  }

  /** How the checks came out, such as "1 of 4 checks failed". */
  String tally() {
    int all = result.checks().size();
    long passed = count(Verdict.PASS);
    long failed = count(Verdict.FAIL);
    if (passed == all) {
      return switch (all) {
        case 0 -> "There were no checks.";
        case 1 -> "The one check held.";
        case 2 -> "Both checks held.";
        default -> "All " + Figures.count(all, "check") + " held.";
      };
    }
    String ofAll = " of " + Figures.count(all, "check");
    long open = all - passed - failed;
    List<String> parts = new ArrayList<>();
    if (failed > 0) {
      parts.add(failed + ofAll + " failed");
    }
    if (open > 0) {
      parts.add(open + (failed > 0 ? "" : ofAll) + " could not be decided");
    }
    return String.join(", and ", parts) + ".";
  }

  /** The worst of the checks that did not pass. */
  List<CheckRow> findings() {
    return CheckRow.worstFirst(result).stream()
        .filter(row -> !row.passed())
        .limit(MOST_FINDINGS)
        .toList();
  }

  /** The response times that held, as far as the findings leave room. */
  List<CheckRow> responses() {
    return CheckRow.worstFirst(result).stream()
        .filter(row -> row.passed() && row.isResponse() && !row.entry().folded())
        .limit(MOST_FINDINGS - findings().size())
        .toList();
  }

  long furtherFindings() {
    return Math.max(0, result.checks().size() - count(Verdict.PASS) - MOST_FINDINGS);
  }

  String bench() {
    return switch (result.manifest().mode()) {
      case VIRTUAL -> "Virtual bench";
      case SIMULATED -> "Simulated instruments";
      case LIVE -> "Live bench";
      case REPLAY -> "Replay of a log";
    };
  }

  String benchRemark() {
    Manifest manifest = result.manifest();
    return switch (manifest.mode()) {
      case VIRTUAL, SIMULATED ->
          "No real device was tested" + (manifest.exact() ? "; no spread or noise" : "");
      case LIVE -> "Measured on hardware";
      case REPLAY -> "Judged from recorded data";
    };
  }

  String startDate() {
    return started("uuuu-MM-dd").orElse(result.manifest().started());
  }

  String startTime() {
    return started("HH:mm:ss 'UTC'").orElse("");
  }

  private Optional<String> started(String pattern) {
    try {
      Instant started = Instant.parse(result.manifest().started());
      return Optional.of(
          DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
              .format(started.atOffset(ZoneOffset.UTC)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private long count(Verdict verdict) {
    return result.checks().stream().filter(check -> check.verdict() == verdict).count();
  }
}
