package monty.grader.intake.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import monty.grader.execution.CacheFolder;
import monty.grader.execution.SystemPaths;
import monty.grader.execution.Workers;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Download;
import monty.grader.intake.Submission;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.Words;
import org.apache.commons.io.function.IOSupplier;

/**
 * Opens a class whose work may be in repositories: a list of them, or with a deadline its clones.
 */
public final class Repositories {
  /** Fetching waits on the network and not on a processor, but servers refuse many more at once. */
  private static final int AT_ONCE = 8;

  private static final String ADVICE = "; set XDG_CACHE_HOME to another folder";

  private final Optional<Deadline> deadline;
  private final Listener listener;
  private final Git.Bounds bounds;
  private final IOSupplier<CacheFolder> caches;

  /** Shows the progress of work that says a line as it ends each part. */
  public interface Listener {
    void withProgress(String unit, int total, Consumer<Consumer<String>> work);
  }

  public Repositories(Optional<Deadline> deadline, Listener listener) {
    this(deadline, listener, Git.Bounds.USUAL, CacheFolder::open);
  }

  Repositories(
      Optional<Deadline> deadline,
      Listener listener,
      Git.Bounds bounds,
      IOSupplier<CacheFolder> caches) {
    this.deadline = deadline;
    this.listener = listener;
    this.bounds = bounds;
    this.caches = caches;
  }

  /** Whatever is no repository is as {@code folders} gives it. */
  public Download open(Path path, ClassFolders folders) {
    List<String> warnings = new ArrayList<>();
    if (RepositoryList.isOne(path)) {
      List<List<Entry>> listed = RepositoryList.read(path, warnings);
      return new Download(fetchAll(listed, false, warnings), warnings);
    }
    Download download = folders.open(path);
    if (deadline.isEmpty()) {
      return download;
    }
    warnings.addAll(download.warnings());
    List<Submission> submissions = new ArrayList<>();
    Map<Address, List<Entry>> clones = new LinkedHashMap<>();
    for (Submission each : download.submissions()) {
      Optional<Address> clone = each.folder().flatMap(Clones::in);
      if (clone.isPresent()) {
        Entry entry = new Entry(each.student().withPassedOver(null), clone.get(), "", "");
        clones.computeIfAbsent(clone.get(), first -> new ArrayList<>()).add(entry);
      } else {
        submissions.add(each);
      }
    }
    if (!submissions.isEmpty()) {
      List<String> names = submissions.stream().map(each -> each.student().source()).toList();
      String remark = ": --deadline is not used for work that is no git clone: ";
      warnings.add(path + remark + Words.firstOf(names, 20));
    }
    submissions.addAll(fetchAll(List.copyOf(clones.values()), true, warnings));
    return new Download(submissions, warnings);
  }

  private List<Submission> fetchAll(
      List<List<Entry>> repositories, boolean areClones, List<String> warnings) {
    if (repositories.isEmpty()) {
      return List.of();
    }
    Path cache = cache(warnings);
    Queue<Submission> found = new ConcurrentLinkedQueue<>();
    Workers workers = new Workers(AT_ONCE);
    int count = repositories.size();
    listener.withProgress(
        "repositories",
        count,
        say ->
            workers.forEach(
                count, i -> found.addAll(fetch(repositories.get(i), areClones, cache, say))));
    return List.copyOf(found);
  }

  private List<Submission> fetch(
      List<Entry> entries, boolean isClone, Path cache, Consumer<String> say) {
    Address address = entries.get(0).address();
    List<Submission> found = new ArrayList<>();
    String name = entries.get(0).student().name();
    try (Mirror mirror = new Mirror(cache, address, bounds)) {
      if (address.location().isEmpty()) {
        throw new Refusal("the list gives none");
      }
      if (isClone) {
        Clones.requireSelfContained(address);
      }
      History history = mirror.fetch(address, isClone);
      for (Entry entry : entries) {
        found.add(new CommitChooser(mirror, history, entry, deadline).submission());
      }
      say.accept("fetched " + name);
    } catch (Refusal e) {
      say.accept("cannot fetch " + name);
      String reason = ("its repository " + address).strip() + " cannot be fetched: " + e.reason();
      entries.forEach(entry -> found.add(Submission.refused(entry.student(), reason)));
    } catch (IOException e) {
      throw new MachineFault(
          "cannot keep " + address + " in " + cache + ": " + Words.reason(e) + ADVICE, e);
    }
    found.forEach(each -> each.attributeTo(each.student().inRepository(address.toString())));
    return found;
  }

  /** It holds private work, so it is for this user alone. */
  private Path cache(List<String> warnings) {
    if (SystemPaths.onPath("git").isEmpty()) {
      throw new MachineFault("repositories are fetched with git, which is not on the PATH");
    }
    try {
      CacheFolder folder = caches.get();
      if (folder.temporary()) {
        String loss = "so the next run fetches everything again, and cannot notice backdated work";
        warnings.add("the cache cannot be written to, " + loss + ADVICE);
      }
      return Files.createDirectories(
          folder.path().resolve("repositories"),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (IOException e) {
      throw new MachineFault("cannot make a cache of repositories: " + Words.reason(e) + ADVICE, e);
    }
  }
}
