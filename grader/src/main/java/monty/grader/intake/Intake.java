package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import monty.grader.build.Project;
import monty.grader.text.ArchiveNames;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.SavedText;
import monty.grader.text.Words;

/** Reads one student's files into memory, under limits. */
final class Intake {

  private static final int MAX_MB = 32;
  private static final int MAX_ARCHIVE_MB = 256;
  private static final int MAX_FILES = 2000;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_ARCHIVE_DEPTH = 2;
  private static final int MAX_NAME_BYTES = 200;

  /** Build products must never be graded, and the rest are large and of no use to a build. */
  private static final Pattern IGNORED =
      Pattern.compile("(?i)\\.(o|a|so|gch|pch|exe|obj|swp|png|jpe?g|gif|pdf|mp4|mov)$");

  private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(pdf|rtf)$");

  /** How ELF and Mach-O files begin. */
  private static final Set<Integer> COMPILED = Set.of(0x7F454C46, 0xCFFAEDFE, 0xCAFEBABE);

  final NavigableMap<String, byte[]> files = new TreeMap<>();

  /** The files that are no text, and so may hide the work. */
  final List<String> opaque = new ArrayList<>();

  /** What may be a part of the work but is not among the files, each with the reason. */
  final List<String> passedOver = new ArrayList<>();

  private final Map<String, String> links = new TreeMap<>();
  private final Map<String, Node> archives = new TreeMap<>();

  private final TreeSet<String> folders = new TreeSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private int room = MAX_MB << 20;

  /**
   * Reads nodes that stand at these paths in the submission; the empty path is its top.
   *
   * @throws IOException if the download around them is damaged
   */
  Intake(Map<String, Node> parts) throws IOException, Refusal {
    for (Map.Entry<String, Node> part : parts.entrySet()) {
      visit(part.getValue(), part.getKey(), 0);
    }
    unpackIfNeeded(1);
    resolveLinks();
    keepEmptyFolders();
  }

  boolean hasInterpreter() {
    return Project.allIn(files).stream().anyMatch(Project::isInterpreter);
  }

  static boolean hasSources(Map<String, byte[]> files) {
    return files.keySet().stream().anyMatch(path -> path.endsWith(".c"));
  }

  private void visit(Node node, String path, int depth) throws IOException, Refusal {
    switch (node.kind()) {
      case FOLDER -> {
        if (depth > MAX_DEPTH) {
          throw new Refusal("its folders are nested deeper than the limit of " + MAX_DEPTH);
        }
        folders.add(path);
        for (Node child : node.children()) {
          String below = path.isEmpty() ? child.name() : path + "/" + child.name();
          if (child.name().getBytes(UTF_8).length > MAX_NAME_BYTES) {
            passedOver.add(below + ", whose name is too long");
          } else if (!child.isJunk()) {
            count(child);
            visit(child, below, depth + 1);
          }
        }
      }
      case FILE -> take(node, path);
      case LINK -> links.put(path, node.target());
      case OTHER -> passOver(path, "which is no regular file within the work");
    }
  }

  private void passOver(String path, String why) {
    if (Archive.mayHoldWork(path)) {
      passedOver.add(path + ", " + why);
    }
  }

  /** Each kind has the limit to itself, so that files may be in folders and in an archive. */
  private void count(Node node) throws IOException, Refusal {
    String kind =
        node.kind() == Node.Kind.FOLDER
            ? "folders"
            : ArchiveNames.isArchive(node.name()) ? "archives" : "files";
    if (counts.merge(kind, 1, Integer::sum) > MAX_FILES) {
      throw new Refusal("it has more than the limit of " + MAX_FILES + " " + kind);
    }
  }

  private void take(Node file, String path) throws IOException, Refusal {
    if (ArchiveNames.isArchive(path)) {
      archives.put(path, file);
    } else if (DOCUMENT.matcher(path).find()) {
      opaque.add(path);
    } else if (!IGNORED.matcher(path).find()) {
      try (InputStream in = file.open()) {
        byte[] bytes = in.readNBytes(room + 1);
        if (!COMPILED.contains(ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES)).getInt())) {
          keep(path, bytes);
          if (new String(
                  SavedText.unmarked(Arrays.copyOf(bytes, Math.min(bytes.length, 4096))),
                  ISO_8859_1)
              .contains("\0")) {
            opaque.add(path);
          }
        }
      } catch (FileSystemException | MachineFault e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw new IOException(path + " " + Archive.causeOf(e, "is damaged"), e);
      }
    }
  }

  private void keep(String path, byte[] bytes) throws Refusal {
    room -= bytes.length;
    if (room < 0) {
      throw new Refusal("it is larger than the limit of " + MAX_MB + " MB");
    }
    // Two uploads can claim one name for a file and for a folder. The first one keeps it.
    boolean clashes = holdsFiles(path);
    for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
      clashes |= files.containsKey(path.substring(0, slash));
    }
    if (clashes) {
      passOver(path, "as another file or folder has its name");
      return;
    }
    byte[] earlier = files.put(path, bytes);
    if (earlier != null && !Arrays.equals(earlier, bytes)) {
      passOver(path, "as an archive holds another file of that name");
    }
  }

  private boolean holdsFiles(String folder) {
    String below = files.ceilingKey(folder + "/");
    return below != null && below.startsWith(folder + "/");
  }

  /** A makefile may need its obj/, though all that was in it is dropped. An empty file keeps it. */
  private void keepEmptyFolders() throws Refusal {
    for (String folder : folders.descendingSet()) {
      if (!folder.isEmpty() && !holdsFiles(folder)) {
        keep(folder + "/.keep", new byte[0]);
      }
    }
  }

  /** An archive beside an interpreter is a backup. Otherwise it may be the work itself. */
  private void unpackIfNeeded(int level) throws IOException, Refusal {
    Map<String, Node> found = new TreeMap<>(archives);
    archives.clear();
    if (found.isEmpty() || hasInterpreter()) {
      found.keySet().forEach(path -> passOver(path, "an archive beside the program"));
      return;
    }
    boolean alone = found.size() == 1 && !hasSources(files);
    if (level > MAX_ARCHIVE_DEPTH) {
      throw new Refusal("its archives are nested deeper than the limit of " + MAX_ARCHIVE_DEPTH);
    }
    for (Map.Entry<String, Node> each : found.entrySet()) {
      try (Archive archive = new Archive(each.getValue(), (long) MAX_ARCHIVE_MB << 20)) {
        visit(archive.root, alone ? "" : ArchiveNames.withoutExtension(each.getKey()), 0);
        unpackIfNeeded(level + 1);
      } catch (FileSystemException e) {
        throw e;
      } catch (IOException e) {
        throw new Refusal(each.getKey() + " cannot be unpacked: " + Words.reason(e), e);
      } catch (LinkageError e) {
        throw new MachineFault(
            each.getKey()
                + " is compressed by a method that the grader lacks; unpack it, and grade it again",
            e);
      }
    }
  }

  /** A link is looked up among the files already read, and never on disk. */
  private void resolveLinks() throws Refusal {
    for (Map.Entry<String, String> link : links.entrySet()) {
      Path target = Path.of(link.getKey()).resolveSibling(link.getValue().replace('\0', ' '));
      byte[] bytes = files.get(target.normalize().toString());
      if (bytes == null) {
        passOver(link.getKey(), "a link that leads to no file of the work");
      } else if (!IGNORED.matcher(link.getKey()).find()) {
        keep(link.getKey(), bytes);
      }
    }
  }
}
