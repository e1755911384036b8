/** Ideals, maps, modules, coefficient rings and decomposition. */
module dev.staircase.algebra {
  requires transitive dev.staircase;
  requires rings;
  requires static org.jspecify;

  exports dev.staircase.algebra;
  exports dev.staircase.algebra.applications;
  exports dev.staircase.algebra.modules;
  exports dev.staircase.algebra.rings;
}
