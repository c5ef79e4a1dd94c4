package io.github.umbra.io;

import io.github.umbra.model.UmbraException;

/**
 * How a file is to be read.
 *
 * @param robots how many of its robots to keep, or {@link #ALL}
 * @param lonLat whether its coordinates get projected to metres
 * @param repair whether an invalid polygon is mended, where it would otherwise be refused
 * @param assumed the system of the files that go with it, for when it declares none
 */
public record ReadOptions(int robots, boolean lonLat, boolean repair, Crs assumed) {
  /** The number of robots that means all of them. */
  public static final int ALL = Integer.MAX_VALUE;

  public static final ReadOptions PLAIN = new ReadOptions(ALL, false, false);

  public ReadOptions {
    if (robots < 1) {
      throw new UmbraException("the number of robots must be at least 1, but is " + robots);
    }
  }

  public ReadOptions(int robots, boolean lonLat, boolean repair) {
    this(robots, lonLat, repair, Crs.UNDECLARED);
  }
}
