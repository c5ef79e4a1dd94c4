package io.github.umbra.io;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Collects the polygons of a file in their roles. It makes them valid, repairing on request, keeps
 * to the limit on vertices, and notes what it left out or changed.
 */
final class PolygonCollector {
  /** A polygon of the file, which repairing may have split into several parts. */
  private record Placed(Role role, List<Cover> parts) {}

  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** The most pairs of edges with overlapping boxes that one file may have us compare. */
  private static final int MOST_NEAR_PAIRS = 20_000_000;

  /** The role of the polygons that are added next. */
  Role role;

  /** Tells where in its file the reader stands. It is blank if there is no file. */
  Supplier<String> place = () -> "";

  /** The coordinate system that the file declared first. */
  Crs crs = Crs.UNDECLARED;

  private final boolean repair;
  private final List<Placed> polygons = new ArrayList<>();
  private final Map<Role, Integer> numbers = new EnumMap<>(Role.class);
  private final Map<String, Integer> skipped = new TreeMap<>();
  private final NodingIntersectionFinder crossings =
      NodingIntersectionFinder.createInteriorIntersectionCounter(new RobustLineIntersector());
  private boolean mixesSystems;
  private int vertices;
  private int nearPairs;
  private int repaired;
  private int collapsed;
  private String firstInvalid = "";

  PolygonCollector(Role role, boolean repair) {
    this.role = role;
    this.repair = repair;
  }

  /** Refuses a geometry that is still being read, once it has far too many points to be kept. */
  static void requireFewPoints(int points) {
    // A triangle is written with four points.
    Limits.require(points * 3L / 4, Limits.VERTICES, "vertices");
  }

  void declare(Crs declared) {
    mixesSystems |= crs.conflictsWith(declared);
    crs = crs.or(declared);
  }

  /** Adds the polygon with this outline and these holes, closing the rings that are open. */
  void add(List<List<Point>> rings) {
    if (rings.stream().allMatch(List::isEmpty)) {
      skip("empty");
    } else {
      addNext(() -> valid(rings));
    }
  }

  void add(Geometry geometry) {
    declare(Crs.ofCode(geometry.getSRID()));
    if (geometry instanceof GeometryCollection) {
      IntStream.range(0, geometry.getNumGeometries()).forEach(i -> add(geometry.getGeometryN(i)));
    } else if (geometry instanceof Polygon polygon && !geometry.isEmpty()) {
      addNext(() -> valid(polygon));
    } else {
      skip(geometry.isEmpty() ? "empty" : geometry.getGeometryType());
    }
  }

  /** Adds the ground under a surface of faces. An upright face has none, and is no error. */
  void addSurface(List<List<List<Point>>> faces) {
    if (!addNext(() -> groundUnder(faces))) {
      skip("empty");
    }
  }

  private List<Cover> groundUnder(List<List<List<Point>>> faces) {
    List<Geometry> ground = faces.stream().map(this::polygon).map(this::fixed).toList();
    requireFewCrossings(FACTORY.buildGeometry(ground));
    return ground.isEmpty() ? List.of() : Cover.of(OverlayNGRobust.union(ground));
  }

  /** Counts a geometry that is no polygon. */
  void skip(String kind) {
    skipped.merge(kind, 1, Integer::sum);
  }

  int count() {
    return polygons.size();
  }

  /** Gives a role to the polygons from an index on, for a file that names it after them. */
  void assign(int from, Role given) {
    polygons.subList(from, count()).replaceAll(old -> new Placed(given, old.parts()));
  }

  /** Returns the polygons that have one role, for use in another. A domain is one polygon. */
  List<Cover> get(Role given, Role use) {
    List<Placed> found = polygons.stream().filter(polygon -> polygon.role() == given).toList();
    if (use == Role.DOMAIN && !found.isEmpty()) {
      Draft.requireOneDomain(found.size());
    }
    return found.stream().flatMap(polygon -> polygon.parts().stream()).toList();
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (!skipped.isEmpty()) {
      int total = skipped.values().stream().mapToInt(Integer::intValue).sum();
      String count =
          Words.count(total, "geometry that is no polygon", "geometries that are no polygons");
      StringJoiner kinds = new StringJoiner(", ", "skipped " + count + " (", ")");
      skipped.forEach((kind, number) -> kinds.add(number + " " + kind));
      all.add(kinds.toString());
    }
    if (repaired + collapsed > 0) {
      String lost = collapsed == 0 ? "" : ", and skipped " + collapsed + " with no area";
      String count = Words.count(repaired, "invalid polygon");
      all.add("repaired " + count + lost + "; the first is " + firstInvalid);
    }
    if (mixesSystems) {
      all.add(
          "several coordinate systems are declared; all is taken as " + Messages.quote(crs.name()));
    }
    return all;
  }

