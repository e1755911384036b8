package dev.staircase.cli.shell;

import dev.staircase.Polynomial;
import dev.staircase.cli.command.Console;
import dev.staircase.cli.command.GenerateCommand;
import dev.staircase.cli.shell.Usage.Given;
import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.compiler.Model;
import dev.staircase.error.StaircaseException;
import dev.staircase.processor.Generator;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

final class Generate extends Job {
  private final Given<File> source =
      usage()
          .path(
              "SOURCE",
              "A system file, or a folder whose subfolders are packages. By default src/main/staircase.");
  private final Given<File> sourceDirectory =
      usage().option("--source-directory", "SOURCE", File.class, "The same.");
  private final Given<File> output =
      usage()
          .option(
              "-o --output --output-directory",
              "FOLDER",
              File.class,
              "By default target/generated-sources/staircase.");
  private final Given<String> basePackage =
      usage().option("--package", "NAME", String.class, "The package that SOURCE lies in.");
  private final ChainOptions chain = new ChainOptions(usage());
  private final Selection selection = new Selection(usage());

  Generate() {
    super(
        new Usage(
            "generate",
            "Brings Java sources up to date with system files.",
            "generate src/main/staircase -o build/generated/staircase",
            "generate two-circles.poly --package com.acme -o generated",
            "generate arm.urdf --known joint7 -o generated"));
  }

  @Override
  void run(Console console) throws IOException {
    File named = source.or(sourceDirectory.or(new File("src/main/staircase")));
    if (!named.exists()) {
      throw new NoSuchFileException(named.toString());
    }
    SystemFiles files =
        named.isDirectory()
            ? selection.in(named, chain.choice())
            : new SystemFiles(
                Objects.requireNonNullElse(named.getParentFile(), new File(".")),
                List.of(named.getName()),
                List.of(),
                List.of(new SystemFiles.Robot(named.getName(), chain.choice())));
    // What another source has put into the same folder stays.
    String owner = "shell@" + Integer.toHexString(named.toPath().normalize().toString().hashCode());
    File folder = output.or(new File("target/generated-sources/staircase"));
    console.begin("generating");
    List<StaircaseException> failures =
        new GenerateCommand(files, folder, owner, ownCode(), basePackage.or(""))
            .run(console::note)
            .failures();
    if (!failures.isEmpty()) {
      failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
      throw failures.get(0);
    }
  }

  private static List<Path> ownCode() throws IOException {
    List<Path> places = new ArrayList<>();
    for (Class<?> type : List.of(Polynomial.class, Model.class, Generator.class)) {
      try {
        places.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      } catch (URISyntaxException e) {
        throw new IOException("cannot find the jar of " + type, e);
      }
    }
    return places;
  }
}
