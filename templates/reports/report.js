"use strict";
// Without this script, the page shows all of its rows.
(() => {
  const filter = document.getElementById("filter");
  if (!filter) return;
  const words = document.getElementById("words");
  const severity = document.getElementById("severity");
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const formatted = (number) => number.toLocaleString(document.documentElement.lang);
  // The row of the first table whose findings alone the second one shows
  let chosen = null;

  const tables = [...document.querySelectorAll("section[data-page]")].map((section) => ({
    section,
    rows: [...section.querySelectorAll("tbody tr")].map((row) => [row, folded(row.textContent)]),
    more: section.querySelector(".more"),
    limit: 0,
  }));

  function show(table) {
    const wanted = folded(words.value).split(/\s+/);
    const kind = table.section.id === "findings" && chosen?.dataset.kind;
    let matches = 0;
    for (const [row, text] of table.rows) {
      const fits =
        (!severity.value || row.dataset.severity === severity.value) &&
        (!kind || row.dataset.kind === kind) &&
        wanted.every((word) => text.includes(word));
      row.hidden = !fits || ++matches > table.limit;
    }
    const output = table.more.querySelector("output");
    output.textContent = output.dataset.wording
      .replace("{number}", formatted(Math.min(matches, table.limit)))
      .replace("{total}", formatted(matches));
    table.more.querySelector("button").hidden = matches <= table.limit;
  }

  function refilter(row = null) {
    chosen?.classList.remove("chosen");
    chosen = row;
    chosen?.classList.add("chosen");
    for (const table of tables) {
      if (!row || table.section.id === "findings") table.limit = Number(table.section.dataset.page);
      show(table);
    }
  }

  for (const table of tables) {
    table.more.hidden = false;
    table.more.querySelector("button").addEventListener("click", () => {
      table.limit += 5 * Number(table.section.dataset.page);
      show(table);
    });
  }
  document.getElementById("kinds").addEventListener("click", (event) => {
    if (event.target.matches("a")) refilter(event.target.closest("tr"));
  });
  document.getElementById("reset").addEventListener("click", () => {
    words.value = severity.value = "";
    refilter();
  });
  filter.addEventListener("input", () => refilter());
  filter.hidden = false;
  refilter();
})();
