package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.control.Watchdog;
import dev.staircase.solver.tape.Operation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** The coefficients of a system, and what all their signatures have in common. */
final class Constants {
  /** How many primes are tried for one at which every root that is taken exists. */
  private static final int PRIMES = 200;

  private static final int MOST_NAMED = 4;

  final Graph s;
  final Enclosures enclosures;
  final Exponents logarithms;
  final Exponents angles;

  private final List<Node> coefficients;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Takes formulas without inputs that have values. */
  Constants(Graph s, List<Node> coefficients, Enclosures enclosures) {
    this.s = s;
    this.coefficients = coefficients;
    this.enclosures = enclosures;
    logarithms = new Exponents(s, false);
    angles = new Exponents(s, true);
    for (Node node : Graph.reach(coefficients)) {
      if (node.is(Operation.SIN) || node.is(Operation.COS)) {
        angles.add(node.first());
      } else if (angles.isInverse(node) && !node.equals(s.pi())) {
        angles.add(node);
      } else if (node.is(Operation.EXP) || node.is(Operation.LOG)) {
        logarithms.add(node.is(Operation.EXP) ? node.first() : node);
      } else if (node.is(Operation.POWER) && signum(node.first()) > 0) {
        logarithms.add(s.apply(Operation.LOG, node.first()));
        logarithms.add(logarithmOfPower(node));
      }
    }
  }

  Node logarithmOfPower(Node power) {
    return s.multiply(power.last(), s.apply(Operation.LOG, power.first()));
  }

  int signum(Node constant) {
    return enclosures.decide(1, values -> values.signum(constant));
  }

  /** Makes the signatures that follow know more identities. */
  void findRelations() {
    logarithms.findRelations(enclosures);
    angles.findRelations(enclosures);
  }

  /** New ones at each call. */
  Signatures signatures() {
    Signatures best = atNextPrime();
    for (int tried = 1; tried < PRIMES && best.missingRoots() > 0; tried++) {
      Signatures next = atNextPrime();
      best = next.missingRoots() < best.missingRoots() ? next : best;
    }
    return best;
  }

  private Signatures atNextPrime() {
    Watchdog.poll();
    Signatures signatures = new Signatures(this, new CyclicGroup(angles.order(), random.split()));
    coefficients.forEach(signatures::of);
    return signatures;
  }

  /** The first few irrational ones, for a message. */
  String names() {
    List<Node> all =
        Graph.reach(coefficients, Node::isRational).stream()
            .filter(it -> it.isStep() && !it.isRational())
            .toList();
    return all.stream().limit(MOST_NAMED).map(Infix::of).collect(Collectors.joining(", "))
        + (all.size() > MOST_NAMED ? " and others" : "");
  }
}
