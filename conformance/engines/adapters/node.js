// Node's RegExp, which is V8's irregexp. Its argument is syntax=none, syntax=u or syntax=v.
"use strict";

const LETTERS = { caseless: "i", multiline: "m", dotall: "s", anchored: "y" };
const SYNTAX = process.argv[2].replace(/^syntax=(none)?/, "");
// V8 compiles at the first search, so either step may meet one of these. Any other error there is a crash.
const LIMITS = /^(Regular expression too large|Too many captures|Stack overflow|Maximum call stack size exceeded)$/;

// Without the copy of the pattern that comes first.
const complaint = (error) => error.message.split(": ").at(-1);

function accepts(pattern, letters) {
  try {
    return Boolean(new RegExp(pattern, letters));
  } catch {
    return false;
  }
}

const spans = (match) => match && Array.from(match.indices, (span) => span ?? null);
// Half of a surrogate pair is no text that a reply can carry.
const wellFormed = (text) => text && Buffer.from(text).toString();

// Gives the result, and adds to `extra` what the operation tells beside.
function search(regexp, { text, start }, operation, extra) {
  regexp.lastIndex = start;
  const named = Object.create(null);
  extra.named?.push(named);
  try {
    if (operation === "all") return Array.from(text.matchAll(regexp), spans);
    const match = regexp.exec(text);
    if (match && operation === "groups") {
      extra.groups = match.length - 1;
      for (const name in match.groups) named[name] = wellFormed(match.groups[name]);
    }
    return spans(match);
  } catch (error) {
    if (!LIMITS.test(complaint(error))) throw error;
    return { limit: complaint(error) };
  }
}

const HAS_SYNTAX = accepts("", `d${SYNTAX}`);

function reply({ pattern, flags, subjects, operation }) {
  if (!HAS_SYNTAX) return { unsupported: `Node ${process.versions.node} lacks one of the flags d${SYNTAX}` };
  let regexp;
  try {
    regexp = new RegExp(pattern, `dg${SYNTAX}${[...new Set(flags)].map((flag) => LETTERS[flag]).join("")}`);
  } catch (error) {
    if (LIMITS.test(complaint(error))) return { results: subjects.map(() => ({ limit: complaint(error) })) };
    if (!(error instanceof SyntaxError)) throw error;
    return { error: complaint(error) };
  }
  const extra = operation === "groups" ? { named: [] } : {};
  const results = subjects.map((subject) => search(regexp, subject, operation, extra));
  return { results, ...extra };
}

const send = (message) => new Promise((sent) => process.stdout.write(`${JSON.stringify(message)}\n`, sent));

async function serve() {
  // V8 12.5 added both modifiers and duplicate names.
  const [major, minor] = process.versions.v8.split(".").map(Number);
  const edition = major > 12 || (major === 12 && minor >= 5) ? "ecmascript-2025" : "ecmascript";
  await send({
    protocol: 1,
    name: "node",
    version: process.versions.node,
    dialect: SYNTAX ? `${edition}-${SYNTAX}` : edition,
    offsets: "utf16",
    flags: Object.keys(LETTERS),
    modes: ["text"],
    lineage: "irregexp",
    operations: ["search", "all", "groups"],
  });
  // Only LF ends a request, whereas readline may also split at U+2028.
  let pieces = [];
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = chunk.split("\n");
    for (const end of lines.slice(0, -1)) {
      await send(reply(JSON.parse(pieces.join("") + end)));
      pieces = [];
    }
    pieces.push(lines.at(-1));
  }
}

serve();
