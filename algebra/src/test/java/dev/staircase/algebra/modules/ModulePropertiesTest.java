package dev.staircase.algebra.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.HilbertSeries;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModulePropertiesTest {
  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  private static PolynomialMatrix matrix(Submodule m) {
    return PolynomialMatrix.ofColumns(m.ambient(), m.generators());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void syzygiesVanish(int seed) {
    Submodule m = new RandomModules(seed, 3).submodule();
    assertThat(matrix(m).multiply(matrix(m.syzygies())).isZero()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlantedSolutionDiffersFromTheOneFoundByTheKernel(int seed) {
    RandomModules random = new RandomModules(seed, 3);
    PolynomialMatrix a = matrix(random.submodule());
    ModuleVector planted = random.vector(FreeModule.of(random.ring, a.columnCount()));
    ModuleVector found = a.solve(a.multiply(planted)).orElseThrow();
    assertThat(a.multiply(found)).isEqualTo(a.multiply(planted));
    assertThat(a.kernel().contains(found.subtract(planted))).isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everySVectorOfABasisDividesToZeroInEachOrder(int seed) {
    RandomModules random = new RandomModules(seed, 2);
    Submodule m = random.submodule();
    FreeModule below =
        FreeModule.of(random.ring, 2, seed % 2 == 0 ? ModuleOrder.POT : ModuleOrder.TOP);
    List<ModuleVector> images =
        Stream.generate(() -> random.vector(below))
            .filter(v -> !v.isZero())
            .limit(random.free.rank())
            .toList();
    for (ModuleOrder order :
        List.of(ModuleOrder.TOP, ModuleOrder.POT_ASCENDING, ModuleOrder.schreyer(below, images))) {
      FreeModule free = FreeModule.of(random.ring, random.free.rank(), order);
      List<ModuleVector> basis = free.submodule(m.generators()).groebnerBasis();
      assertThat(free.submodule(basis)).isEqualTo(m);
      for (ModuleVector f : basis) {
        assertThat(basis)
            .allMatch(g -> free.divide(free.sVector(f, g), basis).remainder().isZero());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSchreyerOrderComparesTheLeadsOfTheImages(int seed) {
    RandomModules random = new RandomModules(seed, 3);
    FreeModule below =
        FreeModule.of(random.ring, 2, seed % 2 == 0 ? ModuleOrder.POT : ModuleOrder.TOP);
    List<ModuleVector> images =
        Stream.generate(() -> random.vector(below)).filter(v -> !v.isZero()).limit(2).toList();
    FreeModule free = FreeModule.of(random.ring, 2, ModuleOrder.schreyer(below, images));
    List<Polynomial> monomials =
        Stream.generate(() -> random.polynomial(0, 1))
            .filter(f -> !f.isZero())
            .map(Polynomial::leadingMonomial)
            .limit(2)
            .toList();
    List<ModuleVector> leads =
        IntStream.range(0, 2)
            .mapToObj(i -> below.leadingTerm(images.get(i).multiply(monomials.get(i))))
            .map(lead -> lead.map(random.ring, Polynomial::monic))
            .toList();
    int larger =
        leads.get(0).equals(leads.get(1))
            ? 0
            : leads.indexOf(below.leadingTerm(leads.get(0).add(leads.get(1))));
    assertThat(free.leadingTerm(free.vector(monomials)))
        .isEqualTo(free.unit(larger).multiply(monomials.get(larger)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void divisionRebuildsTheDividend(int seed) {
    RandomModules random = new RandomModules(seed, 3);
    Submodule m = random.submodule();
    ModuleVector f = random.vector(random.free).multiply(random.polynomial(1, 3));
    VectorDivision division = random.free.divide(f, m.generators());
    ModuleVector quotients = ModuleVector.of(random.ring, division.quotients());
    assertThat(matrix(m).multiply(quotients).add(division.remainder())).isEqualTo(f);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anUngradedResolutionIsExactAndShort(int seed) {
    Submodule m = new RandomModules(seed, 2 + seed % 2).submodule();
    FreeResolution resolution = m.cokernel().freeResolution();
    Exactness.check(resolution);
    assertThat(resolution.length()).isLessThanOrEqualTo(m.ambient().ring().variables().size());
    assertThat(Exactness.eulerCharacteristic(resolution)).isEqualTo(m.cokernel().rank());
    if (!resolution.isMinimal()) {
      assertThat(resolution.differential(1).image()).isEqualTo(m);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMinimalResolutionIsExactHasNoConstantAndGivesTheHilbertSeries(int seed) {
    RandomModules random = new RandomModules(seed, seed % 5 == 0 ? 3 : 4);
    List<Integer> degrees = random.degrees();
    Submodule m = random.homogeneous(degrees);
    FreeResolution resolution = m.cokernel().freeResolution(degrees);
    Exactness.check(resolution);
    for (int i = 1; i <= resolution.length(); i++) {
      Grading grading =
          new Grading(Grading.standard(random.ring, 0).weights(), resolution.degrees(i - 1));
      List<ModuleVector> columns = resolution.differential(i).columns();
      assertThat(columns).allMatch(grading::isHomogeneous);
      assertThat(columns.stream().map(grading::degree)).isEqualTo(resolution.degrees(i));
      assertThat(columns)
          .allMatch(v -> v.support().values().stream().noneMatch(Polynomial::isConstant));
    }
    HilbertSeries free = random.ring.groebnerBasis(List.of()).hilbertSeries();
    for (int d = 0; d <= 12; d++) {
      BigInteger alternating = BigInteger.ZERO;
      for (int i = 0; i <= resolution.length(); i++) {
        for (int shift : resolution.degrees(i)) {
          BigInteger size = dimension(free, d - shift);
          alternating = alternating.add(i % 2 == 0 ? size : size.negate());
        }
      }
      assertThat(alternating).isEqualTo(dimension(m, degrees, d));
    }
  }

  private static BigInteger dimension(HilbertSeries series, int degree) {
    return degree < 0 ? BigInteger.ZERO : series.coefficient(degree);
  }

  private static BigInteger dimension(Submodule m, List<Integer> degrees, int degree) {
    BigInteger sum = BigInteger.ZERO;
    for (int position = 0; position < degrees.size(); position++) {
      int row = position;
      List<Polynomial> leads = m.leadingTerms().stream().map(lead -> lead.get(row)).toList();
      HilbertSeries series = m.ambient().ring().groebnerBasis(leads).hilbertSeries();
      sum = sum.add(dimension(series, degree - degrees.get(position)));
    }
    return sum;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void homomorphismsAreWellDefinedAndTheirKernelsAndImagesFit(int seed) {
    RandomModules random = new RandomModules(seed, 2);
    QuotientModule source = random.submodule().cokernel();
    QuotientModule target = source.relations().add(random.submodule()).cokernel();
    Hom hom = source.hom(target);
    for (ModuleVector relation : hom.presentation().relations().generators()) {
      assertThat(target.relations().contains(hom.map(relation).matrix().image())).isTrue();
    }
    hom.generators().forEach(map -> ModuleMap.of(source, target, map.matrix().columns()));
    ModuleMap projection = ModuleMap.of(source, target, random.free.units());
    assertThat(source.relations().add(random.free.submodule(projection.kernel().generators())))
        .isEqualTo(target.relations());
    assertThat(projection.cokernel().isZero()).isTrue();
    assertThat(projection.image().presentation().annihilator()).isEqualTo(target.annihilator());
    ModuleVector element = random.vector(random.free);
    assertThat(projection.apply(projection.preimage(element).orElseThrow()))
        .isEqualTo(target.relations().normalForm(element));
  }

  @Test
  void weightsOfTheOrderGradeAMonomialCurve() {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z"), "weighted(3,4,5)", "QQ");
    FreeResolution resolution =
        Submodule.of(ring, ring.parseAll(List.of("x*z - y^2", "x^3 - y*z", "x^2*y - z^2")))
            .cokernel()
            .freeResolution();
    // The semigroup of 3, 4 and 5 has the gaps 1 and 2, and 3 + 4 + 5 = 12.
    assertThat(resolution.degrees(1)).containsExactly(8, 9, 10);
    assertThat(resolution.degrees(2)).containsExactly(13, 14);
  }

  @Test
  void bettiNumbersOfTheProjectivePlaneDependOnTheCharacteristic() {
    List<String> nonFaces =
        List.of(
            "a*b*c", "a*b*f", "a*c*e", "a*d*e", "a*d*f", "b*c*d", "b*d*e", "b*e*f", "c*d*f",
            "c*e*f");
    assertThat(Stream.of("QQ", "GF(2)"))
        .map(field -> PolynomialRing.of(List.of("a", "b", "c", "d", "e", "f"), "lex", field))
        .map(
            ring -> Submodule.of(ring, ring.parseAll(nonFaces)).cokernel().freeResolution().ranks())
        .containsExactly(List.of(1, 10, 15, 6), List.of(1, 10, 15, 7, 1));
  }

  @Test
  void aCompleteIntersectionOnlyModuloThePrimeOfTheShortcutIsNotTakenForOne() {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "grevlex", "QQ");
    Polynomial common = ring.parse("1073741827*x + 1");
    Submodule m =
        Submodule.of(
            ring, List.of(common.multiply(ring.parse("x")), common.multiply(ring.parse("y"))));
    assertThat(m.syzygies().contains(FreeModule.of(ring, 2).parse("y", "-x"))).isTrue();
  }
}
