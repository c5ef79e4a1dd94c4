package io.github.umbra.plane.exact;

import io.github.umbra.lp.Row;

/** A row of a {@link Relaxation} that knows which decisions make it true. */
abstract class ExplainedRow extends Row {
  private ExplainedRow(Row.Builder terms) {
    super(terms);
  }

  /** Returns a row that one decision states. */
  static Row decidedBy(int decision, Row.Builder terms) {
    return new ExplainedRow(terms) {
      @Override
      void explain(Moments moments, Decisions decisions) {
        decisions.add(decision);
      }
    };
  }

  /** Returns a row that holds because one moment comes no later than another. */
  static Row impliedByOrder(int earlier, int later, Row.Builder terms) {
    return new ExplainedRow(terms) {
      @Override
      void explain(Moments moments, Decisions decisions) {
        moments.explainOrder(earlier, later, decisions);
      }
    };
  }

  /** Adds the decisions that make this row true. */
  abstract void explain(Moments moments, Decisions decisions);
}
