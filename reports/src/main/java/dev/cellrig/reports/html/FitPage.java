package dev.cellrig.reports.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A fit's report.
 *
 * @param supported the ranges that the logs covered, in words
 * @param curves of the model itself
 */
public record FitPage(
    String device,
    String supported,
    List<String> notes,
    List<Log> logs,
    List<Plot> curves,
    String deviceFile) {

  /** One log, with its start and the model's error on it in words. */
  public record Log(
      String name, String start, String error, List<String> notes, List<Plot> plots) {}

  /** Writes it as one HTML file. */
  public void write(Path file) throws IOException {
    HtmlReport.write("html/fit.jte", allowance -> this, file);
  }
}
