package dev.cellrig.reports.html;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A written report, read back as a browser and the page's script would read it. */
record Rendered(Document page, long bytes) {

  static Rendered of(ExampleRun run, Traces traces, Path folder) throws IOException {
    Path file = folder.resolve("report.html");
    HtmlReport.write(run.result(), traces, file);
    return new Rendered(Jsoup.parse(Files.readString(file)), Files.size(file));
  }

  String text(String selector) {
    return page.select(selector).text();
  }

  List<String> texts(String selector) {
    return page.select(selector).eachText();
  }

  JsonNode json(String selector) throws IOException {
    return new ObjectMapper().readTree(page.expectFirst(selector).data());
  }

  double[] column(String name) throws IOException {
    JsonNode packed = json("#record").get("columns").get(name);
    int width = packed.get("bytes").asInt();
    ByteBuffer raw =
        ByteBuffer.wrap(Base64.getDecoder().decode(packed.get("base64").asText()))
            .order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[raw.remaining() / width];
    for (int i = 0; i < values.length; i++) {
      values[i] = width == Double.BYTES ? raw.getDouble() : raw.getFloat();
    }
    return values;
  }
}
