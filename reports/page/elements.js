// Building blocks. Text reaches the page only as text nodes, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);

const SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const INVISIBLE = /[\p{C}\p{M}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
const LONGEST_TEXT = 600;

/** `selector` is a tag with classes, as in "td.cell.fail". Empty children are left out. */
function element(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") made.addEventListener(name, value);
    else made.setAttribute(name, value);
  }
  for (const child of children.flat(2)) if (child) made.append(child);
  return made;
}

const commas = (number) => number.toLocaleString("en");
const counted = (number, noun) => `${commas(number)} ${noun}${number === 1 ? "" : "s"}`;
const hexOf = (char, digits) => char.codePointAt(0).toString(16).toUpperCase().padStart(digits, "0");
const codePointName = (char) => `U+${hexOf(char, 4)}`;

/** How to spell a character that cannot be seen as it is; otherwise "". */
function escapeOf(char, mode) {
  const code = char.codePointAt(0);
  if (char === " " || !(INVISIBLE.test(char) || (mode === "bytes" && code > 127))) return "";
  return SHORT_ESCAPES[char] ?? (code < 256 ? `\\x${hexOf(char, 2)}` : codePointName(char));
}

/** Nodes for some text. An escape is boxed, so that a newline differs from a backslash and an n. */
function visible(text, mode = "text", longest = LONGEST_TEXT) {
  const chars = [...text];
  const nodes = [""];
  for (const char of chars.slice(0, longest)) {
    const escape = escapeOf(char, mode);
    if (escape) nodes.push(element("span.escape", null, escape), "");
    else nodes[nodes.length - 1] += char;
  }
  if (chars.length > longest) nodes.push(element("span.quiet", null, ` … ${commas(chars.length - longest)} more`));
  return nodes;
}

function code(text, mode, longest) {
  return element("code", null, text ? visible(text, mode, longest) : element("span.quiet", null, "(empty)"));
}
