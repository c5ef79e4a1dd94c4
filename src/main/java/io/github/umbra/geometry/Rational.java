package io.github.umbra.geometry;

import io.github.umbra.model.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact number with its nearest double, which settles most comparisons. */
record Rational(BigFraction fraction, double value) implements Comparable<Rational> {
  static final Rational ZERO = of(BigFraction.ZERO);

  static Rational of(BigFraction fraction) {
    BigInteger above = fraction.getNumerator();
    BigInteger below = fraction.getDenominator();
    boolean small = above.bitLength() <= 53 && below.bitLength() <= 53;
    return new Rational(
        fraction,
        (small ? (double) above.longValue() / (double) below.longValue() : fraction.doubleValue())
            + 0.0);
  }

  /** Returns the decimal that was typed. */
  static Rational of(double typed) {
    BigDecimal decimal = Decimals.exact(typed);
    decimal = decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
    return of(BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
  }

  static Rational min(Rational a, Rational b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  static Rational max(Rational a, Rational b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  Rational plus(Rational other) {
    return of(fraction.add(other.fraction));
  }

  Rational minus(Rational other) {
    return of(fraction.subtract(other.fraction));
  }

  Rational over(Rational other) {
    return of(fraction.divide(other.fraction));
  }

  Rational half() {
    return of(fraction.divide(2));
  }

  @Override
  public int compareTo(Rational other) {
    if (value != other.value) {
      return value < other.value ? -1 : 1;
    }
    // BigFraction.compareTo of version 1.2 misorders two negative numbers.
    return equals(other) ? 0 : fraction.subtract(other.fraction).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && value == that.value && fraction.equals(that.fraction);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }
}
