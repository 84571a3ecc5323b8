package io.github.org4j.export.prepare;

import io.github.org4j.ast.Clock;
import io.github.org4j.ast.Comment;
import io.github.org4j.ast.CommentBlock;
import io.github.org4j.ast.Drawer;
import io.github.org4j.ast.Element;
import io.github.org4j.ast.FixedWidth;
import io.github.org4j.ast.FootnoteDefinition;
import io.github.org4j.ast.FootnoteReference;
import io.github.org4j.ast.GridTable;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.InlineTask;
import io.github.org4j.ast.LatexEnvironment;
import io.github.org4j.ast.LatexFragment;
import io.github.org4j.ast.NodeProperty;
import io.github.org4j.ast.Paragraph;
import io.github.org4j.ast.PlainList;
import io.github.org4j.ast.Planning;
import io.github.org4j.ast.PropertyDrawer;
import io.github.org4j.ast.SourceBlock;
import io.github.org4j.ast.StatisticsCookie;
import io.github.org4j.ast.Syntax;
import io.github.org4j.ast.Table;
import io.github.org4j.ast.Text;
import io.github.org4j.ast.Timestamp;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.ExportOptions.Archived;
import io.github.org4j.export.ExportOptions.Latex;
import io.github.org4j.export.prepare.Inventory.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what is exported. It is a filter, so that the tree need not be copied. */
public final class Pruning {
  private final ExportOptions options;
  private final Set<String> doneKeywords;
  private final Set<String> excludeTags;
  private final boolean fileExcluded;
  private final boolean keepsAllObjects;

  /** The trees with a select tag and the headlines above them, or null if no tree has one. */
  private @Nullable Set<Headline> selected;

  private final boolean fileSelected;

  Pruning(ExportOptions options, Keywords keywords, Syntax syntax, List<Headline> headlines) {
    this.options = options;
    this.doneKeywords = new HashSet<>(syntax.doneKeywords());
    this.excludeTags =
        TagGroups.withMembers(keywords.tags("EXCLUDE_TAGS", options.excludeTags()), keywords);
    this.keepsAllObjects =
        options.footnotes() && options.statisticsCookies() && options.latex() != Latex.NONE;
    List<String> fileTags = keywords.words("FILETAGS", ": \t");
    Set<String> selectTags =
        TagGroups.withMembers(keywords.tags("SELECT_TAGS", options.selectTags()), keywords);
    this.fileExcluded = hasAny(fileTags, excludeTags);
    this.fileSelected = hasAny(fileTags, selectTags) && !headlines.isEmpty();
    select(headlines, selectTags, false);
  }

