import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { look, start } from "./support.js";

const { logIn, stop, complaints } = await start();
const page = await logIn("metrologist");
after(stop);
afterEach(() => assert.deepEqual(complaints.splice(0), []));

const link = (name) => page.getByRole("link", { name, exact: true }).first().click();
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const see = (text) => page.getByText(text).first().waitFor();
const field = (name) => page.locator(`[name="${name}"]`);
const verdict = (text) => page.locator("#verdict").getByText(text, { exact: true }).waitFor();

test("every section opens", async () => {
  for (const path of await page.locator("header nav a").evaluateAll((links) => links.map((own) => own.pathname))) {
    await page.goto(path);
    await look(page, path.slice(1) || "overview");
  }
  for (const path of ["events", "import", "password", "users/1"]) {
    await page.goto(path);
    await look(page, path.replace("/", "-"));
  }
});

test("a passport is typed with commas, keeps a mistake, and reaches the report and the act", async () => {
  await page.goto("/");
  await link("Ввести");
  await page.getByLabel("Массовая концентрация хлористых солей").fill("24,5");
  await page.getByLabel("Массовая доля механических примесей").fill("0,0о6");
  await page.getByLabel("Содержание воды").fill("0,15");
  await page.getByLabel("Номер паспорта").fill("77");
  await page.keyboard.press("Enter");
  await see("Исправьте отмеченные поля");
  await look(page, "passport-form");
  assert.equal(await page.evaluate(() => document.activeElement.value), "0,0о6");
  assert.equal(await field("in.chlorides").inputValue(), "24,5");
  await field("in.W_solids").fill("0,006");
  await page.getByRole("button", { name: "Записать и рассчитать" }).dblclick();
  await see("ПАСПОРТ КАЧЕСТВА НЕФТИ");
  await look(page, "passport");
  const net = await page.locator("table", { hasText: "Масса нетто" }).locator("td").last().innerText();

  await link("Отчёт");
  assert.equal(await page.locator("tr", { hasText: "Масса нетто за период" }).locator("td").last().innerText(), net);
  await look(page, "report");
  const [download] = await Promise.all([page.waitForEvent("download"), link("PDF")]);
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 5), "%PDF-");
  await link("Журнал");
  await look(page, "register");
  await page.goBack();
  await link("Акт");
  await look(page, "act-form");
  await page.getByLabel("Номер акта").fill("9");
  await press("Сохранить акт");
  await see("Сохранено");
  await see(`Масса нетто: ${net} т`);
  await look(page, "act");

  await link("Печатная форма");
  await page.locator("[data-value]").last().click();
  await page.locator("dialog[open]").waitFor();
});

test("a КМХ is measured, aborted and saved", async () => {
  await page.goto("/kmh");
  await page.getByLabel("Рабочая линия").selectOption("ИЛ 1");
  await page.getByLabel("Контрольная линия").selectOption("ИЛ 4");
  await press("Новый КМХ");
  await page.getByLabel("Число измерений").fill("40");
  await press("Пуск");
  await see("Выполнено 2 из 40");
  await verdict("годен");
  await look(page, "kmh-measuring");
  await press("Прервать");
  await see("Серия прервана");
  await press("Сохранить протокол");
  await see("Сохранено");
  await see("рабочий ПР годен");
  await see("ДЕМО-104");
  await look(page, "kmh-protocol");
});

test("pasted runs give a result and a chart, which change when a run is excluded", async () => {
  await page.goto("/provings");
  await page.getByLabel("Линия").first().selectOption("ИЛ 2");
  await press("Новая поверка");
  await look(page, "proving-empty");
  const run = (point, pulses) => [point, "24,3", "1,58", pulses, "856,4", "24,3", "1,58", 10 + 20 * point].join("\t");
  const runs = [1, 2, 3].flatMap((point) => [0, 1, 2, 3, 4].map((index) => run(point, `${30800 + index},5`)));
  await page.getByText("Вставить из Excel").click();
  await page.getByLabel("Строки таблицы").fill([...runs, run(3, "30950")].join("\n"));
  await press("Добавить в таблицу");
  await verdict("не годен");
  const chart = await page.locator("#result svg").first().innerHTML();
  await look(page, "proving-failed");

  await field("in.runs.15.excluded").focus();
  await page.keyboard.press("Space");
  await verdict("годен");
  assert.notEqual(await page.locator("#result svg").first().innerHTML(), chart);

  await field("in.runs.16.point").fill("x");
  await page.keyboard.press("Tab");
  await field("in.runs.17.point").waitFor();
  assert.match(await page.locator('[id="in.runs.16.point-fault"]').innerText(), /число/);
  assert.equal(await page.evaluate(() => document.activeElement.name), "in.runs.16.t_pu");
  await look(page, "proving-mistake");
  await press("Убрать строку 17");
  await verdict("годен");
  await press("Сохранить протокол");
  await see("Сохранено");
  await see("Зачёркнутые строки исключены");
  await look(page, "proving");
  await page.locator("main").getByRole("link", { name: "Коэффициенты" }).click();
  await see("Коэффициент в зависимости от времени");
  assert.equal(await page.locator(".paper tbody tr").count(), 2);
});

