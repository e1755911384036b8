package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;

/** The algebra of a model's formulas, on instances that obey the relations among its parameters. */
final class ModelAlgebra extends Algebra {
  final Relations relations;

  /** For formulas in the parameters. */
  final ErrorBounds bounds;

  ModelAlgebra(FlatModel model) {
    this(model, new Relations(model));
  }

  private ModelAlgebra(FlatModel model, Relations relations) {
    super(model.graph(), relations::image);
    bounds = new ErrorBounds(graph, input -> sizeOf(input, model));
    this.relations = relations;
  }

  /** An entry of a rotation is rounded as 1 is, unless it is exactly zero. */
  private static Node sizeOf(Node input, FlatModel model) {
    Graph s = model.graph();
    Node size = model.sizeOf(input);
    return size.isConstant()
        ? s.divide(s.abs(input), s.add(s.abs(input), s.powerOfTwo(-200)))
        : size;
  }
}
