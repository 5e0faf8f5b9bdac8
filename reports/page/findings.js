// The list of findings and its filters, which live in the address so that any view can be linked to.

const FIRST_PAGE = 25;
const NEXT_PAGE = 200;
const CHOICES = ["engine", "kind", "standing"];

class FindingList {
  constructor(section) {
    this.section = section;
    this.form = section.querySelector("form");
    this.list = section.querySelector("#list");
    this.more = section.querySelector("#more");
    this.total = acrossEngines(data.entries).length;
    for (const name of CHOICES) this.offer(name);
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("input", () => {
      const chosen = [...new FormData(this.form)].filter(([, value]) => value);
      history.replaceState(null, "", `#findings?${new URLSearchParams(chosen)}`);
      this.refresh();
    });
    this.more.addEventListener("click", () => this.extend(NEXT_PAGE));
    this.refresh();
  }

  offer(name) {
    const counts = new Map();
    for (const entry of data.entries) counts.set(entry[name], (counts.get(entry[name]) ?? 0) + 1);
    for (const [value, count] of counts) {
      this.form.elements[name].append(element("option", { value }, visible(`${value} (${commas(count)})`)));
    }
  }

  filter(query) {
    for (const field of this.form.elements) field.value = query.get(field.name) ?? "";
    // A choice that this report does not offer leaves a menu blank.
    for (const name of CHOICES) this.form.elements[name].value ||= "";
    this.refresh();
    this.section.scrollIntoView();
  }

  /** Narrows the list to one cause or case, on every engine, and opens the entry. */
  reveal(anchor) {
    const entry = data.entries.find((each) => each.anchor === anchor);
    this.filter(new URLSearchParams({ search: (entry?.wrong.id ?? anchor).split(/[\r\n]/)[0] }));
    if (!entry) return;
    const index = this.matches.findIndex((entries) => entries.includes(entry));
    this.matches[index] = [entry, ...this.matches[index].filter((each) => each !== entry)];
    this.list.replaceChildren();
    this.extend(FIRST_PAGE);
    this.extend(index + 1 - this.list.children.length);
    this.list.children[index].open = true;
    if (index > 2) this.list.children[index].scrollIntoView();
  }

  refresh() {
    const { elements } = this.form;
    const search = elements.search.value.toLowerCase();
    const chosen = CHOICES.map((name) => [name, elements[name].value]).filter(([, value]) => value);
    const fits = (entry) =>
      chosen.every(([name, value]) => entry[name] === value) && (!search || searchable(entry).includes(search));
    this.matches = acrossEngines(data.entries.filter(fits));
    const [found, all] = [this.matches.length, this.total].map(commas);
    this.section.querySelector("#shown").textContent = found === all ? all : `${found} of ${all}`;
    this.list.replaceChildren();
    this.extend(FIRST_PAGE);
  }

  extend(count) {
    const from = this.list.children.length;
    this.list.append(...this.matches.slice(from, from + Math.max(count, 0)).map(entryElement));
    const left = this.matches.length - this.list.children.length;
    this.more.hidden = !left;
    this.more.textContent = `Show ${commas(Math.min(left, NEXT_PAGE))} more${left > NEXT_PAGE ? ` of ${commas(left)}` : ""}`;
  }
}

/** One list for each finding, or failing subject of a case, with its entry on every engine. */
function acrossEngines(entries) {
  const lists = new Map();
  for (const entry of entries) {
    const key = JSON.stringify([entry.kind, entry.standing, entry.wrong.id, entry.wrong.subject_number]);
    if (!lists.has(key)) lists.set(key, []);
    lists.get(key).push(entry);
  }
  return [...lists.values()];
}

function searchable(entry) {
  const { id, pattern, subject, flags, message, explanation, rules, feature, cured_by: cures, clauses } = entry.wrong;
  entry.text ??= [id, pattern, subject, flags, message, explanation, rules, feature, cures, clauses, entry.symptom]
    .flat()
    .join("\n")
    .toLowerCase();
  return entry.text;
}
