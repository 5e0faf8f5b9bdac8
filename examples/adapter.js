// A regexam adapter for JavaScript's RegExp. To adapt another engine, change compile() and search().
//
//   regexam engines --smoke 'cmd:node adapter.js'

const LETTERS = { caseless: "i", multiline: "m", dotall: "s", anchored: "y" };

function compile({ pattern, flags }) {
  // d records each group's span, g makes exec() begin at lastIndex, u reads whole code points.
  const letters = flags.map((flag) => LETTERS[flag]).join("");
  return new RegExp(pattern, "dgu" + letters);
}

const spans = (match) => match && Array.from(match.indices, (span) => span ?? null);

function search(regexp, { text, start }, operation) {
  regexp.lastIndex = start;
  try {
    // For every match, use the engine's own global search, and no loop of your own.
    return operation === "all" ? Array.from(text.matchAll(regexp), spans) : spans(regexp.exec(text));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error; // an internal error ends the process, as a crash
    return { limit: error.message }; // giving up is not the same as finding no match
  }
}

function reply(request) {
  const missing = request.flags.filter((flag) => !Object.hasOwn(LETTERS, flag));
  if (missing.length > 0) return { unsupported: `no flag ${missing.join(", ")}` };
  let regexp;
  try {
    regexp = compile(request);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { error: error.message };
  }
  return { results: request.subjects.map((subject) => search(regexp, subject, request.operation)) };
}

async function main() {
  // A reply must be on its way before the next search begins, in case that one never ends.
  const send = (message) => new Promise((sent) => process.stdout.write(JSON.stringify(message) + "\n", sent));
  await send({
    protocol: 1,
    name: "javascript",
    version: process.versions.v8,
    dialect: "ecmascript-u", // for another engine, `regexam identify` finds the nearest
    offsets: "utf16",
    flags: Object.keys(LETTERS),
    modes: ["text"],
    operations: ["search", "all"], // optional: without it, only searches are asked
    lineage: "irregexp", // V8's code, so that Node gives no vote of its own on this engine
  });
  // Not readline, some versions of which also end a line at U+2028.
  let unfinished = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = (unfinished + chunk).split("\n");
    unfinished = lines.pop();
    for (const line of lines) await send(reply(JSON.parse(line)));
  }
}

main();
