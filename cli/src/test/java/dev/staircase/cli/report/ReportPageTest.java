package dev.staircase.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.system.Subject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReportPageTest {
  private static Document page(String name, String system) throws IOException {
    return Jsoup.parse(
        ReportPage.of(
            name,
            new Subject(null, SystemFile.parse("system", system), Map.of()),
            List.of(),
            name,
            GroebnerOptions.defaults(),
            note -> {}));
  }

  private static String fact(Document page, String name) {
    return page.expectFirst("dt:matchesOwn(^" + name + "$) + dd").text();
  }

  @Test
  void aCircleAndALineMeetTwice() throws IOException {
    Document page = page("Chord", "x,y\n0\nx^2 + y^2 - 2, x - y");
    assertThat(List.of(fact(page, "dimension"), fact(page, "degree"), fact(page, "real solutions")))
        .containsExactly("0", "2", "2");
    assertThat(page.select(".basis li").eachText()).containsExactly("x - y", "y^2 - 1");
    assertThat(page.select(".layout").text()).containsSubsequence("degree", "-y", "-x");
    assertThat(page.select("[aria-label=staircase] .standard")).hasSize(2);
    assertThat(page.select("[aria-label=curves] circle").eachAttr("cx"))
        .containsExactly("100.0", "300.0");
    // The picture spans -2..2 in 400 units, so the circle has the radius 100 sqrt 2.
    String[] steps = page.expectFirst(".colour0").attr("d").substring(1).split("[ML]");
    assertThat(steps).hasSizeGreaterThan(100);
    for (String step : steps) {
      String[] at = step.split(" ", -1);
      assertThat(Math.hypot(Double.parseDouble(at[0]) - 200, Double.parseDouble(at[1]) - 200))
          .isCloseTo(141.4, within(0.5));
    }
  }

  @Test
  void closePointsAreListedApart() throws IOException {
    Document page = page("Close", "variables: x, y\nequations: (x - 1)*(x - 1 - 1e-450), y");
    assertThat(page.select(".points li").eachText())
        .hasSize(2)
        .doesNotHaveDuplicates()
        .contains("(1." + "0".repeat(449) + "1, 0)");
  }

  @Test
  void aBoxOfMonomialsShowsItsThreeSides() throws IOException {
    Document page = page("Box", "w,x,y,z\n7\nw, x^2, y^3, z^4");
    assertThat(page.select("[aria-label=staircase] .standard")).hasSize(2 * 3 + 2 * 4 + 3 * 4);
    assertThat(page.text()).contains("in x, y, z alone");
  }

  @Test
  void aSolverShowsItsTemplateAndErrors() throws IOException {
    Document page =
        page(
            "Conics", "variables: x, y\nparameters: a, b\nequations: x^2 + a*y^2 = 9, x*y + x = b");
    assertThat(fact(page, "degree")).isEqualTo("4");
    assertThat(page.expectFirst("[aria-label=template] .standard").attr("d")).isNotEmpty();
    assertThat(page.select("[aria-label=errors] .standard")).isNotEmpty();
  }

  @Test
  void aSystemWithoutASolverStillGetsItsPage() throws IOException {
    Document page = page("Line", "variables: x, y\nparameters: a\nequations: y = a*x");
    assertThat(fact(page, "dimension")).isEqualTo("1");
    assertThat(page.expectFirst(".failure").text()).contains("infinitely many");
  }

  @Test
  void textStaysTextAndNothingIsFetched() throws IOException {
    String name = "</title><script>alert(1)</script>";
    Document page = page(name, "# <script>\nvariables: script\nequations: script # <img src=x>");
    assertThat(page.expectFirst("h1").text()).isEqualTo(name);
    assertThat(page.select("script, link, [src], [href]")).isEmpty();
  }
}
