package io.github.org4j.benchmarks;

import io.github.org4j.Diagnostic;
import io.github.org4j.workspace.DocumentFolder;
import io.github.org4j.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Indexes and exports generated, interlinked notes, and prints what ten times as many cost. */
public final class WorkspaceRatios {
  private static final int FEW = 1_000;
  private static final int MANY = 10_000;
  private static final int WARM_UP_ROUNDS = 5;
  private static final int ROUNDS = 7;
  private static final int SECTIONS = 3;

  private WorkspaceRatios() {}

  public static void main(String[] args) throws IOException {
    Path few = generate(FEW);
    Path many = generate(MANY);
    double[] ratios = new double[ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      double fewSeconds = seconds(few, MANY / FEW);
      double manySeconds = seconds(many, 1);
      System.out.printf(
          Locale.ROOT, "%d notes %.2f s, %d notes %.2f s%n", FEW, fewSeconds, MANY, manySeconds);
      if (round >= 0) {
        ratios[round] = manySeconds / fewSeconds;
      }
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "Median ratio %.1f, in a heap of %d MB%n",
        ratios[ROUNDS / 2],
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static double seconds(Path folder, int times) throws IOException {
    long start = System.nanoTime();
    for (int i = 0; i < times; i++) {
      Workspace notes =
          Workspace.builder().folder(DocumentFolder.of(folder)).autoRefresh(false).build();
      notes.names().parallelStream().forEach(name -> export(notes, name));
    }
    return (System.nanoTime() - start) / 1e9 / times;
  }

  private static void export(Workspace notes, String name) {
    try {
      List<Diagnostic> trouble = notes.export(name).diagnostics();
      if (!trouble.isEmpty() || notes.backlinks(name).isEmpty()) {
        throw new IllegalStateException(name + " is not linked as it should be: " + trouble);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path generate(int count) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "notes-" + count));
    Random random = new Random(count);
    for (int note = 0; note < count; note++) {
      StringBuilder text =
          new StringBuilder(":PROPERTIES:\n:ID: n%d\n:END:\n#+TITLE: Note %<d\n".formatted(note));
      text.append("The [[id:n%d][next note]].\n".formatted((note + 1) % count));
      for (int section = 0; section < SECTIONS; section++) {
        text.append(
            "* Part %d\n:PROPERTIES:\n:ID: n%d-%d\n:END:\n".formatted(section, note, section));
        text.append("A kite needs /steady/ wind, a *long* line and room to run.\n".repeat(5));
        text.append(
            "- [[id:n%d-0][An entry]]\n- [[file:%d.org::*Part 1][A headline]]\n"
                .formatted(random.nextInt(count), random.nextInt(count)));
      }
      Files.writeString(folder.resolve(note + ".org"), text);
    }
    return folder;
  }
}
