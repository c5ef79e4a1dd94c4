package io.github.umbra.view.export;

import io.github.umbra.view.chart.Page;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.xchart.GraphicsCanvas;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.XYChart;

/** Turns pages into images, and images, text and colours into what files hold. */
public final class Encoders {
  /** Image pixels to a page pixel in a notebook: sharp on a projector, and still light. */
  private static final double INLINE_ZOOM = 1.5;

  interface Writing {
    void to(ImageWriter writer) throws IOException;
  }

  private Encoders() {}

  public static byte[] png(BufferedImage image) {
    return write(
        "png",
        writer -> {
          ImageWriteParam strength = writer.getDefaultWriteParam();
          strength.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          strength.setCompressionQuality(0.3f);
          writer.write(null, new IIOImage(image, null, null), strength);
        });
  }

  /** Returns a page's image for a notebook. */
  public static BufferedImage inlineImage(Page page) {
    return page.image(INLINE_ZOOM * page.shownWidth() / page.width());
  }

  /** Returns a page's image for a notebook, as a PNG with a palette, in Base64. */
  public static String inline(Page page) {
    return Patch.whole(inlineImage(page)).base64();
  }

  /** Returns a chart's image for a notebook, as a PNG in Base64. */
  public static String inline(XYChart chart) {
    BufferedImage image =
        new BufferedImage(
            (int) (INLINE_ZOOM * chart.getWidth()),
            (int) (INLINE_ZOOM * chart.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = GraphicsCanvas.on(image, INLINE_ZOOM).g();
    Ink.fill(Ink.PAPER).paint(g, new Rectangle(chart.getWidth(), chart.getHeight()));
    chart.paint(g, chart.getWidth(), chart.getHeight());
    return Patch.whole(image).base64();
  }

  /** Escapes text for HTML or XML, between tags or in double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns red, green and blue from 0 to 1, as PDF and Ipe write them. */
  public static String fractions(Color colour) {
    return IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
        .mapToObj(c -> PathSyntax.number(c / 255.0, 3))
        .collect(Collectors.joining(" "));
  }

  static byte[] write(String format, Writing writing) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writing.to(writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
