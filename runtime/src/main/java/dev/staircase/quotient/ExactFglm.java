package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** FGLM over any field, on sparse normal forms: for big primes and tiny quotients. */
final class ExactFglm extends Fglm {
  private final FiniteQuotient quotient;
  private final List<Terms> elements;
  private final List<Terms> normalForms = new ArrayList<>();
  private final Map<List<Integer>, Row> rowsByLead = new HashMap<>();
  private long bytes;

  /** A polynomial of the target, and its value in the quotient. */
  private record Row(Terms polynomial, Terms value) {}

  ExactFglm(FiniteQuotient quotient, Ring target, List<Terms> elements) {
    super(target);
    this.quotient = quotient;
    this.elements = elements;
  }

  @Override
  @Nullable Terms relation(Candidate candidate) {
    Ring ring = quotient.ring();
    Terms normalForm =
        candidate.parent() < 0
            ? quotient.reduce(ring.one())
            : quotient.multiply(
                normalForms.get(candidate.parent()), elements.get(candidate.variable()));
    Row row = new Row(candidate.monomial(), normalForm);
    while (!row.value().isZero()) {
      Watchdog.poll();
      Row pivot = rowsByLead.putIfAbsent(FiniteQuotient.key(row.value().exponents(0)), row);
      if (pivot == null) {
        normalForms.add(normalForm);
        bytes += normalForm.bytes() + row.polynomial().bytes() + row.value().bytes();
        Watchdog.current().checkMemory(bytes);
        return null;
      }
      row =
          new Row(
              target.subtractMultiple(
                  row.polynomial(), pivot.polynomial(), row.value(), pivot.value()),
              ring.subtractMultiple(row.value(), pivot.value(), row.value(), pivot.value()));
    }
    return row.polynomial();
  }
}