  /** Makes the next polygon, and adds it if it has any area. Returns whether it has. */
  private boolean addNext(Supplier<List<Cover>> make) {
    numbers.merge(role, 1, Integer::sum);
    List<Cover> parts = Formats.in(label(), make);
    return !parts.isEmpty() && polygons.add(new Placed(role, parts));
  }

  /** Returns what messages call the polygon that is being added, such as "cover 3". */
  private String label() {
    return role + " " + numbers.get(role);
  }

  private List<Cover> valid(List<List<Point>> rings) {
    int fewest = rings.stream().mapToInt(ring -> open(ring).size()).min().orElseThrow();
    return fewest < 3
        ? mend(polygon(rings), "a ring needs three or more vertices, but has " + fewest)
        : valid(polygon(rings));
  }

  private List<Cover> valid(Polygon polygon) {
    try {
      return Cover.of(polygon);
    } catch (UmbraException e) {
      return mend(polygon, String.valueOf(e.getMessage()));
    }
  }

  private List<Cover> mend(Polygon polygon, String fault) {
    // What follows a semicolon is advice on mending it by hand, such as splitting it in two.
    String cause = fault.replaceFirst(";.*", "");
    if (role == Role.DOMAIN && fixed(polygon).isEmpty()) {
      throw new UmbraException(cause + "; it has no area, so it cannot be mended");
    } else if (!repair) {
      throw new UmbraException(
          (role == Role.DOMAIN ? cause : fault)
              + "; to have it mended, use --repair or loadRepaired(file), or call scene.repairing() first");
    }
    List<Cover> parts = Cover.of(fixed(polygon));
    if (firstInvalid.isEmpty()) {
      firstInvalid =
          label() + (place.get().isEmpty() ? "" : " (" + place.get() + ")") + ": " + cause;
    }
    repaired += parts.isEmpty() ? 0 : 1;
    collapsed += parts.isEmpty() ? 1 : 0;
    return parts;
  }

  private Geometry fixed(Polygon polygon) {
    requireFewCrossings(polygon);
    return GeometryFixer.fix(polygon);
  }

  /** The time and memory of an overlay grow with the crossings, and n edges can have n * n. */
  private void requireFewCrossings(Geometry geometry) {
    SegmentIntersector counter =
        new IntersectionAdder(new RobustLineIntersector()) {
          @Override
          public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            crossings.processIntersections(a, i, b, j);
            if (crossings.count() > Limits.VERTICES || ++nearPairs > MOST_NEAR_PAIRS) {
              throw new UmbraException(
                  "the edges cross or crowd each other too often to be untangled");
            }
          }
        };
    new MCIndexNoder(counter).computeNodes(SegmentStringUtil.extractNodedSegmentStrings(geometry));
  }

  /** Leaves out a hole with too few vertices. With such an outline, the polygon is empty. */
  private Polygon polygon(List<List<Point>> given) {
    List<List<Point>> rings = new ArrayList<>(given);
    rings.replaceAll(PolygonCollector::open);
    rings.forEach(ring -> vertices += ring.size());
    Limits.require(vertices, Limits.VERTICES, "vertices");
    rings.subList(1, rings.size()).removeIf(hole -> hole.size() < 3);
    return rings.get(0).size() < 3 ? FACTORY.createPolygon() : Points.polygon(rings);
  }

  /** Returns a ring without a last vertex that repeats the first. */
  private static List<Point> open(List<Point> ring) {
    int last = ring.size() - 1;
    return last > 0 && ring.get(0).equals(ring.get(last)) ? ring.subList(0, last) : ring;
  }
}
