// One finding or failure: a line that opens to the whole story.

const SIDES = { reference: ["wanted", "as wanted"], engine: ["actual", "as this engine"], neither: ["quiet"] };
const MOST_CURES = 2;
const LONGEST_IN_LINE = 120;
const LONGEST_SUBJECT_IN_LINE = 16;

const linkTo = (entry) => `#finding/${entry.anchor.split("/").map(encodeURIComponent).join("/")}`;
const settingsOf = ({ flags, mode, operation }) => [...flags, ...[mode, operation].filter((each) => !["text", "search"].includes(each))];
const textOf = (numbers) => numbers.map((number) => data.lines[number]).join("\n");

/** `entries` are one finding or case, on each engine that has it. */
function entryElement(entries) {
  const [entry] = entries;
  const { wrong } = entry;
  const engines = [...new Set(entries.map((each) => each.engine))].join(", ");
  const hits = entries.reduce((sum, each) => sum + (each.wrong.hits ?? 0), 0);
  const summary = element(
    "summary",
    null,
    element("span.tag", { "data-kind": entry.kind, title: data.meanings[entry.kind] ?? "A failing case." }, entry.kind),
    element("span.what", null, code(wrong.pattern, wrong.mode, LONGEST_IN_LINE), " ", element("span.quiet", null, gist(entry))),
    element("span.cause", null, visible(causeOf(entry))),
    element("span.standing", { title: data.meanings[entry.standing] ?? "" }, entry.standing === "new" ? "" : entry.standing),
    element("span.engine", { title: engines }, visible(engines)),
    element("span.hits", null, hits && counted(hits, "hit")),
  );
  const details = element("details.entry", { "data-standing": entry.standing }, summary);
  details.addEventListener("toggle", () => details.append(...bodies(entries)), { once: true });
  return details;
}

/** With several engines, a button for each shows its own answer and reproducer. */
function bodies(entries) {
  const holder = element("div", null, entryBody(entries[0]));
  if (entries.length === 1) return [holder];
  const buttons = entries.map((entry, index) => {
    const click = () => {
      buttons.forEach((button, other) => button.setAttribute("aria-pressed", other === index));
      holder.replaceChildren(entryBody(entry));
    };
    return element("button", { type: "button", "aria-pressed": !index, click }, visible(entry.engine));
  });
  return [element("div.tabs.engines", null, buttons), holder];
}

function causeOf({ kind, wrong }) {
  if (kind === "case") return wrong.id;
  if (wrong.feature) return wrong.feature;
  return wrong.rules.join(", ") || (wrong.cured_by.length ? `cured by ${wrong.cured_by[0]}` : "");
}

function gist({ symptom, wrong }) {
  const isAboutPattern = wrong.expected === "error" || wrong.actual === "error";
  const preposition = symptom.endsWith("to match") ? " " : " on ";
  const settings = settingsOf(wrong);
  return [settings.length ? `(${settings.join(", ")}) ` : "", symptom, ...(isAboutPattern ? [] : [preposition, code(wrong.subject, wrong.mode, LONGEST_SUBJECT_IN_LINE)])];
}

/** Line by line, so that a stack is readable and none of it is cut. */
function quotation(message) {
  return element("code", null, message.split("\n").flatMap((line, number) => [number ? "\n" : "", ...visible(line)]));
}

