package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.PolynomialSystem;
import dev.staircase.algebra.Ideal;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The names that users' builds hold, and that japicmp does not see. */
class DescriptorsTest {
  static List<Release> withGoals() {
    return Release.having("goals.txt");
  }

  @ParameterizedTest
  @MethodSource("withGoals")
  void theGoalsKeepTheirParametersAndProperties(Release release) throws Exception {
    Element plugin;
    try (InputStream in = getClass().getResourceAsStream("/META-INF/maven/plugin.xml")) {
      plugin =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in).getDocumentElement();
    }
    List<String> offered = new ArrayList<>();
    for (Element mojo : below(plugin, "mojo")) {
      String goal = text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
      Element configuration = below(mojo, "configuration").get(0);
      for (Element parameter : below(mojo, "parameter")) {
        if (text(parameter, "editable").equals("true")) {
          String property = text(configuration, text(parameter, "name"));
          for (String name : List.of(text(parameter, "name"), text(parameter, "alias"))) {
            offered.add(goal + " " + name);
            offered.add(goal + " " + name + " " + property);
          }
        }
      }
    }
    assertThat(offered).containsAll(release.lines("goals.txt"));
  }

  static List<Release> withExports() {
    return Release.having("exports.txt");
  }

  @ParameterizedTest
  @MethodSource("withExports")
  void theModulesKeepTheirExports(Release release) throws Exception {
    List<String> exported =
        ModuleFinder.of(home(PolynomialSystem.class), home(Ideal.class)).findAll().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .filter(it -> !it.isQualified())
            .map(Exports::source)
            .toList();
    assertThat(exported).containsAll(release.lines("exports.txt"));
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<Element> below(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String tag) {
    return below(parent, tag).stream().findFirst().map(Element::getTextContent).orElse("");
  }
}
