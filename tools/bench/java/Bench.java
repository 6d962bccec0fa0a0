import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;

/** Prints the median nanoseconds per call of the task in args[0], on the inputs that are the lines of stdin. */
final class Bench {
  private static final int WARM_UP_SAMPLES = 30;
  private static final int SAMPLES = 21;
  private static final long SAMPLE_NANOS = 20_000_000;

  /** Results go here, so that the compiler cannot drop the work. */
  static Object[] sink;

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    String[] inputs = new String(System.in.readAllBytes()).split("\n");
    sink = new Object[inputs.length];
    IntFunction<Object> work = work(args[0], inputs);
    for (int i = 0; i < WARM_UP_SAMPLES; i++) sample(work);
    double[] samples = new double[SAMPLES];
    Arrays.setAll(samples, i -> sample(work));
    Arrays.sort(samples);
    System.out.println(samples[SAMPLES / 2]);
  }

  private static IntFunction<Object> work(String task, String[] inputs) {
    var money = new DecimalFormat("#,##0.00");
    if (task.equals("parse")) return i -> money.parse(inputs[i], new ParsePosition(0));
    BigDecimal[] values = Arrays.stream(inputs).map(BigDecimal::new).toArray(BigDecimal[]::new);
    double[] doubles = Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
    return switch (task) {
      case "format" -> i -> money.format(doubles[i]);
      case "decimal-parse" -> i -> new BigDecimal(inputs[i]);
      case "decimal-add" -> i -> values[i].add(values[i ^ 1]);
      case "decimal-multiply" -> i -> values[i].multiply(values[i ^ 1]);
      case "decimal-divide" -> i -> values[i].divide(values[i ^ 1], MathContext.DECIMAL128);
      case "decimal-round" -> i -> values[i].setScale(2, RoundingMode.HALF_EVEN);
      default -> throw new IllegalArgumentException("unknown task " + task);
    };
  }

  private static double sample(IntFunction<Object> work) {
    long start = System.nanoTime();
    long calls = 0;
    do {
      for (int i = 0; i < sink.length; i++) sink[i] = work.apply(i);
      calls += sink.length;
    } while (System.nanoTime() - start < SAMPLE_NANOS);
    return (double) (System.nanoTime() - start) / calls;
  }
}
