package monty.grader.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.text.BadInput;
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
  private final List<String> warnings;

  /** A file that may hold results. The role is null if its extension names none. */
  record UnpairedFile(Path file, CaseFiles.@Nullable Role role) {}

  private record Place(CaseFiles owner, CaseFiles.Role role) {}

  Pairing(Path root, Collection<CaseFiles> cases, List<String> warnings) {
    this.root = root;
    this.warnings = warnings;
    for (CaseFiles each : cases) {
      byName.computeIfAbsent(CaseFiles.stem(each.script()), any -> new ArrayList<>()).add(each);
    }
  }

  /** Gives each file to its script where only one reading is possible, and names the others. */
  void pair(List<UnpairedFile> unpairedFiles) {
    Map<Place, List<UnpairedFile>> claims = new LinkedHashMap<>();
    for (UnpairedFile unpaired : unpairedFiles) {
      List<CaseFiles> owners = ownersOf(unpaired);
      if (unpaired.role() == null
          && owners.stream().anyMatch(owner -> mayBeInputOf(owner, unpaired))) {
        continue;
      }
      CaseFiles.Role role = Objects.requireNonNullElse(unpaired.role(), CaseFiles.Role.STDOUT);
      boolean results = unpaired.role() != null || isAmongResults(unpaired.file());
      if (owners.size() == 1 && results && owners.get(0).get(role) == null) {
        claims
            .computeIfAbsent(new Place(owners.get(0), role), any -> new ArrayList<>())
            .add(unpaired);
      } else if (owners.isEmpty() && unpaired.role() != null) {
        throw new BadInput(
            unpaired.file(),
            "there is no script " + CaseFiles.stem(unpaired.file()) + ".m beside it");
      } else if (!owners.isEmpty()) {
        warnUnused(unpaired, new Place(owners.get(0), role));
      } else if (RESULTS_FOLDER.matcher(relative(unpaired.file())).find()
          && isText(unpaired.file())) {
        warnings.add(
            unpaired.file() + " is not used: there is no script " + nameOf(unpaired) + ".m");
      }
    }
    claims.forEach(
        (place, files) -> {
          if (files.size() == 1) {
            place.owner().add(place.role(), files.get(0).file());
          } else {
            files.forEach(unpaired -> warnUnused(unpaired, place));
          }
        });
  }

  /** Of scripts with one name, the owner is the one with the most folders in common. */
  private List<CaseFiles> ownersOf(UnpairedFile unpaired) {
    String plain = nameOf(unpaired);
    List<CaseFiles> named =
        byName.getOrDefault(plain, byName.getOrDefault(unmarked(plain), List.of()));
    Set<String> folders = foldersOf(unpaired.file());
    return named.stream()
        .collect(
            Collectors.groupingBy(
                each -> foldersOf(each.script()).stream().filter(folders::contains).count()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  /** A case's arguments may name any file beside it. */
  private static boolean mayBeInputOf(CaseFiles owner, UnpairedFile unpaired) {
    Path arguments = owner.get(CaseFiles.Role.ARGUMENTS);
    return arguments != null
        && arguments.resolveSibling(unpaired.file().getFileName()).equals(unpaired.file());
  }

  private boolean isAmongResults(Path file) {
    return RESULTS_FOLDER.matcher(relative(file)).find()
        || MARK.matcher(withoutExtension(file.getFileName().toString())).find();
  }

  private void warnUnused(UnpairedFile unpaired, Place place) {
    Path other = place.owner().get(place.role());
    warnings.add(
        unpaired.file()
            + " is not used"
            + (other == null
                ? "; to make it count, rename it to " + place.owner().pathFor(place.role())
                : ", as " + other + " is for the same thing"));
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
