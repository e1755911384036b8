package dev.staircase.compiler.formats;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * How a movable joint gets its position: it is a factor times that of its leader, plus an offset. A
 * joint that mimics no other is its own leader.
 */
record UrdfDrive(UrdfJoint joint, UrdfJoint leader, UrdfNumber factor, UrdfNumber offset) {
  private static final int MOST_STEPS = 8;

  static UrdfDrive of(UrdfJoint joint, Map<String, UrdfJoint> joints) {
    UrdfJoint leader = joint;
    BigDecimal factor = BigDecimal.ONE;
    BigDecimal offset = BigDecimal.ZERO;
    for (int step = 0; leader.mimic().isPresent(); step++) {
      XmlElement mimic = leader.mimic().get();
      if (step == MOST_STEPS) {
        throw mimic.error(
            "joints mimic each other in a loop, or in more than %s steps; name one that moves by itself"
                .formatted(MOST_STEPS));
      }
      offset = offset.add(factor.multiply(number(mimic, "offset", UrdfNumber.ZERO)));
      factor = factor.multiply(number(mimic, "multiplier", UrdfNumber.ONE));
      leader = followed(mimic, joints);
    }
    return new UrdfDrive(joint, leader, new UrdfNumber(factor), new UrdfNumber(offset));
  }

  private static BigDecimal number(XmlElement mimic, String attribute, UrdfNumber absent) {
    return UrdfNumber.read(mimic, attribute, absent).get(0).value();
  }

  private static UrdfJoint followed(XmlElement mimic, Map<String, UrdfJoint> joints) {
    String name = UrdfTree.text(mimic, "joint");
    UrdfJoint leader = joints.get(name);
    if (leader == null) {
      throw mimic.errorIn(
          "joint",
          "there is no joint "
              + quote(name)
              + Spelling.suggestion(name, List.copyOf(joints.keySet())));
    } else if (!leader.moves()) {
      throw mimic.errorIn("joint", quote(name) + " is fixed; mimic a joint that moves");
    }
    leader.requireKnownType();
    return leader;
  }

  boolean isConstant() {
    return factor.signum() == 0;
  }

  /** With an unknown leader, the equations must stay polynomial in its sine and cosine. */
  void requirePolynomial(ChainChoice choice) {
    String remedy =
        "; else make its leader a parameter, as in " + choice.option("known", leader.name());
    if (joint.slides() != leader.slides()) {
      throw joint
          .mimic()
          .orElseThrow()
          .error("a joint can mimic only one of its own kind" + remedy);
    } else if (!joint.slides() && !factor.isWhole()) {
      throw joint
          .mimic()
          .orElseThrow()
          .errorIn("multiplier", "a joint that turns can mimic only by a whole multiple" + remedy);
    }
  }

  /** As a formula, given the leader's name in the model. */
  String position(String name) {
    String shift = joint.spell(offset);
    if (isConstant()) {
      return shift;
    }
    String multiple =
        switch (factor.toString()) {
          case "1" -> name;
          case "-1" -> "-" + name;
          default -> factor + "*" + name;
        };
    return offset.signum() == 0
        ? multiple
        : multiple + (offset.signum() < 0 ? " - " + shift.substring(1) : " + " + shift);
  }

  /** Whether the joint's limits keep its leader from some position, in every turn. */
  boolean restricts() {
    double turn = 2 * Math.PI * (1 - 1e-14) * Math.abs(factor.value().doubleValue());
    return joint.range().filter(it -> joint.slides() || it.width() < turn).isPresent();
  }
}
