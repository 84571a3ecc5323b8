package io.github.org4j.images.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DamagedFilesTest {
  private static final List<byte[]> SEEDS = StripperFuzzer.seeds();

  @Test
  void aFileCutAnywhereIsRefusedOrCleaned() throws IOException {
    for (byte[] seed : SEEDS) {
      for (int length = 0; length <= seed.length; length++) {
        StripperFuzzer.fuzzerTestOneInput(Arrays.copyOf(seed, length));
      }
    }
  }

  @Property(seed = "5", tries = 2000)
  void aFileWithWrongBytesIsRefusedOrCleaned(@ForAll Random random) throws IOException {
    byte[] file = SEEDS.get(random.nextInt(SEEDS.size())).clone();
    for (int left = random.nextInt(4); left >= 0; left--) {
      file[random.nextInt(file.length)] = (byte) random.nextInt();
    }
    StripperFuzzer.fuzzerTestOneInput(file);
  }
}
