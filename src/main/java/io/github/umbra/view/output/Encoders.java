package io.github.umbra.view.output;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Decimals;
import io.github.umbra.view.chart.Picture;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns pages into images, and images and text into what files hold. */
public final class Encoders {
  public static final double USUAL_SECONDS = 20;

  /** Image pixels to a page pixel in a notebook: sharp on a projector, and still light. */
  private static final double INLINE_ZOOM = 1.5;

  private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

  private interface Writing {
    void to(ImageWriter writer) throws IOException;
  }

  private Encoders() {}

  /** Returns the budget of a picture that is slow to make. Half a picture is of no use. */
  public static Budget budget(String picture, double seconds) {
    String advice =
        " of %s s: try fewer robots or simpler covers".formatted(Decimals.format(seconds));
    return Budget.allOrNothing(
        seconds,
        spent ->
            "%s was stopped by %s%s"
                .formatted(
                    picture,
                    spent.stopReason().orElse(""),
                    spent.elapsed() > seconds ? advice : ""));
  }

  public static byte[] png(BufferedImage image) {
    return write("png", writer -> writer.write(image));
  }

  /** Returns a picture's image for a notebook. */
  public static BufferedImage inlineImage(Picture picture) {
    return picture.image(INLINE_ZOOM * picture.shownWidth() / picture.width());
  }

  /** Returns that image as a PNG with a palette, in Base64. */
  static String inline(Picture picture) {
    return Patch.between(null, inlineImage(picture)).base64();
  }

  /** Escapes text for HTML or XML, between tags or in double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static byte[] write(String format, Writing writing) {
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

  /**
   * Returns a looping GIF, in which each frame after the first holds only what changed. Takes each
   * frame's image, and its time in hundredths of a second.
   */
  public static byte[] gif(
      int count, IntFunction<BufferedImage> frames, IntUnaryOperator delays, Budget budget) {
    return write(
        "gif",
        writer -> {
          writer.prepareWriteSequence(null);
          BufferedImage shown = null;
          for (int i = 0; i < count; i++) {
            budget.check();
            BufferedImage frame = frames.apply(i);
            Patch patch = Patch.between(shown, frame);
            IIOMetadata metadata = metadata(writer, patch, i == 0, delays.applyAsInt(i));
            writer.writeToSequence(new IIOImage(patch.image(), null, metadata), null);
            shown = frame;
          }
          writer.endWriteSequence();
        });
  }

  private static IIOMetadata metadata(ImageWriter writer, Patch patch, boolean first, int delay)
      throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch.image()), null);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(GIF_METADATA);
    Rectangle at = patch.area();
    set(root, "ImageDescriptor", Map.of("imageLeftPosition", at.x, "imageTopPosition", at.y));
    set(root, "ImageDescriptor", Map.of("interlaceFlag", "FALSE"));
    set(
        root,
        "GraphicControlExtension",
        Map.of("disposalMethod", "doNotDispose", "delayTime", delay));
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    metadata.setFromTree(GIF_METADATA, root);
    return metadata;
  }

  private static void set(IIOMetadataNode root, String tag, Map<String, Object> attributes) {
    IIOMetadataNode node = (IIOMetadataNode) root.getElementsByTagName(tag).item(0);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
  }
}
