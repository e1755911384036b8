package dev.staircase.compiler.model;

import dev.staircase.field.Rational;
import java.util.List;

/** A formula of a model as it was written. An offset is where an error in it is shown. */
sealed interface Syntax {
  int offset();

  record Literal(Rational value, int offset) implements Syntax {}

  record Name(String name, int offset) implements Syntax {}

  record Sum(List<Syntax> terms, int offset) implements Syntax {}

  record Product(List<Syntax> factors, int offset) implements Syntax {}

  /** A factor that divides. */
  record Divisor(Syntax operand, int offset) implements Syntax {}

  record Negation(Syntax operand, int offset) implements Syntax {}

  record Power(Syntax base, Syntax exponent, int offset) implements Syntax {}

  record Transpose(Syntax operand, int offset) implements Syntax {}

  record Index(Syntax operand, List<Syntax> indices, int offset) implements Syntax {}

  record Bracket(List<Repeated<Syntax>> entries, int offset) implements Syntax {}

  record Call(String name, boolean isOwn, List<Repeated<Syntax>> arguments, int offset)
      implements Syntax {}

  /** An item with the loops that follow it, outermost first. */
  record Repeated<T>(T item, List<Loop> loops) {}

  record Loop(String name, Syntax from, Syntax to, int offset) {}
}
