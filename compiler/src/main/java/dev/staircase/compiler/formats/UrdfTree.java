package dev.staircase.compiler.formats;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The links of a robot description, which its joints must join into one tree. */
final class UrdfTree {
  /** A pose fixes no more joints. */
  static final int FREEDOMS = 6;

  private final XmlElement robot;
  private final Map<String, XmlElement> links = new LinkedHashMap<>();
  private final Map<String, UrdfJoint> joints = new LinkedHashMap<>();
  private final Map<String, UrdfJoint> above = new HashMap<>();
  private final Map<String, List<UrdfJoint>> below = new HashMap<>();

  /** For each link, the movable joints between it and the root. */
  private final Map<String, Integer> depths = new HashMap<>();

  UrdfTree(XmlElement robot) {
    this.robot = robot;
    for (XmlElement link : robot.all("link")) {
      if (links.put(text(link, "name"), link) != null) {
        throw link.errorIn("name", "two links have this name; rename one");
      }
    }
    robot.all("joint").forEach(this::add);
    if (joints.values().stream().noneMatch(UrdfJoint::moves)) {
      throw robot.error("the robot has no joint that moves, so there is nothing to solve");
    }
    measure();
  }

  static boolean isMacro(String value) {
    return value.contains("${") || value.contains("$(");
  }

  /** An attribute that must be there. */
  static String text(XmlElement element, String attribute) {
    String value = element.attribute(attribute).orElse("").strip();
    if (value.isEmpty()) {
      throw element.error("<%s> needs the attribute '%s'".formatted(element.name(), attribute));
    } else if (isMacro(value)) {
      throw element.errorIn(attribute, UrdfParser.XACRO);
    }
    return value;
  }

  private void add(XmlElement element) {
    UrdfJoint joint =
        new UrdfJoint(
            text(element, "name"),
            text(element, "type"),
            link(element, "parent"),
            link(element, "child"),
            element);
    if (joints.put(joint.name(), joint) != null) {
      throw element.errorIn("name", "two joints have this name; rename one");
    }
    UrdfJoint other = above.put(joint.child(), joint);
    if (other != null) {
      throw element.error(
          "this joint closes a loop, as %s is the child of %s too; write a closed linkage as a .poly file"
              .formatted(quote(joint.child()), quote(other.name())));
    }
    below.computeIfAbsent(joint.parent(), unused -> new ArrayList<>()).add(joint);
  }

  private String link(XmlElement joint, String role) {
    XmlElement end =
        joint
            .first(role)
            .orElseThrow(() -> joint.error("this joint needs a <" + role + " link=\"...\"/>"));
    String name = text(end, "link");
    if (!links.containsKey(name)) {
      String guess = Spelling.suggestion(name, List.copyOf(links.keySet()));
      throw end.errorIn(
          "link",
          "there is no link "
              + quote(name)
              + (guess.isEmpty() ? "; declare it with <link>" : guess));
    }
    return name;
  }

  private void measure() {
    List<String> roots = links.keySet().stream().filter(it -> !above.containsKey(it)).toList();
    List<String> reached = new ArrayList<>(roots);
    roots.forEach(it -> depths.put(it, 0));
    for (int i = 0; i < reached.size(); i++) {
      for (UrdfJoint joint : below(reached.get(i))) {
        depths.put(joint.child(), depth(joint.parent()) + (joint.moves() ? 1 : 0));
        reached.add(joint.child());
      }
    }
    for (UrdfJoint joint : joints.values()) {
      if (!depths.containsKey(joint.child())) {
        throw inLoopAbove(joint)
            .element()
            .error("this joint lies in a loop; write a closed linkage as a .poly file");
      }
    }
    if (roots.size() > 1) {
      throw Objects.requireNonNull(links.get(roots.get(1)))
          .error(
              "no joints connect %s with %s; add one, or delete the link"
                  .formatted(quote(roots.get(1)), quote(roots.get(0))));
    }
  }

  private UrdfJoint inLoopAbove(UrdfJoint start) {
    UrdfJoint joint = start;
    for (int i = 0; i < joints.size(); i++) {
      joint = Objects.requireNonNull(above.get(joint.parent()));
    }
    return joint;
  }

  private List<UrdfJoint> below(String link) {
    return below.getOrDefault(link, List.of());
  }

  private int depth(String link) {
    return depths.getOrDefault(link, 0);
  }

  Map<String, UrdfJoint> joints() {
    return joints;
  }

  /** The joints from the root to the tip. */
  List<UrdfJoint> chain(ChainChoice choice) {
    String tip = choice.tip() == null ? defaultTip(choice) : choice.tip();
    if (!links.containsKey(tip)) {
      UrdfJoint joint = joints.get(tip);
      throw robot.error(
          "the tip %s is no link%s"
              .formatted(
                  quote(tip),
                  joint == null
                      ? Spelling.suggestion(tip, List.copyOf(links.keySet()))
                      : " but a joint; its child is " + quote(joint.child())));
    }
    List<UrdfJoint> chain = new ArrayList<>();
    for (UrdfJoint joint = above.get(tip); joint != null; joint = above.get(joint.parent())) {
      chain.add(joint);
    }
    Collections.reverse(chain);
    return chain;
  }

  private String defaultTip(ChainChoice choice) {
    int most = Collections.max(depths.values());
    List<UrdfJoint> last =
        joints.values().stream().filter(it -> it.moves() && depth(it.child()) == most).toList();
    String tip = last.size() == 1 ? last.get(0).child() : fork(last);
    // Chains that part after a whole arm are its fingers. Any others may be two arms.
    if (last.size() > 1 && depth(tip) < FREEDOMS) {
      UrdfJoint other =
          last.stream()
              .skip(1)
              .min(Comparator.comparingInt(it -> depth(fork(List.of(last.get(0), it)))))
              .orElseThrow();
      throw other
          .element()
          .error(
              "the longest chains part at %s, and end at both %s and %s; name the tip, as in %s"
                  .formatted(
                      quote(tip),
                      quote(last.get(0).child()),
                      quote(other.child()),
                      choice.option("tip", "LINK")));
    }
    while (below(tip).size() == 1) {
      tip = below(tip).get(0).child();
    }
    return tip;
  }

  /** The last link that lies above all these joints. */
  private String fork(List<UrdfJoint> ends) {
    List<String> shared = ancestors(ends.get(0));
    ends.forEach(it -> shared.retainAll(new HashSet<>(ancestors(it))));
    return shared.get(0);
  }

  private List<String> ancestors(UrdfJoint start) {
    List<String> ancestors = new ArrayList<>();
    for (UrdfJoint joint = start; joint != null; joint = above.get(joint.parent())) {
      ancestors.add(joint.parent());
    }
    return ancestors;
  }
}
