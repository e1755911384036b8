package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.text.Allowance;
import dev.staircase.text.Constants;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The value of a formula without names, such as {@code pose(rotx(pi), [1, 2, 3])}.
 *
 * @param entries row by row
 * @param isRounded whether one of them was not rational, and has {@link #DIGITS} digits
 */
public record ConstantValue(Shape shape, List<Rational> entries, boolean isRounded) {
  public static final int DIGITS = 20;

  public static ConstantValue read(Snippet source) {
    Graph s = Graph.overReals();
    Scope scope = new Scope();
    Matrices matrices = new Matrices(s);
    Allowance allowance = new Allowance();
    allowance.earnForText(source.end() - source.start());
    Constants constants = new Constants(Field.QQ, allowance);
    Syntax formula =
        source.readModel(
            lexer ->
                new ModelParser(lexer, constants, scope, ModelReader.counters(source)).formula());
    Array value =
        new ModelEvaluator(s, matrices, new Motions(s, matrices), scope, source, Map.of(), 0)
            .of(formula);
    List<Rational> entries =
        new Enclosures(DIGITS)
            .decide(
                Evaluation.bitsToRound(2 * DIGITS),
                balls -> value.entries().stream().map(it -> rounded(it, balls, source)).toList());
    return new ConstantValue(
        value.shape(), entries, !value.entries().stream().allMatch(Node::isConstant));
  }

  private static Rational rounded(Node entry, Evaluation balls, Snippet source) {
    return entry.isConstant()
        ? entry.value()
        : Rational.of(
            balls.rounded(
                balls.of(entry).orElseThrow(() -> source.error("this has no real value")), DIGITS));
  }

  /** The names of the entries, if the whole has this one. */
  public List<String> names(String name) {
    return IntStream.range(0, shape.size()).mapToObj(i -> name + shape.index(i)).toList();
  }
}
