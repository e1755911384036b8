package dev.staircase.cli.report;

import java.util.Locale;
import org.jsoup.nodes.Element;

/** A picture. Shapes carry a class of the style sheet, and no colours of their own. */
final class Svg {
  private final Element root = new Element("svg");

  Svg(double left, double top, double width, double height, String description) {
    root.attributes().put("viewBox", numbers(left, top, width, height));
    root.attr("role", "img").attr("aria-label", description);
  }

  Element element() {
    return root;
  }

  void path(String style, CharSequence steps) {
    add("path", style).attr("d", steps.toString());
  }

  /** Takes x and y of each corner in turn. */
  void polygon(String style, double... corners) {
    path(style, "M" + numbers(corners) + "z");
  }

  void line(String style, double x1, double y1, double x2, double y2) {
    path(style, "M" + numbers(x1, y1, x2, y2));
  }

  void box(String style, double x, double y, double width, double height) {
    polygon(style, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  Element dot(String style, double x, double y, double radius) {
    return add("circle", style)
        .attr("cx", numbers(x))
        .attr("cy", numbers(y))
        .attr("r", numbers(radius));
  }

  /** Centred on the point. */
  void label(String style, double x, double y, String text) {
    add("text", style).attr("x", numbers(x)).attr("y", numbers(y)).text(text);
  }

  private Element add(String shape, String style) {
    return root.appendElement(shape).attr("class", style);
  }

  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(text.isEmpty() ? "" : " ").append(String.format(Locale.ROOT, "%.1f", value));
    }
    return text.toString();
  }
}
