package dev.staircase.processor.solver.plan;

import dev.staircase.field.Rational;
import dev.staircase.processor.solver.elimination.Setting;
import dev.staircase.processor.solver.fixed.FixedPlan;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Symmetries;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.Plan;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes designs for one system as the runtime's {@code CurrentPlan} reads them. */
final class PlanTables {
  private final Setting setting;
  private final List<int[]> units;

  /** Designs share most of their parts, and the search writes many. */
  private final IdentityHashMap<Object, String> written = new IdentityHashMap<>();

  PlanTables(Setting setting) {
    this.setting = setting;
    units = Symmetries.of(setting.system());
  }

  /** A plan without last resorts, so that a weak design shows, and is quick to measure. */
  String bare(Design design) {
    return write(design, new double[0], new double[0], false);
  }

  String write(Design design, double[] startParameters, double[] startRoots, boolean exact) {
    Equations system = setting.system();
    List<Optional<Program>> programs =
        Stream.of(Formula.values()).map(formula -> program(design, formula)).toList();
    TableWriter tables =
        new TableWriter()
            .number(Plan.FORMAT)
            .number(system.parameters().size())
            .number(system.unknowns().size())
            .number(system.values().size())
            .number(setting.solutionCount())
            .number(
                programs.stream()
                    .flatMap(Optional::stream)
                    .mapToInt(Program::slotCount)
                    .max()
                    .orElseThrow())
            .doubles(setting.mirror());
    FixedPlan fixed = design.fixed();
    tables.flag(fixed != null);
    if (fixed != null) {
      tables
          .number(fixed.degree())
          .flag(fixed.bounded())
          .number(fixed.estimate().firstInputs())
          .number(fixed.refinements())
          .action(fixed.scheme().action());
    }
    int coefficients = design.expansion().outputs().length;
    return tables
        .flag(design.soundPolynomial())
        .flag(design.precision() != Design.Precision.WIDE)
        .number(design.precision() == Design.Precision.PLAIN ? 0 : design.schemes().size())
        .sections(programs.stream().map(it -> it.map(this::tape).orElse("")).toList())
        .sections(
            design.schemes().stream()
                .map(it -> written.computeIfAbsent(it, unused -> SchemeTables.of(it, coefficients)))
                .toList())
        .section(
            reserve(
                exact ? design.newton().residuals().constants() : List.of(),
                startParameters,
                startRoots))
        .toString();
  }

  private static Optional<Program> program(Design design, Formula formula) {
    Optional<FixedPlan> fixed = Optional.ofNullable(design.fixed());
    return switch (formula) {
      case EXPAND -> Optional.of(design.expansion());
      case ELIMINATE -> fixed.map(FixedPlan::eliminate);
      case REFINE -> fixed.map(FixedPlan::refine);
      case ESTIMATE -> fixed.map(FixedPlan::estimate);
      case IMPROVE -> Optional.of(design.newton().step());
      case EVALUATE -> Optional.of(design.newton().residuals());
      case LINEARIZE -> Optional.of(design.newton().linearization());
    };
  }

  private String tape(Program program) {
    return written.computeIfAbsent(program, unused -> new TableWriter().tape(program).toString());
  }

  private String reserve(List<Rational> constants, double[] startParameters, double[] startRoots) {
    TableWriter tables = new TableWriter().number(constants.size());
    for (Rational constant : constants) {
      tables.section(constant.numerator().toString()).section(constant.denominator().toString());
    }
    return tables.rows(units).doubles(startParameters).doubles(startRoots).toString();
  }
}
