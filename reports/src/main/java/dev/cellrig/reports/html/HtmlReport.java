package dev.cellrig.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.reports.analysis.Table;
import dev.cellrig.reports.verdict.RunResult;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A run's report for people: one HTML file that needs nothing else. */
public final class HtmlReport {
  private static final int MOST_BYTES = 3_000_000;

  /** Every page's template, compiled by the build. */
  public static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, HtmlReport.class.getClassLoader(), "dev.cellrig.reports");

  private HtmlReport() {}

  /** Writes the report, in place of any that is there. */
  public static void write(RunResult result, Traces traces, Path file) throws IOException {
    write("html/report.jte", allowance -> new Page(result, traces, allowance), file);
  }

  /** Writes one analysis of a log, with the log's plots and the notes on what was assumed. */
  public static void write(String log, Table table, Traces traces, List<String> notes, Path file)
      throws IOException {
    write(
        "html/study.jte",
        allowance -> new StudyPage(log, table, traces.samples(), notes, allowance),
        file);
  }

  static void write(String template, Function<Allowance, Object> page, Path file)
      throws IOException {
    Assets assets = Assets.load();
    byte[] html = {};
    for (Allowance allowance : Allowance.GENEROUS_FIRST) {
      StringOutput output = new StringOutput();
      TEMPLATES.render(template, Map.of("page", page.apply(allowance), "assets", assets), output);
      html = output.toString().getBytes(UTF_8);
      if (html.length < MOST_BYTES) {
        break;
      }
    }
    Files.write(file, html);
  }
}
