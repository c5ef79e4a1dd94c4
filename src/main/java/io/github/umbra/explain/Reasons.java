package io.github.umbra.explain;

import static io.github.umbra.explain.Phrases.number;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.explain.SubsetBound.Part;
import io.github.umbra.explain.SubsetBound.SearchDigest;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Says why nothing is better than a plan, as far as a {@link SubsetBound} has proved that. */
public final class Reasons {
  private final Solution plan;
  private final Instance instance;
  private final SubsetBound proof;
  private final List<String> lines = new ArrayList<>();

  /** Proves what it can with a solver, within a budget. */
  public Reasons(Solution plan, Function<Search, Solution> solver, Budget budget) {
    this.plan = plan;
    this.instance = plan.instance();
    this.proof = new SubsetBound(plan, solver, budget);
  }

  /** Returns what is known of the optimum, and the reasons. */
  public List<String> paragraph() {
    if (plan.value() == 0) {
      return List.of("Nothing is better, because no cost is below 0.");
    }

    if (Double.isInfinite(proof.bound)) {
      impossibility();
    } else if (plan.objective() == Objective.SUM) {
      total();
    } else {
      bottleneck();
    }
    boolean isPartial = !lines.isEmpty() && !proof.isTight();
    return Phrases.paragraph(verdict() + (isPartial ? " This much is proved here:" : ""), lines);
  }

  private String verdict() {
    boolean hasSchedule = plan.schedule().isPresent();
    String under = Phrases.under(plan);
    if (proof.better.isPresent()) {
      Solution better = proof.better.get();
      String cost = plan.objective() + " " + number(better.value()) + under;
      String status = better.status() == Status.OPTIMAL ? "optimal" : "not proved optimal";
      return "%s: a new search found a schedule with %s, which is %s."
          .formatted(hasSchedule ? "It is not optimal" : "There is one", cost, status);
    }
    if (proof.isTight()) {
      boolean isNews = plan.status() == Status.FEASIBLE || plan.status() == Status.UNKNOWN;
      String claim = (hasSchedule ? "nothing is better" : "none exists") + under;
      return isNews ? "A new search proves that " + claim + ":" : "Why " + claim + ":";
    }
    String least = Decimals.formatBound(Math.max(plan.lowerBound(), proof.bound));
    String unrepeated = under + ", but there was no time to repeat that proof.";
    return switch (plan.status()) {
      case OPTIMAL -> "The search that made it reported it optimal" + unrepeated;
      case INFEASIBLE -> "The search that made it reported that none exists" + unrepeated;
      case FEASIBLE ->
          "It is not proved optimal%s: the least %s lies between %s and %s."
              .formatted(under, plan.objective(), least, Decimals.format(plan.value()));
      case UNKNOWN ->
          "It is not known whether one exists. If so, its %s is at least %s."
              .formatted(plan.objective(), least);
    };
  }

  private void impossibility() {
    Part part = greatest(proof.groups.isEmpty() ? proof.singles : proof.groups);
    if (plan.deadline().isPresent()) {
      lines.add(who(part) + " cannot arrive in time" + evenAlone(part) + ".");
      return;
    }
    if (part.robots().size() == 1) {
      lines.add(
          "%s cannot reach its target%s: no way there is wide enough."
              .formatted(who(part), evenAlone(part)));
      return;
    }
    if (areSinglesExact()) {
      lines.add("Alone, each robot could reach its target.");
    }
    String what = areSinglesExact() ? " cannot" : " cannot reach their targets";
    lines.add("Together, " + who(part) + what + evenAlone(part) + ".");
    // Only the grid solver names its reason.
    if (instance.grid().isPresent()) {
      part.digest().refusal.ifPresent(reason -> lines.add("That is because " + reason + "."));
    }
  }

