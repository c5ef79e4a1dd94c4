package io.github.umbra.plane.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One depth-first search for motions that cost no more than a cutoff. Each motion that it finds
 * lowers the cutoff. If it gets through the whole tree, it has proved a lower bound.
 *
 * <p>It uses conflict-directed backjumping. Every bound comes with the decisions that imply it. If
 * a child's bound does not depend on the decision that made the child, it holds for the siblings
 * too, and they are skipped. So robots that do not matter to a proof do not multiply its size.
 */
final class Probe {
  /** A probe gives up below this depth, which keeps the recursion within the default stack. */
  private static final int DEEPEST = 600;

  /** What comes of exploring a node. */
  private sealed interface Result {}

  /** No schedule that agrees with these decisions costs less than the bound. */
  private record Proof(double bound, Decisions decisions) implements Result {
    static Proof of(Relaxation node) {
      return new Proof(node.value(), node.reasons());
    }
  }

  /** Why the whole probe ends with no proof. */
  private enum Halt implements Result {
    /** The best motion has met the lower bound, so no proof is needed. */
    SOLVED,
    TOO_DEEP,
    OUT_OF_WORK,
    /** Rounding has defeated the linear programs. */
    UNSTABLE
  }

  private final BranchAndBound search;
  private final Brancher brancher;
  private final SearchTracer tracer;
  private double cutoff;

  /** The share of the tree that is done, if all the open children of a node are of one size. */
  private double finished;

  Probe(BranchAndBound search, Brancher brancher, SearchTracer tracer, double cutoff) {
    this.search = search;
    this.brancher = brancher;
    this.tracer = tracer;
    this.cutoff = cutoff;
  }

  /** Returns a lower bound above the final cutoff, or nothing if the probe ended early. */
  OptionalDouble run(Relaxation root) {
    return explore(brancher.examine(root, () -> ""), 0, 1) instanceof Proof proof
        ? OptionalDouble.of(proof.bound)
        : OptionalDouble.empty();
  }

  /** Explores a node that stands for a share of the tree, and then counts that share as done. */
  private Result explore(Brancher.OpenNode open, int depth, double share) {
    double before = finished;
    Relaxation node = open.motion().node;
    if (open.isSchedule() && !open.conflicts().isEmpty()) {
      // It may be more exposed than its program has paid for, and still be the best so far.
      search.offer(open.motion().toMotion());
      cutoff = Math.min(cutoff, search.cutoff());
    }
    Result result;
    if (node.value() > cutoff || open.conflicts().isEmpty()) {
      result = endAt(open, depth);
    } else if (depth >= DEEPEST) {
      result = Halt.TOO_DEEP;
    } else if (!brancher.mayGoOn(finished)) {
      result = Halt.OUT_OF_WORK;
    } else {
      result = branch(open, depth, share);
    }
    finished = before + share;
    return result;
  }

  /** Handles a leaf: a node above the cutoff, or one whose optimum is a schedule. */
  private Result endAt(Brancher.OpenNode leaf, int depth) {
    Relaxation node = leaf.motion().node;
    tracer.leaf(node, leaf.decision(), depth, cutoff);
    if (node.value() <= cutoff) {
      search.accept(leaf.motion().toMotion(), node.value());
      cutoff = search.cutoff();
    }
    return search.isFinished() ? Halt.SOLVED : Proof.of(node);
  }

  /** Explores the cases of one conflict, which may come in several forks. */
  private Result branch(Brancher.OpenNode open, int depth, double share) {
    Relaxation node = open.motion().node;
    // A share of 1 means that every case outside this node is above the cutoff.
    boolean isWholeTree = share == 1;
    double bound = Double.POSITIVE_INFINITY;
    Decisions decisions = new Decisions();
    Optional<Brancher.Fork> next = brancher.choose(open, depth, cutoff);
    next.ifPresent(fork -> tracer.branched(open, fork.conflict(), depth, cutoff));
    while (next.isPresent()) {
      Conflict conflict = next.get().conflict();
      List<Conflict.Child> cutOff = next.get().cutOff();
      cutOff.forEach(child -> tracer.leaf(child.node(), child.decision(), depth + 1, cutoff));
      if (conflict.hasMoreCases()) {
        // This keeps a bound at hand if the probe is stopped. Half is left for the later forks.
        search.bound(isWholeTree ? Math.min(cutoff, conflict.boundOnNewCases()) : 0);
        share /= 2;
      }

      // The children that are cut off come first: their proofs are free, and may allow a jump.
      List<Brancher.OpenNode> children = brancher.inOrderOfPromise(next.get().open());
      for (int i = 0; i < cutOff.size() + children.size(); i++) {
        Result result =
            i < cutOff.size()
                ? Proof.of(cutOff.get(i).node())
                : explore(children.get(i - cutOff.size()), depth + 1, share / children.size());
        if (!(result instanceof Proof proof)
            || (brancher.backjumps() && !proof.decisions.contains(depth))) {
          return result;
        }
        if (node.value() > cutoff) {
          return Proof.of(node);
        }
        bound = Math.min(bound, proof.bound);
        decisions.addAll(proof.decisions);
      }
      if (!conflict.hasMoreCases()) {
        // The cases cover every schedule, so the bound holds whichever of them is chosen.
        brancher.countDeadEnd(conflict.topic(node.moments()));
        decisions.remove(depth);
        conflict.explain(node, decisions);
        return new Proof(bound, decisions);
      }
      next = brancher.fork(open.motion(), conflict, depth, cutoff);
    }
    return Halt.UNSTABLE;
  }
}
