package io.github.umbra.view.export;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import io.github.umbra.view.chart.GraphicsCanvas;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.style.Ink;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;

/** Turns pages and images into the bytes of files. */
public final class Encoders {
  /** Image pixels to a page pixel in a notebook: sharp on a projector, and still light. */
  private static final double INLINE_ZOOM = 1.5;

  private static final double MILLIMETRES_A_PIXEL = 0.25;

  public interface Writing {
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

  public static byte[] svg(XYChart chart) {
    try {
      return ChartEncoder.getBytes(chart, "svg");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] svg(Page page) {
    return vector(page, new SVGProcessor(), 1);
  }

  public static byte[] pdf(List<Page> pages) {
    return pdf(pages.get(0));
  }

  private static synchronized byte[] pdf(Page page) {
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
    page.paint(g, unit);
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

  public static byte[] write(String format, Writing writing) {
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
