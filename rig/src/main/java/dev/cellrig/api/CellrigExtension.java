package dev.cellrig.api;

import dev.cellrig.scenarios.promise.Promised;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives JUnit 5 tests a {@link Rig} as a parameter, and stops its runs when the test ends, also by
 * a timeout on another thread. A constructor's or a {@code @BeforeAll} method's rig lasts as long
 * as the class.
 *
 * <p>Runs are kept under {@code CLASS/METHOD} in the folder that the configuration parameter {@code
 * cellrig.runs} names, or else in {@code target/cellrig}.
 */
@Promised
public final class CellrigExtension
    implements ParameterResolver, AfterTestExecutionCallback, AfterEachCallback, AfterAllCallback {
  private static final ExtensionContext.Namespace RIGS =
      ExtensionContext.Namespace.create(CellrigExtension.class);

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Rig.class;
  }

  @Override
  public Rig resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Path folder =
        Path.of(
            context.getConfigurationParameter("cellrig.runs").orElse("target/cellrig"),
            context.getRequiredTestClass().getSimpleName(),
            context.getTestMethod().map(method -> method.getName()).orElse(""));
    return context
        .getStore(RIGS)
        .getOrComputeIfAbsent(context.getUniqueId(), id -> new Rig(folder), Rig.class);
  }

  /** This comes before the test's own clearing up, which may take the instruments away. */
  @Override
  public void afterTestExecution(ExtensionContext context) {
    rig(context).ifPresent(Rig::stopRuns);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    rig(context).ifPresent(Rig::close);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    afterEach(context);
  }

  private static Optional<Rig> rig(ExtensionContext context) {
    return Optional.ofNullable(context.getStore(RIGS).get(context.getUniqueId(), Rig.class));
  }
}
