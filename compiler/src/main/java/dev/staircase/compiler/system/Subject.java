package dev.staircase.compiler.system;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.OpenParameters;
import dev.staircase.compiler.lowering.PolynomialModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.solver.tape.Operation;
import dev.staircase.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an exact question is about: a declaration, with values for some of its parameters. The
 * others are further variables.
 *
 * @param text is needed only to read a claim
 */
public record Subject(
    @Nullable SystemText text, SystemDefinition system, Map<String, Rational> values) {

  /**
   * A model and what is claimed of its solutions.
   *
   * @param model its formulas are the claim's
   * @param signs what each must be; none if all must be zero
   */
  public record Claim(PolynomialModel model, List<FlatModel.Sign> signs) {}

  public Subject {
    for (String name : values.keySet()) {
      if (!system.parameters().contains(name)) {
        throw new InvalidArgumentException(
            "there is no parameter "
                + Spelling.quote(name)
                + Spelling.suggestion(name, system.parameters()));
      }
    }
    values = Map.copyOf(values);
  }

  /** With other values. */
  public Subject with(Map<String, Rational> others) {
    return new Subject(text, system, others);
  }

  /** Those without a value. */
  public List<String> openParameters() {
    return system.parameters().stream().filter(it -> !values.containsKey(it)).toList();
  }

  public boolean hasObjective() {
    return system.modelToLower().map(FlatModel::objective).isPresent();
  }

  /** The equations, and what is never zero. The way back judges the other conditions. */
  public PolynomialModel equations() {
    return lowered(false);
  }

  /** With the conditions, and with the objective as its formula if there is one. */
  public PolynomialModel whole() {
    return lowered(true);
  }

  private PolynomialModel lowered(boolean isWhole) {
    if (system.modelToLower().isEmpty()) {
      return plain(List.of());
    }
    FlatModel model = OpenParameters.of(system.toModel(), values);
    return isWhole
        ? PolynomialModel.withObjective(model)
        : PolynomialModel.of(model, List.of(), false);
  }

  private PolynomialModel plain(List<SystemDefinition> claims) {
    PolynomialRing ring = withUnknowns(openParameters());
    return PolynomialModel.of(
        ring,
        polynomials(system, ring),
        claims.stream().flatMap(it -> polynomials(it, ring).stream()).toList());
  }

  /** In the declared order if that fits these names, and else in grevlex. */
  public PolynomialRing ringOf(List<String> names) {
    List<MonomialOrder.Block> blocks = system.order().blocks();
    MonomialOrder.Kind kind = blocks.get(0).kind();
    boolean isPlain =
        system.order().equals(MonomialOrder.of(MonomialOrder.Kind.LEX, system.variables().size()))
            || system
                .order()
                .equals(MonomialOrder.of(MonomialOrder.Kind.GRLEX, system.variables().size()));
    return PolynomialRing.of(
        names,
        names.equals(system.variables())
            ? system.order()
            : MonomialOrder.of(isPlain ? kind : MonomialOrder.Kind.GREVLEX, names.size()),
        system.field());
  }

  private PolynomialRing withUnknowns(List<String> parameters) {
    List<String> names = Stream.concat(system.variables().stream(), parameters.stream()).toList();
    return PolynomialRing.of(
        names, MonomialOrder.of(MonomialOrder.Kind.GREVLEX, names.size()), system.field());
  }

  private List<Polynomial> polynomials(SystemDefinition source, PolynomialRing ring) {
    PolynomialRing joint = withUnknowns(system.parameters());
    List<Polynomial> images =
        joint.variables().stream()
            .map(
                x ->
                    Optional.ofNullable(values.get(x))
                        .map(ring::constant)
                        .orElseGet(() -> ring.variable(x)))
            .toList();
    return Expansion.polynomials(source, joint).stream()
        .map(f -> values.isEmpty() ? f : f.compose(ring, images))
        .toList();
  }

  /** Reads an equation or a comparison in the declared names. */
  public Claim claim(String statement) {
    Snippet written = Snippet.ofFile("the claim", statement);
    boolean compares = written.compares();
    SystemDefinition claimed =
        Objects.requireNonNull(text).stating(compares ? Key.WHERE : Key.EQUATIONS, written).check();
    if (system.modelToLower().isEmpty() && claimed.modelToLower().isEmpty()) {
      return new Claim(plain(List.of(claimed)), List.of());
    }
    FlatModel own = system.toModel();
    FlatModel other = claimed.toModel();
    List<Node> stated =
        compares
            ? other.conditions().stream().map(FlatModel.Condition::value).toList()
            : zeros(other);
    List<Node> inputs = inputs(own);
    Map<Node, Node> images = new HashMap<>();
    inputs(other).forEach(it -> images.put(it, inputs.get(images.size())));
    // The claim goes along as further conditions, while the parameters are replaced.
    List<FlatModel.Condition> conditions = new ArrayList<>(own.conditions());
    own.graph()
        .adopt(other.graph(), stated, images)
        .forEach(it -> conditions.add(new FlatModel.Condition(it, FlatModel.Sign.NOT_ZERO)));
    FlatModel both = OpenParameters.of(own.where(conditions), values);
    int count = own.conditions().size();
    List<Node> formulas =
        both.conditions().stream().skip(count).map(FlatModel.Condition::value).toList();
    return new Claim(
        PolynomialModel.of(both.where(both.conditions().subList(0, count)), formulas, true),
        other.conditions().stream().map(FlatModel.Condition::sign).toList());
  }

  private static List<Node> inputs(FlatModel model) {
    return Stream.concat(
            Quantity.flat(model.unknowns()).stream(), Quantity.flat(model.parameters()).stream())
        .toList();
  }

  /** Two lengths are equal if their squares are, and those need no sign. */
  private static List<Node> zeros(FlatModel claim) {
    Graph s = claim.graph();
    List<Node> zeros = new ArrayList<>(claim.equations());
    claim.unknowns().forEach(it -> Rotations.equations(s, it).forEach(zeros::remove));
    zeros.replaceAll(
        zero -> {
          FlatModel.Sides sides = claim.sides().get(zero);
          if (sides == null) {
            return zero;
          }
          boolean squares =
              Stream.of(sides.left(), sides.right()).allMatch(it -> s.abs(it).equals(it))
                  && Graph.reach(List.of(zero)).stream()
                      .anyMatch(it -> it.is(Operation.ROOT) || it.is(Operation.ABS));
          return squares ? s.subtract(s.power(sides.left(), 2), s.power(sides.right(), 2)) : zero;
        });
    return zeros;
  }
}
