/** Uses org4j from the module path. The exporter brings the parser with it. */
module com.example.hello {
  requires io.github.org4j.html;
  requires io.github.org4j.images;
  requires java.desktop;
}
