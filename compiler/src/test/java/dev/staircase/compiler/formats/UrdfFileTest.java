package dev.staircase.compiler.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.Model;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.tape.Program;
import dev.staircase.error.DeclarationException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrdfFileTest {
  private static final String ARM =
      "j1 continuous a b; j2 continuous b c; j3 continuous c d; j4 continuous d e;"
          + " j5 continuous e f; j6 continuous f g";

  @TempDir Path folder;

  /**
   * Each joint is its name, type, parent and child, and then its other elements. The links stand on
   * line 1, and the joints on a line each.
   */
  private static String robot(String joints) {
    Set<String> links = new LinkedHashSet<>();
    StringBuilder text = new StringBuilder();
    for (String joint : joints.split("; ", -1)) {
      String[] words = (joint + " ").split(" ", 5);
      links.addAll(List.of(words[2], words[3]));
      text.append(
          "<joint name='%s' type='%s'><parent link='%s'/><child link='%s'/>%s</joint>\n"
              .formatted((Object[]) words));
    }
    links.remove("missing");
    return "<robot name='r'><link name='%s'/>\n%s</robot>\n"
        .formatted(String.join("'/><link name='", links), text);
  }

  private static ChainChoice choice(@Nullable String tip, String... known) {
    return new ChainChoice(tip, List.of(known), ChainChoice.IN_SHELL);
  }

  private static SystemDefinition read(String joints, ChainChoice choice) {
    return SystemFile.parse("a.urdf", robot(joints), choice);
  }

  private static String model(String joints) {
    return SystemFile.modelOf("a.urdf", robot(joints).getBytes(UTF_8), ChainChoice.DEFAULT);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" +", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** The poses are worked out by hand, at quarter and third turns. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q continuous a b | 1.5707963267948966 | 1 0 0 0  0 0 -1 0  0 1 0 0
          q revolute a b <axis xyz='0 0 -2'/><origin xyz='1 2 3'/> | 1.5707963267948966 | 0 1 0 1  -1 0 0 2  0 0 1 3
          q revolute a b <axis xyz='1 1 1' rpy='0 0 0'/> | 2.0943951023931953 | 0 0 1 0  1 0 0 0  0 1 0 0
          q prismatic a b <axis xyz='0 3 4'/><origin rpy='0 0 1.5707963267949'/> | 10 | 0 -1 0 -6  1 0 0 0  0 0 1 8
          q prismatic a b <origin rpy='1.5707963267948966 1.5707963267948966 3.141592653589793'/> | 2 | 0 -1 0 0  0 0 1 0  -1 0 0 -2
          q prismatic a b <axis xyz='0 -1 0'/>; f fixed b c <origin xyz=' +1.  .5 2E-8'/><axis xyz='0 0 0'/> | 2 | 1 0 0 1  0 1 0 -1.5  0 0 1 2e-8
          q continuous a b; m continuous b c <origin xyz='0 1 0'/><mimic joint='q' multiplier='-2' offset='-1.5707963267948966'/> | 1.5707963267948966 | 1 0 0 0  0 -1 0 0  0 0 -1 1
          q prismatic a b; r prismatic a c <mimic joint='q' multiplier='0.5' offset='1'/>; s prismatic c d <axis xyz='0 0 -1'/><mimic joint='r' multiplier='3' offset='2'/> | 4 | 1 0 0 3  0 1 0 0  0 0 1 -11
          """)
  void theTipStandsWhereTheFileSays(String joints, double position, String pose) {
    FlatModel model = read(joints, ChainChoice.DEFAULT).toModel();
    double[] point = Arrays.copyOf(numbers(pose + " 0 0 0 1"), 17);
    point[16] = position;
    Program misses =
        Program.of(
            model.graph(),
            Quantity.flat(model.parameters()),
            Quantity.flat(model.unknowns()),
            model.equations());
    assertThat(misses.at(point)).containsExactly(new double[16], within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q continuous a b <origin rpy='1.5708 0 0'/>                     | rotx(1.5708)*rotx(q)
          q continuous a b <origin rpy='0 1.57079632679 0'/>              | roty(1.57079632679)*
          q continuous a b <origin rpy='0 0 -2.356194490192345'/>         | rotz(-3*pi/4)*
          q continuous a b <origin xyz='3.141592653589793 0 0'/>          | [3.141592653589793, 0, 0]
          q revolute a b <limit lower='-3.14159' upper='3.14159'/>        | -3.14159 <= q <= 3.14159
          q revolute a b <limit upper='4.71238898038469'/>                | 0 <= q <= 3*pi/2
          q prismatic a b <limit lower='-9' upper='9'/>                   | -9 <= q <= 9
          q prismatic a b <limit lower='-inf' upper='9'/>                 | q <= 9
          q continuous a b; m revolute b c <mimic joint='q' multiplier='3'/><limit lower='-4' upper='4'/> | -4 <= 3*q <= 4
          q continuous a b; f fixed b c; g fixed c d; h fixed c e         | equations: c = target
          q continuous a b; r continuous a c; s continuous c d; f fixed b e; g fixed e f; h fixed f g | equations: d = target
          """)
  void theModelHasThis(String joints, String part) {
    assertThat(model(joints)).contains(part);
    assertThat(SystemFile.parse("a.poly", model(joints)).toModel().lines())
        .isEqualTo(read(joints, ChainChoice.DEFAULT).toModel().lines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "revolute a b <limit lower='-3.14159265358979' upper='3.14159265358979'/>",
        "revolute a b <limit lower='0' upper='7'/>",
        "revolute a b <limit effort='1'/>",
        "continuous a b <limit lower='0' upper='0'/>"
      })
  void aFullTurnIsNoLimit(String joint) {
    assertThat(read("q " + joint, ChainChoice.DEFAULT).toModel().conditions()).isEmpty();
  }

  @Test
  void namesStayUnlessTheModelCannotHaveThem() {
    SystemDefinition system =
        read(
            "a-b continuous pose let; a_b continuous let a_b; target continuous a_b order;"
                + " 2/épaule continuous order for; pi continuous for Eq;"
                + " e continuous Eq field <origin xyz='2e-9 0 0'/>",
            ChainChoice.DEFAULT);
    assertThat(system.variables())
        .containsExactly("a_b_", "a_b", "target_", "_2_épaule", "pi_", "e");
  }

  @Test
  void knownJointsFollowTheTargetAndFingersAreLeftOut() throws IOException {
    String joints = ARM + "; j7 continuous g h; l prismatic h left; r prismatic h right";
    Path file = Files.writeString(folder.resolve("a.urdf"), robot(joints));
    Model model = Model.read(file, null, List.of("j7", "j3"));
    assertThat(model.unknownNames()).containsExactly("j1", "j2", "j4", "j5", "j6");
    assertThat(model.parameters()).map(Model.Symbol::name).containsExactly("target", "j3", "j7");
    assertThat(model.parameters().get(0).isPose()).isTrue();
    assertThat(Model.read(file, "c", List.of()).unknownNames()).containsExactly("j1", "j2");
    assertThatThrownBy(() -> read(joints, ChainChoice.DEFAULT))
        .hasMessageStartingWith("a.urdf:8:1: 7 unknown joints lead to 'h'")
        .hasMessageContaining("--known j7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q continuous a b; r floating b c                        | 3:17: the joint 'r' has the type 'floating'
          q continuous a missing                                  | 2:60: there is no link 'missing'
          q continuous a b; r fixed a c; s fixed c b              | 4:1: this joint closes a loop
          q continuous a b; t fixed d e; r fixed c d; s fixed d c | 5:1: this joint lies in a loop
          q continuous a b; r fixed c d                           | 1:49: no joints connect 'c' with 'a'
          q continuous a b; q fixed b c                           | 3:8: two joints have this name
          q continuous a b; r continuous a c                      | 3:1: the longest chains part at 'a'
          q fixed a b                                             | 1:1: the robot has no joint that moves
          q continuous a b <origin xyz='0,5 0 0'/>                | 2:78: expected 3 numbers between spaces, found '0,5 0 0'; write decimals with a point
          q continuous a b <origin xyz='0 0'/>                    | 2:78: expected 3 numbers
          q continuous a b <origin rpy='0 0 NaN'/>                | 2:78: expected 3 numbers
          q continuous a b <origin rpy='0 0 1e999'/>              | 2:78: expected 3 numbers
          q continuous a b <origin quat_xyzw='0 0 1 0'/>          | 2:78: unknown attribute 'quat_xyzw'
          q continuous a b <origin rpy='0 0 ${pi/2}'/>            | 2:78: this is a xacro file
          ${side}q continuous a b                                 | 2:8: this is a xacro file
          q continuous a b <xacro:insert_block name='o'/>         | 2:70: this is a xacro file
          q continuous a b <axis xyz='0 0 0.0'/>                  | 2:76: the axis of 'q' is zero
          q revolute a b <limit lower='0' upper='0'/>             | 2:68: these limits leave 'q' no room
          q continuous a b <mimic joint='q'/>                     | 2:70: joints mimic each other in a loop
          q continuous a b <mimic joint='nobody'/>                | 2:77: there is no joint 'nobody'
          q continuous a b; m continuous b c <mimic joint='q' multiplier='0.5'/> | 3:87: a joint that turns can mimic only by a whole multiple
          q continuous a b; m prismatic b c <mimic joint='q'/>    | 3:69: a joint can mimic only one of its own kind
          q continuous a b <origin>                               | 2:81: this is no well-formed XML
          q continuous a b <!-- unfinished                        | 2:70: this is never closed
          """)
  void anErrorNamesItsLine(String joints, String message) {
    assertThatThrownBy(() -> read(joints, ChainChoice.DEFAULT))
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith("a.urdf:" + message);
  }

  @ParameterizedTest
  @CsvSource({
    "j6, j1, the tip 'j6' is no link but a joint; its child is 'g'",
    "c, j5, does not move the tip",
    "g, elbow, there is no such joint; choose among j1",
    "b, j1, no unknown joint"
  })
  void aWrongChoiceIsExplained(String tip, String known, String message) {
    assertThatThrownBy(() -> read(ARM, choice(tip, known))).hasMessageContaining(message);
  }

  @Test
  void onlyARobotHasATip() {
    assertThatThrownBy(() -> SystemFile.parse("a.poly", "variables: x", choice("tool")))
        .hasMessageContaining("only a URDF file has a tip");
  }

  @Test
  void whatLiesOffTheChainIsNotRead() {
    String joints =
        "q continuous a b <dynamics damping='x'/>; r continuous b c; w planar a d <origin xyz='?'/>";
    String text =
        robot(joints)
            .replace(
                "</robot>", "<transmission><joint name='q'/></transmission><sensor:eye/></robot>");
    assertThat(SystemFile.parse("a.urdf", text).variables()).containsExactly("q", "r");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void aFileIsReadHoweverItWasSaved(String encoding, boolean marked) throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + "\n<!-- a -- <joint> -->\n<?xml version='1.0' encoding='utf-8'?>\n"
            + robot("épaule continuous a b");
    byte[] bytes = text.replace("\n", "\r\n").getBytes(Charset.forName(encoding));
    assertThat(Model.read(Files.write(folder.resolve("a.xml"), bytes)).unknownNames())
        .containsExactly("épaule");
  }

  @Test
  void noOtherFileIsOpened() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<link name='z'/>");
    String text =
        "<!DOCTYPE robot [<!ENTITY more SYSTEM '%s'>]>\n".formatted(other.toUri())
            + robot("q continuous a b").replace("</robot>", "&more;</robot>");
    assertThatThrownBy(() -> SystemFile.parse("a.urdf", text))
        .hasMessageStartingWith("a.urdf:1:1: a DOCTYPE is not read");
  }

  @Test
  void aFaultOfTheModelIsShownOnTheJointThatItCameFrom() {
    String joints =
        IntStream.range(0, 4000)
            .mapToObj(
                i -> "; f%s fixed l%<s l%s <origin rpy='1 2 3' xyz='1 2 3'/>".formatted(i, i + 1))
            .reduce("q continuous a l0", String::concat);
    assertThatThrownBy(() -> read(joints, ChainChoice.DEFAULT))
        .hasMessageContaining("more than 200000 operations")
        .hasMessageContaining("<joint name='f");
  }
}
