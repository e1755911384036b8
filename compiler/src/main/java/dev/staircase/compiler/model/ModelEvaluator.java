package dev.staircase.compiler.model;

import static dev.staircase.text.Spelling.quote;
import static java.util.stream.Collectors.joining;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Syntax.Loop;
import dev.staircase.compiler.model.Syntax.Repeated;
import dev.staircase.compiler.text.Place;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.text.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes out one piece of a model, at some values of its arguments and counters. */
record ModelEvaluator(
    Graph s,
    Matrices matrices,
    Motions motions,
    Scope scope,
    Snippet source,
    Map<String, Array> locals,
    int depth) {

  /** After these many rounds, a repetition that is heading past the limit is refused. */
  private static final int ROUNDS_TO_FORECAST = 4;

  /** Runs an operation, and gives its steps and its errors their place. */
  <T> T at(int offset, Supplier<T> operation) {
    s.at(place(offset));
    try {
      matrices.spend(1);
      return operation.get();
    } catch (InvalidArgumentException | UndefinedOperationException | LimitExceededException e) {
      throw Snippet.causedBy(e, source.errorAt(offset, String.valueOf(e.getMessage())));
    }
  }

  /** Runs the body for each value of the counters. */
  void repeat(List<Loop> loops, Consumer<ModelEvaluator> body) {
    if (loops.isEmpty()) {
      body.accept(this);
      return;
    }
    Loop loop = loops.get(0);
    int from = integer(loop.from(), "the start of a range");
    int to = integer(loop.to(), "the end of a range");
    at(loop.offset(), () -> admitRange(from, to));
    double before = matrices.load();
    for (int i = from; i <= to; i++) {
      Watchdog.poll();
      if (i - from >= ROUNDS_TO_FORECAST) {
        // Halved, since inner ranges may shrink.
        double rest = (matrices.load() - before) / (i - from) * (to - i) / 2;
        at(loop.offset(), () -> Matrices.admit(matrices.load() + rest));
      }
      counting(loop, s.of(i)).repeat(loops.subList(1, loops.size()), body);
    }
  }

  private ModelEvaluator counting(Loop loop, Node counter) {
    Map<String, Array> inner = new HashMap<>(locals);
    inner.put(loop.name(), Array.of(counter));
    return new ModelEvaluator(s, matrices, motions, scope, source, inner, depth + 1);
  }

  private BuiltIns builtIns() {
    return new BuiltIns(s, matrices, motions, scope.data);
  }

  /** An inner range such as i + 1..2 may well be empty; any other is a slip. */
  private int admitRange(int from, int to) {
    if (to < from && locals.isEmpty()) {
      throw new InvalidArgumentException(
          "the range %s..%s is empty; write the lower end first".formatted(from, to));
    }
    int length = Math.max(0, to - from + 1);
    matrices.spend(length);
    return length;
  }

  private int integer(Syntax formula, String what) {
    Array value = of(formula);
    Node length = scope.data.lengthIn(value.entries()).orElse(null);
    if (length != null) {
      throw source.errorAt(
          formula.offset(),
          "%1$s must be known during the build, and the call gives %2$s; only a sum can run over %2$s, as in sum(... for i in 0..%2$s-1), and its counter indexes only what has %2$s rows"
              .formatted(what, length.name()));
    }
    return at(formula.offset(), () -> BuiltIns.integer(value, what));
  }

  Array of(Syntax formula) {
    if (depth > 2 * Limits.NESTING) {
      throw source.errorAt(
          formula.offset(),
          "functions and formulas nest too deep; give some of their values a name with let");
    }
    return new ModelEvaluator(s, matrices, motions, scope, source, locals, depth + 1)
        .evaluate(formula);
  }

  private Array evaluate(Syntax formula) {
    int offset = formula.offset();
    if (formula instanceof Syntax.Literal literal) {
      return at(offset, () -> Array.of(s.of(literal.value())));
    } else if (formula instanceof Syntax.Name name) {
      return at(offset, () -> named(name.name()));
    } else if (formula instanceof Syntax.Sum sum) {
      return fold(sum.terms(), true);
    } else if (formula instanceof Syntax.Product product) {
      return fold(product.factors(), false);
    } else if (formula instanceof Syntax.Divisor divisor) {
      Array value = of(divisor.operand());
      return at(offset, () -> Array.of(s.invert(BuiltIns.scalar(value, "'/'"))));
    } else if (formula instanceof Syntax.Negation negation) {
      Array value = of(negation.operand());
      return at(offset, () -> matrices.multiply(Array.of(s.of(-1)), value));
    } else if (formula instanceof Syntax.Power power) {
      Array base = of(power.base());
      Array exponent = of(power.exponent());
      return at(offset, () -> builtIns().power(base, exponent));
    } else if (formula instanceof Syntax.Transpose transpose) {
      Array value = of(transpose.operand());
      return at(offset, () -> motions.transpose(value));
    } else if (formula instanceof Syntax.Index index) {
      return index(index);
    } else if (formula instanceof Syntax.Bracket bracket) {
      List<Array> entries = all(bracket.entries());
      return at(offset, () -> stack(entries));
    }
    return call((Syntax.Call) formula);
  }

  private Array named(String name) {
    Array value = locals.getOrDefault(name, scope.value(name));
    Data.Table table = value == null ? scope.data.table(name).orElse(null) : null;
    if (table != null) {
      throw new InvalidArgumentException(
          "the call gives the length of %s, so take it a row at a time, as in %s"
              .formatted(quote(name), scope.data.usage(table)));
    } else if (value == null && !BuiltIns.PI.contains(name)) {
      throw new InvalidArgumentException(
          "unknown name " + quote(name) + "; a counter is known only to what its 'for' repeats");
    }
    return value == null ? Array.of(s.pi()) : value;
  }

  private Array fold(List<Syntax> operands, boolean isSum) {
    Array result = of(operands.get(0));
    for (Syntax operand : operands.subList(1, operands.size())) {
      Array a = result;
      Array b = of(operand);
      result = at(operand.offset(), () -> isSum ? matrices.add(a, b) : motions.multiply(a, b));
    }
    return result;
  }

  private List<Array> all(List<Repeated<Syntax>> entries) {
    List<Array> values = new ArrayList<>();
    entries.forEach(entry -> repeat(entry.loops(), it -> values.add(it.of(entry.item()))));
    return values;
  }

  private Array stack(List<Array> rows) {
    if (rows.isEmpty()) {
      throw new InvalidArgumentException("this vector has no entries; check its range");
    }
    Shape first = rows.get(0).shape();
    matrices.spend((long) first.size() * rows.size());
    List<Node> entries = new ArrayList<>();
    for (Array row : rows) {
      if (row.shape().rank() == 2 || !row.shape().equals(first)) {
        throw new InvalidArgumentException(
            "brackets hold scalars, or rows of one length, but here is %s%s"
                .formatted(row.shape(), row.shape().equals(first) ? "" : " after " + first));
      }
      entries.addAll(row.entries());
    }
    return first.rank() == 0
        ? Array.vector(entries)
        : new Array(Shape.matrix(rows.size(), first.size()), entries);
  }

  private Array index(Syntax.Index index) {
    String spelt = spelling(index);
    Array declared = scope.value(spelt);
    if (declared != null) {
      return declared;
    }
    if (index.operand() instanceof Syntax.Name name
        && !spelt.isEmpty()
        && !scope.declares(name.name())) {
      throw source.errorAt(index.offset(), "unknown name " + quote(spelt));
    }
    Array row = row(index);
    Array value = row == null ? of(index.operand()) : row;
    for (Syntax position : index.indices().subList(row == null ? 0 : 1, index.indices().size())) {
      Array whole = value;
      int i = integer(position, "an index");
      value = at(position.offset(), () -> part(whole, i));
    }
    return value;
  }

  /** What the first index picks, if it follows the name of a table. */
  private @Nullable Array row(Syntax.Index index) {
    Data.Table table =
        index.operand() instanceof Syntax.Name name && !locals.containsKey(name.name())
            ? scope.data.table(name.name()).orElse(null)
            : null;
    if (table == null) {
      return null;
    }
    int offset = index.indices().get(0).offset();
    Array position = of(index.indices().get(0));
    return at(
        offset,
        () -> scope.data.row(s, table, BuiltIns.scalar(position, "an index"), place(offset)));
  }

  private Place place(int offset) {
    return reason -> source.errorAt(offset, reason);
  }

  /** The terms of a sum. All those of a range over a length are one. */
  private List<Array> terms(Syntax item, List<Loop> loops) {
    if (loops.isEmpty()) {
      return List.of(of(item));
    }
    Loop loop = loops.get(0);
    List<Loop> inner = loops.subList(1, loops.size());
    Node from = of(loop.from()).at(0, 0);
    Node to = of(loop.to()).at(0, 0);
    if (scope.data.lengthIn(List.of(from, to)).isEmpty()) {
      List<Array> terms = new ArrayList<>();
      repeat(List.of(loop), it -> terms.addAll(it.terms(item, inner)));
      return terms;
    }
    List<Array> terms =
        counting(loop, at(loop.offset(), () -> scope.data.begin(s, from, to))).terms(item, inner);
    return List.of(
        at(
            loop.offset(),
            () ->
                scope.data.finish(s, builtIns().call(BuiltIns.SUM, terms), place(item.offset()))));
  }

  /** The name of a scalar such as x[1], if this may be one; else empty. */
  private String spelling(Syntax formula) {
    if (formula instanceof Syntax.Index index) {
      String stem = spelling(index.operand());
      return stem.isEmpty()
          ? stem
          : index.indices().stream()
              .map(it -> Integer.toString(integer(it, "an index")))
              .collect(joining(",", stem + "[", "]"));
    }
    return formula instanceof Syntax.Name name
            && scope.hasIndexed(name.name())
            && !locals.containsKey(name.name())
        ? name.name()
        : "";
  }

  private static Array part(Array whole, int i) {
    if (whole.isScalar()) {
      throw new InvalidArgumentException(
          "a scalar has no entries; drop this index, or declare a vector, as in vector(3) p");
    }
    int count = whole.shape().rows();
    if (i < 0 || i >= count) {
      throw new InvalidArgumentException(
          "the index %s is out of range for %s; use 0 to %s"
              .formatted(i, whole.shape(), count - 1));
    }
    return whole.shape().rank() == 1 ? Array.of(whole.at(i, 0)) : Array.vector(whole.row(i));
  }

  private Array call(Syntax.Call call) {
    Scope.Function function = scope.function(call.name());
    // A definition that came later does not hide a built-in function from this text.
    boolean own = function != null && call.isOwn();
    boolean isSum = !own && call.name().equals(BuiltIns.SUM);
    if (call.arguments().stream().anyMatch(it -> it.loops().isEmpty() == isSum)) {
      throw source.errorAt(
          call.offset(),
          isSum
              ? "sum takes a repetition, as in sum(v[i] for i in 0..2)"
              : "only sum takes a repetition; for a vector write [... for i in 0..2]");
    }
    if (!own && !scope.hasMagnitudes() && List.of("abs", "norm").contains(call.name())) {
      throw source.errorAt(
          call.offset(),
          call.name() + " needs real numbers; for a sum of squares, write dot(v, v)");
    }
    List<Array> arguments =
        isSum && !scope.data.tables().isEmpty()
            ? call.arguments().stream()
                .flatMap(it -> terms(it.item(), it.loops()).stream())
                .toList()
            : all(call.arguments());
    if (function == null || !own) {
      return at(call.offset(), () -> builtIns().call(call.name(), arguments));
    }
    Map<String, Array> bound = at(call.offset(), () -> bind(call.name(), function, arguments));
    return new ModelEvaluator(s, matrices, motions, scope, function.source(), bound, depth)
        .of(function.body());
  }

  private static Map<String, Array> bind(String name, Scope.Function function, List<Array> values) {
    BuiltIns.requireCount(name, function.arguments().size(), values.size());
    Map<String, Array> bound = new HashMap<>();
    function.arguments().forEach(argument -> bound.put(argument, values.get(bound.size())));
    return bound;
  }
}
