package monty.grader.diagnosis.place;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.check.Block;
import monty.grader.check.Literal;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.language.Opcode;
import monty.grader.result.Place;
import monty.grader.text.Words;

/** Reads, in the source, why an opcode that was written is taken for an unknown word. */
record OpcodeTable(SourceCode source, List<Block> blocks) {
  /** Returns nothing for an opcode of which the source shows no sign. */
  Optional<Place> whyUnknown(String word) {
    List<Literal> literals = source.literals();
    Optional<Literal> table =
        literals.stream()
            .filter(each -> each.text().equals("pall") || each.text().equals("push"))
            .min(Comparator.comparing(each -> each.text().equals("push")));
    Predicate<Literal> isLookedUp =
        each -> each.compared() || table.filter(entry -> areNeighbours(entry, each)).isPresent();
    List<Literal> lookedUp = literals.stream().filter(isLookedUp).toList();
    Optional<Literal> misspelt =
        lookedUp.stream().filter(each -> isMisspelt(each.text(), word)).findFirst();
    if (misspelt.isPresent()) {
      String note = word + " is spelt \"" + misspelt.get().text() + "\" there.";
      return Optional.of(at(misspelt.get(), Place.Kind.TABLE, note));
    }
    Optional<Literal> entry =
        lookedUp.stream().filter(each -> each.text().equals(word)).findFirst();
    if (entry.isPresent()) {
      // If push or pall is unknown in spite of its entry, the word reaches the table garbled.
      boolean garbled = Opcode.named(word).filter(Opcode::isBasic).isPresent();
      String note = word + " is named there, but is not run.";
      return garbled ? Optional.empty() : Optional.of(at(entry.get(), Place.Kind.LEAD, note));
    }
    return functionOf(word)
        .map(site -> word + " is written, as " + site + ", but is missing from the table.")
        .flatMap(note -> table.map(each -> at(each, Place.Kind.TABLE, note)));
  }

  /** Returns the line that tells a comment from an opcode. */
  Optional<Place> commentTest() {
    return source.literals().stream()
        .filter(each -> each.text().equals(Opcode.COMMENT.word()))
        .min(Comparator.comparing(each -> !each.compared()))
        .map(each -> source.place(siteOf(each), Place.Kind.LEAD, "comment", List.of()));
  }

  private boolean areNeighbours(Literal one, Literal other) {
    return one.file().equals(other.file())
        && Math.abs(one.line() - other.line()) <= Opcode.values().length + 2;
  }

  private static boolean isMisspelt(String text, String word) {
    return text.matches("\\w{2,}")
        && Opcode.named(text).isEmpty()
        && Words.distance(text.toLowerCase(Locale.ROOT), word) <= 1;
  }

  /** Finds it by the usual names, such as rotl, _rotl, f_rotl and rotl_op. */
  private Optional<Site> functionOf(String word) {
    Pattern name =
        Pattern.compile(
            "(?i)_*((f|m|op|do|my|monty|opcode)_?)?"
                + Pattern.quote(word)
                + "(_?(op|f|func|opcode))?_*");
    return blocks.stream()
        .map(Block::site)
        .filter(site -> name.matcher(site.function()).matches())
        .findFirst();
  }

  private Place at(Literal literal, Place.Kind kind, String note) {
    return source.place(siteOf(literal), kind, note, List.of(note));
  }

  private Site siteOf(Literal literal) {
    return new Site(functionAround(literal), literal.file() + ":" + literal.line());
  }

  /** A table's lines may have no code of their own, so it goes by the code on both sides. */
  private String functionAround(Literal literal) {
    List<Site> sites =
        blocks.stream()
            .map(Block::site)
            .filter(site -> site.file().equals(literal.file()))
            .toList();
    Set<String> begun =
        sites.stream()
            .filter(site -> site.number() <= literal.line())
            .map(Site::function)
            .collect(Collectors.toSet());
    return sites.stream()
        .filter(site -> site.number() >= literal.line() && begun.contains(site.function()))
        .map(Site::function)
        .findFirst()
        .orElse("");
  }
}
