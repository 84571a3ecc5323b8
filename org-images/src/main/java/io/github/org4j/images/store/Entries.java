package io.github.org4j.images.store;

import io.github.org4j.images.format.Header;
import io.github.org4j.images.format.ImageFormat;
import io.github.org4j.images.pixels.Rendition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The layout of the cache's entries. A change needs a new version of {@link DiskCache}. */
final class Entries {
  private Entries() {}

  static byte[] write(Header header) throws IOException {
    ByteArrayOutputStream entry = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(entry);
    out.writeUTF(header.format().name());
    out.writeInt(header.storedWidth());
    out.writeInt(header.storedHeight());
    out.writeByte(header.orientation());
    out.writeUTF(header.encodeAs().name());
    out.writeBoolean(header.scalable());
    out.writeBoolean(header.copyable());
    out.writeBoolean(header.streamed());
    return entry.toByteArray();
  }

  static Header readHeader(byte[] entry) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
    return new Header(
        ImageFormat.valueOf(in.readUTF()),
        in.readInt(),
        in.readInt(),
        in.readByte(),
        ImageFormat.valueOf(in.readUTF()),
        in.readBoolean(),
        in.readBoolean(),
        in.readBoolean());
  }

  static byte[] write(Rendition rendition) throws IOException {
    ByteArrayOutputStream entry = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(entry);
    out.writeByte(rendition.warnings().size());
    for (String warning : rendition.warnings()) {
      out.writeUTF(warning);
    }
    out.write(rendition.bytes());
    return entry.toByteArray();
  }

  static Rendition readRendition(byte[] entry) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
    List<String> warnings = new ArrayList<>();
    for (int left = in.readByte(); left > 0; left--) {
      warnings.add(in.readUTF());
    }
    return new Rendition(in.readAllBytes(), warnings);
  }
}
