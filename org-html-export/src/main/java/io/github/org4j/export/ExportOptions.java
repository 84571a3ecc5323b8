package io.github.org4j.export;

import com.google.auto.value.AutoValue;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What is exported, and how. The host sets the defaults; a document's {@code #+OPTIONS:} and other
 * keywords override them. The defaults are those of Emacs. Immutable.
 *
 * <pre>{@code
 * ExportOptions typed = ExportOptions.builder().tableOfContents(0).smartQuotes(true).build();
 * ExportOptions same = ExportOptions.defaults().with("toc:nil ':t");
 * }</pre>
 */
@AutoValue
public abstract class ExportOptions {
  /** A depth that takes in every level. */
  public static final int ALL_LEVELS = Integer.MAX_VALUE;

  ExportOptions() {}

  /** The settings of an Emacs that nobody has configured. */
  public static ExportOptions defaults() {
    return builder().build();
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new AutoValue_ExportOptions.Builder()
        .tableOfContents(ALL_LEVELS)
        .sectionNumbers(ALL_LEVELS)
        .headlineLevels(3)
        .todoKeywords(true)
        .priorities(false)
        .tags(true)
        .tagsInContents(true)
        .tasks(Selection.all())
        .openTasks(true)
        .doneTasks(true)
        .inlineTasks(true)
        .archivedTrees(Archived.HEADLINE)
        .planning(false)
        .clocks(false)
        .drawers(Selection.allBut("LOGBOOK"))
        .properties(Selection.none())
        .activeTimestamps(true)
        .inactiveTimestamps(true)
        .statisticsCookies(true)
        .footnotes(true)
        .tables(true)
        .fixedWidth(true)
        .emphasis(true)
        .entities(true)
        .scripts(Scripts.ALL)
        .latex(Latex.MATH)
        .specialStrings(true)
        .smartQuotes(false)
        .preserveBreaks(false)
        .joinCjkLines(false)
        .title(true)
        .author(true)
        .email(false)
        .date(true)
        .creator(false)
        .language("en")
        .selectTags(Set.of("export"))
        .excludeTags(Set.of("noexport"))
        .otherSwitches(Map.of());
  }

  /** The depth of the table of contents, or 0 for none ({@code toc:}). All levels. */
  public abstract int tableOfContents();

  /** The depth to which headlines are numbered, or 0 ({@code num:}). All levels. */
  public abstract int sectionNumbers();

  /** The depth below which headlines become list items ({@code H:}). 3. */
  public abstract int headlineLevels();

  /** Whether headlines show their to-do keywords ({@code todo:}). On. */
  public abstract boolean todoKeywords();

  /** Whether headlines show their priorities ({@code pri:}). Off. */
  public abstract boolean priorities();

  /** Whether headlines show their tags ({@code tags:}). On. */
  public abstract boolean tags();

  /** Whether tables of contents show them too (off is {@code tags:not-in-toc}). On. */
  public abstract boolean tagsInContents();

  /** The to-do keywords whose entries are exported ({@code tasks:}). All. */
  public abstract Selection tasks();

  /** Whether entries that are still to do are exported (off is {@code tasks:done}). On. */
  public abstract boolean openTasks();

  /** Whether entries that are done are exported (off is {@code tasks:todo}). On. */
  public abstract boolean doneTasks();

  /** Whether inline tasks are exported ({@code inline:}). On. */
  public abstract boolean inlineTasks();

  /** What is left of a tree tagged {@code ARCHIVE} ({@code arch:}). Its headline. */
  public abstract Archived archivedTrees();

  /** Whether planning lines are exported ({@code p:}). Off. */
  public abstract boolean planning();

  /** Whether clock lines are exported ({@code c:}). Off. */
  public abstract boolean clocks();

  /** The drawers that are exported ({@code d:}). All but {@code LOGBOOK}. */
  public abstract Selection drawers();

  /** The properties that are exported ({@code prop:}). None. */
  public abstract Selection properties();

  /** Whether active timestamps that stand alone are exported ({@code <:}). On. */
  public abstract boolean activeTimestamps();

  /** Whether inactive timestamps that stand alone are exported ({@code <:}). On. */
  public abstract boolean inactiveTimestamps();

