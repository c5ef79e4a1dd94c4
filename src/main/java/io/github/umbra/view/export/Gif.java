package io.github.umbra.view.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** Writes a looping GIF. Each frame after the first holds only what changed. */
public final class Gif {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private Gif() {}

  /**
   * Takes each frame's image, the palette for an image, and each frame's time in hundredths of a
   * second.
   */
  public static byte[] of(
      int count,
      IntFunction<BufferedImage> frames,
      Function<BufferedImage, Palette> palette,
      IntUnaryOperator delays) {
    return Encoders.write(
        "gif",
        writer -> {
          writer.prepareWriteSequence(null);
          BufferedImage shown = null;
          for (int i = 0; i < count; i++) {
            BufferedImage frame = frames.apply(i);
            Palette.Patch patch = palette.apply(frame).patch(shown, frame);
            IIOMetadata metadata = metadata(writer, patch, i == 0, delays.applyAsInt(i));
            writer.writeToSequence(new IIOImage(patch.image(), null, metadata), null);
            shown = frame;
          }
          writer.endWriteSequence();
        });
  }

  private static IIOMetadata metadata(
      ImageWriter writer, Palette.Patch patch, boolean first, int delay) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch.image()), null);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
    Rectangle at = patch.area();
    set(root, "ImageDescriptor", Map.of("imageLeftPosition", at.x, "imageTopPosition", at.y));
    set(
        root,
        "ImageDescriptor",
        Map.of("imageWidth", at.width, "imageHeight", at.height, "interlaceFlag", "FALSE"));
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
    metadata.setFromTree(FORMAT, root);
    return metadata;
  }

  private static void set(IIOMetadataNode root, String tag, Map<String, Object> attributes) {
    IIOMetadataNode node = (IIOMetadataNode) root.getElementsByTagName(tag).item(0);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
  }
}
