package io.github.umbra.io;

import io.github.umbra.model.Instance;
import java.util.List;

/**
 * What a file says of a scene.
 *
 * @param instance the checked scene
 * @param warnings what was left out of it or changed
 * @param georeference how its coordinates relate to the Earth
 */
public record SceneFile(Instance instance, List<String> warnings, Georeference georeference) {}
