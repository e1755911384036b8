package dev.staircase.campaigns.minimum;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import dev.staircase.campaigns.minimum.Family.Chart;
import dev.staircase.campaigns.minimum.Family.Formula;
import java.util.List;
import java.util.stream.Stream;

/** Problems with bounds, each of which has a best value wherever it has a feasible point. */
final class Families {
  private static final Chart BOX = (p, u, v, w) -> point(p.r() * (2 * u - 1), p.s() * v, 2 * w - 1);
  private static final Formula IN_INTERVAL = (p, x, y, z) -> p.r() - abs(x);
  private static final Formula IN_BOX =
      (p, x, y, z) -> min(min(p.r() - abs(x), 1 - abs(z)), min(y, p.s() - y));
  private static final Chart DISC = (p, u, v, w) -> polar(p.r() * u, v, 0);
  private static final Formula IN_DISC = (p, x, y, z) -> p.r() - norm(x, y, z);

  private Families() {}

  static List<Family> all() {
    return Stream.of(onALine(), inAPlane(), inSpace()).flatMap(List::stream).toList();
  }

  static Family named(String name) {
    return all().stream()
        .filter(it -> it.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not among " + all()));
  }

  private static List<Family> onALine() {
    Chart interval = (p, u, v, w) -> point(p.r() * (2 * u - 1));
    return List.of(
        new Family(
            "quartic",
            "minimize: a*x^4 + b*x^3 + c*x^2 + d*x\nwhere: -r <= x <= r",
            1,
            interval,
            (p, x, y, z) -> x * (p.d() + x * (p.c() + x * (p.b() + x * p.a()))),
            IN_INTERVAL),
        new Family(
            "highest-cubic",
            "maximize: x^3 + a*x^2 + b*x\nwhere: c <= x <= c + r",
            1,
            (p, u, v, w) -> point(p.c() + p.r() * u),
            (p, x, y, z) -> x * (p.b() + x * (p.a() + x)),
            (p, x, y, z) -> min(x - p.c(), p.c() + p.r() - x)),
        new Family(
            "kinks",
            "minimize: s*abs(x - a) + b*abs(x - c) + d*x^2\nwhere: -r <= x <= r",
            1,
            interval,
            (p, x, y, z) -> p.s() * abs(x - p.a()) + p.b() * abs(x - p.c()) + p.d() * x * x,
            IN_INTERVAL),
        new Family(
            "parabola-segment",
            "minimize: norm([x, x^2] - [a, b])\nwhere: -r <= x <= r",
            1,
            interval,
            (p, x, y, z) -> norm(x - p.a(), x * x - p.b(), 0),
            IN_INTERVAL),
        new Family(
            "ratio",
            "minimize: (a*x^2 + b*x + c)/(x^2 + s)\nwhere: -r <= x <= r",
            1,
            interval,
            (p, x, y, z) -> (p.a() * x * x + p.b() * x + p.c()) / (x * x + p.s()),
            IN_INTERVAL),
        new Family(
            "square-root",
            "minimize: a*sqrt(x) + b*x + c*x^2\nwhere: x <= r",
            1,
            (p, u, v, w) -> point(p.r() * u * u),
            (p, x, y, z) -> p.a() * sqrt(x) + p.b() * x + p.c() * x * x,
            (p, x, y, z) -> min(x, p.r() - x)),
        new Family(
            "arc",
            "minimize: a*cos(x) + b*sin(x) + c*cos(2*x)\nwhere: -pi/3 <= x <= 5*pi/4",
            1,
            (p, u, v, w) -> point(PI * (19 * u - 4) / 12),
            (p, x, y, z) -> p.a() * cos(x) + p.b() * sin(x) + p.c() * cos(2 * x),
            (p, x, y, z) -> min(x + PI / 3, 5 * PI / 4 - x)),
        new Family(
            "tilt-in-degrees",
            "maximize: a*cos(x*pi/180) + b*sin(x*pi/180)\nwhere: 10 <= x <= 75",
            1,
            (p, u, v, w) -> point(10 + 65 * u),
            (p, x, y, z) -> p.a() * cos(toRadians(x)) + p.b() * sin(toRadians(x)),
            (p, x, y, z) -> min(x - 10, 75 - x)));
  }

  private static List<Family> inAPlane() {
    String box = "\nwhere: -r <= x <= r, 0 <= y <= s";
    String disc = "\nwhere: x^2 + y^2 <= r^2";
    String quadratic = "minimize: a*x^2 + b*x*y + c*y^2 + d*x + e*y";
    Formula quadric = (p, x, y, z) -> x * (p.a() * x + p.b() * y + p.d()) + y * (p.c() * y + p.e());
    Chart rectangle = (p, u, v, w) -> BOX.at(p, u, v, 0.5);
    return List.of(
        new Family("quadratic-on-box", quadratic + box, 2, rectangle, quadric, IN_BOX),
        new Family("quadratic-on-disc", quadratic + disc, 2, DISC, quadric, IN_DISC),
        new Family(
            "quadratic-on-triangle",
            quadratic + "\nwhere: x >= 0, y >= 0, x + s*y <= r",
            2,
            (p, u, v, w) -> point(p.r() * u * v, p.r() * u * (1 - v) / p.s()),
            quadric,
            (p, x, y, z) -> min(min(x, y), p.r() - x - p.s() * y)),
        new Family(
            "cubic-on-box",
            "maximize: x^3 + a*x*y + b*y^2 + c*x + d*y" + box,
            2,
            rectangle,
            (p, x, y, z) -> x * (x * x + p.a() * y + p.c()) + y * (p.b() * y + p.d()),
            IN_BOX),
        new Family(
            "cut-disc",
            "maximize: a*x + b*y" + disc + ", c*x + d*y <= e",
            2,
            DISC,
            (p, x, y, z) -> p.a() * x + p.b() * y,
            (p, x, y, z) -> min(IN_DISC.at(p, x, y, 0), p.e() - p.c() * x - p.d() * y)),
        new Family(
            "nearest-in-lens",
            "minimize: norm([x - a, y - b])" + disc + ", norm([x - c, y - d]) <= s",
            2,
            DISC,
            (p, x, y, z) -> norm(x - p.a(), y - p.b(), 0),
            (p, x, y, z) -> min(IN_DISC.at(p, x, y, 0), p.s() - norm(x - p.c(), y - p.d(), 0))),
        new Family(
            "taxicab-on-disc",
            "minimize: abs(x - a) + s*abs(y - b)" + disc,
            2,
            DISC,
            (p, x, y, z) -> abs(x - p.a()) + p.s() * abs(y - p.b()),
            IN_DISC),
        new Family(
            "tilted-cone",
            "minimize: 3*norm([x - a, y - b]) + c*x + d*y" + box,
            2,
            rectangle,
            (p, x, y, z) -> 3 * norm(x - p.a(), y - p.b(), 0) + p.c() * x + p.d() * y,
            IN_BOX),
        new Family(
            "half-plane",
            "minimize: (x - a)^2 + s*(y - b)^2\nwhere: y >= c*x + d",
            2,
            (p, u, v, w) -> point(40 * u - 20, p.c() * (40 * u - 20) + p.d() + 20 * v),
            (p, x, y, z) -> (x - p.a()) * (x - p.a()) + p.s() * (y - p.b()) * (y - p.b()),
            (p, x, y, z) -> y - p.c() * x - p.d()),
        new Family(
            "quadratic-on-arc",
            quadratic + "\nequations: x^2 + y^2 = r^2\nwhere: y >= f",
            1,
            (p, u, v, w) -> polar(p.r(), u, 0),
            quadric,
            (p, x, y, z) -> y - p.f(),
            IN_DISC),
        new Family(
            "cusp",
            "minimize: a*x + b*y\nequations: (y - d)^2 = (x - c)^3\nwhere: x <= c + r",
            1,
            (p, u, v, w) -> {
              double t = sqrt(p.r()) * (2 * u - 1);
              return point(p.c() + t * t, p.d() + t * t * t);
            },
            (p, x, y, z) -> p.a() * x + p.b() * y,
            (p, x, y, z) -> p.c() + p.r() - x,
            (p, x, y, z) -> Math.pow(y - p.d(), 2) - Math.pow(x - p.c(), 3)),
        new Family(
            "longest-reach",
            """
            maximize: a*(r*cos(x) + s*cos(x + y)) + b*(r*sin(x) + s*sin(x + y))
            where: -pi/4 <= x <= pi/2, pi/6 <= y <= 2*pi/3""",
            2,
            (p, u, v, w) -> point(PI * (3 * u - 1) / 4, PI * (3 * v + 1) / 6),
            (p, x, y, z) ->
                p.r() * (p.a() * cos(x) + p.b() * sin(x))
                    + p.s() * (p.a() * cos(x + y) + p.b() * sin(x + y)),
            (p, x, y, z) -> min(min(x + PI / 4, PI / 2 - x), min(y - PI / 6, 2 * PI / 3 - y))));
  }

  private static List<Family> inSpace() {
    return List.of(
        new Family(
            "quadratic-on-brick",
            """
            minimize: x^2 + a*y^2 + b*z^2 + c*x*y + y*z + d*x + e*y + f*z
            where: -r <= x <= r, 0 <= y <= s, -1 <= z <= 1""",
            3,
            BOX,
            (p, x, y, z) ->
                x * (x + p.c() * y + p.d()) + y * (p.a() * y + z + p.e()) + z * (p.b() * z + p.f()),
            IN_BOX),
        new Family(
            "portfolio",
            """
            minimize: r*x^2 + s*y^2 + z^2 + a*x*y - b*x - c*y - d*z
            equations: x + y + z = 1
            where: x >= 0, y >= 0, z >= 0""",
            2,
            (p, u, v, w) -> point(u * v, u * (1 - v), 1 - u),
            (p, x, y, z) ->
                x * (p.r() * x + p.a() * y - p.b()) + y * (p.s() * y - p.c()) + z * (z - p.d()),
            (p, x, y, z) -> min(x, min(y, z)),
            (p, x, y, z) -> x + y + z - 1),
        new Family(
            "largest-parcel",
            "maximize: x*y*z\nwhere: x + s*y + 2*z <= 8, 1/2 <= x <= r, y >= 1/2, z >= 1/2",
            3,
            (p, u, v, w) -> {
              double x = 0.5 + (p.r() - 0.5) * u;
              double z = 0.5 + 3 * v;
              return point(x, w * (8 - x - 2 * z) / p.s(), z);
            },
            (p, x, y, z) -> x * y * z,
            (p, x, y, z) ->
                min(min(8 - x - p.s() * y - 2 * z, p.r() - x), min(x, min(y, z)) - 0.5)),
        new Family(
            "nearest-in-cap",
            "minimize: norm([x - a, y - b, z - c])\nwhere: x^2 + y^2 + z^2 <= r^2, z >= d",
            3,
            (p, u, v, w) -> slice(p, u, v, w),
            (p, x, y, z) -> norm(x - p.a(), y - p.b(), z - p.c()),
            (p, x, y, z) -> min(IN_DISC.at(p, x, y, z), z - p.d())),
        new Family(
            "saddle-on-dome",
            "minimize: a*x*y + b*x + c*z\nequations: x^2 + y^2 + z^2 = r^2\nwhere: z >= d",
            2,
            (p, u, v, w) -> slice(p, u, v, 1),
            (p, x, y, z) -> p.a() * x * y + p.b() * x + p.c() * z,
            (p, x, y, z) -> z - p.d(),
            IN_DISC));
  }

  /** A point of the ball above the height d: by latitude, longitude and distance from the axis. */
  private static double[] slice(Data p, double u, double v, double w) {
    double fromPole = u * Math.acos(Math.max(-1, p.d() / p.r()));
    return polar(w * p.r() * sin(fromPole), v, p.r() * cos(fromPole));
  }

  /** It goes round a little more than once, so that no point lies on a seam alone. */
  private static double[] polar(double radius, double turns, double z) {
    return point(radius * cos(2.5 * PI * turns), radius * sin(2.5 * PI * turns), z);
  }

  private static double norm(double x, double y, double z) {
    return sqrt(x * x + y * y + z * z);
  }

  private static double[] point(double... coordinates) {
    return coordinates;
  }
}
