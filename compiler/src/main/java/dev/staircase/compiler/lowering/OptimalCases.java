package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Stratum.Constraint;
import dev.staircase.compiler.lowering.Wall.Kind;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The cases of a model with an objective. Together their solutions include a point with the best
 * value, if there is one, since such a point is stationary or singular on some stratum.
 */
final class OptimalCases {
  /** A box in five unknowns fits a solver, and one in seven is solved exactly. */
  private static final int MOST_IN_A_SOLVER = 256;

  private static final int MOST_EXACTLY = 2500;

  /** Up to this many switches, each choice of signs is checked to be like a generic one. */
  private static final int MOST_CHECKED = 6;

  private final Optimization problem;
  private final Walls walls;
  private final boolean isFamily;
  private final ToIntFunction<ModelEquations> size;
  private final List<ModelEquations> cases = new ArrayList<>();

  /** The strata that may hold infinitely many stationary points, with no case to show it. */
  private final Set<List<Wall>> unwatched = new HashSet<>();

  private OptimalCases(FlatModel model, ModelAlgebra algebra, ToIntFunction<ModelEquations> size) {
    problem = new Optimization(model, algebra);
    walls = new Walls(problem);
    isFamily = !model.parameters().isEmpty();
    this.size = size;
  }

  /**
   * Those that have solutions. Without parameters none has a switch, or is a reserve.
   *
   * @param size tells of a case what {@link IntermediateSystem#count} does; any positive number may
   *     stand for finitely many
   */
  static List<ModelEquations> of(
      FlatModel model, ModelAlgebra algebra, ToIntFunction<ModelEquations> size) {
    OptimalCases search = new OptimalCases(model, algebra, size);
    int most = search.isFamily ? MOST_IN_A_SOLVER : MOST_EXACTLY;
    Strata.of(search.problem, search.walls, most).forEach(search::addPieces);
    if (search.isFamily && search.cases.size() > 2 * most) {
      throw Strata.tooMany(most);
    }
    return search.cases;
  }

  private void addPieces(Stratum stratum) {
    int switches = stratum.switches.size();
    if (switches == 0 || (isFamily && signsAreAlike(stratum))) {
      add(stratum);
    } else {
      IntStream.range(0, 1 << switches).forEach(it -> piece(stratum, it).ifPresent(this::add));
    }
  }

  private Optional<Stratum> piece(Stratum stratum, int signs) {
    try {
      return Optional.of(new Stratum(problem, walls.conditions, stratum.active, signs));
    } catch (UndefinedOperationException pole) {
      return Optional.empty();
    }
  }

  /** A solver takes a switch for any number, and so cannot tell that two signs cancel. */
  private boolean signsAreAlike(Stratum stratum) {
    int generic = stationary(stratum).map(this::size).orElse(0);
    return generic >= 0
        && (stratum.switches.size() > MOST_CHECKED
            || IntStream.range(0, 1 << stratum.switches.size())
                .allMatch(
                    it ->
                        piece(stratum, it)
                                .flatMap(OptimalCases::stationary)
                                .map(this::size)
                                .orElse(0)
                            == generic));
  }

  /** Empty where a slope is infinite throughout, as the wall of that root has the points. */
  private static Optional<ModelEquations> stationary(Stratum stratum) {
    try {
      return Optional.of(new Multipliers(stratum).stationary());
    } catch (UndefinedOperationException pole) {
      return Optional.empty();
    }
  }

  private int size(ModelEquations candidate) {
    return candidate.equations().stream().anyMatch(Strata::isNeverZero)
        ? 0
        : size.applyAsInt(candidate);
  }

  private void add(Stratum stratum) {
    Multipliers multipliers = new Multipliers(stratum);
    List<ModelEquations> singular =
        multipliers.mayBeSingular() ? singular(stratum, multipliers) : List.of();
    boolean isSmooth = walls.all.isEmpty() && singular.stream().allMatch(ModelEquations::isReserve);
    stationary(stratum).ifPresent(it -> addStationary(stratum, multipliers, it, isSmooth));
    cases.addAll(singular);
  }

