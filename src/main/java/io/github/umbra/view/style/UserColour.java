package io.github.umbra.view.style;

import java.awt.Color;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The colour of a robot or a cover, or a shade of it. It paints as the default colour until a
 * {@link Style} puts the user's choice in its place, so a drawing can be made before its style is
 * known.
 */
final class UserColour extends Color {
  private static final long serialVersionUID = 1;

  private final transient Function<Style, Color> chosen;

  UserColour(Function<Style, Color> chosen) {
    super(chosen.apply(Style.USUAL).getRGB(), true);
    this.chosen = chosen;
  }

  Color in(Style style) {
    return chosen.apply(style);
  }

  /** Returns a function of a colour that will follow the user's choice if the colour does. */
  static Color derived(Color colour, UnaryOperator<Color> shade) {
    return colour instanceof UserColour base
        ? new UserColour(style -> shade.apply(base.in(style)))
        : shade.apply(colour);
  }

  @Override
  public Color darker() {
    return derived(this, Color::darker);
  }
}
