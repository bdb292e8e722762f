package dev.cellrig.rig.console;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.link.Daemons;
import dev.cellrig.reports.record.Json;
import dev.cellrig.rig.control.Order;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The HTTP interface, as {@code openapi.json} describes it. */
final class Routes implements Closeable {
  // A stored page may come from anywhere, so it gets an origin of its own, without the token.
  private static final String SANDBOX =
      "sandbox allow-scripts allow-modals allow-downloads; frame-ancestors 'none'";
  private static final int MOST_WAITING = 200;

  private interface Work {
    Reply on(RoutingContext context) throws IOException;
  }

  // Apart, so that an order to stop never waits for a rehearsal or a viewer.
  private final ExecutorService orders = pool("orders", 2);
  private final ExecutorService viewers = pool("viewers", 2);
  private final ExecutorService authors = pool("authors", 2);

  private final Setup setup;
  private final Catalog catalog;
  private final Shelf shelf;
  private final Runs runs;

  Routes(Setup setup, Catalog catalog, Shelf shelf, Runs runs) {
    this.setup = setup;
    this.catalog = catalog;
    this.shelf = shelf;
    this.runs = runs;
  }

  private static ExecutorService pool(String name, int threads) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(MOST_WAITING),
        Daemons.named("cellrig-" + name));
  }

  void mount(Router router) {
    router
        .route()
        .handler(new Gate(setup))
        .failureHandler(context -> fail(context, context.failure()));
    router.errorHandler(400, context -> send(context, explain(400, null)));
    router.route().handler(BodyHandler.create(false).setBodyLimit(Body.MOST_BYTES));
    serve(router.get("/api/runs"), viewers, context -> shelf.list(runs.starting()));
    serve(router.get("/api/runs/:id"), viewers, context -> runs.view(id(context)));
    for (Order.Kind kind : List.of(Order.Kind.STOP, Order.Kind.PAUSE, Order.Kind.CONTINUE)) {
      serve(
          router.post("/api/runs/:id/" + kind.name().toLowerCase(Locale.ROOT)),
          orders,
          context -> runs.order(id(context), new Order(kind, 0, "console")));
    }
    serve(
        router.post("/api/runs/:id/answer"),
        orders,
        context -> runs.order(id(context), answer(body(context, "prompt", "answer"))));
    router.get("/files/*").handler(this::file);
    if (setup.only().isEmpty()) {
      mountForAuthors(router);
    }
    serve(
        router.route().last(),
        viewers,
        context -> {
          if (context.request().method().equals(HttpMethod.GET)
              && Pages.has(context.normalizedPath())) {
            return Pages.read(context.normalizedPath());
          }
          throw new Refusal(404, "there is no such route; /api/openapi.json lists them");
        });
  }

  private void mountForAuthors(Router router) {
    Workshop workshop = new Workshop(catalog);
    serve(router.post("/api/runs"), authors, context -> runs.start(body(context, Runs.KEYS)));
    serve(router.get("/api/catalog"), authors, context -> Reply.json(200, catalog.json()));
    serve(
        router.get("/api/scenario"),
        authors,
        context ->
            Reply.json(
                200,
                Json.MAPPER
                    .createObjectNode()
                    .put(
                        "text",
                        catalog.scenario(
                            Objects.toString(context.request().getParam("name"), "")))));
    serve(
        router.put("/api/scenario"),
        authors,
        context -> workshop.save(body(context, "scenario", "text", "replace")));
    serve(
        router.post("/api/check"),
        authors,
        context -> workshop.check(body(context, Workshop.KEYS), false));
    serve(
        router.post("/api/rehearsal"),
        authors,
        context -> workshop.check(body(context, Workshop.KEYS), true));
    router.get("/trends").handler(context -> sandbox(context).next());
    serve(router.get("/trends"), authors, context -> Trends.page(shelf));
  }

  private static String id(RoutingContext context) {
    return requireNonNull(context.pathParam("id"));
  }

  private static Body body(RoutingContext context, String... keys) {
    return new Body(Objects.toString(context.body().asString("UTF-8"), ""), keys);
  }

  private static Order answer(Body body) {
    String answer = body.required("answer");
    if (!answer.matches("yes|no")) {
      throw new Refusal(400, "\"answer\" must be \"yes\" or \"no\"");
    }
    return new Order(
        answer.equals("yes") ? Order.Kind.YES : Order.Kind.NO, body.number("prompt"), "console");
  }

  private static RoutingContext sandbox(RoutingContext context) {
    context.response().putHeader("Content-Security-Policy", SANDBOX);
    return context;
  }

  private void file(RoutingContext context) {
    offLoop(
        context,
        viewers,
        () -> {
          Path path = shelf.file(Objects.toString(context.pathParam("*"), ""));
          if (!Files.isRegularFile(path) || !Files.isReadable(path) || !shelf.isOfARun(path)) {
            throw new Refusal(404, "there is no such run or file");
          }
          return path;
        },
        path ->
            sandbox(context)
                .response()
                .putHeader("Content-Type", Pages.type(path.toString()))
                .sendFile(path.toString())
                .onFailure(failure -> context.request().connection().close()));
  }

  private static void serve(Route route, ExecutorService pool, Work work) {
    route.handler(
        context -> offLoop(context, pool, () -> work.on(context), reply -> send(context, reply)));
  }

  private static <T> void offLoop(
      RoutingContext context, ExecutorService pool, Callable<T> work, Consumer<T> then) {
    Context loop = context.vertx().getOrCreateContext();
    pool.execute(
        () -> {
          try {
            T result = work.call();
            loop.runOnContext(unused -> then.accept(result));
          } catch (Exception | Error e) {
            loop.runOnContext(unused -> fail(context, e));
          }
        });
  }

  private static void fail(RoutingContext context, @Nullable Throwable failure) {
    send(context, explain(context.statusCode(), failure));
  }

  private static Reply explain(int status, @Nullable Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return Reply.error(refusal.status, String.valueOf(refusal.getMessage()));
    } else if (failure instanceof BadInputException bad) {
      return Reply.json(
          400,
          Json.MAPPER
              .createObjectNode()
              .put(
                  "error",
                  bad.problems().stream()
                      .map(problem -> problem.at().brief() + ": " + problem.message())
                      .collect(Collectors.joining("\n")))
              .set("problems", Reply.places(bad.problems())));
    } else if (failure instanceof RejectedExecutionException) {
      return Reply.error(503, "the console is busy; ask again");
    } else if (status == 413) {
      return Reply.error(
          status, "the body is larger than the limit of " + (Body.MOST_BYTES >> 20) + " MB");
    } else if ((status >= 400 && status < 500)
        || (status == 500 && failure instanceof IllegalArgumentException)) {
      return Reply.error(400, "this request cannot be read");
    }
    return Reply.error(
        500,
        failure instanceof IOException io
            ? "a file could not be used: " + FileFailure.cause(io)
            : "internal error: " + failure);
  }

  private static void send(RoutingContext context, Reply reply) {
    if (!context.response().closed() && !context.response().ended()) {
      var unused =
          context
              .response()
              .setStatusCode(reply.status())
              .putHeader("Content-Type", reply.type())
              .end(Buffer.buffer(reply.body()));
    }
  }

  @Override
  public void close() {
    Stream.of(orders, viewers, authors).forEach(ExecutorService::shutdownNow);
  }
}
