package io.github.umbra.view;

import io.github.umbra.model.Point;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** Writes a player as a looping GIF. Each frame after the first holds only what changed. */
final class Gif {
  /** In hundredths of a second, as are the pauses at both ends. */
  private static final int DELAY = 8;

  private static final int PAUSE = 100;
  private static final int MOST_ROBOTS_DRAWN = 100_000;
  private static final int FEWEST_STEPS = 10;
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private Gif() {}

  static byte[] still(Page page) {
    BufferedImage image = page.image(1);
    return Encoders.write("gif", writer -> writer.write(new Palette(image).reduce(image)));
  }

  static byte[] of(Stage stage, Effort effort) {
    Motion motion = stage.motion();
    double duration = motion.schedule().duration();
    int last = duration == 0 ? 0 : steps(stage.seconds(), motion.robotCount());
    int delay = (int) (100 * stage.seconds() / Math.max(1, last));
    BufferedImage background = stage.page().image(1);
    Palette palette = new Palette(frame(stage, background, motion.start() + duration / 2, effort));
    return Encoders.write(
        "gif",
        writer -> {
          writer.prepareWriteSequence(null);
          byte[] shown = {};
          for (int i = 0; i <= last; i++) {
            double time = i == last ? motion.end() : motion.start() + i * duration / last;
            BufferedImage image = palette.reduce(frame(stage, background, time, effort));
            byte[] whole = Palette.indices(image).clone();
            Rectangle changed = keepChanges(image, shown, palette.clear());
            shown = whole;
            // A copy, because the JDK's writer misplaces the rows of a subimage.
            BufferedImage part =
                new ImageTypeSpecifier(image).createBufferedImage(changed.width, changed.height);
            part.getRaster().setRect(-changed.x, -changed.y, image.getRaster());
            int shownFor = i == 0 || i == last ? Math.max(PAUSE, delay) : delay;
            IIOMetadata metadata = metadata(writer, part, changed, i == 0, shownFor, palette);
            writer.writeToSequence(new IIOImage(part, null, metadata), null);
          }
          writer.endWriteSequence();
        });
  }

  /** Returns how many frames follow the first. A great crowd gets fewer, each shown for longer. */
  static int steps(double seconds, int robots) {
    int affordable = Math.max(FEWEST_STEPS, MOST_ROBOTS_DRAWN / Math.max(1, robots));
    return Math.min(affordable, (int) (100 * seconds / DELAY));
  }

  private static BufferedImage frame(
      Stage stage, BufferedImage background, double time, Effort effort) {
    BufferedImage image =
        new BufferedImage(background.getWidth(), background.getHeight(), background.getType());
    background.copyData(image.getRaster());
    Graphics2D g = Page.graphics(image, 1);
    Motion motion = stage.motion();
    Pen pen = new Pen(g, stage.scene());
    for (int robot = 0; robot < motion.robotCount(); robot++) {
      effort.check();
      Point at = motion.position(robot, time);
      Robots.Look look = motion.look(robot, time);
      Robots.paint(pen, motion.instance(), robot, at, look);
      Robots.label(pen, motion.instance(), robot, at, look);
    }
    Rectangle2D lanes = stage.timeline().plot();
    double x = stage.timeline().x(time);
    pen.paint(
        new Line2D.Double(x, lanes.getMinY() - 5, x, lanes.getMaxY() + 5), Ink.line(Ink.DARK, 3));
    double y = lanes.getMaxY() + Axes.BELOW + Axes.TITLE / 2.0;
    Text.LABEL.draw(g, "t = " + Text.number(time), lanes.getMinX(), y, 0);
    if (motion.marksExposure()) {
      String exposure = "exposure " + Text.number(motion.exposureUntil(time));
      Text.LABEL.draw(g, exposure, lanes.getMaxX() - 200, y, 0);
    }
    g.dispose();
    return image;
  }

  /** Clears the pixels that are shown already, and returns a box round the rest. */
  private static Rectangle keepChanges(BufferedImage image, byte[] shown, byte clear) {
    int width = image.getWidth();
    byte[] pixels = Palette.indices(image);
    Rectangle changed = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < pixels.length; i++) {
      if (i < shown.length && pixels[i] == shown[i]) {
        pixels[i] = clear;
      } else {
        changed.add(i % width, i / width);
      }
    }
    return new Rectangle(
        changed.x, changed.y, Math.max(0, changed.width) + 1, Math.max(0, changed.height) + 1);
  }

  private static IIOMetadata metadata(
      ImageWriter writer,
      BufferedImage part,
      Rectangle at,
      boolean first,
      int delay,
      Palette palette)
      throws IOException {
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
                "transparentColorIndex", Byte.toUnsignedInt(palette.clear()),
                "delayTime", delay)));
    if (first) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(part), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }
}
