package monty.grader.suite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;
import org.jspecify.annotations.Nullable;

/** Finds the script of an expected file that does not lie beside it, such as expected/a.txt. */
final class Pairing {
  private static final Pattern RESULTS_FOLDER =
      Pattern.compile("(?i)(^|/)([^/]*(expect|output|result|answer)[^/]*|(std)?out)/");
  private static final Pattern MARK =
      Pattern.compile("(?i)^(expected|output|result)[-_.]|[-_.](expected|output|result)$");
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(\\.m)?(\\.(txt|output|exp|ans))?$");

  private final Path root;
  private final Map<String, List<CaseFiles>> byName = new HashMap<>();

  /** By the script's name and that of any folder around it. */
  private final Map<List<String>, List<CaseFiles>> byNameAndFolder = new HashMap<>();

  private final Map<Path, CaseFiles> byPathWithoutExtension = new HashMap<>();
  private final Warnings warnings;

  /** A file that may hold results. The role is null if its extension names none. */
  record UnpairedFile(Path file, CaseFiles.@Nullable Role role) {}

  private record Slot(CaseFiles owner, CaseFiles.Role role) {}

  Pairing(Path root, Collection<CaseFiles> cases, Warnings warnings) {
    this.root = root;
    this.warnings = warnings;
    for (CaseFiles each : cases) {
      String name = CaseFiles.stem(each.script());
      byPathWithoutExtension.put(each.script().resolveSibling(name), each);
      byName.computeIfAbsent(name, first -> new ArrayList<>()).add(each);
      for (String folder : foldersOf(each.script())) {
        byNameAndFolder
            .computeIfAbsent(List.of(name, folder), first -> new ArrayList<>())
            .add(each);
      }
    }
  }

  /** Gives each file to its script where only one reading is possible, and names the others. */
  void pair(List<UnpairedFile> files) {
    Map<Slot, List<UnpairedFile>> claims = new LinkedHashMap<>();
    Map<UnpairedFile, Slot> unused = new LinkedHashMap<>();
    for (UnpairedFile file : files) {
      List<CaseFiles> owners = ownersOf(file);
      if (file.role() == null && owners.stream().anyMatch(owner -> mayBeInputOf(owner, file))) {
        continue;
      }
      CaseFiles.Role role = Objects.requireNonNullElse(file.role(), CaseFiles.Role.STDOUT);
      if (owners.size() == 1 && holdsResults(file) && owners.get(0).get(role) == null) {
        claims.computeIfAbsent(new Slot(owners.get(0), role), first -> new ArrayList<>()).add(file);
      } else if (owners.isEmpty() && file.role() != null) {
        throw new BadInput(
            file.file(), "there is no script " + CaseFiles.stem(file.file()) + ".m beside it");
      } else if (!owners.isEmpty()) {
        unused.put(file, new Slot(owners.get(0), role));
      } else if (RESULTS_FOLDER.matcher(relative(file.file())).find() && isText(file.file())) {
        warnings.add(
            "no script", file.file() + " is not used: there is no script " + nameOf(file) + ".m");
      } else {
        warnIfMisnamed(file);
      }
    }
    claims.forEach(
        (slot, rivals) -> {
          List<UnpairedFile> nearest = nearest(rivals, UnpairedFile::file, slot.owner().script());
          if (nearest.size() == 1) {
            slot.owner().add(slot.role(), nearest.get(0).file());
          }
          rivals.stream()
              .filter(file -> !nearest.equals(List.of(file)))
              .forEach(file -> unused.put(file, slot));
        });
    unused.forEach(this::warnUnused);
  }

  /**
   * Thousands of scripts may share a name, so it looks first among those in the file's rarest
   * folder, and stops when no other script can have as many folders in common with it.
   */
  private List<CaseFiles> ownersOf(UnpairedFile file) {
    String name = byName.containsKey(nameOf(file)) ? nameOf(file) : unmarked(nameOf(file));
    List<List<CaseFiles>> groups =
        foldersOf(file.file()).stream()
            .map(folder -> byNameAndFolder.get(List.of(name, folder)))
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    Set<CaseFiles> candidates = new LinkedHashSet<>();
    for (int i = 0; i < groups.size(); i++) {
      candidates.addAll(groups.get(i));
      List<CaseFiles> best = nearest(List.copyOf(candidates), CaseFiles::script, file.file());
      if (foldersInCommon(best.get(0).script(), file.file()) >= groups.size() - i) {
        return best;
      }
    }
    return nearest(byName.getOrDefault(name, List.of()), CaseFiles::script, file.file());
  }

