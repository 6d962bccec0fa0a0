import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Hands a line whose locale names another JDK to an oracle on that JDK, which ends when this one does. The property
 * oracle.java17 is the path of JDK 17's launcher.
 */
final class OtherJdks {
  private final List<String> flags;
  private final Map<Integer, Process> oracles = new HashMap<>();

  OtherJdks(List<String> flags) {
    this.flags = flags;
  }

  /** Empty for a line that this JDK is to answer. */
  Optional<String> answer(Map<?, ?> line) {
    return versionsIn(line.get("make")).findFirst()
        .filter(version -> version != Runtime.version().feature())
        .map(version -> ask(version, JsonWriter.write(line)));
  }

  private static Stream<Integer> versionsIn(Object json) {
    if (json instanceof List<?> list) return list.stream().flatMap(OtherJdks::versionsIn);
    if (!(json instanceof Map<?, ?> map)) return Stream.empty();
    if (map.containsKey("$locale")) return Stream.ofNullable(map.get("jdk")).map(Values::asInt);
    return map.values().stream().flatMap(OtherJdks::versionsIn);
  }

  private String ask(int version, String line) {
    try {
      if (!oracles.containsKey(version)) oracles.put(version, start(version));
      Process oracle = oracles.get(version);
      oracle.outputWriter(UTF_8).append(line).append('\n').flush();
      String answer = oracle.inputReader(UTF_8).readLine();
      if (answer == null) throw new IOException("it has ended");
      return answer;
    } catch (IOException failure) {
      throw new BadCase("no answer from JDK " + version + ": " + failure.getMessage());
    }
  }

  private Process start(int version) throws IOException {
    String java = System.getProperty("oracle.java" + version);
    if (java == null) throw new BadCase("no JDK " + version + " was found");
    var command = new ArrayList<>(List.of(java));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "Oracle"));
    command.addAll(flags);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
