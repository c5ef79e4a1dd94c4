package io.github.umbra;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that programs may rely on, and their signatures as lines of text. */
final class SupportedApi {
  private static final String ROOT = "io.github.umbra.";
  private static final Pattern SUPPORTED =
      Pattern.compile(
          Pattern.quote(ROOT)
              + "((model\\.|paper\\.)?[A-Z][\\w$]*|view\\.(Figure|Player|Plot|Stepper|Styled)(\\$\\w+)*)");

  private SupportedApi() {}

  /** Returns whether a class, by its place and its modifiers, is supported. */
  static boolean contains(Class<?> type) {
    return SUPPORTED.matcher(type.getName()).matches()
        && Stream.<Class<?>>iterate(type, c -> c != null, Class::getEnclosingClass)
            .allMatch(c -> Modifier.isPublic(c.getModifiers()));
  }

  /** Returns "Class: signature" for each supertype and each member that a program can use. */
  static List<String> signatures() {
    return classes().stream()
        .filter(SupportedApi::contains)
        .flatMap(type -> parts(type).map(part -> type.getName() + ": " + part))
        .sorted()
        .toList();
  }

  private static List<Class<?>> classes() {
    try {
      Path root = Path.of(Scene.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<Class<?>> classes = new ArrayList<>();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
          String name =
              root.relativize(file)
                  .toString()
                  .replace(File.separatorChar, '.')
                  .replaceFirst("\\.class$", "");
          if (SUPPORTED.matcher(name).matches()) {
            classes.add(Class.forName(name, false, Scene.class.getClassLoader()));
          }
        }
      }
      return classes;
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Drops the packages that every reader knows. */
  static String shortened(String signature) {
    return signature.replace(ROOT, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static Stream<String> parts(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(parent -> "is " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
            .flatMap(Stream::of)
            // Every object has toString, equals and hashCode, whichever class declares them.
            .filter(
                m ->
                    !m.isSynthetic()
                        && m.getDeclaringClass().getName().startsWith(ROOT)
                        && !m.getName().matches("toString|equals|hashCode"))
            .map(SupportedApi::describe);
    return Stream.of(Stream.of(type.isInterface() ? "interface" : "class"), supertypes, members)
        .flatMap(s -> s);
  }

  private static String describe(Member member) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return prefix + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    String name =
        code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String thrown =
        code.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(code.getGenericExceptionTypes());
    return prefix
        + name
        + "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + thrown;
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
