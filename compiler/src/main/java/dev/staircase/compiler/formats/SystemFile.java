package dev.staircase.compiler.formats;

import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.LimitExceededException;
import dev.staircase.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The reader of system files, which tells the format of a file by how it starts. */
public final class SystemFile {
  private static final Pattern LINE_COMMENT = Pattern.compile("[#%]|//");
  private static final Pattern PASTED =
      Pattern.compile("[\\[{]|ideal\\h++\\w++\\h*+=|\\w++\\[1]=|Eq\\(");

  private SystemFile() {}

  public static SystemDefinition read(Path path) throws IOException {
    return load(path).check();
  }

  public static SystemDefinition read(Path path, ChainChoice chain) throws IOException {
    return load(path, false, chain).check();
  }

  /** Reads the text of a file whose name is used in messages. */
  public static SystemDefinition parse(String name, String text) {
    return parse(name, text, ChainChoice.DEFAULT);
  }

  public static SystemDefinition parse(String name, String text, ChainChoice chain) {
    return load(name, text, chain).check();
  }

  /** The pieces of such a text. */
  public static SystemText load(String name, String text, ChainChoice chain) {
    requireSize(name, text.length());
    return cut(name, text.startsWith("\uFEFF") ? text.substring(1) : text, false, chain);
  }

  /** The pieces of a file, in which a caller may replace the order or the field. */
  public static SystemText load(Path path) throws IOException {
    return load(path, false);
  }

  /** Likewise. Complex coefficients, in the formats that have them, are either kept or refused. */
  public static SystemText load(Path path, boolean complex) throws IOException {
    return load(path, complex, ChainChoice.DEFAULT);
  }

  /** Likewise, with a choice that only a robot description may have. */
  public static SystemText load(Path path, boolean complex, ChainChoice chain) throws IOException {
    return cut(path.toString(), TextDecoder.decode(bytes(path)), complex, chain);
  }

  /** Likewise from a stream, whose name is for messages. */
  public static SystemText load(String name, InputStream in, boolean complex, ChainChoice chain)
      throws IOException {
    return cut(name, TextDecoder.decode(bytes(name, in)), complex, chain);
  }

  /** The model that a robot description stands for, in our own format. */
  public static String modelOf(String name, byte[] content, ChainChoice chain) {
    Snippet file = Snippet.ofFile(name, TextDecoder.decode(content));
    if (!UrdfFile.startsAt(file.from(file.skipSpaces(0)))) {
      throw file.error("expected a URDF file, with a <robot>");
    }
    return UrdfFile.model(file, chain);
  }

  /** The content of a file that is within the limit on size. */
  public static byte[] bytes(Path path) throws IOException {
    requireSize(path.toString(), Files.size(path));
    try (InputStream in = Files.newInputStream(path)) {
      return bytes(path.toString(), in);
    }
  }

  /** A pipe has no size, so the read is bounded too. */
  public static byte[] bytes(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    requireSize(name, bytes.length);
    return bytes;
  }

  private static void requireSize(String name, long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new LimitExceededException(
          name + ": an input file has at most " + (Limits.FILE_BYTES >> 20) + " MB");
    }
  }

  public static SystemText cut(String name, String text) {
    return cut(name, text, false, ChainChoice.DEFAULT);
  }

  private static SystemText cut(String name, String text, boolean complex, ChainChoice chain) {
    Snippet file = Snippet.ofFile(name, TextDecoder.withLineFeeds(text));
    Snippet content = file.from(afterComments(file));
    boolean isUrdf = name.toLowerCase(Locale.ROOT).endsWith(".urdf");
    if (UrdfFile.startsAt(content) || (isUrdf && !PolyFile.startsAt(content))) {
      return UrdfFile.cut(file, chain);
    } else if (content.isBlank()) {
      throw file.error("the file is empty; start it with a line such as 'variables: x, y'");
    } else if (!chain.isDefault()) {
      throw file.error("only a URDF file has a tip and known joints; leave those options out");
    } else if (BertiniFile.startsAt(content)) {
      return BertiniFile.cut(content, complex);
    } else if (PhcFile.startsAt(content)) {
      return PhcFile.cut(content, complex);
    } else if (SingularFile.startsAt(content)) {
      return SingularFile.cut(content);
    } else if (content.matcher(PASTED).lookingAt()) {
      throw file.errorAt(
          content.start(),
          "a list does not say what its unknowns are; put the lines 'variables: x, y' and 'equations:' above it");
    }
    boolean isPoly = name.toLowerCase(Locale.ROOT).endsWith(".poly") || PolyFile.startsAt(content);
    return isPoly ? PolyFile.cut(file) : MsolveFile.cut(file);
  }

  /** The offset of the first word, past the comments of any format. */
  private static int afterComments(Snippet file) {
    int offset = file.skipSpaces(0);
    while (true) {
      if (file.from(offset).matcher(LINE_COMMENT).lookingAt()) {
        offset = file.skipSpaces(file.lineEnd(offset));
      } else if (Comments.opensBlock(file, offset)) {
        offset = file.skipSpaces(Comments.blockEnd(file, offset));
      } else {
        return offset;
      }
    }
  }
}
