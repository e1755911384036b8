/** Polynomials, Gröbner bases and what generated code runs on. */
@SuppressWarnings("module") // The targets of qualified exports are built later.
module dev.staircase {
  // Not transitive, or users would need it to compile; hence "exports" is suppressed on its uses.
  requires static org.jspecify;

  exports dev.staircase;
  exports dev.staircase.error;
  exports dev.staircase.field;
  exports dev.staircase.kernel;
  exports dev.staircase.progress;
  exports dev.staircase.solver;
  exports dev.staircase.solver.local;
  exports dev.staircase.solver.fit;
  exports dev.staircase.solver.model;
  exports dev.staircase.solver.seam;
  exports dev.staircase.control to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.engine to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.extension to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.scalar to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.groebner to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.integers to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.polynomial to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.quotient to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.univariate to
      dev.staircase.compiler;
  exports dev.staircase.roots to
      dev.staircase.compiler;
  exports dev.staircase.solver.call to
      dev.staircase.compiler;
  exports dev.staircase.solver.chain to
      dev.staircase.compiler;
  exports dev.staircase.solver.complex to
      dev.staircase.compiler;
  exports dev.staircase.solver.tape to
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.solver.plan to
      dev.staircase.compiler,
      dev.staircase.processor;
  exports dev.staircase.text to
      dev.staircase.algebra,
      dev.staircase.compiler,
      dev.staircase.processor;
}
