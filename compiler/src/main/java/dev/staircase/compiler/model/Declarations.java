package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.SyntaxException;
import dev.staircase.text.Lexer;
import dev.staircase.text.Lexer.Token;
import dev.staircase.text.Limits;
import dev.staircase.text.Spelling;
import dev.staircase.text.VariableNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the lists of unknowns and parameters, with their shapes. */
public final class Declarations {
  private static final List<String> KINDS = List.of("vector", "matrix", "rotation", "pose");

  private final Graph graph;
  private final Scope scope;
  private boolean takesShapes = true;

  /** Also the entries, since a column p[0] of a table must mean one thing. */
  private final Set<String> taken = new HashSet<>();

  Declarations(Graph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
  }

  /** For plain polynomials. */
  public static Declarations ofScalars() {
    Declarations declarations = new Declarations(Graph.overReals(), new Scope());
    declarations.takesShapes = false;
    return declarations;
  }

  public List<Quantity> read(List<Snippet> lists, boolean unknown) {
    List<Quantity> quantities = new ArrayList<>();
    int[] entries = {0};
    for (Snippet list : lists) {
      list.read(
          lexer -> {
            do {
              Quantity quantity = quantity(list, lexer, unknown, entries[0]);
              entries[0] += quantity.shape().size();
              quantities.add(quantity);
              scope.define(quantity.name(), quantity.meaning(graph));
              if (lexer.token() == Token.COMMA || lexer.token() == Token.SEMICOLON) {
                lexer.advance();
              }
            } while (lexer.token() != Token.END);
            return quantities;
          });
    }
    return List.copyOf(quantities);
  }

  private Quantity quantity(Snippet list, Lexer lexer, boolean unknown, int earlier) {
    VariableNames.checkCount(earlier + 1); // While the cursor is still on the name.
    int start = lexer.start();
    String word = VariableNames.read(lexer);
    boolean shaped = takesShapes && lexer.token() == Token.OPEN;
    Shape shape = shaped ? shape(word, start, lexer) : Shape.SCALAR;
    VariableNames.checkCount(earlier + shape.size());
    int offset = shaped ? lexer.start() : start;
    String name = shaped ? VariableNames.read(lexer) : word;
    if (shaped && name.contains("[")) {
      throw new SyntaxException("the name of " + shape + " has no index of its own", offset);
    }
    claim(name, offset);
    List<Node> entries =
        IntStream.range(0, shape.size())
            .mapToObj(i -> shaped ? claim(name + shape.index(i), offset) : name)
            .map(it -> unknown ? graph.unknown(it) : graph.parameter(it))
            .toList();
    Quantity.Kind kind =
        switch (shaped ? word : "") {
          case "rotation" -> Quantity.Kind.ROTATION;
          case "pose" -> Quantity.Kind.POSE;
          default -> Quantity.Kind.FREE;
        };
    return new Quantity(name, shape, kind, entries, reason -> list.errorAt(offset, reason));
  }

  Set<String> names() {
    return taken;
  }

  void reserve(List<String> names) {
    taken.addAll(names);
  }

  String claim(String name, int offset) {
    if (!taken.add(name)) {
      throw new SyntaxException("the name " + Spelling.quote(name) + " is declared twice", offset);
    }
    return name;
  }

  private static Shape shape(String kind, int offset, Lexer lexer) {
    if (!KINDS.contains(kind)) {
      throw new SyntaxException(
          "unknown shape "
              + Spelling.quote(kind)
              + "; write vector(3), matrix(4,3), rotation(3) or pose(3)",
          offset);
    }
    lexer.advance();
    int size = lexer.start();
    int rows = lexer.positiveInteger("a size", Limits.VARIABLES);
    Shape shape = kind.equals("vector") ? Shape.vector(rows) : Shape.matrix(rows, rows);
    if (kind.equals("matrix")) {
      lexer.expect(Token.COMMA, "',' and the number of columns");
      shape = Shape.matrix(rows, lexer.positiveInteger("a size", Limits.VARIABLES));
    } else if (kind.equals("rotation") && rows != 2 && rows != 3) {
      throw new SyntaxException(
          "a rotation has 2 or 3 rows; else declare a matrix, and add R'*R = identity(n)", size);
    } else if (kind.equals("pose")) {
      if (rows != 2 && rows != 3) {
        throw new SyntaxException(
            "write pose(3) for a 4 by 4 matrix in space, or pose(2) for a 3 by 3 one in the plane",
            size);
      }
      shape = Shape.matrix(rows + 1, rows + 1);
    }
    lexer.expect(Token.CLOSE, "')'");
    return shape;
  }
}
