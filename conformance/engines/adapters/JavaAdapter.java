// java.util.regex. This needs nothing but a JDK, so it reads and writes the protocol's JSON itself.

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class JavaAdapter {
    static final Map<String, Integer> FLAGS = Map.of(
            "caseless", Pattern.CASE_INSENSITIVE,
            "multiline", Pattern.MULTILINE,
            "dotall", Pattern.DOTALL,
            "extended", Pattern.COMMENTS,
            "ucp", Pattern.UNICODE_CHARACTER_CLASS,
            "newline_lf", Pattern.UNIX_LINES,
            "anchored", 0);
    static final String OUT_OF_STACK = "{\"limit\":\"StackOverflowError\"}";

    // Any exception but those caught below ends the process, and so is a crash.
    public static void main(String[] arguments) throws IOException {
        try {
            serve();
        } catch (RuntimeException error) {
            // Only the end of standard error is kept, and a whole trace would push the exception out of it.
            error.setStackTrace(Arrays.copyOf(error.getStackTrace(), Math.min(6, error.getStackTrace().length)));
            throw error;
        }
    }

    static void serve() throws IOException {
        OutputStream output = new FileOutputStream(FileDescriptor.out);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        output.write((greeting() + "\n").getBytes(UTF_8));
        for (String line; (line = input.readLine()) != null; ) {
            output.write((reply((Map<?, ?>) new Json(line).value()) + "\n").getBytes(UTF_8));
        }
    }

    static String greeting() {
        return "{\"protocol\":1,\"name\":\"java\",\"version\":" + quoted(System.getProperty("java.version"))
                + ",\"dialect\":" + quoted(Runtime.version().feature() < 19 ? "java@17" : "java@21")
                + ",\"offsets\":\"utf16\",\"modes\":[\"text\"],\"lineage\":\"openjdk\""
                + ",\"operations\":[\"search\",\"all\",\"groups\"]"
                + ",\"flags\":[\"" + String.join("\",\"", new TreeSet<>(FLAGS.keySet())) + "\"]}";
    }

    static String reply(Map<?, ?> request) {
        List<?> flags = (List<?>) request.get("flags");
        int bits = 0;
        for (Object flag : flags) {
            bits |= FLAGS.get(flag);
        }
        Pattern pattern = null;
        try {
            pattern = Pattern.compile((String) request.get("pattern"), bits);
        } catch (PatternSyntaxException error) {
            // The compiler reports its own StackOverflowError in this way.
            if (!error.getDescription().startsWith("Stack overflow")) {
                // The index is -1 if it is not known.
                String offset = error.getIndex() == -1 ? "" : ",\"error_offset\":" + error.getIndex();
                return "{\"error\":" + quoted(error.getDescription() + " near index " + error.getIndex()) + offset + "}";
            }
        }
        Object operation = request.get("operation");
        boolean anchored = flags.contains("anchored");
        if (anchored && "all".equals(operation)) {
            return "{\"unsupported\":\"find cannot be anchored\"}";
        }
        StringJoiner results = new StringJoiner(",", "{\"results\":[", "]");
        StringJoiner named = new StringJoiner(",", ",\"named\":[", "]");
        for (Object each : (List<?>) request.get("subjects")) {
            String text = (String) ((Map<?, ?>) each).get("text");
            int start = (Integer) ((Map<?, ?>) each).get("start");
            String result = OUT_OF_STACK, fetched = "null";
            try {
                Matcher matcher = pattern == null ? null : pattern.matcher(text);
                if (matcher != null && "all".equals(operation)) {
                    result = series(matcher, start, 2 * text.length() + 4);
                } else if (matcher != null) {
                    matcher.useTransparentBounds(anchored).useAnchoringBounds(!anchored);
                    boolean found = anchored ? matcher.region(start, text.length()).lookingAt() : matcher.find(start);
                    result = found ? spans(matcher) : "null";
                    fetched = found && "groups".equals(operation) ? byName(matcher) : "null";
                }
            } catch (StackOverflowError error) {
                result = OUT_OF_STACK;
            }
            results.add(result);
            named.add(fetched);
        }
        boolean counts = pattern != null && "groups".equals(operation);
        return results + (counts ? named + ",\"groups\":" + pattern.matcher("").groupCount() : "") + "}";
    }

    static String series(Matcher matcher, int start, int most) {
        List<String> matches = new ArrayList<>();
        for (boolean found = matcher.find(start); found && matches.size() < most; found = matcher.find()) {
            matches.add(spans(matcher));
        }
        return "[" + String.join(",", matches) + "]";
    }

    static String spans(MatchResult match) {
        StringJoiner spans = new StringJoiner(",", "[", "]");
        for (int group = 0; group <= match.groupCount(); group++) {
            spans.add(match.start(group) < 0 ? "null" : "[" + match.start(group) + "," + match.end(group) + "]");
        }
        return spans.toString();
    }

    /** Java 17 lists no names, so it is asked for each word that follows a less-than sign. */
    static String byName(Matcher matcher) {
        StringJoiner named = new StringJoiner(",", "{", "}");
        for (String piece : matcher.pattern().pattern().split("<")) {
            String name = piece.replaceAll("#.*|\\s|\\\\[QE]", "").split(">", -1)[0];
            try {
                String text = matcher.group(name);
                named.add(quoted(name) + ":" + (text == null ? "null" : quoted(text)));
            } catch (IllegalArgumentException noSuchName) {
                continue;
            }
        }
        return named.toString();
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        // Encoding replaces half of a surrogate pair, which JSON readers refuse.
        for (char unit : new String(text.getBytes(UTF_8), UTF_8).toCharArray()) {
            boolean isPlain = unit >= ' ' && unit != '"' && unit != '\\';
            quoted.append(isPlain ? String.valueOf(unit) : "\\u" + Integer.toHexString(0x10000 + unit).substring(1));
        }
        return quoted.append('"').toString();
    }

    /** Reads the well-formed JSON that regexam writes. Whole numbers are Integers, and other words are null. */
    static final class Json {
        private final String text;
        private int position;

        Json(String text) {
            this.text = text;
        }

        Object value() {
            if (take('"')) {
                return string();
            }
            if (take('[')) {
                List<Object> items = new ArrayList<>();
                while (!take(']')) {
                    items.add(value());
                }
                return items;
            }
            if (take('{')) {
                Map<Object, Object> members = new HashMap<>();
                while (!take('}')) {
                    members.put(value(), value());
                }
                return members;
            }
            int start = position;
            boolean isWhole = true;
            for (; ",]} ".indexOf(text.charAt(position)) < 0; position++) {
                isWhole &= Character.isDigit(text.charAt(position));
            }
            return isWhole ? Integer.valueOf(text.substring(start, position)) : null;
        }

        private boolean take(char wanted) {
            while (" \t,:".indexOf(text.charAt(position)) >= 0) {
                position++;
            }
            boolean isNext = text.charAt(position) == wanted;
            position += isNext ? 1 : 0;
            return isNext;
        }

        private String string() {
            StringBuilder string = new StringBuilder();
            for (char unit; (unit = text.charAt(position++)) != '"'; ) {
                string.append(unit == '\\' ? escaped(text.charAt(position++)) : unit);
            }
            return string.toString();
        }

        private char escaped(char letter) {
            if (letter == 'u') {
                position += 4;
                return (char) Integer.parseInt(text, position - 4, position, 16);
            }
            int control = "bfnrt".indexOf(letter);
            return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
        }
    }
}
