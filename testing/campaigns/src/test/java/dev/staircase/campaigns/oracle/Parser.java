package dev.staircase.campaigns.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the lists of a model and of its reduction, by recursive descent. */
final class Parser {
  interface Expression {
    Value at(Scope scope);
  }

  /** Each scalar of the difference stands in the relation to zero: =, !=, > or >=. */
  record Relation(String operator, Expression difference) {}

  private static final Pattern TOKEN =
      Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?|\\w+|\\.\\.|[<>!]=|\\S");
  private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

  private final List<String> tokens;
  private int position;

  Parser(String text) {
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  List<Symbol> symbols() {
    return whole(this::symbol);
  }

  /** An item without a relation is an equation. */
  List<Relation> relations() {
    return whole(this::chain).stream().flatMap(List::stream).toList();
  }

  /** Items such as {@code a = 1} or {@code v[2] = a}, which are evaluated in turn. */
  UnaryOperator<Scope> assignments() {
    List<UnaryOperator<Scope>> all = whole(this::assignment);
    return scope -> {
      Scope result = scope;
      for (UnaryOperator<Scope> assignment : all) {
        result = assignment.apply(result);
      }
      return result;
    };
  }

  /** Adds a {@code let}, which is evaluated where it is used. */
  Scope definition(Scope scope) {
    String name = next();
    List<String> names = accept("(") ? closed(this::next, ")") : List.of();
    expect("=");
    Expression body = whole(this::sum).get(0);
    return scope.define(
        name,
        (caller, arguments) -> {
          Scope inner = caller;
          for (int i = 0; i < names.size(); i++) {
            inner = inner.with(names.get(i), arguments.get(i));
          }
          return body.at(inner);
        });
  }

  private Symbol symbol() {
    String first = next();
    if (!accept("(")) {
      return peek().matches("\\w+")
          ? new Symbol(next(), first, List.of())
          : new Symbol(first, "", List.of());
    }
    List<Integer> shape = closed(() -> Integer.parseInt(next()), ")");
    return new Symbol(
        next(), first, first.equals("rotation") ? List.of(shape.get(0), shape.get(0)) : shape);
  }

  private UnaryOperator<Scope> assignment() {
    String name = next();
    List<Expression> index = accept("[") ? closed(this::sum, "]") : List.of();
    expect("=");
    Expression value = sum();
    if (index.isEmpty()) {
      return scope -> scope.with(name, value.at(scope));
    }
    return scope -> {
      List<Value> items = new ArrayList<>(((Array) scope.get(name)).items());
      items.set(Functions.integer(index.get(0).at(scope)), value.at(scope));
      return scope.with(name, new Array(items));
    };
  }

  private List<Relation> chain() {
    List<Relation> links = new ArrayList<>();
    Expression left = sum();
    while (RELATIONS.contains(peek())) {
      String operator = next();
      Expression right = sum();
      links.add(
          operator.startsWith("<")
              ? new Relation(operator.replace('<', '>'), apply(Value::subtract, right, left))
              : new Relation(operator, apply(Value::subtract, left, right)));
      left = right;
    }
    UnaryOperator<Expression> repeated = repetition();
    return (links.isEmpty() ? List.of(new Relation("=", left)) : links)
        .stream().map(it -> new Relation(it.operator, repeated.apply(it.difference))).toList();
  }

  /** Reads {@code for i in 0..2}, if it follows. That makes an array of an expression. */
  private UnaryOperator<Expression> repetition() {
    if (!accept("for")) {
      return body -> body;
    }
    String name = next();
    expect("in");
    int from = Integer.parseInt(next());
    expect("..");
    int count = Integer.parseInt(next()) - from + 1;
    return body -> scope -> Array.of(count, i -> body.at(scope.with(name, Real.of(from + i))));
  }

  private Expression item() {
    Expression body = sum();
    return repetition().apply(body);
  }

  private Expression sum() {
    Expression sum = product();
    while (peek().equals("+") || peek().equals("-")) {
      sum = apply(next().equals("+") ? Value::add : Value::subtract, sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = power();
    while (peek().equals("*") || peek().equals("/")) {
      product = apply(next().equals("*") ? Value::multiply : Functions::divide, product, power());
    }
    return product;
  }

  private Expression power() {
    if (accept("-")) {
      Expression operand = power();
      return scope -> Value.negate(operand.at(scope));
    }
    Expression base = suffixed(atom());
    return accept("^") ? apply(Functions::power, base, power()) : base;
  }

  private Expression suffixed(Expression operand) {
    if (accept("'")) {
      return suffixed(scope -> ((Array) operand.at(scope)).transposed());
    } else if (!accept("[")) {
      return operand;
    }
    Expression item = operand;
    for (Expression index : closed(this::sum, "]")) {
      item = apply((array, i) -> ((Array) array).get(Functions.integer(i)), item, index);
    }
    return suffixed(item);
  }

  private Expression atom() {
    String token = next();
    if (token.equals("(")) {
      return closed(this::sum, ")").get(0);
    } else if (token.equals("[")) {
      List<Expression> items = closed(this::item, "]");
      return items.size() == 1
          ? items.get(0)
          : scope -> Array.of(items.size(), i -> items.get(i).at(scope));
    } else if (Character.isDigit(token.charAt(0))) {
      Real number = Real.parse(token);
      return scope -> number;
    } else if (!accept("(")) {
      return scope -> scope.get(token);
    }
    List<Expression> arguments = closed(this::item, ")");
    return scope -> scope.call(token, arguments.stream().map(it -> it.at(scope)).toList());
  }

  private static Expression apply(BinaryOperator<Value> operator, Expression a, Expression b) {
    return scope -> operator.apply(a.at(scope), b.at(scope));
  }

  private <T> List<T> whole(Supplier<T> item) {
    return tokens.isEmpty() ? List.of() : closed(item, "");
  }

  private <T> List<T> closed(Supplier<T> item, String end) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    expect(end);
    return items;
  }

  private String peek() {
    return position < tokens.size() ? tokens.get(position) : "";
  }

  private String next() {
    return tokens.get(position++);
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw new IllegalArgumentException(
          "expected '%s', not '%s', in: %s".formatted(token, peek(), String.join(" ", tokens)));
    }
  }
}
