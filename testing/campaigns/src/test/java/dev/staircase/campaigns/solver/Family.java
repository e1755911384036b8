package dev.staircase.campaigns.solver;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.processor.Compiled;
import dev.staircase.solver.RealSolver;
import dev.staircase.text.PolynomialText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A system with parameters, its generated solver, and its instances in exact arithmetic. */
record Family(SystemDefinition system, RealSolver solver, String text) {
  /** Takes the name of a file, or unknowns, parameters and equations with bars between them. */
  static Family of(String line) {
    String[] parts = line.split("\\|", -1);
    String text =
        parts.length == 1
            ? resource("/" + line + ".poly")
            : "variables: %s\nparameters: %s\nequations:\n%s\n"
                .formatted(parts[0], parts[1], parts[2]);
    SystemDefinition system = SystemFile.parse("system.poly", text);
    return new Family(
        system, Compiled.file("test.poly", text).create("TestSolver", RealSolver.class), text);
  }

  static String resource(String path) {
    try (var in = Family.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every double is a fraction. */
  GroebnerBasis exactly(double[] parameters) {
    List<Rational> values =
        Arrays.stream(parameters).mapToObj(p -> Rational.of(new BigDecimal(p))).toList();
    PolynomialRing ring = PolynomialRing.of(system.variables(), "grevlex", "QQ");
    return ring.groebnerBasis(
        Expansion.equations(system, system.ring(), values).stream()
            .map(equation -> ring.parse(PolynomialText.print(system.ring(), equation)))
            .toList());
  }

  /** The equations as polynomials in the parameters and then the unknowns. */
  List<Polynomial> generically() {
    List<String> names =
        Stream.concat(system.parameters().stream(), system.variables().stream()).toList();
    PolynomialRing ring = PolynomialRing.of(names, "grevlex", "QQ");
    var internal =
        Ring.of(names, MonomialOrder.of(MonomialOrder.Kind.GREVLEX, names.size()), Field.QQ);
    return Expansion.equations(system, internal).stream()
        .map(equation -> ring.parse(PolynomialText.print(internal, equation)))
        .toList();
  }
}