  /** Whether statistics cookies are exported ({@code stat:}). On. */
  public abstract boolean statisticsCookies();

  /** Whether footnotes are exported ({@code f:}). On. */
  public abstract boolean footnotes();

  /** Whether tables are exported ({@code |:}). On. */
  public abstract boolean tables();

  /** Whether fixed-width lines are exported ({@code ::}). On. */
  public abstract boolean fixedWidth();

  /** Whether emphasis markers take effect ({@code *:}). On. */
  public abstract boolean emphasis();

  /** Whether entities become their characters ({@code e:}). On. */
  public abstract boolean entities();

  /** Which subscripts and superscripts take effect ({@code ^:}). All. */
  public abstract Scripts scripts();

  /** What becomes of LaTeX ({@code tex:}). It is marked up as mathematics. */
  public abstract Latex latex();

  /** Whether {@code --}, {@code ---} and {@code ...} become typography ({@code -:}). On. */
  public abstract boolean specialStrings();

  /** Whether quotes follow the {@link #language()} (<code>':</code>). Off. */
  public abstract boolean smartQuotes();

  /** Whether each line end is a line break (<code>\n:</code>). Off. */
  public abstract boolean preserveBreaks();

  /** Whether a line end between Chinese or Japanese characters leaves no space. Off. */
  public abstract boolean joinCjkLines();

  /** Whether a whole page shows the title ({@code title:}). On. */
  public abstract boolean title();

  /** Whether a whole page names the author ({@code author:}). On. */
  public abstract boolean author();

  /** Whether a whole page gives the author's address ({@code email:}). Off. */
  public abstract boolean email();

  /** Whether a whole page shows the date ({@code date:}). On. */
  public abstract boolean date();

  /** Whether a whole page names the program that made it ({@code creator:}). Off. */
  public abstract boolean creator();

  /** The language of labels and quotes ({@code #+LANGUAGE:}). {@code en}. */
  public abstract String language();

  /** The tags that select trees ({@code #+SELECT_TAGS:}). {@code export}. */
  public abstract Set<String> selectTags();

  /** The tags that exclude trees ({@code #+EXCLUDE_TAGS:}). {@code noexport}. */
  public abstract Set<String> excludeTags();

  /** The remaining switches as written, such as {@code html-postamble}, for the back end. */
  public final Map<String, String> otherSwitches() {
    return others();
  }

  abstract Map<String, String> others();

  /**
   * These options changed by switches as {@code #+OPTIONS:} takes them.
   *
   * @throws IllegalArgumentException if a switch has a value that it can't take
   */
  public final ExportOptions with(String switches) {
    return with(
        switches,
        complaint -> {
          throw new IllegalArgumentException(complaint);
        });
  }

  /** Like {@link #with(String)}, but reports each wrong value in a sentence and skips it. */
  public final ExportOptions with(String switches, Consumer<String> complaints) {
    return OptionsLine.apply(switches, this, complaints);
  }

  /** A builder that starts from these options. */
  public abstract Builder toBuilder();

  /** How much of an archived tree is exported. */
  public enum Archived {
    /** Nothing. */
    NONE,
    /** Its headline. */
    HEADLINE,
    /** All of it. */
    ALL
  }

  /** Which subscripts and superscripts take effect. */
  public enum Scripts {
    /** None. */
    NONE,
    /** Those in braces. */
    BRACED,
    /** All. */
    ALL
  }

  /** What becomes of LaTeX fragments and environments. */
  public enum Latex {
    /** They are left out. */
    NONE,
    /** They stay as written. */
    VERBATIM,
    /** They are marked up as mathematics. */
    MATH
  }

  /** Builds {@link ExportOptions}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link ExportOptions#tableOfContents()}. */
    public abstract Builder tableOfContents(int depth);

    /** Sets {@link ExportOptions#sectionNumbers()}. */
    public abstract Builder sectionNumbers(int depth);

    /** Sets {@link ExportOptions#headlineLevels()}. */
    public abstract Builder headlineLevels(int depth);

    /** Sets {@link ExportOptions#todoKeywords()}. */
    public abstract Builder todoKeywords(boolean on);

