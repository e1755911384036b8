package dev.staircase.compiler.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** A result for each node, computed from those of its operands without recursion. */
public final class Memo<T> {
  private final Map<Node, T> results = new HashMap<>();

  public boolean has(Node node) {
    return results.containsKey(node);
  }

  public T get(Node node) {
    return Objects.requireNonNull(results.get(node));
  }

  public void put(Node node, T result) {
    results.put(node, result);
  }

  /** Applies the rule to all that the root needs; for a node that is not opened, to it alone. */
  public T compute(Node root, Predicate<Node> open, Function<Node, T> rule) {
    if (!has(root)) {
      for (Node node : Graph.reach(List.of(root), it -> !has(it) && open.test(it))) {
        if (!has(node)) {
          put(node, rule.apply(node));
        }
      }
    }
    return get(root);
  }
}
