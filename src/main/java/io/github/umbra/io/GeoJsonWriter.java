package io.github.umbra.io;

import static io.github.umbra.io.JsonText.number;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Writes scenes and plans as a GeoJSON feature collection. A feature's "kind" says what it is. */
public final class GeoJsonWriter {
  /** A place on a line, and when it is reached. */
  private record TimedPoint(Point at, double time) {}

  private final Instance instance;
  private final Georeference georeference;
  private final List<String> features = new ArrayList<>();

  /** Begins with the polygons and each robot's start and target, in degrees if it was projected. */
  public GeoJsonWriter(Instance instance, Georeference georeference) {
    this.instance = instance;
    this.georeference = georeference;
    for (Role role : Role.values()) {
      for (Cover polygon : role.in(instance)) {
        List<String> parts = cut(polygon).stream().map(GeoJsonWriter::rings).toList();
        add(new JsonText().text("kind", role.toString()), "Polygon", parts);
      }
    }
    for (int i = 0; i < instance.robots().size(); i++) {
      Robot robot = instance.robots().get(i);
      addLine(about(i, "start"), cut(List.of(new TimedPoint(robot.start(), 0))));
      addLine(about(i, "target"), cut(List.of(new TimedPoint(robot.target(), 0))));
    }
  }

  /** Returns the scene alone. */
  public String write() {
    return collection(new JsonText().text("instance", instance.name()));
  }

  /** Returns the scene with each robot's trajectory and exposed stretches. */
  public String write(Solution solution) {
    solution.schedule().ifPresent(steps -> addMotion(steps, solution.verdict().orElseThrow()));
    return collection(SolutionFile.summary(solution));
  }

  private void addMotion(Schedule schedule, Verdict verdict) {
    for (int robot = 0; robot < schedule.robotCount(); robot++) {
      List<TimedPoint> path = new ArrayList<>();
      for (int step = 0; step < schedule.size(); step++) {
        path.add(new TimedPoint(schedule.position(step, robot), schedule.time(step)));
      }
      List<List<TimedPoint>> parts = cut(path);
      double[] times = parts.stream().flatMap(List::stream).mapToDouble(TimedPoint::time).toArray();
      addLine(about(robot, "trajectory").raw("times", JsonText.numbers(times)), parts);
      for (Interval exposed :
          instance.covers().isEmpty() ? List.<Interval>of() : verdict.exposedIntervals(robot)) {
        double from = exposed.start();
        double to = exposed.end();
        List<TimedPoint> stretch = new ArrayList<>(path);
        stretch.removeIf(visit -> visit.time() <= from || visit.time() >= to);
        stretch.add(0, new TimedPoint(schedule.at(from).get(robot), from));
        stretch.add(new TimedPoint(schedule.at(to).get(robot), to));
        JsonText about = about(robot, "exposed").raw("from", number(from)).raw("to", number(to));
        addLine(about, cut(stretch));
      }
    }
  }

  private JsonText about(int robot, String kind) {
    Robot body = instance.robots().get(robot);
    return new JsonText()
        .text("kind", kind)
        .text("robot", instance.label(robot))
        .raw("size", JsonText.numbers(body.width(), body.height()));
  }

  /** Returns a line, in degrees if it was projected, cut at longitude 180 as RFC 7946 asks. */
  private List<List<TimedPoint>> cut(List<TimedPoint> metres) {
    if (georeference.projection().isEmpty()) {
      return List.of(metres);
    }
    Projection projection = georeference.projection().get();
    List<List<TimedPoint>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    TimedPoint last = null;
    for (TimedPoint visit : metres) {
      TimedPoint next = new TimedPoint(projection.toDegrees(visit.at()), visit.time());
      if (last != null && Math.abs(next.at().x() - last.at().x()) > 180) {
        double edge = Math.copySign(180, last.at().x());
        double before = Math.abs(edge - last.at().x());
        double share = before == 0 ? 0 : before / (before + Math.abs(edge + next.at().x()));
        double latitude = Projection.roundDegrees(Points.between(last.at(), next.at(), share).y());
        double time = last.time() + share * (next.time() - last.time());
        parts.get(parts.size() - 1).add(new TimedPoint(new Point(edge, latitude), time));
        parts.add(new ArrayList<>(List.of(new TimedPoint(new Point(-edge, latitude), time))));
      }
      parts.get(parts.size() - 1).add(next);
      last = next;
    }
    return parts;
  }

