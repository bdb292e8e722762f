package dev.cellrig.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.reports.verdict.RunResult;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A run's report for people: one HTML file that needs nothing else. */
public final class HtmlReport {
  private static final int MOST_BYTES = 3_000_000;
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, HtmlReport.class.getClassLoader(), "dev.cellrig.reports");

  private HtmlReport() {}

  /** Writes the report, in place of any that is there. */
  public static void write(RunResult result, Traces traces, Path file) throws IOException {
    Assets assets = Assets.load();
    byte[] html = {};
    for (Allowance allowance : Allowance.GENEROUS_FIRST) {
      html = render(new Page(result, traces, allowance), assets);
      if (html.length < MOST_BYTES) {
        break;
      }
    }
    Files.write(file, html);
  }

  private static byte[] render(Page page, Assets assets) {
    StringOutput output = new StringOutput();
    TEMPLATES.render("html/report.jte", Map.of("page", page, "assets", assets), output);
    return output.toString().getBytes(UTF_8);
  }
}
