package io.github.org4j.link.resolve;

import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.link.LinkRequest;
import java.util.Map;

/** What a back end knows about the place of a link. {@link LinkRequest} describes each part. */
public record LinkSite(
    Link link,
    Node holder,
    boolean standsAlone,
    boolean showsImage,
    Map<String, String> attributes) {}
