package dev.staircase.compiler.chain;

import dev.staircase.compiler.closedform.Step;
import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.solver.plan.ModelTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The equations in one joint's value that a loop gives when its other unknown joints leave one or
 * two figures in place (Paden and Kahan; Elias and Wen). Each comes with a bound on its errors.
 */
final class Subproblems {
  private final Loop loop;
  private final Space space;
  private final Graph s;
  private final ErrorBounds rounding;

  /** The sizes of a direction and of a length, before any joint has moved them. */
  private final Node angleSize;

  private final Node lengthSize;

  Subproblems(Loop loop, FlatModel model) {
    this.loop = loop;
    space = loop.space;
    s = loop.s;
    rounding = new ErrorBounds(s, model::sizeOf);
    Chain chain = loop.chain;
    Stream<Node> directions =
        Stream.concat(chain.joints().stream().map(Joint::direction), chain.goal().axes().stream())
            .flatMap(List::stream)
            .filter(it -> !it.isConstant());
    angleSize = s.add(s.of(1), s.divide(rounding.ofAll(directions), s.of(16)));
    lengthSize =
        s.divide(
            rounding.ofAll(
                Stream.concat(
                        chain.joints().stream().map(Joint::point), Stream.of(chain.goal().origin()))
                    .flatMap(List::stream)),
            s.of(2));
  }

  /** The joint takes one figure to another. Empty if that says nothing of it. */
  Optional<Step> taking(Joint joint, Figure from, Figure to, Figure source) {
    if (joint.slides()) {
      List<Node> normal = from.isPoint() ? joint.direction() : from.direction();
      return from.isDirection()
          ? Optional.empty()
          : Optional.of(
              step(
                  ModelTables.POLYNOMIAL,
                  joint,
                  List.of(
                      s.dot(normal, space.minus(from.point(), to.point())),
                      s.dot(normal, joint.direction())),
                  size(source)));
    } else if (!from.isPoint() && !from.isDirection()) {
      return Optional.empty();
    }
    List<Node> x = loop.normal(List.of(joint.direction()));
    List<Node> y = space.cross(joint.direction(), x);
    List<Node> coordinates =
        Stream.of(from, to)
            .map(it -> arm(joint, it))
            .flatMap(it -> Stream.of(s.dot(x, it), s.dot(y, it)))
            .toList();
    return Optional.of(
        step(ModelTables.ROTATION, joint, coordinates, from.isPoint() ? size(source) : s.of(1)));
  }

  /** The joint moves one figure so that it has to another the measure that a second pair has. */
  Step measuring(
      Joint joint, Figure moving, Figure still, List<Figure> second, List<Figure> sources) {
    Node measure = second.get(0).measure(space, second.get(1));
    boolean arePoints = moving.isPoint() && still.isPoint();
    Node lever = moving.isDirection() ? s.of(1) : s.add(size(sources.get(0)), size(sources.get(1)));
    List<Node> axis = joint.direction();
    Node reach =
        arePoints
            ? s.add(
                space.extent(space.minus(moving.point(), joint.point())),
                space.extent(space.minus(still.point(), joint.point())))
            : s.of(1);
    if (joint.slides()) {
      Figure shifted =
          moving.map(it -> space.plus(it, space.times(joint.root().first(), axis)), it -> it);
      Node slope =
          s.replace(
                  List.of(
                      Derivatives.by(s, joint.root().first()).of(shifted.measure(space, still))),
                  it -> it.equals(joint.root().first()) ? s.of(0) : null)
              .get(0);
      List<Node> all = List.of(s.subtract(moving.measure(space, still), measure), slope, s.of(1));
      return step(
          ModelTables.POLYNOMIAL,
          joint,
          all.subList(0, arePoints ? 3 : 2),
          arePoints ? s.multiply(lever, s.add(reach, lever)) : lever);
    }
    List<Node> w = arm(joint, moving);
    List<Node> y = arm(joint, still);
    Node factor = s.of(arePoints ? -2 : 1);
    Figure plane = moving.isPoint() ? still : moving;
    Node rest =
        arePoints
            ? s.add(space.square(w), space.square(y))
            : plane.isDirection()
                ? s.of(0)
                : s.dot(plane.direction(), space.minus(joint.point(), plane.point()));
    Node along = s.multiply(s.dot(w, axis), s.dot(y, axis));
    Node a = s.multiply(factor, s.dot(y, space.across(w, axis)));
    Node b = s.multiply(factor, s.dot(y, space.cross(axis, w)));
    Node c = s.subtract(s.add(rest, s.multiply(factor, along)), measure);
    List<Node> coefficients =
        new ArrayList<>(Step.harmonic(s, joint.root(), a, b, c).coefficients());
    List<Node> sizes =
        new ArrayList<>(
            step(ModelTables.HARMONIC, joint, coefficients.subList(0, 3), s.multiply(lever, reach))
                .sizes());
    Node ofDiscriminant = s.dot(coefficients.subList(0, 3).stream().map(s::abs).toList(), sizes);
    List<Node> heights = List.of(s.dot(w, axis), s.dot(y, axis));
    if (moving.isDirection() && loop.areConstant(heights)) {
      // The Gram determinant keeps its digits where the second pair is nearly parallel, as in a
      // stretched wrist.
      List<Node> sine = space.cross(second.get(0).direction(), second.get(1).direction());
      coefficients.set(
          3,
          s.subtract(
              space.square(sine),
              s.subtract(
                  s.dot(heights, heights), s.multiply(s.of(2), s.multiply(along, measure)))));
      ofDiscriminant =
          s.multiply(
              s.add(space.extent(sine), space.extent(heights)), size(coefficients.get(3), s.of(1)));
    }
    sizes.add(s.multiply(s.of(2), ofDiscriminant));
    return new Step(ModelTables.HARMONIC, joint.root(), coefficients, sizes);
  }

  /** What the joint turns: a direction, or the way from its axis to a point. */
  private List<Node> arm(Joint joint, Figure figure) {
    return figure.isPoint() ? space.minus(figure.point(), joint.point()) : figure.direction();
  }

  /** How far a figure, before any joint has moved it, and the joints lie apart. */
  private Node size(Figure source) {
    return s.add(lengthSize, rounding.ofAll(source.point().stream()));
  }

  private Step step(int kind, Joint joint, List<Node> coefficients, Node lever) {
    return new Step(
        kind,
        joint.root(),
        coefficients,
        coefficients.stream().map(it -> size(it, lever)).toList());
  }

  /**
   * No turn changes a length, so the rounding of a long formula is that of its lever. A slide adds
   * to it.
   */
  private Node size(Node coefficient, Node lever) {
    List<Node> inputs = Graph.reach(List.of(coefficient)).stream().filter(Node::isInput).toList();
    List<Node> slides =
        loop.chain.joints().stream()
            .filter(Joint::slides)
            .map(it -> it.root().first())
            .filter(inputs::contains)
            .map(s::abs)
            .toList();
    Node stretch = s.add(s.of(1), s.divide(s.sum(slides), space.number(loop.scale)));
    return inputs.isEmpty()
        ? s.abs(coefficient)
        : s.multiply(s.multiply(lever, angleSize), stretch);
  }
}
