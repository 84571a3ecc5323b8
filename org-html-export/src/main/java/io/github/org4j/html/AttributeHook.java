package io.github.org4j.html;

/**
 * Changes the attributes of the tags that the exporter writes for nodes. It is called from every
 * thread that exports. Values are escaped, but not put to the policy: they are the host's.
 *
 * <pre>{@code
 * AttributeHook striped = tag -> {
 *   if (tag.name().equals("table")) {
 *     tag.addClass("striped");
 *   }
 * };
 * }</pre>
 */
@FunctionalInterface
public interface AttributeHook {
  /** Looks at one start tag before it is written. */
  void customize(TagRequest tag);
}
