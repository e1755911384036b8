package dev.staircase.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.tape.Program;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.tape.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionsTest {
  private static FlatModel model(String equation) {
    return SystemFile.parse(
            "a.poly",
            """
            variables: a, b, c, vector(3) v
            let link(t, w) = [
              [cos(t), -sin(t)*cos(w), sin(t)*sin(w), b*cos(t)],
              [sin(t), cos(t)*cos(w), -cos(t)*sin(w), b*sin(t)],
              [0, sin(w), cos(w), c],
              [0, 0, 0, 1]]
            equations: %s
            """
                .formatted(equation))
        .toModel();
  }

  private static void assertIsAnIdentity(String equation) {
    FlatModel model = model(equation);
    Program program = Program.of(model.graph(), Quantity.flat(model.unknowns()), model.equations());
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double[] values = program.at(random.doubles(6, -3, 3).toArray());
      assertThat(values).containsExactly(new double[values.length], within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotx(a) = [[1, 0, 0], [0, cos(a), -sin(a)], [0, sin(a), cos(a)]]",
        "roty(a) = [[cos(a), 0, sin(a)], [0, 1, 0], [-sin(a), 0, cos(a)]]",
        "rot([0, 0, -7], a) = rotz(a)'",
        "rot(v, a) = identity(3) + sin(a)*skew(v/norm(v)) + (1 - cos(a))*skew(v/norm(v))^2",
        "rot([1, 1, 1], 2*pi/3)*v = [v[2], v[0], v[1]]",
        "dh(a, c, b, v[0]) = link(a, v[0])",
        "pose(rotx(a), v)*[a, b, c] = rotx(a)*[a, b, c] + v",
        "pose(rot(a), [b, c])^2*[0, 0] = rot(a)*[b, c] + [b, c]",
        "(dh(a, 1, 2, pi/4)*link(b, pi/9))*v = dh(a, 1, 2, pi/4)*(link(b, pi/9)*v)"
      })
  void motionsAreThoseOfTheTextbook(String equation) {
    assertIsAnIdentity(equation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rotx(a)*rot([1, 2, 3], b)' | 3 | true",
        "dh(a, b, c, pi/7)*pose(rot([1, 1, 0], b), v) | 4 | true",
        "link(a, pi/4)*link(b, pi/6)*link(c, pi/12)*link(a + 1, 0.3) | 4 | true",
        "link(a, 1)*pose(rot([1, 2, 0], b), v) | 4 | true",
        "pose(rot(a), [b, c])^3 | 3 | true",
        "[[cos(a), sin(a)], [sin(a), -cos(a)]] | 2 | true",
        "[[cos(a), -sin(b)], [sin(b), cos(a)]] | 2 | false",
        "(1 + 1e-30)*rotz(a) | 3 | false",
        "abs(b)/b*rotz(a) + rotx(c)/9 | 3 | false",
        "pose(b*rotz(a), v) | 4 | false",
        "link(a, b)' | 4 | false"
      })
  void anInverseIsTrueAndThatOfAMotionDividesByNothing(String value, int size, boolean isMotion) {
    assertIsAnIdentity("(%s)^-1*(%<s) = identity(%s)".formatted(value, size));
    List<Node> steps = Graph.reach(model("(%s)^-1 = 0".formatted(value)).equations());
    assertThat(steps.stream().noneMatch(it -> it.is(Operation.INVERT))).isEqualTo(isMotion);
  }

  @Test
  void quarterTurnsAndCoordinateAxesLeaveNoArithmetic() {
    List<Node> entries =
        model("dh(a, 2, 0, pi/2)*pose(rot([0, 3, 0], -pi/2), [0, 0, 0]) = 0").equations();
    assertThat(Graph.reach(entries)).noneMatch(it -> it.isSum() || it.is(Operation.MULTIPLY));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6, 12, 14, 15})
  void aPoseWithAWrongEntryIsInvalid(int entry) {
    SystemDefinition system =
        SystemFile.parse(
            "a.poly", "variables: vector(3) x\nparameters: pose(3) T\nequations: T*x = 0");
    RealSolver solver = Solving.solver(system);
    double[] pose = {0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1};
    assertThat(Solving.roots(solver, pose))
        .containsExactly(new double[] {-2, 1, -3}, within(1e-14));
    pose[entry] += 0.01;
    assertThat(Solving.roots(solver, pose)).isEmpty();
    assertThat(solver.status()).isEqualTo(SolverStatus.INVALID_INPUT);
    assertThatThrownBy(() -> Solving.exactly(system, pose)).hasMessageContaining("is no pose");
  }

  @Test
  void anUnknownPoseComesBackWhole() {
    RealSolver solver =
        Solving.solver(
            SystemFile.parse(
                "a.poly",
                """
                variables: pose(3) T, vector(3) depth
                parameters: matrix(3,3) X, matrix(3,3) ray
                equations: T*X[i] = depth[i]*ray[i] for i in 0..2
                where: depth[i] > 0 for i in 0..2
                """));
    double[] planted = {0.6, -0.8, 0, 0.1, 0.8, 0.6, 0, 0.2, 0, 0, 1, 4, 0, 0, 0, 1, 1, 1, 1};
    Random random = new Random(2);
    for (int run = 0; run < 50; run++) {
      double[] scene = random.doubles(18, -1, 1).toArray();
      for (int k = 0; k < 9; k++) {
        scene[9 + k] = planted[k % 3 * 4 + 3];
        for (int j = 0; j < 3; j++) {
          scene[9 + k] += planted[k % 3 * 4 + j] * scene[k / 3 * 3 + j];
        }
      }
      double[] roots = Solving.roots(solver, scene);
      double nearest = Double.POSITIVE_INFINITY;
      for (int at = 0; at < roots.length; at += planted.length) {
        assertThat(Arrays.copyOfRange(roots, at + 12, at + 16)).containsExactly(0, 0, 0, 1);
        double gap = 0;
        for (int k = 0; k < planted.length; k++) {
          gap += Math.abs(roots[at + k] - planted[k]);
        }
        nearest = Math.min(nearest, gap);
      }
      assertThat(nearest).isLessThan(1e-7);
    }
  }
}
