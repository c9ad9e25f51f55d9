import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** Starts a demo station and a browser. `complaints` gathers what the browser objects to, such as a breach of the CSP. */
export async function start() {
  const data = mkdtempSync(join(tmpdir(), "poverka-station-"));
  const station = spawn(process.env.STATION, ["demo", "--listen", "127.0.0.1:0", "--data", data], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => station.kill());
  const exited = once(station, "exit");
  const [line] = await Promise.race([once(createInterface(station.stdout), "line"), exited]);
  const [baseURL] = String(line).match(/http:\S+/);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: QUIET });
  const complaints = [];

  /** A page on which `login` has logged in, by keyboard. */
  const logIn = async (login, options = {}) => {
    const page = await browser.newPage({ baseURL, locale: "ru-RU", viewport: { width: 1366, height: 800 }, ...options });
    page.setDefaultTimeout(30000);
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("console", (said) => said.type() === "error" && !said.text().includes("status of 422") && complaints.push(said.text()));
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto("/");
    await look(page, "login");
    await page.getByLabel("Имя пользователя").fill(login);
    await page.keyboard.press("Tab");
    await page.keyboard.type("demo-password");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Обзор" }).waitFor();
    return page;
  };

  const stop = async () => {
    await browser.close();
    station.kill();
    await exited;
    rmSync(data, { recursive: true });
  };
  return { logIn, stop, complaints };
}

/** Checks what must hold on every page, and takes its picture if pictures are wanted. */
export async function look(page, name) {
  await page.waitForLoadState();
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
  const faults = await page.evaluate(() => {
    const controls = [...document.querySelectorAll("input:not([type=hidden]), select, textarea")];
    const ids = [...document.querySelectorAll("[id]")].map((element) => element.id);
    return [
      ...controls.filter((control) => control.labels.length === 0 && !control.ariaLabel).map((control) => `no label: ${control.name}`),
      ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `repeated id: ${id}`),
      ...(document.documentElement.scrollWidth > innerWidth ? ["wider than the window"] : []),
      ...(/демонстрационные данные/i.test(document.body.innerText) ? [] : ["no demo mark"]),
    ];
  });
  if (faults.length > 0) throw new Error(`${name}: ${faults.join("; ")}`);
}