  /** Does the same for a polygon. */
  private List<Polygon> cut(Cover metres) {
    if (georeference.projection().isEmpty()) {
      return List.of(metres.toJts());
    }
    Polygon polygon = Points.moved(metres, georeference.projection().get()::toUnwrappedDegrees);
    if (world(0).covers(polygon.getEnvelopeInternal())) {
      return List.of(polygon);
    }
    List<Polygon> parts = new ArrayList<>();
    Geometry valid = GeometryFixer.fix(polygon);
    for (int turn = -2; turn <= 2; turn++) {
      double shift = 360 * turn;
      Geometry world = valid.getFactory().toGeometry(world(shift));
      Geometry piece = OverlayNGRobust.overlay(valid, world, OverlayNG.INTERSECTION);
      Cover.of(piece).forEach(part -> parts.add(Points.moved(part, at -> shifted(at, shift))));
    }
    return parts;
  }

  private static Envelope world(double shift) {
    return new Envelope(shift - 180, shift + 180, -90, 90);
  }

  private static Point shifted(Point point, double shift) {
    return new Point(
        Projection.roundDegrees(point.x() - shift), Projection.roundDegrees(point.y()));
  }

  /** Adds a line in parts, or a point if it has only one vertex. */
  private void addLine(JsonText properties, List<List<TimedPoint>> parts) {
    if (parts.get(0).size() == 1) {
      add(properties, "Point", List.of(JsonText.point(parts.get(0).get(0).at())));
    } else {
      Stream<List<Point>> lines =
          parts.stream().map(part -> part.stream().map(TimedPoint::at).toList());
      add(properties, "LineString", lines.map(JsonText::points).toList());
    }
  }

  /** RFC 7946 winds outlines counterclockwise and holes clockwise. */
  private static String rings(Polygon polygon) {
    List<String> rings = new ArrayList<>();
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      boolean isHole = i >= 0;
      LinearRing ring = isHole ? polygon.getInteriorRingN(i) : polygon.getExteriorRing();
      boolean isClockwise = Area.ofRingSigned(ring.getCoordinates()) > 0;
      rings.add(JsonText.points(Points.of(isClockwise == isHole ? ring : ring.reverse())));
    }
    return JsonText.list(rings.stream());
  }

  /** Adds a feature, whose type becomes a multiple one if it has several parts. */
  private void add(JsonText properties, String type, List<String> parts) {
    boolean single = parts.size() == 1;
    JsonText geometry =
        new JsonText()
            .text("type", single ? type : "Multi" + type)
            .raw("coordinates", single ? parts.get(0) : JsonText.list(parts.stream()));
    JsonText feature =
        new JsonText().text("type", "Feature").raw("properties", properties.asLine());
    features.add(feature.raw("geometry", geometry.asLine()).asLine());
  }

  private String collection(JsonText summary) {
    JsonText collection = new JsonText().text("type", "FeatureCollection");
    Crs crs = georeference.crs();
    // Mercator coordinates that were projected are written as degrees, which need no declaration.
    if (crs.isDeclared() && !(crs.isMercator() && georeference.projection().isPresent())) {
      String name = new JsonText().text("name", crs.name()).asLine();
      collection.raw("crs", new JsonText().text("type", "name").raw("properties", name).asLine());
    }
    return collection
        .raw("umbra", summary.asLine())
        .raw("features", JsonText.lines(features.stream()))
        .asFile();
  }
}
