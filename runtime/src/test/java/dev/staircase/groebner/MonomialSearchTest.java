package dev.staircase.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Field;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.text.OrderText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The index, the sketches and the colon ideal against their definitions on exponent vectors. */
class MonomialSearchTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "grevlex; 3; 16; 600",
        "lex; 2; 32; 100000",
        "grevlex; 8; 7; 12",
        "grevlex(5),lex(7); 12; 10; 9",
        "grevlex; 50; 7; 4",
        "grlex; 150; 7; 3"
      })
  void eachAgreesWithItsDefinition(String order, int variables, int bits, int degree) {
    Layout layout = Layout.of(OrderText.parse(order, variables), bits);
    Kernel kernel = new Kernel(layout, Field.modulo(7));
    for (int count : new int[] {1, 65, 600}) {
      List<int[]> leads = Stream.generate(() -> monomial(variables, degree)).limit(count).toList();
      checkIndex(kernel, leads, degree);
      checkColonIdeal(kernel, minimal(leads), monomial(variables, degree));
    }
  }

  private void checkIndex(Kernel kernel, List<int[]> leads, int degree) {
    Layout layout = kernel.layout();
    long[] packed = pack(layout, leads);
    DivisorIndex index = new DivisorIndex(kernel, packed, leads.size());
    for (int round = 0; round < 300; round++) {
      int[] query = monomial(layout.variableCount(), random.nextInt(1, 2 * degree));
      int[] lead = leads.get(random.nextInt(leads.size()));
      if (round % 2 == 0) {
        Arrays.setAll(query, v -> Math.max(query[v], lead[v]));
      }
      long[] monomial = pack(layout, List.of(query));
      int first =
          IntStream.range(0, leads.size())
              .filter(i -> divides(leads.get(i), query))
              .findFirst()
              .orElse(-1);
      assertThat(index.find(monomial, 0)).isEqualTo(first);
      if (first >= 0) {
        assertThat(Sketch.of(layout, packed, first) & ~Sketch.of(layout, monomial, 0)).isZero();
      }
    }
  }

  private static void checkColonIdeal(Kernel kernel, List<int[]> leads, int[] divisor) {
    ColonIdeal colon = new ColonIdeal(kernel);
    colon.reset(pack(kernel.layout(), List.of(divisor)), 0);
    colon.generate(
        pack(kernel.layout(), leads), IntStream.range(0, leads.size()).toArray(), leads.size());
    List<int[]> quotients = leads.stream().map(lead -> quotient(lead, divisor)).toList();
    List<int[]> needed = minimal(quotients);
    needed.removeIf(quotient -> leads.stream().anyMatch(lead -> Arrays.equals(lead, quotient)));
    assertThat(IntStream.range(0, colon.size()).mapToObj(i -> quotients.get(colon.partner(i))))
        .containsExactlyInAnyOrderElementsOf(needed);
  }

  private int[] monomial(int variables, int degree) {
    int[] exponents = new int[variables];
    for (int left = degree, step; left > 0; left -= step) {
      step = 1 + random.nextInt((left + 1) / 2);
      exponents[random.nextInt(variables)] += step;
    }
    return exponents;
  }

  private static List<int[]> minimal(List<int[]> monomials) {
    List<int[]> minimal = new ArrayList<>();
    for (int[] monomial : monomials) {
      if (minimal.stream().noneMatch(other -> divides(other, monomial))) {
        minimal.removeIf(other -> divides(monomial, other));
        minimal.add(monomial);
      }
    }
    return minimal;
  }

  private static int[] quotient(int[] a, int[] b) {
    return IntStream.range(0, a.length).map(v -> Math.max(0, a[v] - b[v])).toArray();
  }

  private static boolean divides(int[] a, int[] b) {
    return IntStream.range(0, a.length).allMatch(v -> a[v] <= b[v]);
  }

  private static long[] pack(Layout layout, List<int[]> monomials) {
    long[] packed = new long[monomials.size() * layout.words()];
    for (int i = 0; i < monomials.size(); i++) {
      layout.pack(monomials.get(i), packed, i);
    }
    return packed;
  }
}
