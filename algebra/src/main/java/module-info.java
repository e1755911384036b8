/** Ideals, maps, modules, coefficient rings and decomposition. */
module dev.staircase.algebra {
  requires transitive dev.staircase;
  requires rings;
  requires static dev.staircase.compiler;
  requires static org.jspecify;

  exports dev.staircase.algebra;
  exports dev.staircase.algebra.applications;
  exports dev.staircase.algebra.models;
  exports dev.staircase.algebra.modules;
  exports dev.staircase.algebra.notation;
  exports dev.staircase.algebra.proof;
  exports dev.staircase.algebra.real;
  exports dev.staircase.algebra.rings;
}
