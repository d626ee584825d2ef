// The library's book, in headless Chromium, from the disk and with no network.
//
// BOOK is the folder that `goedel book` wrote. If SCREENSHOTS is a folder, pictures are saved there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

assert.ok(process.env.BOOK, "set BOOK to the folder of the book");
const folder = resolve(process.env.BOOK);
const files = readdirSync(folder).filter((name) => name.endsWith(".html"));
const address = (file) => pathToFileURL(join(folder, file)).href;

const DESKTOP = { viewport: { width: 1280, height: 860 } };
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

let browser;
before(async () => {
  const found = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? found(), args });
});
after(() => browser.close());

// Runs `work` on the opening page. Any error in the console, or request past the disk, fails the test.
async function visit(options, work) {
  const context = await browser.newContext({ offline: true, ...options });
  const [page, faults] = [await context.newPage(), []];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("requestfailed", (request) => faults.push(`cannot load ${request.url()}`));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
  await page.goto(address("index.html"));
  await work(page);
  await context.close();
  assert.deepEqual(faults, []);
}

async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

const arrival = (page, id) => page.locator(`[id="${id}"]:target`).waitFor();

test("no link is dead, and no page is wider than a phone", () =>
  visit(PHONE, async (page) => {
    const [places, links] = [new Set(), new Set()];
    for (const file of files) {
      await page.goto(address(file));
      const found = await page.evaluate(() => {
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        const all = (selector) => [...document.querySelectorAll(selector)];
        return {
          ids: all("[id]").map((element) => element.id),
          links: all("a").map((a) => new URL(a.getAttribute("href"), location).href),
          searched: ITEMS.map((item) => new URL(item[2], location).href),
          width: document.documentElement.scrollWidth,
        };
      });
      assert.equal(found.width, PHONE.viewport.width, file);
      assert.equal(new Set(found.ids).size, found.ids.length, `${file} has an id twice`);
      places.add(address(file));
      found.ids.forEach((id) => places.add(`${address(file)}#${id}`));
      [...found.links, ...found.searched].forEach((link) => links.add(link));
    }
    assert.ok(links.size > 800, `there are only ${links.size} links`);
    assert.deepEqual([...links].filter((link) => !places.has(link)), []);
  }));

test("links lead from the second theorem down to membership", () =>
  visit(DESKTOP, async (page) => {
    await screenshot(page, "opening");
    await page.locator("section.main").getByRole("link", { name: "Goedel_II_formalised" }).click();
    await arrival(page, "Goedel_II_formalised");
    await screenshot(page, "theorem");
    const path = [["Con"], ["PfP"], ["PrfP"], ["LstSeqP"], ["OrdP"], ["⊆", "Subset"], ["∈", "IN"]];
    for (const [text, id = text] of path) {
      await page.locator(":target .formula").getByRole("link", { name: text, exact: true }).first().click();
      await arrival(page, id);
    }
  }));

test("a box of the picture leads to its theorem", () =>
  visit(DESKTOP, async (page) => {
    await page.locator(".picture a", { hasText: "Loeb_all" }).click();
    await arrival(page, "Loeb_all");
    assert.match(await page.locator(":target").innerText(), /SentenceP a.*kernel steps.*Uses.*Used by/s);
  }));

test("search finds names, words and symbols", () =>
  visit(DESKTOP, async (page) => {
    const [box, results] = [page.getByRole("searchbox"), page.locator("#search-results")];
    for (const [query, name] of [["löb all", "Loeb_all"], ["prime above", "Euclid"], ["x ⊆ z", "Subset_trans"]]) {
      await box.fill(query);
      assert.ok((await results.innerText()).includes(name), `${query} does not find ${name}`);
    }
    await box.fill("<img src=x>");
    assert.equal(await results.innerText(), "Nothing has all of these words.");

    await box.fill("");
    await box.blur();
    await page.keyboard.type("/pfp");
    await screenshot(page, "search");
    await page.keyboard.press("Enter");
    await arrival(page, "PfP");
    assert.ok(await results.isHidden());
  }));

test("text and links stand out from the page, in light and in dark", async () => {
  const luminance = (colour) => {
    const [red, green, blue] = colour.match(/\d+/g).map((channel) => (channel / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  for (const colorScheme of ["light", "dark"]) {
    await visit({ ...PHONE, colorScheme }, async (page) => {
      await screenshot(page, `phone-${colorScheme}`);
      const style = (selector, property) =>
        page.locator(selector).first().evaluate((it, name) => getComputedStyle(it)[name], property).then(luminance);
      const ground = await style("div.formula", "backgroundColor");
      assert.equal(ground < 0.5, colorScheme === "dark");
      for (const selector of [".formula", ".formula a", ".name"]) {
        const [dim, bright] = [ground, await style(selector, "color")].sort((a, b) => a - b);
        assert.ok((bright + 0.05) / (dim + 0.05) >= 4.5, `${selector} is faint in ${colorScheme} mode`);
      }
    });
  }
});
