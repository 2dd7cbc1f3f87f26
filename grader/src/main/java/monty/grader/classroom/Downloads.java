package monty.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import monty.grader.gradebook.Author;
import monty.grader.gradebook.ClassList;
import monty.grader.intake.Download;
import monty.grader.intake.Submission;
import monty.grader.result.Student;
import monty.grader.text.Digest;
import monty.grader.text.Words;

/**
 * Makes one class of several downloads. Later work replaces the same student's earlier work, or
 * with a late credit is paired with it.
 */
final class Downloads {
  final List<String> warnings = new ArrayList<>();

  /** Those that no longer give anyone's grade, or have taken the name of one that they replace. */
  final List<Student> replaced = new ArrayList<>();

  private final InputOptions inputs;
  private final Map<String, Submission> bySource = new TreeMap<>();

  Downloads(InputOptions inputs, Function<Path, Download> source, OutputOptions outputs) {
    this.inputs = inputs;
    Map<Student, Submission> all = new LinkedHashMap<>();
    for (int i = 0; i < inputs.paths().size(); i++) {
      Download download = source.apply(inputs.paths().get(i));
      warnings.addAll(download.warnings());
      for (Submission submission : download.submissions()) {
        if (i > 0) {
          submission.attributeTo(submission.student().inDownload(i + 1));
        }
        all.put(submission.student(), submission);
      }
    }
    ClassList list = outputs.classOf(List.copyOf(all.keySet()));
    leaveOutLateWorkWithoutCode(list, all);
    if (all.size() < list.submissions().size()) {
      list = outputs.classOf(List.copyOf(all.keySet()));
    }
    for (Map.Entry<Author, Author> each : list.replaced().entrySet()) {
      replace(each.getKey(), each.getValue(), list, all);
    }
    String remark =
        " fits several earlier submissions, and replaces none; a roster can say whose it is";
    list.unclear().forEach(author -> warnings.add(describe(author) + remark));
    WorkPairer pairer = new WorkPairer(list, all);
    List<String> unused = new ArrayList<>();
    for (Map.Entry<Student, Submission> each : all.entrySet()) {
      Submission work = each.getValue();
      if (list.authorsOf(each.getKey()).isEmpty()) {
        replaced.add(each.getKey());
      } else if (inputs.lateCredit().isPresent()) {
        pairer.pair(each.getKey()).forEach(this::add);
      } else {
        work.later().ifPresent(later -> unused.add(work.student().name()));
        add(work.copyFor(work.student()));
      }
    }
    if (!unused.isEmpty()) {
      warnings.add(
          "without --late-credit, later commits are not graded: " + Words.firstOf(unused, 20));
    }
    if (inputs.lateCredit().isPresent()) {
      warnOfUnusedCredit(outputs.lateByWorksheet(students()));
    }
  }

  private void warnOfUnusedCredit(List<Student> lateByWorksheet) {
    if (submissions().stream().allMatch(each -> each.later().isEmpty())) {
      warnings.add(
          "--late-credit is not used, as nobody has work after a --deadline or in a later --submissions");
    }
    List<String> marked =
        students().stream()
            .filter(each -> each.download() == 1 && (each.late() || lateByWorksheet.contains(each)))
            .map(Student::name)
            .toList();
    if (!marked.isEmpty()) {
      warnings.add(
          "work in the first --submissions counts as on time, even if it is marked late: "
              + Words.firstOf(marked, 20));
    }
  }

  /** Returns them in an order that is the same on every machine. */
  List<Submission> submissions() {
    return List.copyOf(bySource.values());
  }

  List<Student> students() {
    return bySource.values().stream().map(Submission::student).toList();
  }

  /** Returns a digest of who handed in what, which all shards of a run must share. */
  String digest() {
    Digest digest = new Digest();
    for (Student each : students()) {
      digest.add(each.source()).add(each.name()).add(each.late() + " " + each.work());
    }
    submissions().forEach(each -> each.revision().describe().ifPresent(digest::add));
    inputs.deadline().ifPresent(deadline -> digest.add(deadline.toString()));
    inputs.lateCredit().ifPresent(credit -> digest.add(credit.toString()));
    return digest.finish();
  }

  private void leaveOutLateWorkWithoutCode(ClassList list, Map<Student, Submission> all) {
    for (Map.Entry<Author, Author> each : list.replaced().entrySet()) {
      Student later = Objects.requireNonNull(each.getValue().submission());
      if (all.containsKey(later) && lacksCode(all.get(later))) {
        warnings.add(
            describe(each.getValue())
                + " has no C code, and does not replace "
                + describe(each.getKey()));
        all.remove(later);
        replaced.add(later);
      }
    }
  }

  private boolean lacksCode(Submission work) {
    boolean hasLaterCode = work.later().filter(later -> !later.lacksCode()).isPresent();
    return work.lacksCode() && !(hasLaterCode && inputs.lateCredit().isPresent());
  }

  private void replace(Author earlier, Author later, ClassList list, Map<Student, Submission> all) {
    Student then = Objects.requireNonNull(earlier.submission());
    Student now = Objects.requireNonNull(later.submission());
    Submission first = Objects.requireNonNull(all.get(then));
    Submission second = Objects.requireNonNull(all.get(now));
    boolean bothCount =
        inputs.lateCredit().isPresent()
            && first.isOnTime()
            && first.later().isEmpty()
            && !second.isOnTime();
    if (!bothCount && !Objects.equals(then.work(), now.work())) {
      String whose =
          list.authorsOf(then).isEmpty() ? "" : " for " + earlier.person().name() + " alone";
      warnings.add(describe(later) + " replaces " + describe(earlier) + whose);
    }
    // Work that came by e-mail has no id, which the gradebook and the feedback need.
    Student known = first.student();
    boolean alone = list.listedFor(then).size() == 1 && list.listedFor(now).size() == 1;
    if (now.id() == null && known.id() != null && alone) {
      Student named = known.withWork(now.work()).passingOver(now.passedOverOrNone());
      second.attributeTo(named.inDownload(now.download()));
      replaced.add(now);
    }
  }

  /** Two downloads may use one name for the folders of different students. */
  private void add(Submission submission) {
    Student student = submission.student();
    for (int copy = 2; bySource.containsKey(submission.student().source()); copy++) {
      submission.attributeTo(student.withSource(student.source() + " (" + copy + ")"));
    }
    bySource.put(submission.student().source(), submission);
    if (submission.later().isPresent()) {
      // Its result is shown and saved under a name of its own.
      Submission later = submission.later().get();
      Student named = later.student().withName(student.name() + " (later)");
      later.attributeTo(named.withSource(submission.student().source() + "/later"));
    }
  }

  private String describe(Author author) {
    Student student = Objects.requireNonNull(author.submission());
    return student.source() + " of " + inputs.paths().get(student.download() - 1);
  }
}
