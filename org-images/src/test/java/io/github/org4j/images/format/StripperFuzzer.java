package io.github.org4j.images.format;

import static io.github.org4j.images.Pictures.RED;
import static io.github.org4j.images.Pictures.SECRET;
import static io.github.org4j.images.Pictures.bytes;
import static io.github.org4j.images.Pictures.cmykJpeg;
import static io.github.org4j.images.Pictures.encode;
import static io.github.org4j.images.Pictures.exif;
import static io.github.org4j.images.Pictures.join;
import static io.github.org4j.images.Pictures.jpeg;
import static io.github.org4j.images.Pictures.linearProfile;
import static io.github.org4j.images.Pictures.losslessWebpPixels;
import static io.github.org4j.images.Pictures.lossyWebpPixels;
import static io.github.org4j.images.Pictures.pngChunk;
import static io.github.org4j.images.Pictures.progressiveJpeg;
import static io.github.org4j.images.Pictures.quarters;
import static io.github.org4j.images.Pictures.riffChunk;
import static io.github.org4j.images.Pictures.sequence;
import static io.github.org4j.images.Pictures.text;
import static io.github.org4j.images.Pictures.webp;
import static io.github.org4j.images.Pictures.webpCanvas;
import static io.github.org4j.images.Pictures.withChunks;
import static io.github.org4j.images.Pictures.withExif;
import static io.github.org4j.images.Pictures.withProfile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** The target for Jazzer, and the files that it starts from. docs/images.md has the command. */
public final class StripperFuzzer {
  private StripperFuzzer() {}

  /** Writes the seed files to the given folder. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    List<byte[]> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  static List<byte[]> seeds() {
    String embedded = Base64.getEncoder().encodeToString(encode(quarters(2, 2), "gif"));
    return List.of(
        withProfile(withExif(jpeg(8, 8), 6), linearProfile()),
        progressiveJpeg(quarters(8, 8)),
        cmykJpeg(8, 8),
        withChunks(
            encode(quarters(8, 8), "png"),
            pngChunk("eXIf", exif(3)),
            pngChunk("iCCP", bytes("name\0\0x\u009c\3\0\0\0\0\1")),
            pngChunk("acTL", new byte[8])),
        sequence("gif", 4, 4),
        webp(
            webpCanvas(0x28),
            riffChunk("ICCP", linearProfile()),
            lossyWebpPixels(),
            riffChunk("EXIF", exif(8))),
        webp(losslessWebpPixels(4, 4, RED)),
        webp(
            webpCanvas(2),
            riffChunk("ANIM", new byte[6]),
            riffChunk("ANMF", new byte[16], lossyWebpPixels())),
        bytes(
            "<?xml version='1.1'?><!DOCTYPE svg [<!ENTITY e 'x'>]><svg xmlns='http://www.w3.org/2000/svg'"
                + " xmlns:l='http://www.w3.org/1999/xlink' onload='a'><style>a{b:url(#c)}</style>&e;"
                + "<script/><image l:href='data:image/gif;base64,"
                + embedded
                + "'/></svg>"));
  }

  /** A file is refused, or its clean copy is stable and takes nothing from behind its end. */
  public static void fuzzerTestOneInput(byte[] file) throws IOException {
    if (ImageFormat.ofContent(file) == null) {
      checkSvg(file);
      return;
    }
    Stripped stripped;
    try {
      stripped = Stripped.of(file);
    } catch (RefusedImageException expected) {
      return;
    }
    if (stripped == null || stripped.cutShort()) {
      return;
    }
    byte[] clean = stripped.content().toByteArray();
    require(stripped.header().pixels() > 0, "it has no size");
    require(
        Arrays.equals(clean, Stripped.of(join(clean, bytes(SECRET))).content().toByteArray()),
        "stripping it again changes it");
  }

  private static void checkSvg(byte[] file) throws IOException {
    byte[] clean;
    try {
      clean = SvgCleaner.clean(file, false).content().toByteArray();
    } catch (RefusedImageException expected) {
      return;
    }
    SvgCleaner.Result again = SvgCleaner.clean(clean, false);
    require(again.removed().isEmpty() && !text(clean).contains("<script"), "it is not clean");
    require(Arrays.equals(clean, again.content().toByteArray()), "cleaning it again changes it");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
