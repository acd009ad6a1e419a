"use strict";
// Sorts and filters the table of students. The heat map, if there is one, has the same rows in the same order, and follows it.
document.documentElement.classList.add("loading");
document.addEventListener("DOMContentLoaded", () => {
  // Laying out 120,000 cells takes seconds, so a large class starts with its first rows.
  let limit = 100;
  const [grades, heat, search, group, count, controls] =
    ["grades", "heat", "search", "group", "count", "controls"].map(id => document.getElementById(id));
  const headings = [...grades.tHead.rows[0].cells];
  const moreButtons = document.querySelectorAll(".more");
  const collator = new Intl.Collator("en", { numeric: true });
  const fold = text => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

  const heatRows = [...heat?.tBodies[0].rows ?? []];
  const students = [...grades.tBodies[0].rows].map((row, index) => ({
    row,
    heatRow: heatRows[index],
    groups: row.dataset.groups.split(" "),
    text: fold([row.cells[0].textContent, row.dataset.keys, row.querySelector(".note").textContent].join(" ")),
  }));
  let order = students;

  function show() {
    const words = fold(search.value).split(/\s+/);
    const found = order.filter(each => each.groups.includes(group.value) && words.every(word => each.text.includes(word)));
    const shown = found.slice(0, limit);
    grades.tBodies[0].replaceChildren(...shown.map(each => each.row));
    heat?.tBodies[0].replaceChildren(...shown.map(each => each.heatRow));
    const cut = found.length > limit;
    count.textContent = `${found.length} of ${students.length}${cut ? `, the first ${limit} shown` : ""}`;
    for (const button of moreButtons) {
      button.hidden = !cut;
      button.textContent = `Show all ${found.length} students`;
    }
  }

  function sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const compare = heading.classList.contains("words") ? collator.compare : (a, b) => a - b;
    // A cell with no value goes last in either direction: a grade that is missing is not a low one.
    order = students
      .map(student => {
        const cell = student.row.cells[heading.cellIndex];
        return { student, key: cell.dataset.value ?? cell.textContent };
      })
      .sort((a, b) => (a.key === "") - (b.key === "") || sign * compare(a.key, b.key))
      .map(each => each.student);
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    show();
  }

  headings.forEach(heading => heading.querySelector("button").addEventListener("click", () => sortBy(heading)));
  moreButtons.forEach(button => button.addEventListener("click", () => {
    limit = Infinity;
    button.previousElementSibling.focus();
    show();
  }));
  search.addEventListener("input", show);
  group.addEventListener("change", show);
  controls.hidden = false;
  show();
  document.documentElement.classList.remove("loading");
});
