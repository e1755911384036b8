package dev.staircase.processor.solver.elimination;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Random parameters modulo a prime, which behave as generic ones but for a chance of about 1/p. */
final class Draw {
  final Field field;
  final Modulus modulus;
  private final Graph graph;
  private final Random random;
  private final LongArrayList residues = LongArrayList.newListWith(1);

  private Draw(Graph graph, long prime) {
    this.graph = graph;
    field = Field.modulo(prime);
    modulus = Modulus.of(field);
    random = new Random(prime);
  }

  /** A draw modulo the largest prime below the bound that divides no constant of the formulas. */
  static Draw below(long bound, Graph graph, List<Value> formulas) {
    int[] roots = formulas.stream().mapToInt(graph::nodeOf).toArray();
    List<BigInteger> constants = new ArrayList<>();
    for (int node : graph.needed(roots).stream().toArray()) {
      if (graph.node(node) instanceof Graph.Sum sum) {
        sum.terms()
            .forEach(t -> constants.add(t.factor().numerator().multiply(t.factor().denominator())));
      }
    }
    for (long prime = bound - 1; ; prime--) {
      BigInteger candidate = BigInteger.valueOf(prime);
      if (Modulus.isPrime(prime)
          && constants.stream().allMatch(c -> c.mod(candidate).signum() != 0)) {
        return new Draw(graph, prime);
      }
    }
  }

  /** The residue of a rational formula. */
  int of(Value value) {
    long sum = 0;
    for (Value.Term term : value.terms()) {
      long product = modulus.multiply(node(term.left()), node(term.right()));
      sum = modulus.add(sum, modulus.multiply(of(term.factor()), product));
    }
    return (int) sum;
  }

  int of(Rational constant) {
    return field.element(constant).numerator().intValue();
  }

  int nextResidue() {
    return 1 + random.nextInt((int) modulus.prime() - 1);
  }

  private long node(int number) {
    while (residues.size() <= number) {
      residues.add(evaluate(graph.node(residues.size())));
    }
    return residues.get(number);
  }

  /** A function that has no meaning modulo the prime counts as an input. */
  private long evaluate(Graph.Node node) {
    if (node instanceof Graph.Sum sum) {
      return of(new Value(sum.terms()));
    } else if (node instanceof Graph.Unary unary
        && unary.function() == Graph.Function.RECIPROCAL
        && node(unary.operand()) != 0) {
      return modulus.inverse(node(unary.operand()));
    }
    return nextResidue();
  }
}
