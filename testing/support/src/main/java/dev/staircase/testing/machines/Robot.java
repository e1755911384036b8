package dev.staircase.testing.machines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The arm of a URDF file, read apart from the product. Its first six joints are the unknowns.
 *
 * @param tip null for the default one; the hand, if the longest chain goes on into a finger
 * @param known the joints after the sixth
 */
public record Robot(Machine arm, @Nullable String tip, List<String> known) {
  private static final int FREE = 6;

  public static Robot read(Path file) throws IOException {
    List<Element> joints = children(parse(file), "joint");
    List<String> moved = joints.stream().map(it -> link(it, "child")).toList();
    String link =
        joints.stream()
            .map(it -> link(it, "parent"))
            .filter(it -> !moved.contains(it))
            .findFirst()
            .orElseThrow();
    Chain chain = new Chain();
    List<Element> free = new ArrayList<>();
    String tip = null;
    while (true) {
      List<Element> next = below(link, joints);
      List<Element> movable = next.stream().filter(it -> depth(it, joints) > 0).toList();
      if (free.size() >= FREE && movable.size() > 1) {
        tip = link;
        break;
      } else if (movable.isEmpty() && next.size() != 1) {
        break;
      }
      Element joint = Collections.max(next, Comparator.comparingInt(it -> depth(it, joints)));
      append(joint, chain);
      if (moves(joint)) {
        free.add(joint);
      }
      link = link(joint, "child");
    }
    int count = Math.min(FREE, free.size());
    List<Coordinate> ranges = free.stream().map(Robot::range).toList();
    String text = Files.readString(file);
    Machine arm =
        new Arm(
            file.getFileName().toString(),
            Arm.POSE,
            ranges.subList(0, count),
            ranges.subList(count, free.size()),
            known -> chain) {
          @Override
          public String text() {
            return text;
          }
        };
    return new Robot(
        arm, tip, free.stream().skip(count).map(it -> it.getAttribute("name")).toList());
  }

  private static void append(Element joint, Chain chain) {
    if (!children(joint, "mimic").isEmpty() && moves(joint)) {
      throw new IllegalArgumentException(
          "the judge does not follow the mimic joint " + joint.getAttribute("name"));
    }
    double[] rpy = numbers(joint, "origin", "rpy", 0, 0, 0);
    chain.shifted(numbers(joint, "origin", "xyz", 0, 0, 0));
    chain.turned(Motion.Z, rpy[2]).turned(Motion.Y, rpy[1]).turned(Motion.X, rpy[0]);
    if (is(joint, "prismatic")) {
      chain.prismatic(numbers(joint, "axis", "xyz", Motion.X));
    } else if (moves(joint)) {
      chain.revolute(numbers(joint, "axis", "xyz", Motion.X));
    }
  }

  private static Coordinate range(Element joint) {
    double lower = numbers(joint, "limit", "lower", 0)[0];
    double upper = numbers(joint, "limit", "upper", 0)[0];
    if (is(joint, "prismatic")) {
      return Coordinate.length(1).within(lower, upper);
    }
    boolean turnsFully = is(joint, "continuous") || upper - lower > 2 * Math.PI - 1e-13;
    return turnsFully ? Coordinate.RADIANS : Coordinate.RADIANS.within(lower, upper);
  }

  /** The most movable joints on a way that starts with this joint. */
  private static int depth(Element joint, List<Element> joints) {
    return (moves(joint) ? 1 : 0)
        + below(link(joint, "child"), joints).stream()
            .mapToInt(it -> depth(it, joints))
            .max()
            .orElse(0);
  }

  private static List<Element> below(String link, List<Element> joints) {
    return joints.stream().filter(it -> link(it, "parent").equals(link)).toList();
  }

  private static boolean moves(Element joint) {
    return !is(joint, "fixed");
  }

  private static boolean is(Element joint, String type) {
    return joint.getAttribute("type").equals(type);
  }

  private static String link(Element joint, String end) {
    return children(joint, end).get(0).getAttribute("link");
  }

  private static double[] numbers(Element joint, String tag, String attribute, double... absent) {
    return children(joint, tag).stream()
        .map(it -> it.getAttribute(attribute).strip())
        .filter(it -> !it.isEmpty())
        .map(it -> Arrays.stream(it.split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray())
        .findFirst()
        .orElse(absent);
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(it -> it.getNodeName().equals(tag))
        .map(Element.class::cast)
        .toList();
  }

  private static Element parse(Path file) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      return factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }
}
