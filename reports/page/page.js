// Starts the parts, and follows links: #findings?engine=E&kind=K&standing=S&search=T and #finding/ENGINE/ID.

const started = (id, Part) => document.getElementById(id) && new Part(document.getElementById(id));
const findings = started("findings", FindingList);
started("matrix", Matrix);

function followLink() {
  const [, query] = location.hash.match(/^#findings\?(.*)/) ?? [];
  const [, anchor] = location.hash.match(/^#finding\/(.*)/) ?? [];
  if (query !== undefined) findings?.filter(new URLSearchParams(query));
  // Unlike decodeURIComponent, this accepts a link that was cut in the middle of an escape.
  if (anchor) findings?.reveal(new URLSearchParams(`anchor=${anchor}`).get("anchor"));
}
addEventListener("hashchange", followLink);
followLink();

document.getElementById("theme").addEventListener("click", () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});