  /** The makespan and the exposure are at least those of the neediest subset. */
  private void bottleneck() {
    if (proof.bound <= proof.slack()) {
      return;
    }
    Part single = greatest(proof.singles);
    if (proof.groups.isEmpty()) {
      boolean isBottleneck = proof.isTight() && instance.robots().size() > 1;
      String needs = isBottleneck ? " is the bottleneck: it needs " : " needs ";
      lines.add(who(single) + needs + need(single));
      method(single);
      return;
    }
    if (areSinglesExact()) {
      String alone =
          single.bound() <= proof.slack()
              ? "each robot could do with "
              : "no robot needs more than ";
      lines.add("Alone, " + alone + plan.objective() + " " + number(single.bound()) + ".");
    }
    Part group = greatest(proof.groups);
    lines.add("Together, " + who(group) + " need " + need(group));
    method(group);
  }

  /** The sum is at least the robots' own distances, plus the excess of each disjoint group. */
  private void total() {
    List<Part> singles = proof.singles;
    boolean areExact = areSinglesExact();
    String alone = amount(singles.stream().mapToDouble(Part::bound).sum(), areExact);
    if (singles.size() == 1) {
      lines.add(who(singles.get(0)) + " needs a distance of " + alone + ".");
      method(singles.get(0));
    } else {
      lines.add("If each robot were alone, their shortest ways would add up to " + alone + ".");
    }
    for (Part group : proof.groups) {
      String need =
          areExact
              ? "To get past each other, %s need %s more%s."
              : "Together, %s need a distance of %s%s.";
      double length = areExact ? proof.excess(group) : group.bound();
      lines.add(need.formatted(who(group), amount(length, group.isExact()), evenAlone(group)));
    }
    if (proof.groups.size() == 1) {
      method(proof.groups.get(0));
    }
  }

  /** Says how the optimum of a part was proved. */
  private void method(Part part) {
    if (!part.isExact()) {
      return;
    }
    Robot first = instance.robots().get(part.robots().get(0));
    double direct = first.start().distance(first.target());
    if (part.digest().hasSettled) {
      lines.add(
          "A shortest-path search through the islands finds no sequence of hops that weighs less.");
    } else if (part.robots().size() == 1 && Math.abs(part.bound() - direct) <= proof.slack()) {
      lines.add("That is the L1 distance from its start to its target.");
    } else if (part.robots().size() == 1) {
      if (plan.objective() != Objective.EXPOSURE || instance.covers().isEmpty()) {
        String obstacles = instance.grid().isPresent() ? "blocked cells" : "walls";
        lines.add("That is its shortest way round the " + obstacles + ".");
      }
    } else if (instance.grid().isPresent()) {
      lines.add("An exact search of their moves on the grid finds nothing cheaper.");
    } else {
      part.digest()
          .tree
          .filter(tree -> tree.bound() >= part.bound() - proof.slack())
          .ifPresent(this::cases);
    }
  }

  private void cases(SearchDigest.Tree tree) {
    String tally =
        "Branch and bound rules out anything cheaper in a tree of %s. Its first question: %s";
    lines.add(
        tally.formatted(Words.count(tree.nodes(), "node"), tree.top().get(0).words().question()));
    for (SearchDigest.Case node : tree.top().stream().skip(1).limit(Phrases.MOST_ITEMS).toList()) {
      // The whole tree's bound holds in each of its cases.
      double least = Math.max(node.bound(), tree.bound());
      String result =
          Double.isInfinite(least)
              ? "there is no schedule"
              : "their " + plan.objective() + " is " + amount(least, false);
      lines.add("If " + node.words().decision() + ", " + result + ".");
    }
  }

  private boolean areSinglesExact() {
    return proof.singles.stream().allMatch(Part::isExact);
  }

  private static Part greatest(List<Part> parts) {
    return Collections.max(parts, Comparator.comparingDouble(Part::bound));
  }

  private String need(Part part) {
    return plan.objective() + " " + amount(part.bound(), part.isExact()) + evenAlone(part) + ".";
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
