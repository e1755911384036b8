package dev.staircase.compiler.formats;

import static dev.staircase.compiler.formats.UrdfNumber.ONE;
import static dev.staircase.compiler.formats.UrdfNumber.ZERO;
import static dev.staircase.text.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A joint of a robot description. Its numbers are read only if it lies on the chain. */
record UrdfJoint(String name, String type, String parent, String child, XmlElement element) {
  private static final List<String> TYPES = List.of("revolute", "continuous", "prismatic", "fixed");
  private static final Pattern INFINITE = Pattern.compile("(?i)\\s*+[+-]?inf(?:inity)?\\s*+");

  /** The limits of a joint, of which either may be absent. */
  record Range(Optional<UrdfNumber> lower, Optional<UrdfNumber> upper) {
    double width() {
      return lower.isEmpty() || upper.isEmpty()
          ? Double.POSITIVE_INFINITY
          : upper.get().value().subtract(lower.get().value()).doubleValue();
    }
  }

  boolean moves() {
    return !type.equals("fixed");
  }

  boolean slides() {
    return type.equals("prismatic");
  }

  void requireKnownType() {
    if (!TYPES.contains(type)) {
      throw element.errorIn(
          "type",
          "the joint %s has the type %s; a chain has revolute, continuous, prismatic and fixed joints only"
              .formatted(quote(name), quote(type)));
    }
  }

  /** A length or an angle, as the joint has it. */
  String spell(UrdfNumber position) {
    return slides() ? position.toString() : position.asAngle();
  }

  /** The poses whose product leads from the parent to the child, at a position of the joint. */
  List<String> motion(String position) {
    List<UrdfNumber> offset = origin("xyz");
    List<UrdfNumber> angles = origin("rpy");
    List<String> turns = new ArrayList<>();
    for (int axis = 2; axis >= 0; axis--) {
      if (angles.get(axis).signum() != 0) {
        turns.add(turn(axis, angles.get(axis).asAngle()));
      }
    }
    if (moves() && !slides()) {
      turns.add(rotation(position));
    }
    List<String> poses = new ArrayList<>();
    if (!turns.isEmpty() || offset.stream().anyMatch(it -> it.signum() != 0)) {
      poses.add(pose(turns, offset.toString()));
    }
    if (slides()) {
      poses.add(pose(List.of(), shift(position)));
    }
    return poses;
  }

  private static String pose(List<String> turns, String translation) {
    return "pose(%s, %s)"
        .formatted(turns.isEmpty() ? "identity(3)" : String.join("*", turns), translation);
  }

  private static String turn(int axis, String angle) {
    return "rot" + "xyz".charAt(axis) + "(" + angle + ")";
  }

  private String rotation(String angle) {
    List<UrdfNumber> axis = axis();
    int along = coordinateOf(axis);
    return along < 0
        ? "rot(" + axis + ", " + angle + ")"
        : turn(along, signed(axis.get(along), angle));
  }

  private String shift(String length) {
    List<UrdfNumber> axis = axis();
    int along = coordinateOf(axis);
    return along < 0
        ? "%s*%s/norm(%<s)".formatted(asFactor(length), axis)
        : IntStream.range(0, 3)
            .mapToObj(i -> i == along ? signed(axis.get(i), length) : "0")
            .toList()
            .toString();
  }

  private static String signed(UrdfNumber direction, String formula) {
    return direction.signum() > 0 ? formula : "-" + asFactor(formula);
  }

  static String asFactor(String formula) {
    return formula.contains(" ") || formula.startsWith("-") ? "(" + formula + ")" : formula;
  }

  /** The only entry that is not zero, or -1. */
  private static int coordinateOf(List<UrdfNumber> axis) {
    int[] used = IntStream.range(0, 3).filter(i -> axis.get(i).signum() != 0).toArray();
    return used.length == 1 ? used[0] : -1;
  }

  private List<UrdfNumber> origin(String attribute) {
    XmlElement origin = element.first("origin").orElse(null);
    if (origin == null) {
      return List.of(ZERO, ZERO, ZERO);
    }
    for (String key : origin.attributes().keySet()) {
      // To pass over a quaternion, or a slip, would give another robot.
      if (!key.equals("xyz") && !key.equals("rpy") && !key.contains(":")) {
        throw origin.errorIn(key, "unknown attribute " + quote(key) + "; <origin> has xyz and rpy");
      }
    }
    return UrdfNumber.read(origin, attribute, ZERO, ZERO, ZERO);
  }

  private List<UrdfNumber> axis() {
    XmlElement given = element.first("axis").orElse(null);
    if (given == null) {
      return List.of(ONE, ZERO, ZERO);
    }
    List<UrdfNumber> axis = UrdfNumber.read(given, "xyz", ZERO, ZERO, ZERO);
    if (axis.stream().allMatch(it -> it.signum() == 0)) {
      throw given.errorIn(
          "xyz",
          "the axis of " + quote(name) + " is zero; give it a direction, as in xyz=\"0 0 1\"");
    }
    return axis;
  }

  Optional<XmlElement> mimic() {
    return moves() ? element.first("mimic") : Optional.empty();
  }

  /** Empty if the joint has no bound. As URDF has it, one bound alone makes the other zero. */
  Optional<Range> range() {
    return element
        .first("limit")
        .filter(it -> !type.equals("continuous"))
        .filter(it -> it.attribute("lower").isPresent() || it.attribute("upper").isPresent())
        .map(it -> new Range(bound(it, "lower"), bound(it, "upper")))
        .filter(it -> it.lower.isPresent() || it.upper.isPresent());
  }

  private static Optional<UrdfNumber> bound(XmlElement limit, String side) {
    return limit.attribute(side).filter(INFINITE.asMatchPredicate()).isPresent()
        ? Optional.empty()
        : Optional.of(UrdfNumber.read(limit, side, ZERO).get(0));
  }
}
