package dev.staircase.algebra.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.algebra.applications.GraphColouring.Edge;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApplicationsTest {
  /** All lists of this length with entries below the bound, in lexicographic order. */
  private static Stream<List<Integer>> tuples(int length, int bound) {
    return IntStream.range(0, (int) Math.pow(bound, length))
        .mapToObj(
            code -> {
              List<Integer> digits = new ArrayList<>();
              for (int rest = code; digits.size() < length; rest /= bound) {
                digits.add(0, rest % bound);
              }
              return digits;
            });
  }

  private static long dot(int[] row, List<Integer> values) {
    return IntStream.range(0, row.length).mapToLong(j -> (long) row[j] * values.get(j)).sum();
  }

  @Test
  void colouringsAgreeWithExhaustiveSearch() {
    Random random = new Random(1);
    for (int round = 0; round < 24; round++) {
      int colours = 1 + round % 4;
      List<Edge> edges =
          Stream.generate(() -> new Edge(random.nextInt(6), random.nextInt(6)))
              .limit(random.nextInt(8))
              .toList();
      List<List<Integer>> proper =
          tuples(6, colours)
              .filter(c -> edges.stream().noneMatch(e -> c.get(e.from()).equals(c.get(e.to()))))
              .toList();

      GraphColouring colouring = GraphColouring.of(6, edges, colours);

      assertThat(colouring.count()).isEqualTo(proper.size());
      assertThat(colouring.first()).isEqualTo(proper.stream().findFirst());
    }
  }

  @Test
  void optimaAgreeWithExhaustiveSearch() {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      int[][] matrix = {random.ints(4, 1, 4).toArray(), random.ints(4, -2, 3).toArray()};
      int[] cost = random.ints(4, -2, 4).toArray();
      int[] rhs = {random.nextInt(8), random.nextInt(-2, 3)};
      List<List<Integer>> feasible =
          tuples(4, 8)
              .filter(s -> dot(matrix[0], s) == rhs[0] && dot(matrix[1], s) == rhs[1])
              .toList();

      var solution = IntegerProgram.of(matrix, cost).solve(rhs);

      assertThat(solution.map(IntegerProgram.Solution::cost))
          .isEqualTo(feasible.stream().map(s -> dot(cost, s)).min(Long::compare));
      solution.ifPresent(best -> assertThat(feasible).contains(best.values()));
    }
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(() -> GraphColouring.of(2, List.of(new Edge(0, 2)), 3))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> IntegerProgram.of(new int[][] {{1, 2}, {3}}, new int[] {1, 1}))
        .hasMessageContaining("row 1 needs 2 entries");
    assertThatThrownBy(() -> IntegerProgram.of(new int[][] {{1, -1}}, new int[] {-1, 0}))
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContaining("column 0");
  }
}
