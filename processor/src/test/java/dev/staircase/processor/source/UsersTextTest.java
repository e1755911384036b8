package dev.staircase.processor.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.Compiled;
import dev.staircase.processor.declaration.SystemPath;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsersTextTest {
  @Test
  void aLegalNameKeepsItsSpellingWhateverStandsBeforeIt() {
    assertThat(
            JavaNames.identifiers(
                List.of(
                    "x[1]", "x₁", "x1", "m[1,2]", "m[1][2]", "class", "class_", "a", "A", "_", "θ",
                    "wait", "mine"),
                Set.of("mine")))
        .containsExactly(
            "x1_", "x1__", "x1", "m1_2", "m1_2_", "class__", "class_", "a", "A", "__", "θ", "wait_",
            "mine_");
  }

  @ParameterizedTest
  @CsvSource({
    "com/acme/two-circles.poly, com.acme.TwoCircles",
    "relative-pose-5pt.poly, RelativePose5pt",
    "Geometry.Chou.35_1.ms, GeometryChou351",
    "my item (2).MS, MyItem2",
    "3rpr.poly, System3rpr"
  })
  void aPathNamesPackageAndClass(String path, String name) {
    assertThat(SystemPath.of(Path.of(path))).hasToString(name);
  }

  @Test
  void textInACommentNeverBecomesCodeOrMarkup() {
    List<String> lines =
        List.of(
            "*/ int a; /*",
            "/",
            "\\u002a\\u002f \\u000a \\u",
            "$L $T $",
            "<script>&",
            "@deprecated {@code",
            "θ\r*/");
    TypeSpec type = TypeSpec.classBuilder("Quoted").addJavadoc(Javadoc.preformatted(lines)).build();
    String source = SourceFile.of("", type).text();

    assertThat(Compiled.sources(source).load("Quoted").getDeclaredFields()).isEmpty();
    assertThat(source).isASCII().contains("$L $T $", "&lt;script&gt;&amp;");
    assertThat(source).containsOnlyOnce("@").contains("@SuppressWarnings");
  }
}
