package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A text that can be read more than once. This is the one place that knows about encodings.
 *
 * @param file where it comes from, which is the empty path if that is no file
 * @param reader gives the text from its beginning
 * @param isGuessed whether the text is not Unicode, so that its code page had to be guessed
 */
record Source(Path file, Supplier<Reader> reader, boolean isGuessed) {
  private static final int HEAD = 400;
  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** Every format begins with ASCII, so its zero bytes tell the encoding as well as a mark does. */
  private static final List<Map.Entry<String, String>> BEGINNINGS =
      List.of(
          Map.entry("UTF-32LE", "(\377\376|.\0)\0\0"),
          Map.entry("UTF-32BE", "\0\0(\376\377|\0.)"),
          Map.entry("UTF-16LE", "(\377\376|.\0).*"),
          Map.entry("UTF-16BE", "(\376\377|\0.).*"),
          Map.entry("UTF-8", "\357\273\277.*"));

  static Source of(String text) {
    return new Source(Path.of(""), () -> new StringReader(text), false);
  }

  static Source of(Path file) {
    if (Files.isDirectory(file)) {
      throw new UmbraException("this is a folder, not a file");
    }
    if (!Files.exists(file)) {
      throw new UmbraException(
          "no such file" + (file.isAbsolute() ? "" : " in " + Path.of("").toAbsolutePath()));
    }
    // A channel would close itself if the stop button has interrupted this thread; a stream does
    // not.
    try (InputStream in = new FileInputStream(file.toFile())) {
      return of(file, in);
    } catch (IOException e) {
      throw new UmbraException("cannot be read: " + e.getMessage());
    }
  }

  static Source of(Path file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.BYTES + 1);
    if (bytes.length > Limits.BYTES) {
      throw new UmbraException("the file is larger than 64 MB, which is the limit");
    }
    Charset charset = charset(bytes);
    Supplier<Reader> reader = () -> new InputStreamReader(new ByteArrayInputStream(bytes), charset);
    return new Source(file, reader, charset.equals(LEGACY));
  }

  boolean isFile() {
    return !file.toString().isEmpty();
  }

  /**
   * Returns whether a backslash follows a byte beyond ASCII in a guessed code page. In East Asian
   * code pages such a pair is one letter, and read as two it breaks a JSON text.
   */
  boolean mayHaveFalseBackslashes() {
    Characters text = new Characters(this);
    while (isGuessed && text.peek() >= 0) {
      if (text.next() > '~' && text.peek() == '\\') {
        return true;
      }
    }
    return false;
  }

  boolean isBlank() {
    Characters text = new Characters(this);
    text.skipWhile(Characters::isBlank);
    return text.peek() < 0;
  }

  /** Returns the beginning of the first line that is neither blank nor a # comment. */
  String head() {
    Characters text = new Characters(this);
    text.skipBlanksAndComments();
    return text.take(HEAD, c -> c != '\n');
  }

  private static Charset charset(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("\37\213")) {
      throw new UmbraException("this is a compressed file; unpack it first");
    }
    if (start.equals("\0\0\47\12") || start.equals("SQLi")) {
      throw new UmbraException(
          "this is a shapefile or a GeoPackage; convert it first: ogr2ogr -t_srs EPSG:4326 out.geojson FILE, and read that with loadLonLat or --lonlat");
    }
    for (Map.Entry<String, String> beginning : BEGINNINGS) {
      if (start.matches("(?s)" + beginning.getValue())) {
        Charset marked = Charset.forName(beginning.getKey());
        if (!decodes(bytes, marked)) {
          throw new UmbraException(
              "the file begins as " + marked + " text, but is damaged or binary");
        }
        return marked;
      }
    }
    return decodes(bytes, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : LEGACY;
  }

  private static boolean decodes(byte[] bytes, Charset charset) {
    try (Reader strict =
        new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }
}
