package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;

/** Transfer lists and the range sets in them, which must print as they parse. */
public final class TransferListFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "1\n9\nerase 2,0,9\nmove 2,0,1 2,1,2\nbsdiff 0 9 2,0,1 2,3,4\nnew 4,5,6,7,9\n",
            "2\n9\n1\n1\nstash 0 2,0,1\nmove 2,1,2 1 - 0:2,0,1\n",
            "4\n9\n1\n1\nimgdiff 0 9 aa bb 2,0,1 2 2,4,5 2,0,1 cc:2,1,2\nfree cc\nzero 2,1,2\n"
                + "compute_hash_tree 2,8,9 2,0,8 sha256 aa bb\nabort\n")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    TransferList list = TransferList.parse("fuzz", input);
    list.firstFault();
    list.objection(Release.V9);
    for (RangeSet target :
        list.commands().map(TransferCommand::target).filter(set -> set.blocks() > 0).toList()) {
      assertEquals(target, RangeSet.parse(target.toString()));
      assertTrue(target.overlaps(target) && target.end() <= list.targetEnd());
    }
  }
}
