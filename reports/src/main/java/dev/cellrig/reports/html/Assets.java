package dev.cellrig.reports.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cellrig.reports.record.Sha256;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;

/** The style sheet and the script that every page carries inline. */
record Assets(String style, String script) {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  static Assets load() throws IOException {
    return new Assets(
        read(
            UPLOT + "dist/uPlot.min.css",
            "page.css",
            "plots.css",
            "nights.css",
            "circuit.css",
            "narrow.css",
            "print.css"),
        read("sharp.js")
            + ("/*! uPlot\n" + read(UPLOT + "LICENSE") + "*/\n")
            + read(UPLOT + "dist/uPlot.iife.min.js")
            + read(
                "plotting.js",
                "record.js",
                "overlays.js",
                "panels.js",
                "bands.js",
                "lanes.js",
                "timeline.js",
                "charts.js"));
  }

  /** Forbids all use of the network, and any script or style but these two. */
  String contentSecurityPolicy() {
    return "default-src 'none'; script-src '%s'; style-src '%s'; img-src data:; base-uri 'none'; form-action 'none'"
        .formatted(hash(script), hash(style));
  }

  private static String read(String... names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = Assets.class.getResourceAsStream(name)) {
        if (in == null) {
          throw new FileNotFoundException(name + " is not on the class path");
        }
        text.append(new String(in.readAllBytes(), UTF_8)).append('\n');
      }
    }
    // A browser drops carriage returns before it takes the hash.
    return text.toString().replace("\r", "");
  }

  private static String hash(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Sha256.digest().digest(text.getBytes(UTF_8)));
  }
}
