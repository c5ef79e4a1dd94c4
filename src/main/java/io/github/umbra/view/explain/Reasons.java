package io.github.umbra.view.explain;

import static io.github.umbra.view.explain.Phrases.number;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.text.Words;
import io.github.umbra.view.explain.SubsetBound.Part;
import java.util.ArrayList;
import java.util.List;

/** Says why nothing is better than a plan, as far as a {@link SubsetBound} has proved that. */
public final class Reasons {
  private final Solution plan;
  private final Instance instance;
  private final SubsetBound proof;
  private final List<String> lines = new ArrayList<>();

  private Reasons(Solution plan, SubsetBound proof) {
    this.plan = plan;
    this.instance = plan.instance();
    this.proof = proof;
  }

  /** Returns a line on what is known of the optimum, and indented lines with the reasons. */
  public static List<String> of(Solution plan, SubsetBound proof) {
    if (plan.value() == 0) {
      return List.of("Nothing is better, because no cost is below 0.");
    }
    Reasons reasons = new Reasons(plan, proof);
    List<String> lines =
        Double.isInfinite(proof.bound())
            ? reasons.impossibility()
            : switch (plan.objective()) {
              case EXPOSURE, MAKESPAN -> reasons.bottleneck();
              case SUM -> reasons.total();
            };
    lines.add(
        0,
        reasons.verdict()
            + (lines.isEmpty() || proof.isTight() ? "" : " This much is proved here:"));
    return lines;
  }

  private String verdict() {
    boolean hasSchedule = plan.schedule().isPresent();
    if (proof.better().isPresent()) {
      Solution better = proof.better().get();
      return "%s: a new search found a schedule with %s %s, which is %s."
          .formatted(
              hasSchedule ? "It is not optimal" : "There is one",
              plan.objective(),
              number(better.value()),
              better.status() == Status.OPTIMAL ? "optimal" : "not proved optimal");
    }
    if (proof.isTight()) {
      boolean isNews = plan.status() == Status.FEASIBLE || plan.status() == Status.UNKNOWN;
      String claim = hasSchedule ? "nothing is better" : "none exists";
      return isNews ? "A new search proves that " + claim + ":" : "Why " + claim + ":";
    }
    String least = Decimals.formatBound(Math.max(plan.lowerBound(), proof.bound()));
    String unrepeated = ", but there was no time to repeat that proof.";
    return switch (plan.status()) {
      case OPTIMAL -> "The search that made it reported it optimal" + unrepeated;
      case INFEASIBLE -> "The search that made it reported that none exists" + unrepeated;
      case FEASIBLE ->
          "It is not proved optimal: the least %s lies between %s and %s."
              .formatted(plan.objective(), least, Decimals.format(plan.value()));
      case UNKNOWN ->
          "It is not known whether one exists. If so, its %s is at least %s."
              .formatted(plan.objective(), least);
    };
  }

  private List<String> impossibility() {
    Part part =
        SubsetBound.greatest(proof.groups().isEmpty() ? proof.singles() : proof.groups())
            .orElseThrow();
    if (part.robots().size() == 1) {
      add(
          "%s cannot reach its target%s: no way there is wide enough."
              .formatted(who(part), evenAlone(part)));
    } else {
      if (proof.singles().stream().allMatch(Part::isExact)) {
        add("Alone, each robot could reach its target.");
      }
      add(
          "Together, %s cannot%s%s."
              .formatted(
                  who(part), lines.isEmpty() ? " reach their targets" : "", evenAlone(part)));
      // Only the grid solver names its reason.
      part.digest()
          .refusal()
          .filter(reason -> instance.grid().isPresent())
          .ifPresent(reason -> add("That is because " + reason + "."));
    }
    return lines;
  }

