// npm's oniguruma-to-es, which translates Oniguruma's patterns for JavaScript. Run it beside its node_modules.
import { toRegExp } from "oniguruma-to-es";

const LETTERS = { caseless: "i", dotall: "m", extended: "x" };

function reply({ pattern, flags, subjects }) {
  let regexp;
  try {
    regexp = toRegExp(pattern, { flags: flags.map((flag) => LETTERS[flag]).join(""), global: true, hasIndices: true });
  } catch (error) {
    return { error: error.message.toWellFormed() };
  }
  const results = subjects.map(({ text, start }) => {
    regexp.lastIndex = start;
    const match = regexp.exec(text);
    return match && Array.from(match.indices, (span) => span ?? null);
  });
  return { results };
}

const send = (message) => new Promise((sent) => process.stdout.write(JSON.stringify(message) + "\n", sent));
await send({ protocol: 1, name: "oniguruma-to-es", version: "", offsets: "utf16", modes: ["text"], flags: Object.keys(LETTERS) });
let unfinished = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unfinished + chunk).split("\n");
  unfinished = lines.pop();
  for (const line of lines) await send(reply(JSON.parse(line)));
}
