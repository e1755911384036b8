package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.model.FlatModel;

/** The algebra of a model's formulas, on instances that obey the relations among its parameters. */
final class ModelAlgebra extends Algebra {
  final Relations relations;

  ModelAlgebra(FlatModel model) {
    this(model.graph(), new Relations(model));
  }

  private ModelAlgebra(Graph graph, Relations relations) {
    super(graph, relations::image);
    this.relations = relations;
  }
}
