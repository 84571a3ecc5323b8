package io.github.org4j.export.prepare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tag hierarchies such as {@code #+TAGS: [ private : diary money ]}. */
final class TagGroups {
  private TagGroups() {}

  /** The tags together with all members of those that name a group. */
  static Set<String> withMembers(Collection<String> tags, Keywords keywords) {
    List<String> words = keywords.words("TAGS", " \t");
    if (!words.contains(":")) {
      return tags instanceof Set<String> set ? set : new HashSet<>(tags);
    }
    Map<String, List<String>> groups = groups(words);
    Set<String> all = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(tags);
    while (!pending.isEmpty()) {
      String tag = pending.pop();
      if (all.add(tag)) {
        pending.addAll(groups.getOrDefault(tag, List.of()));
      }
    }
    return all;
  }

  private static Map<String, List<String>> groups(List<String> words) {
    Map<String, List<String>> groups = new HashMap<>();
    List<String> members = null;
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals(":")) {
        members = groups.computeIfAbsent(withoutKey(words.get(i - 1)), group -> new ArrayList<>());
      } else if (word.equals("]") || word.equals("}")) {
        members = null;
      } else if (members != null) {
        members.add(withoutKey(word));
      }
    }
    return groups;
  }

  /** A tag may be followed by the key that selects it: {@code work(w)}. */
  private static String withoutKey(String word) {
    int key = word.indexOf('(');
    return key < 0 ? word : word.substring(0, key);
  }
}
