package dev.staircase.compiler.stages;

import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The finest order in which the unknowns can be found (Dulmage and Mendelsohn; Pothen and Fan
 * 1990). Each degree of freedom is matched with an equation, and needs all that this equation has.
 * Those that need each other are a block, and so is all that a surplus equation needs.
 */
final class BlockTriangularForm {
  /** Unknowns that are found together: one number, or the entries of a rotation or a pose. */
  private final List<List<Node>> groups = new ArrayList<>();

  /** The group of each degree of freedom, and the degrees of freedom of each unknown. */
  private final List<Integer> owners = new ArrayList<>();

  private final Map<Node, BitSet> freedoms = new HashMap<>();
  private final Memo<BitSet> incidences = new Memo<>();
  private final List<BitSet> equations = new ArrayList<>();

  /** For each degree of freedom its equation, or -1. */
  private final int[] matches;

  BlockTriangularForm(FlatModel model) {
    Set<Node> ties = new HashSet<>();
    for (Quantity unknown : model.unknowns()) {
      if (unknown.kind() == Quantity.Kind.FREE) {
        unknown.entries().forEach(it -> addGroup(List.of(it), 1));
      } else {
        int space = unknown.shape().rows() - (unknown.isPose() ? 1 : 0);
        addGroup(unknown.entries(), space * (space - 1) / 2 + (unknown.isPose() ? space : 0));
        ties.addAll(Rotations.equations(model.graph(), unknown));
      }
    }
    model.equations().stream()
        .filter(it -> it.varies() && !ties.contains(it))
        .distinct()
        .forEach(it -> equations.add(incidence(it)));
    matches = new int[owners.size()];
    Arrays.fill(matches, -1);
  }

  private void addGroup(List<Node> entries, int count) {
    BitSet own = new BitSet();
    own.set(owners.size(), owners.size() + count);
    entries.forEach(it -> freedoms.put(it, own));
    owners.addAll(Collections.nCopies(count, groups.size()));
    groups.add(entries);
  }

  private BitSet incidence(Node formula) {
    return incidences.compute(
        formula,
        Node::varies,
        node -> {
          BitSet all = (BitSet) freedoms.getOrDefault(node, new BitSet()).clone();
          if (node.varies()) {
            node.operands().forEach(it -> all.or(incidences.get(it)));
          }
          return all;
        });
  }

  /**
   * The unknowns of each block, in order. One block if the equations are too few to fix them all.
   */
  List<List<Node>> blocks() {
    List<BitSet> surplus = new ArrayList<>();
    for (int equation = 0; equation < equations.size(); equation++) {
      if (!augments(equation, new BitSet())) {
        surplus.add(equations.get(equation));
      }
    }
    if (Arrays.stream(matches).anyMatch(it -> it < 0)) {
      return List.of(groups.stream().flatMap(List::stream).toList());
    }
    BitSet[] needs =
        Arrays.stream(matches)
            .mapToObj(it -> (BitSet) equations.get(it).clone())
            .toArray(BitSet[]::new);
    for (BitSet equation : surplus) {
      BitSet all = closure(equation, needs);
      all.stream().forEach(it -> needs[it].or(all));
    }
    // Two are in one block if they need the same in the end, and a block needs more than those
    // before it.
    Map<BitSet, List<Node>> blocks = new LinkedHashMap<>();
    for (List<Node> group : groups) {
      blocks
          .computeIfAbsent(
              closure(Objects.requireNonNull(freedoms.get(group.get(0))), needs),
              unused -> new ArrayList<>())
          .addAll(group);
    }
    return blocks.entrySet().stream()
        .sorted(Comparator.comparingInt(it -> it.getKey().cardinality()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Kuhn's search for a path that matches one more equation. */
  private boolean augments(int equation, BitSet seen) {
    int[] candidates = equations.get(equation).stream().toArray();
    for (boolean wantsFree : new boolean[] {true, false}) {
      for (int freedom : candidates) {
        if (wantsFree ? matches[freedom] < 0 : !seen.get(freedom)) {
          seen.set(freedom);
          if (wantsFree || augments(matches[freedom], seen)) {
            matches[freedom] = equation;
            return true;
          }
        }
      }
    }
    return false;
  }

  private static BitSet closure(BitSet start, BitSet[] needs) {
    Watchdog.poll();
    BitSet done = new BitSet();
    BitSet waiting = (BitSet) start.clone();
    while (!waiting.isEmpty()) {
      int next = waiting.length() - 1;
      done.set(next);
      waiting.or(needs[next]);
      waiting.andNot(done);
    }
    return done;
  }
}