  private int foldersInCommon(Path one, Path other) {
    return (int) foldersOf(one).stream().filter(foldersOf(other)::contains).count();
  }

  /**
   * Takes those with the most folders' names in common with a file, then the fewest steps from it.
   */
  private <T> List<T> nearest(List<T> items, Function<T, Path> pathOf, Path file) {
    List<T> alike = least(items, item -> -foldersInCommon(pathOf.apply(item), file));
    return least(alike, item -> file.relativize(pathOf.apply(item)).getNameCount());
  }

  /** Returns all that tie for the lowest measure. */
  private static <T> List<T> least(List<T> items, ToIntFunction<T> measure) {
    int lowest = items.stream().mapToInt(measure).min().orElse(0);
    return items.stream().filter(item -> measure.applyAsInt(item) == lowest).toList();
  }

  /** A case's arguments may name any file beside it. */
  private static boolean mayBeInputOf(CaseFiles owner, UnpairedFile unpaired) {
    Path arguments = owner.get(CaseFiles.Role.ARGUMENTS);
    return arguments != null
        && arguments.resolveSibling(unpaired.file().getFileName()).equals(unpaired.file());
  }

  /** Whether its extension, its folder or its name says so. */
  private boolean holdsResults(UnpairedFile file) {
    return file.role() != null
        || RESULTS_FOLDER.matcher(relative(file.file())).find()
        || MARK.matcher(withoutExtension(file.file().getFileName().toString())).find();
  }

  /**
   * A file that merely shares a script's name is worth a word only if it may be the missing result.
   */
  private void warnUnused(UnpairedFile file, Slot slot) {
    Path other = slot.owner().get(slot.role());
    if (other != null && holdsResults(file)) {
      warnings.add(
          "a second file", file.file() + " is not used, as " + other + " is for the same thing");
    } else if (other == null && !isProgram(file.file())) {
      warnings.add(
          "unpaired",
          file.file()
              + " is not used; to make it count, rename it to "
              + slot.owner().pathFor(slot.role()));
    }
  }

  /** Names a file such as a.stdot or a.stdout.txt, beside a.m. */
  private void warnIfMisnamed(UnpairedFile unpaired) {
    Path file = unpaired.file();
    for (Path stem = file; stem.getFileName().toString().indexOf('.') > 0; ) {
      stem = stem.resolveSibling(CaseFiles.stem(stem));
      CaseFiles owner = byPathWithoutExtension.get(stem);
      if (owner != null && !mayBeInputOf(owner, unpaired) && !file.toString().endsWith("~")) {
        String ending = file.toString().substring(stem.toString().length());
        warnings.add(ending, file + " is not used: results end in .stdout, .stderr or .exit");
        return;
      }
    }
  }

  private static boolean isProgram(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      return start.startsWith("#!") || start.equals("\177ELF");
    } catch (IOException e) {
      return false;
    }
  }

  private Set<String> foldersOf(Path file) {
    List<String> parts = List.of(relative(file).split("/", -1));
    return new HashSet<>(parts.subList(0, parts.size() - 1));
  }

  private String relative(Path file) {
    return root.relativize(file).toString();
  }

  private static String nameOf(UnpairedFile unpaired) {
    return withoutExtension(
        unpaired.role() == null
            ? unpaired.file().getFileName().toString()
            : CaseFiles.stem(unpaired.file()));
  }

  private static String unmarked(String name) {
    return withoutExtension(MARK.matcher(name).replaceFirst(""));
  }

  private static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }

  private static boolean isText(Path file) {
    return !withoutExtension(file.getFileName().toString()).contains(".");
  }
}
