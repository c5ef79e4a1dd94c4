/**
 * The formats of geographic information systems: WKT, tables of it, and GeoJSON. Internal: not part
 * of the supported API.
 */
@NullMarked
package io.github.umbra.io.gis;

import org.jspecify.annotations.NullMarked;
