/** Turns a declared polynomial system into specialised Java source. */
@SuppressWarnings("requires-automatic") // JavaPoet and Auto-Service have no module descriptors.
module dev.staircase.processor {
  requires com.palantir.javapoet;
  requires dev.staircase.compiler;
  requires static org.jspecify;
  requires java.compiler;
  requires static jdk.compiler;
  requires static com.google.auto.service;

  provides javax.annotation.processing.Processor with
      dev.staircase.processor.PolynomialSystemProcessor;
}
