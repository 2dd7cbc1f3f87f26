package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Words;

/** Names the folders by which Moodle's and Brightspace's bulk uploads give a file to a student. */
public final class FeedbackFolders {
  private static final Pattern BRIGHTSPACE = Pattern.compile("[0-9]+-[0-9]+");

  private static final int MAX_NAME = 60;

  private final ClassList list;
  private final Optional<Columns> worksheet;
  private final Map<Student, Map<String, Optional<Person>>> folders = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  public FeedbackFolders(ClassList list, Optional<Gradebook> gradebook) {
    this.list = list;
    worksheet = gradebook.map(Gradebook::columns).filter(columns -> columns.participant >= 0);
    if (list.submissions().stream().anyMatch(FeedbackFolders::isMoodles)) {
      addForMoodle();
    } else if (list.submissions().stream().anyMatch(FeedbackFolders::isBrightspaces)) {
      list.submissions().forEach(this::addForBrightspace);
    }
    leaveOutRepeats();
  }

  /** Returns a submission's folders, each with its reader, unless a whole team may read it. */
  public Map<String, Optional<Person>> of(Student submission) {
    return folders.getOrDefault(submission, Map.of());
  }

  /** Returns a line for each student who is left out, and for what had to be presumed. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Moodle reads the numbers as groups' in a team assignment, and else as participants'. So only
   * the download's own names are safe, unless the worksheet shows that students worked alone.
   */
  private void addForMoodle() {
    List<Student> ofMoodle =
        list.submissions().stream().filter(FeedbackFolders::isMoodles).toList();
    Set<Student> ofGroups =
        ofMoodle.stream()
            .filter(each -> participant(list.uploader(each)).isEmpty())
            .collect(Collectors.toSet());
    Set<String> taken = ofGroups.stream().map(Student::id).collect(Collectors.toSet());
    Predicate<String> isSafe =
        number -> ofGroups.size() < ofMoodle.size() && !taken.contains(number);
    for (Student submission : list.submissions()) {
      if (!ofGroups.contains(submission)) {
        list.authorsOf(submission).forEach(author -> addParticipant(submission, author, isSafe));
      } else if (submission.id() == null) {
        notes.add("left out: " + submission.name() + ": Moodle takes no feedback for it in bulk");
      } else {
        add(submission, moodleFolder(submission.name(), submission.id()), Optional.empty());
      }
    }
    if (!ofGroups.isEmpty()) {
      notes.add(
          "if these are teams, each member gets the team's page, without their own adjustments; a Moodle from before October 2024, such as 4.1, may give it to a stranger");
    }
  }

  private void addParticipant(Student submission, Author author, Predicate<String> isSafe) {
    Optional<String> number = participant(author).filter(isSafe);
    if (number.isEmpty()) {
      leaveOut(author, "neither the download nor a worksheet has a number for them alone");
    } else {
      String name = worksheet.orElseThrow().person(author.row().orElseThrow()).name();
      add(submission, moodleFolder(name, number.get()), Optional.of(author.person()));
    }
  }

  /** Returns the number of someone whom the worksheet has, and puts in no group. */
  private Optional<String> participant(Author author) {
    if (worksheet.isEmpty()
        || author.row().isEmpty()
        || !worksheet.get().group(author.row().get()).isEmpty()) {
      return Optional.empty();
    }
    return worksheet.get().participant(author.row().get()).map(found -> found.group(2));
  }

  /** A folder reaches whoever uploaded the work, or their group. No export has the others' ids. */
  private void addForBrightspace(Student submission) {
    List<Author> authors = list.authorsOf(submission);
    if (!isBrightspaces(submission)) {
      authors.forEach(author -> leaveOut(author, "the work did not come from Brightspace"));
      return;
    }
    Author uploader = list.uploader(submission);
    List<Author> listed = list.listedFor(submission);
    Author reader =
        listed.stream()
            .filter(each -> listed.size() == 1 || each.isSurely(uploader))
            .findFirst()
            .orElse(uploader);
    if (authors.contains(reader) || (!authors.isEmpty() && !listed.contains(reader))) {
      add(
          submission,
          submission.source() + " - " + plain(submission.name()),
          Optional.of(reader.person()));
    }
    String why =
        "Brightspace's download has no id for them; unless it is a group's, hand them their page yourself";
    authors.stream().filter(each -> !each.equals(reader)).forEach(each -> leaveOut(each, why));
  }

  private void add(Student submission, String folder, Optional<Person> reader) {
    folders.computeIfAbsent(submission, first -> new TreeMap<>()).put(folder, reader);
  }

  private void leaveOutRepeats() {
    Map<String, Long> uses =
        folders.values().stream()
            .flatMap(own -> own.keySet().stream())
            .collect(Collectors.groupingBy(folder -> folder, TreeMap::new, Collectors.counting()));
    uses.values().removeIf(count -> count == 1);
    uses.keySet().forEach(folder -> notes.add("left out: " + folder + ": several submissions fit"));
    folders.values().forEach(own -> own.keySet().removeAll(uses.keySet()));
  }

  private void leaveOut(Author author, String why) {
    notes.add("left out: " + author.person().name() + ": " + why);
  }

  /** Moodle splits the name at underscores to find the number. */
  private static String moodleFolder(String name, String number) {
    return plain(name.replace('_', ' ')) + "_" + number + "_assignsubmission_file";
  }

  /** Only the numbers count, so the name may lose what a path cannot hold. */
  private static String plain(String name) {
    String kept = name.replaceAll("[\\p{C}/\\\\:*?\"<>|]", " ").replaceAll("^[ .~]+", "");
    String text = Words.clipped(kept, MAX_NAME).replaceAll("[ .]+$", "");
    return text.isEmpty() ? "Student" : text;
  }

  private static boolean isMoodles(Student submission) {
    return submission.originOrUsual().idKind() == Origin.IdKind.PARTICIPANT;
  }

  private static boolean isBrightspaces(Student submission) {
    return submission.originOrUsual().idKind() == Origin.IdKind.PRIVATE
        && BRIGHTSPACE.matcher(submission.source()).matches();
  }
}