function entryBody(entry) {
  const { wrong } = entry;
  const settings = [...wrong.flags, wrong.mode === "bytes" && "bytes mode", wrong.start && `from offset ${wrong.start}`];
  const rules = Object.entries(wrong.rule_values ?? {}).map(([name, value]) => code(`${name}: ${value}`));
  const facts = {
    Pattern: [code(wrong.pattern, wrong.mode)],
    Asked: wrong.operation === "search" ? [] : [`${wrong.operation}: ${data.operations[wrong.operation]}`],
    With: [settings.filter(Boolean).join(", ")],
    Subject: [drawSpans(wrong)],
    "It says": [wrong.message && quotation(wrong.message)],
    Why: [wrong.explanation && visible(wrong.explanation)],
    Needs: [wrong.extent && visible(wrong.extent)],
    Witness: [wrong.witness && [code(wrong.witness, wrong.mode), " means the same, and gets the wanted answer."]],
    Rules: rules,
    "Cured by": (wrong.cured_by ?? []).slice(0, MOST_CURES).map((cure) => visible(cure)),
    Others: opinionLines(wrong.opinions ?? []),
    Clauses: (wrong.clauses ?? []).map((id) => clauseLine(id, entry.errata)),
    "Also in": (wrong.examples ?? []).map(exampleLine),
    Inputs: [wrong.inputs?.length && visible(wrong.inputs.join(", "))],
    Known: [wrong.reason && visible(wrong.reason)],
    Engine: [visible(`${entry.engine} ${entry.version}, held to ${entry.dialect}`)],
    Id: [element("a.permalink", { href: linkTo(entry) }, code(wrong.id))],
  };
  const rows = Object.entries(facts)
    .filter(([, lines]) => lines.some(Boolean))
    .map(([name, lines]) => [element("dt", null, name), element("dd", null, lines.map((line) => element("div", null, line)))]);
  return element("div.body", null, element("dl", null, rows), takeaways(entry));
}

function opinionLines(opinions) {
  const groups = new Map();
  for (const [side, [colour, words]] of Object.entries(SIDES)) {
    for (const { engine, version, answer } of opinions.filter((opinion) => opinion.sides_with === side)) {
      const label = words ?? answerWords(answer);
      if (!groups.has(label)) groups.set(label, { colour, names: [] });
      groups.get(label).names.push(`${engine} ${version}`);
    }
  }
  return [...groups].map(([label, { colour, names }]) => [
    element(`span.${colour}`, null, `${label}: `),
    visible(names.join(", ")),
  ]);
}

function clauseLine(id, errata) {
  const [says, erratum] = [data.clauses, errata].map((texts) => Object.hasOwn(texts, id) && texts[id]);
  return [says && `${says} `, erratum && element("em", null, `Erratum: ${erratum} `), element("small.quiet", null, visible(id))];
}

function exampleLine(example) {
  const settings = settingsOf(example).length ? ` (${settingsOf(example).join(", ")})` : "";
  const title = `wanted ${answerWords(example.expected)}; actual ${answerWords(example.actual)}`;
  const [pattern, subject] = [example.pattern, example.subject].map((text) => code(text, example.mode, LONGEST_IN_LINE));
  return element("span", { title }, pattern, element("span.quiet", null, visible(`${settings} on `)), subject);
}

/** The reproducer and the bug report, as two tabs with a button that copies the one in view. */
function takeaways(entry) {
  const views = [
    { name: entry.filename, text: textOf(entry.source), caption: `$ ${entry.command}` },
    { name: "Bug report", text: textOf(entry.markdown), caption: "Markdown, with the reproducer" },
  ];
  const text = element("pre", { tabindex: 0 });
  const caption = element("p.caption");
  const copy = element("button.copy", { type: "button", click: () => copyText(text, copy) });
  const show = (chosen) => {
    tabs.forEach((tab, index) => tab.setAttribute("aria-pressed", views[index] === chosen));
    [text.textContent, caption.textContent, copy.textContent] = [chosen.text, chosen.caption, "Copy"];
  };
  const tabs = views.map((view) => element("button", { type: "button", click: () => show(view) }, view.name));
  show(views[0]);
  return element("div.takeaways", null, element("div.tabs", null, tabs, copy), text, caption);
}

async function copyText(source, button) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = "Copied";
  } catch {
    // A page that is not served securely has no clipboard.
    getSelection().selectAllChildren(source);
    button.textContent = "Selected";
  }
}
