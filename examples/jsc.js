// A regexam adapter for JavaScriptCore's shell (Debian: libjavascriptcoregtk-4.0-bin).
//
//   regexam fuzz --engine 'cmd:jsc examples/jsc.js'          with neither u nor v
//   regexam fuzz --engine 'cmd:jsc examples/jsc.js -- v'     or -- u
//
// Set REGEXAM_ENGINE_MEMORY_MB=0 first: the shell reserves more memory at its start than the usual cap allows.

const SYNTAX = globalThis.arguments?.[0] ?? "";
const LETTERS = { caseless: "i", multiline: "m", dotall: "s", anchored: "y" };
const LIMITS = /too large|too many|out of memory|stack size/i;

function search(regexp, { text, start }) {
  regexp.lastIndex = start;
  const match = regexp.exec(text);
  return match && Array.from(match.indices, (span) => span ?? null);
}

function reply({ pattern, flags, subjects }) {
  let regexp;
  try {
    regexp = new RegExp(pattern, "dg" + SYNTAX + flags.map((flag) => LETTERS[flag]).join(""));
    return { results: subjects.map((subject) => search(regexp, subject)) };
  } catch (error) {
    if (LIMITS.test(error.message)) return { results: subjects.map(() => ({ limit: error.message })) };
    if (regexp || !(error instanceof SyntaxError)) throw error;
    return { error: error.message };
  }
}

print(
  JSON.stringify({
    protocol: 1,
    name: SYNTAX ? `jsc-${SYNTAX}` : "jsc",
    version: "unknown", // the shell does not tell
    dialect: SYNTAX ? `ecmascript-2025-${SYNTAX}` : "ecmascript-2025",
    offsets: "utf16",
    flags: Object.keys(LETTERS),
    modes: ["text"],
    lineage: "yarr",
  }),
);
// readline() makes a character of each byte, so the UTF-8 is decoded here.
for (let line; (line = readline()); ) print(JSON.stringify(reply(JSON.parse(decodeURIComponent(escape(line))))));
