package monty.grader.gradebook;

import java.util.List;
import monty.grader.result.Adjustment;
import monty.grader.result.OwnedAdjustment;
import monty.grader.result.Person;
import monty.grader.result.Student;

/** A class as it was before, which says whom an adjustment meant at the time. */
public final class EarlierClass {
  public final ClassList list;
  public final List<OwnedAdjustment> adjustments;
  private final NameLookup names;

  public EarlierClass(ClassList list, List<OwnedAdjustment> adjustments) {
    this.list = list;
    this.adjustments = adjustments;
    names = new NameLookup(list);
  }

  /** Returns whom a text stood for, such as a folder that a student has since replaced. */
  List<Author> named(String text) {
    List<Author> adjusted =
        adjustments.stream()
            .filter(each -> each.adjustment().student().equals(text))
            .flatMap(each -> peopleOf(each).stream())
            .distinct()
            .toList();
    NameLookup.Found found = names.find(text);
    return adjusted.isEmpty() && found.hasSubmission() ? found.people() : adjusted;
  }

  /** Returns whom an adjustment was for; nobody if it was never applied. */
  List<Author> peopleOf(OwnedAdjustment owned) {
    Adjustment adjustment = owned.adjustment();
    Student owner = owned.owner();
    if (owner == null) {
      return List.of();
    }
    List<Author> team = list.authorsOf(owner);
    if (adjustment.member() != null) {
      Author member = list.identify(adjustment.member(), owner);
      return List.of(team.stream().filter(member::isSurely).findFirst().orElse(member));
    }
    // A roster may since have shown that the one who was named has partners.
    List<Author> named =
        names.find(adjustment.student()).people().stream().filter(team::contains).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return adjustment.alone()
        ? List.of(list.identify(new Person(adjustment.student(), null, null), owner))
        : team;
  }
}