  /** The makespan and the exposure are at least those of the neediest subset. */
  private List<String> bottleneck() {
    if (proof.bound() <= proof.slack()) {
      return lines;
    }
    Part single = SubsetBound.greatest(proof.singles()).orElseThrow();
    if (proof.groups().isEmpty()) {
      boolean isBottleneck = proof.isTight() && instance.robots().size() > 1;
      add(
          "%s %sneeds %s %s%s."
              .formatted(
                  who(single),
                  isBottleneck ? "is the bottleneck: it " : "",
                  plan.objective(),
                  amount(single.bound(), single.isExact()),
                  evenAlone(single)));
      method(single);
      return lines;
    }
    if (proof.singles().stream().allMatch(Part::isExact)) {
      if (single.bound() <= proof.slack()) {
        add("Alone, each robot could do with %s 0.".formatted(plan.objective()));
      } else {
        add(
            "Alone, no robot needs more than %s %s."
                .formatted(plan.objective(), number(single.bound())));
      }
    }
    Part group = SubsetBound.greatest(proof.groups()).orElseThrow();
    add(
        "Together, %s need %s %s%s."
            .formatted(
                who(group),
                plan.objective(),
                amount(group.bound(), group.isExact()),
                evenAlone(group)));
    method(group);
    return lines;
  }

  /** The sum is at least the robots' own distances, plus the excess of each disjoint group. */
  private List<String> total() {
    List<Part> singles = proof.singles();
    boolean areExact = singles.stream().allMatch(Part::isExact);
    String alone = amount(singles.stream().mapToDouble(Part::bound).sum(), areExact);
    if (singles.size() == 1) {
      add("%s needs a distance of %s.".formatted(who(singles.get(0)), alone));
      method(singles.get(0));
    } else {
      add("If each robot were alone, their shortest ways would add up to %s.".formatted(alone));
    }
    for (Part group : proof.groups()) {
      if (areExact) {
        add(
            "To get past each other, %s need %s more%s."
                .formatted(
                    who(group), amount(proof.excess(group), group.isExact()), evenAlone(group)));
      } else {
        add(
            "Together, %s need a distance of %s%s."
                .formatted(who(group), amount(group.bound(), group.isExact()), evenAlone(group)));
      }
    }
    if (proof.groups().size() == 1) {
      method(proof.groups().get(0));
    }
    return lines;
  }

  /** Says how the optimum of a part was proved. */
  private void method(Part part) {
    if (!part.isExact()) {
      return;
    }
    Robot first = instance.robots().get(part.robots().get(0));
    double direct = first.start().distance(first.target());
    if (part.digest().hasSettled()) {
      add("A shortest-path search through the islands finds no sequence of hops that weighs less.");
    } else if (part.robots().size() == 1 && Math.abs(part.bound() - direct) <= proof.slack()) {
      add("That is the L1 distance from its start to its target.");
    } else if (part.robots().size() == 1) {
      boolean isDistance =
          switch (plan.objective()) {
            case EXPOSURE -> instance.covers().isEmpty();
            case MAKESPAN, SUM -> true;
          };
      if (isDistance) {
        add(
            "That is its shortest way round the %s."
                .formatted(instance.grid().isPresent() ? "blocked cells" : "walls"));
      }
    } else if (instance.grid().isPresent()) {
      add("An exact search of their moves on the grid finds nothing cheaper.");
    } else {
      part.digest()
          .tree()
          .filter(tree -> tree.bound() >= part.bound() - proof.slack())
          .ifPresent(this::cases);
    }
  }

  private void cases(SearchDigest.Tree tree) {
    add(
        "Branch and bound rules out anything cheaper in a tree of %s. Its first question: %s"
            .formatted(Words.count(tree.nodes(), "node"), tree.root().description()));
    for (SearchEvent node : tree.cases().stream().limit(Phrases.MOST_ITEMS).toList()) {
      // The whole tree's bound holds in each of its cases.
      double least = Math.max(node.bound(), tree.bound());
      add(
          "If %s, %s."
              .formatted(
                  node.description().split("; ", 2)[0],
                  Double.isInfinite(least)
                      ? "there is no schedule"
                      : "their " + plan.objective() + " is " + amount(least, false)));
    }
  }

  private void add(String line) {
    lines.add("  " + line);
  }

  private String who(Part part) {
    return Phrases.robots(instance, part.robots());
  }

  private String evenAlone(Part part) {
    return part.robots().size() == instance.robots().size()
        ? ""
        : ", even with the other robots taken away";
  }

  private static String amount(double value, boolean isExact) {
    return isExact ? number(value) : "at least " + Decimals.formatBound(value);
  }
}
