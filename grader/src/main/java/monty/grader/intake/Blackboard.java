package monty.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.SavedText;

/** {@code title_user_attempt_2026-03-01-23-59-00_file}, and a receipt that ends in {@code .txt}. */
final class Blackboard implements Platform {
  private static final Pattern NAME =
      Pattern.compile("(.+?)_attempt_([0-9]{4}(?:-[0-9]{2}){5})(?:\\.txt|_(.+))", Pattern.DOTALL);
  private static final Pattern RECEIPT = Pattern.compile("[^:\\n]*: *(.*) \\((.+)\\)");

  /** Enough for all of it, so that an archive's checksum is checked. */
  private static final int RECEIPT_BYTES = 1 << 20;

  private final Map<String, Student> byReceipt = new HashMap<>();

  /**
   * Both the title and a user's name may hold underscores, so the title is what all names share.
   */
  private int titleLength = Integer.MAX_VALUE;

  Blackboard(List<Node> entries) throws IOException {
    TreeSet<String> owners = new TreeSet<>();
    for (Node entry : entries) {
      Matcher name = NAME.matcher(entry.name());
      if (name.matches()) {
        owners.add(name.group(1));
        if (name.group(3) == null && entry.kind() == Node.Kind.FILE) {
          readReceipt(entry, name.group(1));
        }
      }
    }
    if (owners.size() > 1) {
      int shared = Arrays.mismatch(owners.first().toCharArray(), owners.last().toCharArray());
      titleLength = owners.first().lastIndexOf('_', shared - 1) + 1;
    }
    byReceipt.forEach(
        (owner, student) ->
            titleLength =
                Math.min(titleLength, owner.length() - String.valueOf(student.id()).length()));
  }

  private void readReceipt(Node receipt, String owner) throws IOException {
    try (InputStream in = receipt.open()) {
      Matcher who = RECEIPT.matcher(SavedText.text(in.readNBytes(RECEIPT_BYTES)));
      if (who.lookingAt() && owner.endsWith("_" + who.group(2))) {
        byReceipt.put(owner, Student.of(who.group(1), who.group(2), owner, Origin.IdKind.GENERAL));
      }
    }
  }

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    Matcher name = NAME.matcher(entry);
    if (!name.matches()) {
      return Optional.empty();
    }
    String owner = name.group(1);
    String user = owner.substring(Math.min(titleLength, owner.lastIndexOf('_') + 1));
    Student student =
        byReceipt.getOrDefault(owner, Student.of(user, user, owner, Origin.IdKind.GENERAL));
    student =
        student.inAssignment(
            owner.substring(0, owner.length() - String.valueOf(student.id()).length()));
    return Optional.of(
        isFolder
            ? new Upload(student, "", name.group(2))
            : Upload.loose(student, Objects.requireNonNullElse(name.group(3), ""), name.group(2)));
  }

  @Override
  public boolean replacesEarlierUploads() {
    return true;
  }
}
