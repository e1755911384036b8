package dev.staircase.benchmarks.solver;

import dev.staircase.solver.RealSolver;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import solvers.Arm3rSolver;
import solvers.GpsPseudorangesSolver;
import solvers.P3pSolver;
import solvers.Planar3rprSolver;
import solvers.PowerFlow3busSolver;
import solvers.QuarticStationarySolver;
import solvers.RadialDistortion8ptSolver;
import solvers.RelativePose5ptSolver;
import solvers.SharedFocal6ptSolver;
import solvers.StewartPlatformSolver;
import solvers.ThreeQuadricsSolver;
import solvers.TwoConicsSolver;

/** The twelve problems, each with its generated solver and its random scenes. */
public enum Problem {
  GPS_PSEUDORANGES,
  TWO_CONICS,
  ARM_3R,
  PLANAR_3RPR,
  POWER_FLOW_3BUS,
  P3P,
  THREE_QUADRICS,
  QUARTIC_STATIONARY,
  RELATIVE_POSE_5PT,
  SHARED_FOCAL_6PT,
  RADIAL_DISTORTION_8PT,
  STEWART_PLATFORM;

  static Problem named(String fileName) {
    return valueOf(fileName.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  RealSolver newSolver() {
    return switch (this) {
      case GPS_PSEUDORANGES -> new GpsPseudorangesSolver();
      case TWO_CONICS -> new TwoConicsSolver();
      case ARM_3R -> new Arm3rSolver();
      case PLANAR_3RPR -> new Planar3rprSolver();
      case POWER_FLOW_3BUS -> new PowerFlow3busSolver();
      case P3P -> new P3pSolver();
      case THREE_QUADRICS -> new ThreeQuadricsSolver();
      case QUARTIC_STATIONARY -> new QuarticStationarySolver();
      case RELATIVE_POSE_5PT -> new RelativePose5ptSolver();
      case SHARED_FOCAL_6PT -> new SharedFocal6ptSolver();
      case RADIAL_DISTORTION_8PT -> new RadialDistortion8ptSolver();
      case STEWART_PLATFORM -> new StewartPlatformSolver();
    };
  }

  /** Scenes are not filtered for conditioning, so some are close to singular. */
  List<Instance> instances(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> instance(random)).limit(count).toList();
  }

  private Instance instance(Random random) {
    return switch (this) {
      case GPS_PSEUDORANGES -> Networks.pseudoranges(random);
      case TWO_CONICS -> DenseSystems.quadrics(2, random);
      case ARM_3R -> Mechanisms.arm(random);
      case PLANAR_3RPR -> Mechanisms.planarPlatform(random);
      case POWER_FLOW_3BUS -> Networks.powerFlow(random);
      case P3P -> Cameras.threePoints(random);
      case THREE_QUADRICS -> DenseSystems.quadrics(3, random);
      case QUARTIC_STATIONARY -> DenseSystems.quartic(random);
      case RELATIVE_POSE_5PT -> Cameras.fivePoints(random);
      case SHARED_FOCAL_6PT -> Cameras.sixPoints(random);
      case RADIAL_DISTORTION_8PT -> Cameras.eightPoints(random);
      case STEWART_PLATFORM -> Mechanisms.hexapod(random);
    };
  }

  /** The name of the system file, without its ending. */
  String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
