package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;

/** A polynomial system with independent parameters, and the way to it from a model and back. */
public final class LoweredSystem {
  final IntermediateSystem system;
  final CoefficientMap map;

  /** The values of the parameters at valid instances of the model. */
  public final List<double[]> typical;

  LoweredSystem(SampleValues sampled, CoefficientMap map) {
    system = sampled.system();
    this.map = map;
    typical = sampled.values(map.values());
  }

  public Equations equations() {
    return Equations.of(system.s, map.parameters(), system.unknowns, map.equations());
  }

  /** Why each helper is there, and what else was done. */
  public List<String> reasons() {
    return system.explanation();
  }

  /** The system for people to read, with long formulas cut short. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("variables: " + String.join(", ", system.unknowns.stream().map(Node::name).toList()));
    map.equations().forEach(f -> lines.add(Infix.of(f) + " = 0"));
    for (int i = 0; i < map.parameters().size(); i++) {
      lines.add("with " + map.parameters().get(i).name() + " = " + Infix.of(map.values().get(i)));
    }
    return lines;
  }
}
