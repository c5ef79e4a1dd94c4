package io.github.umbra;

import io.github.umbra.io.Polygons;
import io.github.umbra.io.ReadOptions;
import io.github.umbra.io.earth.Crs;
import io.github.umbra.io.earth.Georeference;
import io.github.umbra.io.earth.Shapes;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Lists;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a scene takes in what is added to it, and what it has had to say about that.
 *
 * @param georeference how coordinates are converted
 * @param repair whether invalid polygons are mended
 * @param notes the warnings so far
 */
record Intake(Georeference georeference, boolean repair, List<String> notes) {
  static final Intake PLAIN = new Intake(Georeference.NONE, false, List.of());

  /** Follows an error in projecting, since the scene's own accessors are the usual cause. */
  private static final String METRES_ADVICE =
      "; this scene takes degrees, while its robots() and covers() are in metres: to add those, call inMetres() first";

  Intake with(Georeference changed) {
    return new Intake(changed, repair, notes);
  }

  /** Prints warnings, and keeps them. */
  Intake noting(List<String> warnings) {
    warnings.forEach(Warnings::print);
    return new Intake(georeference, repair, Lists.joined(notes, warnings));
  }

  /** Returns this once the polygons are in the scene. */
  Intake after(Polygons added) {
    return with(georeference.including(added.crs()))
        .noting(added.warnings())
        .noting(added.conflict(georeference).stream().toList());
  }

  ReadOptions options() {
    return new ReadOptions(ReadOptions.ALL, georeference.projection().isPresent(), repair);
  }

  /** Returns polygons in the coordinates of the scene. */
  List<Cover> convert(Polygons given) {
    return Crs.advising(
        given.crs().isDeclared() ? Crs.CONVERT_ADVICE : METRES_ADVICE,
        () -> given.in(georeference));
  }

  /** Returns robots in the coordinates of the scene. */
  List<Robot> convert(List<Robot> given) {
    Shapes shapes = new Shapes(given, List.of(), List.of(), List.of());
    return Crs.advising(METRES_ADVICE, () -> georeference.toScene(shapes, Crs.UNDECLARED).robots());
  }

  /** Makes a change to an instance, in which these robots may then overlap something. */
  Instance checking(List<Robot> robots, boolean amongWalls, Supplier<Instance> change) {
    try {
      return change.get();
    } catch (UmbraException e) {
      throw georeference.explain(
          e, robots, amongWalls, "; lonLat() must come first, before this call");
    }
  }
}
