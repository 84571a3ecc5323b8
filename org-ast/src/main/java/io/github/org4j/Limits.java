package io.github.org4j;

import com.google.auto.value.AutoValue;

/**
 * Bounds on the work that one document can cause. The defaults lie well above real use. Immutable.
 *
 * <pre>{@code
 * Limits comments = Limits.builder().inputSize(20_000).outputSize(200_000).build();
 * }</pre>
 */
@AutoValue
public abstract class Limits {
  private static final int MEGA = 1024 * 1024;
  private static final Limits DEFAULTS =
      new AutoValue_Limits.Builder()
          .inputSize(64 * MEGA)
          .nestingDepth(64)
          .includeDepth(16)
          .includeCount(1_000)
          .expansionSize(16 * MEGA)
          .tableCells(4_000_000)
          .htmlNodes(500_000)
          .outputSize(256 * MEGA)
          .diagnostics(1_000)
          .build();

  Limits() {}

  /** The default limits. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return DEFAULTS.toBuilder();
  }

  /** The characters of a document, with all that it includes: 64 Mi. More is refused. */
  public abstract int inputSize();

  /**
   * How deep headlines, elements and objects may each nest: 64. What lies deeper is flattened, with
   * an error. A much higher value needs threads with a larger stack.
   */
  public abstract int nestingDepth();

  /** How deep includes and setup files may nest: 16. */
  public abstract int includeDepth();

  /** How many includes, and how many setup files, one document may read: 1,000. */
  public abstract int includeCount();

  /** The characters that macros, noweb references or link abbreviations may add: 16 Mi. */
  public abstract int expansionSize();

  /** The table cells of a document once short rows are padded: 4 million. */
  public abstract int tableCells();

  /** The elements and attributes built to clean a document's raw HTML: 500,000. */
  public abstract int htmlNodes();

  /** The characters of an export: 256 Mi. More is refused. */
  public abstract int outputSize();

  /** The diagnostics kept for one document: 1,000. A last one says that there were more. */
  public abstract int diagnostics();

  /** A builder that starts from these limits. */
  public abstract Builder toBuilder();

  /** Builds {@link Limits}. Every value must be positive. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link Limits#inputSize()}. */
    public abstract Builder inputSize(int characters);

    /** Sets {@link Limits#nestingDepth()}. */
    public abstract Builder nestingDepth(int levels);

    /** Sets {@link Limits#includeDepth()}. */
    public abstract Builder includeDepth(int levels);

    /** Sets {@link Limits#includeCount()}. */
    public abstract Builder includeCount(int files);

    /** Sets {@link Limits#expansionSize()}. */
    public abstract Builder expansionSize(int characters);

    /** Sets {@link Limits#tableCells()}. */
    public abstract Builder tableCells(int cells);

    /** Sets {@link Limits#htmlNodes()}. */
    public abstract Builder htmlNodes(int nodes);

    /** Sets {@link Limits#outputSize()}. */
    public abstract Builder outputSize(int characters);

    /** Sets {@link Limits#diagnostics()}. */
    public abstract Builder diagnostics(int count);

    abstract Limits autoBuild();

    /** The limits. */
    public final Limits build() {
      Limits limits = autoBuild();
      int[] values = {
        limits.inputSize(),
        limits.nestingDepth(),
        limits.includeDepth(),
        limits.includeCount(),
        limits.expansionSize(),
        limits.tableCells(),
        limits.htmlNodes(),
        limits.outputSize(),
        limits.diagnostics()
      };
      for (int value : values) {
        if (value < 1) {
          throw new IllegalArgumentException("every limit must be positive: " + limits);
        }
      }
      return limits;
    }
  }
}
