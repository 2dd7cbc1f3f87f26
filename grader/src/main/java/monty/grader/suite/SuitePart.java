package monty.grader.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import monty.grader.text.BadInput;
import monty.grader.text.Warnings;

/**
 * One suite on disk, with the cases that the given paths name in it.
 *
 * @param prefix begins their ids, to tell them from those of other suites in the same run
 * @param paths within {@code root}, and spelt as that is
 */
record SuitePart(
    Path root, String prefix, SuiteSettings settings, List<Path> paths, List<CaseFiles> cases) {
  static SuitePart find(
      Path root, String prefix, List<Path> paths, List<TaskKind> kinds, Warnings warnings) {
    Map<Path, List<Path>> scripts = new TreeMap<>();
    List<Path> folders = new ArrayList<>();
    for (Path path : paths) {
      if (SuiteFolder.isScript(path)) {
        scripts.computeIfAbsent(path.getParent(), first -> new ArrayList<>()).add(path);
      } else {
        folders.add(path);
      }
    }
    List<CaseFiles> all = folders.isEmpty() ? List.of() : SuiteWalker.find(root, warnings);
    SuiteSettings settings = SuiteSettings.read(root, kinds);
    List<CaseFiles> cases = new ArrayList<>();
    for (Path folder : folders) {
      if (!cases.addAll(all.stream().filter(files -> files.script().startsWith(folder)).toList())) {
        throw new BadInput(folder, "no cases: there is no .m file in this folder");
      }
    }
    scripts.forEach(
        (folder, own) -> cases.addAll(SuiteWalker.findScripts(root, folder, own, warnings)));
    if (!folders.isEmpty()) {
      settings.warnOfIdleEntries(all.stream().map(CaseFiles::id).toList(), warnings);
    }
    return new SuitePart(root, prefix, settings, paths, cases);
  }

  boolean isWhole() {
    return paths.contains(root);
  }
}
