// A regexam adapter for RE2/J. With Debian's libre2j-java and libgoogle-gson-java:
//
//   regexam engines --smoke 'cmd:java -cp /usr/share/java/re2j.jar:/usr/share/java/gson.jar Re2jAdapter.java'

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

public class Re2jAdapter {
    static final Map<String, Integer> FLAGS =
            Map.of("caseless", Pattern.CASE_INSENSITIVE, "multiline", Pattern.MULTILINE, "dotall", Pattern.DOTALL);

    static class Subject {
        String text;
        int start;
    }

    static class Request {
        String pattern;
        List<String> flags;
        List<Subject> subjects;
    }

    static int[][] search(Pattern pattern, Subject subject) {
        Matcher matcher = pattern.matcher(subject.text);
        if (!matcher.find(subject.start)) {
            return null;
        }
        int[][] spans = new int[matcher.groupCount() + 1][];
        for (int group = 0; group < spans.length; group++) {
            spans[group] = matcher.start(group) < 0 ? null : new int[] {matcher.start(group), matcher.end(group)};
        }
        return spans;
    }

    // Any other exception ends the process, and so is a crash.
    static Object reply(Request request) {
        try {
            int flags = request.flags.stream().distinct().mapToInt(FLAGS::get).sum();
            Pattern pattern = Pattern.compile(request.pattern, flags);
            return Map.of("results", request.subjects.stream().map(each -> search(pattern, each)).toArray());
        } catch (PatternSyntaxException error) {
            return Map.of("error", error.getDescription());
        } catch (StackOverflowError error) {
            return Map.of("results", request.subjects.stream().map(each -> Map.of("limit", "out of stack")).toArray());
        }
    }

    // The library does not know its version, but its file's name has it, as in re2j-1.7.jar.
    static String version() throws Exception {
        Path jar = Path.of(Pattern.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return jar.toRealPath().getFileName().toString().replace("re2j-", "").replace(".jar", "");
    }

    public static void main(String[] arguments) throws Exception {
        Gson json = new Gson();
        PrintStream output = new PrintStream(System.out, true, UTF_8);
        output.println(json.toJson(Map.of(
                "protocol", 1,
                "name", "re2j",
                "version", version(),
                "dialect", "re2",
                "offsets", "utf16",
                "modes", List.of("text"),
                "flags", List.copyOf(FLAGS.keySet()),
                "lineage", "re2")));
        new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .forEach(line -> output.println(json.toJson(reply(json.fromJson(line, Request.class)))));
    }
}
