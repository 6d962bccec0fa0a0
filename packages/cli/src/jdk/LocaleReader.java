import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.lang.reflect.Field;
import java.text.*;
import java.time.*;
import java.time.chrono.IsoChronology;
import java.time.format.*;
import java.time.zone.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/**
 * Prints the locale data of the JVM that runs it. A line of input is a BCP 47 tag and the names of sections, and its
 * answer is one line of JSON with those sections; what this Java lacks is null. sections.ts has their types.
 *
 * It asks public API what it prints, so that it serves any vendor and any java.locale.providers. It is Java 8 source and
 * a single class, which ships compiled, so that it runs on a JRE too. After a change, run
 * tools/generate/src/jdk/compile-reader.ts.
 */
public final class LocaleReader extends ObjectOutputStream {
  private static final TimeZone UTC = TimeZone.getTimeZone("UTC");
  private static final ZonedDateTime MONDAY = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final long DAY = 86_400;
  private static final long START_OF_2040 = Instant.parse("2040-01-01T00:00:00Z").getEpochSecond();

  public static void main(String[] arguments) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      String[] words = line.split(" ");
      Locale locale = Locale.forLanguageTag(words[0]);
      Map<String, Object> sections = map();
      for (int i = 1; i < words.length; i++) sections.put(words[i], section(words[i], locale));
      out.println(json(sections));
    }
    out.flush();
  }

  private static Object section(String name, Locale locale) throws Exception {
    switch (name) {
      case "version": return System.getProperty("java.version");
      case "tags": return Stream.of(Locale.getAvailableLocales()).map(Locale::toLanguageTag).distinct().sorted().toArray();
      case "standardOffsets": return byZone(LocaleReader::standardOffsets);
      case "currency": return DecimalFormatSymbols.getInstance(locale).getInternationalCurrencySymbol();
      case "week": return week(locale);
      case "symbols": return symbols(locale);
      case "patterns": return patterns(locale);
      case "currencies": return currencies(locale);
      case "compact": return compact(locale);
      case "text": return text(locale);
      case "time": return time(locale);
      case "lists": return lists(locale);
      case "zones": return zones(locale);
      case "zoneOrder": return zoneOrder(locale);
      default: throw new IllegalArgumentException("No section " + name);
    }
  }

  // Numbers

  private static Object symbols(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    // The getters give one char and lose the bidi marks, but an affix has the whole sign.
    Function<String, String> sign = symbol -> new DecimalFormat(symbol + "0", symbols).getPositivePrefix();
    String digits = range(10, digit -> (char) (symbols.getZeroDigit() + digit)).stream().map(String::valueOf).collect(Collectors.joining());
    return map(
        "digits", symbols.getZeroDigit() == '0' ? "" : digits,
        "decimal", symbols.getDecimalSeparator(),
        "group", symbols.getGroupingSeparator(),
        "currencyDecimal", symbols.getMonetaryDecimalSeparator(),
        "currencyGroup", new DecimalFormat("#,##0\u00a4", symbols).format(1000).charAt(1),
        "minusSign", sign.apply("-"),
        "percentSign", sign.apply("%"),
        "perMille", sign.apply("\u2030"),
        "exponential", symbols.getExponentSeparator(),
        "infinity", symbols.getInfinity(),
        "nan", symbols.getNaN(),
        "list", symbols.getPatternSeparator());
  }

  private static Object patterns(Locale locale) {
    String tag = locale.toLanguageTag();
    Locale accounting = Locale.forLanguageTag(tag.contains("-u-") ? tag.replace("-u-", "-u-cf-account-") : tag.replaceFirst("(-x-.*)?$", "-u-cf-account$1"));
    return map(
        "decimal", pattern(NumberFormat.getNumberInstance(locale)),
        "percent", pattern(NumberFormat.getPercentInstance(locale)),
        "currency", currencyPattern(locale),
        "accounting", currencyPattern(accounting));
  }

  /** The currency decides the fraction digits, so they are no part of the locale's pattern. */
  private static String currencyPattern(Locale locale) {
    NumberFormat format = NumberFormat.getCurrencyInstance(locale);
    // COMPAT has a few patterns with optional digits, which stay so.
    boolean isFixed = format.getMinimumFractionDigits() == format.getMaximumFractionDigits();
    format.setMaximumFractionDigits(2);
    if (isFixed) format.setMinimumFractionDigits(2);
    return pattern(format);
  }

  private static Object currencies(Locale locale) {
    Map<String, Object> symbols = new TreeMap<>();
    for (Currency currency : Currency.getAvailableCurrencies()) {
      String symbol = currency.getSymbol(locale);
      if (!symbol.equals(currency.getCurrencyCode())) symbols.put(currency.getCurrencyCode(), symbol);
    }
    return symbols;
  }

  /** From Java 12. The patterns and the plural rules have no getter, but are in the documented serial form. */
  private static Object compact(Locale locale) throws Exception {
    Class<?> styles = optionalClass("java.text.NumberFormat$Style");
    if (styles == null) return null;
    Map<String, Object> compact = map("pluralRules", "");
    for (Object style : styles.getEnumConstants()) {
      Object format = NumberFormat.class.getMethod("getCompactNumberInstance", Locale.class, styles).invoke(null, locale, style);
      for (Object field : serialFields(format)) {
        if (field instanceof String[]) compact.put(lowerCase(style), field);
        if (field instanceof String && ((String) field).matches("(zero|one|two|few|many):.*")) compact.put("pluralRules", field);
      }
    }
    return compact;
  }

  // Dates

  private static Object week(Locale locale) {
    Calendar calendar = Calendar.getInstance(locale);
    int firstDay = DayOfWeek.SATURDAY.plus(calendar.getFirstDayOfWeek()).getValue();
    return map("firstDay", firstDay, "minimalDays", calendar.getMinimalDaysInFirstWeek());
  }

  /** What SimpleDateFormat prints, in the locale's calendar. The names go by their pattern letters. */
  private static Object text(Locale locale) {
    String calendar = Calendar.getInstance(locale).getCalendarType();
    int[] yearInEachEra = calendar.equals("japanese") ? new int[] {1800, 1900, 1920, 1950, 2000, 2020} : new int[] {-1000, 2000};
    BiFunction<String, ZonedDateTime, String> print = (pattern, value) -> {
      SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
      format.setTimeZone(UTC);
      return format.format(Date.from(value.toInstant())).split("\\|", -1)[0];
    };
    Function<String, Object> eras = pattern -> range(yearInEachEra.length, i -> print.apply(pattern, MONDAY.withYear(yearInEachEra[i])));
    Function<String, Object> months = pattern -> range(12, i -> print.apply(pattern, MONDAY.plusMonths(i)));
    Function<String, Object> weekdays = pattern -> range(7, i -> print.apply(pattern, MONDAY.plusDays(i)));
    String firstYear = print.apply("yyyy", MONDAY.withYear(2019).withMonth(6));
    Map<String, Object> text = map(
        "calendar", calendar,
        "firstYear", calendar.equals("japanese") && !Character.isDigit(firstYear.charAt(0)) ? firstYear : "",
        "GGG", eras.apply("GGG"),
        "GGGG", eras.apply("GGGG"),
        // A month that is the pattern's sole field stands alone.
        "MMM", months.apply("MMM|d"),
        "MMMM", months.apply("MMMM|d"),
        "LLL", months.apply("LLL"),
        "LLLL", months.apply("LLLL"),
        "EEE", weekdays.apply("EEE"),
        "EEEE", weekdays.apply("EEEE"),
        "a", range(2, i -> print.apply("a", MONDAY.plusHours(12 * i))));
    addStyles(text,
        style -> pattern(DateFormat.getDateInstance(style, locale)),
        style -> pattern(DateFormat.getTimeInstance(style, locale)),
        (dateStyle, timeStyle) -> pattern(DateFormat.getDateTimeInstance(dateStyle, timeStyle, locale)));
    return text;
  }

  /**
   * The patterns of the four styles, from full to short. The shorter style picks how a date {1} and a time {0} are joined.
   * Where no four such patterns tell all, as when one of the styles is empty, there is one for each of the 16 pairs.
   */
  private static void addStyles(Map<String, Object> data, IntFunction<String> date, IntFunction<String> time, BiFunction<Integer, Integer, String> both) {
    List<Object> joiners = range(4, style -> both.apply(style, style).replace(date.apply(style), "{1}").replace(time.apply(style), "{0}"));
    List<Object> joined = range(16, pair -> {
      String joiner = (String) joiners.get(Math.max(pair / 4, pair % 4));
      return joiner.replace("{1}", date.apply(pair / 4)).replace("{0}", time.apply(pair % 4));
    });
    List<Object> pairs = range(16, pair -> both.apply(pair / 4, pair % 4));
    data.put("dateFormats", range(4, date::apply));
    data.put("timeFormats", range(4, time::apply));
    data.put("dateTimeFormats", joined.equals(pairs) ? joiners : pairs);
  }

  /** What DateTimeFormatter prints. */
  private static Object time(Locale locale) {
    Map<String, Object> time = map();
    for (int count = 3; count <= 5; count++) {
      for (char letter : "GQqMLEc".toCharArray()) {
        String pattern = String.join("", Collections.nCopies(count, String.valueOf(letter)));
        time.put(pattern, print(pattern, locale, samples(letter)));
      }
    }
    for (String pattern : new String[] {"a", "B", "BBBB", "BBBBB"}) time.put(pattern, print(pattern, locale, samples(pattern.charAt(0))));
    time.put("O", print("O", locale, Stream.of(MONDAY)));
    FormatStyle[] styles = FormatStyle.values();
    BiFunction<FormatStyle, FormatStyle, String> styled =
        (dateStyle, timeStyle) -> DateTimeFormatterBuilder.getLocalizedDateTimePattern(dateStyle, timeStyle, IsoChronology.INSTANCE, locale);
    addStyles(time, i -> styled.apply(styles[i], null), i -> styled.apply(null, styles[i]), (i, j) -> styled.apply(styles[i], styles[j]));
    return time;
  }

  /** A time for each name of a letter. For B, that is each hour, then midnight and noon. */
  private static Stream<ZonedDateTime> samples(char letter) {
    switch (letter) {
      case 'G': return Stream.of(MONDAY.withYear(0), MONDAY);
      case 'Q': case 'q': return IntStream.range(0, 4).mapToObj(i -> MONDAY.plusMonths(3 * i));
      case 'M': case 'L': return IntStream.range(0, 12).mapToObj(MONDAY::plusMonths);
      case 'E': case 'c': return IntStream.range(0, 7).mapToObj(MONDAY::plusDays);
      case 'a': return Stream.of(MONDAY, MONDAY.withHour(12));
      default: return Stream.concat(IntStream.range(0, 24).mapToObj(i -> MONDAY.withHour(i).withMinute(30)), samples('a'));
    }
  }

  /** Null if this Java lacks the letter. */
  private static Object[] print(String pattern, Locale locale, Stream<ZonedDateTime> values) {
    try {
      return values.map(DateTimeFormatter.ofPattern(pattern, locale)::format).toArray();
    } catch (IllegalArgumentException unknownLetter) {
      return null;
    }
  }

  /** From Java 22. */
  private static Object lists(Locale locale) throws Exception {
    Class<?> listFormat = optionalClass("java.text.ListFormat");
    if (listFormat == null) return null;
    Class<?> types = Class.forName("java.text.ListFormat$Type");
    Class<?> styles = Class.forName("java.text.ListFormat$Style");
    Map<String, Object> lists = map();
    for (Object type : types.getEnumConstants()) {
      Object format = listFormat.getMethod("getInstance", Locale.class, types, styles).invoke(null, locale, type, styles.getEnumConstants()[0]);
      String[] patterns = (String[]) listFormat.getMethod("getPatterns").invoke(format);
      lists.put(lowerCase(type), map("start", patterns[0], "middle", patterns[1], "end", patterns[2], "two", patterns[3], "three", patterns[4]));
    }
    return lists;
  }

  // Time zones

  /** For each zone its long names, then its short ones: standard, daylight and generic. Java 8 has no generic ones. */
  private static Object zones(Locale locale) throws Exception {
    if (Boolean.getBoolean("isoform.forget")) forgetZoneNames();
    return byZone(zone -> {
      List<Object> names = new ArrayList<>();
      for (int style : new int[] {TimeZone.LONG, TimeZone.SHORT}) {
        String standard = TimeZone.getTimeZone(zone).getDisplayName(false, style, locale);
        String daylight = TimeZone.getTimeZone(zone).getDisplayName(true, style, locale);
        Object[] generic = print(style == TimeZone.LONG ? "vvvv" : "v", locale, Stream.of(MONDAY.withZoneSameInstant(zone)));
        Collections.addAll(names, standard, daylight, generic == null ? standard : generic[0]);
      }
      return names;
    });
  }

  private static Object zoneOrder(Locale locale) {
    Stream<String[]> rows = Stream.of(DateFormatSymbols.getInstance(locale).getZoneStrings());
    return rows.map(row -> ZoneId.SHORT_IDS.getOrDefault(row[0], row[0])).toArray();
  }

  /**
   * The names that a JDK makes up depend on the locales that it was asked for before. To read many locales as a new JVM
   * has them, set isoform.forget and pass --add-opens java.base/sun.util.locale.provider=ALL-UNNAMED.
   */
  private static void forgetZoneNames() throws Exception {
    Class<?> adapters = Class.forName("sun.util.locale.provider.JRELocaleProviderAdapter");
    Class<?> types = Class.forName("sun.util.locale.provider.LocaleProviderAdapter$Type");
    Object cldr = adapters.getMethod("forType", types).invoke(null, types.getField("CLDR").get(null));
    Field cache = adapters.getDeclaredField("localeResourcesMap");
    cache.setAccessible(true);
    ((Map<?, ?>) cache.get(cldr)).clear();
  }

  /** From a zone's first daylight time on, each time at which a standard offset took effect, and that offset; in seconds. */
  private static Object standardOffsets(ZoneId zone) {
    ZoneRules rules = zone.getRules();
    Optional<Instant> first = rules.getTransitions().stream().map(ZoneOffsetTransition::getInstant).filter(rules::isDaylightSavings).findFirst();
    List<Object> history = new ArrayList<>();
    if (!first.isPresent()) return history;
    long start = first.get().getEpochSecond();
    history.add(new Object[] {start, standardOffset(rules, start)});
    // ZoneRules lists only the changes that move the clocks, so these are searched for: by day, then by halves.
    for (long day = start; day < START_OF_2040; day += DAY) {
      int before = standardOffset(rules, day);
      if (before == standardOffset(rules, day + DAY)) continue;
      long same = day;
      long changed = day + DAY;
      while (changed - same > 1) {
        long middle = same + (changed - same) / 2;
        if (standardOffset(rules, middle) == before) same = middle;
        else changed = middle;
      }
      history.add(new Object[] {changed, standardOffset(rules, changed)});
    }
    return history;
  }

  private static int standardOffset(ZoneRules rules, long epochSecond) {
    return rules.getStandardOffset(Instant.ofEpochSecond(epochSecond)).getTotalSeconds();
  }

  private static Object byZone(Function<ZoneId, Object> read) {
    Map<String, Object> values = new TreeMap<>();
    for (String id : ZoneId.getAvailableZoneIds()) values.put(id, read.apply(ZoneId.of(id)));
    return values;
  }

  // Serial forms

  private final List<Object> written = new ArrayList<>();

  private LocaleReader() throws IOException {
    super(new ByteArrayOutputStream());
    enableReplaceObject(true);
  }

  @Override
  protected Object replaceObject(Object field) {
    written.add(field);
    return field;
  }

  private static List<Object> serialFields(Object value) throws IOException {
    try (LocaleReader stream = new LocaleReader()) {
      stream.writeObject(value);
      return stream.written;
    }
  }

  // Small tools

  private static Class<?> optionalClass(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException olderJava) {
      return null;
    }
  }

  private static String pattern(Format format) {
    return format instanceof DecimalFormat ? ((DecimalFormat) format).toPattern() : ((SimpleDateFormat) format).toPattern();
  }

  private static String lowerCase(Object constant) {
    return constant.toString().toLowerCase(Locale.ROOT);
  }

  private static List<Object> range(int count, IntFunction<Object> make) {
    return IntStream.range(0, count).mapToObj(make).collect(Collectors.toList());
  }

  private static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) map.put((String) pairs[i], pairs[i + 1]);
    return map;
  }

  private static String json(Object value) {
    if (value == null || value instanceof Number) return String.valueOf(value);
    if (value instanceof Object[]) return json(Arrays.asList((Object[]) value));
    if (value instanceof List) return ((List<?>) value).stream().map(LocaleReader::json).collect(Collectors.joining(",", "[", "]"));
    if (value instanceof Map) {
      Stream<String> entries = ((Map<?, ?>) value).entrySet().stream().map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()));
      return entries.collect(Collectors.joining(",", "{", "}"));
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : value.toString().toCharArray()) {
      if (unit < ' ' || unit == '"' || unit == '\\') quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      else quoted.append(unit);
    }
    return quoted.append('"').toString();
  }
}
