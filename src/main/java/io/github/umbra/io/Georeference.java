package io.github.umbra.io;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Lists;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * How the coordinates of a scene relate to the Earth, and so how those added to it are converted.
 *
 * @param crs the system that its files declared
 * @param projection how its degrees became metres, if they did
 * @param takesMetres whether it is projected, and yet what is added to it is in its metres already
 */
public record Georeference(Crs crs, Optional<Projection> projection, boolean takesMetres) {
  public static final Georeference NONE = new Georeference(Crs.UNDECLARED, Optional.empty(), false);

  private static final String DEGREES_ADVICE =
      "; the coordinates look like degrees of longitude and latitude, which lonLat(), loadLonLat(file) or --lonlat projects to metres";

  /** Returns the error for a scene that has what is measured in cells or metres already. */
  public static UmbraException gridOrBounds() {
    return new UmbraException(
        "a grid or bounds cannot be projected; set bounds afterwards, in metres");
  }

  /** Returns this after a file that declares a system was added. The first declaration stays. */
  public Georeference including(Crs declared) {
    return new Georeference(crs.or(declared), projection, takesMetres);
  }

  /** Returns this with a projection about an origin in degrees. */
  public Georeference about(Point origin) {
    requireUnprojected();
    return new Georeference(crs, Optional.of(new Projection(origin)), false);
  }

  /** Returns this with a projection about the middle of some shapes. */
  public Georeference centredOn(Shapes shapes) {
    requireUnprojected();
    return about(Projection.middle(toDegrees(shapes)));
  }

  /**
   * Converts shapes, and adds them to an instance.
   *
   * @param notDegrees what to append to an error in projecting them
   * @param remark what to say after the advice to project them
   */
  public Instance add(Shapes given, Instance to, String notDegrees, String remark) {
    Shapes shapes;
    try {
      shapes = toScene(given);
    } catch (UmbraException e) {
      throw new UmbraException(e.getMessage() + notDegrees);
    }
    List<Robot> robots = Lists.joined(to.robots(), shapes.robots());
    try {
      return shapes.addPolygonsTo(shapes.robots().isEmpty() ? to : to.withRobots(robots));
    } catch (UmbraException e) {
      throw explain(e, robots, to.hasWalls() || shapes.robots().isEmpty(), remark);
    }
  }

  /** Returns shapes in the coordinates of the scene. */
  Shapes toScene(Shapes given) {
    return projection.isEmpty() || (takesMetres && !given.crs().isDeclared())
        ? given
        : toDegrees(given).map(projection.get()::toMetres);
  }

  /** Returns a warning if polygons in a system do not belong on the scene's map. */
  public Optional<String> conflict(Crs declared) {
    return projection.isEmpty() && crs.conflictsWith(declared)
        ? Optional.of(
            "the polygons are in %s, but the scene is in %s; they were not converted"
                .formatted(Messages.quote(declared.name()), Messages.quote(crs.name())))
        : Optional.empty();
  }

  /**
   * Words an error about robots for the user. In a projected scene their places are given in
   * degrees again. In any other, degrees may be the cause, and then advice on that is added, and
   * after it a remark.
   */
  UmbraException explain(
      UmbraException error, List<Robot> robots, boolean amongWalls, String remark) {
    String message = String.valueOf(error.getMessage());
    if (projection.isEmpty()) {
      // In degrees, the robots' whole trips are shorter than they are.
      Envelope trips = Points.box(Shapes.of(robots).points().toList());
      String advice = robots.size() > 1 || amongWalls ? advice(List.of(trips)) : "";
      return advice.isEmpty() ? error : new UmbraException(message + advice + remark);
    }
    for (Robot robot : takesMetres ? List.<Robot>of() : robots) {
      for (Point end : List.of(robot.start(), robot.target())) {
        message = message.replace(end.toString(), projection.get().describe(end));
      }
    }
    return new UmbraException(message);
  }

  /**
   * Returns advice to append if the things in these boxes are small for being in degrees, or "".
   */
  public static String advice(List<Envelope> boxes) {
    Envelope all = boxes.stream().reduce(new Envelope(), Points::union);
    double size = boxes.stream().mapToDouble(Envelope::maxExtent).max().orElse(0);
    // Within 5 degrees of (0, 0) there is mostly sea, so there it takes a smaller size.
    double small = new Envelope(-5, 5, -5, 5).covers(all) ? 0.2 : 1;
    return new Envelope(-180, 180, -90, 90).covers(all) && size > 0 && size < small
        ? DEGREES_ADVICE
        : "";
  }

  private void requireUnprojected() {
    if (projection.isPresent()) {
      throw new UmbraException("the scene is in " + projection.get() + " already");
    }
  }

  /** Shapes that declare nothing, and cannot be degrees, are in the system of the scene's files. */
  private Shapes toDegrees(Shapes given) {
    Crs declared = given.crs();
    Crs actual =
        declared.isDeclared() || given.points().allMatch(Projection::isDegrees) ? declared : crs;
    return actual.isMercator() ? given.map(actual.toDegrees()) : given;
  }
}
