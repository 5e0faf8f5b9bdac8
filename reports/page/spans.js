// Draws the wanted and the actual span of each group beneath the subject.

const ANSWER_WORDS = { error: "pattern rejected" };
const MOST_GROUPS_DRAWN = 12;
// A stretch in which no span starts or ends is folded, but for this many characters at each end.
const CONTEXT = 6;
const LONGEST_UNFOLDED = 48;

const spanWords = (span) => (span ? `${span[0]}–${span[1]}` : "unset");

function answerWords(answer) {
  if (answer === null) return "no match";
  return Array.isArray(answer) ? answer.map(spanWords).join(", ") : (ANSWER_WORDS[answer] ?? answer);
}

/** The groups to draw: all if they are few, else group 0 and the first that differ. */
function groupsToDraw(expected, actual) {
  const count = Math.max(1, ...[expected, actual].filter(Array.isArray).map((spans) => spans.length));
  const groups = Array.from({ length: count }, (_, number) => {
    const [wanted, got] = [expected, actual].map((answer) =>
      Array.isArray(answer)
        ? { span: answer[number], words: spanWords(answer[number]) }
        : { words: number ? "" : answerWords(answer) },
    );
    return { number, wanted, got, differs: wanted.words !== got.words };
  });
  if (count <= MOST_GROUPS_DRAWN) return groups;
  return groups.filter((group) => group.differs || !group.number).slice(0, MOST_GROUPS_DRAWN);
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
      put(element(`span.words.bare.${side}`, null, words), 3).style.gridColumnEnd = last + 1;
      return;
    }
    const [from, to] = span.map(lineAt).sort((a, b) => a - b);
    const bar = put(element(`span.bar.${side}${from === to ? ".empty" : ""}`), from);
    if (from < to) bar.style.gridColumnEnd = to;
    put(element(`span.words.${side}`, null, words), last);
  };
  for (const { number, wanted, got, differs } of groups) {
    const label = put(element("span.group", null, number ? `group ${number}` : "match"), 1);
    label.style.gridRow = row + 1;
    drawRow(differs ? "wanted" : "both", differs ? "wanted" : "both", wanted);
    if (differs) drawRow("actual", "actual", got);
  }
  return element("div.scrolls", null, grid);
}
