package dev.staircase.testing;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The sizes of compiled methods, as javap lists them. HotSpot compiles none above 8,000 bytes. */
public final class MethodSizes {
  private static final Pattern INSTRUCTION = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  private MethodSizes() {}

  /** The offset of the last instruction of the largest method. The folder is scratch space. */
  public static int largest(Map<String, byte[]> classFiles, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    for (byte[] bytes : classFiles.values()) {
      arguments.add(Files.write(folder.resolve(arguments.size() + ".class"), bytes).toString());
    }
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    return INSTRUCTION
        .matcher(listing.toString())
        .results()
        .mapToInt(offset -> Integer.parseInt(offset.group(1)))
        .max()
        .orElseThrow();
  }
}
