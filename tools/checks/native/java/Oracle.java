import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;

/** Copies case lines from stdin to stdout, with the JDK's answers filled in. */
final class Oracle {
  private final boolean withCauses;

  private Oracle(boolean withCauses) {
    this.withCauses = withCauses;
  }

  public static void main(String[] flags) throws IOException {
    if (!List.of("--causes").containsAll(List.of(flags))) quit("usage: java [--causes] < cases.jsonl");
    Locale.setDefault(Locale.US);
    var oracle = new Oracle(flags.length > 0);
    var others = new OtherJdks(List.of(flags));
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var out = new PrintWriter(System.out, false, UTF_8);
    for (String text; (text = in.readLine()) != null; ) {
      try {
        if (!text.isBlank()) {
          Map<?, ?> line = Values.as(Map.class, JsonReader.read(text));
          out.println(others.answer(line).orElseGet(() -> JsonWriter.write(oracle.answer(line))));
        }
      } catch (BadCase bad) {
        out.println(JsonWriter.write(Values.object("unasked", bad.getMessage())));
      }
      if (!in.ready()) out.flush();
    }
  }

  private static void quit(String message) {
    System.err.println(message);
    System.exit(2);
  }

  private Map<Object, Object> answer(Map<?, ?> given) {
    var line = new LinkedHashMap<Object, Object>(given);
    line.keySet().removeAll(List.of("calls", "throws", "cause"));
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    Locales.forget();
    Subject subject;
    try {
      subject = make(Values.as(String.class, given.get("from")), given.get("make"));
    } catch (Exception | StackOverflowError thrown) {
      return markThrown(line, "throws", thrown);
    }
    var calls = new ArrayList<Object>();
    if (given.get("calls") instanceof List<?> asked) {
      for (Object call : asked) calls.add(answer(subject, new Args(Values.as(List.class, call))));
    }
    line.put("calls", calls);
    return line;
  }

  private List<Object> answer(Subject subject, Args call) {
    var answered = new ArrayList<Object>(List.of(call.text(0)));
    answered.add(call.get(1));
    try {
      var args = Args.decode(call.get(1) == null ? List.of() : call.list(1));
      answered.add(Values.encode(subject.call(call.text(0), args)));
    } catch (Exception | StackOverflowError thrown) {
      answered.add(markThrown(new LinkedHashMap<>(), "$throws", thrown));
    }
    return answered;
  }

  private Map<Object, Object> markThrown(Map<Object, Object> target, String key, Throwable thrown) {
    target.put(key, true);
    if (withCauses) target.put("cause", thrown.getClass().getSimpleName() + ": " + thrown.getMessage());
    return target;
  }

  private static Subject make(String from, Object make) {
    if (make == null) {
      return switch (from) {
        case "decimal-core" -> Decimals::function;
        case "locale-data" -> Locales::function;
        case "regex-unicode-utils" -> Regexes::function;
        default -> throw BadCase.unknown("entry point with functions", from);
      };
    }
    var all = Args.decode(Values.as(List.class, make));
    String name = all.text(0);
    Args args = all.rest();
    return switch (from) {
      case "decimal-core" -> Decimals.make(name, args);
      case "number-pattern/java" -> NumberFormats.make(name, args);
      case "choice-format/java" -> Choices.make(name, args);
      case "message-format/java" -> Messages.make(name, args);
      case "date-pattern/java" -> Dates.make(name, args);
      case "regex-unicode-utils" -> Regexes.make(name, args);
      default -> throw BadCase.unknown("entry point", from);
    };
  }
}
