package io.github.umbra.model;

/** Bad input. The message names the cause and the place. */
public final class UmbraException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an error whose message is written for the user. */
  public UmbraException(String message) {
    super(message);
  }

  /** Returns this error with a place, such as a file or a robot, put before its message. */
  public UmbraException at(String place) {
    return new UmbraException(place + ": " + getMessage());
  }
}
