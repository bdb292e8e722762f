package dev.cellrig.rig.cli;

import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.console.Setup;
import dev.cellrig.rig.console.WebConsole;
import dev.cellrig.rig.control.Parent;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = {
      "Serves the web console: watch, stop and start runs, browse past ones, and edit scenarios.",
      "Open the address that it prints, which holds the token. CELLRIG_TOKEN gives a token of your own. Ending the console stops the runs that it started."
    },
    footerHeading = "%nExample:%n",
    footer = "  cellrig serve --bench my-bench.yaml")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8642. 0 takes any free one.")
  private int port = 8642;

  @Option(
      names = "--runs",
      paramLabel = "DIR",
      description = "The folder of runs and suites. Default: runs.")
  private Path runs = Path.of("runs");

  @Option(
      names = "--files",
      paramLabel = "DIR",
      description = "The folder of your scenarios and devices. Default: this one.")
  private Path files = Path.of(".");

  @Option(
      names = "--bench",
      paramLabel = "BENCH",
      description = "A bench whose instruments it may use. May be repeated.")
  private List<String> benches = new ArrayList<>();

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Where it listens. Default: 127.0.0.1. Any address but loopback needs --cert and --key.")
  private String host = "127.0.0.1";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "A host name by which browsers reach it. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--cert",
      paramLabel = "FILE",
      description = "A TLS certificate, as PEM. With it, reading needs the token too.")
  private @Nullable Path certificate;

  @Option(names = "--key", paramLabel = "FILE", description = "Its private key, as PEM.")
  private @Nullable Path key;

  @Option(names = "--only", hidden = true)
  private @Nullable Path only;

  @Override
  public Integer call() throws IOException {
    if ((certificate == null) != (key == null)) {
      throw new BadInputException(Position.of("--cert"), "give both --cert and --key");
    }
    Optional<Setup.Tls> tls =
        certificate == null || key == null
            ? Optional.empty()
            : Optional.of(new Setup.Tls(certificate, key));
    Optional<String> own = ownToken();
    CompletableFuture<String> end = new CompletableFuture<>();
    PrintWriter out = spec.commandLine().getOut();
    try (WebConsole console =
        new WebConsole(
            new Setup(
                host,
                port,
                names,
                tls,
                own.orElseGet(Setup::newToken),
                runs,
                files,
                benches,
                Optional.ofNullable(only)))) {
      Signals.onSignal(end::complete, !benches.isEmpty());
      Parent.onExit(end::complete);
      out.println(
          "The console is at "
              + (own.isPresent()
                  ? console.address() + " (with the token in CELLRIG_TOKEN)"
                  : console.link()));
      out.println("Ctrl-C ends it, and stops the runs that it started.");
      out.flush();
      end.join();
      if (!console.stopRuns()) {
        Summary.warnNotOff(
            spec.commandLine().getErr(), "see the reports of the last runs in " + runs);
        return RunResult.NOT_CONFIRMED_OFF;
      }
    }
    return 0;
  }

  private static Optional<String> ownToken() {
    Optional<String> token =
        Optional.ofNullable(System.getenv("CELLRIG_TOKEN")).filter(text -> !text.isEmpty());
    if (token.filter(text -> !text.matches("[\\w.~+/=-]{16,200}")).isPresent()) {
      throw new BadInputException(
          Position.of("CELLRIG_TOKEN"),
          "a token has 16 to 200 letters, digits or the signs . _ ~ + / = -");
    }
    return token;
  }
}
