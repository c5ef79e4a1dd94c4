package io.github.umbra.view;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormatSymbols;
import java.util.Base64;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns pages and images into the bytes of files. */
final class Encoders {
  /** Image pixels to a page pixel in a notebook: sharp on a projector, and still light. */
  private static final double INLINE_ZOOM = 1.5;

  private static final double MILLIMETRES_A_PIXEL = 0.25;

  interface Writing {
    void to(ImageWriter writer) throws IOException;
  }

  private Encoders() {}

  static byte[] png(BufferedImage image) {
    return write(
        "png",
        writer -> {
          ImageWriteParam strength = writer.getDefaultWriteParam();
          strength.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          strength.setCompressionQuality(0.3f);
          writer.write(null, new IIOImage(image, null, null), strength);
        });
  }

  /** Returns a PNG with a palette, in Base64. */
  static String inline(Page page) {
    BufferedImage image = page.image(INLINE_ZOOM);
    return Base64.getEncoder().encodeToString(png(new Palette(image).reduce(image)));
  }

  static byte[] svg(Page page) {
    return vector(page, new SVGProcessor(), 1);
  }

  static synchronized byte[] pdf(Page page) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    // The library writes offsets in the default locale's digits, and Arabic ones break the file.
    if (DecimalFormatSymbols.getInstance(locale).getZeroDigit() != '0') {
      Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    }
    try {
      return vector(page, new PDFProcessor(true), MILLIMETRES_A_PIXEL);
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, locale);
    }
  }

  private static byte[] vector(Page page, Processor format, double unit) {
    VectorGraphics2D g = new VectorGraphics2D();
    g.scale(unit, unit);
    page.paint(g);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      format
          .getDocument(g.getCommands(), new PageSize(unit * page.width(), unit * page.height()))
          .writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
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
