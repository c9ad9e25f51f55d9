// Shows how a number arose. Every piece of HTML was escaped when the page was written.
"use strict";

{
  const { pieces, values } = JSON.parse(document.getElementById("values").textContent);
  const dialog = document.querySelector("dialog");
  const [heading, details, list, back] = ["h2", "dl", "ul", "#back"].map((name) => dialog.querySelector(name));
  const join = (indices) => indices.map((index) => pieces[index]).join("");
  const operand = (index) => `<li><button data-value="${index}">${join(values[index][0])}</button>`;
  let trail = [];

  const show = () => {
    const [summary, own, operands] = values[trail[trail.length - 1]];
    heading.innerHTML = join(summary);
    details.innerHTML = join(own);
    list.innerHTML = operands.map(operand).join("");
    back.disabled = trail.length < 2;
    if (!dialog.open) dialog.showModal();
    heading.focus();
  };

  document.addEventListener("click", ({ target }) => {
    const index = target.closest("[data-value]")?.dataset.value;
    if (target === back) trail.pop();
    else if (index) trail = dialog.open ? [...trail, index] : [index];
    else return;
    show();
  });
}
