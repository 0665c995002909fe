// Build the editor's forms from the server's description of the tables. A row is [kind, cells], and its fields write into it.

const element = (name, properties = {}, ...children) => {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
};

// Return the input, text area or menu that edits a cell.
function control(column, value) {
  if (column.style === "flag" && ["", "true"].includes(value)) return element("input", { type: "checkbox", checked: value === "true" });
  if (column.style === "long" || column.style === "lines") return element("textarea", { value, rows: Math.min(value.split("\n").length + 1, 12) });
  if (column.style === "select") {
    // A value that is no option stays, so that its error can be shown.
    const options = { "": "", ...(value ? { [value]: value } : {}), ...column.options };
    return element("select", {}, ...Object.entries(options).map(([option, label]) => new Option(label, option, false, option === value)));
  }
  const input = element("input", { value, placeholder: column.example ?? "", spellcheck: false, autocomplete: "off", autocapitalize: "off" });
  if (column.suggests) input.setAttribute("list", `names-of-${column.suggests}`);
  return input;
}

// Return a column for each language in which a text is given, that of the page first.
function inLanguages(column, keys) {
  const pageLanguage = document.documentElement.lang;
  const names = new Intl.DisplayNames(pageLanguage, { type: "language" });
  const codes = keys.filter((key) => key.startsWith(`${column.key}.`)).map((key) => key.slice(column.key.length + 1));
  const languageName = (code) => (/^[a-z]{2,3}$/.test(code) ? names.of(code) : code);
  const ordered = [...codes.filter((code) => code === pageLanguage), ...codes.filter((code) => code !== pageLanguage)];
  return ordered.map((code) => ({ ...column, key: `${column.key}.${code}`, label: `${column.label} (${languageName(code)})` }));
}

function textIn(field) {
  if (field.type !== "checkbox") return field.value;
  return field.checked ? "true" : "";
}

export class Tables {
  #root;
  #tables;
  #words;
  #changed;
  #opened = new WeakSet();
  // What a row held under another kind, in case that kind is chosen again.
  #earlierCells = new WeakMap();
  rows = null;

  constructor(root, tables, words, changed) {
    this.#root = root;
    this.#tables = tables;
    this.#words = words;
    this.#changed = changed;
  }

  show(rows) {
    this.rows = rows;
    this.#root.replaceChildren(...Object.keys(this.#tables).map((name) => this.#table(name)), element("div", { id: "names" }));
    this.#suggest();
  }

  // Show an error by its cell, and return what to move the focus to.
  mark(cell, message) {
    this.#root.querySelector("#field-error")?.remove();
    for (const field of this.#root.querySelectorAll("[aria-invalid]")) {
      field.removeAttribute("aria-invalid");
      field.removeAttribute("aria-describedby");
    }
    if (!cell) return null;
    const [name, index, key] = cell;
    const table = this.#root.querySelector(`[data-table="${name}"]`);
    const row = table.querySelectorAll(".row")[index];
    const field = row?.querySelector(`[data-key="${CSS.escape(key)}"]`);
    field?.setAttribute("aria-invalid", "true");
    field?.setAttribute("aria-describedby", "field-error");
    (row ?? table.querySelector(".rows")).append(element("p", { id: "field-error", className: "errorlist", textContent: message }));
    return field ?? (row ?? table).querySelector("input, select, button");
  }

