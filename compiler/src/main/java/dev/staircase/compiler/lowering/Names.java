package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Names for helpers, which are never those of the model. */
final class Names {
  private Names() {}

  static String unused(FlatModel model, String wanted, Collection<Node> others) {
    Set<String> taken = new HashSet<>();
    Stream.concat(model.unknowns().stream(), model.parameters().stream())
        .map(Quantity::name)
        .forEach(taken::add);
    others.forEach(it -> taken.add(it.name()));
    String stem = wanted.replace("]", "").replaceAll("[\\[,]", "_");
    String name = stem;
    for (int i = 2; taken.contains(name); i++) {
      name = stem + i;
    }
    return name;
  }
}
