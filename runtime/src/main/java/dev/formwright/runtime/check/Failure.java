package dev.formwright.runtime.check;

import dev.formwright.runtime.json.Pointers;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One failed check. Its pointer and message are only put together when someone asks.
 *
 * @param path the steps into the payload: a String for a member, an Integer for an item
 * @param argument the text for the placeholder of the default message
 * @param customMessage the schema's own message, if it has one
 * @param reason why the keyword applies, where the message does not tell
 * @param causes for a union, the failures of its closest case
 */
public record Failure(
    List<Object> path,
    Fault fault,
    String schemaLocation,
    String argument,
    @Nullable String customMessage,
    @Nullable String reason,
    List<Failure> causes)
    implements Serializable {
  /** Stands for a secret. As a clause's message, it asks for the default one with this in it. */
  public static final String MASK = "***";

  private static final String KEY = "formwright.";

  public Failure {
    if (MASK.equals(customMessage)) {
      argument = MASK;
      customMessage = null;
    }
    // The serial form of the first release has none.
    causes = Objects.requireNonNullElse(causes, List.of());
  }

  public Failure(
      List<Object> path,
      Fault fault,
      String schemaLocation,
      String argument,
      @Nullable String customMessage) {
    this(path, fault, schemaLocation, argument, customMessage, null, List.of());
  }

  /** The failures, with the causes of each chosen union in its place, at any depth. */
  public static List<Failure> innermost(List<Failure> failures, Predicate<Failure> chosen) {
    List<Failure> found = new ArrayList<>();
    // Unions that were reached in several ways share their causes.
    Set<Failure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Failure> waiting = new ArrayDeque<>(failures);
    while (!waiting.isEmpty()) {
      Failure next = waiting.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next.causes.isEmpty() || !chosen.test(next)) {
        found.add(next);
      } else {
        for (int i = next.causes.size() - 1; i >= 0; i--) {
          waiting.push(next.causes.get(i));
        }
      }
    }
    return found;
  }

  public String pointer() {
    String pointer = "";
    for (Object step : path) {
      pointer = Pointers.append(pointer, step.toString());
    }
    return pointer;
  }

  public String message() {
    return customMessage == null || customMessage.isEmpty()
        ? fault.template().replace("{0}", argument)
        : customMessage;
  }

  /** The message in the bundle's words, or as it is where the bundle has none. */
  public String message(ResourceBundle bundle) {
    if (customMessage != null && !customMessage.isEmpty()) {
      return text(bundle, customMessage, customMessage);
    }
    String key = KEY + fault.name().toLowerCase(Locale.ROOT);
    if (!bundle.containsKey(key)) {
      return message();
    }
    return bundle.getString(key).replace("{0}", fault == Fault.TYPE ? typeNames(bundle) : argument);
  }

  /** Takes apart what {@link Messages#typeNames} has joined. */
  private String typeNames(ResourceBundle bundle) {
    List<String> names = new ArrayList<>();
    for (String name : Messages.withoutArticle(argument).split(" ", -1)) {
      names.add(text(bundle, KEY + "type." + name, name));
    }
    return String.join(" ", names);
  }

  private static String text(ResourceBundle bundle, String key, String otherwise) {
    return bundle.containsKey(key) ? bundle.getString(key) : otherwise;
  }
}
