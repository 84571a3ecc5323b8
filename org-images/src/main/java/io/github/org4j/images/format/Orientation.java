package io.github.org4j.images.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.commons.imaging.FormatCompliance;
import org.apache.commons.imaging.bytesource.ByteSource;
import org.apache.commons.imaging.formats.tiff.TiffDirectory;
import org.apache.commons.imaging.formats.tiff.TiffField;
import org.apache.commons.imaging.formats.tiff.TiffHeader;
import org.apache.commons.imaging.formats.tiff.TiffReader;
import org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants;
import org.apache.commons.imaging.formats.tiff.write.TiffImageWriterLossy;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputSet;
import org.jspecify.annotations.Nullable;

/** Reads and writes the one Exif field that is kept. */
public final class Orientation {
  public static final int UPRIGHT = 1;
  static final String EXIF_PREFIX = "Exif\0\0";

  private Orientation() {}

  /** The orientation in an Exif block, which may start with its prefix. */
  static int read(byte[] data, int from, int to) {
    boolean prefixed = to - from >= EXIF_PREFIX.length() && Bytes.has(data, from, EXIF_PREFIX);
    return read(Arrays.copyOfRange(data, prefixed ? from + EXIF_PREFIX.length() : from, to));
  }

  /** The orientation in a TIFF structure. One that can't be read is upright, as in browsers. */
  public static int read(byte[] tiff) {
    try {
      FieldSearch search = new FieldSearch(tiff.length);
      new TiffReader(false).read(ByteSource.array(tiff), FormatCompliance.getDefault(), search);
      TiffField field = search.found;
      int orientation = field == null ? UPRIGHT : field.getIntValue();
      return orientation >= 1 && orientation <= 8 ? orientation : UPRIGHT;
    } catch (IOException | RuntimeException damagedExif) {
      return UPRIGHT;
    }
  }

  /** An Exif block with nothing but the orientation. */
  static byte[] write(int orientation) throws IOException {
    TiffOutputSet fields = new TiffOutputSet(ByteOrder.BIG_ENDIAN);
    fields.addRootDirectory().add(TiffTagConstants.TIFF_TAG_ORIENTATION, (short) orientation);
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    block.writeBytes(Bytes.of(EXIF_PREFIX));
    new TiffImageWriterLossy(ByteOrder.BIG_ENDIAN).write(block, fields);
    return block.toByteArray();
  }

  /** Reads the first directory, and only as far as the orientation. */
  private static final class FieldSearch implements TiffReader.Listener {
    private @Nullable TiffField found;

    /** Thousands of fields could all point at the same bytes, and each would be copied. */
    private long bytesLeft;

    FieldSearch(int size) {
      bytesLeft = size;
    }

    @Override
    public boolean addField(TiffField field) {
      if (field.getTag() == TiffTagConstants.TIFF_TAG_ORIENTATION.tag) {
        found = field;
      }
      bytesLeft -= field.getBytesLength();
      return found == null && bytesLeft > 0;
    }

    @Override
    public boolean addDirectory(TiffDirectory directory) {
      return false;
    }

    @Override
    public boolean setTiffHeader(TiffHeader header) {
      return true;
    }

    @Override
    public boolean readImageData() {
      return false;
    }

    @Override
    public boolean readOffsetDirectories() {
      return false;
    }
  }
}
