package monty.grader.diagnosis.place;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Literal;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Bug;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.Cause;
import monty.grader.result.Impact;
import monty.grader.result.Place;
import monty.grader.text.Words;

/** Reads in the source why a word does not lead to the function that was written for it. */
record OpcodeTable(SourceCode source, List<Block> blocks, Supplier<Coverage> coverage) {
  private static final Pattern AFFIXES =
      Pattern.compile(
          "(?i)^_*(?:(?:opcode|monty|my|op|do|f|m)_?)?("
              + String.join("|", Opcode.words())
              + ")(?:_?(?:opcode|op|func|f))?_*$");

  /**
   * Returns nothing unless a word of the bug's example is missing from the table, or wrong there.
   */
  Optional<Place> placeOf(Bug bug) {
    if (bug.kind() == Impact.Kind.MISSING_OPCODE) {
      return whyUnknown(bug.opcodes().iterator().next());
    }
    Optional<Cause> unknown = bug.example().seen().missingOpcode();
    if (bug.kind() == Impact.Kind.FATAL && unknown.isPresent()) {
      return whyUnknown(unknown.get().subject());
    }
    // The function of another opcode also reports that opcode's errors.
    boolean misspelt = bug.aspect().equals(Slip.Kind.MISSPELT.keyword());
    return bug.example().script().stream()
        .map(ScriptLine::word)
        .filter(word -> !blocks.isEmpty() && (misspelt || bug.opcodes().contains(word)))
        .distinct()
        .flatMap(word -> wrongEntry(word).stream())
        .findFirst();
  }

  /** Returns nothing for an opcode of which the source shows no sign. */
  Optional<Place> whyUnknown(String word) {
    Optional<Literal> misspelt =
        lookedUp().filter(each -> isMisspelt(each.text(), word)).findFirst();
    if (misspelt.isPresent()) {
      String note = word + " is spelt \"" + misspelt.get().text() + "\" there.";
      return Optional.of(at(misspelt.get(), Place.Kind.TABLE, note));
    }
    Optional<Literal> entry = entryOf(word);
    if (entry.isPresent()) {
      // If push or pall is unknown in spite of its entry, the word reaches the table garbled.
      boolean garbled = Opcode.named(word).filter(Opcode::isBasic).isPresent();
      String note = word + " is named there, but is not run.";
      return garbled ? Optional.empty() : Optional.of(at(entry.get(), Place.Kind.LEAD, note));
    }
    return functionOf(word)
        .map(site -> word + " is written, as " + site + ", but is missing from the table.")
        .flatMap(note -> table().map(each -> at(each, Place.Kind.TABLE, note)));
  }

  /** Returns a word's entry, if the traces show that it is bound to another opcode's function. */
  private Optional<Place> wrongEntry(String word) {
    List<Block> own = coverage.get().codeOf(word);
    if (own.isEmpty() || own.stream().anyMatch(block -> isNamedFor(word, block.site()))) {
      return Optional.empty();
    }
    Site called = own.get(0).site();
    for (String other : Opcode.words()) {
      List<Block> its = coverage.get().codeOf(other);
      // Opcodes that rightly share a function take different ways through it.
      boolean sameWay =
          its.indexOf(own.get(0)) == 0 && (its.containsAll(own) || own.containsAll(its));
      boolean misnamed = isNamedFor(other, called) && functionOf(word).isPresent();
      if (!other.equals(word) && (sameWay || misnamed)) {
        String note = word + " calls " + called + ", the function for " + other + ".";
        return entryOf(word).map(entry -> at(entry, Place.Kind.TABLE, note));
      }
    }
    return Optional.empty();
  }

  /** Tells the function that the table gives a word, or else one that has the word in its name. */
  Predicate<Site> isFunctionFor(String word) {
    String entry = entryOf(word).map(each -> source.textAt(siteOf(each))).orElse("");
    Matcher bound = Pattern.compile("\"" + word + "\" *, *&?(\\w+) *}").matcher(entry);
    String name = bound.find() ? bound.group(1) : "(?i).*" + word + ".*";
    return site -> site.function().matches(name);
  }

  private Optional<Literal> table() {
    return literals().stream()
        .filter(each -> each.text().equals("pall") || each.text().equals("push"))
        .min(Comparator.comparing(each -> each.text().equals("push")));
  }

  /** Leaves out an older table, in code that is no longer compiled or called. */
  private List<Literal> literals() {
    List<Literal> all = source.literals();
    if (blocks.isEmpty() || all.stream().filter(each -> each.text().equals("pall")).count() < 2) {
      return all;
    }
    return all.stream()
        .filter(each -> !(each.compared() && functionAround(each).isEmpty()))
        .filter(each -> !coverage.get().neverRuns(functionAround(each)))
        .toList();
  }

  private Stream<Literal> lookedUp() {
    Optional<Literal> table = table();
    return literals().stream()
        .filter(each -> each.compared() || (table.isPresent() && areNeighbours(table.get(), each)));
  }

  private Optional<Literal> entryOf(String word) {
    return lookedUp().filter(each -> each.text().equals(word)).findFirst();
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

  private Optional<Site> functionOf(String word) {
    return blocks.stream().map(Block::site).filter(site -> isNamedFor(word, site)).findFirst();
  }

  /** Goes by the usual names, such as rotl, _rotl, f_rotl and rotl_op. */
  private static boolean isNamedFor(String word, Site site) {
    return AFFIXES.matcher(site.function()).replaceFirst("$1").equalsIgnoreCase(word);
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
