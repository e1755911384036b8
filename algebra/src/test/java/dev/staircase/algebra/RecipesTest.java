package dev.staircase.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.applications.GraphColouring;
import dev.staircase.algebra.applications.GraphColouring.Edge;
import dev.staircase.algebra.applications.IntegerProgram;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The snippets of the pages on recipes, ideals and decomposition, with what they claim. */
class RecipesTest {
  private final PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z"), "grevlex", "QQ");

  @Test
  void pointsOfThreeSurfaces() {
    Ideal system = Ideal.parse(ring, "x^2 + y^2 + z^2 = 9", "y = 2*x", "z = y");
    double[] first = system.groebnerBasis().realSolutions().points().get(0).toDoubles();

    assertThat(first).containsExactly(-1, -2, -2);
  }

  @Test
  void consequenceWithItsProof() {
    GroebnerBasis basis = Ideal.parse(ring, "y - x^2", "z - x^3").groebnerBasis();
    List<Polynomial> factors = basis.certificate(ring.parse("z - x*y")).orElseThrow();

    assertThat(
            factors
                .get(0)
                .multiply(ring.parse("y - x^2"))
                .add(factors.get(1).multiply(ring.parse("z - x^3"))))
        .isEqualTo(ring.parse("z - x*y"));
  }

  @Test
  void radicalMembership() {
    Ideal tangent = Ideal.parse(ring, "y - x^2", "y");
    boolean member = tangent.contains(ring.parse("x"));
    boolean follows = tangent.radicalContains(ring.parse("x"));

    assertThat(member).isFalse();
    assertThat(follows).isTrue();
  }

  @Test
  void shadowOfACurve() {
    Ideal curve = Ideal.parse(ring, "x^2 + y^2 + z^2 = 4", "z = x + y");
    Ideal shadow = curve.eliminate(List.of("z"));

    assertThat(shadow).hasToString("<x^2 + x*y + y^2 - 2>");
  }

  @Test
  void degenerateSolutionsRemoved() {
    Ideal all = Ideal.parse(ring, "x*(y - 1)", "x^2*(z - x)");
    Ideal proper = all.saturate(ring.variable("x"));

    assertThat(proper).hasToString("<y - 1, x - z>");
  }

  @Test
  void implicitEquation() {
    PolynomialRing line = PolynomialRing.of(List.of("t"), "lex", "QQ");
    PolynomialRing plane = PolynomialRing.of(List.of("x", "y"), "grevlex", "QQ");
    Ideal folium =
        Parametrization.rational(
                plane,
                line.parseAll(List.of("3*t", "3*t^2")),
                line.parseAll(List.of("1 + t^3", "1 + t^3")))
            .implicitize();

    assertThat(folium).hasToString("<x^3 + y^3 - 3*x*y>");
  }

  @Test
  void symmetricPolynomialRewritten() {
    PolynomialRing symmetric = PolynomialRing.of(List.of("e1", "e2", "e3"), "lex", "QQ");
    List<Polynomial> images = ring.parseAll(List.of("x + y + z", "x*y + y*z + z*x", "x*y*z"));
    PolynomialMap map = PolynomialMap.of(symmetric, ring, images);
    Polynomial newton = map.preimage(ring.parse("x^3 + y^3 + z^3")).orElseThrow();

    assertThat(newton).hasToString("e1^3 - 3*e1*e2 + 3*e3");
  }

  @Test
  void sumOfRoots() {
    FieldExtension field = FieldExtension.of(Ideal.parse(ring, "x^2 - 2", "y^2 - 3", "z - x - y"));
    Polynomial minimal = field.minimalPolynomial(ring.parse("z"), "t");
    Polynomial root = field.express(ring.parse("x"), ring.parse("z"), "t").orElseThrow();

    assertThat(minimal).hasToString("t^4 - 10*t^2 + 1");
    assertThat(root).hasToString("1/2*t^3 - 9/2*t");
    assertThat(field.express(ring.parse("x"), ring.parse("y"), "t")).isEmpty();
  }

  @Test
  void colouredSquareWithADiagonal() {
    List<Edge> edges =
        List.of(new Edge(0, 1), new Edge(1, 2), new Edge(2, 3), new Edge(3, 0), new Edge(0, 2));
    GraphColouring colouring = GraphColouring.of(4, edges, 3);
    List<Integer> colours = colouring.first().orElseThrow();

    assertThat(colours).containsExactly(0, 1, 2, 1);
    assertThat(colouring.count()).isEqualTo(6);
  }

  @Test
  void fewestCoins() {
    IntegerProgram change = IntegerProgram.of(new int[][] {{1, 10, 25}}, new int[] {1, 1, 1});
    List<Integer> coins = change.solve(40).orElseThrow().values();

    assertThat(coins).containsExactly(0, 4, 0);
  }

  @Test
  void unionUnderATimeout() {
    GroebnerOptions options = GroebnerOptions.defaults().withTimeout(Duration.ofSeconds(30));
    Ideal plane = Ideal.parse(ring, "z").withOptions(options);
    Ideal union = plane.intersect(Ideal.parse(ring, "x", "y"));
    Ideal axis = union.quotient(plane);

    assertThat(union).hasToString("<y*z, x*z>");
    assertThat(axis).hasToString("<y, x>");
  }

  @Test
  void planeWithAnEmbeddedLine() {
    Ideal ideal = Ideal.parse(ring, "x^2", "x*y");
    Ideal radical = ideal.radical();
    List<PrimaryComponent> components = ideal.primaryDecomposition();

    assertThat(radical).hasToString("<x>");
    assertThat(components.stream().map(c -> c.prime() + " " + c.isEmbedded()))
        .containsExactly("<x> false", "<y, x> true");
  }
}
