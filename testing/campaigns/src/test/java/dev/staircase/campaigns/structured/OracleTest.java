package dev.staircase.campaigns.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.campaigns.oracle.Oracle.Roots;
import dev.staircase.campaigns.oracle.Oracle.Standing;
import dev.staircase.campaigns.oracle.Real;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The oracle itself is right. No solver runs here. */
class OracleTest {
  static Truth truth(String model, String parameters) {
    return new Truth(new Instance(Subject.named(model), Campaign.numbers(parameters)));
  }

  /** So a reduction loses no root in the special cases that the campaign draws. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.staircase.campaigns.structured.Campaign#chosen")
  void plantedSolutionsAreAmongTheRoots(Subject subject) {
    int checked = 0;
    for (Draw draw : Campaign.draws(subject, Campaign.EACH)) {
      List<Real> planted = draw.planted();
      if (planted.isEmpty()
          || subject
              .oracle
              .standing(draw.parameters(), planted)
              .filter(Standing::isInside)
              .isEmpty()) {
        continue;
      }
      Roots roots = subject.oracle.roots(draw.parameters(), 1);
      Instance instance = new Instance(subject, draw.rounded());
      if (roots.complete()) {
        assertThat(roots.list())
            .as("%s", draw)
            .anyMatch(
                it -> instance.distance(planted, it.point(), instance.sizes(planted)) < 1e-40);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(Campaign.EACH / 10);
  }

  /** The first two are from mpmath, and the others from closed forms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pole            | 0.05,1,1e14          | 0.049999999999999474,1.0000000000000105
          secular         | 0.1,5e-7,3,2,3,4     | 2.0018168302336,3.000000000000025,13.008183169767
          angle           | 3,1,3                | 0,0.6435011087932844
          one-turn        | 1,0,0.5              | 1.0471975511965976,5.235987755982989
          slew-in-degrees | 0,2,2                | -270,90
          two-roots       | 0,25,7               | 9,16
          """)
  void knownRootsAreFound(String model, String parameters, String roots) {
    double[] found =
        truth(model, parameters).solutions().stream()
            .mapToDouble(it -> it.root().point().get(0).toDouble())
            .sorted()
            .toArray();
    assertThat(found).containsExactly(Campaign.numbers(roots), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two roots beside poles       | pole            | 0.05,1,1e14          | 2 | true
          two within rounding of poles | pole            | 0.05,1,1e19          | 2 | false
          parallel lines               | lines           | 20,200,1,1           | 0 | false
          a stretched arm              | two-links       | 2,1,3,0              | 1 | false
          just out of reach            | two-links       | 2,1,3.000000000001,0 | 0 | false
          far out of reach             | two-links       | 2,1,4,0              | 0 | true
          on a closed edge             | ray-sphere      | -3,0,0,1,0,0,1,2     | 1 | true
          on an open edge              | ray-sphere      | -1,0,0,1,0,0,1,5     | 1 | false
          a triple root                | van-der-waals   | 1,8,27,1             | 1 | false
          a root at a kink             | two-kinks       | 0,5,3,5              | 1 | true
          """)
  void regularMeansThatNudgesChangeLittle(
      String what, String model, String parameters, int solutions, boolean regular) {
    Truth truth = truth(model, parameters);
    assertThat(truth.solutions()).as(what).hasSize(solutions);
    assertThat(truth.isRegular()).as(what).isEqualTo(regular);
  }

  /** A point lies at the epipole, so the true pose is a double root, with either sign. */
  @Test
  void aPointAtTheEpipoleGivesADoubleRoot() {
    Truth truth =
        truth(
            "essential-matrix",
            "3,1,9,0,-2,6,0,0,4,2,-3,9,3,2,6,10,-1,3,7,2,0,5,0,0,10,3,2,7,-2,3");
    assertThat(truth.solutions()).hasSize(6).filteredOn(truth::isDouble).hasSize(2);
  }

  @Test
  void theOracleImportsNothingOfTheProduct() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/java/dev/staircase/campaigns/oracle"))) {
      for (Path file : files.toList()) {
        assertThat(Files.readString(file))
            .doesNotContainPattern("staircase\\.(?!campaigns.oracle)");
      }
    }
  }
}
