package dev.staircase.compiler.formats;

import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.DeclarationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An element of an XML file, without its text.
 *
 * @param place the file, from the start of the element on
 */
record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, Snippet place) {

  List<XmlElement> all(String wanted) {
    return children.stream().filter(it -> it.name.equals(wanted)).toList();
  }

  Optional<XmlElement> first(String wanted) {
    return all(wanted).stream().findFirst();
  }

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  DeclarationException error(String reason) {
    return place.errorAt(place.start(), reason);
  }

  DeclarationException errorIn(String attribute, String reason) {
    Matcher key = place.matcher(Pattern.compile("\\s" + Pattern.quote(attribute) + "\\s*+="));
    return attributes.containsKey(attribute) && key.find()
        ? place.errorAt(key.start() + 1, reason)
        : error(reason);
  }
}
