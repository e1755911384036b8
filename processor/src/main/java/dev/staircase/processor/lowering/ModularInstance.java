package dev.staircase.processor.lowering;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.processor.scalar.Memo;
import dev.staircase.processor.scalar.Node;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * A generic instance modulo a prime, which obeys the {@link Relations}. Any other function counts
 * as a free value, which may hide that a formula is zero, but never makes one so.
 */
final class ModularInstance {
  final Field field;
  final Modulus modulus;

  private final Relations relations;
  private final Memo<Long> values = new Memo<>();

  ModularInstance(Relations relations, long prime) {
    this.relations = relations;
    field = Field.modulo(prime);
    modulus = Modulus.of(field);
  }

  long of(Node formula) {
    return values.compute(formula, ModularInstance::isOpen, this::residue);
  }

  private static boolean isOpen(Node node) {
    return Relations.isRational(node) || node.is(Operation.UNIT_X) || node.is(Operation.UNIT_Y);
  }

  long of(Rational constant) {
    BigInteger prime = field.characteristic();
    return modulus.multiply(
        constant.numerator().mod(prime).longValue(),
        inverse(constant.denominator().mod(prime).longValue()));
  }

  private long inverse(long value) {
    return value == 0 ? 0 : modulus.inverse(value);
  }

  private long residue(Node node) {
    if (node.isConstant()) {
      return of(node.value());
    } else if (relations.ties(node)) {
      return of(relations.image(node));
    } else if (!isOpen(node)) {
      return new SplittableRandom(modulus.prime() << 24 ^ node.id()).nextLong(1, modulus.prime());
    }
    long a = values.get(node.first());
    long b = values.get(node.last());
    return switch (node.operation()) {
      case ADD -> modulus.add(a, b);
      case SUBTRACT -> modulus.subtract(a, b);
      case MULTIPLY -> modulus.multiply(a, b);
      case NEGATE -> modulus.negate(a);
      case INVERT -> inverse(a);
      // A plane rotation eliminates as well at any scale.
      case UNIT_X -> a;
      default -> b;
    };
  }
}
