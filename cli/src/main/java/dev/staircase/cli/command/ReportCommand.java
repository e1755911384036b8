package dev.staircase.cli.command;

import dev.staircase.cli.report.ReportPage;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.declaration.SystemPath;
import dev.staircase.processor.system.SystemDefinition;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a page for each system into a folder or, for a single one, into an HTML file. */
public record ReportCommand(List<Source> files, JavaSources java, File output, Options options)
    implements Command {
  /** A system file, and its path below its source directory, which gives it its name. */
  public record Source(File file, String path) implements Serializable {}

  @Override
  public void run(Console console) throws IOException {
    options.withinTimeout(() -> report(console));
  }

  private void report(Console console) throws IOException {
    console.begin("reading");
    List<Declaration> systems = new ArrayList<>();
    for (Source source : files) {
      SystemDefinition system = options.read(source.file());
      systems.add(SystemPath.of(Path.of(source.path())).declare(system, console::note));
    }
    systems.addAll(java.declarations(console));
    if (systems.isEmpty()) {
      console.note("No systems found");
    }
    Set<String> pages = new HashSet<>();
    for (Declaration declaration : systems) {
      File page = page(declaration);
      if (!pages.add(page.getPath().toLowerCase(Locale.ROOT))) {
        throw new InvalidArgumentException("two systems would both be reported in " + page);
      }
      SystemDefinition system = declaration.system();
      List<Rational> values = options.hasValues() ? options.instances(system).get(0) : List.of();
      console.begin(declaration.qualifiedName());
      String html =
          ReportPage.of(
              declaration.qualifiedName(), system, values, options.engine(console), console::note);
      console.write(page, out -> out.write(html));
    }
  }

  private File page(Declaration declaration) {
    boolean isPage = output.getName().toLowerCase(Locale.ROOT).matches(".*\\.html?");
    return isPage ? output : new File(output, declaration.qualifiedName() + ".html");
  }
}
