package io.github.umbra.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Things in a spatial index of their boxes. All must be added before the first query. */
public final class BoxIndex<T> {
  private final HPRtree tree = new HPRtree();

  public void add(Envelope box, T item) {
    tree.insert(box, item);
  }

  /** Returns the things whose boxes meet a box, in a list that may be changed. */
  @SuppressWarnings("unchecked")
  public List<T> near(Envelope box) {
    return tree.query(box);
  }
}
