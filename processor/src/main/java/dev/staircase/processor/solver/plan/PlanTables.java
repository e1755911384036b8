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
    FixedChain chain = design.fixed();
    List<FixedPlan> links = chain == null ? List.of() : chain.plans();
    List<Optional<Program>> programs =
        Stream.of(Formula.values()).map(formula -> program(design, formula)).toList();
    Stream<Program> all =
        Stream.concat(
            programs.stream().flatMap(Optional::stream),
            links.stream().flatMap(link -> link.programs().stream()));
    TableWriter tables =
        new TableWriter()
            .number(Plan.FORMAT)
            .number(system.parameters().size())
            .number(system.unknowns().size())
            .number(system.values().size())
            .number(setting.solutionCount())
            .number(all.mapToInt(Program::slotCount).max().orElseThrow())
            .doubles(setting.mirror());
    for (FixedPlan link : links) {
      tables
          .flag(true)
          .number(link.degree())
          .flag(link.bounded())
          .number(link.estimate().firstInputs())
          .number(link.refinements())
          .action(link.scheme().action());
      link.programs().forEach(program -> tables.section(tape(program)));
    }
    tables.flag(false);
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
    return switch (formula) {
      case EXPAND -> Optional.of(design.expansion());
      case CORRECT -> Optional.ofNullable(design.fixed()).map(FixedChain::correction);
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
