package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.DeclarationException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.text.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the links and joints of a robot description. It opens nothing that the text names. */
final class UrdfParser extends DefaultHandler {
  static final String XACRO =
      "this is a xacro file; expand it first, as in 'xacro arm.urdf.xacro > arm.urdf'";

  private static final Map<String, String> ASIDES =
      Map.of("<!--", "-->", "<?", "?>", "<![CDATA[", "]]>");
  private static final Set<String> OF_A_JOINT =
      Set.of("parent", "child", "origin", "axis", "limit", "mimic");
  private static final int MOST_PARTS = 2 * Limits.VARIABLES;

  private final Snippet file;
  private final String tags;

  /** The open elements that are kept, innermost first. */
  private final Deque<XmlElement> open = new ArrayDeque<>();

  private final List<XmlElement> roots = new ArrayList<>();
  private int depth;
  private int offset = -1;

  private UrdfParser(Snippet file) {
    this.file = file;
    tags = withoutAsides(file);
  }

  /** The element {@code robot}. */
  static XmlElement parse(Snippet file) {
    UrdfParser handler = new UrdfParser(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(handler.tags)), handler);
    } catch (SAXParseException e) {
      throw handler.malformed(e);
    } catch (SAXException | IOException e) {
      throw file.error("this is no well-formed XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's own parser has these features", e);
    }
    return handler.roots.get(0);
  }

  /**
   * Blanks comments and the like, so that each '&lt;' starts a tag. That also lets pass what ROS
   * does: two hyphens in a comment, and a declaration that does not come first.
   */
  private static String withoutAsides(Snippet file) {
    String text = file.source();
    char[] blanked = text.toCharArray();
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!DOCTYPE", at)) {
        throw file.errorAt(at, "a DOCTYPE is not read; delete it, and write out any entities");
      }
      for (Map.Entry<String, String> aside : ASIDES.entrySet()) {
        if (text.startsWith(aside.getKey(), at)) {
          int close = text.indexOf(aside.getValue(), at + aside.getKey().length());
          if (close < 0) {
            throw file.errorAt(at, "this is never closed by '" + aside.getValue() + "'");
          }
          int end = close + aside.getValue().length();
          for (int i = at; i < end; i++) {
            blanked[i] = blanked[i] == '\n' ? '\n' : ' ';
          }
          at = end - 1;
        }
      }
    }
    return new String(blanked);
  }

  private DeclarationException malformed(SAXParseException fault) {
    int start = 0;
    for (int line = 1; line < fault.getLineNumber() && file.lineEnd(start) < file.end(); line++) {
      start = file.lineEnd(start) + 1;
    }
    int at = Math.min(file.lineEnd(start), start + Math.max(0, fault.getColumnNumber() - 1));
    return file.errorAt(at, "this is no well-formed XML: " + fault.getMessage());
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    offset = tags.indexOf("<" + name, offset + 1);
    if (name.startsWith("xacro:")) {
      throw file.errorAt(offset, XACRO);
    } else if (depth == 0 && !name.equals("robot")) {
      throw file.errorAt(
          offset, "expected <robot>; of the formats in XML only URDF is read, so export that");
    }
    if (depth++ == open.size() && isKept(name)) {
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      }
      XmlElement element = new XmlElement(name, values, new ArrayList<>(), file.from(offset));
      List<XmlElement> siblings = open.isEmpty() ? roots : open.element().children();
      if (siblings.size() == MOST_PARTS) {
        String reason = "a robot has at most " + MOST_PARTS + " links and joints";
        throw Snippet.causedBy(new LimitExceededException(reason), element.error(reason));
      }
      siblings.add(element);
      open.push(element);
    }
  }

  private boolean isKept(String name) {
    return switch (open.size()) {
      case 0 -> true;
      case 1 -> name.equals("link") || name.equals("joint");
      default ->
          open.element().name().equals("joint")
              && OF_A_JOINT.contains(name)
              && open.element().first(name).isEmpty();
    };
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (depth-- == open.size()) {
      open.pop();
    }
  }
}
