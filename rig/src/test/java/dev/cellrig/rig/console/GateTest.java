package dev.cellrig.rig.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;

/** What the console refuses. */
class GateTest extends OnConsole {
  private static final String SHORT = Lab.scenario("1 Hz", "- Rest for 2 s");

  private String raw(String target, String host) throws IOException {
    URI address = URI.create(console.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                  .formatted(target, host)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void everyDocumentedRouteExistsAndAllButReadingNeedTheToken() {
    JsonNode paths = client.get("/api/openapi.json").json().get("paths");

    assertThat(paths).hasSize(12);
    paths.forEachEntry(
        (template, methods) ->
            methods.forEachEntry(
                (name, operation) -> {
                  String method = name.toUpperCase(Locale.ROOT);
                  String path = template.replaceAll("\\{\\w+}", "none");
                  assertThat(client.send(method, path, "").text())
                      .as(template)
                      .doesNotContain("no such route");
                  assertThat(operation.has("security")).isEqualTo(!method.equals("GET"));
                  if (operation.has("security")) {
                    assertRefused(client.bare(method, path, "{}"), 401, "token");
                    assertRefused(
                        client.bare(
                            method, path, "{}", "Authorization", "Bearer " + Setup.newToken()),
                        401,
                        "token");
                  }
                }));
    assertRefused(client.get("/api/none"), 404, "no such route");
  }

  @Test
  void anotherSiteOrHostNameIsRefused() throws IOException {
    String own = console.address().replaceFirst("/$", "");

    assertThat(client.bare("GET", "/api/runs", "", "Origin", own).status()).isEqualTo(200);
    for (String origin :
        List.of("http://elsewhere.example", "null", own + "0", own.replace("http", "https"))) {
      assertRefused(client.bare("POST", "/api/runs", "{}", "Origin", origin), 403, "other sites");
    }
    assertThat(raw("/api/runs", "localhost:9")).startsWith("HTTP/1.1 200");
    assertThat(raw("/api/runs", "localhost.elsewhere.example")).startsWith("HTTP/1.1 403");
  }

  @Test
  void noPathLeadsOutOfARunsFolder() throws IOException {
    Path run = record("one", SHORT).folder();
    Files.createSymbolicLink(run.resolve("link.txt"), top.resolve("secret.yaml"));
    Files.writeString(run.resolveSibling("loose.txt"), SECRET);

    Client.Said report = client.get("/files/one/report.html");
    assertThat(report.text()).isEqualTo(Files.readString(run.resolve("report.html")));
    assertThat(report.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("sandbox ")
        .doesNotContain("same-origin");
    for (String path :
        List.of(
            "/files/one/link.txt",
            "/files/loose.txt",
            "/files/../../secret.yaml",
            "/files/one/..%2f..%2f..%2fsecret.yaml",
            "/files/" + top.resolve("secret.yaml"),
            "/files/one/%00",
            "/files/%zz",
            "/assets/../../../secret.yaml",
            "/api/runs/..~..~secret.yaml",
            "/api/scenario?name=../secret.yaml",
            "/api/scenario?name=" + top.resolve("secret.yaml"),
            "/api/scenario?name=rig.yaml")) {
      assertThat(raw(path, "localhost"))
          .as(path)
          .matches("(?s)HTTP/1.1 40[04].*")
          .doesNotContain(SECRET);
    }
  }

  @Test
  void aScenarioNamesNoFileOutsideTheFolderHoweverItIsReached() throws IOException {
    Files.createSymbolicLink(files.resolve("link.yaml"), top.resolve("secret.yaml"));
    lab.file(".hidden.yaml", "steps: [" + SECRET + "]");
    lab.file("inner.yaml", "steps: [{ include: ../secret.yaml }]");

    for (String text :
        List.of(
            "steps: [{ include: ../secret.yaml }]",
            "steps: [{ include: link.yaml }]",
            "steps: [{ include: .hidden.yaml }]",
            "steps: [{ include: inner.yaml }]",
            "steps: [{ profile: '" + top.resolve("secret.yaml") + "' }]",
            "device: ../cell.yaml\nsteps: [Rest for 1 s]")) {
      String checked = client.send("POST", "/api/check", Map.of("text", text)).text();
      assertThat(checked).as(text).contains("outside the folder").doesNotContain(SECRET);
    }
    assertThat(
            client
                .send(
                    "POST",
                    "/api/check",
                    Map.of("scenario", "rig.yaml", "text", "steps: [{ include: ../secret.yaml }]"))
                .text())
        .as("text under a bench's name gets none of its rights")
        .contains("outside the folder");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'inner.yaml'}"), 400, "outside the folder");
    assertRefused(client.post("/api/runs", "{'scenario': 'link.yaml'}"), 400, "console's folder");
    assertThat(
            client
                .post("/api/check", "{'scenario': 'capacity', 'bench': 'rig'}")
                .json()
                .get("problems"))
        .as("a bench's own device may lie anywhere")
        .isEmpty();
  }

  @Test
  void noRequestNamesAnInstrumentOrGrantsAbuseLimits() throws IOException {
    lab.file("other.yaml", BENCH);
    lab.file("abuse.yaml", "abuse: { voltage: [2 V, 5 V] }\n" + SHORT);

    assertRefused(
        client.post("/api/runs", "{'scenario': 'hppc', 'bench': 'other.yaml'}"),
        400,
        "has no bench");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'abuse.yaml', 'bench': 'rig'}"),
        400,
        "--allow-abuse");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'abuse.yaml', 'bench': 'rig', 'allow_abuse': true}"),
        400,
        "unknown key");
    for (String file : List.of("rig.yaml", "cell.yaml")) {
      assertRefused(
          client.send(
              "PUT", "/api/scenario", Map.of("scenario", file, "text", SHORT, "replace", true)),
          409,
          "no scenario");
    }
    assertRefused(
        client.send("PUT", "/api/scenario", Map.of("scenario", "new.yaml", "text", BENCH + SHORT)),
        400,
        "only a scenario");
    assertRefused(
        client.send("PUT", "/api/scenario", Map.of("scenario", "../new.yaml", "text", SHORT)),
        400,
        "console's folder");
    assertThat(files.resolve("rig.yaml")).hasContent(BENCH);
    assertThat(files.resolve("runs")).isEmptyDirectory();
  }

  @Test
  void aBadBodyIsRefusedWithItsCause() {
    assertRefused(client.post("/api/check", " ".repeat(Body.MOST_BYTES + 1)), 413, "limit of 1 MB");
    assertRefused(client.post("/api/runs", "[".repeat(100_000)), 400, "not JSON");
    assertRefused(client.post("/api/runs", "[]"), 400, "JSON object");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'hppc', 'scenario': 'ocv'}"), 400, "Duplicate");
    assertRefused(client.post("/api/runs", "{'scenario': ['hppc']}"), 400, "one line");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'hppc', 'speed': 'fast'}"), 400, "such as 100x");
    assertRefused(
        client.post("/api/runs", "{'scenario': 'hppc', 'params': {'pulze': 1}}"),
        400,
        "no parameter");
  }

  @Test
  void anotherAddressIsRefusedWithoutTlsBeforeAnythingListens() {
    Ran ran = lab.command("serve", "--host", "0.0.0.0", "--runs", lab.path("runs"));

    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains("needs TLS");
  }

  @Test
  void overTlsReadingNeedsTheTokenAndItsCookieOpensNothingElse() throws Exception {
    Path certificate = top.resolve("cert.pem");
    Path key = top.resolve("key.pem");
    assertThat(
            new ProcessBuilder(
                    "openssl",
                    "req",
                    "-x509",
                    "-newkey",
                    "ec",
                    "-pkeyopt",
                    "ec_paramgen_curve:P-256",
                    "-nodes",
                    "-subj",
                    "/CN=test",
                    "-addext",
                    "subjectAltName=IP:127.0.0.1",
                    "-keyout",
                    key.toString(),
                    "-out",
                    certificate.toString())
                .start()
                .waitFor())
        .isZero();
    record("one", SHORT);

    try (WebConsole secure =
        new WebConsole(
            new Setup(
                "127.0.0.1",
                0,
                List.of(),
                Optional.of(new Setup.Tls(certificate, key)),
                Setup.newToken(),
                files.resolve("runs"),
                files,
                List.of(),
                Optional.empty()))) {
      Client remote =
          new Client(secure.link(), HttpClient.newBuilder().sslContext(trusting(certificate)));
      assertThat(remote.get("/").status()).isEqualTo(200);
      for (String path :
          List.of(
              "/api/runs", "/api/runs/one", "/api/catalog", "/files/one/result.json", "/trends")) {
        assertRefused(remote.get(path), 401, "token");
      }
      String cookie =
          remote
              .send("GET", "/api/runs", "")
              .headers()
              .firstValue("Set-Cookie")
              .orElseThrow()
              .replaceFirst(";.*", "");
      assertThat(remote.bare("GET", "/files/one/result.json", "", "Cookie", cookie).status())
          .isEqualTo(200);
      assertRefused(remote.bare("POST", "/api/runs/one/stop", "", "Cookie", cookie), 401, "token");
    }
  }

  private static SSLContext trusting(Path certificate) throws Exception {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try (InputStream in = Files.newInputStream(certificate)) {
      store.setCertificateEntry(
          "test", CertificateFactory.getInstance("X.509").generateCertificate(in));
    }
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
