package dev.staircase.compiler.formats;

import static dev.staircase.compiler.formats.UrdfTree.FREEDOMS;
import static dev.staircase.text.Spelling.quote;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A robot description, as the model that puts its tip at a target. Each line of that model shows
 * its errors on the element that it came from.
 */
final class UrdfFile {
  private final XmlElement robot;
  private final ChainChoice choice;
  private final UrdfTree tree;
  private final List<UrdfJoint> chain;

  /** By name, for the movable joints of the chain and for those that they mimic. */
  private final Map<String, UrdfDrive> drives = new LinkedHashMap<>();

  /** The joints that move by themselves, from the root to the tip. */
  private final List<UrdfJoint> leaders;

  private final Map<String, String> jointNames;
  private final Map<String, String> linkNames;
  private final Rewriter text;

  private UrdfFile(Snippet file, ChainChoice choice) {
    this.choice = choice;
    robot = UrdfParser.parse(file);
    tree = new UrdfTree(robot);
    chain = tree.chain(choice);
    chain.forEach(UrdfJoint::requireKnownType);
    findDrives();
    leaders =
        drives.values().stream()
            .filter(it -> it.joint().mimic().isEmpty())
            .map(UrdfDrive::joint)
            .toList();
    UrdfNames names = new UrdfNames();
    jointNames = names.claim(leaders.stream().map(UrdfJoint::name).toList());
    linkNames = names.claim(chain.stream().map(UrdfJoint::child).toList());
    text = new Rewriter(file);
    check();
  }

  static boolean startsAt(Snippet content) {
    return content.source().startsWith("<", content.start());
  }

  static SystemText cut(Snippet file, ChainChoice choice) {
    UrdfFile reader = new UrdfFile(file, choice);
    List<UrdfJoint> unknowns = reader.leaders(false);
    if (unknowns.size() > FREEDOMS) {
      throw unknowns.get(FREEDOMS).element().error(reader.tooMany());
    }
    return PolyFile.cut(reader.write());
  }

  /** The text of the model. It is meant to be edited, and so may have any number of unknowns. */
  static String model(Snippet file, ChainChoice choice) {
    return new UrdfFile(file, choice).write().source();
  }

  private void findDrives() {
    Set<String> onChain = chain.stream().map(UrdfJoint::name).collect(toSet());
    for (UrdfJoint joint : chain.stream().filter(UrdfJoint::moves).toList()) {
      UrdfDrive drive = UrdfDrive.of(joint, tree.joints());
      if (!drive.isConstant() && !onChain.contains(drive.leader().name())) {
        drives.putIfAbsent(drive.leader().name(), UrdfDrive.of(drive.leader(), tree.joints()));
      }
      drives.put(joint.name(), drive);
    }
  }

  private boolean isKnown(UrdfJoint joint) {
    return choice.known().contains(joint.name());
  }

  private List<UrdfJoint> leaders(boolean known) {
    return leaders.stream().filter(it -> isKnown(it) == known).toList();
  }

  private void check() {
    choice.known().forEach(this::requireLeader);
    if (leaders(false).isEmpty()) {
      throw robot.error(
          "no unknown joint lies between the root and the tip, so there is nothing to solve");
    }
    for (UrdfDrive drive : drives.values()) {
      if (drive.isConstant()) {
        continue;
      }
      boolean isUnknown = !isKnown(drive.leader());
      if (isUnknown) {
        drive.requirePolynomial(choice);
      }
      UrdfJoint joint = drive.joint();
      if (joint
          .range()
          .filter(it -> it.width() < 0 || (isUnknown && it.width() == 0))
          .isPresent()) {
        throw limit(joint)
            .error(
                "these limits leave %s no room to move; correct them, or delete 'lower' and 'upper'"
                    .formatted(quote(joint.name())));
      }
    }
  }