test("a pressure in bar is doubted beside its field, and is saved only with a reason", async () => {
  await page.goto("/provings");
  await page.getByLabel("Линия").first().selectOption("ИЛ 2");
  await press("Новая поверка");
  const run = (point, pulses) => [point, "24,3", "0,8", pulses, "856,4", "24,3", "8", 10 + 20 * point].join("\t");
  const runs = [1, 2, 3].flatMap((point) => [0, 1, 2, 3, 4].map((index) => run(point, `${30800 + index},5`)));
  await page.getByText("Вставить из Excel").click();
  await page.getByLabel("Строки таблицы").fill(runs.join("\n"));
  await press("Добавить в таблицу");
  await verdict("годен");
  assert.match(await page.locator('[id="in.runs.0.P_pp-doubt"]').innerText(), /проверьте/);
  assert.match(await page.locator("#doubts").innerText(), /в барах/);
  await press("Сохранить протокол");
  await see("Данные вызывают сомнения");
  await look(page, "proving-doubted");
  await page.getByLabel("Почему данные верны").fill("Перед плотномером стоит насос");
  await press("Сохранить протокол");
  await see("Сохранено");
  await see("Перед плотномером стоит насос");
  await look(page, "proving-explained");
});

test("a record is corrected with a reason", async () => {
  await page.goto("/records");
  await link("ИЛ 1");
  await link("Исправить или удалить");
  await field("temperature").fill("19,5");
  await press("Сохранить исправление");
  await see("Заполните это поле");
  await look(page, "record-form");
  await page.getByLabel("Причина").fill("Отказ датчика");
  await page.keyboard.press("Enter");
  await see("→ 19,5");
  await look(page, "record");
});

test("a whole system's form shows its tables and inner jobs", async () => {
  await page.goto("/calculations");
  await page.getByLabel("Методика").selectOption("mp-1744/system");
  await press("Новый расчёт");
  await field("in.channels.0.proving").waitFor();
  await look(page, "system-form");
});

test("cells from the clipboard stay apart, and a form outlives its session", async () => {
  const own = await logIn("operator");
  const cell = (name) => own.locator(`[name="in.runs.${name}"]`);
  const paste = (name, text) => cell(name).evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await own.goto("/kmh");
  await own.getByLabel("Рабочая линия").selectOption("ИЛ 2");
  await own.getByLabel("Контрольная линия").selectOption("ИЛ 4");
  await own.getByRole("button", { name: "Новый КМХ" }).click();
  await own.waitForURL(/edit/);
  await paste("0.M_work", "1\t1,001\r\n234\t234,1\r\n5\t5\r\n");
  await cell("3.M_work").waitFor();
  assert.deepEqual(await Promise.all(["0.M_work", "1.M_work", "1.M_control"].map((name) => cell(name).inputValue())), ["1", "234", "234,1"]);
  await paste("3.M_work", "M_control\tM_work\n7\t8");
  assert.equal(await own.getByLabel("Строки таблицы").inputValue(), "M_control\tM_work\n7\t8");
  await own.getByLabel("Строки таблицы").fill("");

  await own.context().clearCookies();
  await own.clock.setFixedTime(Date.now() + 3 * 3600 * 1000);
  await own.getByRole("button", { name: "Сохранить черновик" }).click();
  const [tab] = await Promise.all([own.waitForEvent("popup"), own.getByRole("link", { name: "Войдите в новой вкладке" }).click()]);
  await look(own, "session-over");
  await tab.getByLabel("Имя пользователя").fill("operator");
  await tab.getByLabel("Пароль").fill("demo-password");
  await tab.keyboard.press("Enter");
  await tab.getByRole("heading", { name: "Обзор" }).waitFor();
  await own.getByRole("button", { name: "Сохранить черновик" }).click();
  await own.getByText("Черновик сохранён").waitFor();
  assert.equal(await cell("1.M_control").inputValue(), "234,1");
});

test("without JavaScript a form still calculates", async () => {
  const plain = await logIn("operator", { javaScriptEnabled: false });
  await plain.goto("/kmh");
  await plain.getByLabel("Рабочая линия").selectOption("ИЛ 2");
  await plain.getByLabel("Контрольная линия").selectOption("ИЛ 4");
  await plain.getByRole("button", { name: "Новый КМХ" }).click();
  await plain.locator('[name="in.runs.0.M_work"]').fill("1,003");
  await plain.locator('[name="in.runs.0.M_control"]').fill("1");
  await plain.keyboard.press("Enter");
  await plain.getByText("0,300 % при норме ±0,25").waitFor();
});
