package dev.staircase.algebra.modules;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.engine.Engine;
import dev.staircase.groebner.Reporter;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Terms;
import java.util.List;

/** What the engine makes of encoded vectors, ready to divide by. */
final class ModuleBasis {
  private final Encoding encoding;
  private final List<Terms> elements;
  private final Divider divider;

  private ModuleBasis(Encoding encoding, List<Terms> elements) {
    this.encoding = encoding;
    this.elements = elements;
    divider = new Divider(encoding.ring(), elements);
  }

  /** The reduced Gröbner basis. */
  static ModuleBasis reduced(Encoding encoding, List<ModuleVector> generators) {
    return new ModuleBasis(
        encoding,
        encoding
            .unchangedRing()
            .map(ring -> encoding.encode(idealBasis(ring, generators)))
            .orElseGet(
                () ->
                    Engine.automatic(encoding.ring(), encoding.encode(generators), proven())
                        .polynomials()));
  }

  private static List<ModuleVector> idealBasis(PolynomialRing ring, List<ModuleVector> generators) {
    GroebnerBasis basis =
        ring.groebnerBasis(
            generators.stream().map(vector -> vector.get(0)).toList(),
            GroebnerOptions.defaults().withCertification(true));
    return Submodule.of(ring, basis.polynomials()).generators();
  }

  /** A Gröbner basis in the upper of two tiers, and generators of what lies in the lower one. */
  static ModuleBasis tracked(Encoding encoding, List<ModuleVector> generators) {
    return new ModuleBasis(encoding, Engine.tracked(encoding.ring(), encoding.encode(generators)));
  }

  private static Settings proven() {
    return new Settings(1, false, true, new Reporter(null), null);
  }

  Encoding encoding() {
    return encoding;
  }

  List<Terms> elements() {
    return elements;
  }

  List<ModuleVector> vectors() {
    return vectorsFrom(0);
  }

  /** The elements whose leading terms stand at this position or a later one. */
  List<ModuleVector> vectorsFrom(int position) {
    return elements.stream()
        .filter(element -> encoding.position(element, 0) >= position)
        .map(encoding::decode)
        .toList();
  }

  List<ModuleVector> leadingTerms() {
    return elements.stream().map(element -> encoding.decode(element, 1)).toList();
  }

  ModuleVector remainder(ModuleVector vector) {
    return encoding.decode(divider.remainder(encoding.encode(vector)));
  }
}
