package dev.staircase.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.RealPoint;
import dev.staircase.algebra.models.Questions;
import dev.staircase.algebra.real.Regions;
import dev.staircase.cli.points.Decimals;
import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.plan.AnalysisLimits;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.system.Subject;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.control.Watchdog;
import dev.staircase.error.DeclarationException;
import dev.staircase.error.StaircaseException;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Layout;
import dev.staircase.processor.ring.LayoutPicture;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The page of one system. It is built as a tree, so users' text can never become markup. */
public final class ReportPage {
  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 400;
  private static final int DIGITS = 12;
  private static final Duration REGIONS_PATIENCE = Duration.ofSeconds(10);

  /** That are shown in full. The edges and corners of a box are many more. */
  private static final int MOST_CASES = 4;

  private final SystemDefinition system;
  private final Consumer<String> log;
  private final Document page;
  private final Element facts;
  private final Element sections;

  private ReportPage(String name, SystemDefinition system, Consumer<String> log)
      throws IOException {
    this.system = system;
    this.log = log;
    try (InputStream shell =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("page.html"))) {
      page = Jsoup.parse(shell, UTF_8.name(), "");
    }
    page.title(name);
    page.expectFirst("h1").text(name);
    facts = page.expectFirst("dl");
    sections = page.expectFirst("main");
  }

  /**
   * Takes the values of the parameters, or none to have some chosen, and their labels if any. The
   * subject has the values that hold throughout its regions.
   */
  public static String of(
      String name,
      Subject subject,
      List<Rational> values,
      String labels,
      GroebnerOptions options,
      Consumer<String> log)
      throws IOException {
    SystemDefinition system = subject.system();
    ReportPage report = new ReportPage(name, system, log);
    report.declaration();
    if (!labels.isEmpty()) {
      report.fact("instance", labels);
    }
    if (system.asksForSolutions()
        && !system.generation().ringOnly()
        && !system.generation().refineOnly()) {
      report.analyse(values, options);
      report.regions(subject, options);
    }
    report.layout();
    return report.page.outerHtml() + "\n";
  }

  private void analyse(List<Rational> values, GroebnerOptions options) {
    FlatModel model = system.model();
    if (system.modelToLower().isEmpty()) {
      attempt("Basis", () -> Example.of(system, values, options)).ifPresent(this::example);
    } else if (model != null && values.size() == system.parameters().size()) {
      attempt("Solutions", () -> LoweredExample.of(model, values, options, DIGITS))
          .ifPresent(this::loweredExample);
    }
    if (system.parameters().isEmpty() || !system.field().isRational()) {
      return;
    }
    attempt("Solver", () -> Plan.of(system)).ifPresent(this::solvers);
  }

  /** Left out of the page where the system has none, or they take long. */
  private void regions(Subject subject, GroebnerOptions options) {
    int count = subject.openParameters().size();
    if (count < 1
        || count > 2
        || !system.field().isRational()
        || system.fit() != null
        || subject.hasObjective()) {
      return;
    }
    try {
      options
          .withTimeout(REGIONS_PATIENCE)
          .run(
              () -> {
                Regions regions = Questions.about(subject).withOptions(options).regions();
                Element picture = new RegionsPicture(regions).draw();
                Element section =
                    section(
                            "Regions",
                            "The number of real solutions. It can change only where one of these polynomials is zero.")
                        .appendChild(picture);
                return lines(section, regions.boundaries());
              });
    } catch (StaircaseException e) {
      Watchdog.poll();
      log.accept("The page shows no regions: " + e.getMessage());
    }
  }

  private void solvers(Plan plan) {
    if (plan.isLowered()) {
      stages(plan);
    }
    List<Plan.Case> cases = plan.cases();
    cases.stream().limit(MOST_CASES).forEach(this::solver);
    if (cases.size() > MOST_CASES) {
      List<String> rest =
          cases.stream()
              .skip(MOST_CASES)
              .flatMap(it -> Stream.ofNullable(it.lowering()))
              .map(it -> String.join(" ", it.system().reasons()))
              .toList();
      lines(section("Further cases", "Each has a system and a solver too.").addClass("wide"), rest)
          .addClass("reasons");
    }
  }

  private void stages(Plan plan) {
    List<String> stages =
        plan.stages().stream()
            .map(
                it ->
                    it.block().purpose()
                        + (it.block().targets().isEmpty()
                            ? ""
                            : " Its solver: " + it.method().summary() + "."))
            .toList();
    lines(
            section("Stages", "The blocks of equations, in the order in which they are solved.")
                .addClass("wide"),
            stages)
        .addClass("reasons");
    plan.methods().stream()
        .flatMap(it -> it instanceof Plan.Direct direct ? Stream.of(direct.form()) : Stream.empty())
        .filter(it -> !it.lines().isEmpty())
        .limit(MOST_CASES)
        .forEach(
            it ->
                lines(
                        section(
                                "Steps",
                                "For " + Quantity.names(it.form().source.model().unknowns()) + ".")
                            .addClass("wide"),
                        it.lines())
                    .addClass("reasons"));
  }

  private void loweredExample(LoweredExample example) {
    if (system.parameters().isEmpty()) {
      lowering(example.system(), example.reasons());
    }
    Element section = section("Solutions", example.caption()).addClass("wide");
    list(section, example.solutions(), UnaryOperator.identity()).addClass("points");
  }

  private void solver(Plan.Case plan) {
    Plan.Lowered lowered = plan.lowering();
    if (lowered != null) {
      fact("solutions", Integer.toString(plan.polynomials().solutionCount()));
      lowering(lowered.system().lines(), lowered.system().reasons());
    }
    solver(plan.polynomials());
  }

  private void lowering(List<String> polynomials, List<String> reasons) {
    Element section = section("Polynomial system", "What the model became.").addClass("wide");
    lines(section, polynomials).addClass("equations");
    if (!reasons.isEmpty()) {
      lines(section("Helpers and steps", "").addClass("wide"), reasons).addClass("reasons");
    }
  }

  /** A page is most needed when an analysis fails, so the failure becomes part of it. */
  private <T> Optional<T> attempt(String title, Supplier<T> analysis) {
    try {
      return Optional.of(AnalysisLimits.ofBuild(system, analysis));
    } catch (DeclarationException e) {
      Watchdog.poll();
      String message = String.valueOf(e.getMessage());
      log.accept(message);
      // The page may be passed on, so it leaves out the place, which is a local path.
      section(title, message.substring(message.indexOf(": ") + 2)).addClass("failure");
      return Optional.empty();
    }
  }

  private void declaration() {
    fact("field", system.field().toString());
    fact("order", system.order().toString());
    fact("variables", String.join(", ", system.variables()));
    FlatModel model = system.model();
    if (model != null) {
      lines(section("Model", "").addClass("wide"), model.lines()).addClass("equations");
    } else if (!system.equations().isEmpty()) {
      String parameters = String.join(", ", system.parameters());
      Element section =
          section("Equations", parameters.isEmpty() ? "" : "Parameters: " + parameters);
      lines(section, system.definitions().stream().map(it -> "let " + it.source().text()).toList());
      Element list =
          lines(section, system.equations().stream().map(it -> it.source().text()).toList());
      list.addClass(system.variables().size() == 2 ? "equations coloured" : "equations");
      section.addClass("wide");
    }
  }

  private void example(Example example) {
    GroebnerBasis basis = example.basis();
    fact(
        "dimension",
        basis.isUnitIdeal() ? "−1 (no solutions)" : Integer.toString(basis.dimension()));
    fact("degree", Integer.toString(basis.degree()));
    if (example.isPlane()) {
      curves(example);
    }
    StaircasePicture staircase = new StaircasePicture(basis);
    section("Staircase", staircase.caption()).appendChild(staircase.draw());
    String proof = basis.isProven() ? "" : "Right with high probability. ";
    Element section = section("Reduced Gröbner basis", proof + example.caption()).addClass("wide");
    lines(section, basis.polynomials()).addClass("basis");
  }

  private void curves(Example example) {
    Element section = section("Curves", example.caption());
    section.appendChild(new CurvePicture(example).draw());
    if (example.basis().hasFinitelyManySolutions()) {
      fact("real solutions", Integer.toString(example.points().size()));
      // Never shortened: two points may differ in their last digit alone.
      list(section, coordinates(example.points()), UnaryOperator.identity()).addClass("points");
    }
  }

  private static List<String> coordinates(List<RealPoint> points) {
    List<List<BigDecimal>> decimals =
        Decimals.of(points, RealPoint::toBigDecimals, DIGITS).points();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int multiplicity = points.get(i).multiplicity();
      lines.add(
          decimals.get(i).stream().map(Object::toString).collect(joining(", ", "(", ")"))
              + (multiplicity > 1 ? ", multiplicity " + multiplicity : ""));
    }
    return lines;
  }

  private void solver(SolverAnalysis analysis) {
    List<BitSet> rows = SolverPictures.patterns(analysis.largestStep());
    int columns = analysis.largestStep().columnCount();
    int entries = rows.stream().mapToInt(BitSet::cardinality).sum();
    String size = rows.size() + " × " + columns;
    section("Elimination template", size + ", with " + entries + " entries that are not zero.")
        .appendChild(SolverPictures.sparsity(rows, columns));
    double[] errors = analysis.accuracy().errors().stream().mapToDouble(error -> error).toArray();
    long missed = Arrays.stream(errors).filter(error -> !Double.isFinite(error)).count();
    section(
            "Errors",
            "The relative error of the planted root in "
                + errors.length
                + " random instances."
                + (missed > 0 ? " In " + missed + " of them no root was found." : ""))
        .appendChild(SolverPictures.histogram(errors));
  }

  private void layout() {
    Layout layout = Layout.compact(system.order());
    String words = layout.words() == 1 ? "One long" : layout.words() + " longs";
    String caption =
        words
            + " a monomial, "
            + layout.bits()
            + " bits a field. A minus marks a field that compares in reverse. The layout widens when an exponent passes "
            + layout.maxValue()
            + ".";
    Element section = section("Monomial layout", caption).addClass("wide");
    lines(section, LayoutPicture.of(layout, system.variables())).addClass("layout");
  }

  private void fact(String name, String value) {
    Element fact = facts.appendElement("div");
    fact.appendElement("dt").text(name);
    fact.appendElement("dd").text(shortened(value));
  }

  private Element section(String title, String caption) {
    Element section = sections.appendElement("section");
    section.appendElement("h2").text(title);
    if (!caption.isBlank()) {
      section.appendElement("p").text(caption);
    }
    return section;
  }

  private static Element lines(Element section, List<?> lines) {
    return list(section, lines, ReportPage::shortened);
  }

  private static Element list(Element section, List<?> lines, UnaryOperator<String> fit) {
    Element list = section.appendElement("ul");
    lines.stream()
        .limit(MOST_LINES)
        .forEach(line -> list.appendElement("li").text(fit.apply(line.toString())));
    if (lines.size() > MOST_LINES) {
      list.appendElement("li").text("… and " + (lines.size() - MOST_LINES) + " more");
    }
    return list;
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LINE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LINE)) + " …";
  }
}
