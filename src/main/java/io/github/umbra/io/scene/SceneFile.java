package io.github.umbra.io.scene;

import io.github.umbra.io.earth.Projection;
import io.github.umbra.model.Instance;
import java.util.List;
import java.util.Optional;

/**
 * What a file says of a scene.
 *
 * @param instance the checked scene
 * @param warnings what was left out of it
 * @param projection how its degrees became metres, if they did
 */
public record SceneFile(
    Instance instance, List<String> warnings, Optional<Projection> projection) {}
