package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Words;

/** Names the folders by which Moodle's and Brightspace's bulk uploads give a file to a student. */
public final class FeedbackFolders {
  private static final Pattern BRIGHTSPACE = Pattern.compile("[0-9]+-[0-9]+");
  private static final Pattern GROUP_WORD =
      Pattern.compile(".*[0-9].*|teams?|gr(ou|u|oe)p\\p{L}{0,2}|equip[aeo]|pair|squad");
  private static final String NEEDS_WORKSHEET = "the grading worksheet as --gradebook";
  private static final int MAX_NAME = 60;

  private final ClassList list;
  private final Optional<Columns> worksheet;
  private final Map<String, Long> namesakes;
  private final boolean mostlyGroups;
  private final Map<Student, Map<String, Person>> folders = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private boolean presumedPeople;

  public FeedbackFolders(ClassList list, Optional<Gradebook> gradebook) {
    this.list = list;
    worksheet = gradebook.map(Gradebook::columns).filter(columns -> columns.participant >= 0);
    List<Student> ofMoodle =
        list.submissions().stream().filter(FeedbackFolders::isMoodles).toList();
    namesakes =
        ofMoodle.stream().collect(Collectors.groupingBy(Student::name, Collectors.counting()));
    // An assignment is either for teams or not, so most of the names speak for the rest.
    mostlyGroups = 2 * ofMoodle.stream().filter(this::isNamedLikeAGroup).count() > ofMoodle.size();
    if (!ofMoodle.isEmpty()) {
      list.submissions().forEach(this::addForMoodle);
    } else if (list.submissions().stream().anyMatch(FeedbackFolders::isBrightspaces)) {
      list.submissions().forEach(this::addForBrightspace);
    }
    leaveOutRepeats();
    if (presumedPeople) {
      notes.add(
          "each folder's number is taken as a participant's; if the class worked in groups, do not upload it, but run again with "
              + NEEDS_WORKSHEET);
    }
  }

  /** Returns who reads the page in each of a submission's folders. */
  public Map<String, Person> of(Student submission) {
    return folders.getOrDefault(submission, Map.of());
  }

  /** Returns a line for each student who is left out, and for what had to be presumed. */
  public List<String> notes() {
    return notes;
  }

  /** Moodle reads the number as a participant's, so a group's would give the page to a stranger. */
  private void addForMoodle(Student submission) {
    for (Author author : list.authorsOf(submission)) {
      if (worksheet.isPresent()) {
        author
            .row()
            .flatMap(row -> worksheetFolder(worksheet.get(), row))
            .ifPresentOrElse(
                folder -> add(submission, folder, author.person()),
                () -> leaveOut(author, "not matched in the worksheet"));
      } else if (isOneParticipant(submission)) {
        presumedPeople |= author.row().isEmpty();
        add(
            submission,
            moodleFolder(submission.name(), String.valueOf(submission.id())),
            author.person());
      } else {
        leaveOut(author, "the participant's number is not known for sure; give " + NEEDS_WORKSHEET);
      }
    }
  }

  private static Optional<String> worksheetFolder(Columns worksheet, int row) {
    return worksheet
        .participant(row)
        .map(found -> moodleFolder(worksheet.person(row).name(), found.group(2)));
  }

  /** Nothing in a download says whether a folder is a group's, except for its name. */
  private boolean isOneParticipant(Student submission) {
    return isMoodles(submission)
        && list.listedFor(submission).size() == 1
        && (list.uploader(submission).row().isPresent()
            || !(mostlyGroups || isNamedLikeAGroup(submission)));
  }

  /** Moodle requires two names of a person. With anonymous marking, all have the same one word. */
  private boolean isNamedLikeAGroup(Student submission) {
    List<String> words = Words.of(submission.name());
    boolean oneName =
        words.size() == 1
            && words.get(0).matches("\\p{IsLatin}+")
            && !words.get(0).equals("participant");
    return namesakes.getOrDefault(submission.name(), 0L) == 1
        && (oneName || words.stream().anyMatch(word -> GROUP_WORD.matcher(word).matches()));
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
      add(submission, submission.source() + " - " + plain(submission.name()), reader.person());
    }
    authors.stream()
        .filter(author -> !author.equals(reader))
        .forEach(
            author ->
                leaveOut(
                    author,
                    "Brightspace's download has no id for them; unless it is a group's, hand them their page yourself"));
  }

  private void add(Student submission, String folder, Person reader) {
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
  private static String moodleFolder(String name, String participant) {
    return plain(name.replace('_', ' ')) + "_" + participant + "_assignsubmission_file";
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
