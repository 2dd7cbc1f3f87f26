package monty.grader.check.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.check.Block;
import monty.grader.check.Site;
import monty.grader.text.Visible;

/** Cuts objdump's listing of an x86-64 program into blocks. */
final class Disassembly {
  static final List<String> FLAGS = List.of("-d", "-l", "--no-show-raw-insn");

  private static final Pattern SYMBOL = Pattern.compile("([0-9a-f]{1,16}) <.*>:");
  private static final Pattern FUNCTION = Pattern.compile("(\\S+)\\(\\):");
  private static final Pattern SOURCE_LINE =
      Pattern.compile("(?:.*/)?([^/]+:[1-9][0-9]{0,8})(?: \\(discriminator [0-9]+\\))?");
  private static final Pattern INSTRUCTION =
      Pattern.compile(" *([0-9a-f]{1,7}):\t(?:(?:bnd|notrack|repz?) )?(\\S+) *([^#]*).*");
  private static final Pattern TARGET =
      Pattern.compile("(?<offset>[0-9a-f]{1,7}) <(?<name>[^@>]+).*");
  private static final Pattern WRITES = Pattern.compile("(mov|add|sub|inc|dec|and|x?or|neg).*");

  /** The last operand is the one that is written. Locals are reached through these registers. */
  private static final Pattern IN_MEMORY = Pattern.compile(".*\\((?!%r[bs]p)[^()]*\\)");

  private Disassembly() {}

  private record Instruction(int offset, int entry, Site site, String mnemonic, String operands) {
    boolean jumps() {
      return mnemonic.startsWith("j");
    }

    boolean calls() {
      return mnemonic.startsWith("call");
    }

    boolean stores() {
      return WRITES.matcher(mnemonic).matches() && IN_MEMORY.matcher(operands).matches();
    }

    String callee() {
      Matcher target = TARGET.matcher(operands);
      return !calls() ? "" : target.matches() ? target.group("name") : Block.BY_POINTER;
    }

    /** Returns -1 unless it jumps to a fixed offset. */
    int jumpTarget() {
      Matcher target = TARGET.matcher(operands);
      return jumps() && target.matches() ? Integer.parseInt(target.group("offset"), 16) : -1;
    }
  }

  /** Returns, in the order of their offsets, those that have a line of the program's own. */
  static List<Block> blocksIn(String listing) {
    List<Instruction> code = listing.contains("elf64-x86-64") ? parse(listing) : List.of();
    Set<Integer> targets = code.stream().map(Instruction::jumpTarget).collect(Collectors.toSet());
    List<Block> blocks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= code.size(); end++) {
      Instruction last = code.get(end - 1);
      if (end == code.size()
          || last.jumps()
          || last.calls()
          || !last.site.equals(code.get(end).site)
          || targets.contains(code.get(end).offset)) {
        blocks.add(
            new Block(
                code.get(start).offset,
                last.entry,
                last.site,
                last.callee(),
                code.subList(start, end).stream().anyMatch(Instruction::stores),
                last.jumps() && !last.mnemonic.startsWith("jmp")));
        start = end;
      }
    }
    return blocks;
  }

  private static List<Instruction> parse(String listing) {
    List<Instruction> code = new ArrayList<>();
    int entry = 0;
    String function = "";
    String place = null;
    for (String line : listing.lines().toList()) {
      Matcher found = INSTRUCTION.matcher(line);
      if (found.matches()) {
        int offset = Integer.parseInt(found.group(1), 16);
        if (place != null) {
          Site site = new Site(function, place);
          code.add(new Instruction(offset, entry, site, found.group(2), found.group(3).strip()));
        }
      } else if (found.usePattern(SYMBOL).matches()) {
        entry = (int) Long.parseUnsignedLong(found.group(1), 16);
        place = null;
      } else if (found.usePattern(FUNCTION).matches()) {
        function = Visible.line(found.group(1));
      } else if (found.usePattern(SOURCE_LINE).matches()) {
        // What is inlined from a system header counts as the line that uses it.
        place = line.startsWith("/usr/include/") ? place : Visible.line(found.group(1));
      }
    }
    return code;
  }
}
