package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the jars, and so runs only once the build has made them. */
@Tag("slow")
class JarsTest {
  /** The library that each folder of classes comes from. A new folder needs a line here. */
  private static final Map<String, String> LIBRARIES =
      Map.ofEntries(
          Map.entry("com/fasterxml/", "jackson-core"),
          Map.entry("com/google/", "gson"),
          Map.entry("com/neilalexander/", "jnacl"),
          Map.entry("de/erichseifert/", "VectorGraphics2D"),
          Map.entry("io/github/spencerpark/", "jupyter-jvm-basekernel"),
          Map.entry("org/jspecify/", "jspecify"),
          Map.entry("org/knowm/", "xchart"),
          Map.entry("org/locationtech/", "jts-core"),
          Map.entry("org/ojalgo/", "ojalgo"),
          Map.entry("org/sat4j/", "org.ow2.sat4j.core"),
          Map.entry("com/carrotsearch/", "hppc"),
          Map.entry("org/zeromq/", "jeromq"),
          Map.entry("picocli/", "picocli"),
          Map.entry("zmq/", "jeromq"));

  @ParameterizedTest
  @ValueSource(strings = {"umbra.jar", "umbra-kernel.jar"})
  void everyLibraryInAJarHasItsNotice(String name) throws IOException {
    try (JarFile jar = new JarFile("target/" + name)) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      List<String> libraries =
          jar.stream()
              .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
              .filter(entry -> entry.endsWith(".class") && !entry.startsWith("io/github/umbra/"))
              .map(
                  entry ->
                      LIBRARIES.keySet().stream()
                          .filter(entry::startsWith)
                          .findAny()
                          .map(LIBRARIES::get)
                          .orElse(entry))
              .distinct()
              .toList();
      assertThat(libraries).isNotEmpty().allMatch(library -> notices.contains(":" + library + ":"));
      assertThat(notices).containsOnlyOnce("Version 2.0, January 2004");
      assertThat(jar.getEntry("META-INF/LICENSE"))
          .as("a licence that would pass for ours")
          .isNull();
    }
  }
}
