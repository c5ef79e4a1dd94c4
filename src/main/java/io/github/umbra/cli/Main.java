package io.github.umbra.cli;

import io.github.umbra.model.UmbraException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of umbra.jar. */
@Command(
    name = "umbra",
    description = "Plans the motion of square robots exactly.",
    subcommands = {Solve.class, Verify.class},
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:any answer",
      "1:a schedule that verify rejects",
      "2:bad input",
      "3:a fault in Umbra"
    })
public final class Main {
  static final int ANSWERED = 0;
  static final int REJECTED = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String... args) {
    CommandLine umbra =
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((error, command, parsed) -> report(error, ""));
    IParameterExceptionHandler usual = umbra.getParameterExceptionHandler();
    umbra.setParameterExceptionHandler(
        (error, all) -> {
          System.err.print("error: ");
          return usual.handleParseException(error, all);
        });
    try {
      int status = umbra.execute(args);
      return System.out.checkError()
          ? report(new UmbraException("the output could not be written"), "")
          : status;
    } catch (Error error) {
      // Picocli lets it through, and Java would exit with the status of a rejection.
      return report(error, "");
    }
  }

  /** Prints an error and returns its exit status. Only a fault of ours gets a stack trace. */
  static int report(Throwable error, String file) {
    if (error instanceof UmbraException) {
      System.err.println(printable("error: " + error.getMessage()));
      return BAD_INPUT;
    }
    System.err.println(printable("error: a fault in Umbra; please report it " + file).strip());
    error.printStackTrace(System.err);
    return FAULT;
  }

  /** Keeps a name in a file from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }
}
