package dev.cellrig.rig.console;

import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;

/** The console's server, from its start until it is closed. */
public final class WebConsole implements AutoCloseable {
  private static final int IDLE_SECONDS = 30;
  private static final int MOST_PEM_BYTES = 1 << 20;

  private final Setup setup;
  private final Vertx vertx;
  private final Runs runs;
  private final Routes routes;
  private final int port;

  /** Listens, or refuses its setup. */
  public WebConsole(Setup setup) throws IOException {
    this.setup = setup;
    HttpServerOptions options = options(setup);
    if (!Files.isDirectory(setup.files())) {
      throw new BadInputException(Position.of(setup.files().toString()), "no such folder");
    }
    Catalog catalog = new Catalog(setup);
    if (!Files.isDirectory(setup.runs())) {
      Files.createDirectories(setup.runs());
    }
    Shelf shelf = new Shelf(setup);
    this.runs = new Runs(catalog, shelf);
    this.routes = new Routes(setup, catalog, shelf, runs);
    this.vertx =
        Vertx.vertx(
            new VertxOptions()
                .setEventLoopPoolSize(1)
                .setUseDaemonThread(true)
                .setFileSystemOptions(
                    new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
    Router router = Router.router(vertx);
    routes.mount(router);
    try {
      this.port =
          vertx
              .createHttpServer(options)
              .requestHandler(router)
              .exceptionHandler(broken -> {})
              .listen()
              .toCompletionStage()
              .toCompletableFuture()
              .join()
              .actualPort();
    } catch (CompletionException e) {
      var unused = vertx.close();
      boolean taken = e.getCause() instanceof SocketException;
      throw new BadInputException(
          Position.of(taken ? "--port" : "--cert"),
          "cannot listen on %s port %s: %s; %s"
              .formatted(
                  setup.host(),
                  setup.port(),
                  Spelling.oneLine(String.valueOf(requireNonNull(e.getCause()).getMessage())),
                  taken ? "choose another port, or 0 for any" : "--cert and --key take PEM files"));
    }
  }

  private static HttpServerOptions options(Setup setup) {
    InetAddress address;
    try {
      address = InetAddress.getByName(setup.host());
    } catch (UnknownHostException e) {
      throw new BadInputException(
          Position.of("--host"), "there is no address " + Spelling.quote(setup.host()));
    }
    if (!address.isLoopbackAddress() && setup.tls().isEmpty()) {
      throw new BadInputException(
          Position.of("--host"),
          "the console commands power hardware, so any address but loopback needs TLS; give --cert and --key");
    }
    if (address.isAnyLocalAddress() && setup.names().isEmpty()) {
      throw new BadInputException(
          Position.of("--host"), "say with --name by which name browsers reach this machine");
    }
    if (setup.port() < 0 || setup.port() > 65_535) {
      throw new BadInputException(Position.of("--port"), "a port lies between 0 and 65535");
    }
    HttpServerOptions options =
        new HttpServerOptions()
            .setHost(address.getHostAddress())
            .setPort(setup.port())
            .setIdleTimeout(IDLE_SECONDS)
            .setHttp2ClearTextEnabled(false);
    setup
        .tls()
        .ifPresent(
            tls ->
                options
                    .setSsl(true)
                    .setKeyCertOptions(
                        new PemKeyCertOptions()
                            .setCertValue(pem(tls.certificate()))
                            .setKeyValue(pem(tls.key()))));
    return options;
  }

  private static Buffer pem(Path file) {
    return Buffer.buffer(Source.file(file).read(MOST_PEM_BYTES));
  }

  /** Without the token. */
  public String address() {
    String host = setup.names().stream().findFirst().orElse(setup.host());
    return "%s://%s:%s/"
        .formatted(
            setup.scheme(),
            host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host,
            port);
  }

  /** The address to open. Browsers send nothing of what follows the {@code #}. */
  public String link() {
    return address() + "#token=" + setup.token();
  }

  /**
   * Stops the runs that it started, waits for them, and says whether every bench was confirmed off.
   */
  public boolean stopRuns() {
    return runs.stopAll();
  }

  @Override
  public void close() throws IOException {
    stopRuns();
    vertx.close().toCompletionStage().toCompletableFuture().join();
    routes.close();
    runs.close();
  }
}
