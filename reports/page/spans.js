// Draws the wanted and the actual span of each group beneath the subject.

const ANSWER_WORDS = { error: "pattern rejected" };
const MOST_GROUPS_DRAWN = 12;
// A stretch in which no span starts or ends is folded, but for this many characters at each end.
const CONTEXT = 6;
const LONGEST_UNFOLDED = 48;

const spanWords = (span) => (span ? `${span[0]}–${span[1]}` : "unset");

const isDetailed = (answer) => answer?.constructor === Object;
const matchesOf = (answer) => (isDetailed(answer) ? (answer.matches ?? []) : Array.isArray(answer) ? [answer] : []);

/** What an operation tells beside its matches, as labels and words. */
function detailsOf(answer) {
  const { mark, groups, named = [], names = [] } = isDetailed(answer) ? answer : {};
  return new Map([
    ...(mark === undefined ? [] : [["mark", JSON.stringify(mark)]]),
    ...(groups === undefined ? [] : [["group count", `${groups}`]]),
    ...named.map(([name, text]) => [`name ${name}`, JSON.stringify(text)]),
    ...names.map(([name, numbers]) => [`name ${name}`, `group ${numbers.join(", ")}`]),
  ]);
}

function answerWords(answer) {
  if (typeof answer === "string") return ANSWER_WORDS[answer] ?? answer;
  if (answer?.partial) return `partial ${spanWords(answer.partial)}`;
  const matches = matchesOf(answer).map((spans) => spans.map(spanWords).join(", "));
  return [matches.join("; ") || "no match", ...[...detailsOf(answer)].map((pair) => pair.join(" "))].join("; ");
}

/** What one answer has for a group of its nth match. */
function cell(answer, nth, number) {
  const spans = matchesOf(answer)[nth];
  if (spans) return { span: spans[number], words: spanWords(spans[number]) };
  if (number) return { words: "" };
  if (nth) return { words: "none" };
  return { span: answer?.partial, words: isDetailed(answer) && !answer.partial ? "no match" : answerWords(answer) };
}

/** The rows to draw: all if they are few, else the first and the first that differ. */
function groupsToDraw(expected, actual) {
  const answers = [expected, actual];
  const series = answers.map(matchesOf);
  const length = Math.max(1, ...series.map((matches) => matches.length));
  const rows = [];
  const add = (label, [wanted, got]) => rows.push({ label, wanted, got, differs: wanted.words !== got.words });
  for (let nth = 0; nth < length; nth++) {
    const count = Math.max(1, ...series.map((matches) => matches[nth]?.length ?? 0));
    for (let number = 0; number < count; number++) {
      const label = number ? `group ${number}` : length > 1 ? `match ${nth + 1}` : "match";
      add(label, answers.map((answer) => cell(answer, nth, number)));
    }
  }
  const details = answers.map(detailsOf);
  for (const label of new Set(details.flatMap((each) => [...each.keys()]))) {
    add(label, details.map((each) => ({ words: each.get(label) ?? "none" })));
  }
  if (rows.length <= MOST_GROUPS_DRAWN) return rows;
  return rows.filter((row, index) => row.differs || !index).slice(0, MOST_GROUPS_DRAWN);
}

/** The offset at which each column starts, and then the subject's length. */
function columnStarts(length, edges) {
  const starts = [];
  const stops = [...new Set([0, length, ...edges])].sort((a, b) => a - b);
  for (let index = 1; index < stops.length; index++) {
    const [from, to] = [stops[index - 1], stops[index]];
    const folds = length > LONGEST_UNFOLDED && to - from > 3 * CONTEXT;
    for (let at = from; at < to; at = folds && at === from + CONTEXT ? to - CONTEXT : at + 1) starts.push(at);
  }
  return [...starts, length];
}

function characterCell(chars, from, to, { mode, start }) {
  if (to - from > 1) return element("span.char.fold", null, element("small"), `${commas(to - from)} more`);
  const shown = chars[from] === " " ? element("span.quiet", null, "␣") : visible(chars[from], mode);
  // Many letters have a look-alike, and a font may lack others.
  const name = chars[from] > "~" && !escapeOf(chars[from], mode) && element("small", null, codePointName(chars[from]));
  return element(from < start ? "span.char.passed" : "span.char", null, element("small", null, `${from}`), shown, name);
}

function drawSpans(wrong) {
  const chars = [...wrong.subject];
  const inside = (offset) => Math.max(0, Math.min(offset, chars.length));
  const groups = groupsToDraw(wrong.expected, wrong.actual);
  const edges = groups.flatMap(({ wanted, got }) => [...(wanted.span ?? []), ...(got.span ?? [])]);
  const starts = columnStarts(chars.length, [wrong.start, ...edges].map(inside));
  // Two columns of labels come before the characters, and grid lines count from 1.
  const lineAt = (offset) => starts.indexOf(inside(offset)) + 3;
  const last = lineAt(chars.length);
  const grid = element("div.spans");
  let row = 1;
  const put = (node, column) => {
    node.style.gridArea = `${row} / ${column}`;
    grid.append(node);
    return node;
  };
  starts.slice(1).forEach((to, index) => put(characterCell(chars, starts[index], to, wrong), index + 3));
  if (!chars.length) put(element("span.words.quiet", null, "(empty)"), last);

  const drawRow = (side, label, { span, words }) => {
    if (!words) return;
    row += 1;
    put(element(`span.side.${side}`, null, label), 2);
    if (!span) {
      put(element(`span.words.bare.${side}`, null, visible(words)), 3).style.gridColumnEnd = last + 1;
      return;
    }
    const [from, to] = span.map(lineAt).sort((a, b) => a - b);
    const bar = put(element(`span.bar.${side}${from === to ? ".empty" : ""}`), from);
    if (from < to) bar.style.gridColumnEnd = to;
    put(element(`span.words.${side}`, null, words), last);
  };
  for (const { label: name, wanted, got, differs } of groups) {
    const label = put(element("span.group", null, visible(name)), 1);
    label.style.gridRow = row + 1;
    drawRow(differs ? "wanted" : "both", differs ? "wanted" : "both", wanted);
    if (differs) drawRow("actual", "actual", got);
  }
  return element("div.scrolls", null, grid);
}