  /** Infinitely many points of a smooth model stay as they are, and are refused later. */
  private void addStationary(
      Stratum stratum, Multipliers multipliers, ModelEquations plain, boolean isSmooth) {
    List<Node> ties =
        stratum.hasRoot() ? List.of() : multipliers.margins(it -> isBesideUnwatched(stratum, it));
    ModelEquations stationary =
        stratum.hasRoot() && walls.areFreeCones() ? multipliers.upwardTip() : plain.doubting(ties);
    int count = size(stationary);
    if (count < 0 || (count == 0 && isFamily)) {
      unwatched.add(stratum.active);
    }
    if (count == 0) {
      List<Constraint> surplus =
          stratum.dependent.stream().filter(it -> it.wall() != null).toList();
      reserve(stratum, stationary, surplus).ifPresent(cases::add);
    } else if (count > 0 ? ties.isEmpty() || !addsNothing(stratum, stationary) : isSmooth) {
      cases.add(stationary);
    } else if (count < 0 && !endsOnWalls(stratum, stationary)) {
      addSamples(stratum, multipliers);
    }
  }

  private boolean isBesideUnwatched(Stratum stratum, Wall wall) {
    return unwatched.contains(stratum.active.stream().filter(it -> !it.equals(wall)).toList());
  }

  /** Whether all its points are stationary without the edges too, as is the origin for x*y. */
  private boolean addsNothing(Stratum stratum, ModelEquations stationary) {
    if (unwatched.contains(List.<Wall>of())
        || !stratum.switches.isEmpty()
        || !stratum.constraints.stream().allMatch(it -> it.is(Kind.EDGE))) {
      return false;
    }
    IntermediateSystem system =
        Lowering.polynomials(stationary, problem.algebra, List.of(), Lowering.Style.HELPERS);
    int count = system.count();
    system.equations.addAll(new Multipliers(stratum).margins(it -> true));
    return system.count() == count;
  }

  /**
   * Whether the stationary points form a line or a plane that must meet further walls. There the
   * objective has the same value, and a multiplier ties.
   */
  private boolean endsOnWalls(Stratum stratum, ModelEquations stationary) {
    boolean isStraight =
        stationary.equations().stream()
            .allMatch(
                f -> stationary.unknowns().stream().noneMatch(x -> problem.slope(f, x).varies()));
    if (!isStraight
        || stratum.hasRoot()
        || walls.conditions.stream().anyMatch(it -> it.sign() != Sign.NOT_NEGATIVE)) {
      return false;
    }
    List<Node> zeros = new ArrayList<>(problem.constraints);
    walls.all.stream().filter(it -> !it.isRoot()).forEach(it -> zeros.addAll(it.zeros()));
    boolean isLinear = stratum.gradient(stratum.objective).stream().noneMatch(Node::varies);
    return (isLinear && problem.spans(zeros)) || Compactness.isBounded(problem);
  }

  private void addSamples(Stratum stratum, Multipliers multipliers) {
    ModelEquations samples = multipliers.sampled();
    int count = size(samples);
    if (count < 0) {
      String note = "These stand for infinitely many points" + stratum.place() + ".";
      samples = multipliers.smoothed(stratum.with(List.of(), List.of(), List.of(), note));
      count = size(samples);
    }
    if (count != 0) {
      cases.add(samples);
    }
  }

  private List<ModelEquations> singular(Stratum stratum, Multipliers multipliers) {
    ModelEquations singular = multipliers.singular();
    int count = size(singular);
    if (count == 0) {
      return stratum.constraints.stream()
          .filter(stratum::isCurved)
          .reduce((first, second) -> second)
          .flatMap(it -> reserve(stratum, multipliers.singular(), List.of(it)))
          .stream()
          .toList();
    } else if (count < 0) {
      singular = multipliers.singularByMinors();
      count = size(singular);
    }
    if (count < 0) {
      singular = multipliers.smoothed(singular);
      count = size(singular);
    }
    return count == 0 ? List.of() : List.of(singular);
  }

  /**
   * For a case with solutions at special parameters only: it solves some equations, and tests the
   * rest.
   */
  private Optional<ModelEquations> reserve(
      Stratum stratum, ModelEquations whole, List<Constraint> surplus) {
    if (!isFamily
        || surplus.isEmpty()
        || stratum.equations.stream()
            .flatMap(it -> Relations.inputs(it).stream())
            .allMatch(Node::varies)) {
      return Optional.empty();
    }
    List<Node> zeros = surplus.stream().map(Constraint::equation).toList();
    return Optional.of(
            whole.asReserve(zeros, zeros.stream().flatMap(it -> stratum.tie(it).stream()).toList()))
        .filter(it -> size(it) > 0);
  }
}
