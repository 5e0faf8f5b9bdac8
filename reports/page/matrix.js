// Engines against documents. A row's children are made when it is opened.

// The letters of matrix.py, with their class, their mark and their meaning.
const RESULTS = {
  p: ["pass", "✓", "pass"],
  f: ["fail", "✗", "fail"],
  k: ["known", "✗", "fail, as known"],
  u: ["unjudged", "–", "unsupported"],
  l: ["unjudged", "–", "at a limit"],
  o: ["unjudged", "–", "left open"],
};

const rowsUnder = (branch) => (branch.rows ??= [...new Set(branch.cases ?? branch.branches?.flatMap(rowsUnder) ?? [])]);
const fails = (index) => /[fk]/.test(data.matrix.rows[index][2]);

class Matrix {
  constructor(section) {
    this.body = section.querySelector("tbody");
    this.onlyFailing = section.querySelector("#only-failing");
    this.onlyFailing.addEventListener("change", () => this.reset());
    const headings = data.matrix.columns.map(([engine, version, dialects]) =>
      element(
        "th",
        { title: `held to ${dialects.join(", ")}` },
        element("span", null, visible(engine)),
        element("small", null, visible(this.isAmbiguous(engine, version) ? dialects.join(", ") : version, "text", 18)),
      ),
    );
    section.querySelector("thead").append(element("tr", null, element("th"), headings));
    this.reset();
  }

  isAmbiguous(engine, version) {
    return data.matrix.columns.filter((column) => column[0] === engine && column[1] === version).length > 1;
  }

  reset() {
    const rows = this.childRows({ branches: data.matrix.documents }, 0);
    this.body.replaceChildren(...rows);
    const opened = this.onlyFailing.checked ? rows : [rows.find((row) => row.querySelector(".fail")) ?? rows[0]];
    for (const row of opened) row?.querySelector("button")?.click();
  }

  childRows({ branches = [], cases = [] }, depth) {
    const keeps = (indexes) => !this.onlyFailing.checked || indexes.some(fails);
    const rows = [
      ...branches.filter((branch) => keeps(rowsUnder(branch))).map((branch) => this.branchRow(branch, depth)),
      ...cases.filter((index) => keeps([index])).map((index) => caseRow(data.matrix.rows[index])),
    ];
    for (const row of rows) {
      row.dataset.depth = depth;
      row.style.setProperty("--depth", depth);
    }
    return rows;
  }

  branchRow(branch, depth) {
    const { label, says, erratum, untestable } = branch;
    const words = [
      visible(says ?? label),
      erratum && element("em", null, ` Erratum: ${erratum}`),
      untestable && element("em", null, ` Not testable: ${untestable}`),
    ];
    const indexes = rowsUnder(branch);
    const heading = indexes.length
      ? element("button", { type: "button", title: label, "aria-expanded": false, click: () => this.toggle(row, branch, depth) }, words)
      : element("span.quiet", null, words);
    const cells = data.matrix.columns.map((_, column) => tallyCell(indexes, column));
    const row = element("tr", null, element("th", { scope: "row" }, heading), cells);
    return row;
  }

  toggle(row, branch, depth) {
    const button = row.querySelector("button");
    const opens = button.getAttribute("aria-expanded") === "false";
    button.setAttribute("aria-expanded", opens);
    if (opens) {
      const children = document.createDocumentFragment();
      for (const child of this.childRows(branch, depth + 1)) children.append(child);
      row.after(children);
    }
    while (!opens && row.nextElementSibling?.dataset.depth > depth) row.nextElementSibling.remove();
  }
}

function tallyCell(indexes, column) {
  const counts = { p: 0, f: 0, k: 0, u: 0, l: 0, o: 0, ".": 0 };
  for (const index of indexes) counts[data.matrix.rows[index][2][column]] += 1;
  const run = indexes.length - counts["."];
  if (!run) return element("td");
  const kind = counts.f ? "fail" : counts.k ? "known" : counts.p < run ? "unjudged" : "pass";
  const title = Object.entries(RESULTS)
    .filter(([letter]) => counts[letter])
    .map(([letter, [, , meaning]]) => `${commas(counts[letter])} ${meaning}`)
    .join("; ");
  const whole = kind !== "pass" && element("small", null, `/${commas(run)}`);
  return element(`td.cell.${kind}`, { title }, commas(counts.f + counts.k || counts.p), whole);
}

function caseRow([id, pattern, letters, messages]) {
  const cells = data.matrix.columns.map(([engine, version, dialects], column) => {
    if (letters[column] === ".") return element("td");
    const [kind, mark, meaning] = RESULTS[letters[column]];
    const isHere = (entry) =>
      entry.wrong.id === id && entry.engine === engine && entry.version === version && dialects.includes(entry.dialect);
    const failure = "fk".includes(letters[column]) && data.entries.find(isHere);
    const title = messages[column] ? `${meaning}: ${messages[column]}` : meaning;
    return element(`td.cell.${kind}`, { title }, failure ? element("a", { href: linkTo(failure) }, mark) : mark);
  });
  const heading = element("span", null, pattern && code(pattern), " ", element("small.quiet", null, visible(id)));
  return element("tr.case", null, element("th", { scope: "row" }, heading), cells);
}
