package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.ErrorBounds;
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
    bounds = new ErrorBounds(graph, model::sizeOf);
    this.relations = relations;
  }
}
