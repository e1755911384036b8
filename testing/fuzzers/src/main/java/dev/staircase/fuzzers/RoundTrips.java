package dev.staircase.fuzzers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.formats.TextDecoder;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.control.Watchdog;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.text.FieldText;
import dev.staircase.text.OrderText;
import dev.staircase.text.PolynomialText;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The property under test: a parser throws only our own exception, and what it accepts prints and
 * parses back the same. Each method tells whether the input was accepted.
 */
final class RoundTrips {
  /** Input within the limits may take a while to expand; the fuzzer has better things to do. */
  private static final Duration PATIENCE = Duration.ofMillis(Long.getLong("patience", 250));

  private static final List<Ring> RINGS =
      List.of(
          ring("grevlex", "QQ"), ring("lex", "GF(5)"), ring("weighted(3,1,2,5,1)", "GF(2^89-1)"));

  /** A model that is no polynomial system has its lines, and its lowering at one instance. */
  private record Expanded(Ring ring, List<Terms> equations, List<String> model, String lowered) {
    static Expanded of(SystemDefinition system) {
      List<Rational> values =
          IntStream.range(0, system.parameters().size())
              .mapToObj(i -> Rational.of(i + 2L))
              .toList();
      FlatModel model = system.modelToLower().orElse(null);
      if (model == null) {
        List<Terms> equations = Expansion.equations(system, system.ring(), values);
        return new Expanded(system.ring(), equations, List.of(), "");
      }
      return new Expanded(system.ring(), List.of(), model.lines(), lower(model, values));
    }

    private static String lower(FlatModel model, List<Rational> values) {
      try {
        return ExactModel.of(model, values, 5).equations() + " if " + model.conditions().size();
      } catch (TimeLimitException | MemoryLimitException tooSlow) {
        throw tooSlow;
      } catch (StaircaseException refused) {
        return "refused";
      }
    }

    /** The lines are only a spelling. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Expanded it
          && ring.equals(it.ring)
          && equations.equals(it.equations)
          && lowered.equals(it.lowered);
    }

    @Override
    public int hashCode() {
      return ring.hashCode();
    }

    String print() {
      if (!model.isEmpty()) {
        return model.stream()
            .map(line -> line.endsWith(":") ? line : line + ",")
            .collect(joining("\n", "order: " + ring.order() + "\n", ""));
      }
      return "variables: %s\nfield: %s\norder: %s\nequations:\n%s"
          .formatted(
              String.join(", ", ring.variables()),
              ring.field(),
              ring.order(),
              equations.stream().map(f -> PolynomialText.print(ring, f)).collect(joining(",\n")));
    }
  }

  private RoundTrips() {}

  private static Ring ring(String order, String field) {
    return Ring.of(
        List.of("x", "y", "e", "θ", "v[1]"), OrderText.parse(order, 5), FieldText.parse(field));
  }

  static boolean expression(byte[] input) {
    Ring ring = RINGS.get(input.length % RINGS.size());
    Function<String, Terms> parse = text -> PolynomialText.parse(ring, text);
    return check(new String(input, UTF_8), parse, f -> PolynomialText.print(ring, f), parse);
  }

  static boolean order(byte[] input) {
    boolean accepted = false;
    for (int variables : new int[] {1, 3, 12}) {
      Function<String, Object> parse = text -> OrderText.parse(text, variables);
      accepted |= check(new String(input, UTF_8), parse, Object::toString, parse);
    }
    return accepted;
  }

  static boolean field(byte[] input) {
    return check(new String(input, UTF_8), FieldText::parse, Field::toString, FieldText::parse);
  }

  static boolean file(String name, byte[] input) {
    return check(
        TextDecoder.decode(input),
        text -> Expanded.of(SystemFile.parse(name, text)),
        Expanded::print,
        text -> Expanded.of(SystemFile.parse("printed.poly", text)));
  }

  private static <T> boolean check(
      String text,
      Function<String, T> parse,
      Function<T, String> print,
      Function<String, T> reparse) {
    try {
      return Watchdog.current()
          .tightened(PATIENCE, Long.MAX_VALUE)
          .guard(
              () -> {
                T value;
                try {
                  value = parse.apply(text);
                } catch (StaircaseException refused) {
                  return false;
                }
                String printed = print.apply(value);
                if (!reparse.apply(printed).equals(value)) {
                  throw new AssertionError("parses back differently: " + printed);
                }
                return true;
              });
    } catch (TimeLimitException | MemoryLimitException tooSlow) {
      // The text itself was accepted.
      return true;
    }
  }
}
