// A regexam adapter for engines of ECMAScript 5, which have no u, v, s or d flag.
//
//   regexam fuzz --engine 'cmd:stdbuf -oL mujs examples/es5.js'     MuJS (Debian: mujs)
//   regexam fuzz --engine 'cmd:rhino examples/es5.js'               Rhino (Debian: rhino)

var IS_RHINO = typeof java !== "undefined";
var LETTERS = { caseless: "i", multiline: "m" };
var LIMITS = /too many|too large|too complex|overflow|out of memory|regexec failed/i;

// Without d there is only a group's text. Its span is known if there is just one place where it can be.
function locate(group, text, from, to) {
  var room = text.substring(from, to);
  var at = room.indexOf(group);
  if (at < 0 || at !== room.lastIndexOf(group) || (group === "" && room !== "")) return undefined;
  return [from + at, from + at + group.length];
}

function search(regexp, subject, looksAround) {
  var text = subject.text;
  // MuJS does not keep its strings as UTF-16.
  if (!IS_RHINO && /[^\x01-\uFFFF]|[\uD800-\uDFFF]/.test(text)) return { limit: "NUL or astral", unsupported: true };
  regexp.lastIndex = subject.start;
  var match = regexp.exec(text);
  if (!match) return null;
  var spans = [[match.index, match.index + match[0].length]];
  var room = looksAround ? [0, text.length] : spans[0];
  for (var group = 1; group < match.length; group++) {
    spans[group] = match[group] === undefined ? null : locate(match[group], text, room[0], room[1]);
    if (spans[group] === undefined) return { limit: "the place of a group is not known", unsupported: true };
  }
  return spans;
}

function reply(request) {
  var letters = request.flags.map(function (flag) { return LETTERS[flag]; }).join("");
  var looksAround = /\(\?<?[=!]/.test(request.pattern);
  var regexp;
  try {
    regexp = new RegExp(request.pattern, "g" + letters);
    return { results: request.subjects.map(function (subject) { return search(regexp, subject, looksAround); }) };
  } catch (error) {
    var limit = { limit: error.message };
    if (LIMITS.test(error.message)) return { results: request.subjects.map(function () { return limit; }) };
    if (regexp || !(error instanceof SyntaxError)) throw error;
    return { error: error.message };
  }
}

// Only ASCII goes out, whatever the locale.
function send(message) {
  print(JSON.stringify(message).replace(/[^ -~]/g, "?"));
}

var input = IS_RHINO && new java.io.BufferedReader(new java.io.InputStreamReader(java.lang.System["in"], "UTF-8"));
send({
  protocol: 1,
  name: IS_RHINO ? "rhino" : "mujs",
  version: "unknown", // neither shell tells
  dialect: "ecmascript",
  offsets: "utf16",
  flags: Object.keys(LETTERS),
  modes: ["text"],
  lineage: IS_RHINO ? "rhino" : "mujs",
});
// MuJS gives a long line in pieces. Only a whole request ends in this way, since a quote in text is escaped.
for (var line = "", piece; (piece = IS_RHINO ? input.readLine() : readline()) !== null; ) {
  line += piece;
  if (/"start":\d+\}\]\}$/.test(line.slice(-30))) {
    // MuJS's JSON.parse takes these two for line ends.
    send(reply(JSON.parse(line.split("\u2028").join("\\u2028").split("\u2029").join("\\u2029"))));
    line = "";
  }
}
