package dev.staircase.testing.machines;

import static dev.staircase.testing.machines.Arm.POSE;
import static dev.staircase.testing.machines.Arm.ROTATION_AND_POINT;
import static dev.staircase.testing.machines.Coordinate.RADIANS;
import static dev.staircase.testing.machines.Motion.X;
import static dev.staircase.testing.machines.Motion.Y;
import static dev.staircase.testing.machines.Motion.Z;
import static java.util.Collections.nCopies;

import java.util.ArrayList;
import java.util.List;

/** The kinematics of each arm among the resources. */
final class Arms {
  static final double[] PUMA = {
    0.67183, 0, 90, 0, 0.4318, 0, 0.15005, 0.0203, -90, 0.4318, 0, 90, 0, 0, -90, 0, 0, 0
  };
  static final double[] UR5E = ur(90, 0.1625, 0.425, 0.3922, 0.1333, 0.0997, 0.0996);

  private static final int[] TWO_AXES_AND_POINT = {0, 4, 8, 2, 6, 10, 3, 7, 11};
  private static final int[] AXIS_AND_POINT = {2, 6, 10, 3, 7, 11};
  private static final int[] HEADING_AND_POINT = {0, 1, 4, 5, 3, 7, 11};
  private static final List<Coordinate> SIX = nCopies(6, RADIANS);
  private static final List<Coordinate> LENGTHS =
      nCopies(6, Coordinate.length(0.5).within(0.08, 0.6));

  private Arms() {}

  static List<Machine> ofTheTable() {
    Chain crx =
        Chain.modified(0, 0, 0, 0, 0, -90, 0, 0.54, 180, -0.54, 0, -90, 0.15, 0, 90, -0.16, 0, -90);
    Chain panda =
        Chain.modified(
            0.333, 0, 0, 0, 0, -90, 0.316, 0, 90, 0, 0.0825, 90, 0.384, -0.0825, -90, 0, 0, 90,
            0.107, 0.088, 90);
    Chain calibrated =
        new Chain()
            .link(0.16253, 0.00011, 89.97)
            .link(0.0002, -0.42517, 0.03)
            .link(-0.0001, -0.39211, -0.12)
            .link(0.13337, 0.00004, 90.02)
            .link(0.09962, -0.00007, -89.96)
            .link(0.09958, 0, 0);
    Chain general =
        new Chain()
            .link(0.9, 0.8, 20)
            .link(3.7, 1.2, 31)
            .link(1, 0.33, 45)
            .link(0.5, 1.8, 81)
            .link(2.1, 0.6, 12)
            .link(0.63, 2.2, 100);
    return List.of(
        new Arm("puma-560", ROTATION_AND_POINT, SIX, Chain.standard(PUMA)),
        new Arm("ur5e", ROTATION_AND_POINT, SIX, Chain.standard(UR5E)),
        new Arm("crx-10ia", ROTATION_AND_POINT, SIX, crx),
        new Arm("panda", ROTATION_AND_POINT, SIX, List.of(RADIANS), known -> panda),
        new Arm("ur5e-calibrated", ROTATION_AND_POINT, SIX, calibrated),
        new Arm("general-6r", ROTATION_AND_POINT, SIX, general));
  }

  /** Familiar arms, written in other ways. */
  static List<Machine> rewritten() {
    Chain ur10 =
        new Chain()
            .revolute(Z)
            .about(Y, 0, 0, 0.128)
            .about(Y, 0.612, 0, 0.128)
            .about(Y, 1.184, 0, 0.128)
            .about(Vectors.vector(0, 0, -1), 1.184, 0.164, 0)
            .about(Y, 1.184, 0, 0.012)
            .shifted(1.184, 0.256, 0.012)
            .turned(X, -Math.PI / 2);
    Chain rounded =
        Chain.standard(ur(Math.toDegrees(1.5708), 0.1625, 0.425, 0.3922, 0.1333, 0.0997, 0.0996));
    return List.of(
        new Arm("puma-rotations", ROTATION_AND_POINT, SIX, Chain.standard(PUMA)),
        new Arm("puma-identity", POSE, SIX, Chain.standard(PUMA)),
        new Arm("ur5e-dh", POSE, SIX, Chain.standard(UR5E)),
        new Arm("ur5e-moved", POSE, SIX, Chain.standard(UR5E)),
        new Arm("ur5e-columns", TWO_AXES_AND_POINT, SIX, Chain.standard(UR5E)),
        new Arm("ur5e-rounded", POSE, SIX, rounded),
        new Arm("ur-lengths", POSE, SIX, LENGTHS, it -> Chain.standard(ur(90, it))),
        new Arm("ur10-axes", POSE, SIX, ur10),
        new Arm(
            "abb-degrees",
            POSE,
            nCopies(6, Coordinate.DEGREES),
            abb(0, 290, 0, 270, 70, 302, 72).turned(Z, Math.PI).inDegrees()),
        new Arm("abb-lengths", ROTATION_AND_POINT, SIX, LENGTHS, it -> abb(0.3, it)),
        kuka());
  }