    /** Sets {@link ExportOptions#priorities()}. */
    public abstract Builder priorities(boolean on);

    /** Sets {@link ExportOptions#tags()}. */
    public abstract Builder tags(boolean on);

    /** Sets {@link ExportOptions#tagsInContents()}. */
    public abstract Builder tagsInContents(boolean on);

    /** Sets {@link ExportOptions#tasks()}. */
    public abstract Builder tasks(Selection tasks);

    /** Sets {@link ExportOptions#openTasks()}. */
    public abstract Builder openTasks(boolean on);

    /** Sets {@link ExportOptions#doneTasks()}. */
    public abstract Builder doneTasks(boolean on);

    /** Sets {@link ExportOptions#inlineTasks()}. */
    public abstract Builder inlineTasks(boolean on);

    /** Sets {@link ExportOptions#archivedTrees()}. */
    public abstract Builder archivedTrees(Archived archivedTrees);

    /** Sets {@link ExportOptions#planning()}. */
    public abstract Builder planning(boolean on);

    /** Sets {@link ExportOptions#clocks()}. */
    public abstract Builder clocks(boolean on);

    /** Sets {@link ExportOptions#drawers()}. */
    public abstract Builder drawers(Selection drawers);

    /** Sets {@link ExportOptions#properties()}. */
    public abstract Builder properties(Selection properties);

    /** Sets {@link ExportOptions#activeTimestamps()}. */
    public abstract Builder activeTimestamps(boolean on);

    /** Sets {@link ExportOptions#inactiveTimestamps()}. */
    public abstract Builder inactiveTimestamps(boolean on);

    /** Sets {@link ExportOptions#statisticsCookies()}. */
    public abstract Builder statisticsCookies(boolean on);

    /** Sets {@link ExportOptions#footnotes()}. */
    public abstract Builder footnotes(boolean on);

    /** Sets {@link ExportOptions#tables()}. */
    public abstract Builder tables(boolean on);

    /** Sets {@link ExportOptions#fixedWidth()}. */
    public abstract Builder fixedWidth(boolean on);

    /** Sets {@link ExportOptions#emphasis()}. */
    public abstract Builder emphasis(boolean on);

    /** Sets {@link ExportOptions#entities()}. */
    public abstract Builder entities(boolean on);

    /** Sets {@link ExportOptions#scripts()}. */
    public abstract Builder scripts(Scripts scripts);

    /** Sets {@link ExportOptions#latex()}. */
    public abstract Builder latex(Latex latex);

    /** Sets {@link ExportOptions#specialStrings()}. */
    public abstract Builder specialStrings(boolean on);

    /** Sets {@link ExportOptions#smartQuotes()}. */
    public abstract Builder smartQuotes(boolean on);

    /** Sets {@link ExportOptions#preserveBreaks()}. */
    public abstract Builder preserveBreaks(boolean on);

    /** Sets {@link ExportOptions#joinCjkLines()}. */
    public abstract Builder joinCjkLines(boolean on);

    /** Sets {@link ExportOptions#title()}. */
    public abstract Builder title(boolean on);

    /** Sets {@link ExportOptions#author()}. */
    public abstract Builder author(boolean on);

    /** Sets {@link ExportOptions#email()}. */
    public abstract Builder email(boolean on);

    /** Sets {@link ExportOptions#date()}. */
    public abstract Builder date(boolean on);

    /** Sets {@link ExportOptions#creator()}. */
    public abstract Builder creator(boolean on);

    /** Sets {@link ExportOptions#language()}. */
    public abstract Builder language(String language);

    /** Sets {@link ExportOptions#selectTags()}. */
    public abstract Builder selectTags(Collection<String> selectTags);

    /** Sets {@link ExportOptions#excludeTags()}. */
    public abstract Builder excludeTags(Collection<String> excludeTags);

    /** Sets {@link ExportOptions#otherSwitches()}. */
    public final Builder otherSwitches(Map<String, String> otherSwitches) {
      return others(Collections.unmodifiableMap(new HashMap<>(otherSwitches)));
    }

    abstract Builder others(Map<String, String> others);

    /** The options. */
    public abstract ExportOptions build();
  }
}
