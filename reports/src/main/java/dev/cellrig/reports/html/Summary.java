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

/** What the first screen says. */
record Summary(RunResult result) {
  // As many as fit on a laptop's first screen.
  private static final int MOST_FINDINGS = 3;
  private static final DateTimeFormatter STARTED =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** A bench that may still be on makes an error of any run, as it does in the exit code. */
  Verdict verdict() {
    return result.ending().confirmedOff() ? result.verdict() : Verdict.ERROR;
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
    return CheckRow.worstFirst(result.checks()).stream()
        .filter(row -> !row.passed())
        .limit(MOST_FINDINGS)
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

  String started() {
    try {
      return STARTED.format(Instant.parse(result.manifest().started()));
    } catch (DateTimeParseException e) {
      return result.manifest().started();
    }
  }

  private long count(Verdict verdict) {
    return result.checks().stream().filter(check -> check.verdict() == verdict).count();
  }
}