  #suggest() {
    const names = (table) => this.rows[table].map(([, cells]) => cells.name || (cells.from ?? "") + (cells.to ?? ""));
    const lists = ["nodes", "members", "questions"].map((table) => element("datalist", { id: `names-of-${table}` }, ...names(table).map((name) => new Option(name))));
    this.#root.querySelector("#names").replaceChildren(...lists);
  }

  #edited() {
    this.#suggest();
    this.#changed();
  }

  #redraw(name, index, focus) {
    const table = this.#table(name);
    this.#root.querySelector(`[data-table="${name}"]`).replaceWith(table);
    (table.querySelectorAll(".row")[index]?.querySelector(focus) ?? table.querySelector(".add")).focus();
    this.#edited();
  }

  #table(name) {
    const { title, hint, add, kinds } = this.#tables[name];
    const rows = this.rows[name];
    const table = element("fieldset", {}, element("legend", { textContent: title }));
    table.dataset.table = name;
    if (hint) table.append(element("p", { className: "hint", textContent: hint }));
    table.append(element("div", { className: "rows" }, ...rows.map((_row, index) => this.#row(name, index))));
    const onclick = () => {
      rows.push([rows.at(-1)?.[0] ?? Object.keys(kinds)[0], {}]);
      this.#redraw(name, rows.length - 1, "input, select");
    };
    if (add) table.append(element("button", { type: "button", className: "link add", textContent: add, onclick }));
    return table;
  }

  #row(name, index) {
    const { title, add, kinds } = this.#tables[name];
    const rows = this.rows[name];
    const row = rows[index];
    const [kind, cells] = row;
    const kindColumns = kinds[kind].columns;
    const otherKeys = Object.keys(cells).filter((key) => !kindColumns.some((column) => column.key === key));
    const knownColumns = kindColumns.flatMap((column) => {
      const versions = inLanguages(column, otherKeys);
      return versions.length && !cells[column.key] ? versions : [column, ...versions];
    });
    const unknownKeys = otherKeys.filter((key) => !knownColumns.some((column) => column.key === key));
    const columns = [...knownColumns, ...unknownKeys.map((key) => ({ key, label: key, style: "value" }))];
    const fields = columns.map((column) => this.#field(column, cells));
    if (name === "nodes" || name === "members") this.#followRenaming(name, fields[0].querySelector("input"));
    if (kind) fields.unshift(this.#kind(name, index));
    const view = element("div", { className: "row", role: "group", ariaLabel: add ? `${title} ${index + 1}` : title }, element("div", { className: "cells" }, ...fields));
    view.classList.toggle("opened", this.#opened.has(row));

    const tools = element("div", { className: "row-tools" });
    const tool = (className, label, textContent, onclick) => {
      tools.append(element("button", { type: "button", className: `link ${className}`, ariaLabel: label, title: label, textContent, onclick }));
      return tools.lastChild;
    };
    if (columns.some((column) => column.is_rare)) {
      const more = tool("more", this.#words.more, this.#words.more, () => {
        const isOpened = view.classList.toggle("opened");
        more.ariaExpanded = isOpened;
        if (isOpened) this.#opened.add(row);
        else this.#opened.delete(row);
      });
      more.ariaExpanded = this.#opened.has(row);
    }
    if (add) {
      const up = tool("up", this.#words.up, "↑", () => {
        rows.splice(index - 1, 0, ...rows.splice(index, 1));
        this.#redraw(name, index - 1, index > 1 ? ".up" : "input, select");
      });
      up.disabled = index === 0;
      tool("remove", this.#words.remove, "✕", () => {
        rows.splice(index, 1);
        this.#redraw(name, index, "input, select");
      });
    }
    view.append(tools);
    if (!add && knownColumns.filter(({ key }) => key.startsWith("title.")).length > 1) view.append(element("p", { className: "hint", textContent: this.#words.languages }));
    return view;
  }

  // Make the fields that name a node or a member follow its new name.
  #followRenaming(table, field) {
    let oldName = field.value.trim();
    field.addEventListener("change", () => {
      const newName = field.value.trim();
      const names = this.rows[table].map(([, cells]) => cells.name?.trim());
      if (!newName || names.filter((name) => name === newName).length > 1) return;
      if (oldName && !names.includes(oldName)) {
        for (const other of this.#root.querySelectorAll(`[list="names-of-${table}"]`)) {
          if (other.value.trim() !== oldName) continue;
          other.value = newName;
          other.dispatchEvent(new Event("input"));
        }
      }
      oldName = newName;
    });
  }

  #kind(name, index) {
    const { kinds } = this.#tables[name];
    const row = this.rows[name][index];
    const select = element("select", {}, ...Object.entries(kinds).map(([kind, { label }]) => new Option(label, kind, false, kind === row[0])));
    select.addEventListener("change", () => {
      const all = { ...this.#earlierCells.get(row), ...row[1] };
      const fits = ([key]) => kinds[select.value].columns.some((column) => column.key === key.replace(/^(text|options)\..*/, "$1"));
      this.#earlierCells.set(row, all);
      row[0] = select.value;
      row[1] = Object.fromEntries(Object.entries(all).filter(fits));
      this.#redraw(name, index, "select");
    });
    return this.#labelled("kind", this.#words.kind, select);
  }

  #field(column, cells) {
    const field = control(column, cells[column.key] ?? "");
    field.dataset.key = column.key;
    field.addEventListener("input", () => {
      cells[column.key] = textIn(field);
      cell.classList.remove("rare");
      this.#edited();
    });
    const cell = this.#labelled(column.style, column.label, field);
    cell.classList.toggle("rare", Boolean(column.is_rare) && !cells[column.key]);
    cell.classList.toggle("roomy", /^(title|topics|source)/.test(column.key) || /^[[{]/.test(column.example ?? "") || (cells[column.key] ?? "").length > 24);
    return cell;
  }

  #labelled(style, label, field) {
    field.ariaLabel = label;
    return element("label", { className: `cell ${style}` }, element("span", { textContent: label }), field);
  }
}
