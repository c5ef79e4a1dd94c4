package io.github.umbra.view;

import io.github.umbra.model.Robot;

/**
 * The still picture on which a player moves its robots and its cursor.
 *
 * @param motion the plan
 * @param page the picture
 * @param scene where the plane lies on it
 * @param timeline where time lies on it
 */
record Stage(Motion motion, Page page, Frame scene, Frame timeline) {
  static Stage of(Motion motion, String title, String subtitle) {
    // The paths of a crowd would hide the robots.
    Drawing drawing =
        motion.robotCount() <= Robots.FEW
            ? Scenes.trajectories(motion)
            : Scenery.of(motion.instance()).include(motion.reach());
    if (motion.robotCount() > Robots.FEW) {
      for (int robot = 0; robot < motion.robotCount(); robot++) {
        Robot body = motion.instance().robots().get(robot);
        drawing.box(Robots.box(body, body.target()), Ink.fill(Ink.tint(Ink.colour(robot), 0.22)));
      }
      drawing.key("target", Legend.Sample.BOX, Ink.fill(Ink.tint(Ink.colour(0), 0.22)));
    }
    Lanes lanes = new Lanes(motion, 150, true);
    Page page = Figure.of(title, subtitle, drawing, lanes).page();
    return new Stage(
        motion, page, drawing.frame(page.areaOf(drawing)), lanes.frame(page.areaOf(lanes)));
  }

  /** Returns how long playing takes at normal speed: two units of time a second, within reason. */
  double seconds() {
    return Math.max(3, Math.min(15, motion.schedule().duration() / 2));
  }
}
