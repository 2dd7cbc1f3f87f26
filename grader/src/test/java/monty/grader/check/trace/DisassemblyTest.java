package monty.grader.check.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Site;
import org.junit.jupiter.api.Test;

class DisassemblyTest {
  private static final String LISTING =
      """
      monty:     file format elf64-x86-64
      0000000000001030 <free@plt>:
          1030:\tjmp    *0x2fca(%rip)        # 4000 <free@GLIBC_2.2.5>
      0000000000001100 <pop>:
      pop():
      /home/a b/my list.c:3
          1100:\tmov    %rdi,-0x8(%rbp)
          1104:\tcmpq   $0x0,(%rax)
          1108:\tje     1114 <pop+0x14>
      /home/a b/my list.c:4 (discriminator 1)
          110a:\tmovq   $0x0,0x8(%rax)
          110f:\tcall   1030 <free@plt>
          1113:\tnop
          1114:\tret
      0000000000001200 <main>:
      main():
      main.c:9
          1200:\tcall   *%rdx
      /usr/include/stdlib.h:364
          1202:\tret
      0000000000001300 <_fini>:
      _fini():
          1300:\tret
      """;
  private static final Site TEST = new Site("pop", "my list.c:3");
  private static final Site FREE = new Site("pop", "my list.c:4");
  private static final Site MAIN = new Site("main", "main.c:9");

  @Test
  void cutsTheProgramsOwnCodeAtLinesCallsAndJumps() {
    assertThat(Disassembly.blocksIn(LISTING))
        .containsExactly(
            new Block(0x1100, 0x1100, TEST, "", false, true),
            new Block(0x110a, 0x1100, FREE, "free", true, false),
            new Block(0x1113, 0x1100, FREE, "", false, false),
            new Block(0x1114, 0x1100, FREE, "", false, false),
            new Block(0x1200, 0x1200, MAIN, Block.BY_POINTER, false, false),
            new Block(0x1202, 0x1200, MAIN, "", false, false));
  }

  @Test
  void anotherProcessorsProgramHasNoBlocks() {
    assertThat(Disassembly.blocksIn(LISTING.replace("x86-64", "littleaarch64"))).isEmpty();
  }

  @Test
  void hitsKnowTheirCallers() {
    List<Block> blocks = Disassembly.blocksIn(LISTING);
    Hit inPop = new Hit(blocks.get(4), null).then(blocks.get(0)).then(blocks.get(1));
    assertThat(inPop.stack().map(hit -> hit.block().site())).containsExactly(FREE, MAIN);
    assertThat(inPop.then(blocks.get(5)).caller()).isEmpty();
  }
}
