package io.github.org4j.link.resolve;

import io.github.org4j.Severity;
import io.github.org4j.ast.Link;
import io.github.org4j.ast.Node;
import io.github.org4j.link.LinkRequest;
import java.util.Map;
import java.util.Optional;

/** One link, as resolvers see it. */
record Request(LinkSite site, Page page, String type, String path, Optional<String> searchOption)
    implements LinkRequest {

  static Request of(LinkSite site, Page page) {
    Link link = site.link();
    String type = LinkTypes.of(link);
    String path = LinkTypes.path(link);
    int search = type.equals("attachment") ? path.indexOf("::") : -1;
    return search < 0
        ? new Request(site, page, type, path, link.target().searchOption())
        : new Request(
            site, page, type, path.substring(0, search), Optional.of(path.substring(search + 2)));
  }

  Request asFile(String file) {
    return new Request(site, page, "file", file, searchOption);
  }

  @Override
  public Link link() {
    return site.link();
  }

  @Override
  public Node holder() {
    return site.holder();
  }

  @Override
  public boolean standsAlone() {
    return site.standsAlone();
  }

  @Override
  public boolean showsImage() {
    return site.showsImage();
  }

  @Override
  public Map<String, String> attributes() {
    return site.attributes();
  }

  @Override
  public void warn(String code, String message) {
    page.report(Severity.WARNING, code, link(), message);
  }

  @Override
  public void error(String code, String message) {
    page.report(Severity.ERROR, code, link(), message);
  }
}
