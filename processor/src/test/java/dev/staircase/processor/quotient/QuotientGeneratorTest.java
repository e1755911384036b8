package dev.staircase.processor.quotient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.Compiled;
import dev.staircase.processor.Generator;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import dev.staircase.testing.MethodSizes;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuotientGeneratorTest {
  private static final String WIDE = "GF(9223372036854775783)";
  private static final List<Example> FINITE =
      List.of(
          new Example("Binary", "GF(2)", "grevlex", system("x,y", "x^3 + y + 1", "y^3 + x*y")),
          new Example("Dense", "GF(2147483647)", "grevlex", Families.named("katsura-4")),
          new Example(
              "Largest",
              "GF(1073741827)",
              "grevlex",
              system("x,y", "x^8 - 3*x*y - 1", "y^8 - 5*x - 7")),
          new Example(
              "Fat", "GF(1073741827)", "grevlex", system("x,y", "(x + 2*y + 1)^8", "(y - 3)^8")),
          new Example("Table", "GF(2147483647)", "grevlex", Families.named("katsura-6")),
          new Example("Small", "GF(31)", "grevlex", Families.named("katsura-6")),
          new Example("Shape", "GF(32003)", "lex", Families.named("katsura-3")),
          new Example("Wide", WIDE, "grevlex", Families.named("katsura-3")),
          new Example("WideTable", WIDE, "grevlex", Families.named("katsura-5")),
          new Example(
              "Big",
              "GF(170141183460469231731687303715884105727)",
              "grlex",
              Families.named("katsura-3")),
          new Example("Radicals", "QQ", "grevlex", system("a,b", "3*a^2 - 2*b", "b^3 - a/5 + 1")),
          new Example("Swollen", "QQ", "grevlex", Families.named("katsura-4")),
          new Example(
              "Overflowing",
              "GF(7)",
              "grevlex",
              system("a,b,c,d,e,f,g,h", "a^200 - 3", "b - a", "c", "d", "e", "f", "g", "h")),
          new Example("Empty", "QQ", "grevlex", system("x", "x", "x - 1")));
  private static final List<Example> WITHOUT_COORDINATES =
      List.of(
          new Example("Curve", "QQ", "lex", system("x,y,z", "x^2 - y", "x^3 - z")),
          new Example("Everything", "GF(5)", "grevlex", system("x", "5*x")),
          new Example("Vast", "GF(5)", "grevlex", system("x,y", "x^1000 - 2", "y^1000 - x")));

  private static Compiled compiled;

  private record Example(String name, String field, String order, Equations system) {
    Declaration declaration() {
      return Compiled.declaration(
          name + ".poly",
          "variables: %s\nfield: %s\norder: %s\nequations:\n%s\n"
              .formatted(
                  String.join(",", system.variables()),
                  field,
                  order,
                  String.join(",\n", system.polynomials())));
    }

    GroebnerBasis general() {
      PolynomialRing ring = PolynomialRing.of(system.variables(), order, field);
      return ring.groebnerBasis(ring.parseAll(system.polynomials()));
    }

    Object call(String method, Object... arguments) throws ReflectiveOperationException {
      Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      return compiled.load(name + "Quotient").getMethod(method, types).invoke(null, arguments);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Equations system(String variables, String... equations) {
    return new Equations(List.of(variables.split(",")), List.of(equations));
  }

  static Stream<Example> finite() {
    return FINITE.stream();
  }

  static Stream<Example> all() {
    return Stream.concat(finite(), WITHOUT_COORDINATES.stream());
  }

  @BeforeAll
  static void compileAll() {
    compiled = Compiled.declarations(all().map(Example::declaration).toList());
  }

  @ParameterizedTest
  @MethodSource("all")
  void theEmbeddedBasisAndItsNormalFormsAreTheGeneralOnes(Example example) throws Exception {
    GroebnerBasis general = example.general();
    GroebnerBasis embedded = compiled.constant(example + "Quotient", "BASIS", GroebnerBasis.class);

    assertThat(embedded)
        .isEqualTo(general)
        .returns(general.generators(), GroebnerBasis::generators)
        .returns(general.isProven(), GroebnerBasis::isProven);
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      PolynomialBuilder f = general.ring().builder();
      for (int term = 0; term < 5; term++) {
        f.add(
            Rational.of(random.nextInt()),
            random.ints(example.system.variables().size(), 0, 3).toArray());
      }
      assertThat(example.call("normalForm", f.build())).isEqualTo(general.normalForm(f.build()));
    }
  }

  @ParameterizedTest
  @MethodSource("finite")
  void coordinatesMultiplyAsPolynomialsDo(Example example) throws Exception {
    GroebnerBasis general = example.general();
    Random random = new Random(2);
    for (int round = 0; round < 4; round++) {
      // The largest residues, in round 0, come nearest to an overflow.
      Polynomial f = element(general, random, round == 0);
      Polynomial g = element(general, random, round == 0);
      Object a = example.call("coordinates", f);
      example.call("multiply", a, example.call("coordinates", g), a);

      assertThat(example.call("polynomial", a)).isEqualTo(general.normalForm(f.multiply(g)));
    }
    assertThat(compiled.constant(example + "Quotient", "SIZE", Integer.class))
        .isEqualTo(general.degree());
    assertThat(compiled.constant(example + "Quotient", "STANDARD_MONOMIALS", Object.class))
        .isEqualTo(general.quotientRing().standardMonomials());
  }

  private static Polynomial element(GroebnerBasis basis, Random random, boolean largest) {
    List<Rational> coordinates = new ArrayList<>();
    while (coordinates.size() < basis.degree()) {
      int denominator = basis.ring().field().isRational() ? 1 + random.nextInt(9) : 1;
      coordinates.add(
          largest
              ? Rational.of(-1)
              : Rational.of(new BigInteger(130, random), BigInteger.valueOf(denominator)));
    }
    return basis.quotientRing().element(coordinates);
  }

  @Test
  void smallProductsAreStraightLineCodeAndLargeOnesATable() {
    assertThat(List.of("Binary", "Largest", "Wide", "Radicals"))
        .allMatch(name -> compiled.source(name + "Quotient").contains("convolve0"));
    assertThat(compiled.source("TableQuotient")).doesNotContain("convolve0");
  }

  @Test
  void anInfiniteOrVastQuotientHasNoCoordinates() {
    for (Example example : WITHOUT_COORDINATES) {
      assertThat(compiled.load(example + "Quotient").getMethods())
          .extracting(Method::getName)
          .doesNotContain("multiply");
    }
  }

  @Test
  void wrongCoordinatesAreRefusedAndLeaveTheProductAlone() {
    long[] product = new long[16];
    long[] negative = new long[16];
    negative[15] = -1;
    for (long[] wrong : List.of(new long[15], negative)) {
      assertThatThrownBy(() -> FINITE.get(1).call("multiply", new long[16], wrong, product))
          .hasCauseInstanceOf(InvalidArgumentException.class);
    }
    assertThat(product).containsOnly(0);
  }

  @Test
  void noMethodComesNearTheSizeThatHotSpotLeavesUncompiled(@TempDir Path folder) throws Exception {
    assertThat(MethodSizes.largest(compiled.classFiles(), folder)).isBetween(1000, 5000);
  }

  @Test
  void theSameInputGivesTheSameSource() {
    for (Example example : FINITE) {
      assertThat(Generator.generate(example.declaration()).get(1).text())
          .isEqualTo(compiled.source(example + "Quotient"));
    }
  }
}
