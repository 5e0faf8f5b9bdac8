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
                + ",\"dialect\":\"java@17\",\"offsets\":\"utf16\",\"modes\":[\"text\"],\"lineage\":\"openjdk\""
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
                return "{\"error\":" + quoted(error.getDescription() + " near index " + error.getIndex()) + "}";
            }
        }
        StringJoiner results = new StringJoiner(",", "{\"results\":[", "]}");
        for (Object subject : (List<?>) request.get("subjects")) {
            results.add(pattern == null ? OUT_OF_STACK : search(pattern, (Map<?, ?>) subject, flags.contains("anchored")));
        }
        return results.toString();
    }

    static String search(Pattern pattern, Map<?, ?> subject, boolean anchored) {
        String text = (String) subject.get("text");
        int start = (Integer) subject.get("start");
        Matcher matcher = pattern.matcher(text).useTransparentBounds(anchored).useAnchoringBounds(!anchored);
        try {
            if (!(anchored ? matcher.region(start, text.length()).lookingAt() : matcher.find(start))) {
                return "null";
            }
        } catch (StackOverflowError error) {
            return OUT_OF_STACK;
        }
        StringJoiner spans = new StringJoiner(",", "[", "]");
        for (int group = 0; group <= matcher.groupCount(); group++) {
            spans.add(matcher.start(group) < 0 ? "null" : "[" + matcher.start(group) + "," + matcher.end(group) + "]");
        }
        return spans.toString();
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char each : text.toCharArray()) {
            // A message may quote half of a surrogate pair, which JSON readers refuse.
            char unit = Character.isSurrogate(each) ? '?' : each;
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
