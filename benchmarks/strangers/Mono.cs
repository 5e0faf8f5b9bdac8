// .NET's Regex, as Mono has it. It reads UTF-16 units, so a character past U+FFFF is not asked.
using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using System.Web.Script.Serialization;

static class Adapter {
    static readonly Dictionary<string, RegexOptions> Flags = new Dictionary<string, RegexOptions> {
        {"caseless", RegexOptions.IgnoreCase}, {"multiline", RegexOptions.Multiline}, {"dotall", RegexOptions.Singleline},
        {"extended", RegexOptions.IgnorePatternWhitespace}, {"no_auto_capture", RegexOptions.ExplicitCapture},
    };

    static object Search(Regex regex, Dictionary<string, object> subject) {
        var text = (string)subject["text"];
        if (text.Any(char.IsSurrogate)) return new {limit = "a character past U+FFFF", unsupported = true};
        try {
            var match = regex.Match(text, (int)subject["start"]);
            if (!match.Success) return null;
            var groups = regex.GetGroupNumbers().Select(number => match.Groups[number]);
            return groups.Select(each => each.Success ? new[] {each.Index, each.Index + each.Length} : null).ToArray();
        } catch (Exception error) when (error is RegexMatchTimeoutException || error is OutOfMemoryException) {
            return new {limit = error.GetType().Name};
        }
    }

    static object Reply(Dictionary<string, object> request) {
        var pattern = (string)request["pattern"];
        if (pattern.Any(char.IsSurrogate)) return new {unsupported = "a character past U+FFFF"};
        var options = ((ArrayList)request["flags"]).Cast<string>().Aggregate(RegexOptions.CultureInvariant, (all, flag) => all | Flags[flag]);
        Regex regex;
        try {
            regex = new Regex(pattern, options, TimeSpan.FromSeconds(2));
        } catch (ArgumentException error) {
            return new {error = error.GetType().Name};
        }
        return new {results = ((ArrayList)request["subjects"]).Cast<Dictionary<string, object>>().Select(each => Search(regex, each)).ToArray()};
    }

    static void Main() {
        var json = new JavaScriptSerializer {MaxJsonLength = int.MaxValue};
        var input = new StreamReader(Console.OpenStandardInput());
        var version = Environment.Version.ToString();
        Console.WriteLine(json.Serialize(new {protocol = 1, name = "mono", version, offsets = "utf16", modes = new[] {"text"}, flags = Flags.Keys}));
        for (string line; (line = input.ReadLine()) != null;) {
            Console.WriteLine(json.Serialize(Reply(json.Deserialize<Dictionary<string, object>>(line))));
        }
    }
}
