package dev.cellrig.rig.console;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/**
 * What a console serves, and where.
 *
 * @param names by which browsers reach it, besides {@code host} and those of loopback
 * @param files the folder of the user's scenarios and devices
 * @param benches the only ones whose instruments a request can reach, as library names or paths
 * @param only the one run that it shows, if it is to start none
 */
public record Setup(
    String host,
    int port,
    List<String> names,
    Optional<Tls> tls,
    String token,
    Path runs,
    Path files,
    List<String> benches,
    Optional<Path> only) {
  /** PEM files. */
  public record Tls(Path certificate, Path key) {}

  /** On a free port of loopback, with a new token. */
  public static Setup local(Path runs, Path files, List<String> benches) {
    return new Setup(
        "127.0.0.1",
        0,
        List.of(),
        Optional.empty(),
        newToken(),
        runs,
        files,
        benches,
        Optional.empty());
  }

  public static String newToken() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  String scheme() {
    return tls.isPresent() ? "https" : "http";
  }
}
