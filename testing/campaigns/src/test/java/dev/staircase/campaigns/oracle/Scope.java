package dev.staircase.campaigns.oracle;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Names with their meanings. The latest hides the earlier ones. */
public final class Scope {
  /** A value or a function. A model's {@code let} sees the names of the place that uses it. */
  public interface Meaning {
    Value apply(Scope caller, List<Value> arguments);
  }

  private final @Nullable Scope outer;
  private final String name;
  private final Meaning meaning;

  Scope(@Nullable Scope outer, String name, Meaning meaning) {
    this.outer = outer;
    this.name = name;
    this.meaning = meaning;
  }

  public Scope with(String name, Value value) {
    return define(name, (caller, arguments) -> value);
  }

  public Scope withFunction(String name, Function<List<Value>, Value> function) {
    return define(name, (caller, arguments) -> function.apply(arguments));
  }

  Scope define(String name, Meaning meaning) {
    return new Scope(this, name, meaning);
  }

  /** Gives the symbols their values from a flat array. */
  public Scope with(List<Symbol> symbols, List<Real> values) {
    Scope scope = this;
    var rest = values.iterator();
    for (Symbol symbol : symbols) {
      scope = scope.with(symbol.name(), symbol.fill(rest::next));
    }
    return scope;
  }

  /** The values of the symbols, as a flat array. */
  public List<Real> values(List<Symbol> symbols) {
    return symbols.stream().flatMap(it -> get(it.name()).numbers().stream()).toList();
  }

  Value get(String name) {
    return call(name, List.of());
  }

  Value call(String wanted, List<Value> arguments) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(wanted)) {
        return scope.meaning.apply(this, arguments);
      }
    }
    return Functions.call(wanted, arguments);
  }
}
