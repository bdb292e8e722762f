package dev.cellrig.rig.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The console's own page and what that loads, all from the jar. They hold no data. */
final class Pages {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> PLACES = places();
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "js",
          "text/javascript",
          "css",
          "text/css",
          "json",
          "application/json",
          "xml",
          "application/xml",
          "svg",
          "image/svg+xml");

  private Pages() {}

  private static Map<String, String> places() {
    Map<String, String> places =
        new HashMap<>(
            Map.of(
                "/",
                "index.html",
                "/api/openapi.json",
                "openapi.json",
                "/assets/uplot.js",
                UPLOT + "uPlot.iife.min.js",
                "/assets/uplot.css",
                UPLOT + "uPlot.min.css"));
    Stream.of(
            "console.css",
            "run.css",
            "icon.svg",
            "api.js",
            "app.js",
            "dom.js",
            "editor.js",
            "form.js",
            "plots.js",
            "run.js",
            "runs.js",
            "start.js",
            "string.js")
        .forEach(name -> places.put("/assets/" + name, name));
    return Map.copyOf(places);
  }

  static boolean has(String path) {
    return PLACES.containsKey(path);
  }

  static Reply read(String path) throws IOException {
    String place = requireNonNull(PLACES.get(path));
    try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(place), place)) {
      return new Reply(200, type(place), in.readAllBytes());
    }
  }

  /** By a file's ending. Whatever is not known is shown as text, and so never run. */
  static String type(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1);
    return ending.equals("pdf")
        ? "application/pdf"
        : TYPES.getOrDefault(ending, "text/plain") + "; charset=utf-8";
  }
}
