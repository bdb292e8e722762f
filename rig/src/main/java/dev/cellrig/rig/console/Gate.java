package dev.cellrig.rig.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Handler;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every request passes here first: its Host, its Origin and its token. */
final class Gate implements Handler<RoutingContext> {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Setup setup;
  private final Set<String> names;

  // A link to a report can carry no header, so this goes in a cookie. It opens nothing but GET.
  private final String readingKey = Setup.newToken();

  Gate(Setup setup) {
    this.setup = setup;
    this.names =
        Stream.concat(
                Stream.of("localhost", "127.0.0.1", "::1", setup.host()), setup.names().stream())
            .map(Gate::bare)
            .collect(Collectors.toSet());
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^\\[|]$", "");
  }

  @Override
  public void handle(RoutingContext context) {
    HttpServerRequest request = context.request();
    // A client that sends requests and reads no replies would have them pile up here.
    if (context.response().writeQueueFull()) {
      var unused = request.connection().close();
      return;
    }
    context
        .response()
        .putHeader("Content-Security-Policy", POLICY)
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Referrer-Policy", "no-referrer")
        .putHeader("Cross-Origin-Resource-Policy", "same-origin")
        .putHeader("Cache-Control", "no-store");
    String host = Objects.toString(request.getHeader("Host"), "");
    if (!names.contains(bare(host.replaceFirst(":[0-9]+$", "")))) {
      throw new Refusal(
          403, "this console does not answer to that host name; start it with --name");
    }
    String origin = request.getHeader("Origin");
    if (origin != null && !origin.equalsIgnoreCase(setup.scheme() + "://" + host)) {
      throw new Refusal(403, "requests from other sites are refused");
    }
    boolean bearer = isSame(request.getHeader("Authorization"), "Bearer " + setup.token());
    // So that a page knows of an old token before its stop button is needed.
    context.response().putHeader("Cellrig-Token", bearer ? "accepted" : "none");
    if (!bearer && !mayRead(context)) {
      context.response().putHeader("WWW-Authenticate", "Bearer");
      throw new Refusal(401, "this needs the console's token, as \"Authorization: Bearer TOKEN\"");
    }
    if (bearer && setup.tls().isPresent()) {
      context
          .response()
          .addCookie(
              Cookie.cookie(cookie(request), readingKey)
                  .setPath("/")
                  .setHttpOnly(true)
                  .setSecure(true)
                  .setSameSite(CookieSameSite.LAX));
    }
    context.next();
  }

  private boolean mayRead(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (!request.method().equals(HttpMethod.GET)) {
      return false;
    }
    Cookie cookie = request.getCookie(cookie(request));
    return setup.tls().isEmpty()
        || Pages.has(context.normalizedPath())
        || (cookie != null && isSame(cookie.getValue(), readingKey));
  }

  /** Browsers share cookies between the ports of a host. */
  private static String cookie(HttpServerRequest request) {
    return "cellrig-" + request.localAddress().port();
  }

  private static boolean isSame(@Nullable String given, String wanted) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), wanted.getBytes(UTF_8));
  }
}