  private boolean select(List<Headline> headlines, Set<String> tags, boolean inherited) {
    boolean any = false;
    for (int i = 0; i < headlines.size(); i++) {
      Headline headline = headlines.get(i);
      boolean tagged = inherited || hasAny(headline.tags(), tags);
      if (!headline.commented() && (select(headline.subheadlines(), tags, tagged) || tagged)) {
        if (selected == null) {
          selected = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        selected.add(headline);
        any = true;
      }
    }
    return any;
  }

  private static boolean hasAny(List<String> tags, Set<String> wanted) {
    for (int i = 0; i < tags.size(); i++) {
      if (wanted.contains(tags.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text before the first headline is exported. */
  boolean keepsFirstSection() {
    return selected == null && !fileSelected;
  }

  /** Whether a headline is exported, given that those above it are. */
  boolean keeps(Headline headline) {
    return !isMarked(headline)
        && (selected == null || fileSelected || selected.contains(headline))
        && !isFootnoteSection(headline);
  }

  /** Whether what stands below an exported headline is exported too. */
  boolean keepsContents(Headline headline) {
    return options.archivedTrees() == Archived.ALL || !headline.tags().contains("ARCHIVE");
  }

  /**
   * Whether what stands below a headline is marked as not for export, and so may not even show in a
   * footnote. Authors exclude the Footnotes headline only to hide its title.
   */
  boolean hidesContents(Headline headline) {
    return headline.commented()
        || ((isMarked(headline) || !keepsContents(headline)) && !isFootnoteSection(headline));
  }

  boolean hides(@Nullable Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.outer()) {
      if (hidesContents(scope.headline())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the author has marked the headline itself as not for export. */
  boolean isMarked(Headline headline) {
    return fileExcluded || isMarked(headline.commented(), headline.tags(), headline.todoKeyword());
  }

  private boolean isMarked(boolean commented, List<String> tags, Optional<String> todo) {
    return commented
        || hasAny(tags, excludeTags)
        || (options.archivedTrees() == Archived.NONE && tags.contains("ARCHIVE"))
        || (todo.isPresent() && !keepsTask(todo.get()));
  }

  private boolean keepsTask(String keyword) {
    return options.tasks().includes(keyword)
        && (isDone(keyword) ? options.doneTasks() : options.openTasks());
  }

  /** Whether a to-do keyword means done. */
  public boolean isDone(String keyword) {
    return doneKeywords.contains(keyword);
  }

  private static boolean isFootnoteSection(Headline headline) {
    return headline.title().size() == 1
        && headline.title().get(0) instanceof Text text
        && text.value().equals("Footnotes");
  }

  /** Whether an element is exported in its place. Footnote definitions never are. */
  public boolean keeps(Element element) {
    if (element instanceof Paragraph
        || element instanceof PlainList
        || element instanceof SourceBlock) {
      return true;
    } else if (element instanceof PropertyDrawer drawer) {
      return !exportedProperties(drawer).isEmpty();
    } else if (element instanceof Drawer drawer) {
      return options.drawers().includes(drawer.drawerName());
    } else if (element instanceof Table || element instanceof GridTable) {
      return options.tables();
    } else if (element instanceof FixedWidth) {
      return options.fixedWidth();
    } else if (element instanceof Planning) {
      return options.planning();
    } else if (element instanceof Clock) {
      return options.clocks();
    } else if (element instanceof LatexEnvironment) {
      return options.latex() != Latex.NONE;
    } else if (element instanceof InlineTask task) {
      return options.inlineTasks() && !isMarked(task.commented(), task.tags(), task.todoKeyword());
    }
    return !(element instanceof Comment
        || element instanceof CommentBlock
        || element instanceof FootnoteDefinition);
  }

  /** Whether an object is exported. */
  public boolean keeps(Inline inline) {
    if (keepsAllObjects) {
      return true;
    } else if (inline instanceof FootnoteReference) {
      return options.footnotes();
    } else if (inline instanceof StatisticsCookie) {
      return options.statisticsCookies();
    }
    return !(inline instanceof LatexFragment) || options.latex() != Latex.NONE;
  }

  /** The properties of a drawer that are exported. */
  public List<NodeProperty> exportedProperties(PropertyDrawer drawer) {
    List<NodeProperty> exported = List.of();
    for (NodeProperty property : drawer.properties()) {
      if (options.properties().includes(property.key())) {
        exported = exported.isEmpty() ? new ArrayList<>() : exported;
        exported.add(property);
      }
    }
    return exported;
  }

  /** A paragraph's objects. Only timestamps that have a paragraph to themselves can be left out. */
  public List<Inline> contentsOf(Paragraph paragraph) {
    if (options.activeTimestamps() && options.inactiveTimestamps()) {
      return paragraph.contents();
    }
    List<Inline> kept = new ArrayList<>();
    for (Inline inline : paragraph.contents()) {
      if (inline instanceof Timestamp stamp) {
        if (stamp.active() ? options.activeTimestamps() : options.inactiveTimestamps()) {
          kept.add(stamp);
        }
      } else if (inline instanceof Text text && text.value().isBlank()) {
        kept.add(text);
      } else {
        return paragraph.contents();
      }
    }
    return kept;
  }
}
