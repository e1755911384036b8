/** Turns the text of a system into a plan, and a plan into a solver at run time. */
@SuppressWarnings("module") // The targets of qualified exports are built later.
module dev.staircase.compiler {
  requires transitive dev.staircase;
  requires java.xml;
  requires static org.jspecify;

  exports dev.staircase.compiler;
  exports dev.staircase.compiler.analysis to
      dev.staircase.processor;
  exports dev.staircase.compiler.closedform to
      dev.staircase.processor;
  exports dev.staircase.compiler.elimination to
      dev.staircase.processor;
  exports dev.staircase.compiler.fit to
      dev.staircase.processor;
  exports dev.staircase.compiler.formats to
      dev.staircase.processor;
  exports dev.staircase.compiler.formula to
      dev.staircase.processor;
  exports dev.staircase.compiler.lowering to
      dev.staircase.algebra,
      dev.staircase.processor;
  exports dev.staircase.compiler.model to
      dev.staircase.algebra,
      dev.staircase.processor;
  exports dev.staircase.compiler.plan to
      dev.staircase.processor;
  exports dev.staircase.compiler.stages to
      dev.staircase.processor;
  exports dev.staircase.compiler.system to
      dev.staircase.algebra,
      dev.staircase.processor;
  exports dev.staircase.compiler.tape to
      dev.staircase.processor;
  exports dev.staircase.compiler.text to
      dev.staircase.processor;
}
