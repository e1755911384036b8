package dev.staircase.cli.command;

import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.extension.Joint;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.text.PolynomialText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A system over a number field as one over QQ, in which the generator is the last unknown. */
final class NumberFieldSystem {
  private NumberFieldSystem() {}

  /** Its solutions are those of the system at each complex root of the generator's polynomial. */
  static SystemDefinition overRationals(SystemDefinition system) {
    List<String> names =
        Stream.concat(system.variables().stream(), system.parameters().stream()).toList();
    Ring ring =
        Ring.of(names, MonomialOrder.of(MonomialOrder.Kind.GREVLEX, names.size()), system.field());
    Joint joint = new Joint(ring);
    List<Snippet> pieces = new ArrayList<>();
    add(pieces, Key.VARIABLES, system.variables().stream());
    add(pieces, Key.VARIABLES, system.field().letters().stream());
    add(pieces, Key.PARAMETERS, system.parameters().stream());
    add(
        pieces,
        Key.EQUATIONS,
        joint.flatten(Expansion.equations(system, ring)).stream()
            .map(f -> PolynomialText.print(joint.flat(), f)));
    SystemDefinition flat = new SystemText(pieces, system.place()).check();
    return new SystemDefinition(
        flat.variables(),
        flat.parameters(),
        flat.order(),
        flat.field(),
        List.of(),
        flat.equations(),
        system.generation(),
        system.place(),
        null);
  }

  private static void add(List<Snippet> pieces, Key key, Stream<String> texts) {
    texts.forEach(text -> pieces.add(Snippet.of(key.attribute(), -1, text)));
  }
}