  private void requireLeader(String name) {
    if (jointNames.containsKey(name)) {
      return;
    }
    UrdfJoint joint = tree.joints().get(name);
    String reason =
        joint == null
            ? "there is no such joint" + Spelling.suggestion(name, List.copyOf(jointNames.keySet()))
            : !joint.moves()
                ? "it is fixed"
                : drives.containsKey(name) ? "it mimics another" : "it does not move the tip";
    throw (joint == null ? robot : joint.element())
        .error(
            "%s cannot be known: %s%s"
                .formatted(
                    quote(name),
                    reason,
                    reason.endsWith("?")
                        ? ""
                        : leaders.stream()
                            .map(UrdfJoint::name)
                            .collect(joining(", ", "; choose among ", ""))));
  }

  private String tooMany() {
    List<UrdfJoint> unknowns = leaders(false);
    return "%s unknown joints lead to %s, but a pose fixes only %s; make %s of them known, as in %s, or name an earlier tip, as in %s"
        .formatted(
            unknowns.size(),
            quote(chain.get(chain.size() - 1).child()),
            FREEDOMS,
            unknowns.size() - FREEDOMS,
            choice.option("known", unknowns.get(unknowns.size() - 1).name()),
            choice.option("tip", unknowns.get(FREEDOMS - 1).child()));
  }

  private Snippet write() {
    writeRemarks();
    line(robot, "variables: " + leaders(false).stream().map(this::name).collect(joining(", ")));
    line(
        robot,
        "parameters: pose(3) target"
            + leaders(true).stream().map(it -> ", " + name(it)).collect(joining()));
    String link = "";
    for (UrdfJoint joint : chain) {
      List<String> factors = new ArrayList<>(link.isEmpty() ? List.of() : List.of(link));
      UrdfDrive drive = drives.get(joint.name());
      factors.addAll(joint.motion(drive == null ? "0" : position(drive)));
      link = Objects.requireNonNull(linkNames.get(joint.child()));
      line(
          joint.element(),
          "let " + link + " = " + (factors.isEmpty() ? "identity(4)" : String.join("*", factors)));
    }
    line(robot, "equations: " + link + " = target");
    writeLimits();
    return text.finish();
  }

  private void writeRemarks() {
    remark(
        "The joints that put %s at a target, which is a pose in the frame of %s."
            .formatted(quote(chain.get(chain.size() - 1).child()), quote(chain.get(0).parent())));
    for (UrdfJoint joint : leaders) {
      if (!name(joint).equals(joint.name())) {
        remark(name(joint) + " is the joint " + quote(joint.name()) + ".");
      }
    }
    int count = leaders(false).size();
    if (count > FREEDOMS) {
      remark(
          "A pose fixes only six joints: move %s to the parameters, or add equations."
              .formatted(count - FREEDOMS));
    } else if (count < FREEDOMS) {
      remark(
          "Fewer than six joints miss most poses: keep only as many equations as there are joints.");
    }
  }

  /** Joints that move together are in the same turn, so one that restricts brings in all. */
  private void writeLimits() {
    List<UrdfDrive> limited =
        drives.values().stream()
            .filter(it -> !it.isConstant() && it.joint().range().isPresent())
            .toList();
    Set<String> restricted =
        limited.stream()
            .filter(UrdfDrive::restricts)
            .map(it -> it.leader().name())
            .collect(toSet());
    List<UrdfDrive> kept =
        limited.stream().filter(it -> restricted.contains(it.leader().name())).toList();
    for (int i = 0; i < kept.size(); i++) {
      UrdfJoint joint = kept.get(i).joint();
      UrdfJoint.Range range = joint.range().orElseThrow();
      line(
          limit(joint),
          (i == 0 ? "where:\n" : "")
              + range.lower().map(it -> joint.spell(it) + " <= ").orElse("")
              + position(kept.get(i))
              + range.upper().map(it -> " <= " + joint.spell(it)).orElse("")
              + (i + 1 < kept.size() ? "," : ""));
    }
  }

  private static XmlElement limit(UrdfJoint joint) {
    return joint.element().first("limit").orElseThrow();
  }

  private String position(UrdfDrive drive) {
    return drive.position(name(drive.leader()));
  }

  private String name(UrdfJoint joint) {
    return jointNames.getOrDefault(joint.name(), "");
  }

  private void remark(String sentence) {
    line(robot, "# " + sentence.replaceAll("[\\p{Cc}\\v]", " "));
  }

  private void line(XmlElement source, String line) {
    text.derive(source.place().start(), line + "\n");
  }
}
