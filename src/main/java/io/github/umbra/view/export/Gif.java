package io.github.umbra.view.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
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
    Rectangle at = patch.area();
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(
        node(
            "ImageDescriptor",
            Map.of(
                "imageLeftPosition", at.x,
                "imageTopPosition", at.y,
                "imageWidth", at.width,
                "imageHeight", at.height,
                "interlaceFlag", "FALSE")));
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod", "doNotDispose",
                "userInputFlag", "FALSE",
                "transparentColorFlag", "TRUE",
                "transparentColorIndex",
                    ((IndexColorModel) patch.image().getColorModel()).getTransparentPixel(),
                "delayTime", delay)));
    if (first) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch.image()), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }
}
