package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.error.StaircaseException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A limit that strikes during the first use of a generated class leaves the class usable. */
class FirstUseTest {
  private static final String TODAY = "today";

  @TempDir static Path classes;

  enum Limit {
    INTERRUPT,
    TIMEOUT,
    MEMORY
  }

  @BeforeAll
  static void compile() throws IOException {
    for (Release release : Release.all()) {
      Path[] used =
          Stream.of("CubicQuotient", "SurdQuotient", "PairSolver")
              .map(name -> release.path("generated/release/" + name + ".java"))
              .toArray(Path[]::new);
      List<String> options =
          List.of("-proc:none", "-sourcepath", release.path("generated").toString());
      Release.compile(classes.resolve(release.commit()), options, used);
    }
    Release.compile(
        classes.resolve(TODAY), Release.WITH_PROCESSOR, Path.of("src/test/resources/first-use"));
  }

  static Stream<Arguments> cases() {
    return Stream.concat(Release.all().stream().map(Release::commit), Stream.of(TODAY))
        .flatMap(origin -> Stream.of(Limit.values()).map(limit -> Arguments.of(limit, origin)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSecondCallAnswers(Limit limit, String origin) throws IOException {
    URL[] path = {classes.resolve(origin).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      twice(limit, () -> use(loader, "CubicQuotient", "STANDARD_MONOMIALS"), "[1, t, t^2]");
      twice(limit, () -> use(loader, "SurdQuotient", "STANDARD_MONOMIALS"), "[1, r]");
      twice(limit, () -> use(loader, "PairSolver", "groebnerBasis"), "[x + 31999*y, y^2 + 24002]");
    }
  }

  @Test
  void aLimitStillHoldsInAnInitialiserOfTheUsersOwn() {
    assertThatThrownBy(() -> Slow.BASIS.toString()).hasCauseInstanceOf(StaircaseException.class);
  }

  private static final class Slow {
    static final Object BASIS =
        under(
            Limit.TIMEOUT,
            () -> {
              PolynomialRing ring = PolynomialRing.of(List.of("x"), "lex", "QQ");
              return ring.groebnerBasis(ring.parseAll(List.of("x^2 - 1")));
            });
  }

  private static void twice(Limit limit, Supplier<Object> call, String expected) {
    Throwable first = catchThrowable(() -> under(limit, call));
    assertThat(first == null || first instanceof StaircaseException).as("%s", first).isTrue();
    assertThat(call.get()).hasToString(expected);
  }

  private static Object under(Limit limit, Supplier<Object> call) {
    GroebnerOptions options = GroebnerOptions.defaults();
    if (limit == Limit.MEMORY) {
      return options.withMemoryBudget(1).run(call);
    } else if (limit == Limit.TIMEOUT) {
      Duration timeout = Duration.ofMillis(100);
      return options
          .withTimeout(timeout)
          .run(
              () -> {
                for (long end = System.nanoTime() + timeout.toNanos(); System.nanoTime() < end; ) {
                  LockSupport.parkNanos(timeout.toNanos());
                }
                return call.get();
              });
    }
    Thread.currentThread().interrupt();
    try {
      return call.get();
    } finally {
      assertThat(Thread.interrupted()).as("the interrupt is kept").isTrue();
    }
  }

  private static Object use(ClassLoader loader, String name, String member) {
    try {
      Class<?> type = loader.loadClass("release." + name);
      if (!member.equals("groebnerBasis")) {
        return type.getField(member).get(null);
      }
      Object basis = type.getMethod(member, long[].class).invoke(null, new long[] {4});
      return ((GroebnerBasis) basis).polynomials();
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