  /** Arms of other builds. */
  static List<Machine> others() {
    Chain skew =
        new Chain()
            .shifted(0, 0, 0.3)
            .revolute(Z)
            .shifted(0.1, 0, 0.2)
            .revolute(1, 2, 2)
            .shifted(0.4, 0.1, 0)
            .revolute(0, 1, 1)
            .shifted(0.3, -0.1, 0.1)
            .revolute(3, 0, 4)
            .shifted(0.1, 0.1, 0.2)
            .revolute(1, -1, 1)
            .shifted(0, 0.15, 0.1)
            .revolute(X);
    Chain five =
        Chain.standard(0.35, 0.1, 90, 0, 0.5, 0, 0, 0.08, 90, 0.45, 0, -90, 0, 0, 90)
            .shifted(0, 0, 0.2);
    Chain jaco =
        Chain.standard(0.2755, 0, 90, 0, 0.41, 180, -0.0098, 0, 90)
            .link(-0.2501, 0, 60)
            .link(-0.0856, 0, 60)
            .link(-0.2028, 0, 180);
    Chain pieper = wrist(Chain.standard(0.4, 0.15, 70, 0.1, 0.5, 25, -0.08, 0.12, -80), 0.45, 0.1);
    Chain parallelogram =
        wrist(Chain.standard(0.78, 0.32, -90, 0, 1.075, 0, 0, 0.2, -90), 1.142, 0.2)
            .driven(2, 0, -1, 1);
    Chain palletiser =
        Chain.standard(0.8, 0.3, 90, 0, 0.95, 0, 0, 1.05, 0, 0, 0.25, -90, -0.2, 0, 0)
            .driven(3, 0, -1, -1)
            .driven(4, 0, 0, 0, 1);
    return List.of(
        new Arm("skew-axes", POSE, SIX, skew),
        iiwa(),
        stanford(),
        scara(),
        new Arm("five-joints", AXIS_AND_POINT, nCopies(5, RADIANS), five),
        new Arm("jaco", POSE, SIX, jaco),
        new Arm("pieper", POSE, SIX, pieper),
        new Arm("parallelogram", POSE, SIX, parallelogram),
        new Arm("palletiser", HEADING_AND_POINT, nCopies(4, RADIANS), palletiser));
  }

  private static double[] ur(double right, double... l) {
    return Vectors.vector(
        l[0], 0, right, 0, -l[1], 0, 0, -l[2], 0, l[3], 0, right, l[4], 0, -right, l[5], 0, 0);
  }

  private static Chain abb(double elbow, double... l) {
    Chain arm = new Chain().link(l[0], l[1], -90).turned(Z, -Math.PI / 2).link(0, l[2], 0);
    return wrist(arm.turned(Z, elbow).link(0, l[3], -90), l[4], l[5]);
  }

  private static Chain wrist(Chain arm, double forearm, double flange) {
    return arm.link(forearm, 0, 90).link(0, 0, -90).link(flange, 0, 0);
  }

  private static Machine kuka() {
    Chain chain =
        new Chain()
            .shifted(0, 0, 0.4)
            .revolute(0, 0, -1)
            .shifted(0.025, 0, 0)
            .revolute(Y)
            .shifted(0.455, 0, 0)
            .revolute(Y)
            .shifted(0, 0, 0.035)
            .revolute(-1, 0, 0)
            .shifted(0.42, 0, 0)
            .revolute(Y)
            .shifted(0.08, 0, 0)
            .revolute(-1, 0, 0)
            .turned(Y, Math.PI / 2);
    List<Coordinate> limits =
        List.of(
            RADIANS.within(-2.96, 2.96),
            RADIANS.within(-3.31, 0.79),
            RADIANS.within(-2.09, 2.72),
            RADIANS.within(-3.22, 3.22),
            RADIANS.within(-2.09, 2.09),
            RADIANS.within(-6.1, 6.1));
    return new Arm("kuka-limits", POSE, limits, chain);
  }

  private static Machine iiwa() {
    Chain chain =
        Chain.standard(0.36, 0, -90, 0, 0, 90, 0.42, 0, 90, 0, 0, -90)
            .link(0.4, 0, -90)
            .link(0, 0, 90)
            .link(0.126, 0, 0);
    for (int joint = 2; joint < 7; joint++) {
      double[] factors = new double[7];
      factors[joint == 2 ? 6 : joint - 1] = 1;
      chain.driven(joint, factors);
    }
    return new Arm("iiwa", POSE, SIX, List.of(RADIANS), known -> chain);
  }

  private static Machine stanford() {
    Chain chain =
        Chain.standard(0.412, 0, -90, 0.154, 0, 90)
            .prismatic(Z)
            .link(0, 0, -90)
            .link(0, 0, 90)
            .link(0.263, 0, 0);
    List<Coordinate> joints = new ArrayList<>(SIX);
    joints.set(2, Coordinate.length(1).within(0.3, 1.27));
    return new Arm("stanford", POSE, joints, chain);
  }

  private static Machine scara() {
    Chain chain = Chain.standard(0.4, 0.325, 0, 0, 0.275, 0).prismatic(0, 0, -1).revolute(Z);
    Coordinate drop = Coordinate.length(0.4).within(0, 0.2);
    return new Arm("scara", HEADING_AND_POINT, List.of(RADIANS, RADIANS, drop, RADIANS), chain);
  }
}
