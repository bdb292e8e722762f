package dev.cellrig.rig.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Talks to a console as a user's script would. */
public final class Client {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A reply. */
  public record Said(int status, String text, HttpHeaders headers) {
    public JsonNode json() {
      try {
        return JSON.readTree(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final HttpClient http;
  private final String address;
  private final String token;

  /** From the link that a console prints. */
  public Client(String link) {
    this(link, HttpClient.newBuilder());
  }

  Client(String link, HttpClient.Builder builder) {
    this.http = builder.version(HttpClient.Version.HTTP_1_1).build();
    this.address = link.substring(0, link.indexOf("/#"));
    this.token = link.substring(link.indexOf("#token=") + 7);
  }

  /** Without the token. */
  public Said get(String path) {
    return bare("GET", path, "");
  }

  /** With the token. In the body, single quotes stand for double ones. */
  public Said post(String path, String body) {
    return send("POST", path, body.replace('\'', '"'));
  }

  Said send(String method, String path, Object body) {
    return bare(
        method,
        path,
        body instanceof String text ? text : JSON.valueToTree(body).toString(),
        "Authorization",
        "Bearer " + token);
  }

  Said bare(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Said(response.statusCode(), response.body(), response.headers());
  }

  /** Asks for a run until it is as wanted. */
  public JsonNode await(String id, Predicate<JsonNode> wanted) {
    for (int tries = 0; tries < 1200; tries++) {
      JsonNode run = get("/api/runs/" + id).json();
      if (wanted.test(run)) {
        return run;
      }
      assertThat(run.path("state").asText())
          .as(run.path("message").asText(run.path("error").asText()))
          .isNotIn("finished", "unfinished", "refused", "");
      LockSupport.parkNanos(50_000_000);
    }
    throw new AssertionError("the run never came to be as wanted");
  }

  public JsonNode await(String id, String state) {
    return await(id, run -> run.path("state").asText().equals(state));
  }
}
